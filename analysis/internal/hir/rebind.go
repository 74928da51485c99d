package hir

// This file lowers literals, `if` and `do` to calls of the functions that are in scope, as RebindableSyntax asks.

import (
	"strings"

	"sorrel/analysis/internal/lang"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

func (l *Lowering) rebinds() bool { return l.source.Has(lang.RebindableSyntax) }

// rebound is a call, at a node, of the function that the form at a place stands for.
func (l *Lowering) rebound(n node, at syntax.Span, function string, arguments ...Expr) Expr {
	return &Apply{exprNode: exprNode{n}, Function: l.implicitVariable(l.source.Rebound(at, function)), Arguments: arguments}
}

func (l *Lowering) reboundNegation(n node, operand Expr) Expr {
	sign := scope.Keyword(n.At().Span, "-")
	if call, ok := operand.(*Apply); ok && IsNegativeLiteral(l.source, n.At().Text()) {
		if number, ok := call.Arguments[0].(*Literal); ok && number.At() == call.At() {
			return l.reboundLiteral(n, &syntax.Literal{Span: n.At().Span, Kind: number.Kind})
		}
	}
	return l.rebound(n, sign, "negate", operand)
}

// IsPlain reports whether a literal is the argument of its conversion, and so an Integer, a Rational or a String.
func (l *Literal) IsPlain() bool { return l.source.Conversion(l.Kind) != "" }

func (l *Lowering) reboundLiteral(n node, written *syntax.Literal) Expr {
	text, conversion := l.source.At(written).Text(), l.source.Conversion(written.Kind)
	if text[0] != '-' || IsNegativeLiteral(l.source, text) {
		return l.rebound(n, written.Span, conversion, &Literal{exprNode{l.implicit(written.Span)}, written.Kind})
	}
	digits := syntax.Span{Start: written.Start + strings.LastIndexAny(text, " \t\r\n}") + 1, End: written.End}
	digits.Start = max(digits.Start, written.Start+len("-"))
	magnitude := l.rebound(l.implicit(digits), written.Span, conversion, &Literal{exprNode{l.implicit(digits)}, written.Kind})
	return l.rebound(n, scope.Keyword(written, "-"), "negate", magnitude)
}

// reboundPattern lowers a literal to the pattern `((== literal) -> True)`.
func (l *Lowering) reboundPattern(n patternNode, written *syntax.Literal) Pattern {
	at, uses := written.Span, len(l.uses)
	test := &Section{
		exprNode: exprNode{l.implicit(at)}, IsRight: true,
		Operator: l.implicitVariable(l.source.Rebound(at, "==")), Operand: l.reboundLiteral(l.implicit(at), written),
	}
	holds := &ConstructorPattern{patternNode: patternNode{l.implicit(at)}, Constructor: l.base(at, "True")}
	return &ViewPattern{patternNode: n, View: test, Inner: holds, Uses: l.usesSince(uses)}
}

// reboundDo lowers the statements of a block. It leaves one that does not end in an expression for inference to report.
func (l *Lowering) reboundDo(n exprNode, written []syntax.Statement) Expr {
	statements := l.statements(written)
	if len(statements) == 0 {
		return &Do{n, nil}
	}
	last, ok := statements[len(statements)-1].(*ExprStatement)
	if !ok {
		return &Do{n, statements[len(statements)-1:]}
	}
	rest := last.Expr
	for i := len(statements) - 2; i >= 0; i-- {
		at := statements[i].At().Span
		whole := l.implicit(at.To(last.At().Span))
		switch statement := statements[i].(type) {
		case *LetStatement:
			rest = &Let{exprNode{whole}, statement.Block, rest}
		case *ExprStatement:
			rest = l.rebound(whole, at, ">>", statement.Expr, rest)
		case *BindStatement:
			rest = l.rebound(whole, at, ">>=", statement.Value, l.continuation(statement, rest))
		}
	}
	return &Paren{n, rest}
}

// continuation returns the function that matches the result of a statement, and goes on with the rest of its block.
func (l *Lowering) continuation(statement *BindStatement, rest Expr) Expr {
	at := statement.At().Span
	n := exprNode{l.implicit(at.To(rest.At().Span))}
	if !MayFail(statement.Pattern) {
		return &Lambda{n, []Pattern{statement.Pattern}, rest}
	}
	var message Expr = l.base(at, "bindFailureMessage")
	if conversion := l.source.Conversion(syntax.StringLiteral); conversion != "" {
		message = l.rebound(l.implicit(at), at, conversion, message)
	}
	failure := l.rebound(l.implicit(statement.Pattern.At().Span), at, "fail", message)
	return &Case{exprNode: n, IsImplicit: true, Alternatives: []*Clause{
		l.implicitClause(at, nil, rest, statement.Pattern), l.implicitClause(at, nil, failure, &Wildcard{patternNode{l.implicit(at)}}),
	}}
}
