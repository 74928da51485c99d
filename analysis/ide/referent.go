package ide

// This file finds all the names that stand for one thing.

import (
	"cmp"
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
	use
	cursor cursor // it has no declaration within a pragma or an example
	home   string // the path of the file that declares its entity; empty for built-in syntax
}

// referentAt returns false unless a name is at or just before an offset.
func (d *Document) referentAt(offset int) (referent, bool) {
	if c, ok := d.cursorNear(offset); ok {
		if o, ok := d.occurrenceAt(c); ok {
			return referent{newUse(o, c.decl, c.offset), c, d.homeOf(o.entity)}, true
		}
	}
	u, ok := d.asideUseAt(offset)
	return referent{u, cursor{offset: u.offset}, d.homeOf(u.entity)}, ok
}

func (d *Document) homeOf(entity *scope.Entity) string {
	if entity == nil {
		return ""
	}
	return entity.Home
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
	if r.entity != nil && r.entity.Home == "" {
		return ""
	}
	return r.name.Text
}

// A use is an occurrence with its place in the text.
type use struct {
	occurrence
	decl    *scope.Decl // nil for a name that stands by itself in a pragma
	offset  int         // from which the spans of the occurrence count
	span    syntax.Span // the name without its qualifier, or for an alias the qualifier
	boundAt syntax.Span // the binder of a local or a type variable; otherwise empty
	// twin is set if the name also stands for something in the other namespace, as it may in a DEPRECATED pragma.
	twin bool
}

func newUse(o occurrence, decl *scope.Decl, offset int) use {
	u := use{occurrence: o, decl: decl, offset: offset, span: unqualified(o.name).Shift(offset)}
	if o.binder != nil {
		u.boundAt = o.binder.Shift(offset)
	}
	return u
}

func (u use) isLocal() bool { return u.boundAt.Len() > 0 }

// isUnbound is also true of a name that is ambiguous, or comes from a module that is not known.
func (u use) isUnbound() bool {
	return u.entity == nil && !u.isLocal() && (u.role == valueRole || u.role == typeRole)
}

// namesIn returns those of a top-level declaration whose piece starts at an offset.
func (d *Document) namesIn(decl *scope.Decl, offset int) []use {
	occurrences := d.occurrences(decl)
	uses := make([]use, len(occurrences))
	for i, o := range occurrences {
		uses[i] = newUse(o, decl, offset)
	}
	return uses
}

// usesOf returns the names in the document's declarations that stand for a referent, which may be that of another document.
func (d *Document) usesOf(r referent) (uses []use) {
	within := d.whole()
	if r.isLocal() {
		within = r.boundAt
	} else if r.role == lawRole {
		within = r.span
	}
	pick := d.picker(r)
	for decl, offset := range d.decls(within) {
		if strings.Contains(decl.Source.Piece.Text, r.word()) {
			uses = append(uses, pick(d.namesIn(decl, offset))...)
		}
	}
	return uses
}

// allUsesOf is usesOf with the names in pragmas and examples, all in source order.
func (d *Document) allUsesOf(r referent) []use {
	uses := append(d.usesOf(r), d.picker(r)(d.asideUses(r.word()))...)
	slices.SortStableFunc(uses, func(a, b use) int { return cmp.Compare(a.span.Start, b.span.Start) })
	return uses
}

// picker returns a function that picks, from some names of the document, those that stand for a referent.
func (d *Document) picker(r referent) func([]use) []use {
	// Two files may hold modules of one name, and a library module is checked twice: for its importers, and in full.
	same := map[*scope.Entity]bool{nil: r.entity == nil}
	return func(names []use) (uses []use) {
		for _, u := range names {
			if r.isAlias() && u.name.Qualifier == r.name.Text {
				qualifier := syntax.Span{End: len(r.name.Text)}.Shift(u.offset + u.name.Start)
				uses = append(uses, use{occurrence: occurrence{name: r.name, role: moduleRole}, decl: u.decl, span: qualifier})
			}
			if imported, ok := u.parent.(*syntax.Import); ok && r.isAlias() != (imported.Alias == u.name) {
				continue // an alias may be spelt like a module
			}
			if u.name.Text != r.name.Text || u.role != r.role || u.boundAt != r.boundAt {
				continue
			}
			if _, known := same[u.entity]; !known {
				same[u.entity] = r.entity != nil && u.entity.Name == r.entity.Name && d.homeOf(u.entity) == r.home
			}
			if same[u.entity] {
				uses = append(uses, u)
			}
		}
		return uses
	}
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
		paths = d.linkedPaths(ctx)
	case r.crossesFiles():
		paths = d.pathsAround(append(d.importedPaths(), r.home)...)
	}
	return d.project.having(ctx, paths, append(others, r.word())...)
}

// importedPaths returns the user's files that the document imports, directly or not.
func (d *Document) importedPaths() (paths []string) {
	for _, m := range d.module.WithImports(d.moduleAt)[1:] {
		paths = append(paths, m.Path)
	}
	return paths
}

// linkedPaths returns the files that imports join to this one. A label has no declaration, so this
// is how far a record that has it can travel, even through files that never name it.
func (d *Document) linkedPaths(ctx context.Context) []string {
	var others [][]string
	for other := range d.project.having(ctx, d.pathsAround(), "import") {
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
