package ide

import (
	"sorrel/analysis/internal/report"
	"sorrel/syntax"
)

// A Diagnostic is something wrong with a document.
type Diagnostic struct {
	Span     syntax.Span
	Severity Severity
	Code     string
	Message  string   // one line
	Notes    []string // whole sentences that say why, or what to try
	Related  []Related
	// Unused marks code that has no effect, which an editor may fade.
	Unused bool

	problem report.Problem
}

// A Related is another place in the document that has a part in a diagnostic.
type Related struct {
	Span    syntax.Span
	Message string
}

// Severity tells errors from warnings.
type Severity uint8

// The severities.
const (
	Error Severity = iota
	Warning
)

// String returns "error" or "warning".
func (s Severity) String() string {
	if s == Warning {
		return "warning"
	}
	return "error"
}

// Diagnostics returns all that is wrong with the document, in source order.
func (d *Document) Diagnostics() []Diagnostic {
	worded := d.module.Diagnostics()
	diagnostics := make([]Diagnostic, len(worded))
	for i, w := range worded {
		diagnostic := Diagnostic{
			Span: w.Span, Code: string(w.Code), Message: w.Text, Notes: w.Notes,
			Unused: w.Code == report.CodeUnused || w.Code == report.CodeRedundant, problem: w.Problem,
		}
		if w.Warning {
			diagnostic.Severity = Warning
		}
		for _, related := range w.Related {
			if _, own := d.module.PieceIndex(related.At.Piece); own {
				diagnostic.Related = append(diagnostic.Related, Related{d.module.Span(related.At), related.Text})
			}
		}
		diagnostics[i] = diagnostic
	}
	return diagnostics
}
