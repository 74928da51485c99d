package ide

// This file offers signatures for the top-level bindings that lack one.

import (
	"context"
	"strings"

	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// unsigned returns the variables with no signature whose first clauses touch a span.
func (d *Document) unsigned(span syntax.Span) (entities []*scope.Entity) {
	file := d.module.File
	for piece := max(file.PieceAt(span.Start), 0); piece <= file.PieceAt(span.End); piece++ {
		for _, decl := range d.module.Sources[piece].Decls {
			for _, name := range binders(decl.Node) {
				entity := d.module.Scope.Own(scope.Values, name.Text)
				if entity != nil && entity.Binder == name && entity.Signature == nil && d.module.Span(decl.At()).Touches(span) {
					entities = append(entities, entity)
				}
			}
		}
	}
	return entities
}

// signatureOf returns `name :: type`, unless an error casts doubt on the type.
func (d *Document) signatureOf(entity *scope.Entity) (signature string, ok bool) {
	scheme := schemeOf(entity)
	printed := d.printer().Scheme(scheme)
	return typing(entity.Binder, printed), !scheme.Guessed && !scheme.Doubtful()
}

func (d *Document) signatureActions(ctx context.Context, span syntax.Span) (actions []Action) {
	for _, entity := range d.unsigned(span) {
		start := d.module.Span(entity.Decl.At()).Start
		if line := d.lineAround(start); !line.Touches(span) {
			continue
		}
		speller := d.newSpeller()
		printer := speller.printer()
		signature := typing(entity.Binder, printer.Scheme(schemeOf(entity)))
		if printer.Lossy || schemeOf(entity).Guessed {
			continue
		}
		actions = d.offer(ctx, actions, Action{
			Title: "Add the signature " + abridged(signature), Kind: Rewrite,
			Edits: append(speller.imports(), d.insertItemBefore(start, signature)),
		})
	}
	return actions
}

// lineAround returns the line that holds an offset, without its ending.
func (d *Document) lineAround(offset int) syntax.Span {
	text := d.Text()
	end := strings.IndexAny(text[offset:], "\r\n")
	if end < 0 {
		end = len(text) - offset
	}
	return syntax.Span{Start: strings.LastIndexAny(text[:offset], "\r\n") + 1, End: offset + end}
}

// newItemAt returns the line break and margin that start another item in the
// block of the one at an offset. The margin keeps tabs and a literate file's mark.
func (d *Document) newItemAt(offset int) string {
	margin := []rune(strings.TrimPrefix(d.Text()[d.lineAround(offset).Start:offset], "\uFEFF"))
	for i, r := range margin {
		if r != '\t' && (i > 0 || r != '>' || d.module.File.Dialect != syntax.LiterateHaskell) {
			margin[i] = ' '
		}
	}
	return syntax.LineEnding(d.Text()) + string(margin)
}

// insertItemBefore returns the edit that puts a declaration before the one that starts at an offset.
func (d *Document) insertItemBefore(offset int, item string) syntax.Edit {
	if before := strings.TrimRight(d.Text()[:offset], " \t\r\n"); strings.HasSuffix(before, "{") || strings.HasSuffix(before, ";") {
		return insertion(offset, item+"; ")
	}
	return insertion(offset, item+d.newItemAt(offset))
}

func insertion(offset int, text string) syntax.Edit {
	return syntax.Edit{Span: syntax.Span{Start: offset, End: offset}, Text: text}
}
