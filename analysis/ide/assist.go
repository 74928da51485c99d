package ide

import (
	"context"

	"sorrel/analysis/ide/internal/assist"
	"sorrel/syntax"
)

// Actions returns the fixes for the diagnostics that touch a span, and then the other changes on offer there.
// It returns only those of the given kinds, if there are any.
func (d *Document) Actions(ctx context.Context, span syntax.Span, kinds ...ActionKind) []Action {
	return assist.Actions(ctx, d.checked, span, kinds...)
}

// Fixes returns the quick fixes for one of the document's diagnostics, the likeliest first.
func (d *Document) Fixes(ctx context.Context, diagnostic Diagnostic) []Action {
	return assist.Fixes(ctx, d.checked, diagnostic)
}

// Explicit returns the text with every coercion written out. Each binding keeps its type or
// gets a more general one. If some cannot be written, the text has the others, and the error is an *ImplicitError.
func (d *Document) Explicit(ctx context.Context) (string, error) {
	return assist.Explicit(ctx, d.checked)
}

// Format returns the edits that tidy the declarations which touch a span, and the blank lines within it.
func (d *Document) Format(span syntax.Span) []syntax.Edit {
	return assist.Format(d.checked, span)
}

// Hints returns the hints of some kinds within a span, in source order.
func (d *Document) Hints(span syntax.Span, kinds ...HintKind) []Hint {
	return assist.Hints(d.checked, span, kinds...)
}
