package ide

import (
	"cmp"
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
	Tooltip string
}

// HintKind tells hints apart.
type HintKind uint8

// The kinds of hint.
const (
	CoercionHint  HintKind = iota // the function that converts an expression
	DefaultHint                   // the type that defaulting chose for an expression
	SignatureHint                 // the type of a top-level binding that has no signature
)

// Hints returns the hints within a span, in source order.
func (d *Document) Hints(span syntax.Span) []Hint {
	hints := slices.Concat(d.coercionHints(span), d.defaultHints(span), d.signatureHints(span))
	slices.SortStableFunc(hints, func(a, b Hint) int { return cmp.Compare(a.Offset, b.Offset) })
	return hints
}

func holds(span syntax.Span, offset int) bool { return span.Start <= offset && offset <= span.End }

func (d *Document) coercionHints(span syntax.Span) (hints []Hint) {
	for _, coercion := range d.coercions() {
		at := d.module.Span(coercion.At)
		if !holds(span, at.Start) {
			continue
		}
		printer, ends := d.printer(), coercion.Types.Types()
		hints = append(hints, Hint{
			Offset: at.Start, Kind: CoercionHint, Before: true,
			Label:   d.newSpeller().function(coercion.Term, at.Start).within(applicationLevel),
			Tooltip: "Converts " + abridged(coercion.At.Text()) + " from " + printer.Type(ends[0]) + " to " + printer.Type(ends[1]),
		})
	}
	return hints
}

func (d *Document) defaultHints(span syntax.Span) (hints []Hint) {
	for _, defaulted := range d.module.Defaulted {
		if at := d.module.Span(defaulted.At); holds(span, at.End) {
			hints = append(hints, Hint{
				Offset: at.End, Kind: DefaultHint, Label: ":: " + d.printer().Type(defaulted.Type.Types()[0]),
				Tooltip: "Nothing decides the type of " + abridged(defaulted.At.Text()) + ", so the default is used",
			})
		}
	}
	return hints
}

// signatureHints puts each type at the end of its binding's first line, where it moves no code.
func (d *Document) signatureHints(span syntax.Span) (hints []Hint) {
	for _, entity := range d.unsigned(span) {
		start := d.module.Span(entity.Location()).Start
		end := d.module.Span(entity.Decl.At()).End
		if i := strings.IndexAny(d.Text()[start:end], "\r\n"); i >= 0 {
			end = start + i
		}
		if printed, ok := d.signatureOf(entity); ok && holds(span, end) {
			hints = append(hints, Hint{Offset: end, Kind: SignatureHint, Label: "-- " + printed})
		}
	}
	return hints
}
