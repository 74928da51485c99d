package ide

// This file shows what an action makes of an expression.

import (
	"sorrel/analysis/internal/edit"
	"sorrel/syntax"
)

// preview returns the wrapped expression, or "" if that would have to be cut.
func (d *Document) preview(w edit.Wrapper) string {
	inner := d.textOf(w.Span)
	if abridged(inner) != inner {
		return ""
	}
	before, after := w.Sides()
	return before + inner + after
}

// previewWithin returns the text at a span with some wrappers in it, or "" if that would have to be cut.
func (d *Document) previewWithin(span syntax.Span, wrappers []*edit.Wrapper) string {
	text, edits := d.textOf(span), d.layout().Wrap(wrappers...)
	if abridged(text) != text {
		return ""
	}
	for i := range edits {
		edits[i].Span = edits[i].Shift(-span.Start)
	}
	return syntax.Apply(text, edits)
}
