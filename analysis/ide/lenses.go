package ide

// This file finds what can be run from the editor, and writes results into comments. It runs nothing.

import (
	"cmp"
	"regexp"
	"slices"
	"strings"
	"unicode"

	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// A Lens is something that a user may ask to run.
type Lens struct {
	Span syntax.Span
	Kind LensKind
	Code string // an example's expression, or a law's name
}

// LensKind tells lenses apart.
type LensKind uint8

// The kinds of lens.
const (
	ExampleLens LensKind = iota // a comment `-- >>> expression`
	LawLens
	MainLens
)

var examplePattern = regexp.MustCompile(`^--+[ \t]*(?:[|^][ \t]*)?>>>[ \t]*(\S.*)`)

// Lenses returns those of the document, in source order.
func (d *Document) Lenses() (lenses []Lens) {
	if isLibrary(d.module.Path) {
		return nil
	}
	if strings.Contains(d.Text(), ">>>") {
		for token := range d.module.File.Tokens(d.whole()) {
			if match := examplePattern.FindStringSubmatch(d.textOf(token.Span)); match != nil && d.startsLine(token.Start) {
				lenses = append(lenses, Lens{token.Span, ExampleLens, strings.TrimSpace(match[1])})
			}
		}
	}
	for _, law := range d.module.Laws {
		name := law.Decl.Node.(*syntax.Law).Name
		lenses = append(lenses, Lens{d.module.Span(law.Decl.Source.At(name)), LawLens, name.Text})
	}
	if main := d.module.Scope.Own(scope.Values, "main"); main != nil && main.Kind == scope.Variable {
		start := d.bindingAround(d.module.Span(main.Location())).Start
		lenses = append(lenses, Lens{Span: point(start), Kind: MainLens})
	}
	slices.SortStableFunc(lenses, func(a, b Lens) int { return cmp.Compare(a.Span.Start, b.Span.Start) })
	return lenses
}

// Record returns the edit that writes the output of an example below it. As in doctest, that replaces
// the comment's lines up to an empty one or the next example, and an empty line is written <BLANKLINE>.
func (d *Document) Record(example Lens, output string) syntax.Edit {
	edit, ending := syntax.Edit{Span: point(example.Span.End)}, syntax.LineEnding(d.Text())
	for token := range d.module.File.Tokens(syntax.Span{Start: edit.End + 1, End: len(d.Text())}) {
		text := d.textOf(token.Span)
		if token.Kind != syntax.CommentToken || !strings.HasPrefix(text, "--") || d.lineAround(token.Start).Start != edit.End+len(ending) ||
			strings.Trim(text, "- \t") == "" || examplePattern.MatchString(text) || strings.HasPrefix(text, "-- |") {
			break
		}
		edit.End = token.End
	}
	for line := range strings.SplitSeq(output, "\n") {
		line = strings.Map(func(r rune) rune {
			if unicode.IsControl(r) && r != '\t' {
				return unicode.ReplacementChar
			}
			return r
		}, line)
		edit.Text += d.newItemAt(example.Span.Start) + "-- " + cmp.Or(strings.TrimRight(line, " \t"), "<BLANKLINE>")
	}
	return edit
}
