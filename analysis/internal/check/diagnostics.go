package check

import (
	"cmp"
	"slices"
	"strings"

	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A Diagnostic is a problem, worded and placed in the file.
type Diagnostic struct {
	report.Problem
	report.Message
	Span syntax.Span
}

// Diagnostics returns all that is wrong with the module, in source order.
func (m *Module) Diagnostics() []Diagnostic { return m.diagnostics() }

func (m *Module) word() []Diagnostic {
	var diagnostics []Diagnostic
	surroundings := newSurroundings(m)
	add := func(problem report.Problem, excused func(report.Code) bool) {
		if message := report.Word(problem, surroundings); excused == nil || !excused(message.Code) {
			diagnostics = append(diagnostics, Diagnostic{problem, message, m.Span(problem.At)})
		}
	}
	for _, extension := range m.unsupportedExtensions() {
		add(report.UnsupportedExtension.At(syntax.Location{Piece: m.whole, Span: extension.Span}, extension.Name), nil)
	}
	excused := m.excuses()
	for _, problem := range slices.Concat(m.syntaxProblems(), m.Scope.Problems, m.problems, m.neededCoercions(), m.warnings()) {
		if piece := problem.At.Piece; m.File.Dialect == syntax.Sorrel || len(piece.Additions) == 0 {
			add(m.excuseAbsent(problem), excused)
		}
	}
	for _, problem := range m.addedForms() {
		add(problem, excused)
	}
	slices.SortStableFunc(diagnostics, func(a, b Diagnostic) int {
		return cmp.Or(cmp.Compare(a.Span.Start, b.Span.Start), cmp.Compare(b.Span.End, a.Span.End))
	})
	return diagnostics
}

// syntaxProblems returns those that were found in each piece by itself.
func (m *Module) syntaxProblems() (problems []report.Problem) {
	add := func(piece *syntax.Piece, errors []syntax.Error) {
		for _, e := range errors {
			problems = append(problems, report.Problem{At: syntax.Location{Piece: piece, Span: e.Span}, Detail: report.SyntaxError(e)})
		}
	}
	if m.Unreadable != nil {
		problems = append(problems, report.Problem{At: syntax.Location{Piece: m.whole}, Detail: *m.Unreadable})
	}
	add(m.whole, m.File.Errors)
	for _, source := range m.Sources {
		add(source.Piece, source.Piece.Errors)
		problems = append(problems, source.Problems...)
	}
	return problems
}

// addedForms returns the uses of Sorrel's own forms in a Haskell file. They are all that is said of their declarations.
func (m *Module) addedForms() (problems []report.Problem) {
	if m.File.Dialect == syntax.Sorrel {
		return nil
	}
	for _, piece := range m.File.Pieces {
		if len(piece.Additions) > 0 {
			first := piece.Additions[0]
			rule := report.AddedFormInHaskell
			if strings.Contains(first.Form, "records") {
				rule = report.RecordInHaskell
			}
			problems = append(problems, rule.At(firstLine(syntax.Location{Piece: piece, Span: first.Span}), first.Form))
		}
	}
	return problems
}

// neededCoercions returns the coercions of a Haskell file, where each is an error.
func (m *Module) neededCoercions() (problems []report.Problem) {
	if m.File.Dialect == syntax.Sorrel {
		return nil
	}
	for _, coercion := range m.Coercions {
		problems = append(problems, report.Problem{At: coercion.At, Detail: report.NeedsCoercion{Types: coercion.Types, Reason: coercion.Reason}})
	}
	return problems
}

// warnings returns those that depend on the whole module, and so belong to no group.
func (m *Module) warnings() []report.Problem {
	problems := m.Scope.UnusedImports(m.Sources, m.hasEffects)
	if m.options.LosesInstances {
		return problems
	}
	disjoint := map[string]bool{}
	for _, job := range m.jobs {
		for _, sort := range job.inference.Sorts {
			key := sortKey(sort.Classes)
			if _, known := disjoint[key]; !known {
				disjoint[key] = m.Instances.Disjoint(sort.Classes)
			}
			if disjoint[key] {
				var classes report.Names
				for _, class := range sort.Classes {
					classes = append(classes, class.Name.Text)
				}
				problems = append(problems, report.EmptySort.At(sort.At, classes, sort.At.Text()))
			}
		}
	}
	return problems
}

// hasEffects reports whether a user's module has coercions, or an instance for a class and a type from elsewhere.
func (m *Module) hasEffects(imported *scope.Import) bool {
	other := m.Imports[slices.IndexFunc(m.Imports, func(i Import) bool { return i.Name == imported.Module })].Module
	return other != nil && other.Mode == Program && (len(other.Scope.Coercions) > 0 || other.Instances.HasOrphans(other.Scope.Name))
}

func sortKey(classes []*types.Class) string {
	var key strings.Builder
	for _, class := range classes {
		key.WriteString(class.Name.Module + "." + class.Name.Text + " ")
	}
	return key.String()
}
