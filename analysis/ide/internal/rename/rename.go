package rename

// This file changes a name everywhere. The file check.go says whether that is safe.

import (
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"sorrel/analysis/ide/internal/answer"
	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/ide/internal/naming"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// Renamable implements ide.Document.Renamable.
func Renamable(d *document.Document, offset int) (syntax.Span, error) {
	r, err := renamableAt(d, offset)
	if err != nil {
		return syntax.Span{}, err
	}
	return r.Span, nil
}

func renamableAt(d *document.Document, offset int) (naming.Referent, error) {
	r, ok := naming.ReferentAt(d, offset)
	switch {
	case !ok:
		return r, errors.New("there is no name here")
	case r.Role == naming.ModuleRole && !r.IsAlias():
		return r, errors.New("a module takes its name from its file, so it cannot be renamed here")
	case r.Entity != nil && r.Home == "":
		return r, fmt.Errorf("`%s` is part of the language", r.Name)
	case document.IsLibrary(r.Home) || document.IsLibrary(d.Module.Path):
		return r, fmt.Errorf("`%s` is defined in the library", r.Name)
	case r.IsUnbound():
		return r, fmt.Errorf("`%s` has no one definition in scope", r.Name)
	case r.Entity != nil && r.Entity.Is(entryPoint(d)):
		return r, errors.New("`main` is where the program starts")
	case r.Role == naming.TypeVariableRole && r.Cursor.Decl == nil:
		return r, errors.New("a type variable in a pragma or an example cannot be renamed")
	}
	return r, nil
}

// entryPoint returns the `main` of a module Main, or nil.
func entryPoint(d *document.Document) *scope.Entity {
	if d.Module.Scope.Name != "Main" {
		return nil
	}
	return d.Module.Scope.Lookup(scope.Values, &syntax.Name{Text: "main"})
}

// Rename implements ide.Document.Rename.
func Rename(ctx context.Context, d *document.Document, offset int, to string) ([]answer.Change, error) {
	r, err := renamableAt(d, offset)
	if err != nil {
		return nil, err
	}
	name, err := newName(r, to)
	if err != nil || name.Text == r.Name.Text {
		return nil, err
	}
	var changes []answer.Change
	files, renamed := filesAffected(ctx, d, r, name.Text), d.Project
	for _, file := range files {
		if edits := renameEdits(ctx, file, r, name); len(edits) > 0 {
			changes = append(changes, answer.Change{Path: file.Module.Path, Edits: edits})
			renamed = renamed.With(file.Module.Path, syntax.Apply(file.Text(), edits))
		}
	}
	if err := ctx.Err(); err != nil {
		return nil, err // some names may have been missed
	}
	// A clash with another definition is the cause of whatever else goes wrong, so look for it first.
	slices.SortStableFunc(files, func(a, b *document.Document) int {
		return document.Rank(a.Module.Path == r.Home) - document.Rank(b.Module.Path == r.Home)
	})
	for _, file := range files {
		after, err := renamed.Open(ctx, file.Module.Path)
		if err != nil {
			return nil, err
		}
		if err := (renaming{r, name.Text, file, after}).check(ctx); err != nil {
			return nil, err
		}
	}
	return changes, nil
}

// filesAffected returns those that may have a name for a referent or the new name, and those
// that get the referent from them, since `module M` and `T(..)` can clash without naming it.
func filesAffected(ctx context.Context, d *document.Document, r naming.Referent, to string) []*document.Document {
	files := slices.Collect(naming.FilesFor(ctx, d, r, to))
	if !r.CrossesFiles() {
		return files
	}
	if r.Home != "" {
		files = slices.DeleteFunc(files, func(file *document.Document) bool { return !maySee(file, r.Home) })
	}
	seen := map[string]bool{}
	for _, file := range files {
		seen[file.Module.Path] = true
	}
	for done := 0; done < len(files); {
		var stems []string // an importer has the last part of the module's name
		for _, file := range files[done:] {
			if mayExport(file, r) {
				base := filepath.Base(file.Module.Path)
				stems = append(stems, strings.TrimSuffix(base, filepath.Ext(base)))
			}
		}
		done = len(files)
		others := slices.DeleteFunc(naming.PathsAround(d, d.ImportedPaths()...), func(path string) bool { return seen[path] })
		for other := range d.Project.Having(ctx, others, stems...) {
			if slices.ContainsFunc(other.ImportedPaths(), func(path string) bool { return seen[path] }) {
				files, seen[other.Module.Path] = append(files, other), true
			}
		}
	}
	return files
}

// maySee reports whether the document is at a path or imports that, or has an import that could not be read.
func maySee(d *document.Document, path string) bool {
	for decl := range d.Decls(d.Whole()) {
		if broken, ok := decl.Node.(*syntax.BadDecl); ok && broken.Form == syntax.BadImport {
			return true
		}
	}
	return d.Module.Path == path || slices.Contains(d.ImportedPaths(), path)
}

// mayExport is true of any label, which goes along with a type.
func mayExport(d *document.Document, r naming.Referent) bool {
	if r.Entity == nil {
		return true
	}
	exported := d.Module.Scope.Exports.Lookup(r.Entity.Kind.Namespace(), r.Name.Text)
	return exported != nil && exported.Name == r.Entity.Name
}

func renameEdits(ctx context.Context, d *document.Document, r naming.Referent, to *syntax.Name) []syntax.Edit {
	edits, uses := expand(naming.AllUsesOf(ctx, d, r), to)
	for _, use := range uses {
		switch {
		case use.Twin && use.Role == naming.TypeRole:
			edits = append(edits, syntax.Edit{Span: use.Span, Text: to.Text + ", " + use.Name.Text})
		case use.Twin:
			edits = append(edits, syntax.Edit{Span: use.Span, Text: use.Name.Text + ", " + syntax.PrefixForm(to.Text)})
		default:
			edits = append(edits, respell(d, use, to))
		}
	}
	slices.SortStableFunc(edits, func(a, b syntax.Edit) int { return a.Start - b.Start })
	return d.Module.File.KeepLayout(edits)
}

// prefixSigns mean something else when they touch what follows, as in `f !x`, or what precedes, as in `M.x`.
var prefixSigns = strings.Fields("! ~ - . # % $ $$ ?")

// respell replaces a name, and trades backquotes for parentheses or the reverse if it becomes or ceases to be an operator.
func respell(d *document.Document, u naming.Use, to *syntax.Name) syntax.Edit {
	span := syntax.Span{Start: u.Span.End - u.Name.Len(), End: u.Span.End}
	text := (&syntax.Name{Qualifier: u.Name.Qualifier, Text: to.Text}).String()
	if u.Name.IsOperator() && slices.Contains(prefixSigns, text) {
		return setApart(d, span, text)
	}
	if u.Name.IsOperator() == to.IsOperator() {
		return syntax.Edit{Span: u.Span, Text: to.Text}
	}
	had, needs := "``", "()"
	if !to.IsOperator() {
		had, needs = needs, had
	}
	before, after := strings.TrimRight(d.Text()[:span.Start], " "), strings.TrimLeft(d.Text()[span.End:], " ")
	if !strings.HasSuffix(before, had[:1]) || !strings.HasPrefix(after, had[1:]) || to.IsOperator() && !isInfix(u) {
		return syntax.Edit{Span: span, Text: needs[:1] + text + needs[1:]}
	}
	return setApart(d, syntax.Span{Start: len(before) - 1, End: len(d.Text()) - len(after) + 1}, text)
}

// setApart replaces a span by a name, with the spaces that keep it from running into its neighbours.
func setApart(d *document.Document, span syntax.Span, name string) syntax.Edit {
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
func isInfix(u naming.Use) bool {
	switch parent := u.Parent.(type) {
	case *syntax.Reference, *syntax.VariablePattern, *syntax.ConstructorPattern:
		return parent.Range().Start < u.Name.Start
	case *syntax.InfixPattern, *syntax.Clause, *syntax.Fixity, *syntax.Constructor, nil:
		return true
	}
	return false
}
