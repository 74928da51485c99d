package scope

import (
	"maps"
	"slices"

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

	listed   [2]map[string]*Entity // what its list names, if it has one
	hiding   bool
	open     bool // its list has `T(..)` for a type whose members are not known
	problems []report.Problem
}

// ImplicitImport returns the import of everything in a module.
func ImplicitImport(module string, exports *Exports) *Import {
	return &Import{Module: module, Qualifier: module, Exports: exports}
}

// newImport resolves an import declaration against what its module exports.
func newImport(decl *Decl, exports *Exports) *Import {
	node := decl.Node.(*syntax.Import)
	i := ImplicitImport(node.Module.Text, exports)
	i.Decl, i.Qualified, i.hiding = decl, node.Qualified, node.Hiding
	if node.Alias != nil {
		i.Qualifier = node.Alias.Text
	}
	if node.Items != nil {
		i.listed = [2]map[string]*Entity{{}, {}}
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
	all := membersAmong(entity, i.Exports.values)
	if item.AllMembers {
		for _, member := range all {
			if key := member.Key(); i.Exports.names[key.Namespace].Get(key.Text).Is(member) {
				i.listed[key.Namespace][key.Text] = i.Exports.names[key.Namespace].Get(key.Text)
			}
		}
	}
	members := byText(all)
	for _, name := range item.Members {
		namespace := Values
		if member := members[name.Text]; member != nil {
			namespace = member.Kind.Namespace()
		}
		member := i.Exports.Lookup(namespace, name.Text)
		if member == nil || member != Hidden && !member.Is(members[name.Text]) {
			if entity != Hidden && !i.hiding {
				i.problems = append(i.problems, report.NotMember.At(i.Decl.Source.At(name), text, name.Text))
			}
			member = Hidden
		}
		i.listed[namespace][name.Text] = member
	}
}

// reportMissing follows GHC, in which hiding what a module does not export is no error.
func (i *Import) reportMissing(item *syntax.Item) {
	at, text := i.Decl.Source.At(item.Name), item.Name.Text
	switch constructor := i.Exports.names[Values].Get(text); {
	case i.hiding:
	case constructor != nil && constructor.Parent != nil:
		i.problems = append(i.problems, report.ImportedAlone.At(at, text, constructor.Parent.Name.Text))
	case constructor != nil && constructor.Kind == PatternSynonym:
		i.problems = append(i.problems, report.ImportedAsType.At(at, text))
	default:
		i.problems = append(i.problems, report.NotExported.At(at, i.Module, text))
	}
}

func namespaceOf(item *syntax.Item) Namespace {
	if item.Name.IsConstructor() && !item.Pattern || item.Type || item.AllMembers || item.Members != nil {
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
	return entity.Is(i.provides(entity.Kind.Namespace(), entity.Name.Text))
}

// names yields all that the import is known to bring into scope, in no fixed order. An entity may be Hidden.
func (i *Import) names(yield func(OwnKey, *Entity) bool) {
	for namespace, exported := range i.Exports.names {
		offered := exported.All()
		if i.listed[Values] != nil && !i.hiding {
			offered = maps.All(i.listed[namespace])
		}
		for text, entity := range offered {
			if (!i.hiding || i.listed[namespace][text] == nil) && !yield(OwnKey{Namespace(namespace), text}, entity) {
				return
			}
		}
	}
}

// Entities returns the known entities that the import brings into scope, in no fixed order.
func (i *Import) Entities() (entities []*Entity) {
	for _, entity := range i.names {
		if entity != Hidden {
			entities = append(entities, entity)
		}
	}
	return entities
}

// Resolved returns the import that a declaration makes of some exports, which is the module's own if
// it has that already. With no declaration, it is the implicit one of the Prelude.
func (m *Module) Resolved(decl *Decl, exports *Exports) *Import {
	if i := slices.IndexFunc(m.Imports, func(i *Import) bool { return i.Decl == decl && i.Exports == exports }); i >= 0 {
		return m.Imports[i]
	}
	if decl == nil {
		return ImplicitImport(Prelude, exports)
	}
	return newImport(decl, exports)
}

// HidesNamesUnlike reports whether a name that was not in scope in another version may be hidden in this one, or the reverse.
func (m *Module) HidesNamesUnlike(other *Module) bool {
	return m.losesNames() != other.losesNames() || !slices.Equal(m.Imports, other.Imports)
}

// SetImports takes in other imports. It returns every name whose meaning that may
// change, except those that are only hidden by an unknown module, before or after.
func (m *Module) SetImports(imports []*Import) (changed []MentionKey) {
	before := m.Imports
	m.Imports = imports
	if before == nil && m.uses == nil { // this is the first version
		return nil
	}
	note := func(i *Import, key OwnKey, entity *Entity) {
		changed = append(changed, MentionKey{key.Namespace, i.Qualifier, key.Text}, MentionKey{key.Namespace, "", key.Text})
		if entity != nil {
			changed = append(changed, MentionKey{key.Namespace, anyQualifier + entity.Name.Module, key.Text})
		}
	}
	for _, versions := range [][2][]*Import{{before, imports}, {imports, before}} {
		for _, i := range versions[0] {
			twin := slices.IndexFunc(versions[1], func(other *Import) bool { return other.Decl == i.Decl })
			if twin >= 0 && i.listed[Values] == nil {
				for key := range i.Exports.differences(versions[1][twin].Exports) {
					note(i, key, i.provides(key.Namespace, key.Text))
				}
			} else if twin < 0 || versions[1][twin] != i {
				for key, entity := range i.names {
					note(i, key, entity)
				}
			}
		}
	}
	return changed
}

// losesInstances reports whether this is `import M ()` of an unknown module, which can only be for its instances.
func (i *Import) losesInstances() bool {
	return i.Exports.open && !i.hiding && i.listed[Values] != nil && len(i.listed[Values])+len(i.listed[Types]) == 0
}
