package scope

import (
	"slices"
	"strings"

	"sorrel/analysis/internal/persist"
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

// uses yields the top-level names that a source needs: those that it mentions or exports, and the methods that its instances define.
func (s *Source) uses(yield func(MentionKey) bool) {
	if s.implicit != nil {
		for _, label := range s.implicit.labels {
			if !yield(MentionKey{Values, anyQualifier, label}) {
				return
			}
		}
	}
	for _, decl := range s.Decls {
		for _, mention := range decl.Mentions {
			if !yield(mention.Key()) {
				return
			}
		}
		for _, mention := range implicitMentions(decl) {
			if !yield(mention) {
				return
			}
		}
	}
}

func implicitMentions(decl *Decl) (keys []MentionKey) {
	switch node := decl.Node.(type) {
	case *syntax.Instance:
		for name := range decl.Members().variables {
			keys = append(keys, MentionKey{Values, anyQualifier, name.Text})
		}
	case *syntax.Header:
		if node.Exports != nil {
			for _, item := range node.Exports.Items {
				if !item.Module {
					keys = append(keys, Mention{namespaceOf(item), item.Name}.Key())
				}
			}
		}
	}
	return keys
}

func (m *Module) countUses() (counts persist.Map[MentionKey, int]) {
	adjustUses(&counts, nil, m.Sources())
	return counts
}

func (m *Module) recountUses(removed, added []*Source) {
	if m.uses != nil && len(removed)+len(added) > 0 {
		counts := m.uses()
		adjustUses(&counts, removed, added)
		m.uses = func() persist.Map[MentionKey, int] { return counts }
	}
}

func adjustUses(counts *persist.Map[MentionKey, int], removed, added []*Source) {
	changes, edit := map[MentionKey]int{}, new(persist.Edit)
	for step, sources := range map[int][]*Source{-1: removed, +1: added} {
		for _, source := range sources {
			for key := range source.uses {
				changes[key] += step
			}
		}
	}
	for key, change := range changes {
		switch count := counts.Get(key) + change; {
		case count == 0:
			counts.Delete(edit, key)
		case change != 0:
			counts.Set(edit, MentionKey{key.Namespace, strings.Clone(key.Qualifier), strings.Clone(key.Text)}, count)
		}
	}
}

// Uses reports whether the module mentions or exports a name.
func (m *Module) Uses(key MentionKey) bool { return m.uses().Has(key) }

// UnusedImports warns of the imports, and the items in their lists, that neither the module nor some other mentions need.
// An import for which hasEffects holds may be there for something other than names.
func (m *Module) UnusedImports(hasEffects func(*Import) bool, others ...Mention) (problems []report.Problem) {
	mentioned := map[MentionKey]bool{}
	for _, mention := range others {
		mentioned[mention.Key()] = true
	}
	uses := func(key MentionKey) bool { return m.Uses(key) || mentioned[key] }
	for _, imported := range m.Imports {
		if imported.Decl == nil || !imported.mayBeUnused() {
			continue
		}
		if used := imported.used(uses, m.reexports(imported)); len(used) > 0 || !hasEffects(imported) {
			problems = append(problems, imported.unused(used)...)
		}
	}
	return problems
}

func (m *Module) reexports(imported *Import) bool {
	list := m.ExportList()
	return list != nil && slices.ContainsFunc(list.Items, func(item *syntax.Item) bool { return item.Module && item.Name.Text == imported.Qualifier })
}

// mayBeUnused is false for the imports that do more than bring known names into scope.
func (i *Import) mayBeUnused() bool {
	items := i.Decl.Node.(*syntax.Import).Items
	forInstances := items != nil && !i.hiding && len(items.Items) == 0
	return !forInstances && !i.Exports.open && len(i.problems) == 0 && i.Module != Prelude
}

// used returns the names that are used through the import, with their parents. If it has no list, one is enough.
func (i *Import) used(uses func(MentionKey) bool, all bool) map[OwnKey]bool {
	used := map[OwnKey]bool{}
	for key, entity := range i.names {
		as := func(qualifier string) bool { return uses(MentionKey{key.Namespace, qualifier, key.Text}) }
		if !all && !as(i.Qualifier) && (i.Qualified || !as("")) && (entity.Kind != Method && entity.Kind != Field && entity.Shape == nil || !as(anyQualifier)) {
			continue
		}
		used[key] = true
		if entity.Parent != nil {
			used[entity.Parent.Key()] = true
		} else if entity.Meaning != nil && entity.Meaning.Data != nil { // it is of a data instance, or a type itself
			used[OwnKey{Types, entity.Meaning.Data.Con.Name.Text}] = true
		}
		if i.listed[Values] == nil || i.hiding {
			break
		}
	}
	return used
}

func (i *Import) unused(used map[OwnKey]bool) []report.Problem {
	if len(used) == 0 {
		return []report.Problem{report.UnusedImport.At(i.Decl.At(), i.Module)}
	}
	items := i.Decl.Node.(*syntax.Import).Items
	if items == nil || i.hiding {
		return nil
	}
	var problems []report.Problem
	for _, item := range items.Items {
		if !used[OwnKey{namespaceOf(item), item.Name.Text}] {
			problems = append(problems, report.UnusedImportItem.At(i.Decl.Source.At(item), item.Name.Text))
		}
	}
	return problems
}
