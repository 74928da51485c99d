package ide

// This file compares a document before and after a renaming. It must parse as the same tree, each
// name must mean what it did, it must export the same, and it must have the same errors.

import (
	"fmt"
	"path/filepath"
	"reflect"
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

// check returns why the renaming is not safe, or nil. The checks that can say more about the cause come first.
func (r renaming) check() error {
	for _, check := range []func() error{
		r.checkRival, r.checkExtensions, r.checkTrees, r.checkRead, r.checkNames,
		r.checkEntryPoint, r.checkUnknownImports, r.checkErrors, r.checkExports, r.checkFieldOrder, r.checkFatalWarnings,
	} {
		if err := check(); err != nil {
			return err
		}
	}
	return nil
}

func (r renaming) words() []string { return []string{r.name.Text, r.to} }

func (r renaming) fileName() string { return filepath.Base(r.before.module.Path) }

func (r renaming) isEdited() bool { return r.before.Text() != r.after.Text() }

// isRenamed reports whether an entity of the later document, which may be nil, is the referent.
func (r renaming) isRenamed(entity *scope.Entity) bool {
	return r.entity != nil && entity != nil && entity.Name.Text == r.to &&
		entity.Kind == r.entity.Kind && r.after.homeOf(entity) == r.home
}

func (r renaming) checkRival() error {
	if r.entity != nil && r.before.module.Path == r.home {
		if rival := r.before.module.Scope.Own(r.entity.Kind.Namespace(), r.to); rival != nil {
			return fmt.Errorf("`%s` is already defined %s", r.to, r.before.place(r.before.module.Span(rival.Location())))
		}
	}
	return nil
}

func (r renaming) checkExtensions() error {
	// RebindableSyntax uses what is in scope, whether or not it is written.
	if !r.isEdited() && (r.entity == nil || !r.before.module.Scope.Reaches(r.entity)) {
		return nil
	}
	for _, word := range r.words() {
		if extension := r.before.extensionReserving(word); extension != "" {
			return fmt.Errorf("`%s` has a meaning of its own in %s, because of %s", word, r.fileName(), extension)
		}
	}
	return nil
}

func (r renaming) checkTrees() error {
	before, after := r.before.module.File, r.after.module.File
	if before.PieceCount() != after.PieceCount() {
		return fmt.Errorf("`%s` would change how %s is read", r.to, r.fileName())
	}
	for i, piece := range before.Pieces() {
		if next := after.Piece(i); piece.Text != next.Text && !slices.Equal(shapeOf(piece), shapeOf(next)) {
			return r.misread(point(before.Offset(i)))
		}
	}
	was, now := r.before.asides(), r.after.asides()
	if len(was) != len(now) {
		return fmt.Errorf("`%s` would change how %s is read", r.to, r.fileName())
	}
	for i, aside := range was {
		if r.before.textOf(aside.Span) != r.after.textOf(now[i].Span) && !slices.Equal(shapeOfAside(aside), shapeOfAside(now[i])) {
			return r.misread(aside.Span)
		}
	}
	return nil
}

func (r renaming) misread(span syntax.Span) error {
	return fmt.Errorf("`%s` would change how the code is read %s", r.to, r.before.place(span))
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
			if node != parent {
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

// checkRead refuses if either name is in text that could not be read. Under an extension, that
// text may bind names without showing them, as `C{..}` does, so then all its declaration is in doubt.
func (r renaming) checkRead() error {
	module := r.before.module
	for i, source := range module.Sources() {
		piece := syntax.Span{End: len(source.Piece.Text)}.Shift(module.File.Offset(i))
		if len(source.Piece.Errors) == 0 || r.isLocal() && !piece.Covers(r.boundAt) || !hasAny(source.Piece.Text, r.words()) {
			continue
		}
		var read []use
		if !module.Language.IsLenient() {
			read = r.before.namesOfPiece(i)
		}
		for token := range module.File.Tokens(piece) {
			isRead := func(u use) bool { return u.name.Shift(u.offset).Covers(token.Span) }
			if slices.Contains(r.words(), r.before.textOf(token.Span)) && !slices.ContainsFunc(read, isRead) {
				return r.hidden(token.Span)
			}
		}
	}
	if span, found := r.before.unreadInAsides(r.words()...); found && !r.isLocal() && r.role != lawRole {
		return fmt.Errorf("it is not known what `%s` means in the comment %s", r.before.textOf(span), r.before.place(span))
	}
	return nil
}

func (r renaming) hidden(span syntax.Span) error {
	cause := "a syntax error"
	if r.before.module.Language.IsLenient() {
		cause = "syntax that Sorrel cannot read"
	}
	return fmt.Errorf("%s hides what `%s` means %s", cause, r.before.textOf(span), r.before.place(span))
}

func (d *Document) namesOfPiece(piece int) (all []use) {
	for _, decl := range d.module.Source(piece).Decls {
		all = append(all, d.namesIn(decl, d.module.File.Offset(piece))...)
	}
	return all
}

// A meaning is what a name stands for, in terms that hold across versions of its document.
type meaning struct {
	role   role
	binder int // its position among the names that are compared, from 1
	entity types.Name
}

func meanings(names []use) []meaning {
	positions := make(map[syntax.Span]int, len(names))
	for i, u := range names {
		positions[u.span] = i + 1
	}
	all := make([]meaning, len(names))
	for i, u := range names {
		all[i] = meaning{role: u.role, binder: positions[u.boundAt]}
		if u.entity != nil {
			all[i].entity = u.entity.Name
		}
	}
	return all
}

// checkNames compares the declarations, pragmas and examples that have either name.
func (r renaming) checkNames() error {
	var was, now []use
	for i, piece := range r.before.module.File.Pieces() {
		if hasAny(piece.Text, r.words()) {
			was, now = append(was, r.before.namesOfPiece(i)...), append(now, r.after.namesOfPiece(i)...)
		}
	}
	was, now = append(was, r.before.asideUses(r.words()...)...), append(now, r.after.asideUses(r.words()...)...)
	if len(was) != len(now) {
		return fmt.Errorf("`%s` would change what a pragma of %s is about", r.to, r.fileName())
	}
	have := meanings(now)
	for i, want := range meanings(was) {
		if was[i].name.Text != now[i].name.Text && was[i].entity != nil {
			want.entity.Text = r.to
		}
		if r.role == labelRole && was[i].role == labelRole && was[i].name.Text == r.to {
			return fmt.Errorf("the label `%s` is already used %s", r.to, r.before.place(was[i].span))
		}
		if want != have[i] {
			return r.changedMeaning(was[i], now[i])
		}
	}
	return nil
}

func (r renaming) changedMeaning(was, now use) error {
	place := r.before.place(was.span)
	switch {
	case was.isUnbound() && was.name.Text == r.name.Text:
		return fmt.Errorf("the `%s` %s is ambiguous, so it may or may not be this one", r.name.Text, place)
	case now.isUnbound():
		return fmt.Errorf("`%s` would be ambiguous %s, where another `%[1]s` is in scope", now.name, place)
	case was.boundAt == was.span:
		return fmt.Errorf("`%s` would be bound twice %s", r.to, place)
	case was.name.Text != now.name.Text:
		return fmt.Errorf("another `%s` would capture the `%s` %s", r.to, r.name.Text, place)
	}
	return fmt.Errorf("it would capture the `%s` %s, which means something else", was.name, place)
}

// checkEntryPoint looks at the one use of `main` that is not written.
func (r renaming) checkEntryPoint() error {
	was, now := r.before.entryPoint(), r.after.entryPoint()
	if (was == nil) != (now == nil) || was != nil && was.Name != now.Name {
		return fmt.Errorf("it would change `main`, where the program %s starts", r.fileName())
	}
	return nil
}

// checkUnknownImports finds the clashes with modules that Sorrel lacks, as far as their imports show them.
func (r renaming) checkUnknownImports() error {
	module := r.after.module.Scope
	for _, imported := range module.Imports {
		if imported.Decl == nil {
			continue
		}
		place := r.after.place(r.after.module.Span(imported.Decl.At()))
		shared := imported.Qualifier == r.name.Text || imported.Qualifier == r.to && r.hasQualifier(r.to)
		if r.isAlias() && shared && mayExportAnything(imported.Exports) {
			return fmt.Errorf("`%s` qualifies other names too, and those of the import %s are not known", imported.Qualifier, place)
		}
		if r.entity == nil || !r.lists(imported) {
			continue
		}
		qualifiers := []string{imported.Qualifier}
		if !imported.Qualified {
			qualifiers = append(qualifiers, "")
		}
		for _, qualifier := range qualifiers {
			if r.isRenamed(module.Lookup(r.entity.Kind.Namespace(), &syntax.Name{Qualifier: qualifier, Text: r.to})) {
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
	module := r.before.module.Scope
	return module.Name == text || slices.ContainsFunc(module.Imports, func(i *scope.Import) bool { return i.Qualifier == text })
}

// lists reports whether an import of the later document asks for another thing by the new name.
func (r renaming) lists(imported *scope.Import) bool {
	return !imported.Decl.Node.(*syntax.Import).Hiding && slices.ContainsFunc(r.after.namesIn(imported.Decl, 0), func(u use) bool {
		return u.name.Text == r.to && u.role == r.role && u.entity == nil
	})
}

// checkExports holds even where an extension silences errors.
func (r renaming) checkExports() error {
	if r.isLocal() {
		return nil
	}
	was, now := r.before.module.Scope.Exports.Entities(), r.after.module.Scope.Exports.Entities()
	if len(was) != len(now) {
		return fmt.Errorf("it would change what %s exports", r.fileName())
	}
	return nil
}

// checkErrors catches what no name shows, such as a field that is given twice. Warnings may come and go, as for `_x`.
func (r renaming) checkErrors() error {
	if added, ok := errorOnlyIn(r.after, r.before); ok {
		return fmt.Errorf("it would cause an error %s: %s", r.after.place(added.Span), added.Message)
	}
	// Of two definitions with one name, nothing says which a use means.
	if lost, ok := errorOnlyIn(r.before, r.after); ok {
		return fmt.Errorf("the error %s must be mended first: %s", r.before.place(lost.Span), lost.Message)
	}
	return nil
}

// errorOnlyIn returns an error of one document that the other does not have on the same line.
func errorOnlyIn(d, other *Document) (Diagnostic, bool) {
	type key struct {
		code string
		line int
	}
	counts := map[key]int{}
	for _, diagnostic := range other.Diagnostics() {
		counts[key{diagnostic.Code, other.module.File.Lines().Line(diagnostic.Span.Start)}]++
	}
	for _, diagnostic := range d.Diagnostics() {
		k := key{diagnostic.Code, d.module.File.Lines().Line(diagnostic.Span.Start)}
		counts[k]--
		if counts[k] < 0 && diagnostic.Severity == Error {
			return diagnostic, true
		}
	}
	return Diagnostic{}, false
}

// place returns text such as "on line 3 of Main.hs".
func (d *Document) place(span syntax.Span) string {
	line := d.module.File.Lines().Position(span.Start, syntax.Bytes).Line + 1
	return fmt.Sprintf("on line %d of %s", line, filepath.Base(d.module.Path))
}
