package answer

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

// WithProblem returns a diagnostic that knows the problem that it puts into words.
func WithProblem(d Diagnostic, problem report.Problem) Diagnostic {
	d.problem = problem
	return d
}

// ProblemOf returns the problem that a diagnostic puts into words.
func ProblemOf(d Diagnostic) report.Problem { return d.problem }
