package naming

// This file finds all the names that stand for one thing.

import (
	"cmp"
	"context"
	"slices"

	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// A Referent is what the name under a cursor stands for.
type Referent struct {
	Use
	Cursor document.Cursor // it has no declaration within a pragma or an example
	Home   string          // the path of the file that declares its entity; empty for built-in syntax
}

// ReferentAt returns false unless a name is at or just before an offset.
func ReferentAt(d *document.Document, offset int) (Referent, bool) {
	if c, ok := d.CursorNear(offset); ok {
		if o, ok := OccurrenceAt(d, c); ok {
			return Referent{newUse(o, c.Decl, c.Offset), c, document.HomeOf(o.Entity)}, true
		}
	}
	u, ok := asideUseAt(d, offset)
	return Referent{u, document.Cursor{Offset: u.Offset}, document.HomeOf(u.Entity)}, ok
}

// CrossesFiles reports whether other files may have names for the referent.
func (r Referent) CrossesFiles() bool {
	return r.Home != "" || r.Role == LabelRole || r.Role == ModuleRole && !r.IsAlias()
}

// IsAlias reports whether the referent is what follows `as` in an import.
func (r Referent) IsAlias() bool {
	node, ok := r.Cursor.Outward(1).(*syntax.Import)
	return ok && node.Alias == r.Name
}

// word returns text that every name for the referent has in it. A built-in name such as `( , )` has many spellings.
func (r Referent) word() string {
	if r.Entity != nil && r.Entity.Home == "" {
		return ""
	}
	return r.Name.Text
}

// A Use is an occurrence with its place in the text.
type Use struct {
	Occurrence
	Decl    *scope.Decl // nil for a name that stands by itself in a pragma
	Offset  int         // from which the spans of the occurrence count
	Span    syntax.Span // the name without its qualifier, or for an alias the qualifier
	BoundAt syntax.Span // the binder of a local or a type variable; otherwise empty
	// Twin is set if the name also stands for something in the other namespace, as it may in a DEPRECATED pragma.
	Twin bool
}

func newUse(o Occurrence, decl *scope.Decl, offset int) Use {
	u := Use{Occurrence: o, Decl: decl, Offset: offset, Span: Unqualified(o.Name).Shift(offset)}
	if o.Binder != nil {
		u.BoundAt = o.Binder.Shift(offset)
	}
	return u
}

func (u Use) IsLocal() bool { return u.BoundAt.Len() > 0 }

// IsUnbound is also true of a name that is ambiguous, or comes from a module that is not known.
func (u Use) IsUnbound() bool {
	return u.Entity == nil && !u.IsLocal() && (u.Role == ValueRole || u.Role == TypeRole)
}

// NamesIn returns those of a top-level declaration whose piece starts at an offset, and those of its wildcards that matter.
func NamesIn(d *document.Document, decl *scope.Decl, offset int) []Use {
	occurrences := withoutIdle(withWildcards(d, decl))
	uses := make([]Use, len(occurrences))
	for i, o := range occurrences {
		uses[i] = newUse(o, decl, offset)
	}
	return uses
}

// UsesOf returns the names in the document's declarations that stand for a referent, which may be that of another document.
// It stops when ctx is done.
func UsesOf(ctx context.Context, d *document.Document, r Referent) (uses []Use) {
	within := d.Whole()
	if r.IsLocal() && !r.CrossesDecls {
		within = r.BoundAt
	} else if r.Role == LawRole {
		within = r.Span
	}
	pick := picker(r)
	for decl, offset := range d.DeclsHaving(within, r.word()) {
		if ctx.Err() != nil {
			return nil
		}
		uses = append(uses, pick(NamesIn(d, decl, offset))...)
	}
	return uses
}

// AllUsesOf is UsesOf with the names in pragmas and examples, all in source order.
func AllUsesOf(ctx context.Context, d *document.Document, r Referent) []Use {
	uses := append(UsesOf(ctx, d, r), picker(r)(AsideUses(d, r.word()))...)
	slices.SortStableFunc(uses, func(a, b Use) int { return cmp.Compare(a.Span.Start, b.Span.Start) })
	return uses
}

// picker returns a function that picks, from some names, those that stand for a referent.
func picker(r Referent) func([]Use) []Use {
	// Two files may hold modules of one name, and a library module is checked twice: for its importers, and in full.
	same := map[*scope.Entity]bool{nil: r.Entity == nil}
	return func(names []Use) (uses []Use) {
		for _, u := range names {
			if r.IsAlias() && u.Name.Qualifier == r.Name.Text {
				qualifier := syntax.Span{End: len(r.Name.Text)}.Shift(u.Offset + u.Name.Start)
				uses = append(uses, Use{Occurrence: Occurrence{Name: r.Name, Role: ModuleRole}, Decl: u.Decl, Span: qualifier})
			}
			if imported, ok := u.Parent.(*syntax.Import); ok && r.IsAlias() != (imported.Alias == u.Name) {
				continue // an alias may be spelt like a module
			}
			if u.Name.Text != r.Name.Text || u.Role != r.Role || u.BoundAt != r.BoundAt {
				continue
			}
			if _, known := same[u.Entity]; !known {
				same[u.Entity] = r.Entity != nil && u.Entity.Name == r.Entity.Name && document.HomeOf(u.Entity) == r.Home
			}
			if same[u.Entity] {
				uses = append(uses, u)
			}
		}
		return uses
	}
}

func Unqualified(name *syntax.Name) syntax.Span {
	if name.Qualifier == "" {
		return name.Span
	}
	return syntax.Span{Start: name.End - len(name.Text), End: name.End}
}
