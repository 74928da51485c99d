package ide

import (
	"slices"
	"sync"

	"sorrel/analysis/internal/infer"
	"sorrel/syntax"
)

// mostSelections bounds the steps through a long chain of operators.
const mostSelections = 100

// Selections returns the spans by which a selection at an offset grows, the smallest first and the whole text last.
func (d *Document) Selections(offset int) []syntax.Span {
	spans := []syntax.Span{d.whole(), d.bindingAround(point(offset))}
	if c, ok := d.cursorNear(offset); ok {
		facts := sync.OnceValue(func() *infer.Facts { return d.facts(c.decl) })
		for _, node := range c.path {
			if branch, ok := node.(*syntax.Branch); ok && len(branch.Guards) == 0 || is[*syntax.Body](node) {
				continue // it would only add the `=`
			}
			spans = append(spans, c.inText(node))
			// An operator chain is flat in the tree, but grows as its fixities say.
			if chain, ok := node.(*syntax.Infix); ok {
				part := facts().Tree.Associated(chain)
				for part != nil {
					spans, part = append(spans, c.inText(part)), operandAround(part, c.span)
				}
			}
		}
	}
	for token := range d.module.File.Tokens(point(offset)) {
		if token.Kind == syntax.CommentToken || token.Kind == syntax.WordToken {
			spans = append(spans, token.Span)
		}
	}
	nested := spans[:1]
	for _, span := range spans[1:] {
		if outer := nested[len(nested)-1]; span != outer && outer.Covers(span) && holds(span, offset) {
			nested = append(nested, span)
		}
	}
	slices.Reverse(nested)
	if len(nested) > mostSelections {
		return append(nested[:mostSelections], d.whole())
	}
	return nested
}

// operandAround returns the operand of an associated chain that covers a span, or nil.
func operandAround(tree syntax.Expr, span syntax.Span) syntax.Expr {
	if call, ok := tree.(*syntax.Application); ok && call.Function.Range().Start > call.Start {
		for _, operand := range call.Arguments {
			if operand.Range().Covers(span) {
				return operand
			}
		}
	}
	return nil
}
