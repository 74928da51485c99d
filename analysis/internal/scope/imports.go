package scope

import (
	"sorrel/analysis/internal/report"
	"sorrel/syntax"
)

// Prelude is imported by every module that does not say otherwise.
const Prelude = "Prelude"

// An Import is the names that one import declaration brings into scope.
type Import struct {
	Decl      *Decl  // nil for the implicit import of the Prelude
	Module    string // its name
	Qualifier string
	Qualified bool
	Exports   *Exports

	listed   table // what its list names, if it has one
	hiding   bool
	open     bool // its list has `T(..)` for a type whose members are not known
	problems []report.Problem
}

// ImplicitImport returns the import of everything in a module.
func ImplicitImport(module string, exports *Exports) *Import {
	return &Import{Module: module, Qualifier: module, Exports: exports}
}

// NewImport resolves an import declaration against what its module exports.
func NewImport(decl *Decl, exports *Exports) *Import {
	node := decl.Node.(*syntax.Import)
	i := ImplicitImport(node.Module.Text, exports)
	i.Decl, i.Qualified, i.hiding = decl, node.Qualified, node.Hiding
	if node.Alias != nil {
		i.Qualifier = node.Alias.Text
	}
	if node.Items != nil {
		i.listed = newTable(len(node.Items.Items))
		for _, item := range node.Items.Items {
			i.list(item)
		}
	}
	return i
}

func (i *Import) list(item *syntax.Item) {
	namespace, text := namespaceOf(item), item.Name.Text
	entity := i.Exports.Lookup(namespace, text)
	if i.hiding && namespace == Types && !item.AllMembers && len(item.Members) == 0 {
		i.listed[Values][text] = Hidden // `hiding (C)` also hides a constructor
	}
	if entity == nil {
		i.reportMissing(item)
		// Its uses are not errors as well.
		entity = Hidden
		i.listed[Values][text] = Hidden
	}
	i.listed[namespace][text] = entity
	i.open = i.open || entity == Hidden && item.AllMembers
	if item.AllMembers {
		for _, member := range entity.Members {
			if i.Exports.names[Values][member.Name.Text] == member {
				i.listed.add(member)
			}
		}
	}
	members := byText(entity.Members)
	for _, name := range item.Members {
		member := i.Exports.Lookup(Values, name.Text)
		if member == nil || member != Hidden && members[name.Text] != member {
			if entity != Hidden && !i.hiding {
				i.problems = append(i.problems, report.NotMember.At(i.Decl.Source.At(name), text, name.Text))
			}
			member = Hidden
		}
		i.listed[Values][name.Text] = member
	}
}

// reportMissing follows GHC, in which hiding what a module does not export is no error.
func (i *Import) reportMissing(item *syntax.Item) {
	at, text := i.Decl.Source.At(item.Name), item.Name.Text
	switch constructor := i.Exports.names[Values][text]; {
	case i.hiding:
	case constructor != nil && constructor.Parent != nil:
		i.problems = append(i.problems, report.ImportedAlone.At(at, text, constructor.Parent.Name.Text))
	default:
		i.problems = append(i.problems, report.NotExported.At(at, i.Module, text))
	}
}

func namespaceOf(item *syntax.Item) Namespace {
	if item.Name.IsConstructor() {
		return Types
	}
	return Values
}

// lookup returns the entity that the import gives a name, Hidden, or nil.
func (i *Import) lookup(namespace Namespace, name *syntax.Name) *Entity {
	if name.Qualifier != i.Qualifier && (name.Qualifier != "" || i.Qualified) {
		return nil
	}
	return i.provides(namespace, name.Text)
}

func (i *Import) provides(namespace Namespace, text string) *Entity {
	listed := i.listed[namespace][text]
	switch {
	case i.listed[Values] == nil, i.hiding && listed == nil:
		return i.Exports.Lookup(namespace, text)
	case i.hiding:
		return nil
	case listed == nil && i.open && namespace == Values:
		return Hidden
	}
	return listed
}

// Provides reports whether the import brings an entity into scope, qualified or not.
func (i *Import) Provides(entity *Entity) bool {
	return i.provides(entity.Kind.Namespace(), entity.Name.Text) == entity
}

// Entities returns the known entities that the import brings into scope, in no fixed order.
func (i *Import) Entities() []*Entity {
	var entities []*Entity
	for namespace, names := range i.Exports.names {
		for text, entity := range names {
			if entity = i.Exports.renewed.current(entity); entity != Hidden && i.provides(Namespace(namespace), text) == entity {
				entities = append(entities, entity)
			}
		}
	}
	return entities
}

// losesInstances reports whether this is `import M ()` of an unknown module, which can only be for its instances.
func (i *Import) losesInstances() bool {
	return i.Exports.open && !i.hiding && i.listed[Values] != nil && len(i.listed[Values])+len(i.listed[Types]) == 0
}
