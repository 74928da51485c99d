package infer

// This file opens and closes the parts of a body in which some variables are rigid and some predicates given.

import (
	"slices"

	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// assuming runs check as one such part.
func (c *checker) assuming(blame syntax.Location, check func()) {
	scopes, a := c.scopes.mark(), c.beginAssuming()
	check()
	c.closeScopes(scopes)
	c.endAssuming(a, blame)
}

// An assumption marks the start of one.
type assumption struct {
	let
	givens, opaque int
}

func (c *checker) beginAssuming() assumption {
	return assumption{c.enter(), len(c.solver.Givens), len(c.solver.Opaque)}
}

// endAssuming closes it like a let that generalizes nothing. A predicate on its rigid
// variables is missing from the context at blame, unless an outer variable may yet decide it.
func (c *checker) endAssuming(a assumption, blame syntax.Location) {
	own := c.leave(a.let)
	if !a.outermost {
		c.keepGivens(c.stacks.wanted[a.wanted:], a.givens)
	}
	unsolved := func(predicate wanted) {
		if a.outermost || !slices.ContainsFunc(c.graph.Variables(types.Closed, predicate.Type), isFlexible) || c.isHopeless(predicate) {
			c.missing(predicate, blame)
			return
		}
		predicate.implication = &implication{givens: c.givensOf(predicate), rigid: c.graph.Rank() + 1, blame: blame}
		c.stacks.wanted = append(c.stacks.wanted, predicate)
	}
	var flexible []wanted
	for _, predicate := range own {
		if slices.ContainsFunc(c.graph.Variables(c.graph.Rank(), predicate.Type), isFlexible) && !c.isHopeless(predicate) {
			flexible = append(flexible, predicate)
		} else {
			unsolved(predicate)
		}
	}
	for _, predicate := range c.disambiguate(flexible, nil) {
		unsolved(predicate)
	}
	c.solver.Givens, c.solver.Opaque = c.solver.Givens[:a.givens], c.solver.Opaque[:a.opaque]
}

// An implication goes with a predicate that waits for a variable outside the assumption that raised it.
type implication struct {
	givens []types.Predicate
	// rigid is the rank of the assumption, if the predicate has one of its variables.
	rigid types.Rank
	blame syntax.Location
}

func (c *checker) givensOf(predicate wanted) []types.Predicate {
	if predicate.implication != nil {
		return predicate.implication.givens
	}
	return slices.Clone(c.solver.Givens)
}

// keepGivens lets the predicates that leave an assumption still use its givens, if some are about outer variables.
func (c *checker) keepGivens(leaving []wanted, first int) {
	isOuter := func(given types.Predicate) bool { return len(c.graph.Variables(c.graph.Rank(), given.Type)) == 0 }
	if len(leaving) == 0 || !slices.ContainsFunc(c.solver.Givens[first:], isOuter) {
		return
	}
	kept := &implication{givens: slices.Clone(c.solver.Givens)}
	for i := range leaving {
		if leaving[i].implication == nil {
			leaving[i].implication = kept
		}
	}
}

// keepWaiting deals with a predicate that is still waiting at the end of a let, if it has
// a rigid variable of an assumption that has ended. No context could give such a one.
func (c *checker) keepWaiting(predicate wanted, mark let) bool {
	i := predicate.implication
	if i == nil || i.rigid == types.Closed {
		return false
	}
	variables := c.graph.Variables(types.Closed, predicate.Type)
	switch {
	case !slices.ContainsFunc(variables, func(v *types.Type) bool { return !isFlexible(v) && v.Rank() >= i.rigid }):
		return false
	case mark.outermost || !slices.ContainsFunc(variables, isFlexible):
		c.missing(predicate, i.blame)
	default:
		c.graph.Lower(predicate.Type, c.graph.Rank())
		c.stacks.wanted = append(c.stacks.wanted, predicate)
	}
	return true
}
