package coerce

import (
	"slices"

	"sorrel/analysis/internal/digraph"
	"sorrel/analysis/internal/types"
)

// A constraintGraph has a node for each variable of some atomic constraints.
type constraintGraph struct {
	constraints []Constraint
	variables   []*types.Type
	nodes       map[*types.Type]int
	above       [][]int // the variables that each is directly below
	below       [][]int
}

func newConstraintGraph(atoms []Constraint) *constraintGraph {
	g := &constraintGraph{constraints: atoms, nodes: map[*types.Type]int{}}
	for _, atom := range atoms {
		if lower, upper := g.add(atom.Lower), g.add(atom.Upper); lower != noNode && upper != noNode {
			g.above[lower] = append(g.above[lower], upper)
			g.below[upper] = append(g.below[upper], lower)
		}
	}
	return g
}

// noNode is the node of a base type.
const noNode = -1

func (g *constraintGraph) add(t *types.Type) int {
	if t = t.Resolve(); !isVariable(t) {
		return noNode
	}
	node, ok := g.nodes[t]
	if !ok {
		node = len(g.variables)
		g.nodes[t] = node
		g.variables, g.above, g.below = append(g.variables, t), append(g.above, nil), append(g.below, nil)
	}
	return node
}

// eliminateCycles unifies the variables on each cycle, and drops the constraints between them.
func eliminateCycles(graph *types.Graph, atoms []Constraint) []Constraint {
	g := newConstraintGraph(atoms)
	for _, cycle := range digraph.Group(g.variables, g.above) {
		for _, variable := range cycle[1:] {
			graph.Unify(cycle[0], variable)
		}
	}
	return slices.DeleteFunc(atoms, func(c Constraint) bool { return c.Lower.Resolve() == c.Upper.Resolve() })
}

// components splits atoms into the sets that share no variable.
func components(atoms []Constraint) []*constraintGraph {
	whole := newConstraintGraph(atoms)
	neighbours := make([][]int, len(whole.variables))
	for node := range neighbours {
		neighbours[node] = slices.Concat(whole.above[node], whole.below[node])
	}
	connected := digraph.Components(neighbours)
	partOf := make([]int, len(whole.variables))
	for part, nodes := range connected {
		for _, node := range nodes {
			partOf[node] = part
		}
	}
	parts := make([][]Constraint, len(connected))
	for _, atom := range atoms {
		part := partOf[max(whole.add(atom.Lower), whole.add(atom.Upper))]
		parts[part] = append(parts[part], atom)
	}
	graphs := make([]*constraintGraph, len(parts))
	for i, part := range parts {
		graphs[i] = newConstraintGraph(part)
	}
	return graphs
}

func (g *constraintGraph) reaches(floor types.Rank) bool {
	return slices.ContainsFunc(g.variables, func(variable *types.Type) bool { return variable.Rank() <= floor })
}

// bounded reports whether a base type is above or below one of the variables.
func (g *constraintGraph) bounded() bool {
	return slices.ContainsFunc(g.constraints, func(c Constraint) bool { return !isVariable(c.Lower) || !isVariable(c.Upper) })
}
