package scope

// This file finds the names that families declare: those of a class, and the constructors of a data instance.

import (
	"iter"

	"sorrel/syntax"
)

// MembersOf returns the declarations of one sort in the body of a class or instance, which may be nil.
func MembersOf[D syntax.Decl](block *syntax.Block) (members []D) {
	if block == nil {
		return nil
	}
	for _, decl := range block.Decls {
		if member, ok := decl.(D); ok {
			members = append(members, member)
		}
	}
	return members
}

// DataInstances returns the declaration if it is one, or else those among the members of an instance.
func (d *Decl) DataInstances() []*syntax.DataInstance {
	switch node := d.Node.(type) {
	case *syntax.DataInstance:
		return []*syntax.DataInstance{node}
	case *syntax.Instance:
		return MembersOf[*syntax.DataInstance](node.Members)
	}
	return nil
}

// InstanceValues returns the constructors and labels that the DataInstances of a declaration have.
func (d *Decl) InstanceValues() (names []*syntax.Name) {
	for _, instance := range d.DataInstances() {
		for _, constructor := range instance.Data.Constructors {
			names = append(names, constructor.Name)
			for _, field := range constructor.Fields {
				if field.Label != nil {
					names = append(names, field.Label)
				}
			}
		}
	}
	return names
}

// declareDataInstances gives their constructors and fields no parent, since their family may be another module's.
func (c *cluster) declareDataInstances(decl *Decl) {
	nobody := &Entity{}
	for _, instance := range decl.DataInstances() {
		for _, constructor := range instance.Data.Constructors {
			c.declareMember(nobody, Constructor, decl, constructor.Name, constructor)
			c.declareFields(nobody, decl, constructor)
		}
	}
}

// membersAmong returns those of an entity. The members of a data family are the constructors and fields of its instances, among some values.
func membersAmong(entity *Entity, values iter.Seq[*Entity]) []*Entity {
	if entity.Meaning == nil || entity.Meaning.Con == nil || entity.Meaning.Con.Family == nil {
		return entity.Members
	}
	var members []*Entity
	for value := range values {
		if value.Meaning != nil && value.Meaning.Data != nil && value.Meaning.Data.Con.Is(entity.Meaning.Con) {
			members = append(members, value)
		}
	}
	return sortEntities(members)
}

// values yields the module's own, and those that it imports.
func (m *Module) values(yield func(*Entity) bool) {
	for _, entity := range m.own[Values].All() {
		if !yield(entity) {
			return
		}
	}
	for _, imported := range m.Imports {
		for _, entity := range imported.names {
			if !yield(entity) {
				return
			}
		}
	}
}

func (e *Exports) values(yield func(*Entity) bool) {
	for _, entity := range e.names[Values].All() {
		if !yield(entity) {
			return
		}
	}
}
