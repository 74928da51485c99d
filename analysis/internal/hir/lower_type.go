package hir

// This file lowers type applications.

import (
	"slices"

	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// A TypeApply is `f @T @U`.
type TypeApply struct {
	exprNode
	Function  Expr
	Arguments []*syntax.TypeArgument
}

// An AnnotatedPattern is `p :: T`.
type AnnotatedPattern struct {
	patternNode
	Inner Pattern
	Type  *syntax.QualifiedType
}

func (l *Lowering) application(written *syntax.Application) Expr {
	function := l.expr(written.Function)
	var given []*syntax.TypeArgument
	for _, argument := range written.Arguments {
		typeArgument, ok := argument.(*syntax.TypeArgument)
		if !ok {
			break
		}
		given = append(given, typeArgument)
	}
	if len(given) == len(written.Arguments) {
		return l.typeApply(l.node(written), function, given)
	}
	if len(given) > 0 {
		span := written.Function.Range().To(given[len(given)-1].Span)
		function = l.typeApply(l.node(&syntax.Application{Span: span, Function: written.Function, Arguments: written.Arguments[:len(given)]}), function, given)
	}
	arguments := l.exprs(written.Arguments[len(given):])
	if late := slices.IndexFunc(written.Arguments[len(given):], isTypeArgument); late >= 0 {
		problem := report.LateTypeArgument.At(arguments[late].At())
		return &Bad{exprNode{l.node(written)}, &problem, append([]Expr{function}, arguments...)}
	}
	return l.apply(l.node(written), function, arguments)
}

func isTypeArgument(argument syntax.Expr) bool {
	_, ok := argument.(*syntax.TypeArgument)
	return ok
}

func (l *Lowering) typeApply(n node, function Expr, arguments []*syntax.TypeArgument) Expr {
	switch inner := function.(type) {
	case *Paren:
		return l.typeApply(n, inner.Inner, arguments)
	case *TypeApply:
		return &TypeApply{exprNode{n}, inner.Function, slices.Concat(inner.Arguments, arguments)}
	case *List:
		if len(inner.Elements) == 0 {
			return &TypeApply{exprNode{n}, l.global(inner.At().Span, scope.Values, &syntax.Name{Span: inner.At().Span, Text: "[]"}), arguments}
		}
	case *Variable, *Annotated, *Hole, *Bad:
		return &TypeApply{exprNode{n}, function, arguments}
	}
	problem := report.LateTypeArgument.At(l.source.At(arguments[0]))
	return &Bad{exprNode{n}, &problem, []Expr{function}}
}
