package check

// Text that is read otherwise than it was meant has more errors than the one that says so. This file withholds them.

import (
	"slices"
	"strings"

	"sorrel/analysis/internal/report"
	"sorrel/syntax"
)

// withoutMisreadings takes diagnostics in source order, and leaves them as they are.
func (m *Module) withoutMisreadings(diagnostics []Diagnostic) []Diagnostic {
	lines := map[int]bool{}        // with operators that cannot be grouped
	functions := map[string]bool{} // with a constructor whose arguments are read as parameters
	classes := map[classUse]syntax.Location{}
	for _, d := range diagnostics {
		violation, _ := d.Detail.(report.Violation)
		switch {
		case d.Code == report.CodeFixity:
			lines[m.File.Lines().Line(d.Span.Start)] = true
		case violation.Rule == report.ClassAsType && classes[classUseOf(d)].Piece == nil:
			classes[classUseOf(d)] = d.At
		case violation.Rule == report.BareConstructor:
			functions[m.functionWithParameter(d.At)] = true
		}
	}
	delete(functions, "")
	if len(lines)+len(functions)+len(classes) == 0 {
		return diagnostics
	}
	return slices.DeleteFunc(slices.Clone(diagnostics), func(d Diagnostic) bool {
		switch violation, _ := d.Detail.(report.Violation); violation.Rule {
		case report.ClauseArity:
			return functions[strings.Trim(d.At.Text(), "()`")]
		case report.ClassAsType:
			return classes[classUseOf(d)] != d.At
		}
		return report.IsTypeError(d.Problem) && lines[m.File.Lines().Line(d.Span.Start)]
	})
}

// A classUse is the same for all the places of a declaration where one class stands for a type.
type classUse struct {
	piece *syntax.Piece
	class string
}

func classUseOf(d Diagnostic) classUse { return classUse{d.At.Piece, d.At.Text()} }

// functionWithParameter returns the name of the one that has a whole parameter at a place, or "".
func (m *Module) functionWithParameter(at syntax.Location) string {
	if decl := m.DeclAt(at); decl != nil {
		for _, node := range syntax.PathTo(decl.Node, at.Span) {
			clause, ok := node.(*syntax.Clause)
			if ok && slices.ContainsFunc(clause.Parameters, func(parameter syntax.Pattern) bool { return parameter.Range() == at.Span }) {
				return clause.Name.Text
			}
		}
	}
	return ""
}
