package ide

// This file says what each name in a declaration stands for.

import (
	"sorrel/analysis/internal/declare"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// An occurrence is a name with its meaning. An unbound name has neither a local nor an entity.
type occurrence struct {
	name   *syntax.Name
	role   role
	local  *scope.Local
	entity *scope.Entity
}

// A role is the sort of thing that a name stands for.
type role uint8

const (
	valueRole role = iota
	typeRole       // a type or a class
	typeVariableRole
	moduleRole
)

// occurrenceAt returns the name under a cursor.
func (d *Document) occurrenceAt(c cursor) (occurrence, bool) {
	if name, ok := c.innermost().(*syntax.Name); ok {
		for _, o := range occurrences(d.module.Scope, c.decl) {
			if o.name == name {
				return o, true
			}
		}
	}
	return occurrence{}, false
}

// occurrences returns the names of a top-level declaration, in source order.
func occurrences(module *scope.Module, decl *scope.Decl) []occurrence {
	r := namer{module: module, decl: decl, known: map[*syntax.Name]occurrence{}}
	r.declared()
	var all []occurrence
	syntax.Inspect(decl.Node, func(node syntax.Node) bool {
		switch node := node.(type) {
		case *syntax.NamedType:
			r.typeNames(node.Name)
		case *syntax.Name:
			all = append(all, r.resolve(node))
		}
		return true
	})
	return all
}

// A namer knows the names that are not ordinary uses of a value.
type namer struct {
	module *scope.Module
	decl   *scope.Decl
	known  map[*syntax.Name]occurrence
}

func (r namer) resolve(name *syntax.Name) occurrence {
	if o, ok := r.known[name]; ok {
		return o
	}
	if local := r.decl.Source.Local(name); local != nil {
		return occurrence{name: name, local: local}
	}
	return occurrence{name: name, entity: realEntity(r.module.Lookup(scope.Values, name))}
}

func realEntity(entity *scope.Entity) *scope.Entity {
	if entity == scope.Hidden || entity == scope.Clashing {
		return nil
	}
	return entity
}

// declared notes the names that the declaration itself introduces or lists.
func (r namer) declared() {
	switch node := r.decl.Node.(type) {
	case *syntax.Header:
		r.moduleNames(node.Name)
		r.items(node.Exports, func(namespace scope.Namespace, name *syntax.Name) *scope.Entity {
			return r.module.Lookup(namespace, name)
		})
	case *syntax.Import:
		r.imported(node)
	case *syntax.Data:
		r.typeDeclaration(node.Name, node.Parameters)
		r.typeNames(node.Deriving...)
		r.constructors(node.Constructors)
	case *syntax.Synonym:
		r.typeDeclaration(node.Name, node.Parameters)
	case *syntax.Class:
		r.typeDeclaration(node.Name, node.Parameters)
		r.members(node.Members, r.module.Own(scope.Types, node.Name.Text))
	case *syntax.Instance:
		if class := declare.InstanceClass(node); class != nil {
			r.members(node.Members, r.module.Lookup(scope.Types, class))
		}
	case *syntax.BadDecl:
		r.own(scope.Types, node.Types...)
		r.own(scope.Values, node.Values...)
	default:
		r.own(scope.Values, binders(node)...)
	}
}

// binders returns the names that a binding, signature or fixity is about.
func binders(node syntax.Decl) (names []*syntax.Name) {
	switch node := node.(type) {
	case *syntax.Clause:
		return []*syntax.Name{node.Name}
	case *syntax.Signature:
		return node.Names
	case *syntax.Fixity:
		return node.Names
	case *syntax.PatternBinding:
		syntax.Inspect(node.Pattern, func(part syntax.Node) bool {
			if variable, ok := part.(*syntax.VariablePattern); ok {
				names = append(names, variable.Name)
			}
			return true
		})
	}
	return names
}

func (r namer) note(namespace scope.Namespace, name *syntax.Name, entity *scope.Entity) {
	o := occurrence{name: name, entity: realEntity(entity)}
	if namespace == scope.Types {
		o.role = typeRole
	}
	r.known[name] = o
}

func (r namer) own(namespace scope.Namespace, names ...*syntax.Name) {
	for _, name := range names {
		r.note(namespace, name, r.module.Own(namespace, name.Text))
	}
}

func (r namer) typeNames(names ...*syntax.Name) {
	for _, name := range names {
		if name.IsConstructor() {
			r.note(scope.Types, name, r.module.Lookup(scope.Types, name))
		} else {
			r.known[name] = occurrence{name: name, role: typeVariableRole}
		}
	}
}

func (r namer) moduleNames(names ...*syntax.Name) {
	for _, name := range names {
		r.known[name] = occurrence{name: name, role: moduleRole}
	}
}

func (r namer) typeDeclaration(name *syntax.Name, parameters []*syntax.Name) {
	r.own(scope.Types, name)
	r.typeNames(parameters...)
}

func (r namer) constructors(constructors []*syntax.Constructor) {
	for _, constructor := range constructors {
		r.own(scope.Values, constructor.Name)
		for _, field := range constructor.Fields {
			if field.Label != nil {
				r.own(scope.Values, field.Label)
			}
		}
	}
}

// members resolves methods through their class, since they may be in scope only under other names.
func (r namer) members(block *syntax.Block, class *scope.Entity) {
	if block == nil {
		return
	}
	for _, decl := range block.Decls {
		for _, name := range binders(decl) {
			r.note(scope.Values, name, memberOf(class, name))
		}
	}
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

func (r namer) imported(node *syntax.Import) {
	r.moduleNames(node.Module, node.Alias)
	for _, imported := range r.module.Imports {
		if imported.Decl == r.decl {
			r.items(node.Items, func(namespace scope.Namespace, name *syntax.Name) *scope.Entity {
				return imported.Exports.Lookup(namespace, name.Text)
			})
		}
	}
}

func (r namer) items(list *syntax.ItemList, lookup func(scope.Namespace, *syntax.Name) *scope.Entity) {
	if list == nil {
		return
	}
	for _, item := range list.Items {
		switch {
		case item.Module:
			r.moduleNames(item.Name)
		case item.Name.IsConstructor():
			parent := lookup(scope.Types, item.Name)
			r.note(scope.Types, item.Name, parent)
			for _, member := range item.Members {
				r.note(scope.Values, member, memberOf(parent, member))
			}
		default:
			r.note(scope.Values, item.Name, lookup(scope.Values, item.Name))
		}
	}
}
