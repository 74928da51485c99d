package assist

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"sorrel/analysis/ide/internal/answer"
	"sorrel/analysis/ide/internal/document"
	"sorrel/syntax"
)

// Hints implements ide.Document.Hints.
func Hints(d *document.Document, span syntax.Span, kinds ...answer.HintKind) (hints []answer.Hint) {
	if document.IsLibrary(d.Module.Path) {
		return nil
	}
	lines := d.Layout().LineAround(span.Start).To(span)
	for _, kind := range kinds {
		switch kind {
		case answer.CoercionHint:
			hints = append(hints, coercionHints(d, span)...)
		case answer.DefaultHint:
			hints = append(hints, defaultHints(d, span)...)
		case answer.SignatureHint:
			hints = append(hints, signatureHints(d, kind, span, unsignedGlobals(d, lines))...)
		case answer.LocalHint:
			hints = append(hints, signatureHints(d, kind, span, unsignedLocals(d, lines))...)
		}
	}
	slices.SortStableFunc(hints, func(a, b answer.Hint) int { return cmp.Compare(a.Offset, b.Offset) })
	return hints
}

// coercionHints shows what writing a coercion out would put on each side of its expression.
func coercionHints(d *document.Document, span syntax.Span) []answer.Hint {
	var openings, closings []answer.Hint
	for _, coercion := range coercionsTouching(d, span) {
		at := d.Module.Span(coercion.At)
		w, ok := d.WrapperAt(at)
		if !ok {
			continue
		}
		d.NewSpeller().Convert(w, coercion.Term, at.Start)
		opening, closing := w.Sides()
		printer, ends := d.Printer(), coercion.Types.Types()
		side := func(offset int, text string, before bool) answer.Hint {
			label := strings.TrimSpace(text)
			hint := answer.Hint{
				Offset: offset, Kind: answer.CoercionHint, Label: label, Before: before, Tight: label == text,
				Tooltip: "Converts " + document.Abridged(coercion.At.Text()) + " from " + printer.Type(ends[0]) + " to " + printer.Type(ends[1]),
			}
			return answer.Acceptable(hint, func(ctx context.Context) []answer.Action { return writeOne(ctx, d, coercion) }, nil)
		}
		if opening != "" && document.Holds(span, w.Span.Start) {
			openings = append(openings, side(w.Span.Start, opening, true))
		}
		if closing != "" && document.Holds(span, w.Span.End) {
			closings = append(closings, side(w.Span.End, closing, false))
		}
	}
	slices.Reverse(closings)
	return append(closings, openings...)
}

func defaultHints(d *document.Document, span syntax.Span) (hints []answer.Hint) {
	touches := d.Touching(span)
	for _, defaulted := range d.Module.Defaulted() {
		if !touches(defaulted.At) {
			continue
		}
		if at := d.Module.Span(defaulted.At); document.Holds(span, at.End) {
			hint := answer.Hint{
				Offset: at.End, Kind: answer.DefaultHint, Label: ":: " + d.Printer().Type(defaulted.Type.Types()[0]),
				Tooltip: "Nothing decides the type of " + document.Abridged(defaulted.At.Text()) + ", so the default is used",
			}
			accept := func(ctx context.Context) []answer.Action {
				return annotate(ctx, d, answer.Action{}, at, defaulted.Type.Types()[0])
			}
			draft := func() []syntax.Edit {
				action, ok := annotating(d, answer.Action{}, at, defaulted.Type.Types()[0])
				return draftEdits(d, action, ok)
			}
			hints = append(hints, answer.Acceptable(hint, accept, draft))
		}
	}
	return hints
}

// signatureHints puts each type at the end of its binding's first line, where it moves no code.
func signatureHints(d *document.Document, kind answer.HintKind, span syntax.Span, bindings []unsigned) (hints []answer.Hint) {
	for _, binding := range bindings {
		end := d.Layout().LineAround(binding.start).End
		if end > binding.end && d.Layout().PastComment(binding.end) == end {
			end = binding.end
		}
		if document.Holds(span, end) && !binding.scheme.Guessed && !binding.scheme.Doubtful() {
			hint := answer.Hint{
				Offset: end, Kind: kind, Label: "-- " + binding.typing(binding.printer),
			}
			accept := func(ctx context.Context) []answer.Action { return sign(ctx, d, nil, binding) }
			draft := func() []syntax.Edit {
				action, ok := signing(d, binding)
				return draftEdits(d, action, ok)
			}
			hints = append(hints, answer.Acceptable(hint, accept, draft))
		}
	}
	return hints
}

// draftEdits returns the edits of an action, if there is one, with those that keep the layout valid.
func draftEdits(d *document.Document, action answer.Action, ok bool) []syntax.Edit {
	if !ok {
		return nil
	}
	return d.Module.File.KeepLayout(action.Edits)
}
