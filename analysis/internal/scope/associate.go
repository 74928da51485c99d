package scope

import (
	"slices"

	"sorrel/analysis/internal/report"
	"sorrel/syntax"
)

// The parser leaves operator chains flat. This file turns them into trees, by
// the algorithm of the Report's section 10.6, with a stack instead of recursion.

// Associate returns a chain as applications of its operators, each to two arguments.
// A problem means that the tree is a guess.
func (s *Source) Associate(env Environment, chain *syntax.Infix) (syntax.Expr, *report.Problem) {
	a := associator[syntax.Expr]{source: s}
	a.negate = func(sign syntax.Span, operand syntax.Expr) syntax.Expr {
		return &syntax.Negation{Span: sign.To(operand.Range()), Operand: operand}
	}
	a.join = func(i int, left, right syntax.Expr) syntax.Expr {
		span := left.Range().To(right.Range())
		return &syntax.Application{Span: span, Function: chain.Operators[i], Arguments: []syntax.Expr{left, right}}
	}
	for i, operand := range chain.Operands {
		if i > 0 {
			name := chain.Operators[i-1].Name
			a.operator(pending{i - 1, name, name.Span, s.FixityOf(env, name)})
		}
		if negation, ok := operand.(*syntax.Negation); ok {
			a.negation(syntax.Span{Start: negation.Start, End: negation.Start + 1})
			operand = negation.Operand
		}
		a.operands = append(a.operands, operand)
	}
	return a.finish()
}

// AssociatePattern is Associate for a chain of constructor operators.
func (s *Source) AssociatePattern(env Environment, chain *syntax.InfixPattern) (syntax.Pattern, *report.Problem) {
	a := associator[syntax.Pattern]{source: s}
	a.join = func(i int, left, right syntax.Pattern) syntax.Pattern {
		span := left.Range().To(right.Range())
		return &syntax.ConstructorPattern{Span: span, Name: chain.Operators[i], Arguments: []syntax.Pattern{left, right}}
	}
	for i, operand := range chain.Operands {
		if i > 0 {
			name := chain.Operators[i-1]
			a.operator(pending{i - 1, name, name.Span, s.FixityOf(env, name)})
		}
		a.operands = append(a.operands, operand)
	}
	return a.finish()
}

// CheckSection returns a problem unless the operator of a section takes all of its operand.
func (s *Source) CheckSection(env Environment, section *syntax.Section) *report.Problem {
	operand, side := section.Left, syntax.LeftAssociative
	if operand == nil {
		operand, side = section.Right, syntax.RightAssociative
	}
	var inner []Fixity
	operands := []syntax.Expr{operand}
	if chain, ok := operand.(*syntax.Infix); ok {
		operands = chain.Operands
		for _, operator := range chain.Operators {
			inner = append(inner, s.FixityOf(env, operator.Name))
		}
	}
	if _, ok := operands[0].(*syntax.Negation); ok {
		inner = append(inner, negationFixity)
	}
	if name := section.Operator.Name; !s.FixityOf(env, name).takesAll(inner, side) {
		problem := report.LooseSection.At(s.At(name), name.String(), s.FixityOf(env, name).String())
		return &problem
	}
	return nil
}

// CheckClause returns a problem unless an operator that is defined infix takes all of each parameter.
func (s *Source) CheckClause(env Environment, clause *syntax.Clause) *report.Problem {
	for i, parameter := range clause.Parameters {
		chain, ok := parameter.(*syntax.InfixPattern)
		if !ok {
			continue
		}
		inner := make([]Fixity, len(chain.Operators))
		for j, operator := range chain.Operators {
			inner[j] = s.FixityOf(env, operator)
		}
		side := []syntax.Associativity{syntax.LeftAssociative, syntax.RightAssociative}[min(i, 1)]
		if outer := s.FixityOf(env, clause.Name); !outer.Unknown && !outer.takesAll(inner, side) {
			problem := report.LooseParameter.At(s.At(chain), clause.Name.Text, outer.String())
			return &problem
		}
	}
	return nil
}

// takesAll reports whether an operator binds more loosely than those of its operand on one side.
func (f Fixity) takesAll(inner []Fixity, side syntax.Associativity) bool {
	for _, fixity := range inner {
		chains := fixity.Precedence == f.Precedence && fixity.Associativity == side && f.Associativity == side
		if fixity.Precedence <= f.Precedence && !chains && !fixity.Unknown {
			return false
		}
	}
	return true
}

type associator[T syntax.Node] struct {
	source    *Source
	join      func(operator int, left, right T) T
	negate    func(sign syntax.Span, operand T) T
	operands  []T
	operators []pending
	problem   *report.Problem
}

// A pending operator still lacks its right operand. A negation has no name.
type pending struct {
	index  int
	name   *syntax.Name
	span   syntax.Span
	fixity Fixity
}

func (p pending) text() string {
	if p.name == nil {
		return "-"
	}
	return p.name.String()
}

func (p pending) compares() bool {
	return slices.Contains([]string{"==", "/=", "<", "<=", ">", ">="}, p.text())
}

func (a *associator[T]) operator(next pending) {
	for len(a.operators) > 0 {
		last := a.operators[len(a.operators)-1]
		left, right := last.fixity, next.fixity
		if left.Precedence == right.Precedence && !left.Unknown &&
			(left.Associativity != right.Associativity || left.Associativity == syntax.NonAssociative) {
			rule := report.MixedFixities
			if last.compares() && next.compares() {
				rule = report.ChainedComparison
			}
			a.fail(rule.Between(a.source.At(next.span), a.source.At(last.span),
				last.text(), left.String(), next.text(), right.String()))
		}
		if left.Precedence < right.Precedence ||
			left.Precedence == right.Precedence && left.Associativity == syntax.RightAssociative {
			break
		}
		a.reduce()
	}
	a.operators = append(a.operators, next)
}

func (a *associator[T]) negation(sign syntax.Span) {
	if len(a.operators) > 0 {
		if last := a.operators[len(a.operators)-1]; last.fixity.Precedence >= negationFixity.Precedence {
			a.fail(report.MixedNegation.At(a.source.At(sign), last.text(), last.fixity.String()))
		}
	}
	a.operators = append(a.operators, pending{span: sign, fixity: negationFixity})
}

func (a *associator[T]) reduce() {
	operator, top := a.operators[len(a.operators)-1], len(a.operands)-1
	a.operators = a.operators[:len(a.operators)-1]
	if operator.name == nil {
		a.operands[top] = a.negate(operator.span, a.operands[top])
		return
	}
	a.operands = append(a.operands[:top-1], a.join(operator.index, a.operands[top-1], a.operands[top]))
}

func (a *associator[T]) finish() (T, *report.Problem) {
	for len(a.operators) > 0 {
		a.reduce()
	}
	return a.operands[0], a.problem
}

func (a *associator[T]) fail(problem report.Problem) {
	if a.problem == nil {
		a.problem = &problem
	}
}
