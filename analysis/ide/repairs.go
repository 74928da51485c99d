package ide

import (
	"context"
	"slices"

	"sorrel/syntax"
)

// repairs returns the fixes for a type error: undoing its slip, and converting a number.
func (d *Document) repairs(ctx context.Context, diagnostic Diagnostic) []Action {
	return slices.Concat(d.slipFixes(ctx, diagnostic), d.conversionFixes(ctx, diagnostic))
}

func (d *Document) slipFixes(ctx context.Context, diagnostic Diagnostic) []Action {
	slip := diagnostic.problem.Slip
	if slip == nil || len(slip.Edits) == 0 {
		return nil
	}
	action := Action{Title: "Make the likely change", Kind: QuickFix, Fixes: []Diagnostic{diagnostic}, Preview: slip.Mended()}
	if action.Preview != "" {
		action.Title = "Change to " + abridged(action.Preview)
	}
	for _, edit := range slip.Edits {
		action.Edits = append(action.Edits, syntax.Edit{Span: d.module.Span(syntax.Location{Piece: slip.At.Piece, Span: edit.Span}), Text: edit.Text})
	}
	return d.offer(ctx, nil, action)
}
