package infer

import (
	"slices"

	"sorrel/analysis/internal/coerce"
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A site is an expression that may be coerced.
type site struct {
	at       syntax.Location
	from, to *types.Type
	reason   report.Reason
}

// coerce checks an expression in a place where a coercion may go.
func (c *checker) coerce(expr syntax.Expr, want expectation) {
	switch {
	case c.order == nil && c.known == nil, passesCoercionsIn(expr):
		c.check(expr, want)
	case c.order != nil:
		from := c.infer(expr)
		c.constraints = append(c.constraints, coerce.Constraint{Lower: from, Upper: want.typ, Site: len(c.sites)})
		c.sites = append(c.sites, site{c.at(expr), from, want.typ, want.reason})
	default:
		c.coerceAsKnown(expr, want)
	}
}

// passesCoercionsIn reports whether any coercion of an expression can go on its parts instead, where it reads better.
func passesCoercionsIn(expr syntax.Expr) bool {
	switch node := expr.(type) {
	case *syntax.Paren:
		return passesCoercionsIn(node.Inner)
	case *syntax.Lambda:
		return !slices.ContainsFunc(node.Parameters, inspects)
	case *syntax.Tuple, *syntax.Let, *syntax.Do:
		return true
	}
	return false
}

func (c *checker) coerceAsKnown(expr syntax.Expr, want expectation) {
	known, ok := c.known[c.at(expr)]
	if !ok {
		c.check(expr, want)
		return
	}
	ends := c.graph.Restore(known.Types)
	c.expect(expr, ends[1], want)
	c.check(expr, want.of(ends[0]))
	c.result.Coercions = append(c.result.Coercions, known)
}

// solveConstraints solves those of a let, and leaves the ones on outer variables to the enclosing let.
func (c *checker) solveConstraints(mark let) {
	if len(c.constraints) == mark.constraints {
		return
	}
	floor := c.graph.Rank() - 1
	if mark.outermost {
		floor = types.Closed
	}
	solution := coerce.Solve(coerce.Problem{
		Order: c.order, Graph: c.graph, Constraints: c.constraints[mark.constraints:], Floor: floor,
		Sorts: func() func(variable, base *types.Type) bool { return c.sorts(c.wanted[mark.wanted:]) },
	})
	c.constraints = append(c.constraints[:mark.constraints], solution.Outward...)
	for _, tie := range solution.Ties {
		c.tied = true
		c.report(report.Problem{At: c.sites[tie.Site].at, Detail: report.AmbiguousCoercion{Choices: tie.Choices}})
	}
}

// sorts returns the test of whether the predicates allow a variable to be a base type.
func (c *checker) sorts(predicates []wanted) func(variable, base *types.Type) bool {
	classes := map[*types.Type][]*types.Class{}
	for _, predicate := range predicates {
		c.solver.Reduce(predicate.Predicate, func(left types.Predicate, _ overload.Verdict) {
			if variable := left.Type.Expand(); !slices.Contains(classes[variable], left.Class) {
				classes[variable] = append(classes[variable], left.Class)
			}
		})
	}
	return func(variable, base *types.Type) bool { return c.solver.Admits(classes[variable], base) }
}

// finishSites inserts a coercion at each site whose two types came out different.
func (c *checker) finishSites() {
	for _, site := range c.sites {
		term, ok := c.order.Term(site.from, site.to)
		c.unsolved = c.unsolved || !ok
		if term != nil {
			c.result.Coercions = append(c.result.Coercions, Coercion{site.at, term, c.graph.Capture(site.from, site.to), site.reason})
			c.conversions = append(c.conversions, Conversion{site.at, term, site.from, site.to})
		}
	}
}
