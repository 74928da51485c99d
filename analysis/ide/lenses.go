package ide

// This file finds what can be run from the editor. It runs nothing.

import (
	"cmp"
	"regexp"
	"slices"
	"strings"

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
			if match := examplePattern.FindStringSubmatch(d.textOf(token.Span)); match != nil && d.layout().StartsLine(token.Start) {
				lenses = append(lenses, Lens{token.Span, ExampleLens, strings.TrimSpace(match[1])})
			}
		}
	}
	for _, law := range d.module.Laws() {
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
