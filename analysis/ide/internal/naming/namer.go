package naming

// This file tells the sorts of name apart by where they stand in a declaration.

import (
	"cmp"

	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// A namer knows the names that are not ordinary uses of a value.
type namer struct {
	module     *scope.Module
	env        scope.Environment
	decl       *scope.Decl
	known      map[*syntax.Name]Occurrence
	declaring  map[*syntax.Name]bool
	shorthands map[*syntax.Name]*Shorthand // by their labels and variables
}

func newNamer(d *document.Document, decl *scope.Decl) *namer {
	n := &namer{
		module: d.Module.Scope, env: d.Module.Environment(), decl: decl,
		known: map[*syntax.Name]Occurrence{}, declaring: map[*syntax.Name]bool{},
	}
	binders, shared := bindTypeVariables(d, decl)
	for name, binder := range binders {
		n.known[name] = Occurrence{Role: TypeVariableRole, Binder: binder, CrossesDecls: shared[name.Text] == binder}
	}
	n.declared()
	return n
}

func (n *namer) resolve(name *syntax.Name) Occurrence {
	o, ok := n.known[name]
	if !ok {
		if o.Local = n.decl.Source.LocalIn(n.env, name); o.Local != nil {
			o.Binder = cmp.Or(o.Local.Equals, o.Local).Binder
		} else {
			o.Entity = document.RealEntity(n.module.Lookup(scope.Values, name))
		}
	}
	o.Name, o.Declares, o.Shorthand = name, n.declaring[name] || o.Binder == name, n.shorthands[name]
	return o
}

// enter notes what a node says of the names right below it.
func (n *namer) enter(node syntax.Node) {
	switch node := node.(type) {
	case *syntax.InfixType:
		n.typeNames(node.Operators...)
	case *syntax.Family:
		n.own(scope.Types, node.Name)
	case *syntax.DataInstance:
		n.constructors(node.Data.Constructors)
	case *syntax.KindSignature:
		n.typeNames(node.Name)
		n.declaring[node.Name] = true
	case *syntax.RoleAnnotation:
		n.typeNames(node.Name)
	case *syntax.NamedType:
		n.typeNames(node.Name)
	case *syntax.Lacks:
		n.label(node.Label)
	case *syntax.Selector:
		n.label(node.Label)
	case *syntax.Record:
		n.record(node)
	case *syntax.RecordPattern:
		n.recordPattern(node)
	case *syntax.Row:
		for _, field := range node.Fields {
			n.label(field.Label)
		}
	case *syntax.RowPattern:
		for _, field := range node.Fields {
			n.label(field.Label)
		}
	case *syntax.RowType:
		for _, field := range node.Fields {
			n.label(field.Name)
		}
	case *syntax.Sequent:
		if node.Label != nil {
			n.typeNames(node.Label)
		}
	case *syntax.Law:
		n.known[node.Name], n.declaring[node.Name] = Occurrence{Role: LawRole}, true
	case *syntax.Clause, *syntax.Signature:
		for _, name := range document.Binders(node.(syntax.Decl)) {
			n.declaring[name] = n.declaring[name] || n.decl.Source.Local(name) != nil
		}
	}
}

// declared notes the names that the declaration itself introduces or lists.
func (n *namer) declared() {
	switch node := n.decl.Node.(type) {
	case *syntax.Header:
		n.moduleNames(node.Name)
		n.declaring[node.Name] = true
		n.items(node.Exports, n.module.Lookup)
	case *syntax.Import:
		n.imported(node)
	case *syntax.Data:
		n.own(scope.Types, node.Name)
		n.typeNames(node.Deriving...)
		n.constructors(node.Constructors)
	case *syntax.Phylum:
		n.own(scope.Types, node.Name)
		n.constructors(node.Constructors)
	case *syntax.Synonym:
		n.own(scope.Types, node.Name)
	case *syntax.Class:
		n.own(scope.Types, node.Name)
		n.members(node.Members, n.module.Own(scope.Types, node.Name.Text), true)
	case *syntax.Instance:
		if class := scope.InstanceClass(node); class != nil {
			n.members(node.Members, n.module.Lookup(scope.Types, class), false)
		}
	case *syntax.Sort:
		n.own(scope.Types, node.Name)
		n.typeNames(node.Supers...)
	case *syntax.RuleSet:
		n.own(scope.Types, node.Name)
	case *syntax.PatternSynonym:
		n.synonym(node)
	case *syntax.PatternBinding:
		n.own(scope.Values, n.decl.Source.VariablesOf(node.Pattern)...)
	case *syntax.Overload:
		n.own(scope.Values, node.Name)
	case *syntax.BadDecl:
		n.own(scope.Types, node.Types...)
		n.own(scope.Values, node.Values...)
	case *syntax.Fixity:
		for _, name := range node.Names {
			if n.module.Own(scope.Values, name.Text) == nil && n.module.Own(scope.Types, name.Text) != nil {
				n.typeNames(name)
			}
		}
	default:
		n.own(scope.Values, document.Binders(node)...)
	}
}

func (n *namer) note(namespace scope.Namespace, name *syntax.Name, entity *scope.Entity) {
	o := Occurrence{Entity: document.RealEntity(entity)}
	if namespace == scope.Types {
		o.Role = TypeRole
	}
	n.known[name] = o
}

func (n *namer) own(namespace scope.Namespace, names ...*syntax.Name) {
	for _, name := range names {
		n.note(namespace, name, n.module.Own(namespace, name.Text))
		n.declaring[name] = true
	}
}

func (n *namer) typeNames(names ...*syntax.Name) {
	for _, name := range names {
		if name.IsTypeConstructor() {
			n.note(scope.Types, name, n.module.Lookup(scope.Types, name))
		}
	}
}

func (n *namer) label(name *syntax.Name) { n.known[name] = Occurrence{Role: LabelRole} }

func (n *namer) moduleNames(names ...*syntax.Name) {
	for _, name := range names {
		n.known[name] = Occurrence{Role: ModuleRole}
	}
}

func (n *namer) constructors(constructors []*syntax.Constructor) {
	for _, constructor := range constructors {
		n.own(scope.Values, constructor.Name)
		for _, field := range constructor.Fields {
			if field.Label != nil {
				n.own(scope.Values, field.Label)
			}
		}
	}
}

// members resolves methods through their class, since they may be in scope only under other names.
func (n *namer) members(block *syntax.Block, class *scope.Entity, declares bool) {
	if block == nil {
		return
	}
	for _, decl := range block.Decls {
		names := document.Binders(decl)
		if broken, ok := decl.(*syntax.BadDecl); ok {
			names = broken.Values
		}
		if signature, ok := decl.(*syntax.DefaultSignature); ok {
			names = signature.Names
		}
		for _, name := range names {
			n.note(scope.Values, name, document.MemberOf(class, name))
			n.declaring[name] = declares
		}
	}
}

func (n *namer) imported(node *syntax.Import) {
	n.moduleNames(node.Module, node.Alias)
	for _, imported := range n.module.Imports {
		if imported.Decl == n.decl {
			n.items(node.Items, func(namespace scope.Namespace, name *syntax.Name) *scope.Entity {
				return imported.Exports.Lookup(namespace, name.Text)
			})
		}
	}
}

func (n *namer) items(list *syntax.ItemList, lookup func(scope.Namespace, *syntax.Name) *scope.Entity) {
	if list == nil {
		return
	}
	for _, item := range list.Items {
		switch {
		case item.Module:
			n.moduleNames(item.Name)
		case (item.Name.IsConstructor() && !item.Pattern || item.Type) && (lookup(scope.Types, item.Name) != nil || lookup(scope.Values, item.Name) == nil):
			parent := lookup(scope.Types, item.Name)
			n.note(scope.Types, item.Name, parent)
			for _, member := range item.Members {
				n.note(scope.Values, member, cmp.Or(document.MemberOf(parent, member), bundled(lookup(scope.Values, member))))
			}
		default: // `hiding` may name a constructor alone
			n.note(scope.Values, item.Name, lookup(scope.Values, item.Name))
		}
	}
}

// bundled returns an entity, which may be nil, if an export list may give it to a type that does not declare it.
func bundled(entity *scope.Entity) *scope.Entity {
	if entity == nil || entity.Shape == nil {
		return nil
	}
	return entity
}
