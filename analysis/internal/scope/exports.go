package scope

import (
	"cmp"
	"slices"

	"sorrel/analysis/internal/report"
	"sorrel/syntax"
)

// Exports is what a module offers to those that import it.
type Exports struct {
	names   table
	renewed renewals
	open    bool // it may have any other name too
}

// UnknownExports stands for a module that could not be loaded.
var UnknownExports = &Exports{open: true}

// Lookup returns an exported entity, Hidden, or nil.
func (e *Exports) Lookup(namespace Namespace, text string) *Entity {
	entity := e.names[namespace][text]
	if entity == nil && e.open {
		return Hidden
	}
	return e.renewed.current(entity)
}

// Entities returns the exported entities, by namespace and then by name.
func (e *Exports) Entities() []*Entity {
	return sortEntities(ImplicitImport("", e).Entities())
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

func (m *Module) export() *Exports {
	list := m.ExportList()
	if list == nil {
		return &Exports{names: m.own, open: m.losesNames}
	}
	e := exporter{m, &Exports{names: newTable(len(list.Items))}}
	for _, item := range list.Items {
		if item.Module {
			e.exportModule(item)
		} else {
			e.exportItem(item)
		}
	}
	return e.exports
}

// checkMain holds a module to having `main` only if its header calls it `Main`.
func (m *Module) checkMain() {
	if m.Header == nil || m.Name != "Main" {
		return
	}
	header := m.Header.Node.(*syntax.Header)
	switch {
	case m.Exports.Lookup(Values, "main") != nil:
	case m.Lookup(Values, &syntax.Name{Text: "main"}) == nil:
		m.report(report.MainUndefined.At(m.Header.Source.At(header.Name)))
	case header.Exports != nil:
		m.report(report.MainUnexported.At(m.Header.Source.At(header.Exports)))
	}
}

type exporter struct {
	*Module
	exports *Exports
}

func (e exporter) exportModule(item *syntax.Item) {
	known := item.Name.Text == e.Name
	if known {
		e.add(item, e.entities...)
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
	if !known && !e.losesNames {
		e.report(report.UnknownExport.At(e.Header.Source.At(item.Name), item.Name.Text))
	}
}

func (e exporter) exportItem(item *syntax.Item) {
	namespace := namespaceOf(item)
	entity := e.Lookup(namespace, item.Name)
	if problem := Unresolved(e.Header.Source, namespace, item.Name, entity); problem != nil {
		e.report(*problem)
		entity = Hidden
	}
	if entity == Hidden {
		e.exports.names[namespace][item.Name.Text] = Hidden
		e.exports.open = e.exports.open || item.AllMembers || len(item.Members) > 0
		return
	}
	e.add(item, entity)
	members := slices.DeleteFunc(slices.Clone(entity.Members), func(member *Entity) bool { return !e.Reaches(member) })
	if item.AllMembers {
		e.add(item, members...)
	}
	named := byText(members)
	for _, name := range item.Members {
		if member := named[name.Text]; member != nil {
			e.add(item, member)
		} else {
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

func (e exporter) add(item *syntax.Item, entities ...*Entity) {
	for _, entity := range entities {
		earlier := e.exports.names[entity.Kind.Namespace()][entity.Name.Text]
		if earlier == nil || earlier == Hidden {
			e.exports.names.add(entity)
		} else if earlier != entity {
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
