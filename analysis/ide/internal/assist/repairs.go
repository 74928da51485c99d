package assist

import (
	"context"
	"slices"

	"sorrel/analysis/ide/internal/answer"
	"sorrel/analysis/ide/internal/document"
	"sorrel/syntax"
)

// repairFixes returns the fixes for a type error: undoing its slip, and converting a number.
func repairFixes(ctx context.Context, d *document.Document, diagnostic answer.Diagnostic) []answer.Action {
	return slices.Concat(slipFixes(ctx, d, diagnostic), conversionFixes(ctx, d, diagnostic))
}

func slipFixes(ctx context.Context, d *document.Document, diagnostic answer.Diagnostic) []answer.Action {
	slip := answer.ProblemOf(diagnostic).Slip
	if slip == nil || len(slip.Edits) == 0 {
		return nil
	}
	action := answer.Action{Title: "Make the likely change", Kind: answer.QuickFix, Fixes: []answer.Diagnostic{diagnostic}, Preview: slip.Mended()}
	if action.Preview != "" {
		action.Title = "Change to " + document.Abridged(action.Preview)
	}
	for _, edit := range slip.Edits {
		action.Edits = append(action.Edits, syntax.Edit{Span: d.Module.Span(syntax.Location{Piece: slip.At.Piece, Span: edit.Span}), Text: edit.Text})
	}
	return offerAction(ctx, d, nil, action)
}
