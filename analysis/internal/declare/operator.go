package declare

import (
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// associated returns a chain of type operators as their applications. Any other type is returned as it is.
func (c *converter) associated(written syntax.Type) syntax.Type {
	chain, ok := written.(*syntax.InfixType)
	if !ok {
		return written
	}
	operands := []syntax.Type{chain.Operands[0]}
	var operators []*syntax.Name
	reduce := func() {
		operator, top := operators[len(operators)-1], len(operands)-1
		left, right := operands[top-1], operands[top]
		head := &syntax.NamedType{Span: operator.Span, Name: operator}
		applied := &syntax.AppliedType{Span: left.Range().To(right.Range()), Head: head, Arguments: []syntax.Type{left, right}}
		operators, operands = operators[:len(operators)-1], append(operands[:top-1], applied)
	}
	for i, next := range chain.Operators {
		for len(operators) > 0 && c.bindsFirst(operators[len(operators)-1], next) {
			reduce()
		}
		operators, operands = append(operators, next), append(operands, chain.Operands[i+1])
	}
	for len(operators) > 0 {
		reduce()
	}
	return operands[0]
}

// bindsFirst reports whether the left of two operators takes the operand between them.
func (c *converter) bindsFirst(leftName, rightName *syntax.Name) bool {
	left, right := scope.TypeFixity(c.env, leftName), scope.TypeFixity(c.env, rightName)
	if left.Precedence != right.Precedence {
		return left.Precedence > right.Precedence
	}
	if !left.Unknown && (left.Associativity != right.Associativity || left.Associativity == syntax.NonAssociative) {
		c.report(report.MixedFixities.Between(c.source.At(rightName), c.source.At(leftName),
			leftName.String(), left.String(), rightName.String(), right.String()))
	}
	return left.Associativity != syntax.RightAssociative
}
