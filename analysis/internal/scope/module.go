package scope

import (
	"cmp"
	"iter"
	"slices"
	"strings"

	"sorrel/analysis/internal/lang"
	"sorrel/analysis/internal/persist"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A Module is the top-level scope of one version of a file. Next starts another version,
// which shares all that stays the same. Once that is sealed, it is immutable too.
type Module struct {
	Setting
	Layout
	Header  *Decl // or nil
	Imports []*Import
	Exports *Exports

	own      table
	claims   func() claimants // found when an edit first needs them, and then kept up
	roles    [roleCount]persist.Set[*Decl]
	problems persist.Map[*syntax.Piece, []report.Problem] // those between declarations
	troubled persist.Set[*Source]                         // the sources with something to report by themselves
	expanded persist.Set[*Source]                         // the sources with wildcards in records
	broken   int                                          // how many of those have a syntax error

	exportProblems []report.Problem
	uses           func() persist.Map[MentionKey, int] // counted when first needed, and then kept up
	entities       func() []*Entity

	edit *persist.Edit // nil once sealed
}

// A Setting is what stays the same in all versions of a module.
type Setting struct {
	Name, Path string
	Dialect    syntax.Dialect
	Extensions lang.Set
	// Outer, if not nil, has the names that the module neither declares nor imports.
	Outer *Module
	// Primitives lets a signature that has no binding declare its names.
	Primitives bool
}

// A table finds entities by their unqualified names, in each namespace.
type table [2]persist.Map[string, *Entity]

// A Role is a sort of declaration that bears on the module as a whole.
type Role uint8

// The roles.
const (
	Imports Role = iota
	Defaults
	Coercions
	Phyla
	patternSynonyms // with the COMPLETE pragmas
	brokenImports
	brokenInstances
	roleCount
)

func roleOf(decl *Decl) (Role, bool) {
	switch node := decl.Node.(type) {
	case *syntax.Import:
		return Imports, true
	case *syntax.Default:
		return Defaults, true
	case *syntax.Coercion:
		return Coercions, true
	case *syntax.PatternSynonym, *syntax.Complete:
		return patternSynonyms, true
	case *syntax.Phylum:
		return Phyla, true
	case *syntax.BadDecl:
		if node.Form == syntax.BadImport {
			return brokenImports, true
		}
		return brokenInstances, node.Form == syntax.BadInstance
	}
	return 0, false
}

// Has reports whether some declaration has a role.
func (m *Module) Has(role Role) bool { return m.roles[role].Len() > 0 }

// Decls returns the declarations with a role, in source order.
func (m *Module) Decls(role Role) []*Decl { return InOrder(m.Layout, m.roles[role].Keys(), (*Decl).At) }

// losesNames reports whether a broken import may hide any name.
func (m *Module) losesNames() bool { return m.Has(brokenImports) }

// LosesInstances reports whether an error may hide an instance.
func (m *Module) LosesInstances() bool {
	return m.losesNames() || m.Has(brokenInstances) || slices.ContainsFunc(m.Imports, (*Import).losesInstances)
}

// HasSyntaxError reports whether one of the pieces has.
func (m *Module) HasSyntaxError() bool { return m.broken > 0 }

// Troubled returns the sources that have something to report by themselves, in order.
func (m *Module) Troubled() []*Source { return InOrder(m.Layout, m.troubled.Keys(), (*Source).start) }

// Problems returns what is wrong between the top-level declarations, in the imports and in the exports.
func (m *Module) Problems() (problems []report.Problem) {
	for _, within := range m.problems.All() {
		problems = append(problems, within...)
	}
	for _, imported := range m.Imports {
		problems = append(problems, imported.problems...)
	}
	return slices.Concat(problems, m.synonymProblems(), m.exportProblems)
}

// Own returns the entity that the module itself declares under a name, or nil.
func (m *Module) Own(namespace Namespace, text string) *Entity { return m.own[namespace].Get(text) }

// OwnIn yields the module's own entities in a namespace, in no fixed order.
func (m *Module) OwnIn(namespace Namespace) iter.Seq2[string, *Entity] { return m.own[namespace].All() }

// IsLarge reports whether a look at each of the module's own names would cost more than an edit should.
func (m *Module) IsLarge() bool {
	const mostNames = 2000
	return m.own[Values].Len()+m.own[Types].Len() > mostNames
}

// Entities returns the module's own: types with their members, then bindings, each in source order.
func (m *Module) Entities() []*Entity { return m.entities() }

func (m *Module) unorderedEntities() []*Entity {
	entities := make([]*Entity, 0, m.own[Values].Len()+m.own[Types].Len())
	for _, names := range m.own {
		for _, entity := range names.All() {
			entities = append(entities, entity)
		}
	}
	return entities
}

func (m *Module) orderedEntities() []*Entity {
	entities := InOrder(m.Layout, m.unorderedEntities(), (*Entity).Location)
	for i := 0; i < len(entities); i++ { // the variables of a wildcard have one place, so their binding orders them
		if binding := entities[i].Binding; binding != nil && binding.Source().HasWildcards() {
			end := i + 1
			for end < len(entities) && entities[end].Binding == binding {
				end++
			}
			slices.SortFunc(entities[i:end], func(a, b *Entity) int {
				return slices.Index(binding.Names, a.Binder) - slices.Index(binding.Names, b.Binder)
			})
			i = end - 1
		}
	}
	slices.SortStableFunc(entities, func(a, b *Entity) int { return cmp.Compare(a.phase, b.phase) })
	return entities
}

// Self is a qualifier that cannot be written. With it, a name means the module's own entity and no other.
const Self = "self"

// Base is another. With it, a name means that of the library's base module, whether or not it is in scope.
const Base = "base"

// OwnName returns the name that means the module's own entity with the text of a binder.
func OwnName(binder *syntax.Name) *syntax.Name {
	return &syntax.Name{Qualifier: Self, Text: binder.Text}
}

// ownEntity is Own for a name as it is written, which may be qualified.
func (m *Module) ownEntity(namespace Namespace, name *syntax.Name) *Entity {
	if name.Qualifier != "" && name.Qualifier != m.Name && name.Qualifier != Self {
		return nil
	}
	return m.Own(namespace, name.Text)
}

// Lookup returns what a top-level name means: an entity, Hidden, Clashing, or nil if it is not in scope.
func (m *Module) Lookup(namespace Namespace, name *syntax.Name) *Entity {
	if home, ok := strings.CutPrefix(name.Qualifier, anyQualifier); ok {
		return m.reach(namespace, types.Name{Module: home, Text: name.Text}).Settled()
	}
	found, hidden := m.ownEntity(namespace, name), m.losesNames()
	for _, imported := range m.Imports {
		switch entity := imported.lookup(namespace, name); {
		case entity == Hidden:
			hidden = true
		case found == nil:
			found = entity
		case entity != nil:
			found = prevailing(found, entity)
			if found == Clashing {
				return found
			}
		}
	}
	if hidden && found != nil && found.Yields {
		return Hidden
	}
	if found == nil && m.Outer != nil {
		found = m.Outer.Lookup(namespace, name)
	}
	if found == nil {
		found = builtin(namespace, name)
	}
	if found == nil && hidden {
		return Hidden
	}
	return found.Settled()
}

// Dependency returns the module's own entity that a mention may mean, or nil.
func (m *Module) Dependency(mention Mention) *Entity {
	return m.ownEntity(mention.Namespace, mention.Name)
}
