package infer

// This file checks the forms that match patterns and then give a result.

import (
	"slices"

	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// clauses checks the equations of one function.
func (c *checker) clauses(binding *hir.Binding, want expectation) {
	if binding.Synonym != nil {
		c.synonym(binding, want)
		return
	}
	c.noteClauses(binding)
	var parameters []*types.Type
	var result, later expectation
	first := true
	for i, clause := range binding.Clauses {
		c.errors.repaired = c.errors.repaired || len(binding.Written.Decls[i].Source.Piece.Errors) > 0
		switch {
		case clause == nil:
			c.taint(want.typ)
			continue
		case first:
			parameters, result = c.function(clause.Source().At(clause.Name), clause.Patterns, want)
			later = result.orElse(report.Branch, clause.Body.Branches[0].Result.At())
			first = false
		default:
			result = later
			if want.reason.Kind == report.Recursion {
				want.reason.Kind = report.Clause
			}
		}
		c.explanation.noteName(clause, clause.Name, want.typ)
		c.reportIf(clause.Problem)
		if len(clause.Patterns) == len(parameters) {
			c.clause(clause, parameters, want, result)
		} else {
			c.clause(clause, nil, want, c.unknown())
		}
	}
}

// clause checks an equation or an alternative. Its parameters are there for the reason of whole.
func (c *checker) clause(clause *hir.Clause, parameters []*types.Type, whole, result expectation) {
	mark := c.scopes.mark()
	c.patterns(clause.Patterns, parameters, whole)
	c.body(&clause.Body, result)
	c.closeScopes(mark)
}

// function splits the type expected of a function with some parameters.
func (c *checker) function(at syntax.Location, written []hir.Pattern, want expectation) (parameters []*types.Type, result expectation) {
	count := len(written)
	parameters, rest := c.split(nil, want.typ, count)
	if len(parameters) == count {
		return parameters, want.of(rest)
	}
	// The arguments of a bare constructor were counted as parameters, and it gets the error.
	if !slices.ContainsFunc(written, isBare) {
		c.report(report.Problem{At: at, Detail: report.TooManyParameters{
			Type: c.graph.Capture(want.typ), Reason: want.reason, Takes: len(parameters), Has: count,
		}})
	}
	c.taint(want.typ)
	parameters = make([]*types.Type, count)
	for i := range parameters {
		parameters[i] = c.graph.FreshTainted()
	}
	return parameters, c.unknown()
}

func (c *checker) lambda(node *hir.Lambda, want expectation) {
	parameters, result := c.function(node.At(), node.Parameters, want)
	c.patterns(node.Parameters, parameters, want)
	c.coerce(node.Body, result)
}

func (c *checker) caseOf(node *hir.Case, want expectation) {
	var scrutinee expectation
	if node.Scrutinee != nil {
		scrutinee = because(report.Scrutinee, node.Scrutinee.At(), c.infer(node.Scrutinee))
	} else {
		parameters, result := c.function(node.At(), []hir.Pattern{nil}, want) // `\case` has one parameter, which is not written
		scrutinee, want = want.of(parameters[0]), result
	}
	if len(node.Alternatives) == 0 {
		c.emptyCase(node, scrutinee.typ, want.typ)
		return
	}
	c.noteCase(node)
	later := want.orElse(report.Branch, node.Alternatives[0].Body.Branches[0].Result.At())
	for _, alternative := range node.Alternatives {
		c.clause(alternative, []*types.Type{scrutinee.typ}, scrutinee, want)
		want = later
	}
}

func (c *checker) body(body *hir.Body, want expectation) {
	if body.Where != nil {
		c.block(body.Where)
	}
	later := want.orElse(report.Branch, body.Branches[0].Result.At())
	for _, branch := range body.Branches {
		mark := c.scopes.mark()
		c.qualifiers(branch.Guards, func(pattern *types.Type) expectation {
			return expectation{typ: pattern}
		})
		c.coerce(branch.Result, want)
		c.closeScopes(mark)
		want = later
	}
}

func (c *checker) comprehension(node *hir.Comprehension, want expectation) {
	element := c.graph.Fresh()
	c.shaped(node.At(), types.List(element), want, func(inherit expectation) {
		c.qualifiers(node.Qualifiers, func(pattern *types.Type) expectation {
			return expectation{types.List(pattern), report.Reason{Kind: report.Generator}}
		})
		c.coerce(node.Element, inherit.of(element))
	})
}

// qualifiers checks guards, or those of a comprehension. They differ in what
// the source of a pattern's values must be.
func (c *checker) qualifiers(statements []hir.Statement, source func(pattern *types.Type) expectation) {
	for _, statement := range statements {
		switch statement := statement.(type) {
		case *hir.BindStatement:
			c.bind(statement, source)
		case *hir.LetStatement:
			c.block(statement.Block)
		case *hir.ExprStatement:
			c.check(statement.Expr, expectation{types.Bool, report.Reason{Kind: report.Guard}})
		case *hir.Sequent:
			c.premise(statement, nil)
		}
	}
}

func (c *checker) bind(statement *hir.BindStatement, source func(pattern *types.Type) expectation) {
	value := c.graph.Fresh()
	c.check(statement.Value, source(value))
	c.pattern(statement.Pattern, because(report.Scrutinee, statement.Value.At(), value))
}
