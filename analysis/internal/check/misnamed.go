package check

// This file blames a declaration, and not its users, when it has only the start of the name that they use.

import (
	"slices"
	"strings"

	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
)

// blamingDeclarations puts one error at a type or constructor that is never used, in place
// of those at the uses of a longer name that is never declared.
func (m *Module) blamingDeclarations(diagnostics []Diagnostic) []Diagnostic {
	uses := map[scope.MentionKey][]report.Related{}
	for _, d := range diagnostics {
		if use, ok := unboundCapitalized(d); ok {
			uses[use.Key()] = append(uses[use.Key()], report.Related{At: d.At, Text: "`" + use.Name.Text + "` is used here"})
		}
	}
	if len(uses) == 0 {
		return diagnostics
	}
	var result []Diagnostic
	stubs, blamed := m.unusedAtLineEnds(), map[scope.MentionKey]bool{}
	for _, d := range diagnostics {
		use, ok := unboundCapitalized(d)
		if !ok {
			result = append(result, d)
			continue
		}
		stub := slices.IndexFunc(stubs, func(entity *scope.Entity) bool {
			return entity.Kind.Namespace() == use.Namespace && isCutFrom(entity.Name.Text, use.Name.Text, len(uses[use.Key()]))
		})
		switch {
		case blamed[use.Key()]:
		case stub < 0:
			result = append(result, d)
		default:
			problem := report.NameCutShort.At(stubs[stub].Location(), stubs[stub].Name.Text, use.Name.Text)
			message := report.Word(problem, newSurroundings(m))
			message.Related = uses[use.Key()]
			result = append(result, Diagnostic{problem, message, m.Span(problem.At)})
			stubs, blamed[use.Key()] = slices.Delete(stubs, stub, stub+1), true
		}
	}
	slices.SortStableFunc(result, inSourceOrder)
	return result
}

// isCutFrom reports whether a declared name is the start of a used one. A single
// use is likelier to be the mistake if it is a slip away, or shares only an initial.
func isCutFrom(declared, used string, uses int) bool {
	const longestSlip = 2
	rest, starts := strings.CutPrefix(used, declared)
	return starts && (uses > 1 || len(declared) > 1 && len(rest) > longestSlip)
}

// unboundCapitalized returns the unqualified type, class or constructor that a diagnostic finds to be out of scope.
func unboundCapitalized(d Diagnostic) (scope.Mention, bool) {
	unbound, ok := d.Detail.(report.Unbound)
	if !ok || d.Warning || unbound.Name.Qualifier != "" || !unbound.Name.IsConstructor() {
		return scope.Mention{}, false
	}
	if unbound.IsType {
		return scope.Mention{Namespace: scope.Types, Name: unbound.Name}, true
	}
	return scope.Mention{Namespace: scope.Values, Name: unbound.Name}, true
}

// unusedAtLineEnds returns the types and constructors that nothing mentions, and whose names end the lines that declare them.
func (m *Module) unusedAtLineEnds() (entities []*scope.Entity) {
	mentioned := map[scope.MentionKey]bool{}
	for _, source := range m.Sources() {
		for _, decl := range source.Decls {
			for _, mention := range decl.Mentions {
				mentioned[mention.Key()] = true
			}
		}
	}
	for _, entity := range m.Scope.Entities() {
		at, key := entity.Location(), scope.Mention{Namespace: entity.Kind.Namespace(), Name: entity.Binder}.Key()
		if entity.Binder.IsConstructor() && !mentioned[key] && len(at.Piece.Errors) == 0 && isLastWord(at) {
			entities = append(entities, entity)
		}
	}
	return entities
}
