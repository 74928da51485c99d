package ide

// This file finds all the names that stand for one thing.

import (
	"context"
	"iter"
	"maps"
	"slices"
	"strings"

	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// A referent is what the name under a cursor stands for.
type referent struct {
	occurrence
	cursor cursor
	home   string // the path of the file that declares its entity; empty for built-in syntax
}

// referentAt returns false unless a name is at or just before an offset.
func (d *Document) referentAt(offset int) (referent, bool) {
	c, ok := d.cursorNear(offset)
	if !ok {
		return referent{}, false
	}
	o, ok := d.occurrenceAt(c)
	return referent{o, c, d.homeOf(o.entity)}, ok
}

func (d *Document) homeOf(entity *scope.Entity) string {
	if entity == nil || entity.Decl == nil {
		return ""
	}
	if home := d.module.Home(entity.Decl.Source.Piece); home != nil {
		return home.Path
	}
	return ""
}

// crossesFiles reports whether other files may have names for the referent.
func (r referent) crossesFiles() bool {
	return r.home != "" || r.role == labelRole || r.role == moduleRole && !r.isAlias()
}

// isAlias reports whether the referent is what follows `as` in an import.
func (r referent) isAlias() bool {
	node, ok := r.cursor.outward(1).(*syntax.Import)
	return ok && node.Alias == r.name
}

// word returns text that every name for the referent has in it. A built-in name such as `( , )` has many spellings.
func (r referent) word() string {
	if r.entity != nil && r.entity.Decl == nil {
		return ""
	}
	return r.name.Text
}

// A use is a name for a referent.
type use struct {
	occurrence
	decl *scope.Decl
	span syntax.Span // in the text: the name without its qualifier, or for an alias the qualifier
}

// usesOf returns the names in the document that stand for a referent, which may be that of another document.
func (d *Document) usesOf(r referent) (uses []use) {
	within := d.whole()
	if r.binder != nil || r.role == lawRole {
		within = point(r.cursor.offset)
	}
	// Two files may hold modules of one name, and a library module is checked twice: for its importers, and in full.
	same := map[*scope.Entity]bool{nil: r.entity == nil}
	for decl, offset := range d.decls(within) {
		if !strings.Contains(decl.Source.Piece.Text, r.word()) {
			continue
		}
		for _, o := range d.occurrences(decl) {
			if r.isAlias() && o.name.Qualifier == r.name.Text {
				uses = append(uses, use{occurrence{name: r.name, role: moduleRole}, decl, syntax.Span{End: len(r.name.Text)}.Shift(offset + o.name.Start)})
			}
			if imported, ok := decl.Node.(*syntax.Import); ok && o.role == moduleRole && r.isAlias() != (imported.Alias == o.name) {
				continue // an alias may be spelt like a module
			}
			if o.name.Text != r.name.Text || o.role != r.role || o.binder != r.binder {
				continue
			}
			if _, known := same[o.entity]; !known {
				same[o.entity] = r.entity != nil && o.entity.Name == r.entity.Name && d.homeOf(o.entity) == r.home
			}
			if same[o.entity] {
				uses = append(uses, use{o, decl, unqualified(o.name).Shift(offset)})
			}
		}
	}
	return uses
}

func unqualified(name *syntax.Name) syntax.Span {
	if name.Qualifier == "" {
		return name.Span
	}
	return syntax.Span{Start: name.End - len(name.Text), End: name.End}
}

// filesFor yields the documents that may have a name for a referent, or any of some other words.
func (d *Document) filesFor(ctx context.Context, r referent, others ...string) iter.Seq[*Document] {
	paths := []string{d.module.Path}
	switch {
	case r.role == labelRole:
		paths = d.linkedPaths(ctx, r.name.Text)
	case r.crossesFiles():
		paths = d.pathsAround(append(d.importedPaths(), r.home)...)
	}
	return d.project.having(ctx, paths, append(others, r.word())...)
}

// importedPaths returns the user's files that the document imports, directly or not.
func (d *Document) importedPaths() (paths []string) {
	seen := map[string]bool{}
	for pending := slices.Clone(d.module.Imports); len(pending) > 0; pending = pending[1:] {
		if m := pending[0].Module; m != nil && !seen[m.Path] && !isLibrary(m.Path) {
			seen[m.Path], paths, pending = true, append(paths, m.Path), append(pending, m.Imports...)
		}
	}
	return paths
}

// linkedPaths returns the files with some word that imports join to this one. A label has no
// declaration, so this is how far a record that has it can travel.
func (d *Document) linkedPaths(ctx context.Context, word string) []string {
	var others [][]string
	for other := range d.project.having(ctx, d.pathsAround(), word) {
		others = append(others, append(other.importedPaths(), other.module.Path))
	}
	linked := map[string]bool{d.module.Path: true}
	for count := 0; count < len(linked); {
		count = len(linked)
		for _, paths := range others {
			if slices.ContainsFunc(paths, func(path string) bool { return linked[path] }) {
				for _, path := range paths {
					linked[path] = true
				}
			}
		}
	}
	return slices.Sorted(maps.Keys(linked))
}
