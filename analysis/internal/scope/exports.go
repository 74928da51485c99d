package scope

import (
	"cmp"
	"iter"
	"slices"

	"sorrel/analysis/internal/persist"
	"sorrel/analysis/internal/report"
	"sorrel/syntax"
)

// Exports is what a module offers to those that import it. It is immutable.
type Exports struct {
	names table
	open  bool // it may have any other name too
}

// UnknownExports stands for a module that could not be loaded.
var UnknownExports = &Exports{open: true}

// NewExports returns those of a module that offers just some entities.
func NewExports(entities []*Entity) *Exports {
	exports, edit := &Exports{}, new(persist.Edit)
	for _, entity := range entities {
		exports.names[entity.Kind.Namespace()].Set(edit, entity.Name.Text, entity)
	}
	return exports
}

// IsOpen reports whether the module may export any name at all.
func (e *Exports) IsOpen() bool { return e.open }

// Lookup returns an exported entity, Hidden, or nil.
func (e *Exports) Lookup(namespace Namespace, text string) *Entity {
	entity := e.names[namespace].Get(text)
	if entity == nil && e.open {
		return Hidden
	}
	return entity
}

// Entities returns the exported entities, by namespace and then by name.
func (e *Exports) Entities() []*Entity {
	return sortEntities(ImplicitImport("", e).Entities())
}

// differences yields the names whose entities an importer could tell apart, some of them twice.
func (e *Exports) differences(other *Exports) iter.Seq[OwnKey] {
	return func(yield func(OwnKey) bool) {
		for namespace, names := range e.names {
			for text := range persist.Unshared(names, other.names[namespace]) {
				if !names.Get(text).Equal(other.names[namespace].Get(text)) && !yield(OwnKey{Namespace(namespace), text}) {
					return
				}
			}
		}
	}
}

// Equal reports whether no importer could tell the two apart. For two versions with no export list, it looks only at what changed.
func (e *Exports) Equal(other *Exports) bool {
	for range e.differences(other) {
		return false
	}
	return e.open == other.open
}

func sortEntities(entities []*Entity) []*Entity {
	slices.SortFunc(entities, func(a, b *Entity) int {
		return cmp.Or(cmp.Compare(a.Kind.Namespace(), b.Kind.Namespace()),
			cmp.Compare(a.Name.Text, b.Name.Text), cmp.Compare(a.Name.Module, b.Name.Module))
	})
	return entities
}

// ExportList returns the items in the module's header, or nil if it exports all that it declares.
func (m *Module) ExportList() *syntax.ItemList {
	if m.Header == nil {
		return nil
	}
	return m.Header.Node.(*syntax.Header).Exports
}

// Export works out the exports. An export list is read again only if stale says that what it names may have changed.
func (m *Module) Export(stale bool) {
	list := m.ExportList()
	if list != nil && !stale {
		return
	}
	e := &exporter{Module: m, exports: &Exports{}}
	if list == nil {
		e.exports.names, e.exports.open = m.own, m.losesNames()
	} else {
		e.exportList(list)
	}
	e.checkMain()
	m.Exports, m.exportProblems = e.exports, e.problems
}

func (e *exporter) exportList(list *syntax.ItemList) {
	for _, item := range list.Items {
		if item.Module {
			e.exportModule(item)
		} else {
			e.exportItem(item)
		}
	}
}

// checkMain holds a module to having `main` only if its header calls it `Main`.
func (e *exporter) checkMain() {
	if e.Header == nil || e.Name != "Main" {
		return
	}
	header := e.Header.Node.(*syntax.Header)
	switch {
	case e.exports.Lookup(Values, "main") != nil:
	case e.Lookup(Values, &syntax.Name{Text: "main"}) == nil:
		e.report(report.MainUndefined.At(e.Header.Source.At(header.Name)))
	case header.Exports != nil:
		e.report(report.MainUnexported.At(e.Header.Source.At(header.Exports)))
	}
}

type exporter struct {
	*Module
	exports  *Exports
	problems []report.Problem
}

func (e *exporter) report(problem report.Problem) { e.problems = append(e.problems, problem) }

func (e *exporter) exportModule(item *syntax.Item) {
	known := item.Name.Text == e.Name
	if known {
		e.exports.open = e.exports.open || e.FirstSplice() != nil
		e.add(item, e.Entities()...)
	}
	for _, imported := range e.Imports {
		if imported.Qualifier != item.Name.Text {
			continue
		}
		if known = true; !imported.Qualified {
			e.exports.open = e.exports.open || imported.Exports.open
			e.add(item, sortEntities(imported.Entities())...)
		}
	}
	if !known && !e.losesNames() {
		e.report(report.UnknownExport.At(e.Header.Source.At(item.Name), item.Name.Text))
	}
}

func (e *exporter) exportItem(item *syntax.Item) {
	namespace := namespaceOf(item)
	entity := e.Lookup(namespace, item.Name)
	if problem := Unresolved(e.Header.Source, namespace, item.Name, entity); problem != nil {
		e.report(*problem)
		entity = Hidden
	}
	if entity == Hidden {
		e.exports.names[namespace].Set(e.edit, item.Name.Text, Hidden)
		e.exports.open = e.exports.open || item.AllMembers || len(item.Members) > 0
		return
	}
	e.add(item, entity)
	members := slices.DeleteFunc(slices.Clone(membersAmong(entity, e.values)), func(member *Entity) bool { return !e.Reaches(member) })
	if item.AllMembers {
		e.add(item, members...)
	}
	named := byText(members)
	for _, name := range item.Members {
		if member := named[name.Text]; member != nil {
			e.add(item, member)
		} else if !e.bundle(item, entity, name) {
			e.report(report.NotMember.At(e.Header.Source.At(name), item.Name.Text, name.Text))
		}
	}
}

func byText(entities []*Entity) map[string]*Entity {
	named := make(map[string]*Entity, len(entities))
	for _, entity := range entities {
		named[entity.Name.Text] = entity
	}
	return named
}

func (e *exporter) add(item *syntax.Item, entities ...*Entity) {
	for _, entity := range entities {
		names := &e.exports.names[entity.Kind.Namespace()]
		earlier := names.Get(entity.Name.Text)
		if e.Primitives && !item.Module {
			entity = e.offered(entity)
		}
		if earlier == nil || earlier == Hidden {
			names.Set(e.edit, entity.Name.Text, entity)
		} else if winner := prevailing(earlier, entity); winner != Clashing {
			names.Set(e.edit, entity.Name.Text, winner)
		} else {
			e.report(report.ExportConflict.At(e.Header.Source.At(item), entity.Name.Text, earlier.Name.Module, entity.Name.Module))
		}
	}
}

// Unresolved returns the problem with a name if looking it up gave nil or Clashing.
func Unresolved(source *Source, namespace Namespace, name *syntax.Name, found *Entity) *report.Problem {
	switch found {
	case nil:
		return &report.Problem{At: source.At(name), Detail: report.Unbound{Name: name, IsType: namespace == Types}}
	case Clashing:
		return &report.Problem{At: source.At(name), Detail: report.NameClash{Name: name, IsType: namespace == Types}}
	}
	return nil
}
