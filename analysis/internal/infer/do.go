package infer

import (
	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
)

func (c *checker) do(node *hir.Do, want expectation) {
	keyword := prefix(node, "do")
	if len(node.Statements) == 0 {
		c.report(report.EmptyDo.At(keyword))
		c.taint(want.typ)
		return
	}
	if !sequencesActions(node) {
		c.statements(node, nil, want)
		return
	}
	monad, result := c.graph.Fresh(), c.graph.Fresh()
	whole := types.Apply(monad, result)
	c.wantClass("Monad", monad, report.Origin{Kind: report.Do, At: keyword})
	c.shaped(keyword, whole, want, func(inherit expectation) {
		if monad.Form() == types.Variable {
			inherit.reason = report.Reason{Kind: report.Statement, At: keyword}
		}
		c.statements(node, monad, inherit.of(whole))
	})
}

// sequencesActions is false for a block with only `let` before its last statement, which needs no monad.
func sequencesActions(node *hir.Do) bool {
	for i, statement := range node.Statements {
		if is[*hir.BindStatement](statement) || !is[*hir.LetStatement](statement) && i < len(node.Statements)-1 {
			return true
		}
	}
	return false
}

func (c *checker) statements(node *hir.Do, monad *types.Type, want expectation) {
	action := func(result *types.Type) expectation {
		return because(report.Statement, prefix(node, "do"), types.Apply(monad, result))
	}
	last := node.Statements[len(node.Statements)-1]
	for _, statement := range node.Statements {
		switch statement := statement.(type) {
		case *hir.BindStatement:
			c.bind(statement, action)
			if hir.MayFail(statement.Pattern) {
				c.wantClass("MonadFail", monad, report.Origin{Kind: report.FailingBind, At: statement.Pattern.At()})
			}
		case *hir.LetStatement:
			c.block(statement.Block)
		case *hir.ExprStatement:
			if statement == last {
				c.coerce(statement.Expr, want)
				return
			}
			c.check(statement.Expr, action(c.graph.Fresh()))
		}
	}
	if !hasSyntaxErrors(node) { // one may have hidden the expression
		c.report(report.UnfinishedDo.At(last.At()))
	}
	c.taint(want.typ)
}
