package document

import (
	"sorrel/analysis/ide/internal/answer"
	"sorrel/analysis/internal/report"
)

// Diagnostics returns all that is wrong with the document, in source order.
func (d *Document) Diagnostics() []answer.Diagnostic {
	worded := d.Module.Diagnostics()
	diagnostics := make([]answer.Diagnostic, len(worded))
	for i, w := range worded {
		diagnostic := answer.Diagnostic{
			Span: w.Span, Code: string(w.Code), Message: w.Text, Notes: w.Notes,
			Unused: w.Code == report.CodeUnused || w.Code == report.CodeRedundant,
		}
		if w.Warning {
			diagnostic.Severity = answer.Warning
		}
		for _, related := range w.Related {
			if _, own := d.Module.PieceIndex(related.At.Piece); own {
				diagnostic.Related = append(diagnostic.Related, answer.Related{Span: d.Module.Span(related.At), Message: related.Text})
			}
		}
		diagnostics[i] = answer.WithProblem(diagnostic, w.Problem)
	}
	return diagnostics
}

func RuleOf(diagnostic answer.Diagnostic) *report.Rule {
	violation, _ := answer.ProblemOf(diagnostic).Detail.(report.Violation)
	return violation.Rule
}
