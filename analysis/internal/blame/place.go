package blame

// This file has the places that can be wrong, and how to write code at one.

import (
	"slices"

	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// A place is an expression or a pattern. An operation is an Application of its operator, which lies between its arguments.
type place struct {
	syntax.Node
	group  *Group
	source *scope.Source
	outer  *place      // or nil
	parent syntax.Node // which is not outer's node if a statement or a clause lies between
}

func (p *place) at() syntax.Location { return p.source.At(p.Node) }

func (p *place) textOf(node syntax.Node) string { return p.source.At(node).Text() }

// parts returns the outermost expressions and patterns within a node of the same declaration, in source order.
func (p *place) parts(tree *hir.Tree, outer *place) (parts []*place) {
	around := []syntax.Node{p.Node}
	syntax.Inspect(p.Node, func(node syntax.Node) bool {
		if node == p.Node {
			return true
		}
		for len(around) > 1 && !around[len(around)-1].Range().Covers(node.Range()) {
			around = around[:len(around)-1]
		}
		switch part := node.(type) {
		case *syntax.QualifiedType, *syntax.TypeArgument, *syntax.Name, *syntax.Wildcard, *syntax.Sequent:
			return false
		case *syntax.VariablePattern:
			return true
		case syntax.Expr:
			node = tree.Associated(part)
		case syntax.Pattern:
		default:
			around = append(around, node)
			return true
		}
		parts = append(parts, &place{Node: node, group: p.group, source: p.source, outer: outer, parent: around[len(around)-1]})
		return false
	})
	slices.SortStableFunc(parts, func(a, b *place) int { return a.Range().Start - b.Range().Start })
	return parts
}

func isOperation(node syntax.Node) bool {
	call, ok := node.(*syntax.Application)
	return ok && call.Function.Range().Start > call.Start
}

// call returns the node as a function with arguments after it. Any other expression is a function with none.
func (p *place) call() (function syntax.Node, arguments []syntax.Expr) {
	if call, ok := p.Node.(*syntax.Application); ok && !isOperation(call) {
		return call.Function, call.Arguments
	}
	return p.Node, nil
}

// isPattern is also right for a literal, which may be either.
func (p *place) isPattern() bool {
	if _, isExpr := p.Node.(syntax.Expr); !isExpr {
		return true
	}
	switch parent := p.parent.(type) {
	case *syntax.Clause, *syntax.Alternative, *syntax.FieldPattern:
		return true
	case *syntax.Lambda:
		return parent.Body != p.Node
	case *syntax.BindStatement:
		return syntax.Node(parent.Pattern) == p.Node
	case *syntax.ViewPattern:
		return syntax.Node(parent.Inner) == p.Node
	}
	_, isInPattern := p.parent.(syntax.Pattern)
	return isInPattern
}

// isFunction reports whether the place is what its parent calls.
func (p *place) isFunction() bool {
	switch parent := p.parent.(type) {
	case *syntax.Application:
		return syntax.Node(parent.Function) == p.Node
	case *syntax.Section:
		return syntax.Node(parent.Operator) == p.Node
	}
	return false
}

func (p *place) isOperator() bool {
	_, isSection := p.parent.(*syntax.Section)
	return p.isFunction() && (isSection || isOperation(p.parent))
}

// A tightness says where code can stand without parentheses.
type tightness uint8

const (
	loose   tightness = iota // only by itself
	applied                  // also as an operand or a function
	atomic                   // also as an argument
)

func tightnessOf(node syntax.Node) tightness {
	switch node.(type) {
	case *syntax.Reference, *syntax.Literal, *syntax.Hole, *syntax.Paren, *syntax.Tuple, *syntax.List, *syntax.Sequence,
		*syntax.Comprehension, *syntax.Section, *syntax.Record, *syntax.Row, *syntax.Selector:
		return atomic
	case *syntax.Application:
		if !isOperation(node) {
			return applied
		}
	}
	return loose
}

// needs returns how tight code has to be at the place.
func (p *place) needs() tightness {
	switch parent := p.parent.(type) {
	case *syntax.Application:
		if isOperation(parent) || p.isFunction() {
			return applied
		}
		return atomic
	case *syntax.Record:
		return atomic
	case *syntax.Section, *syntax.Negation, *syntax.Infix:
		return applied
	}
	return loose
}

// fitting adds to some edits, which make code of some tightness, those that give it just the parentheses that it needs.
func (p *place) fitting(made tightness, edits ...syntax.Edit) []syntax.Edit {
	if made < p.needs() {
		return enclosing(p.Range(), "(", ")", edits...)
	}
	if paren, ok := p.parent.(*syntax.Paren); ok && p.outer != nil && made >= max(p.outer.needs(), applied) && made > tightnessOf(p.Node) {
		return slices.Concat([]syntax.Edit{between(paren.Start, p.Range().Start, "")}, edits, []syntax.Edit{between(p.Range().End, paren.End, "")})
	}
	return edits
}

// bare returns a node without its parentheses.
func bare(node syntax.Node) syntax.Node {
	if paren, ok := node.(*syntax.Paren); ok {
		return bare(paren.Inner)
	}
	return node
}

// asArgument returns the text of a node, in parentheses unless it is atomic.
func (p *place) asArgument(node syntax.Node) string {
	if tightnessOf(node) == atomic {
		return p.textOf(node)
	}
	return "(" + p.textOf(node) + ")"
}

func replacing(node syntax.Node, text string) syntax.Edit {
	return syntax.Edit{Span: node.Range(), Text: text}
}

func between(start, end int, text string) syntax.Edit {
	return syntax.Edit{Span: syntax.Span{Start: start, End: end}, Text: text}
}

func inserting(offset int, text string) syntax.Edit { return between(offset, offset, text) }

// enclosing puts text around a span, outside any other edits of it.
func enclosing(span syntax.Span, before, after string, within ...syntax.Edit) []syntax.Edit {
	return slices.Concat([]syntax.Edit{inserting(span.Start, before)}, within, []syntax.Edit{inserting(span.End, after)})
}

// keeping deletes all of the place but one part.
func (p *place) keeping(part syntax.Node) []syntax.Edit {
	if tightnessOf(bare(part)) >= p.needs() {
		part = bare(part)
	}
	return p.fitting(tightnessOf(part), between(p.Range().Start, part.Range().Start, ""), between(part.Range().End, p.Range().End, ""))
}

func (p *place) exchanging(a, b syntax.Node) []syntax.Edit {
	return []syntax.Edit{replacing(a, p.textOf(b)), replacing(b, p.textOf(a))}
}

// size counts the names and literals in a node.
func size(root syntax.Node) (count int) {
	syntax.Inspect(root, func(node syntax.Node) bool {
		switch node.(type) {
		case *syntax.Name, *syntax.Literal:
			count++
		}
		return true
	})
	return count
}
