package infer

// This file has the hypotheses about how one value is written.

import (
	"slices"
	"unicode/utf8"

	"sorrel/analysis/internal/report"
	"sorrel/syntax"
)

// value looks at the very expression that has a problem.
func (g *guesser) value(expr syntax.Expr, problem report.Problem, path []syntax.Node) {
	if literal, ok := expr.(*syntax.Literal); ok {
		g.requote(literal)
	}
	switch expected := report.Expected(problem); {
	case expected == nil:
	case expected.IsString():
		g.wrap(report.UnshownValue, expr, "show", path)
	case expected.IsAction():
		g.wrap(report.ValueForAction, expr, "return", path)
	case expected.IsMaybe():
		g.wrap(report.ValueForMaybe, expr, "Just", path)
	}
}

// requote supposes that one plain character is in the wrong kind of quotes.
func (g *guesser) requote(literal *syntax.Literal) {
	kind, quote := syntax.CharLiteral, "'"
	switch literal.Kind {
	case syntax.StringLiteral:
	case syntax.CharLiteral:
		kind, quote = syntax.StringLiteral, `"`
	default:
		return
	}
	text := g.at(literal).Text()
	if inside := text[1 : len(text)-1]; inside != quote && (utf8.RuneCountInString(inside) == 1 || inside == `\n` || inside == `\t`) {
		g.add(report.WrongQuotes, literal, &syntax.Literal{Span: literal.Span, Kind: kind}, replace(literal, quote+inside+quote))
	}
}

// brackets supposes that `[x:xs]` stands for `(x:xs)`, on a path or in the parameters of a clause on it.
func (g *guesser) brackets(path []syntax.Node) {
	nodes := slices.Clone(path[max(len(path)-slipReach, 0):])
	for _, node := range path {
		if clause, ok := node.(*syntax.Clause); ok {
			for _, parameter := range clause.Parameters {
				nodes = append(nodes, parameter)
			}
		}
	}
	for _, node := range nodes {
		if inner := bracketedCons(node); inner != nil {
			span := node.Range()
			g.add(report.BracketedCons, node, inner,
				replace(syntax.Span{Start: span.Start, End: span.Start + 1}, "("), replace(syntax.Span{Start: span.End - 1, End: span.End}, ")"))
		}
	}
}

// bracketedCons returns the `x:xs` of an expression or pattern `[x:xs]`, or nil.
func bracketedCons(node syntax.Node) syntax.Node {
	switch list := node.(type) {
	case *syntax.List:
		if len(list.Elements) == 1 {
			if chain, ok := list.Elements[0].(*syntax.Infix); ok && chain.Operators[0].Name.Text == ":" {
				return chain
			}
		}
	case *syntax.ListPattern:
		if len(list.Elements) == 1 {
			if chain, ok := list.Elements[0].(*syntax.InfixPattern); ok && chain.Operators[0].Text == ":" {
				return chain
			}
		}
	}
	return nil
}

// wrap supposes that a function is missing around an expression. The path to that tells whether it is an argument.
func (g *guesser) wrap(kind report.SlipKind, expr syntax.Expr, function string, path []syntax.Node) {
	before, after := function+" ", ""
	if !isAtom(expr) {
		before, after = before+"(", ")"
	}
	if i := slices.Index(path, syntax.Node(expr)); i > 0 {
		if _, isArgument := path[i-1].(*syntax.Application); isArgument {
			before, after = "("+before, after+")"
		}
	}
	start := syntax.Span{Start: expr.Range().Start, End: expr.Range().Start}
	g.add(kind, expr, call(g.name(function, start), expr), enclose(expr.Range(), before, after)...)
}
