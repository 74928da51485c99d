package equation

// This file says where an expression needs parentheses.

import (
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// A shape is how tightly an expression holds together.
type shape struct {
	fixity scope.Fixity // of its outermost operator
	open   bool         // it reaches as far right as it can, as a lambda does
}

// A place is the loosest shape that may stand somewhere. An operator of just
// its precedence may stand there only if it has its associativity too.
type place shape

func level(precedence int8) scope.Fixity { return scope.Fixity{Precedence: precedence} }

var (
	signFixity = level(6)
	consFixity = scope.Fixity{Precedence: 5, Associativity: syntax.RightAssociative}

	annotatedShape   = shape{level(-2), true}
	openShape        = shape{level(10), true}
	applicationShape = shape{fixity: level(10)}
	atomShape        = shape{fixity: level(11)}

	anywhere   = place(annotatedShape)
	asBody     = place{level(-1), true}
	asChain    = place{fixity: level(-1)}
	asFunction = place(applicationShape)
	asArgument = place(atomShape)
)

func (p place) admits(s shape) bool {
	chains := s.fixity == p.fixity && p.fixity.Associativity != syntax.NonAssociative
	return (s.fixity.Precedence > p.fixity.Precedence || chains) && (p.open || !s.open)
}

// operand returns the place on one side of an operator that itself stands at p.
func (p place) operand(operator scope.Fixity, side syntax.Associativity) place {
	if operator.Associativity != side {
		operator.Associativity = syntax.NonAssociative
	}
	return place{operator, p.open && side == syntax.RightAssociative}
}

// infixOperator returns the operator of an application that came from a chain, or nil.
func infixOperator(node *syntax.Application) *syntax.Reference {
	if operator, ok := node.Function.(*syntax.Reference); ok && operator.Start > node.Start {
		return operator
	}
	return nil
}

func (r *reader) shapeOf(expr syntax.Expr) shape {
	switch node := expr.(type) {
	case *syntax.Annotated:
		return annotatedShape
	case *syntax.Lambda, *syntax.Let, *syntax.If, *syntax.Case, *syntax.Do:
		return openShape
	case *syntax.Negation:
		return shape{signFixity, r.shapeOf(node.Operand).open}
	case *syntax.Application:
		if operator := infixOperator(node); operator != nil {
			return shape{r.fixityOf(operator.Name), r.shapeOf(node.Arguments[1]).open}
		}
		return applicationShape
	}
	return atomShape
}

// placeWithin returns the place of a child of a node that stands at a place.
func (r *reader) placeWithin(parent syntax.Node, at place, child syntax.Node) place {
	switch node := parent.(type) {
	case *syntax.Application:
		switch operator := infixOperator(node); {
		case operator != nil && child == node.Arguments[0]:
			return at.operand(r.fixityOf(operator.Name), syntax.LeftAssociative)
		case operator != nil:
			return at.operand(r.fixityOf(operator.Name), syntax.RightAssociative)
		case child == node.Function:
			return asFunction
		}
		return asArgument
	case *syntax.Section:
		if child == node.Left {
			return anywhere.operand(r.fixityOf(node.Operator.Name), syntax.LeftAssociative)
		}
		return anywhere.operand(r.fixityOf(node.Operator.Name), syntax.RightAssociative)
	case *syntax.Negation:
		return at.operand(signFixity, syntax.RightAssociative)
	case *syntax.Record:
		return asArgument
	case *syntax.Paren, *syntax.Tuple, *syntax.List, *syntax.FieldValue:
		return anywhere
	case *syntax.Annotated, *syntax.Law:
		return asChain
	}
	return asBody
}

// A step is a node on the way down to a span.
type step struct {
	node   syntax.Node
	parent syntax.Node
	at     place
}

// descend returns the nodes below root that cover a span, the outermost first, with chains of operators associated.
func (r *reader) descend(root syntax.Node, span syntax.Span) (steps []step) {
	for last := (step{node: root, at: anywhere}); ; steps = append(steps, last) {
		var next syntax.Node
		syntax.Inspect(last.node, func(child syntax.Node) bool {
			if child != last.node && child.Range().Covers(span) {
				next = child
			}
			return child == last.node
		})
		if next == nil {
			return steps
		}
		last = step{next, last.node, r.placeWithin(last.node, last.at, next)}
		if expr, ok := next.(syntax.Expr); ok {
			last.node = r.facts.Tree.Associated(expr)
		}
	}
}
