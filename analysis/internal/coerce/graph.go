package coerce

import (
	"slices"

	"sorrel/analysis/internal/digraph"
	"sorrel/analysis/internal/types"
)

// A constraintGraph has a node for each variable of some atomic constraints.
type constraintGraph struct {
	constraints []Constraint
	links       []link // one for each constraint
	variables   []*types.Type
}

// A link is the nodes of a constraint's two sides.
type link struct{ lower, upper int }

// noNode is the node of a base type.
const noNode = -1

func (l link) joinsVariables() bool { return l.lower != noNode && l.upper != noNode }

// fewAtoms is how many constraints are quicker to search than to index.
const fewAtoms = 32

func newConstraintGraph(atoms []Constraint) *constraintGraph {
	g := &constraintGraph{constraints: atoms, links: make([]link, len(atoms)), variables: make([]*types.Type, 0, len(atoms)+1)}
	var nodes map[*types.Type]int
	if len(atoms) > fewAtoms {
		nodes = make(map[*types.Type]int, len(atoms))
	}
	nodeOf := func(t *types.Type) int {
		if t = t.Resolve(); !isVariable(t) {
			return noNode
		}
		if nodes == nil {
			if node := slices.Index(g.variables, t); node >= 0 {
				return node
			}
		} else {
			if node, ok := nodes[t]; ok {
				return node
			}
			nodes[t] = len(g.variables)
		}
		g.variables = append(g.variables, t)
		return len(g.variables) - 1
	}
	for i, atom := range atoms {
		g.links[i] = link{nodeOf(atom.Lower), nodeOf(atom.Upper)}
	}
	return g
}

// edgeLists returns two empty lists for each node, with room for the variables directly above it and below it.
func (g *constraintGraph) edgeLists() (above, below [][]int) {
	n := len(g.variables)
	sizes := make([]int, 2*n)
	for _, l := range g.links {
		if l.joinsVariables() {
			sizes[l.lower]++
			sizes[n+l.upper]++
		}
	}
	lists, room := make([][]int, 2*n), make([]int, 2*len(g.links))
	for i, size := range sizes {
		lists[i], room = room[:0:size], room[size:]
	}
	return lists[:n], lists[n:]
}

// withoutCycles returns the graph of some atoms, after unifying the variables on each cycle.
func withoutCycles(graph *types.Graph, atoms []Constraint) *constraintGraph {
	g := newConstraintGraph(atoms)
	if _, loops := g.connect(); !loops {
		return g
	}
	above, _ := g.edgeLists()
	for _, l := range g.links {
		if l.joinsVariables() {
			above[l.lower] = append(above[l.lower], l.upper)
		}
	}
	for _, cycle := range digraph.Group(g.variables, above) {
		for _, variable := range cycle[1:] {
			graph.Unify(cycle[0], variable)
		}
	}
	return newConstraintGraph(slices.DeleteFunc(atoms, func(c Constraint) bool { return c.Lower.Resolve() == c.Upper.Resolve() }))
}

// connect returns for each node the first one that it is connected to, and whether
// the links form a loop when their directions are ignored.
func (g *constraintGraph) connect() (first []int, loops bool) {
	first = make([]int, len(g.variables))
	for node := range first {
		first[node] = node
	}
	find := func(node int) int {
		for first[node] != node {
			first[node], node = first[first[node]], first[node]
		}
		return node
	}
	for _, l := range g.links {
		if l.joinsVariables() {
			a, b := find(l.lower), find(l.upper)
			first[max(a, b)], loops = min(a, b), loops || a == b
		}
	}
	for node := range first {
		first[node] = first[first[node]]
	}
	return first, loops
}

// components splits a graph into the parts that share no variable.
func components(whole *constraintGraph) []*constraintGraph {
	partOf, _ := whole.connect()
	count := 0
	for node, first := range partOf {
		if first == node {
			partOf[node], count = count, count+1
		} else {
			partOf[node] = partOf[first]
		}
	}
	if count == 1 {
		return []*constraintGraph{whole}
	}
	parts := make([][]Constraint, count)
	for i, l := range whole.links {
		part := partOf[max(l.lower, l.upper)]
		parts[part] = append(parts[part], whole.constraints[i])
	}
	graphs := make([]*constraintGraph, count)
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
	return slices.ContainsFunc(g.links, func(l link) bool { return !l.joinsVariables() })
}
