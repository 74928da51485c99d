package infer

// This file has what type families and equalities add to inference.

import (
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// wantDeferred wants the equalities that unification could not decide, on behalf of the place that it was for.
func (c *checker) wantDeferred(at syntax.Location) {
	c.want(report.Origin{Kind: report.Use, At: at}, c.graph.TakeDeferred()...)
}

// normal rewrites the calls in a type that was inferred, as far as they can be.
func (c *checker) normal(t *types.Type) *types.Type {
	if !c.graph.UsesEquations() {
		return t
	}
	return c.solver.Normal(t)
}

// shown returns what some types show of their variables, which is nothing of those that are only within calls.
func (c *checker) shown(roots []*types.Type) []*types.Type {
	if !c.graph.UsesEquations() {
		return roots
	}
	return []*types.Type{types.WithoutCalls(c.solver.Normal(types.Apply(types.Star, roots...)))}
}
