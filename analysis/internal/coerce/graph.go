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
	nodes       map[*types.Type]int // nil while there are few variables
	above       [][]int             // the variables that each is directly below
	below       [][]int
}

func newConstraintGraph(atoms []Constraint) *constraintGraph {
	room := len(atoms) + 1
	g := &constraintGraph{constraints: atoms, variables: make([]*types.Type, 0, room), above: make([][]int, 0, room), below: make([][]int, 0, room)}
	if len(atoms) > fewAtoms {
		g.nodes = make(map[*types.Type]int, room)
	}
	for _, atom := range atoms {
		if lower, upper := g.add(atom.Lower), g.add(atom.Upper); lower != noNode && upper != noNode {
			g.above[lower] = append(g.above[lower], upper)
			g.below[upper] = append(g.below[upper], lower)
		}
	}
	return g
}

// fewAtoms is how many constraints are quicker to search than to index.
const fewAtoms = 32

// noNode is the node of a base type.
const noNode = -1

func (g *constraintGraph) add(t *types.Type) int {
	if t = t.Resolve(); !isVariable(t) {
		return noNode
	}
	if g.nodes == nil {
		if node := slices.Index(g.variables, t); node >= 0 {
			return node
		}
	} else {
		if node, ok := g.nodes[t]; ok {
			return node
		}
		g.nodes[t] = len(g.variables)
	}
	g.variables, g.above, g.below = append(g.variables, t), append(g.above, nil), append(g.below, nil)
	return len(g.variables) - 1
}

// withoutCycles returns the graph of some atoms, after unifying the variables on each cycle.
func withoutCycles(graph *types.Graph, atoms []Constraint) *constraintGraph {
	g := newConstraintGraph(atoms)
	cycles := digraph.Group(g.variables, g.above)
	if len(cycles) == len(g.variables) && !slices.ContainsFunc(atoms, isTrivial) {
		return g
	}
	for _, cycle := range cycles {
		for _, variable := range cycle[1:] {
			graph.Unify(cycle[0], variable)
		}
	}
	return newConstraintGraph(slices.DeleteFunc(atoms, isTrivial))
}

func isTrivial(c Constraint) bool { return c.Lower.Resolve() == c.Upper.Resolve() }

// components splits a graph into the parts that share no variable.
func components(whole *constraintGraph) []*constraintGraph {
	neighbours := make([][]int, len(whole.variables))
	for node := range neighbours {
		neighbours[node] = slices.Concat(whole.above[node], whole.below[node])
	}
	connected := digraph.Components(neighbours)
	if len(connected) == 1 {
		return []*constraintGraph{whole}
	}
	partOf := make([]int, len(whole.variables))
	for part, nodes := range connected {
		for _, node := range nodes {
			partOf[node] = part
		}
	}
	parts := make([][]Constraint, len(connected))
	for _, atom := range whole.constraints {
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
