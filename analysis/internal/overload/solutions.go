package overload

import (
	"slices"

	"sorrel/analysis/internal/types"
)

// Solutions returns closed types for a variable of a graph with which some predicates may hold:
// those that the instances name for the first that has several arguments, with fillers for their variables.
func (t *Table) Solutions(graph *types.Graph, variable *types.Type, predicates []types.Predicate, fillers []*types.Type) (found []*types.Type) {
	solver := Solver{Env: t, Graph: graph}
	first := predicates[slices.IndexFunc(predicates, func(p types.Predicate) bool { return p.Class.Arity() > 1 })]
	try := func(instance *Instance, filler *types.Type) (solution *types.Type) {
		graph.Probe(func() bool {
			if !graph.Unifies(instance.freshHead(graph).Type, first.Type) {
				return false
			}
			for _, open := range graph.Variables(types.Closed, variable) {
				graph.Unify(open, filler)
			}
			if !types.Doubtful(variable) && !slices.ContainsFunc(solver.Solve(predicates), solver.IsHopeless) {
				solution = graph.Freeze(nil, variable).Body
			}
			return true
		})
		return solution
	}
	for _, instance := range t.All(first.Class) {
		var solution *types.Type
		for i := 0; solution == nil && i < len(fillers); i++ {
			solution = try(instance, fillers[i])
		}
		if solution != nil && !slices.ContainsFunc(found, func(other *types.Type) bool { return types.Same(other, solution) }) {
			found = append(found, solution)
		}
	}
	return found
}
