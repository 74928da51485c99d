package scope

import (
	"slices"

	"sorrel/syntax"
)

// Term returns a term of a sequent as the pattern that has its shape. Its variables
// may occur again elsewhere. Each part that is no term is given to reject, and becomes Bad.
func Term(expr syntax.Expr, reject func(syntax.Expr)) syntax.Pattern {
	all := func(parts []syntax.Expr) []syntax.Pattern {
		terms := make([]syntax.Pattern, len(parts))
		for i, part := range parts {
			terms[i] = Term(part, reject)
		}
		return terms
	}
	switch node := expr.(type) {
	case *syntax.Bad:
		return node
	case *syntax.Literal:
		return node
	case *syntax.Hole:
		return &syntax.Wildcard{Span: node.Span}
	case *syntax.Paren:
		return &syntax.ParenPattern{Span: node.Span, Inner: Term(node.Inner, reject)}
	case *syntax.List:
		return &syntax.ListPattern{Span: node.Span, Elements: all(node.Elements)}
	case *syntax.Reference:
		if node.Name.IsConstructor() {
			return &syntax.ConstructorPattern{Span: node.Span, Name: node.Name}
		}
		return &syntax.VariablePattern{Span: node.Span, Name: node.Name}
	case *syntax.Negation:
		if number, ok := node.Operand.(*syntax.Literal); ok && number.Kind <= syntax.FractionalLiteral {
			return &syntax.Literal{Span: node.Span, Kind: number.Kind}
		}
	case *syntax.Application:
		if head, ok := node.Function.(*syntax.Reference); ok && head.Name.IsConstructor() {
			return &syntax.ConstructorPattern{Span: node.Span, Name: head.Name, Arguments: all(node.Arguments)}
		}
	case *syntax.Tuple:
		if !slices.Contains(node.Elements, nil) {
			return &syntax.TuplePattern{Span: node.Span, Elements: all(node.Elements)}
		}
	case *syntax.Infix:
		if operators := constructorsOf(node); operators != nil {
			return &syntax.InfixPattern{Span: node.Span, Operands: all(node.Operands), Operators: operators}
		}
	}
	reject(expr)
	return &syntax.Bad{Span: expr.Range()}
}

// constructorsOf returns the operators of a chain, or nil unless all are constructors.
func constructorsOf(chain *syntax.Infix) (names []*syntax.Name) {
	for _, operator := range chain.Operators {
		if !operator.Name.IsConstructor() {
			return nil
		}
		names = append(names, operator.Name)
	}
	return names
}
