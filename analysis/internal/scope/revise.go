package scope

// This file makes the scope of a module in which one body has changed, and shares the rest.

import (
	"cmp"
	"maps"
	"slices"

	"sorrel/syntax"
)

// WithClause returns m with another clause in the one binding of a group, and that binding. It
// returns nil unless that has the same name and as many parameters.
func (m *Module) WithClause(group int, before, after *Decl) (*Module, *Binding) {
	was, wasClause := before.Node.(*syntax.Clause)
	is, isClause := after.Node.(*syntax.Clause)
	old := cmp.Or(m.rebound[group], m.block.Groups[group][0])
	if !wasClause || !isClause || was.Name.Text != is.Name.Text || len(was.Parameters) != len(is.Parameters) {
		return nil, nil
	}
	entity := m.Own(Values, is.Name.Text)
	if entity.Binder != old.Names[0] {
		return nil, nil
	}

	revised, binding := *m, *old
	revised.rebound, binding.Decls = map[int]*Binding{}, replaced(old.Decls, before, after)
	maps.Copy(revised.rebound, m.rebound)
	if revised.rebound[group] = &binding; entity.Decl != before {
		return &revised, &binding
	}
	renewed, exports := *entity, *m.Exports
	renewed.Decl, renewed.Binder, renewed.Node = after, is.Name, is
	binding.Names = []*syntax.Name{is.Name}
	revised.renewed = renewals{}
	maps.Copy(revised.renewed, m.renewed)
	revised.renewed[m.own[Values][is.Name.Text]] = &renewed
	revised.Exports, exports.renewed = &exports, revised.renewed
	return &revised, &binding
}

// Block returns the module's value declarations. After a revision, that takes a copy of their list.
func (m *Module) Block() *Block {
	if len(m.rebound) == 0 {
		return m.block
	}
	block := *m.block
	block.Bindings, block.Groups = slices.Clone(block.Bindings), slices.Clone(block.Groups)
	for group, binding := range m.rebound {
		block.Bindings[slices.Index(block.Bindings, block.Groups[group][0])], block.Groups[group] = binding, []*Binding{binding}
	}
	return &block
}

// Entities returns the module's own, in source order within each namespace. After a revision, that takes a copy of their list.
func (m *Module) Entities() []*Entity {
	if len(m.renewed) == 0 {
		return m.entities
	}
	entities := make([]*Entity, len(m.entities))
	for i, entity := range m.entities {
		entities[i] = m.renewed.current(entity)
	}
	return entities
}

// renewals has the variables that have new declarations, by the entities that the tables still hold.
type renewals map[*Entity]*Entity

func (r renewals) current(entity *Entity) *Entity {
	if len(r) > 0 && r[entity] != nil {
		return r[entity]
	}
	return entity
}

// WithInstanceBody returns m with another declaration of an instance. It returns
// nil unless that has the same head and defines the same methods.
func (m *Module) WithInstanceBody(before, after *Decl) *Module {
	was := before.Node.(*syntax.Instance)
	is, ok := after.Node.(*syntax.Instance)
	sameMethod := func(a, b *Binding) bool {
		return slices.EqualFunc(a.Names, b.Names, func(a, b *syntax.Name) bool { return a.Text == b.Text })
	}
	if !ok || before.Source.Piece.Text[:was.Head.End] != after.Source.Piece.Text[:is.Head.End] ||
		len(before.Source.Piece.Errors)+len(after.Source.Piece.Errors) > 0 && (was.Members == nil || is.Members == nil) ||
		!slices.EqualFunc(before.Members().Bindings, after.Members().Bindings, sameMethod) {
		return nil
	}
	revised := *m
	revised.Instances = replaced(m.Instances, before, after)
	return &revised
}

func replaced[T comparable](list []T, before, after T) []T {
	list = slices.Clone(list)
	list[slices.Index(list, before)] = after
	return list
}
