package scope

// This file goes from entities back to names, for messages and for edits.

import (
	"slices"
	"strings"

	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// Spell returns the shortest name by which the module can refer to an entity, or nil.
func (m *Module) Spell(namespace Namespace, name types.Name) *syntax.Name {
	plain := &syntax.Name{Text: name.Text}
	if entity := m.Lookup(namespace, plain); entity != nil && entity.Name == name {
		return plain
	}
	if spellings := m.Spellings(namespace, name); len(spellings) > 0 {
		return spellings[0]
	}
	return nil
}

// Spellings returns the names by which the module can refer to an entity, the unqualified one first.
func (m *Module) Spellings(namespace Namespace, name types.Name) []*syntax.Name {
	qualifiers := []string{""}
	add := func(qualifier string) {
		if !slices.Contains(qualifiers, qualifier) {
			qualifiers = append(qualifiers, qualifier)
		}
	}
	for around := m; around != nil; around = around.Outer {
		add(around.Name)
		for _, imported := range around.Imports {
			add(imported.Qualifier)
		}
	}
	var spellings []*syntax.Name
	for _, qualifier := range qualifiers {
		written := &syntax.Name{Qualifier: qualifier, Text: name.Text}
		if entity := m.Lookup(namespace, written); entity != nil && entity.Name == name {
			spellings = append(spellings, written)
		}
	}
	return spellings
}

// Reaches reports whether an entity is in scope under any name, even an ambiguous one.
func (m *Module) Reaches(entity *Entity) bool {
	return entity.Is(m.Own(entity.Kind.Namespace(), entity.Name.Text)) ||
		slices.ContainsFunc(m.Imports, func(imported *Import) bool { return imported.Provides(entity) }) ||
		m.Outer != nil && m.Outer.Reaches(entity)
}

// Candidates returns every known entity that a name might mean.
func (m *Module) Candidates(namespace Namespace, name *syntax.Name) []*Entity {
	var candidates []*Entity
	add := func(entity *Entity) {
		if entity != nil && entity != Hidden && !slices.ContainsFunc(candidates, entity.Is) {
			candidates = append(candidates, entity)
		}
	}
	add(m.ownEntity(namespace, name))
	for _, imported := range m.Imports {
		add(imported.lookup(namespace, name))
	}
	if len(candidates) == 0 && m.Outer != nil {
		return m.Outer.Candidates(namespace, name)
	}
	return candidates
}

// Visible returns the entities that have a name with this qualifier, which may
// be empty, ordered by namespace and then by name.
func (m *Module) Visible(qualifier string) []*Entity {
	return m.VisibleAmong(qualifier, m.unorderedEntities)
}

// VisibleAmong is Visible with only some of the module's own entities.
func (m *Module) VisibleAmong(qualifier string, own func() []*Entity) []*Entity {
	var visible []*Entity
	if qualifier == "" || qualifier == m.Name {
		visible = own()
	}
	for _, imported := range m.Imports {
		if imported.Qualifier == qualifier || qualifier == "" && !imported.Qualified {
			visible = append(visible, imported.Entities()...)
		}
	}
	if m.Outer != nil {
		visible = append(visible, slices.DeleteFunc(m.Outer.Visible(qualifier), func(entity *Entity) bool {
			return !entity.Is(m.Lookup(entity.Kind.Namespace(), &syntax.Name{Qualifier: qualifier, Text: entity.Name.Text}))
		})...)
	}
	return slices.CompactFunc(sortEntities(visible), (*Entity).Is)
}

// Completes reports whether a name is the start of a longer one that is in scope. It passes over the names of a module that IsLarge.
func (m *Module) Completes(namespace Namespace, start *syntax.Name) bool {
	continues := func(entity *Entity) bool {
		return entity.Kind.Namespace() == namespace && strings.HasPrefix(entity.Name.Text, start.Text)
	}
	if !m.IsLarge() && slices.ContainsFunc(m.unorderedEntities(), continues) {
		return true
	}
	return slices.ContainsFunc(m.Imports, func(imported *Import) bool {
		return strings.HasPrefix(imported.Qualifier, start.String()) || slices.ContainsFunc(imported.Entities(), continues)
	})
}
