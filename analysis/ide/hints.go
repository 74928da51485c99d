package ide

import (
	"cmp"
	"context"
	"slices"
	"strings"

	"sorrel/syntax"
)

// A Hint is a label that an editor shows within the text.
type Hint struct {
	Offset  int
	Label   string
	Kind    HintKind
	Before  bool // it is about what follows it, and not what precedes it
	Tight   bool // no space sets it apart from what it is about, as with a bracket
	Tooltip string

	accept func(context.Context) []Action
	draft  func() []syntax.Edit // nil if the edits can be found only by trying some
}

// Edits returns those that write the hint into the text, or nil if that would add a diagnostic.
func (h Hint) Edits(ctx context.Context) []syntax.Edit {
	if actions := h.accept(ctx); len(actions) > 0 {
		return actions[0].Edits
	}
	return nil
}

// Draft is Edits without the trial on a copy of the document, and so costs far less.
// It returns false for a coercion, of which only trials can tell what types must be spelled out.
func (h Hint) Draft() ([]syntax.Edit, bool) {
	if h.draft == nil {
		return nil, false
	}
	return h.draft(), true
}

// HintKind tells hints apart.
type HintKind uint8

// The kinds of hint.
const (
	CoercionHint  HintKind = iota // the code before or after an expression that converts it
	DefaultHint                   // the type that defaulting chose for an expression
	SignatureHint                 // the type of a top-level binding that has no signature
	LocalHint                     // the same for a binding in a `let` or `where`
)

// Hints returns the hints of some kinds within a span, in source order.
func (d *Document) Hints(span syntax.Span, kinds ...HintKind) (hints []Hint) {
	if isLibrary(d.module.Path) {
		return nil
	}
	for _, kind := range kinds {
		switch kind {
		case CoercionHint:
			hints = append(hints, d.coercionHints(span)...)
		case DefaultHint:
			hints = append(hints, d.defaultHints(span)...)
		case SignatureHint:
			hints = append(hints, d.signatureHints(kind, span, d.unsignedGlobals)...)
		case LocalHint:
			hints = append(hints, d.signatureHints(kind, span, d.unsignedLocals)...)
		}
	}
	slices.SortStableFunc(hints, func(a, b Hint) int { return cmp.Compare(a.Offset, b.Offset) })
	return hints
}

// coercionHints shows what writing a coercion out would put on each side of its expression.
func (d *Document) coercionHints(span syntax.Span) []Hint {
	var openings, closings []Hint
	for _, coercion := range d.coercions() {
		at := d.module.Span(coercion.At)
		if !at.Touches(span) {
			continue
		}
		w, ok := d.wrapperAt(at)
		if !ok {
			continue
		}
		d.newSpeller().Convert(w, coercion.Term, at.Start)
		opening, closing := w.Sides()
		printer, ends := d.printer(), coercion.Types.Types()
		side := func(offset int, text string, before bool) Hint {
			label := strings.TrimSpace(text)
			return Hint{
				Offset: offset, Kind: CoercionHint, Label: label, Before: before, Tight: label == text,
				Tooltip: "Converts " + abridged(coercion.At.Text()) + " from " + printer.Type(ends[0]) + " to " + printer.Type(ends[1]),
				accept:  func(ctx context.Context) []Action { return d.writeOne(ctx, coercion) },
			}
		}
		if opening != "" && holds(span, w.Span.Start) {
			openings = append(openings, side(w.Span.Start, opening, true))
		}
		if closing != "" && holds(span, w.Span.End) {
			closings = append(closings, side(w.Span.End, closing, false))
		}
	}
	slices.Reverse(closings)
	return append(closings, openings...)
}

func (d *Document) defaultHints(span syntax.Span) (hints []Hint) {
	for _, defaulted := range d.module.Defaulted() {
		if at := d.module.Span(defaulted.At); holds(span, at.End) {
			hints = append(hints, Hint{
				Offset: at.End, Kind: DefaultHint, Label: ":: " + d.printer().Type(defaulted.Type.Types()[0]),
				Tooltip: "Nothing decides the type of " + abridged(defaulted.At.Text()) + ", so the default is used",
				accept:  func(ctx context.Context) []Action { return d.annotate(ctx, Action{}, at, defaulted.Type.Types()[0]) },
				draft:   func() []syntax.Edit { return d.draft(d.annotating(Action{}, at, defaulted.Type.Types()[0])) },
			})
		}
	}
	return hints
}

// signatureHints puts each type at the end of its binding's first line, where it moves no code.
func (d *Document) signatureHints(kind HintKind, span syntax.Span, bindings func(syntax.Span) []unsigned) (hints []Hint) {
	for _, binding := range bindings(d.layout().LineAround(span.Start).To(span)) {
		end := d.layout().LineAround(binding.start).End
		if end > binding.end && d.layout().PastComment(binding.end) == end {
			end = binding.end
		}
		if holds(span, end) && !binding.scheme.Guessed && !binding.scheme.Doubtful() {
			hints = append(hints, Hint{
				Offset: end, Kind: kind, Label: "-- " + typing(binding.name, binding.printer.Scheme(binding.scheme)),
				accept: func(ctx context.Context) []Action { return d.sign(ctx, nil, binding) },
				draft:  func() []syntax.Edit { return d.draft(d.signing(binding)) },
			})
		}
	}
	return hints
}

// draft returns the edits of an action, if there is one, with those that keep the layout valid.
func (d *Document) draft(action Action, ok bool) []syntax.Edit {
	if !ok {
		return nil
	}
	return d.module.File.KeepLayout(action.Edits)
}
