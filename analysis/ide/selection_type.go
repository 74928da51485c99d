package ide

import (
	"strings"
	"unicode"

	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// HoverOver describes the smallest expression or pattern around a selection. It returns nil if there is none.
func (d *Document) HoverOver(selection syntax.Span) *Hover {
	text := d.textOf(selection)
	selection.Start += len(text) - len(strings.TrimLeftFunc(text, unicode.IsSpace))
	selection.End = selection.Start + len(strings.TrimSpace(text))
	c, ok := d.cursorAt(selection)
	if !ok {
		return nil
	}
	if isToken(c.innermost()) {
		return d.hover(c)
	}
	h := d.newHovering(c)
	for _, fact := range h.facts.All { // parts come before wholes
		if fact.At.Piece != c.decl.Source.Piece || !fact.At.Span.Covers(c.span) {
			continue
		}
		at, t := h.partialCall(fact)
		h.Span, h.Signature = at.Span.Shift(c.offset), h.typingOf(at, t)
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
	if !ok || call.Function.Range().Start != h.cursor.span.Start {
		return fact.At, fact.Type
	}
	function, ok := factAbout(h.facts, h.cursor.decl.Source.At(call.Function))
	for t, i := function.Type, 0; ok && i < len(call.Arguments)-1; i++ {
		if _, t, ok = t.Arrow(); ok && call.Arguments[i].Range().End >= h.cursor.span.End {
			return h.cursor.decl.Source.At(call.To(call.Arguments[i].Range())), t
		}
	}
	return fact.At, fact.Type
}
