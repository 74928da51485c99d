package ide

import (
	"sorrel/analysis/ide/internal/reading"
	"sorrel/syntax"
)

// Folds returns the folds of the document in source order. Two are nested or apart, and no two start on one line.
func (d *Document) Folds() []Fold {
	return reading.Folds(d.checked)
}

// Hover describes the name, literal, expression or pattern at an offset. It returns nil if none is there.
func (d *Document) Hover(offset int) *Hover {
	return reading.Hover(d.checked, offset)
}

// HoverOver describes the smallest expression or pattern around a selection. It returns nil if there is none.
func (d *Document) HoverOver(selection syntax.Span) *Hover {
	return reading.HoverOver(d.checked, selection)
}

// Selections returns the spans by which a selection at an offset grows, the smallest first and the whole text last.
func (d *Document) Selections(offset int) []syntax.Span {
	return reading.Selections(d.checked, offset)
}

// CallHelp describes the innermost call that an argument at an offset would belong to. It returns nil if there is none.
func (d *Document) CallHelp(offset int) *CallHelp {
	return reading.CallHelp(d.checked, offset)
}

// Tokens returns those that touch a span, in source order. Operators and unbound names have none.
func (d *Document) Tokens(span syntax.Span) []Token {
	return reading.Tokens(d.checked, span)
}

// Typings returns `name :: type` for each top-level variable and relation, in source order.
// A part of a type that an error hides is `_`.
func (d *Document) Typings() []string {
	return reading.Typings(d.checked)
}
