package infer

import (
	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/lang"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

func (c *checker) literalExpr(node *hir.Literal, want expectation) {
	if !node.IsPlain() {
		c.notePlace(node, c.literal(node, node.Kind, want, false), node.Kind != syntax.CharLiteral)
		return
	}
	t := types.String
	switch node.Kind {
	case syntax.IntegerLiteral:
		t = types.Integer
	case syntax.FractionalLiteral:
		_, rational := c.env.Lookup(scope.Types, &syntax.Name{Qualifier: scope.Base, Text: "Rational"})
		t = types.Fold(rational.Con)
	}
	c.fixedLiteral(node, t, want, false)
}

// literal checks one that is an expression or a pattern, and returns its type.
func (c *checker) literal(node hir.Node, kind syntax.LiteralKind, want expectation, isPattern bool) *types.Type {
	class := "Num"
	switch kind {
	case syntax.CharLiteral:
		return c.fixedLiteral(node, types.Char, want, isPattern)
	case syntax.StringLiteral:
		if !node.Source().Has(lang.OverloadedStrings) || types.Same(want.typ, types.String) {
			return c.fixedLiteral(node, types.String, want, isPattern)
		}
		class = "IsString"
		if isPattern {
			c.noteMatched(node.(hir.Pattern), want.typ)
		}
	case syntax.FractionalLiteral:
		class = "Fractional"
	}
	conversion := types.Predicate{Class: c.env.Class(class), Type: want.typ}
	if !lengthensRun(c.stacks.wanted, conversion) {
		c.want(report.Origin{Kind: report.Literal, At: node.At(), Reason: want.reason}, conversion)
	}
	if !isPattern {
		c.explanation.noteType(node, want.typ, conversion)
		return want.typ
	}
	equality := types.Predicate{Class: c.env.Class("Eq"), Type: want.typ}
	c.want(report.Origin{Kind: report.Use, At: node.At()}, equality)
	c.explanation.noteType(node, want.typ, conversion, equality)
	return want.typ
}

func (c *checker) fixedLiteral(node hir.Node, t *types.Type, want expectation, isPattern bool) *types.Type {
	c.explanation.noteType(node, t)
	c.expectAt(node.At(), t, want, isPattern)
	return t
}
