package rename

// This file compares a document before and after a renaming. It must parse as the same tree, each
// name must mean what it did, it must export the same, and it must have the same errors.

import (
	"context"
	"fmt"
	"path/filepath"
	"reflect"
	"slices"

	"sorrel/analysis/ide/internal/answer"
	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/ide/internal/naming"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A renaming is what giving a referent another name does to one document.
type renaming struct {
	naming.Referent
	to            string
	before, after *document.Document
}

// check returns why the renaming is not safe, or nil. The checks that can say more about the cause come first.
func (r renaming) check(ctx context.Context) error {
	checkFieldOrder := func() error { return r.checkFieldOrder(ctx) }
	for _, check := range []func() error{
		r.checkRival, r.checkExtensions, r.checkTrees, r.checkRead, r.checkNames,
		r.checkEntryPoint, r.checkUnknownImports, r.checkErrors, r.checkExports, checkFieldOrder, r.checkFatalWarnings,
	} {
		if err := ctx.Err(); err != nil {
			return err
		}
		if err := check(); err != nil {
			return err
		}
	}
	return nil
}

func (r renaming) words() []string { return []string{r.Name.Text, r.to} }

func (r renaming) fileName() string { return filepath.Base(r.before.Module.Path) }

func (r renaming) isEdited() bool { return r.before.Text() != r.after.Text() }

// isRenamed reports whether an entity of the later document, which may be nil, is the referent.
func (r renaming) isRenamed(entity *scope.Entity) bool {
	return r.Entity != nil && entity != nil && entity.Name.Text == r.to &&
		entity.Kind == r.Entity.Kind && document.HomeOf(entity) == r.Home
}

func (r renaming) checkRival() error {
	if r.Entity != nil && r.before.Module.Path == r.Home {
		if rival := r.before.Module.Scope.Own(r.Entity.Kind.Namespace(), r.to); rival != nil {
			return fmt.Errorf("`%s` is already defined %s", r.to, placeOf(r.before, r.before.Module.Span(rival.Location())))
		}
	}
	return nil
}

func (r renaming) checkExtensions() error {
	// RebindableSyntax uses what is in scope, whether or not it is written.
	if !r.isEdited() && (r.Entity == nil || !r.before.Module.Scope.Reaches(r.Entity)) {
		return nil
	}
	for _, word := range r.words() {
		if extension := extensionReserving(r.before, word); extension != "" {
			return fmt.Errorf("`%s` has a meaning of its own in %s, because of %s", word, r.fileName(), extension)
		}
	}
	return nil
}

func (r renaming) checkTrees() error {
	before, after := r.before.Module.File, r.after.Module.File
	if before.PieceCount() != after.PieceCount() {
		return fmt.Errorf("`%s` would change how %s is read", r.to, r.fileName())
	}
	for i, piece := range before.Pieces() {
		if next := after.Piece(i); piece.Text != next.Text && !slices.Equal(shapeOf(piece), shapeOf(next)) {
			return r.misread(document.Point(before.Offset(i)))
		}
	}
	was, now := naming.Asides(r.before), naming.Asides(r.after)
	if len(was) != len(now) {
		return fmt.Errorf("`%s` would change how %s is read", r.to, r.fileName())
	}
	for i, aside := range was {
		if r.before.TextOf(aside.Span) != r.after.TextOf(now[i].Span) && !slices.Equal(shapeOfAside(aside), shapeOfAside(now[i])) {
			return r.misread(aside.Span)
		}
	}
	return nil
}

func (r renaming) misread(span syntax.Span) error {
	return fmt.Errorf("`%s` would change how the code is read %s", r.to, placeOf(r.before, span))
}

// A twig is a node of a syntax tree without its text.
type twig struct {
	kind  reflect.Type
	depth int
}

func shapeOf(piece *syntax.Piece) (shape []twig) {
	var add func(syntax.Node, int)
	add = func(parent syntax.Node, depth int) {
		shape = append(shape, twig{reflect.TypeOf(parent), depth})
		syntax.Inspect(parent, func(node syntax.Node) bool {
			if node != parent && !isExpansion(parent, node) {
				add(node, depth+1)
			}
			return node == parent
		})
	}
	for _, decl := range piece.Decls {
		add(decl, 0)
	}
	return shape
}

func shapeOfAside(aside syntax.Aside) (shape []twig) {
	for _, part := range aside.Parts() {
		if part.Kind == syntax.AsideCode {
			shape = append(shape, shapeOf(part.Piece)...)
		}
	}
	return shape
}

// checkRead refuses if either name is in text that could not be read. With an unsupported form, all its declaration is in doubt.
func (r renaming) checkRead() error {
	module := r.before.Module
	for i, source := range module.Sources() {
		piece := syntax.Span{End: len(source.Piece.Text)}.Shift(module.File.Offset(i))
		if len(source.Piece.Errors) == 0 || r.IsLocal() && !piece.Covers(r.BoundAt) || !document.HasAny(source.Piece.Text, r.words()) {
			continue
		}
		var read []naming.Use
		if !source.Piece.Errors[0].IsUnsupported() {
			read = namesOfPiece(r.before, i)
		}
		for token := range module.File.Tokens(piece) {
			isRead := func(u naming.Use) bool { return u.Name.Shift(u.Offset).Covers(token.Span) }
			if slices.Contains(r.words(), r.before.TextOf(token.Span)) && !slices.ContainsFunc(read, isRead) {
				return r.hidden(token.Span, source.Piece.Errors[0])
			}
		}
	}
	if span, found := naming.UnreadInAsides(r.before, r.words()...); found && !r.IsLocal() && r.Role != naming.LawRole {
		return fmt.Errorf("it is not known what `%s` means in the comment %s", r.before.TextOf(span), placeOf(r.before, span))
	}
	return nil
}

func (r renaming) hidden(span syntax.Span, failure syntax.Error) error {
	cause := "a syntax error"
	if failure.IsUnsupported() {
		cause = "syntax that Sorrel cannot read"
	}
	return fmt.Errorf("%s hides what `%s` means %s", cause, r.before.TextOf(span), placeOf(r.before, span))
}

func namesOfPiece(d *document.Document, piece int) (all []naming.Use) {
	for _, decl := range d.Module.Source(piece).Decls {
		all = append(all, naming.NamesIn(d, decl, d.Module.File.Offset(piece))...)
	}
	return all
}

// A meaning is what a name stands for, in terms that hold across versions of its document.
type meaning struct {
	role   naming.Role
	binder int // its position among the names that are compared, from 1
	entity types.Name
}

func meanings(names []naming.Use) []meaning {
	type binder struct { // a wildcard is the place of several
		at   syntax.Span
		text string
	}
	positions := make(map[binder]int, len(names))
	for i, u := range names {
		positions[binder{u.Span, u.Name.Text}] = i + 1
	}
	all := make([]meaning, len(names))
	for i, u := range names {
		all[i] = meaning{role: u.Role, binder: positions[binder{u.BoundAt, u.Name.Text}]}
		if u.Entity != nil {
			all[i].entity = u.Entity.Name
		}
	}
	return all
}

// checkNames compares the declarations, pragmas and examples that have either name.
func (r renaming) checkNames() error {
	var was, now []naming.Use
	for i, piece := range r.before.Module.File.Pieces() {
		if document.HasAny(piece.Text, r.words()) || r.before.Module.Source(i).HasWildcards() {
			was, now = append(was, namesOfPiece(r.before, i)...), append(now, namesOfPiece(r.after, i)...)
		}
	}
	if len(was) != len(now) {
		return fmt.Errorf("`%s` would change what a wildcard `..` in %s stands for", r.to, r.fileName())
	}
	was, now = asIfExpanded(was, r.Name.Text), asIfExpanded(now, r.Name.Text)
	was, now = append(was, naming.AsideUses(r.before, r.words()...)...), append(now, naming.AsideUses(r.after, r.words()...)...)
	if len(was) != len(now) {
		return fmt.Errorf("`%s` would change what a pragma of %s is about", r.to, r.fileName())
	}
	have := meanings(now)
	for i, want := range meanings(was) {
		if was[i].Name.Text != now[i].Name.Text && was[i].Entity != nil {
			want.entity.Text = r.to
		}
		if r.Role == naming.LabelRole && was[i].Role == naming.LabelRole && was[i].Name.Text == r.to {
			return fmt.Errorf("the label `%s` is already used %s", r.to, placeOf(r.before, was[i].Span))
		}
		if want != have[i] {
			return r.changedMeaning(was[i], now[i])
		}
	}
	return nil
}

func (r renaming) changedMeaning(was, now naming.Use) error {
	place := placeOf(r.before, was.Span)
	switch {
	case was.IsUnbound() && was.Name.Text == r.Name.Text:
		return fmt.Errorf("the `%s` %s is ambiguous, so it may or may not be this one", r.Name.Text, place)
	case now.IsUnbound():
		return fmt.Errorf("`%s` would be ambiguous %s, where another `%[1]s` is in scope", now.Name, place)
	case was.BoundAt == was.Span:
		return fmt.Errorf("`%s` would be bound twice %s", r.to, place)
	case was.Name.Text != now.Name.Text:
		return fmt.Errorf("another `%s` would capture the `%s` %s", r.to, r.Name.Text, place)
	}
	return fmt.Errorf("it would capture the `%s` %s, which means something else", was.Name, place)
}

// checkEntryPoint looks at the one use of `main` that is not written.
func (r renaming) checkEntryPoint() error {
	was, now := entryPoint(r.before), entryPoint(r.after)
	if (was == nil) != (now == nil) || was != nil && was.Name != now.Name {
		return fmt.Errorf("it would change `main`, where the program %s starts", r.fileName())
	}
	return nil
}

// checkUnknownImports finds the clashes with modules that Sorrel lacks, as far as their imports show them.
func (r renaming) checkUnknownImports() error {
	module := r.after.Module.Scope
	for _, imported := range module.Imports {
		if imported.Decl == nil {
			continue
		}
		place := placeOf(r.after, r.after.Module.Span(imported.Decl.At()))
		shared := imported.Qualifier == r.Name.Text || imported.Qualifier == r.to && r.hasQualifier(r.to)
		if r.IsAlias() && shared && mayExportAnything(imported.Exports) {
			return fmt.Errorf("`%s` qualifies other names too, and those of the import %s are not known", imported.Qualifier, place)
		}
		if r.Entity == nil || !r.lists(imported) {
			continue
		}
		qualifiers := []string{imported.Qualifier}
		if !imported.Qualified {
			qualifiers = append(qualifiers, "")
		}
		for _, qualifier := range qualifiers {
			if r.isRenamed(module.Lookup(r.Entity.Kind.Namespace(), &syntax.Name{Qualifier: qualifier, Text: r.to})) {
				return fmt.Errorf("`%s` is already imported %s", r.to, place)
			}
		}
	}
	return nil
}

// mayExportAnything is true of an unknown module, and of one that passes an unknown module on.
func mayExportAnything(exports *scope.Exports) bool {
	return exports.Lookup(scope.Values, "") == scope.Hidden // no module has that name
}

func (r renaming) hasQualifier(text string) bool {
	module := r.before.Module.Scope
	return module.Name == text || slices.ContainsFunc(module.Imports, func(i *scope.Import) bool { return i.Qualifier == text })
}

// lists reports whether an import of the later document asks for another thing by the new name.
func (r renaming) lists(imported *scope.Import) bool {
	return !imported.Decl.Node.(*syntax.Import).Hiding && slices.ContainsFunc(naming.NamesIn(r.after, imported.Decl, 0), func(u naming.Use) bool {
		return u.Name.Text == r.to && u.Role == r.Role && u.Entity == nil
	})
}

func (r renaming) checkExports() error {
	if r.IsLocal() {
		return nil
	}
	was, now := r.before.Module.Scope.Exports.Entities(), r.after.Module.Scope.Exports.Entities()
	yields := func(e *scope.Entity) bool { return e.Yields } // a later name of base may come out from behind the old one
	if len(slices.DeleteFunc(was, yields)) != len(slices.DeleteFunc(now, yields)) {
		return fmt.Errorf("it would change what %s exports", r.fileName())
	}
	return nil
}

// checkErrors catches what no name shows, such as a field that is given twice. Warnings may come and go, as for `_x`.
func (r renaming) checkErrors() error {
	if added, ok := errorOnlyIn(r.after, r.before); ok {
		return fmt.Errorf("it would cause an error %s: %s", placeOf(r.after, added.Span), added.Message)
	}
	// Of two definitions with one name, nothing says which a use means.
	if lost, ok := errorOnlyIn(r.before, r.after); ok {
		return fmt.Errorf("the error %s must be mended first: %s", placeOf(r.before, lost.Span), lost.Message)
	}
	return nil
}

// errorOnlyIn returns an error of one document that the other does not have on the same line.
func errorOnlyIn(d, other *document.Document) (answer.Diagnostic, bool) {
	type key struct {
		code string
		line int
	}
	counts := map[key]int{}
	for _, diagnostic := range other.Diagnostics() {
		counts[key{diagnostic.Code, other.Module.File.Lines().Line(diagnostic.Span.Start)}]++
	}
	for _, diagnostic := range d.Diagnostics() {
		k := key{diagnostic.Code, d.Module.File.Lines().Line(diagnostic.Span.Start)}
		counts[k]--
		if counts[k] < 0 && diagnostic.Severity == answer.Error {
			return diagnostic, true
		}
	}
	return answer.Diagnostic{}, false
}

// placeOf returns text such as "on line 3 of Main.hs".
func placeOf(d *document.Document, span syntax.Span) string {
	line := d.Module.File.Lines().Position(span.Start, syntax.Bytes).Line + 1
	return fmt.Sprintf("on line %d of %s", line, filepath.Base(d.Module.Path))
}
