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
			uses[use.Key()] = append(uses[use.Key()], report.UseOf(use.Name.Text, d.At))
		}
	}
	if len(uses) == 0 {
		return diagnostics
	}
	var result []Diagnostic
	stubs, blamed := map[*scope.Entity]bool{}, map[scope.MentionKey]bool{}
	for _, d := range diagnostics {
		use, ok := unboundCapitalized(d)
		if !ok {
			result = append(result, d)
			continue
		}
		stub := m.stubOf(use, len(uses[use.Key()]), stubs)
		switch {
		case blamed[use.Key()]:
		case stub == nil:
			result = append(result, d)
		default:
			problem := report.NameCutShort.At(stub.Location(), stub.Name.Text, use.Name.Text)
			message := report.Word(problem, newSurroundings(m))
			message.Related = uses[use.Key()]
			result = append(result, Diagnostic{problem, message, m.Span(problem.At)})
			stubs[stub], blamed[use.Key()] = true, true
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

// stubOf returns a type or constructor that nothing mentions, whose name ends its line and is the start of a used one. It may return nil.
func (m *Module) stubOf(use scope.Mention, uses int, taken map[*scope.Entity]bool) *scope.Entity {
	for end := len(use.Name.Text) - 1; end > 0; end-- {
		key := scope.MentionKey{Namespace: use.Namespace, Text: use.Name.Text[:end]}
		entity := m.Scope.Own(key.Namespace, key.Text)
		if entity == nil || taken[entity] || m.Scope.Uses(key) || !isCutFrom(key.Text, use.Name.Text, uses) {
			continue
		}
		if at := entity.Location(); len(at.Piece.Errors) == 0 && isLastWord(at) {
			return entity
		}
	}
	return nil
}
