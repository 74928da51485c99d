package ide

// This file puts code around an expression, with just the parentheses that it needs.

import (
	"cmp"
	"slices"
	"unicode"
	"unicode/utf8"

	"sorrel/syntax"
)

// A level says how tightly an expression holds together, or how tightly its place needs it to.
type level uint8

const (
	anyLevel         level = iota // an annotation, or a form that reaches as far right as it can
	chainLevel                    // a + b
	applicationLevel              // f a
	atomLevel
)

func levelOf(expr syntax.Node) level {
	switch node := expr.(type) {
	case *syntax.Annotated, *syntax.Lambda, *syntax.Let, *syntax.If, *syntax.Case, *syntax.Do:
		return anyLevel
	case *syntax.Infix:
		return min(chainLevel, levelOf(node.Operands[len(node.Operands)-1]))
	case *syntax.Negation:
		return min(chainLevel, levelOf(node.Operand))
	case *syntax.Application:
		return applicationLevel
	}
	return atomLevel
}

// levelWithin returns the level that a node needs of a child.
func levelWithin(parent, child syntax.Node) level {
	switch node := parent.(type) {
	case *syntax.Application, *syntax.Record:
		return atomLevel
	case *syntax.Infix, *syntax.Negation, *syntax.Section:
		return applicationLevel
	case *syntax.Paren, *syntax.Tuple, *syntax.List, *syntax.FieldValue:
		return anyLevel
	case *syntax.Branch:
		if node.Result == child {
			return anyLevel
		}
	}
	return chainLevel
}

// A code is the text of an expression that is not in the document yet.
type code struct {
	text  string
	level level
}

func (c code) within(needed level) string {
	if c.level < needed {
		return "(" + c.text + ")"
	}
	return c.text
}

// A wrapper is the text to go before and after one expression.
type wrapper struct {
	span          syntax.Span // in the text
	before, after string
	level         level // of the expression with what is around it so far
	needed        level // by its place
}

// wrapperAt returns an empty wrapper for the expression, or part of an operator chain, at a span.
func (d *Document) wrapperAt(span syntax.Span) (*wrapper, bool) {
	c, ok := d.cursorAt(span)
	if !ok {
		return nil, false
	}
	for i, node := range slices.Backward(c.path) {
		if _, isExpr := node.(syntax.Expr); !isExpr || i == 0 {
			continue
		}
		if node.Range() != c.span {
			chain, ok := node.(*syntax.Infix)
			if ok && chain.End != c.span.End {
				return &wrapper{span: span, level: chainLevel, needed: applicationLevel}, true
			}
			return &wrapper{span: span, level: levelOf(node), needed: applicationLevel}, ok
		}
		needed := levelWithin(c.path[i-1], node)
		if paren, ok := node.(*syntax.Paren); ok && needed == atomLevel { // those parentheses can serve the whole
			node, needed = paren.Inner, anyLevel
		}
		return &wrapper{span: c.inText(node), level: levelOf(node), needed: needed}, true
	}
	return nil, false
}

func (w *wrapper) tighten(needed level) {
	if w.level < needed {
		w.before, w.after, w.level = "("+w.before, w.after+")", atomLevel
	}
}

func (w *wrapper) apply(function code) {
	w.tighten(atomLevel)
	w.before, w.level = function.within(applicationLevel)+" "+w.before, applicationLevel
}

// compose makes a function `outer . it . inner`. Either may be empty.
func (w *wrapper) compose(dot string, outer, inner code) {
	w.tighten(applicationLevel)
	if outer.text != "" {
		w.before = outer.within(chainLevel) + " " + dot + " " + w.before
	}
	if inner.text != "" {
		w.after += " " + dot + " " + inner.within(chainLevel)
	}
	w.level = chainLevel
}

func (w *wrapper) annotate(typ string) {
	w.tighten(chainLevel)
	w.after, w.level = w.after+" :: "+typ, anyLevel
}

// preview returns the wrapped expression, or "" if that would have to be cut.
func (d *Document) preview(w wrapper) string {
	inner := d.textOf(w.span)
	if abridged(inner) != inner {
		return ""
	}
	w.tighten(w.needed)
	return w.before + inner + w.after
}

// previewWithin returns the text at a span with some wrappers in it, or "" if that would have to be cut.
func (d *Document) previewWithin(span syntax.Span, wrappers []*wrapper) string {
	text, edits := d.textOf(span), d.wrap(wrappers...)
	if abridged(text) != text {
		return ""
	}
	for i := range edits {
		edits[i].Span = edits[i].Shift(-span.Start)
	}
	return syntax.Apply(text, edits)
}

// wrap returns the edits for wrappers, which may be nested.
func (d *Document) wrap(wrappers ...*wrapper) []syntax.Edit {
	wrappers = slices.Clone(wrappers)
	slices.SortStableFunc(wrappers, func(a, b *wrapper) int { return cmp.Compare(b.span.Len(), a.span.Len()) })
	var openings, closings []syntax.Edit
	for _, w := range wrappers {
		whole := *w
		whole.tighten(whole.needed)
		if previous, _ := utf8.DecodeLastRuneInString(d.Text()[:w.span.Start]); whole.before != "" && whole.before[0] != '(' && sticks(previous) {
			whole.before = " " + whole.before
		}
		openings, closings = append(openings, insertion(w.span.Start, whole.before)), append(closings, insertion(w.span.End, whole.after))
	}
	slices.Reverse(closings)
	return slices.DeleteFunc(slices.Concat(closings, openings), func(edit syntax.Edit) bool { return edit.Text == "" })
}

// sticks reports whether a name right after a character would be read as one word with it.
func sticks(r rune) bool {
	return unicode.IsLetter(r) || unicode.IsDigit(r) || r == '_' || r == '\'' || r == '.' || r == '#'
}
