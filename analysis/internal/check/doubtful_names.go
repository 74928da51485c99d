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
	if !slices.ContainsFunc(m.Scope.Imports, isUnknown) || m.hasSyntaxError() {
		return nil
	}
	meant := m.meantNames()
	nearGlobal := map[scope.MentionKey]bool{}
	for _, source := range m.Sources() {
		for _, decl := range source.Decls {
			for _, mention := range decl.Mentions {
				name := mention.Name
				if m.Scope.Lookup(mention.Namespace, name) != scope.Hidden || meant[name.Text] || source.Local(name) != nil {
					continue
				}
				unbound := report.Unbound{Name: name, IsType: mention.Namespace == scope.Types, Maybe: true}
				if len(library.Exporters(name.Text, unbound.IsType)) > 0 {
					continue // it is a real name, which other libraries export too
				}
				if _, known := nearGlobal[mention.Key()]; !known {
					nearGlobal[mention.Key()] = len(oneSlipFrom(name, s.globalsLike(unbound))) > 0
				}
				if nearGlobal[mention.Key()] || len(oneSlipFrom(name, s.localsLike(source.At(name), unbound))) > 0 {
					warnings = append(warnings, report.Problem{At: source.At(name), Detail: unbound})
				}
			}
		}
	}
	return warnings
}

// isUnknown reports whether the module of an import may export any name at all.
func isUnknown(imported *scope.Import) bool {
	return imported.Exports.Lookup(scope.Values, "") == scope.Hidden
}

// meantNames returns those that are no slips: an import lists them, or they define the very synonym that
// they resemble, as in `type Parser = Parsec String ()`.
func (m *Module) meantNames() map[string]bool {
	meant := map[string]bool{}
	for _, entity := range m.Scope.Entities() {
		if entity.Kind != scope.Synonym {
			continue
		}
		for _, mention := range entity.Decl.Mentions {
			if slips(mention.Name.Text, entity.Name.Text) == 1 {
				meant[mention.Name.Text] = true
			}
		}
	}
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
