package ide

// This file says what each name in a declaration stands for.

import (
	"cmp"

	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// An occurrence is a name with its meaning. An unbound name has neither a binder nor an entity.
type occurrence struct {
	name   *syntax.Name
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
	r := namer{module: d.module.Scope, env: d.module.Environment(), decl: decl, known: map[*syntax.Name]occurrence{}, declaring: map[*syntax.Name]bool{}}
	r.declared()
	var all []occurrence
	syntax.Inspect(decl.Node, func(node syntax.Node) bool {
		if name, ok := node.(*syntax.Name); ok {
			all = append(all, r.resolve(name))
		} else {
			r.enter(node)
		}
		return true
	})
	return all
}

// A namer knows the names that are not ordinary uses of a value.
type namer struct {
	module    *scope.Module
	env       scope.Environment
	decl      *scope.Decl
	known     map[*syntax.Name]occurrence
	declaring map[*syntax.Name]bool
	// parameters are the type variables of a class or type. Any other is bound by the type that it stands in.
	parameters []*syntax.Name
	variables  map[string]*syntax.Name
}

func (r *namer) resolve(name *syntax.Name) occurrence {
	o, ok := r.known[name]
	if !ok {
		if o.local = r.decl.Source.LocalIn(r.env, name); o.local != nil {
			o.binder = cmp.Or(o.local.Equals, o.local).Binder
		} else {
			o.entity = realEntity(r.module.Lookup(scope.Values, name))
		}
	}
	o.name, o.declares = name, r.declaring[name] || o.binder == name
	return o
}

func realEntity(entity *scope.Entity) *scope.Entity {
	if entity == scope.Hidden || entity == scope.Clashing {
		return nil
	}
	return entity
}

// enter notes what a node says of the names right below it.
func (r *namer) enter(node syntax.Node) {
	switch node := node.(type) {
	case *syntax.QualifiedType:
		r.variables = nil
		r.typeNames(r.parameters...)
	case *syntax.NamedType:
		r.typeNames(node.Name)
	case *syntax.Lacks:
		r.typeNames(node.Row)
		r.label(node.Label)
	case *syntax.Selector:
		r.label(node.Label)
	case *syntax.Row:
		for _, field := range node.Fields {
			r.label(field.Label)
		}
	case *syntax.RowPattern:
		for _, field := range node.Fields {
			r.label(field.Label)
		}
	case *syntax.RowType:
		for _, field := range node.Fields {
			r.label(field.Name)
		}
	case *syntax.Sequent:
		if node.Label != nil {
			r.typeNames(node.Label)
		}
	case *syntax.Law:
		r.known[node.Name], r.declaring[node.Name] = occurrence{role: lawRole}, true
	case *syntax.Clause, *syntax.Signature:
		for _, name := range binders(node.(syntax.Decl)) {
			r.declaring[name] = r.declaring[name] || r.decl.Source.Local(name) != nil
		}
	}
}

// declared notes the names that the declaration itself introduces or lists.
func (r *namer) declared() {
	switch node := r.decl.Node.(type) {
	case *syntax.Header:
		r.moduleNames(node.Name)
		r.declaring[node.Name] = true
		r.items(node.Exports, r.module.Lookup)
	case *syntax.Import:
		r.imported(node)
	case *syntax.Data:
		r.typeDeclaration(node.Name, node.Parameters)
		r.typeNames(node.Deriving...)
		r.constructors(node.Constructors)
	case *syntax.Phylum:
		r.own(scope.Types, node.Name)
		r.constructors(node.Constructors)
	case *syntax.Synonym:
		r.typeDeclaration(node.Name, node.Parameters)
	case *syntax.Class:
		r.typeDeclaration(node.Name, node.Parameters)
		r.members(node.Members, r.module.Own(scope.Types, node.Name.Text), true)
	case *syntax.Instance:
		if class := scope.InstanceClass(node); class != nil {
			r.members(node.Members, r.module.Lookup(scope.Types, class), false)
		}
	case *syntax.Sort:
		r.own(scope.Types, node.Name)
		r.typeNames(node.Supers...)
	case *syntax.RuleSet:
		r.own(scope.Types, node.Name)
	case *syntax.Overload:
		r.own(scope.Values, node.Name)
	case *syntax.BadDecl:
		r.own(scope.Types, node.Types...)
		r.own(scope.Values, node.Values...)
	default:
		r.own(scope.Values, binders(node)...)
	}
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

func (r *namer) note(namespace scope.Namespace, name *syntax.Name, entity *scope.Entity) {
	o := occurrence{entity: realEntity(entity)}
	if namespace == scope.Types {
		o.role = typeRole
	}
	r.known[name] = o
}

func (r *namer) own(namespace scope.Namespace, names ...*syntax.Name) {
	for _, name := range names {
		r.note(namespace, name, r.module.Own(namespace, name.Text))
		r.declaring[name] = true
	}
}

func (r *namer) typeNames(names ...*syntax.Name) {
	for _, name := range names {
		if name.IsConstructor() {
			r.note(scope.Types, name, r.module.Lookup(scope.Types, name))
			continue
		}
		if r.variables == nil {
			r.variables = map[string]*syntax.Name{}
		}
		if r.variables[name.Text] == nil {
			r.variables[name.Text] = name
		}
		r.known[name] = occurrence{role: typeVariableRole, binder: r.variables[name.Text]}
	}
}

func (r *namer) label(name *syntax.Name) { r.known[name] = occurrence{role: labelRole} }

func (r *namer) moduleNames(names ...*syntax.Name) {
	for _, name := range names {
		r.known[name] = occurrence{role: moduleRole}
	}
}

func (r *namer) typeDeclaration(name *syntax.Name, parameters []*syntax.Name) {
	r.own(scope.Types, name)
	r.parameters = parameters
	r.typeNames(parameters...)
}

func (r *namer) constructors(constructors []*syntax.Constructor) {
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
func (r *namer) members(block *syntax.Block, class *scope.Entity, declares bool) {
	if block == nil {
		return
	}
	for _, decl := range block.Decls {
		names := binders(decl)
		if broken, ok := decl.(*syntax.BadDecl); ok {
			names = broken.Values
		}
		for _, name := range names {
			r.note(scope.Values, name, memberOf(class, name))
			r.declaring[name] = declares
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

func (r *namer) imported(node *syntax.Import) {
	r.moduleNames(node.Module, node.Alias)
	for _, imported := range r.module.Imports {
		if imported.Decl == r.decl {
			r.items(node.Items, func(namespace scope.Namespace, name *syntax.Name) *scope.Entity {
				return imported.Exports.Lookup(namespace, name.Text)
			})
		}
	}
}

func (r *namer) items(list *syntax.ItemList, lookup func(scope.Namespace, *syntax.Name) *scope.Entity) {
	if list == nil {
		return
	}
	for _, item := range list.Items {
		switch {
		case item.Module:
			r.moduleNames(item.Name)
		case item.Name.IsConstructor() && (lookup(scope.Types, item.Name) != nil || lookup(scope.Values, item.Name) == nil):
			parent := lookup(scope.Types, item.Name)
			r.note(scope.Types, item.Name, parent)
			for _, member := range item.Members {
				r.note(scope.Values, member, memberOf(parent, member))
			}
		default: // `hiding` may name a constructor alone
			r.note(scope.Values, item.Name, lookup(scope.Values, item.Name))
		}
	}
}
