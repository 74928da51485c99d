package check

import (
	"cmp"
	"slices"
	"strings"

	"sorrel/analysis/internal/report"
	"sorrel/syntax"
)

// A Diagnostic is a problem, worded and placed in the file.
type Diagnostic struct {
	report.Problem
	report.Message
	Span syntax.Span
}

// Diagnostics returns what is wrong with the module, in source order, with each mistake told once.
func (m *Module) Diagnostics() []Diagnostic { return m.diagnostics() }

// AllDiagnostics also has those that Diagnostics withholds or folds. It is for comparing two versions of a module.
func (m *Module) AllDiagnostics() []Diagnostic { return m.allDiagnostics() }

func (m *Module) word() []Diagnostic {
	var diagnostics []Diagnostic
	surroundings := newSurroundings(m)
	add := func(problem report.Problem) {
		d := Diagnostic{problem, report.Word(problem, surroundings), m.Span(problem.At)}
		if form, ok := m.revealedForm(d); ok {
			d.Problem, d.Message = form, report.Word(form, surroundings)
		}
		diagnostics = append(diagnostics, d)
	}
	warnings := slices.Concat(m.importWarnings(), m.doubtfulNames(surroundings), m.coercionLoops(), m.unknownTypes())
	for _, problem := range slices.Concat(m.syntaxProblems(), m.declarationProblems(), m.inferenceProblems(), warnings) {
		if piece := problem.At.Piece; m.File.Dialect == syntax.Sorrel || len(piece.Additions) == 0 {
			add(m.excuseAbsent(problem))
		}
	}
	for _, problem := range slices.Concat(m.addedForms(), m.extensionProblems()) {
		add(problem)
	}
	slices.SortStableFunc(diagnostics, inSourceOrder)
	return withoutUnchecked(diagnostics)
}

func inSourceOrder(a, b Diagnostic) int {
	return cmp.Or(cmp.Compare(a.Span.Start, b.Span.Start), cmp.Compare(b.Span.End, a.Span.End))
}

func (m *Module) declarationProblems() []report.Problem {
	return slices.Concat(m.Scope.Problems(), m.imported.problems, m.instanceProblems(), m.defaultProblems(), m.coercions.conflicts)
}

func (m *Module) inferenceProblems() []report.Problem {
	return slices.Concat(m.settlementProblems(), m.jobProblems(), m.emptySorts(), m.neededCoercions())
}

// syntaxProblems returns those that were found in each piece by itself.
func (m *Module) syntaxProblems() (problems []report.Problem) {
	if m.Unreadable != nil {
		problems = append(problems, report.Problem{At: m.outsidePieces(syntax.Span{}), Detail: *m.Unreadable})
	}
	for _, e := range m.File.Errors {
		problems = append(problems, report.Problem{At: m.outsidePieces(e.Span), Detail: report.SyntaxError(e)})
	}
	for _, source := range m.Scope.Troubled() {
		for _, e := range source.Piece.Errors {
			problems = append(problems, m.syntaxProblem(source, e))
		}
		problems = append(problems, source.Problems...)
	}
	return problems
}

// addedForms returns the uses of Sorrel's own forms in a Haskell file. They are all that is said of their declarations.
func (m *Module) addedForms() (problems []report.Problem) {
	if m.File.Dialect == syntax.Sorrel {
		return nil
	}
	for _, source := range m.Scope.Troubled() {
		if piece := source.Piece; len(piece.Additions) > 0 {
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
	reported := map[syntax.Location]bool{}
	for _, coercion := range m.Coercions() {
		if whole := coercion.Whole(); !reported[whole.At] {
			reported[whole.At] = true
			problems = append(problems, report.Problem{At: whole.At, Detail: report.NeedsCoercion{Types: whole.Types, Reason: whole.Reason}})
		}
	}
	return problems
}
