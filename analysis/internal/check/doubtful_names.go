package check

// This file finds the slips that an unknown import would otherwise hide.

import (
	"slices"
	"strings"

	"sorrel/analysis/internal/library"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// doubtfulNames warns of the names that only an unknown module could provide, and that are one slip away from one in scope.
func (m *Module) doubtfulNames(s surroundings) (warnings []report.Problem) {
	isUnknown := func(imported *scope.Import) bool { return imported.Exports.IsOpen() }
	if !slices.ContainsFunc(m.Scope.Imports, isUnknown) || m.mayLoseDeclarations() {
		return nil
	}
	listed, nearGlobal, seen := m.listedNames(), map[scope.MentionKey]bool{}, map[*scope.Decl]bool{}
	isDoubtful := func(decl *scope.Decl, unbound report.Unbound, key scope.MentionKey) bool {
		name := unbound.Name
		if m.Scope.Lookup(key.Namespace, name) != scope.Hidden || listed[name.Text] || decl.Source.Local(name) != nil ||
			len(library.Exporters(name.Text, unbound.IsType)) > 0 { // a real name, which other libraries export too
			return false
		}
		if _, known := nearGlobal[key]; !known {
			nearGlobal[key] = slices.ContainsFunc(oneSlipFrom(name, s.globalsLike(unbound)), func(near string) bool { return !m.defines(near, key) })
		}
		return nearGlobal[key] || len(oneSlipFrom(name, s.localsLike(decl.Source.At(name), unbound))) > 0
	}
	for _, j := range m.having(withUnresolved) {
		for _, decl := range j.decls {
			for _, mention := range decl.Mentions {
				unbound := report.Unbound{Name: mention.Name, IsType: mention.Namespace == scope.Types, Maybe: true}
				if !seen[decl] && isDoubtful(decl, unbound, mention.Key()) {
					warnings = append(warnings, report.Problem{At: decl.Source.At(mention.Name), Detail: unbound})
				}
			}
			seen[decl] = true
		}
	}
	return warnings
}

// mayLoseDeclarations reports whether a syntax error or a splice may hide one. Other unsupported forms hide no name.
func (m *Module) mayLoseDeclarations() bool {
	isBroken := func(source *scope.Source) bool {
		return len(source.Piece.Errors) > 0 && !source.Piece.Errors[0].IsUnsupported()
	}
	return m.Scope.HasSyntaxError() && (m.Scope.FirstSplice() != nil || slices.ContainsFunc(m.Scope.Troubled(), isBroken))
}

// defines reports whether a name is used to define the synonym that it resembles, as in `type Parser = Parsec String ()`.
func (m *Module) defines(synonym string, used scope.MentionKey) bool {
	entity := m.Scope.Own(scope.Types, synonym)
	return entity != nil && entity.Kind == scope.Synonym &&
		slices.ContainsFunc(entity.Decl.Mentions, func(mention scope.Mention) bool { return mention.Key() == used })
}

// listedNames returns those that an import asks for by name, which are therefore meant.
func (m *Module) listedNames() map[string]bool {
	meant := map[string]bool{}
	for _, imported := range m.Scope.Imports {
		if imported.Decl == nil {
			continue
		}
		if items := imported.Decl.Node.(*syntax.Import).Items; items != nil {
			for _, item := range items.Items {
				meant[item.Name.Text] = true
				for _, member := range item.Members {
					meant[member.Text] = true
				}
			}
		}
	}
	return meant
}

// oneSlipFrom returns the candidates that a name may be a slip for. Operators and very short names all resemble
// each other, and libraries name a variant by a suffix, as in `many1` and `foldl'`.
func oneSlipFrom(name *syntax.Name, candidates []string) []string {
	const shortest = 3
	stem := strings.TrimRight(name.Text, "'_0123456789MT")
	if name.IsOperator() || len(name.Text) < shortest || stem != name.Text && slices.Contains(candidates, stem) {
		return nil
	}
	return slices.DeleteFunc(candidates, func(candidate string) bool {
		return max(len(candidate)-len(name.Text), len(name.Text)-len(candidate)) > 1 ||
			slips(name.Text, candidate) > 1 || (&syntax.Name{Text: candidate}).IsConstructor() != name.IsConstructor()
	})
}
