package evaluation

// This file finds what can be run from the editor. It runs nothing.

import (
	"cmp"
	"slices"
	"strings"

	"sorrel/analysis/ide/internal/answer"
	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/internal/scope"
	"sorrel/internal/lazy"
	"sorrel/syntax"
)

// propertyPrefix starts the name of a function that is a property.
const propertyPrefix = "prop_"

var examplePattern = lazy.Regexp(`^--+[ \t]*(?:[|^][ \t]*)?>>>[ \t]*(\S.*)`)

// Lenses implements ide.Document.Lenses.
func Lenses(d *document.Document) (lenses []answer.Lens) {
	if document.IsLibrary(d.Module.Path) {
		return nil
	}
	if strings.Contains(d.Text(), ">>>") {
		for token := range d.Module.File.Tokens(d.Whole()) {
			if match := examplePattern().FindStringSubmatch(d.TextOf(token.Span)); match != nil && d.Layout().StartsLine(token.Start) {
				lenses = append(lenses, answer.Lens{Span: token.Span, Kind: answer.ExampleLens, Code: strings.TrimSpace(match[1])})
			}
		}
	}
	lenses = append(lenses, propertyLenses(d)...)
	for _, law := range d.Module.Laws() {
		name := law.Decl.Node.(*syntax.Law).Name
		lenses = append(lenses, answer.Lens{Span: d.Module.Span(law.Decl.Source.At(name)), Kind: answer.LawLens, Code: name.Text})
	}
	if main := d.Module.Scope.Own(scope.Values, "main"); main != nil && main.Kind == scope.Variable {
		start := d.BindingAround(d.Module.Span(main.Location())).Start
		lenses = append(lenses, answer.Lens{Span: document.Point(start), Kind: answer.MainLens})
	}
	slices.SortStableFunc(lenses, func(a, b answer.Lens) int { return cmp.Compare(a.Span.Start, b.Span.Start) })
	return lenses
}

func propertyLenses(d *document.Document) (lenses []answer.Lens) {
	if strings.Contains(d.Text(), propertyPrefix) {
		for name, entity := range d.Module.Scope.OwnIn(scope.Values) {
			if strings.HasPrefix(name, propertyPrefix) && entity.Kind == scope.Variable {
				start := d.BindingAround(d.Module.Span(entity.Location())).Start
				lenses = append(lenses, answer.Lens{Span: document.Point(start), Kind: answer.PropertyLens, Code: name})
			}
		}
	}
	for comment := range d.Module.File.Examples() {
		for _, example := range comment.Examples() {
			if example.IsProperty {
				lenses = append(lenses, answer.Lens{Span: example.Span, Kind: answer.PropertyLens, Code: example.Code})
			}
		}
	}
	return lenses
}
