package edit

// This file puts code around an expression, with just the parentheses that it needs.

import (
	"cmp"
	"slices"
	"unicode"
	"unicode/utf8"

	"sorrel/syntax"
)

// Code is the text of an expression that is not in the file yet.
type Code struct {
	Text  string
	shape Shape
}

func (c Code) within(at Place) string {
	if !at.Admits(c.shape) {
		return "(" + c.Text + ")"
	}
	return c.Text
}

// Applied returns the code of a function with one more argument.
func (c Code) Applied(argument Code) Code {
	return Code{c.within(AsFunction) + " " + argument.within(AsArgument), ApplicationShape}
}

// A Wrapper is the text to go before and after one expression.
type Wrapper struct {
	Span          syntax.Span // in the text
	before, after string
	shape         Shape // of the expression with what is around it so far
	place         Place
	label         string // of the pun that the expression is, with its `=`
}

// Around returns an empty wrapper for the expression, or part of an operator chain, at a span of a piece.
// The piece starts at an offset, and path has the nodes that cover the span, from their declaration inward.
func Around(path []syntax.Node, span syntax.Span, offset int, fixities Fixities) (*Wrapper, bool) {
	for i, node := range slices.Backward(path) {
		expr, isExpr := node.(syntax.Expr)
		if !isExpr || i == 0 {
			continue
		}
		if expr.Range() != span {
			chain, isChain := expr.(*syntax.Infix)
			if isChain && chain.End != span.End {
				return &Wrapper{Span: span.Shift(offset), shape: chainShape, place: asOperand}, true
			}
			return &Wrapper{Span: span.Shift(offset), shape: fixities.ShapeOf(expr), place: asOperand}, isChain
		}
		place := fixities.PlaceWithin(path[i-1], AsChain, expr)
		_, inCall := path[i-1].(*syntax.Application)
		if paren, ok := expr.(*syntax.Paren); ok && (inCall || place == AsArgument) { // those parentheses can serve the whole
			expr, place = paren.Inner, Anywhere
		}
		w := &Wrapper{Span: expr.Range().Shift(offset), shape: fixities.ShapeOf(expr), place: place}
		if field, ok := path[i-1].(*syntax.FieldValue); ok && field.Pun {
			w.label = syntax.PrefixForm(field.Label.String()) + " = "
		}
		return w, true
	}
	return nil, false
}

// Sides returns the text to go before and after the expression, with the parentheses that its place needs.
func (w Wrapper) Sides() (before, after string) {
	w.tighten(w.place)
	return w.label + w.before, w.after
}

func (w *Wrapper) tighten(at Place) {
	if !at.Admits(w.shape) {
		w.before, w.after, w.shape = "("+w.before, w.after+")", AtomShape
	}
}

// Apply makes the expression the argument of a function.
func (w *Wrapper) Apply(function Code) {
	w.tighten(AsArgument)
	w.before, w.shape = function.within(AsFunction)+" "+w.before, ApplicationShape
}

// Compose makes a function `outer . it . inner`. Either may be empty.
func (w *Wrapper) Compose(dot string, outer, inner Code) {
	w.tighten(asOperand)
	if outer.Text != "" {
		w.before = outer.within(AsChain) + " " + dot + " " + w.before
	}
	if inner.Text != "" {
		w.after += " " + dot + " " + inner.within(AsChain)
	}
	w.shape = chainShape
}

// Annotate gives the expression a type.
func (w *Wrapper) Annotate(typ string) {
	w.tighten(AsChain)
	w.after, w.shape = w.after+" :: "+typ, AnnotatedShape
}

// Wrap returns the edits for wrappers, which may be nested.
func (l Layout) Wrap(wrappers ...*Wrapper) []syntax.Edit {
	wrappers = slices.Clone(wrappers)
	slices.SortStableFunc(wrappers, func(a, b *Wrapper) int { return cmp.Compare(b.Span.Len(), a.Span.Len()) })
	var openings, closings []syntax.Edit
	for _, w := range wrappers {
		before, after := w.Sides()
		previous, _ := utf8.DecodeLastRuneInString(l.textOf(syntax.Span{Start: max(w.Span.Start-utf8.UTFMax, 0), End: w.Span.Start}))
		if before != "" && before[0] != '(' && sticks(previous) {
			before = " " + before
		}
		openings, closings = append(openings, Insertion(w.Span.Start, before)), append(closings, Insertion(w.Span.End, after))
	}
	slices.Reverse(closings)
	return slices.DeleteFunc(slices.Concat(closings, openings), func(edit syntax.Edit) bool { return edit.Text == "" })
}

// sticks reports whether a name right after a character would be read as one word with it.
func sticks(r rune) bool {
	return unicode.IsLetter(r) || unicode.IsDigit(r) || r == '_' || r == '\'' || r == '.' || r == '#'
}
