package ide

// This file says what each name in a declaration stands for.

import (
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// An occurrence is a name with its meaning. An unbound name has neither a binder nor an entity.
type occurrence struct {
	name   *syntax.Name
	parent syntax.Node
	role   role
	local  *scope.Local
	binder *syntax.Name // of a local or a type variable
	entity *scope.Entity
	// declares is set for a name in its own definition or signature.
	declares bool
}

// A role is the sort of thing that a name stands for.
type role uint8

const (
	valueRole role = iota
	typeRole       // a type, class, sort or rule set
	typeVariableRole
	moduleRole
	labelRole // of an extensible record
	lawRole
)

// occurrenceAt returns the name under a cursor, or within the parentheses or backquotes under it.
func (d *Document) occurrenceAt(c cursor) (occurrence, bool) {
	name, ok := c.innermost().(*syntax.Name)
	switch node := c.innermost().(type) {
	case *syntax.Reference:
		name, ok = node.Name, true
	case *syntax.Selector:
		name, ok = node.Label, true
	}
	if ok {
		for _, o := range d.occurrences(c.decl) {
			if o.name == name {
				return o, true
			}
		}
	}
	return occurrence{}, false
}

// occurrences returns the names of a top-level declaration, in source order.
func (d *Document) occurrences(decl *scope.Decl) []occurrence {
	namer := d.newNamer(decl)
	var all []occurrence
	var around []syntax.Node
	syntax.Inspect(decl.Node, func(node syntax.Node) bool {
		for len(around) > 1 && !around[len(around)-1].Range().Covers(node.Range()) {
			around = around[:len(around)-1]
		}
		if name, ok := node.(*syntax.Name); ok {
			o := namer.resolve(name)
			o.parent = around[len(around)-1]
			all = append(all, o)
		} else {
			namer.enter(node)
			around = append(around, node)
		}
		return true
	})
	return all
}

// realEntity returns nil for what a lookup gives in place of one entity.
func realEntity(entity *scope.Entity) *scope.Entity {
	if entity == scope.Hidden || entity == scope.Clashing {
		return nil
	}
	return entity
}

// binders returns the names that a binding, signature or fixity is about.
func binders(node syntax.Decl) []*syntax.Name {
	switch node := node.(type) {
	case *syntax.Clause:
		return []*syntax.Name{node.Name}
	case *syntax.Signature:
		return node.Names
	case *syntax.Fixity:
		return node.Names
	case *syntax.PatternBinding:
		return scope.VariablesOf(node.Pattern)
	}
	return nil
}

func memberOf(parent *scope.Entity, name *syntax.Name) *scope.Entity {
	if parent != nil {
		for _, member := range parent.Members {
			if member.Name.Text == name.Text {
				return member
			}
		}
	}
	return nil
}
