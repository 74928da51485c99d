package ide

// This file compares a document before and after a renaming.

import (
	"fmt"
	"path/filepath"
	"slices"

	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A renaming is what giving a referent another name does to one document.
type renaming struct {
	referent
	to            string
	before, after *Document
}

// check returns why the renaming is not safe, or nil.
func (r renaming) check() error {
	if r.entity != nil && r.before.module.Path == r.home {
		if rival := r.before.module.Scope.Own(r.entity.Kind.Namespace(), r.to); rival != nil {
			return fmt.Errorf("`%s` is already defined %s", r.to, r.before.place(r.before.module.Span(rival.Location())))
		}
	}
	before, after := r.before.module, r.after.module
	if before.File.PieceCount() != after.File.PieceCount() {
		return fmt.Errorf("`%s` would change how %s is read", r.to, filepath.Base(before.Path))
	}
	for i, source := range before.Sources() {
		if !hasAny(source.Piece.Text, []string{r.name.Text, r.to}) {
			continue
		}
		was, now := r.before.namesOf(source), r.after.namesOf(after.Source(i))
		if err := r.checkRead(source, before.File.Offset(i), was); err != nil {
			return err
		}
		if err := r.checkMeanings(before.File.Offset(i), was, now); err != nil {
			return err
		}
	}
	return r.checkErrors()
}

func (d *Document) namesOf(source *scope.Source) (all []occurrence) {
	for _, decl := range source.Decls {
		all = append(all, d.occurrences(decl)...)
	}
	return all
}

// checkRead refuses to leave the old name behind in text that a syntax error hides.
func (r renaming) checkRead(source *scope.Source, offset int, names []occurrence) error {
	if len(source.Piece.Errors) == 0 || r.binder != nil && source != r.cursor.decl.Source {
		return nil
	}
	for token := range r.before.module.File.Tokens(syntax.Span{End: len(source.Piece.Text)}.Shift(offset)) {
		if r.before.textOf(token.Span) == r.name.Text &&
			!slices.ContainsFunc(names, func(o occurrence) bool { return o.name.Shift(offset).Covers(token.Span) }) {
			return fmt.Errorf("a syntax error hides what `%s` means %s", r.name.Text, r.before.place(token.Span))
		}
	}
	return nil
}

// A meaning is what an occurrence stands for, in terms that hold across versions of its piece.
type meaning struct {
	role   role
	binder int // its position among the piece's names, from 1
	entity types.Name
}

func meanings(names []occurrence) []meaning {
	positions := make(map[*syntax.Name]int, len(names))
	for i, o := range names {
		positions[o.name] = i + 1
	}
	all := make([]meaning, len(names))
	for i, o := range names {
		if all[i] = (meaning{role: o.role, binder: positions[o.binder]}); o.entity != nil {
			all[i].entity = o.entity.Name
		}
	}
	return all
}

func (r renaming) checkMeanings(offset int, was, now []occurrence) error {
	if len(was) != len(now) {
		return fmt.Errorf("`%s` would change how the code is read %s", r.to, r.before.place(point(offset)))
	}
	have := meanings(now)
	for i, want := range meanings(was) {
		renamed := was[i].name.Text != now[i].name.Text
		if renamed && was[i].entity != nil {
			want.entity.Text = r.to
		}
		place := func() string { return r.before.place(was[i].name.Shift(offset)) }
		switch {
		case r.role == labelRole && was[i].role == labelRole && was[i].name.Text == r.to:
			return fmt.Errorf("the label `%s` is already used %s", r.to, place())
		case want == have[i], was[i].entity == nil && was[i].binder == nil: // an unbound name may gain a meaning
		case now[i].entity == nil && now[i].binder == nil:
			return fmt.Errorf("`%s` would be ambiguous %s, where another `%[1]s` is in scope", r.to, place())
		case was[i].binder == was[i].name:
			return fmt.Errorf("`%s` would be bound twice %s", r.to, place())
		case renamed:
			return fmt.Errorf("another `%s` would capture the `%s` %s", r.to, r.name.Text, place())
		default:
			return fmt.Errorf("it would capture the `%s` %s, which means something else", r.to, place())
		}
	}
	return nil
}

// checkErrors catches what no name shows, such as two exports of one name. Warnings may come and go, as for `_x`.
func (r renaming) checkErrors() error {
	allowed := map[string]int{}
	for _, diagnostic := range r.before.Diagnostics() {
		allowed[diagnostic.Code]++
	}
	for _, diagnostic := range r.after.Diagnostics() {
		if allowed[diagnostic.Code]--; allowed[diagnostic.Code] < 0 && diagnostic.Severity == Error {
			return fmt.Errorf("it would cause an error %s: %s", r.after.place(diagnostic.Span), diagnostic.Message)
		}
	}
	return nil
}

// place returns text such as "on line 3 of Main.hs".
func (d *Document) place(span syntax.Span) string {
	line := d.module.File.Lines().Position(span.Start, syntax.Bytes).Line + 1
	return fmt.Sprintf("on line %d of %s", line, filepath.Base(d.module.Path))
}
