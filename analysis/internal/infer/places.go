package infer

import (
	"slices"

	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A place is an expression whose annotation would decide a variable.
type place struct {
	Fact
	cost [6]int
}

// largeType is the size from which a type is no good as an annotation.
const largeType = 100

// bestPlaces returns the best of some facts for each variable, or nil if none has it.
func (c *checker) bestPlaces(variables []*types.Type, candidates []Fact) map[*types.Type]*place {
	places := make(map[*types.Type]*place, len(variables))
	for _, variable := range variables {
		places[variable] = nil
	}
	for _, fact := range candidates {
		if _, isExpr := fact.Node.(syntax.Expr); !isExpr || fact.inPattern || fact.Type.Rank() == types.Closed {
			continue
		}
		size := types.Size(fact.Type, largeType)
		if size >= largeType {
			continue
		}
		within := c.graph.Variables(types.Closed, fact.Type)
		cost := annotationCost(fact, len(within), size)
		for _, variable := range within {
			if best, sought := places[variable]; sought && (best == nil || slices.Compare(cost[:], best.cost[:]) < 0) {
				places[variable] = &place{fact, cost}
			}
		}
	}
	return places
}

// annotationCost prefers a value to a function, a type with no other variable,
// an expression that makes a value to one that passes it on, and then what is short.
func annotationCost(fact Fact, variables, size int) [6]int {
	count := func(condition bool) int {
		if condition {
			return 1
		}
		return 0
	}
	_, _, isFunction := fact.Type.Arrow()
	_, isLiteral := fact.Node.(*syntax.Literal)
	return [...]int{count(isFunction), variables, count(!fact.Overloaded), size, count(!isLiteral), fact.At.Span.Len()}
}
