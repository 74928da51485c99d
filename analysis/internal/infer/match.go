package infer

// This file checks the forms that match patterns and then give a result.

import (
	"slices"

	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// clauses checks the equations of one function.
func (c *checker) clauses(binding *scope.Binding, want expectation) {
	defer func(outer *scope.Source) { c.source = outer }(c.source)
	c.noteClauses(binding)
	var parameters []*types.Type
	var result, later expectation
	first := true
	for _, decl := range binding.Decls {
		c.source, c.repaired = decl.Source, c.repaired || len(decl.Source.Piece.Errors) > 0
		clause, ok := decl.Node.(*syntax.Clause)
		switch {
		case !ok:
			c.blur(want.typ)
			continue
		case first:
			parameters, result = c.function(clause.Name, clause.Parameters, want)
			later = result.orElse(report.Branch, c.at(clause.Body.Branches[0].Result))
			first = false
		default:
			if result = later; want.reason.Kind == report.Recursion {
				want.reason.Kind = report.Clause
			}
		}
		c.record(clause.Name, want.typ, nil)
		c.reportIf(c.source.CheckClause(c.env, clause))
		if len(clause.Parameters) != len(parameters) {
			c.patterns(clause.Parameters, nil, want)
			c.body(clause.Body, c.unknown())
			continue
		}
		c.patterns(clause.Parameters, parameters, want)
		c.body(clause.Body, result)
	}
}

// function splits the type expected of a function with some parameters.
func (c *checker) function(node syntax.Node, written []syntax.Pattern, want expectation) (parameters []*types.Type, result expectation) {
	count := len(written)
	parameters, rest := c.split(want.typ, count)
	if len(parameters) == count {
		return parameters, want.of(rest)
	}
	// The arguments of a bare constructor were counted as parameters, and it gets the error.
	if !slices.ContainsFunc(written, c.isBare) {
		c.report(report.Problem{At: c.at(node), Detail: report.TooManyParameters{
			Type: c.graph.Capture(want.typ), Reason: want.reason, Takes: len(parameters), Has: count,
		}})
	}
	c.blur(want.typ)
	parameters = make([]*types.Type, count)
	for i := range parameters {
		parameters[i] = c.graph.FreshTainted()
	}
	return parameters, c.unknown()
}

func (c *checker) lambda(node *syntax.Lambda, want expectation) {
	parameters, result := c.function(node, node.Parameters, want)
	c.patterns(node.Parameters, parameters, want)
	c.coerce(node.Body, result)
}

func (c *checker) caseOf(node *syntax.Case, want expectation) {
	var scrutinee expectation
	if node.Scrutinee != nil {
		scrutinee = c.because(report.Scrutinee, node.Scrutinee, c.infer(node.Scrutinee))
	} else {
		parameters, result := c.function(node, []syntax.Pattern{nil}, want) // `\case` has one parameter, which is not written
		scrutinee, want = want.of(parameters[0]), result
	}
	if len(node.Alternatives) == 0 { // which is a syntax error
		c.blur(scrutinee.typ, want.typ)
		return
	}
	c.noteCase(node)
	later := want.orElse(report.Branch, c.at(node.Alternatives[0].Body.Branches[0].Result))
	for _, alternative := range node.Alternatives {
		c.pattern(alternative.Pattern, scrutinee)
		c.body(alternative.Body, want)
		want = later
	}
}

func (c *checker) body(body *syntax.Body, want expectation) {
	if body.Where != nil {
		c.block(body.Where)
	}
	later := want.orElse(report.Branch, c.at(body.Branches[0].Result))
	for _, branch := range body.Branches {
		c.qualifiers(branch.Guards, func(pattern *types.Type) expectation {
			return expectation{typ: pattern}
		})
		c.coerce(branch.Result, want)
		want = later
	}
}

func (c *checker) comprehension(node *syntax.Comprehension, want expectation) {
	element := c.graph.Fresh()
	c.shaped(node, types.List(element), want, func(inherit expectation) {
		c.qualifiers(node.Qualifiers, func(pattern *types.Type) expectation {
			return expectation{types.List(pattern), report.Reason{Kind: report.Generator}}
		})
		c.coerce(node.Element, inherit.of(element))
	})
}

// qualifiers checks guards, or those of a comprehension. They differ in what
// the source of a pattern's values must be.
func (c *checker) qualifiers(statements []syntax.Statement, source func(pattern *types.Type) expectation) {
	for _, statement := range statements {
		switch statement := statement.(type) {
		case *syntax.BindStatement:
			c.bind(statement, source)
		case *syntax.LetStatement:
			c.block(statement.Block)
		case *syntax.ExprStatement:
			c.check(statement.Expr, expectation{types.Bool, report.Reason{Kind: report.Guard}})
		case *syntax.Sequent:
			c.premise(statement, nil, statement)
		}
	}
}

func (c *checker) bind(statement *syntax.BindStatement, source func(pattern *types.Type) expectation) {
	value := c.graph.Fresh()
	c.check(statement.Source, source(value))
	c.pattern(statement.Pattern, c.because(report.Scrutinee, statement.Source, value))
}
