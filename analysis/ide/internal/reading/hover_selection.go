package reading

import (
	"strings"
	"unicode"

	"sorrel/analysis/ide/internal/answer"
	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// HoverOver implements ide.Document.HoverOver.
func HoverOver(d *document.Document, selection syntax.Span) *answer.Hover {
	text := d.TextOf(selection)
	selection.Start += len(text) - len(strings.TrimLeftFunc(text, unicode.IsSpace))
	selection.End = selection.Start + len(strings.TrimSpace(text))
	c, ok := d.CursorAt(selection)
	if !ok {
		return nil
	}
	if document.IsToken(c.Innermost()) {
		return hoverAt(d, c)
	}
	h := newHovering(d, c)
	for _, fact := range h.facts.All { // parts come before wholes
		if fact.At.Piece != c.Decl.Source.Piece || !fact.At.Span.Covers(c.Span) {
			continue
		}
		at, t := h.partialCall(fact)
		h.Span, h.Signature = at.Span.Shift(c.Offset), h.typingOf(at, t)
		for _, conversion := range h.facts.Conversions {
			if conversion.At == at {
				h.describeConversion(conversion)
			}
		}
		return &h.Hover
	}
	return nil
}

// partialCall narrows a call to the selection, if that is the function with some of its arguments.
func (h *hovering) partialCall(fact infer.Fact) (syntax.Location, *types.Type) {
	call, ok := fact.Node.(*syntax.Application)
	if !ok || call.Function.Range().Start != h.cursor.Span.Start {
		return fact.At, fact.Type
	}
	function, ok := document.FactAbout(h.facts, h.cursor.Decl.Source.At(call.Function))
	for t, i := function.Type, 0; ok && i < len(call.Arguments)-1; i++ {
		if _, t, ok = t.Arrow(); ok && call.Arguments[i].Range().End >= h.cursor.Span.End {
			return h.cursor.Decl.Source.At(call.To(call.Arguments[i].Range())), t
		}
	}
	return fact.At, fact.Type
}
