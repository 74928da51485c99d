package edit

// This file says where an expression needs parentheses.

import (
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// A Shape is how tightly an expression holds together.
type Shape struct {
	Fixity scope.Fixity // of its outermost operator
	Open   bool         // it reaches as far right as it can, as a lambda does
}

// A Place is the loosest shape that may stand somewhere. An operator of just
// its precedence may stand there only if it has its associativity too.
type Place Shape

func level(precedence int8) scope.Fixity { return scope.Fixity{Precedence: precedence} }

var (
	SignFixity = level(6)

	AnnotatedShape   = Shape{level(-2), true}
	OpenShape        = Shape{level(10), true}
	chainShape       = Shape{Fixity: level(0)} // of operators whose fixities are not known
	ApplicationShape = Shape{Fixity: level(10)}
	AtomShape        = Shape{Fixity: level(11)}

	Anywhere   = Place(AnnotatedShape)
	AsBody     = Place{level(-1), true}
	AsChain    = Place{Fixity: level(-1)}
	AsFunction = Place(ApplicationShape)
	asOperand  = Place(ApplicationShape) // of any operator
	AsArgument = Place(AtomShape)
)

// Admits reports whether an expression may stand at p without parentheses.
func (p Place) Admits(s Shape) bool {
	chains := s.Fixity == p.Fixity && p.Fixity.Associativity != syntax.NonAssociative
	return (s.Fixity.Precedence > p.Fixity.Precedence || chains) && (p.Open || !s.Open)
}

// Operand returns the place on one side of an operator that itself stands at p.
func (p Place) Operand(operator scope.Fixity, side syntax.Associativity) Place {
	if operator.Associativity != side {
		operator.Associativity = syntax.NonAssociative
	}
	return Place{operator, p.Open && side == syntax.RightAssociative}
}

// InfixOperator returns the operator of an application that came from a chain, or nil.
func InfixOperator(node *syntax.Application) *syntax.Reference {
	if operator, ok := node.Function.(*syntax.Reference); ok && operator.Start > node.Start {
		return operator
	}
	return nil
}

// Fixities gives those of the operators in a declaration.
type Fixities func(operator *syntax.Name) scope.Fixity

// ShapeOf takes a chain of operators that is not associated for the loosest that it could be.
func (fixityOf Fixities) ShapeOf(expr syntax.Expr) Shape {
	switch node := expr.(type) {
	case *syntax.Annotated:
		return AnnotatedShape
	case *syntax.Lambda, *syntax.Let, *syntax.If, *syntax.MultiIf, *syntax.Case, *syntax.Do:
		return OpenShape
	case *syntax.Infix:
		return Shape{chainShape.Fixity, fixityOf.ShapeOf(node.Operands[len(node.Operands)-1]).Open}
	case *syntax.Negation:
		return Shape{SignFixity, fixityOf.ShapeOf(node.Operand).Open}
	case *syntax.Application:
		if operator := InfixOperator(node); operator != nil {
			return Shape{fixityOf(operator.Name), fixityOf.ShapeOf(node.Arguments[1]).Open}
		}
		return ApplicationShape
	}
	return AtomShape
}

// PlaceWithin returns the place of a child of a node that stands at a place.
func (fixityOf Fixities) PlaceWithin(parent syntax.Node, at Place, child syntax.Node) Place {
	switch node := parent.(type) {
	case *syntax.Application:
		switch operator := InfixOperator(node); {
		case operator != nil && child == node.Arguments[0]:
			return at.Operand(fixityOf(operator.Name), syntax.LeftAssociative)
		case operator != nil:
			return at.Operand(fixityOf(operator.Name), syntax.RightAssociative)
		case child == node.Function:
			return AsFunction
		}
		return AsArgument
	case *syntax.Infix:
		return asOperand
	case *syntax.Section:
		if child == node.Left {
			return Anywhere.Operand(fixityOf(node.Operator.Name), syntax.LeftAssociative)
		}
		return Anywhere.Operand(fixityOf(node.Operator.Name), syntax.RightAssociative)
	case *syntax.Negation:
		return at.Operand(SignFixity, syntax.RightAssociative)
	case *syntax.Record:
		return AsArgument
	case *syntax.Paren, *syntax.Tuple, *syntax.List, *syntax.FieldValue:
		return Anywhere
	case *syntax.Annotated, *syntax.Law, *syntax.ViewPattern:
		return AsChain
	case *syntax.Branch:
		if child == node.Result {
			return Anywhere
		}
	}
	return AsBody
}
