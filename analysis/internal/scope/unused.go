package scope

import (
	"slices"

	"sorrel/analysis/internal/report"
	"sorrel/syntax"
)

// PragmaMentions returns the top-level names in a file's pragmas that an import may have to provide.
func PragmaMentions(file *syntax.File) (mentions []Mention) {
	for pragma := range file.Pragmas() {
		bound := Firsts{}
		for _, part := range pragma.Parts() {
			switch part.Kind {
			case syntax.AsideRule:
				clear(bound)
			case syntax.AsideVariable:
				bound.Add(part.Name)
			case syntax.AsideType:
				mentions = append(mentions, Mention{Types, part.Name})
			case syntax.AsideValue, syntax.AsideSpecialized:
				if part.Block == nil {
					mentions = append(mentions, Mention{Values, part.Name})
				}
			case syntax.AsideCode:
				isBound := func(m Mention) bool { return bound[m.Name.String()] != nil }
				mentions = append(mentions, slices.DeleteFunc(Resolve(part.Piece).Decls[0].Mentions, isBound)...)
			case syntax.AsideUnread:
				for _, name := range part.Guesses {
					mentions = append(mentions, Mention{Values, name}, Mention{Types, name})
				}
			}
		}
	}
	return mentions
}

// UnusedImports warns of the imports, and the items in their lists, that neither the sources nor some other mentions need.
// An import for which hasEffects holds may be there for something other than names.
func (m *Module) UnusedImports(sources []*Source, hasEffects func(*Import) bool, others ...Mention) []report.Problem {
	suspects := m.suspects()
	if len(suspects) == 0 {
		return nil
	}
	u := usage{suspects, make([]map[*Entity]bool, len(suspects))}
	seen := map[MentionKey]bool{}
	for _, source := range sources {
		for _, decl := range source.Decls {
			for _, mention := range decl.Mentions {
				if !seen[mention.Key()] {
					seen[mention.Key()] = true
					u.mention(mention.Namespace, mention.Name)
				}
			}
		}
	}
	for _, mention := range others {
		u.mention(mention.Namespace, mention.Name)
	}
	for _, instance := range m.Instances {
		u.define(instance.Members())
	}
	if list := m.ExportList(); list != nil {
		u.export(list)
	}
	var problems []report.Problem
	for i, imported := range suspects {
		if len(u.used[i]) > 0 || !hasEffects(imported) {
			problems = append(problems, imported.unused(u.used[i])...)
		}
	}
	return problems
}

func (m *Module) suspects() []*Import {
	return slices.DeleteFunc(slices.Clone(m.Imports), func(i *Import) bool { return i.Decl == nil || !i.mayBeUnused() })
}

// UseImportsAlike reports whether two declarations use the same names from the imports that may be unused.
func (m *Module) UseImportsAlike(a, b *Decl) bool {
	lacking := func(decl, other *Decl) bool {
		mentioned := map[MentionKey]bool{}
		for _, mention := range other.Mentions {
			mentioned[mention.Key()] = true
		}
		return slices.ContainsFunc(decl.Mentions, func(mention Mention) bool {
			return !mentioned[mention.Key()] &&
				slices.ContainsFunc(m.Imports, func(i *Import) bool {
					return i.Decl != nil && i.lookup(mention.Namespace, mention.Name) != nil && i.mayBeUnused()
				})
		})
	}
	return !lacking(a, b) && !lacking(b, a)
}

// mayBeUnused is false for the imports that do more than bring known names into scope.
func (i *Import) mayBeUnused() bool {
	items := i.Decl.Node.(*syntax.Import).Items
	forInstances := items != nil && !i.hiding && len(items.Items) == 0
	return !forInstances && !i.Exports.open && len(i.problems) == 0 && i.Module != Prelude
}

type usage struct {
	imports []*Import
	used    []map[*Entity]bool // for each import, with the parents of used members
}

func (u usage) mark(i int, entity *Entity) {
	if entity == nil || u.used[i][entity] {
		return
	}
	if u.used[i] == nil {
		u.used[i] = map[*Entity]bool{}
	}
	u.used[i][entity], u.used[i][entity.Parent] = true, true
}

func (u usage) mention(namespace Namespace, name *syntax.Name) {
	for i, imported := range u.imports {
		u.mark(i, imported.lookup(namespace, name))
	}
}

// define marks the methods that an instance defines, since they must be in scope.
func (u usage) define(members *Block) {
	for _, binding := range members.Bindings {
		for _, name := range binding.Names {
			for i, imported := range u.imports {
				u.mark(i, imported.provides(Values, name.Text))
			}
		}
	}
}

func (u usage) export(list *syntax.ItemList) {
	for _, item := range list.Items {
		if !item.Module {
			u.mention(namespaceOf(item), item.Name)
			continue
		}
		for i, imported := range u.imports {
			if imported.Qualifier == item.Name.Text {
				for _, entity := range imported.Entities() {
					u.mark(i, entity)
				}
			}
		}
	}
}

func (i *Import) unused(used map[*Entity]bool) []report.Problem {
	if len(used) == 0 {
		return []report.Problem{report.UnusedImport.At(i.Decl.At(), i.Module)}
	}
	items := i.Decl.Node.(*syntax.Import).Items
	if items == nil || i.hiding {
		return nil
	}
	var problems []report.Problem
	for _, item := range items.Items {
		if !used[i.listed[namespaceOf(item)][item.Name.Text]] {
			problems = append(problems, report.UnusedImportItem.At(i.Decl.Source.At(item), item.Name.Text))
		}
	}
	return problems
}
