package assist

// This file shows what an action makes of an expression.

import (
	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/internal/edit"
	"sorrel/syntax"
)

// preview returns the wrapped expression, or "" if that would have to be cut.
func preview(d *document.Document, w edit.Wrapper) string {
	inner := d.TextOf(w.Span)
	if document.Abridged(inner) != inner {
		return ""
	}
	before, after := w.Sides()
	return before + inner + after
}

// previewWithin returns the text at a span with some wrappers in it, or "" if that would have to be cut.
func previewWithin(d *document.Document, span syntax.Span, wrappers []*edit.Wrapper) string {
	text, edits := d.TextOf(span), d.Layout().Wrap(wrappers...)
	if document.Abridged(text) != text {
		return ""
	}
	for i := range edits {
		edits[i].Span = edits[i].Shift(-span.Start)
	}
	return syntax.Apply(text, edits)
}
