package assist

import (
	"context"
	"slices"

	"sorrel/analysis/ide/internal/answer"
	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/internal/report"
	"sorrel/syntax"
)

// repairFixes returns the fixes for a type error: the likely corrections, the conversions of a number, and then the other corrections.
func repairFixes(ctx context.Context, d *document.Document, diagnostic answer.Diagnostic) []answer.Action {
	problem := answer.ProblemOf(diagnostic)
	slips := d.Module.Corrections(problem)
	if problem.Cause == nil && problem.Slip != nil && len(problem.Slip.Edits) > 0 {
		slips = append(slips, *problem.Slip)
	}
	var likely, others []answer.Action
	for _, slip := range slips {
		if problem.Slip != nil && slip.Cost <= problem.Slip.Cost && slip.Kind != report.OtherLocal {
			likely = offerAction(ctx, d, likely, correction(d, diagnostic, slip))
		} else {
			others = offerAction(ctx, d, others, correction(d, diagnostic, slip))
		}
	}
	const first = 2 // of the conversions, so that one of the others is in sight too
	conversions := conversionFixes(ctx, d, diagnostic)
	early, next := min(len(conversions), first), min(len(others), 1)
	return slices.Concat(likely, conversions[:early], others[:next], conversions[early:], others[next:])
}

func correction(d *document.Document, diagnostic answer.Diagnostic, slip report.Slip) answer.Action {
	action := answer.Action{Title: slip.Title(), Kind: answer.QuickFix, Fixes: []answer.Diagnostic{diagnostic}, Preview: slip.Mended()}
	for _, edit := range slip.Edits {
		action.Edits = append(action.Edits, syntax.Edit{Span: d.Module.Span(syntax.Location{Piece: slip.At.Piece, Span: edit.Span}), Text: edit.Text})
	}
	return action
}
