package ide

// This file changes a name everywhere. The file rename_check.go says whether that is safe.

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// A Change is the edits to one file.
type Change struct {
	Path  string
	Edits []syntax.Edit
}

// Renamable returns the span of the name at an offset, or why it cannot be renamed.
func (d *Document) Renamable(offset int) (syntax.Span, error) {
	r, err := d.renamable(offset)
	if err != nil {
		return syntax.Span{}, err
	}
	return r.span, nil
}

func (d *Document) renamable(offset int) (referent, error) {
	r, ok := d.referentAt(offset)
	switch {
	case !ok:
		return r, errors.New("there is no name here")
	case r.role == moduleRole && !r.isAlias():
		return r, errors.New("a module takes its name from its file, so it cannot be renamed here")
	case r.entity != nil && r.home == "":
		return r, fmt.Errorf("`%s` is part of the language", r.name)
	case isLibrary(r.home) || isLibrary(d.module.Path):
		return r, fmt.Errorf("`%s` is defined in the library", r.name)
	case r.isUnbound():
		return r, fmt.Errorf("`%s` has no one definition in scope", r.name)
	case r.entity != nil && r.entity.Is(d.entryPoint()):
		return r, errors.New("`main` is where the program starts")
	case r.role == typeVariableRole && r.cursor.decl == nil:
		return r, errors.New("a type variable in a pragma or an example cannot be renamed")
	case r.role == typeVariableRole && d.mayScopeTypeVariables(r.span):
		return r, fmt.Errorf("a `forall` may bind this `%s` in other signatures too", r.name)
	}
	return r, nil
}

// entryPoint returns the `main` of a module Main, or nil.
func (d *Document) entryPoint() *scope.Entity {
	if d.module.Scope.Name != "Main" {
		return nil
	}
	return d.module.Scope.Lookup(scope.Values, &syntax.Name{Text: "main"})
}

// mayScopeTypeVariables reports whether the binding at a span has a `forall`, which may bind the type variables of all its signatures.
func (d *Document) mayScopeTypeVariables(span syntax.Span) bool {
	binding := d.bindingAround(span)
	if before := d.module.File.PieceAt(binding.Start) - 1; before >= 0 && len(d.module.File.Piece(before).Errors) > 0 {
		binding.Start = d.module.File.Offset(before) // a signature that could not be read
	}
	for token := range d.module.File.Tokens(binding) {
		if word := d.textOf(token.Span); word == "forall" || word == "∀" {
			return len(d.module.File.Extensions) > 0
		}
	}
	return false
}

// Rename returns the changes that give what is at an offset another name, throughout
// the project. It fails, with the reason, if any name would then mean something else.
func (d *Document) Rename(ctx context.Context, offset int, to string) ([]Change, error) {
	r, err := d.renamable(offset)
	if err != nil {
		return nil, err
	}
	name, err := newName(r, to)
	if err != nil || name.Text == r.name.Text {
		return nil, err
	}
	var changes []Change
	files, renamed := d.filesAffected(ctx, r, name.Text), d.project
	for _, file := range files {
		if edits := file.renameEdits(r, name); len(edits) > 0 {
			changes = append(changes, Change{file.module.Path, edits})
			renamed = renamed.with(file.module.Path, syntax.Apply(file.Text(), edits))
		}
	}
	// A clash with another definition is the cause of whatever else goes wrong, so look for it first.
	slices.SortStableFunc(files, func(a, b *Document) int { return rank(a.module.Path == r.home) - rank(b.module.Path == r.home) })
	for _, file := range files {
		after, err := renamed.Open(ctx, file.module.Path)
		if err != nil {
			return nil, err
		}
		if err := (renaming{r, name.Text, file, after}).check(); err != nil {
			return nil, err
		}
	}
	return changes, ctx.Err()
}

// filesAffected returns those that may have a name for a referent or the new name, and those
// that get the referent from them, since `module M` and `T(..)` can clash without naming it.
func (d *Document) filesAffected(ctx context.Context, r referent, to string) []*Document {
	files := slices.Collect(d.filesFor(ctx, r, to))
	if !r.crossesFiles() {
		return files
	}
	if r.home != "" {
		files = slices.DeleteFunc(files, func(file *Document) bool { return !file.maySee(r.home) })
	}
	seen := map[string]bool{}
	for _, file := range files {
		seen[file.module.Path] = true
	}
	for done := 0; done < len(files); {
		var stems []string // an importer has the last part of the module's name
		for _, file := range files[done:] {
			if file.mayExport(r) {
				base := filepath.Base(file.module.Path)
				stems = append(stems, strings.TrimSuffix(base, filepath.Ext(base)))
			}
		}
		done = len(files)
		others := slices.DeleteFunc(d.pathsAround(d.importedPaths()...), func(path string) bool { return seen[path] })
		for other := range d.project.having(ctx, others, stems...) {
			if slices.ContainsFunc(other.importedPaths(), func(path string) bool { return seen[path] }) {
				files, seen[other.module.Path] = append(files, other), true
			}
		}
	}
	return files
}

// maySee reports whether the document is at a path or imports that, or has an import that could not be read.
func (d *Document) maySee(path string) bool {
	for decl := range d.decls(d.whole()) {
		if broken, ok := decl.Node.(*syntax.BadDecl); ok && broken.Form == syntax.BadImport {
			return true
		}
	}
	return d.module.Path == path || slices.Contains(d.importedPaths(), path)
}

// mayExport is true of any label, which goes along with a type.
func (d *Document) mayExport(r referent) bool {
	if r.entity == nil {
		return true
	}
	exported := d.module.Scope.Exports.Lookup(r.entity.Kind.Namespace(), r.name.Text)
	return exported != nil && exported.Name == r.entity.Name
}

func (d *Document) renameEdits(r referent, to *syntax.Name) (edits []syntax.Edit) {
	for _, use := range d.allUsesOf(r) {
		switch {
		case use.twin && use.role == typeRole:
			edits = append(edits, syntax.Edit{Span: use.span, Text: to.Text + ", " + use.name.Text})
		case use.twin:
			edits = append(edits, syntax.Edit{Span: use.span, Text: use.name.Text + ", " + syntax.PrefixForm(to.Text)})
		default:
			edits = append(edits, d.respell(use, to))
		}
	}
	return d.module.File.KeepLayout(edits)
}

// prefixSigns mean something else when they touch what follows, as in `f !x`, or what precedes, as in `M.x`.
var prefixSigns = strings.Fields("! ~ - . # % $ $$ ?")

// respell replaces a name, and trades backquotes for parentheses or the reverse if it becomes or ceases to be an operator.
func (d *Document) respell(u use, to *syntax.Name) syntax.Edit {
	span := syntax.Span{Start: u.span.End - u.name.Len(), End: u.span.End}
	text := (&syntax.Name{Qualifier: u.name.Qualifier, Text: to.Text}).String()
	if u.name.IsOperator() && slices.Contains(prefixSigns, text) {
		return d.setApart(span, text)
	}
	if u.name.IsOperator() == to.IsOperator() {
		return syntax.Edit{Span: u.span, Text: to.Text}
	}
	had, needs := "``", "()"
	if !to.IsOperator() {
		had, needs = needs, had
	}
	before, after := strings.TrimRight(d.Text()[:span.Start], " "), strings.TrimLeft(d.Text()[span.End:], " ")
	if !strings.HasSuffix(before, had[:1]) || !strings.HasPrefix(after, had[1:]) || to.IsOperator() && !u.isInfix() {
		return syntax.Edit{Span: span, Text: needs[:1] + text + needs[1:]}
	}
	return d.setApart(syntax.Span{Start: len(before) - 1, End: len(d.Text()) - len(after) + 1}, text)
}

// setApart replaces a span by a name, with the spaces that keep it from running into its neighbours.
func (d *Document) setApart(span syntax.Span, name string) syntax.Edit {
	before, after := strings.TrimPrefix(d.Text()[:span.Start], "\uFEFF"), d.Text()[span.End:]
	if before != "" && !strings.ContainsAny(before[len(before)-1:], " \t\r\n([") {
		name = " " + name
	}
	if after != "" && !strings.ContainsAny(after[:1], " \t\r\n)],") {
		name += " "
	}
	return syntax.Edit{Span: span, Text: name}
}

// isInfix reports whether a name between backquotes owns them. The b of "a `f` b `g` c" does not.
func (u use) isInfix() bool {
	switch parent := u.parent.(type) {
	case *syntax.Reference, *syntax.VariablePattern, *syntax.ConstructorPattern:
		return parent.Range().Start < u.name.Start
	case *syntax.InfixPattern, *syntax.Clause, *syntax.Fixity, *syntax.Constructor, nil:
		return true
	}
	return false
}
