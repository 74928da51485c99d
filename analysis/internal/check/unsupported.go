package check

// Most unsupported forms are found by the parser. This file has those that only an error gives away.

import (
	"slices"

	"sorrel/analysis/internal/lang"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

var revealedForms = []struct {
	extension lang.Extension
	form      string
	reveals   func(*Module, Diagnostic) bool
}{
	{lang.DataKinds, "a constructor as a type", (*Module).isPromotion},
	{lang.ApplicativeDo, "a `do` block without a monad", lacksMonad},
	{lang.DuplicateRecordFields, "a label that several records have", (*Module).hasSharedLabel},
	{lang.UndecidableSuperClasses, "a cycle of superclasses", isAt[*syntax.Class](report.CodeCycle)},
	{lang.LiberalTypeSynonyms, "a synonym without all its arguments", (*Module).isPartialSynonym},
}

// revealedForm returns the warning that takes the place of an error, if an unsupported extension allows what it is about.
func (m *Module) revealedForm(d Diagnostic) (report.Problem, bool) {
	for _, each := range revealedForms {
		if !d.Warning && m.Language.Has(each.extension) && m.DeclAt(d.At) != nil && each.reveals(m, d) {
			return report.UnsupportedForm.At(d.At, each.form, each.extension.String()), true
		}
	}
	return report.Problem{}, false
}

func isAt[D syntax.Decl](code report.Code) func(*Module, Diagnostic) bool {
	return func(m *Module, d Diagnostic) bool {
		_, ok := m.DeclAt(d.At).Node.(D)
		return ok && d.Code == code
	}
}

func lacksMonad(_ *Module, d Diagnostic) bool {
	missing, ok := d.Detail.(report.NoInstance)
	return ok && missing.Missing.Name.Text == "Monad"
}

func (m *Module) isPromotion(d Diagnostic) bool {
	unbound, ok := d.Detail.(report.Unbound)
	return ok && unbound.IsType && unbound.Name.IsConstructor() && m.Scope.Lookup(scope.Values, unbound.Name) != nil
}

func (m *Module) isPartialSynonym(d Diagnostic) bool {
	violation, _ := d.Detail.(report.Violation)
	if violation.Rule != report.TooFewTypeArguments {
		return false
	}
	entity := m.Scope.Lookup(scope.Types, &syntax.Name{Text: d.At.Text()})
	return entity != nil && entity.Kind == scope.Synonym
}

// hasSharedLabel reports whether the declaration with an error declares or mentions a label of several records.
func (m *Module) hasSharedLabel(d Diagnostic) (found bool) {
	shared := map[string]bool{}
	for _, problem := range m.Scope.Problems() {
		violation, _ := problem.Detail.(report.Violation)
		if entity := m.Scope.Own(scope.Values, problem.At.Text()); violation.Rule == report.DefinedTwice && entity != nil && entity.Kind == scope.Field {
			shared[entity.Name.Text] = true
		}
	}
	syntax.Inspect(m.DeclAt(d.At).Node, func(node syntax.Node) bool {
		switch node := node.(type) {
		case *syntax.Name:
			found = found || shared[node.Text]
		case *syntax.RecordWildcard:
			found = found || len(shared) > 0
		case *syntax.FieldValue:
			found = found || m.Scope.Lookup(scope.Values, node.Label) == scope.Clashing
		case *syntax.FieldPattern:
			found = found || m.Scope.Lookup(scope.Values, node.Label) == scope.Clashing
		}
		return !found
	})
	return found
}

// withoutUndecided drops the problems of shared variables that a declaration which is not checked may decide.
func (m *Module) withoutUndecided(problems []report.Problem) []report.Problem {
	if len(problems) == 0 || !m.Scope.HasSyntaxError() {
		return problems
	}
	used := m.usedByUnchecked()
	return slices.DeleteFunc(slices.Clone(problems), func(problem report.Problem) bool {
		_, isAmbiguous := problem.Detail.(report.Ambiguous)
		return isAmbiguous && used[m.DeclAt(problem.At)]
	})
}

// usedByUnchecked returns the bindings without signatures that the text of an unsupported form leads to, directly or not.
func (m *Module) usedByUnchecked() map[*scope.Decl]bool {
	var names []string
	for _, source := range m.Scope.Troubled() {
		if piece := source.Piece; len(piece.Errors) > 0 && piece.Errors[0].IsUnsupported() {
			for token := range m.File.Tokens(m.Span(source.At(syntax.Span{End: len(piece.Text)}))) {
				names = append(names, m.File.Lines().Slice(token.Span))
			}
		}
	}
	used := map[*scope.Decl]bool{}
	for ; len(names) > 0; names = names[1:] {
		entity := m.Scope.Own(scope.Values, names[0])
		if entity == nil || entity.Binding == nil || entity.Signature != nil || used[entity.Decl] {
			continue
		}
		for _, decl := range entity.Binding.Decls {
			used[decl] = true
			for _, mention := range decl.Mentions {
				names = append(names, mention.Name.Text)
			}
		}
	}
	return used
}

// withoutUnchecked leaves of each declaration with an unsupported form only the first warning that says so.
func withoutUnchecked(diagnostics []Diagnostic) []Diagnostic {
	first := map[*syntax.Piece]int{}
	for i, d := range slices.Backward(diagnostics) {
		if d.Warning && d.Code == report.CodeUnsupported {
			first[d.At.Piece] = i
		}
	}
	kept := diagnostics[:0]
	for i, d := range diagnostics {
		if warning, unchecked := first[d.At.Piece]; !unchecked || i == warning {
			kept = append(kept, d)
		}
	}
	return kept
}
