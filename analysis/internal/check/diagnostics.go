package check

import (
	"cmp"
	"slices"
	"strings"
	"sync"

	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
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

// wordLazily has the diagnostics worked out when they are first asked for.
func (m *Module) wordLazily() {
	m.allDiagnostics = sync.OnceValue(m.word)
	m.diagnostics = sync.OnceValue(func() []Diagnostic {
		return m.withRepeatsFolded(m.withoutConsequences(m.blamingDeclarations(m.allDiagnostics())))
	})
}

func (m *Module) word() []Diagnostic {
	var diagnostics []Diagnostic
	surroundings := newSurroundings(m)
	add := func(problem report.Problem) {
		diagnostics = append(diagnostics, Diagnostic{problem, report.Word(problem, surroundings), m.Span(problem.At)})
	}
	warnings := slices.Concat(m.importWarnings(), m.doubtfulNames(surroundings), m.coercionLoops())
	for _, problem := range slices.Concat(m.syntaxProblems(), m.Scope.Problems, m.problems, m.findings, m.neededCoercions(), warnings) {
		if piece := problem.At.Piece; m.File.Dialect == syntax.Sorrel || len(piece.Additions) == 0 {
			add(m.excuseAbsent(problem))
		}
	}
	for _, problem := range m.addedForms() {
		add(problem)
	}
	diagnostics = m.withoutExcused(diagnostics)
	for _, problem := range m.extensionProblems() {
		add(problem)
	}
	slices.SortStableFunc(diagnostics, inSourceOrder)
	return diagnostics
}

func inSourceOrder(a, b Diagnostic) int {
	return cmp.Or(cmp.Compare(a.Span.Start, b.Span.Start), cmp.Compare(b.Span.End, a.Span.End))
}

func isTroubled(source *scope.Source) bool {
	return len(source.Piece.Errors)+len(source.Piece.Additions)+len(source.Problems) > 0
}

func (m *Module) hasSyntaxError() bool {
	return slices.ContainsFunc(m.troubled, func(i int) bool { return len(m.File.Piece(i).Errors) > 0 })
}

// syntaxProblems returns those that were found in each piece by itself.
func (m *Module) syntaxProblems() (problems []report.Problem) {
	if m.Unreadable != nil {
		problems = append(problems, report.Problem{At: m.outsidePieces(syntax.Span{}), Detail: *m.Unreadable})
	}
	for _, e := range m.File.Errors {
		problems = append(problems, report.Problem{At: m.outsidePieces(e.Span), Detail: report.SyntaxError(e)})
	}
	for _, i := range m.troubled {
		source := m.Source(i)
		for _, e := range source.Piece.Errors {
			problems = append(problems, report.Problem{At: source.At(e.Span), Detail: report.SyntaxError(e)})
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
	for _, i := range m.troubled {
		if piece := m.File.Piece(i); len(piece.Additions) > 0 {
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
	for _, coercion := range m.Coercions {
		if whole := coercion.Whole(); !reported[whole.At] {
			reported[whole.At] = true
			problems = append(problems, report.Problem{At: whole.At, Detail: report.NeedsCoercion{Types: whole.Types, Reason: whole.Reason}})
		}
	}
	return problems
}

// importWarnings returns none if a part that could not be read may hold the use of an import.
func (m *Module) importWarnings() []report.Problem {
	if m.hasSyntaxError() {
		return nil
	}
	return m.unusedEvenByPragmas()
}

func (m *Module) findUnusedImports() func() []report.Problem {
	return sync.OnceValue(func() []report.Problem { return m.Scope.UnusedImports(m.Sources(), m.hasEffects) })
}

// hasEffects reports whether a user's module has coercions, or an instance for a class and a type from elsewhere.
func (m *Module) hasEffects(imported *scope.Import) bool {
	other := m.imported(imported.Module).Module
	return other != nil && other.Mode == Program && (len(other.Scope.Coercions) > 0 || other.Instances.HasOrphans(other.Scope.Name))
}
