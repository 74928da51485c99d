package hir

// The parser leaves operator chains flat. This file turns them into trees, by
// the algorithm of the Report's section 10.6, with a stack instead of recursion.

import (
	"slices"

	"sorrel/analysis/internal/lang"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// MaxDepth bounds the depth of a tree that is worth checking. A chain deepens it by one for each operator.
const MaxDepth = 150_000

var negationFixity = scope.Fixity{Precedence: 6}

func (l *Lowering) exprChain(chain *syntax.Infix) Expr {
	if len(chain.Operands) > MaxDepth {
		return &Oversized{exprNode{l.node(chain)}}
	}
	if l.source.Has(lang.NegativeLiterals) {
		if joined := l.withNegativeLiterals(chain); joined != nil {
			return l.exprInPlaceOf(chain, joined)
		}
	}
	l.uses = slices.Grow(l.uses, len(chain.Operators))
	parts := l.arena.exprLists.list(len(chain.Operands) + len(chain.Operators))
	for i, operand := range chain.Operands {
		if i > 0 {
			parts[2*i-1] = l.expr(chain.Operators[i-1])
		}
		if negation, ok := operand.(*syntax.Negation); ok {
			operand = negation.Operand
		}
		parts[2*i] = l.expr(operand)
	}
	guessed := false
	for i, operand := range chain.Operands {
		if i > 0 {
			operator := l.pendingOperator(parts[2*i-1], chain.Operators[i-1].Name)
			guessed = guessed || operator.fixity.Unknown && len(chain.Operators) > 1
			l.pushOperator(operator)
		}
		if negation, ok := operand.(*syntax.Negation); ok {
			l.pushNegation(syntax.Span{Start: negation.Start, End: negation.Start + 1})
		}
		l.chain.operands = append(l.chain.operands, parts[2*i])
	}
	tree, problem := l.finishChain()
	if l.options.MapsSource {
		l.chains[chain] = l.Syntax(tree).(syntax.Expr)
	}
	if problem != nil || guessed {
		return &Bad{exprNode{l.node(chain)}, problem, parts}
	}
	return tree.(Expr)
}

func (l *Lowering) patternChain(chain *syntax.InfixPattern) Pattern {
	for i, operand := range l.patterns(chain.Operands) {
		if i > 0 {
			name := chain.Operators[i-1]
			l.pushOperator(l.pendingOperator(l.name(name), name))
		}
		l.chain.operands = append(l.chain.operands, operand)
	}
	tree, problem := l.finishChain()
	if problem != nil {
		return &BadPattern{patternNode{l.node(chain)}, problem, tree.(Pattern)}
	}
	return tree.(Pattern)
}

// An associator has the stacks for one chain, all of whose parts are lowered already.
type associator struct {
	operands  []Node
	operators []pending
	problem   *report.Problem
}

// A pending operator still lacks its right operand. A negation has only a span and a fixity.
type pending struct {
	operator Expr
	name     *syntax.Name
	span     syntax.Span
	fixity   scope.Fixity
}

func (l *Lowering) pendingOperator(operator Expr, name *syntax.Name) pending {
	l.Operators++
	p := pending{operator: operator, name: name, span: name.Span}
	if v, ok := operator.(*Variable); ok && v.Entity != nil {
		p.fixity = v.Entity.Fixity
	} else {
		p.fixity = l.fixityOf(name)
	}
	return p
}

func (l *Lowering) fixityOf(operator *syntax.Name) scope.Fixity {
	return l.source.FixityOf(l.env, operator)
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

func (l *Lowering) pushOperator(next pending) {
	a := &l.chain
	for len(a.operators) > 0 {
		last := a.operators[len(a.operators)-1]
		left, right := last.fixity, next.fixity
		if left.Precedence == right.Precedence && !left.Unknown &&
			(left.Associativity != right.Associativity || left.Associativity == syntax.NonAssociative) {
			rule := report.MixedFixities
			if last.compares() && next.compares() {
				rule = report.ChainedComparison
			}
			a.fail(rule.Between(l.source.At(next.span), l.source.At(last.span), last.text(), left.String(), next.text(), right.String()))
		}
		if left.Precedence < right.Precedence ||
			left.Precedence == right.Precedence && left.Associativity == syntax.RightAssociative {
			break
		}
		l.reduce()
	}
	a.operators = append(a.operators, next)
}

func (l *Lowering) pushNegation(sign syntax.Span) {
	a := &l.chain
	if len(a.operators) > 0 {
		if last := a.operators[len(a.operators)-1]; last.fixity.Precedence >= negationFixity.Precedence {
			a.fail(report.MixedNegation.At(l.source.At(sign), last.text(), last.fixity.String()))
		}
	}
	a.operators = append(a.operators, pending{span: sign, fixity: negationFixity})
}

func (a *associator) fail(problem report.Problem) {
	if a.problem == nil {
		a.problem = &problem
	}
}

// finishChain returns the tree, which is a guess if there is a problem.
func (l *Lowering) finishChain() (Node, *report.Problem) {
	a := &l.chain
	for len(a.operators) > 0 {
		l.reduce()
	}
	tree, problem := a.operands[0], a.problem
	a.operands, a.problem = a.operands[:0], nil
	return tree, problem
}

// reduce gives the last operator its operands.
func (l *Lowering) reduce() {
	a := &l.chain
	last, top := a.operators[len(a.operators)-1], len(a.operands)-1
	a.operators = a.operators[:len(a.operators)-1]
	if last.name == nil {
		a.operands[top] = l.negation(last.span, a.operands[top].(Expr))
		return
	}
	var joined Node
	if left, ok := a.operands[top-1].(Expr); ok {
		joined = l.operation(last.operator, left, a.operands[top].(Expr))
	} else {
		joined = l.infixPattern(last.operator.(*Variable), a.operands[top-1].(Pattern), a.operands[top].(Pattern))
	}
	a.operands = append(a.operands[:top-1], joined)
}

func (l *Lowering) writtenExpr(expr Expr) syntax.Expr { return l.Syntax(expr).(syntax.Expr) }

func (l *Lowering) negation(sign syntax.Span, operand Expr) Expr {
	span := sign.To(operand.At().Span)
	if l.options.MapsSource {
		l.written = append(l.written, &syntax.Negation{Span: span, Operand: l.writtenExpr(operand)})
	}
	return l.negate(l.nodeAt(span), operand)
}

func (l *Lowering) operation(operator, left, right Expr) Expr {
	span := left.At().Span.To(right.At().Span)
	if l.options.MapsSource {
		operands := []syntax.Expr{l.writtenExpr(left), l.writtenExpr(right)}
		l.written = append(l.written, &syntax.Application{Span: span, Function: l.writtenExpr(operator), Arguments: operands})
	}
	return l.apply(l.nodeAt(span), operator, append(l.arena.exprLists.list(2)[:0], left, right))
}

func (l *Lowering) infixPattern(constructor *Variable, left, right Pattern) Pattern {
	span := left.At().Span.To(right.At().Span)
	if l.options.MapsSource {
		operands := []syntax.Pattern{l.Syntax(left).(syntax.Pattern), l.Syntax(right).(syntax.Pattern)}
		l.written = append(l.written, &syntax.ConstructorPattern{Span: span, Name: constructor.Name, Arguments: operands})
	}
	operands := l.arena.patternLists.list(2)
	operands[0], operands[1] = left, right
	return l.constructed(l.arena.constructors.add(ConstructorPattern{patternNode{l.nodeAt(span)}, constructor, operands}))
}

// checkSection returns a problem unless the operator of a section takes all of its operand.
func (l *Lowering) checkSection(section *syntax.Section) *report.Problem {
	operand, side := section.Left, syntax.LeftAssociative
	if operand == nil {
		operand, side = section.Right, syntax.RightAssociative
	}
	var inner []scope.Fixity
	operands := []syntax.Expr{operand}
	if chain, ok := operand.(*syntax.Infix); ok {
		operands = chain.Operands
		for _, operator := range chain.Operators {
			inner = append(inner, l.fixityOf(operator.Name))
		}
	}
	if _, ok := operands[0].(*syntax.Negation); ok {
		inner = append(inner, negationFixity)
	}
	if name := section.Operator.Name; !takesAll(l.fixityOf(name), inner, side) {
		problem := report.LooseSection.At(l.source.At(name), name.String(), l.fixityOf(name).String())
		return &problem
	}
	return nil
}

// checkClause returns a problem unless an operator that is defined infix takes all of each parameter.
func (l *Lowering) checkClause(clause *syntax.Clause) *report.Problem {
	for i, parameter := range clause.Parameters {
		chain, ok := parameter.(*syntax.InfixPattern)
		if !ok {
			continue
		}
		inner := make([]scope.Fixity, len(chain.Operators))
		for j, operator := range chain.Operators {
			inner[j] = l.fixityOf(operator)
		}
		side := []syntax.Associativity{syntax.LeftAssociative, syntax.RightAssociative}[min(i, 1)]
		if outer := l.fixityOf(clause.Name); !outer.Unknown && !takesAll(outer, inner, side) {
			problem := report.LooseParameter.At(l.source.At(chain), clause.Name.Text, outer.String())
			return &problem
		}
	}
	return nil
}

// takesAll reports whether an operator binds more loosely than those of its operand on one side.
func takesAll(f scope.Fixity, inner []scope.Fixity, side syntax.Associativity) bool {
	for _, fixity := range inner {
		chains := fixity.Precedence == f.Precedence && fixity.Associativity == side && f.Associativity == side
		if fixity.Precedence <= f.Precedence && !chains && !fixity.Unknown {
			return false
		}
	}
	return true
}
