package reading

import (
	"slices"
	"sync"

	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/internal/infer"
	"sorrel/syntax"
)

// mostSelections bounds the steps through a long chain of operators.
const mostSelections = 100

// Selections implements ide.Document.Selections.
func Selections(d *document.Document, offset int) []syntax.Span {
	spans := []syntax.Span{d.Whole(), d.BindingAround(document.Point(offset))}
	if c, ok := d.CursorNear(offset); ok {
		facts := sync.OnceValue(func() *infer.Facts { return d.Facts(c.Decl) })
		for _, node := range c.Path {
			if branch, ok := node.(*syntax.Branch); ok && len(branch.Guards) == 0 || document.Is[*syntax.Body](node) {
				continue // it would only add the `=`
			}
			spans = append(spans, c.InText(node))
			// An operator chain is flat in the tree, but grows as its fixities say.
			if chain, ok := node.(*syntax.Infix); ok {
				part := facts().Tree.Associated(chain)
				for part != nil {
					spans, part = append(spans, c.InText(part)), operandAround(part, c.Span)
				}
			}
		}
	}
	for token := range d.Module.File.Tokens(document.Point(offset)) {
		if token.Kind == syntax.CommentToken || token.Kind == syntax.WordToken {
			spans = append(spans, token.Span)
		}
	}
	nested := spans[:1]
	for _, span := range spans[1:] {
		if outer := nested[len(nested)-1]; span != outer && outer.Covers(span) && document.Holds(span, offset) {
			nested = append(nested, span)
		}
	}
	slices.Reverse(nested)
	if len(nested) > mostSelections {
		return append(nested[:mostSelections], d.Whole())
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
