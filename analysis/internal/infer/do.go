package infer

import (
	"slices"

	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

func (c *checker) do(node *syntax.Do, want expectation) {
	keyword := syntax.Span{Start: node.Start, End: node.Start + len("do")}
	if len(node.Statements) == 0 {
		c.report(report.EmptyDo.At(c.at(keyword)))
		c.blur(want.typ)
		return
	}
	if !sequencesActions(node) && !slices.ContainsFunc(node.Statements, func(s syntax.Statement) bool { return c.replaces(s) }) {
		c.statements(node, keyword, nil, want)
		return
	}
	monad, result := c.graph.Fresh(), c.graph.Fresh()
	whole := types.Apply(monad, result)
	c.wantClass("Monad", monad, report.Origin{Kind: report.Do, At: c.at(keyword)})
	c.shaped(keyword, whole, want, func(inherit expectation) {
		if monad.Form() == types.Variable {
			inherit.reason = report.Reason{Kind: report.Statement, At: c.at(keyword)}
		}
		c.statements(node, keyword, monad, inherit.of(whole))
	})
}

// sequencesActions is false for a block with only `let` before its last statement, which needs no monad.
func sequencesActions(node *syntax.Do) bool {
	for i, statement := range node.Statements {
		_, isLet := statement.(*syntax.LetStatement)
		if _, isBind := statement.(*syntax.BindStatement); isBind || !isLet && i < len(node.Statements)-1 {
			return true
		}
	}
	return false
}

func (c *checker) statements(node *syntax.Do, keyword syntax.Span, monad *types.Type, want expectation) {
	action := func(result *types.Type) expectation {
		return c.because(report.Statement, keyword, types.Apply(monad, result))
	}
	last := node.Statements[len(node.Statements)-1]
	for _, statement := range node.Statements {
		if c.replaces(statement) {
			statement = c.hypothesis.meant.(syntax.Statement)
		}
		switch statement := statement.(type) {
		case *syntax.BindStatement:
			c.bind(statement, action)
			if c.mayFail(statement.Pattern) {
				c.wantClass("MonadFail", monad, report.Origin{Kind: report.FailingBind, At: c.at(statement.Pattern)})
			}
		case *syntax.LetStatement:
			c.block(statement.Block)
		case *syntax.ExprStatement:
			if statement == last {
				c.coerce(statement.Expr, want)
				return
			}
			c.check(statement.Expr, action(c.graph.Fresh()))
		}
	}
	if len(c.source.Piece.Errors) == 0 { // a syntax error may have hidden the expression
		c.report(report.UnfinishedDo.At(c.at(last)))
	}
	c.blur(want.typ)
}
