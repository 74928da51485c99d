package infer

import (
	"slices"

	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A place is an expression whose annotation would decide the variables of its type.
type place struct {
	at  syntax.Location
	typ *types.Type
	// isOverloaded marks a type that is up to the instance of the name or literal at the head.
	isOverloaded bool
	isLiteral    bool
}

func (c *checker) notePlace(expr hir.Expr, t *types.Type, isOverloaded bool) {
	if t.Rank() != types.Closed {
		c.stacks.places = append(c.stacks.places, place{at: expr.At(), typ: t, isOverloaded: isOverloaded, isLiteral: is[*hir.Literal](expr)})
	}
}

// largeType is the size from which a type is no good as an annotation.
const largeType = 100

// bestPlaces returns the best of some places for each variable that one of them has.
func (c *checker) bestPlaces(variables []*types.Type, candidates []place) map[*types.Type]*place {
	best, costs := make(map[*types.Type]*place, len(variables)), make(map[*types.Type][6]int, len(variables))
	for _, variable := range variables {
		best[variable] = nil
	}
	for i, candidate := range candidates {
		if candidate.typ.Rank() == types.Closed {
			continue
		}
		size := types.Size(candidate.typ, largeType)
		if size >= largeType {
			continue
		}
		within := c.graph.Variables(types.Closed, candidate.typ)
		cost := candidate.cost(len(within), size)
		for _, variable := range within {
			rival, sought := best[variable]
			if least := costs[variable]; sought && (rival == nil || slices.Compare(cost[:], least[:]) < 0) {
				best[variable], costs[variable] = &candidates[i], cost
			}
		}
	}
	return best
}

// cost prefers a value to a function, a type with no other variable, an
// expression that makes a value to one that passes it on, and then what is short.
func (p place) cost(variables, size int) [6]int {
	count := func(condition bool) int {
		if condition {
			return 1
		}
		return 0
	}
	_, _, isFunction := p.typ.Arrow()
	return [...]int{count(isFunction), variables, count(!p.isOverloaded), size, count(!p.isLiteral), p.at.Span.Len()}
}
