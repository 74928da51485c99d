package ide

import (
	"context"
	"slices"

	"sorrel/analysis/internal/report"
	"sorrel/syntax"
)

// An Action is a change that a user may pick. It has been tried on a copy of the
// document: it removes the diagnostics that it fixes, and adds none.
type Action struct {
	Title     string
	Kind      ActionKind
	Preferred bool // it is safe to apply without a look at the others
	Fixes     []Diagnostic
	Edits     []syntax.Edit
	Preview   string // the changed code, if that is short and says more than the title
}

// ActionKind tells actions apart.
type ActionKind uint8

// The kinds of action.
const (
	QuickFix ActionKind = iota
	Rewrite
	FixAll // for the whole document, and safe to run on saving
)

// Actions returns the fixes for the diagnostics that touch a span, and then the other changes on offer there.
func (d *Document) Actions(ctx context.Context, span syntax.Span) []Action {
	var actions []Action
	for _, diagnostic := range d.Diagnostics() {
		if diagnostic.Span.Touches(span) && len(actions) < mostActions {
			actions = append(actions, d.Fixes(ctx, diagnostic)...)
		}
	}
	return slices.Concat(actions, d.coercionActions(ctx, span), d.signatureActions(ctx, span))
}

// mostActions keeps a request for a long span from trying the fixes of every diagnostic.
const mostActions = 50

// Fixes returns the quick fixes for one of the document's diagnostics, the likeliest first.
func (d *Document) Fixes(ctx context.Context, diagnostic Diagnostic) []Action {
	switch detail := diagnostic.problem.Detail.(type) {
	case report.NeedsCoercion:
		return d.coercionFixes(ctx, diagnostic)
	case report.Ambiguous:
		return d.annotationFixes(ctx, diagnostic, d.choicesFor(detail))
	case report.AmbiguousCoercion:
		return d.annotationFixes(ctx, diagnostic, closedChoices(detail.Choices))
	}
	return d.repairs(ctx, diagnostic)
}

// offer appends an action, with its layout mended, if it does what it claims.
func (d *Document) offer(ctx context.Context, actions []Action, action Action) []Action {
	if t, ok := d.try(ctx, action.Edits); ok && t.fixes(action.Fixes...) {
		action.Edits = t.edits
		return append(actions, action)
	}
	return actions
}
