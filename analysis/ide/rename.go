package ide

// This file changes a name everywhere. The file rename_check.go says whether that is safe.

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"sync"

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
	return unqualified(r.name).Shift(r.cursor.offset), nil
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
	case r.entity == nil && r.binder == nil && (r.role == valueRole || r.role == typeRole):
		return r, fmt.Errorf("`%s` has no one definition in scope", r.name)
	}
	return r, nil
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
	files, renamed := slices.Collect(d.filesFor(ctx, r, name.Text)), d.project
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

// newName reads a name, which may have its parentheses or backquotes, and checks that it suits a referent.
func newName(r referent, text string) (*syntax.Name, error) {
	text = strings.Trim(text, " \t()`")
	var name *syntax.Name
	if file := syntax.Parse("x = ("+text+")", syntax.Sorrel); file.PieceCount() == 1 && len(file.Piece(0).Errors) == 0 {
		syntax.Inspect(file.Piece(0).Decls[0], func(node syntax.Node) bool {
			if reference, ok := node.(*syntax.Reference); ok && reference.Name.Text == text {
				name = reference.Name
			}
			return true
		})
	}
	switch {
	case name == nil || strings.ContainsAny(text, ",[") || text == ":":
		return nil, fmt.Errorf("`%s` is not a valid name", text)
	case name.IsOperator() && r.role != valueRole:
		return nil, fmt.Errorf("`%s` cannot become an operator", r.name.Text)
	case r.name.IsConstructor() && !name.IsConstructor():
		return nil, errors.New("the new name must start with a capital letter, or be an operator that starts with `:`")
	case !r.name.IsConstructor() && name.IsConstructor():
		return nil, errors.New("the new name must start with a small letter, or be an operator that does not start with `:`")
	}
	return name, nil
}

func (d *Document) renameEdits(r referent, to *syntax.Name) (edits []syntax.Edit) {
	uses := d.usesOf(r)
	if len(uses) == 0 {
		return nil
	}
	opening := sync.OnceValue(d.openingBackquotes)
	for _, use := range uses {
		edits = append(edits, d.respell(use, to, opening))
	}
	if r.home == d.module.Path && r.role == valueRole {
		edits = append(edits, d.renameInPragmas(r.name, to)...)
	}
	return d.module.File.KeepLayout(edits)
}

// respell replaces a name, and trades backquotes for parentheses or the reverse if it becomes or ceases to be an operator.
func (d *Document) respell(u use, to *syntax.Name, opening func() map[int]bool) syntax.Edit {
	if u.name.IsOperator() == to.IsOperator() {
		return syntax.Edit{Span: u.span, Text: to.Text}
	}
	span := syntax.Span{Start: u.span.End - u.name.Len(), End: u.span.End}
	text := (&syntax.Name{Qualifier: u.name.Qualifier, Text: to.Text}).String()
	had, needs := "``", "()"
	if !to.IsOperator() {
		had, needs = needs, had
	}
	before, after := strings.TrimRight(d.Text()[:span.Start], " "), strings.TrimLeft(d.Text()[span.End:], " ")
	if !strings.HasSuffix(before, had[:1]) || !strings.HasPrefix(after, had[1:]) || to.IsOperator() && !opening()[len(before)-1] {
		return syntax.Edit{Span: span, Text: needs[:1] + text + needs[1:]}
	}
	// What took the place of the brackets must not run into its neighbours.
	before, after = before[:len(before)-1], after[1:]
	if before != "" && !strings.ContainsAny(before[len(before)-1:], " \t\r\n([") {
		text = " " + text
	}
	if after != "" && !strings.ContainsAny(after[:1], " \t\r\n)],") {
		text += " "
	}
	return syntax.Edit{Span: syntax.Span{Start: len(before), End: len(d.Text()) - len(after)}, Text: text}
}

// openingBackquotes returns their offsets. They tell the f of "a `f` b `g` c" from the b, which also stands between two.
func (d *Document) openingBackquotes() map[int]bool {
	opening, file := map[int]bool{}, d.module.File
	const none = -1
	openIn := none // the piece of a backquote that has yet to be closed
	for token := range file.Tokens(d.whole()) {
		if d.textOf(token.Span) != "`" {
			continue
		}
		if piece := file.PieceAt(token.Start); piece == openIn {
			openIn = none
		} else {
			opening[token.Start], openIn = true, piece
		}
	}
	return opening
}

var (
	pragmaAboutNames = lazyRegexp(`^\{-#\s*(MINIMAL|(NO)?INLINE|INLINE?ABLE|SPECIALI[SZ]E|DEPRECATED|WARNING)\b`)
	pragmaWord       = lazyRegexp(`"[^"]*"|[\pL\pN_']+|\([^\s\pL(),]+\)`)
)

// renameInPragmas keeps a file acceptable to GHC, which checks the names that they list.
func (d *Document) renameInPragmas(from, to *syntax.Name) (edits []syntax.Edit) {
	old := syntax.PrefixForm(from.Text)
	for token := range d.module.File.Tokens(d.whole()) {
		if token.Kind != syntax.CommentToken || !pragmaAboutNames().MatchString(d.textOf(token.Span)) {
			continue
		}
		names, _, _ := strings.Cut(d.textOf(token.Span), "::")
		for _, at := range pragmaWord().FindAllStringIndex(names, -1) {
			if names[at[0]:at[1]] == old {
				edits = append(edits, syntax.Edit{Span: syntax.Span{Start: at[0], End: at[1]}.Shift(token.Start), Text: syntax.PrefixForm(to.String())})
			}
		}
	}
	return edits
}
