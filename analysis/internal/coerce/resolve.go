package coerce

import (
	"slices"

	"sorrel/analysis/internal/digraph"
	"sorrel/analysis/internal/types"
)

// A resolver gives a base type to each variable of one acyclic, connected graph.
//
// As in Traytel's resolution, a variable above a base type takes its least type
// and then one below a base type takes its greatest, until none is left. Each
// variable here also keeps the candidates that all its neighbours can still
// agree with. That is how classes take part, and it lets a choice look ahead.
type resolver struct {
	order        *Order
	graph        *constraintGraph
	nodes        []nodeState
	above, below [][]int // the edges that were accepted
	// floored has the nodes above a base type or a decided variable, and capped those below one.
	floored, capped front

	store  []int // holds the lists of candidates
	undo   []narrowing
	series int // counts the calls of raise and lower
	tie    *Tie

	skipped  bool // a constraint contradicts those before it
	stuck    bool // a choice left some variable with no candidate
	searches bool // a choice is made only among the candidates that are part of a solution
	weighed  bool // heights decided between types of which neither is below the other
	steps    int
}

type nodeState struct {
	candidates []int // the list is replaced, never changed
	before     []int // its candidates at the start of the last series that narrowed them
	series     int
	position   int // in an order that has each node after those below it
	site       int // of the last constraint that leads to it
	decided    bool
}

// A front is a set of nodes that spreads along the edges of one direction.
type front struct {
	has    []bool
	open   []int // its nodes, less some that are decided
	spread int   // how many of those have their neighbours in it
}

func newFront(nodes int) front { return front{has: make([]bool, nodes), open: make([]int, 0, nodes)} }

func (f *front) add(node int) {
	if !f.has[node] {
		f.has[node], f.open = true, append(f.open, node)
	}
}

func newResolver(order *Order, g *constraintGraph, admits func(variable, base *types.Type) bool) *resolver {
	n := len(g.variables)
	r := &resolver{
		order: order, graph: g, nodes: make([]nodeState, n), floored: newFront(n), capped: newFront(n),
		store: make([]int, 0, 4*n+2*len(order.bases)), undo: make([]narrowing, 0, n),
	}
	r.above, r.below = g.edgeLists()
	parts := r.parts()
	for base, part := range order.parts {
		if slices.Contains(parts, part) {
			r.store = append(r.store, base)
		}
	}
	all := r.store
	for node, variable := range g.variables {
		r.nodes[node].candidates = r.subset(all, func(base int) bool { return admits(variable, order.bases[base]) })
	}
	for i, constraint := range g.constraints {
		r.skipped = !r.accept(constraint, g.links[i]) || r.skipped
	}
	return r
}

// bounds yields the base types of the constraints.
func (r *resolver) bounds(yield func(*types.Type) bool) {
	for i, l := range r.graph.links {
		c := r.graph.constraints[i]
		if l.lower == noNode && !yield(c.Lower) || l.upper == noNode && !yield(c.Upper) {
			return
		}
	}
}

// parts returns those of the order that the bounds lie in. No other can have a solution.
func (r *resolver) parts() (parts []int) {
	for bound := range r.bounds {
		if base, _ := r.order.indexOf(bound); !slices.Contains(parts, r.order.parts[base]) {
			parts = append(parts, r.order.parts[base])
		}
	}
	return parts
}

// survey notes that the outcome depends on all the candidates, even those that are never the best.
func (r *resolver) survey() {
	for bound := range r.bounds {
		r.order.survey(bound)
	}
}

func (r *resolver) run() {
	for position, component := range digraph.Components(r.below) {
		r.nodes[component[0]].position = position
	}
	for r.raise(); r.lower(); {
		r.raise()
	}
}

// undecided spreads a front as far as it goes, and returns its undecided nodes, each after those below it.
func (r *resolver) undecided(f *front, edges [][]int) []int {
	for ; f.spread < len(f.open); f.spread++ {
		for _, neighbour := range edges[f.open[f.spread]] {
			f.add(neighbour)
		}
	}
	f.open = slices.DeleteFunc(f.open, func(node int) bool { return r.nodes[node].decided })
	f.spread = len(f.open)
	slices.SortFunc(f.open, func(a, b int) int { return r.nodes[a].position - r.nodes[b].position })
	return f.open
}

// raise decides every variable that has a base type somewhere below it.
func (r *resolver) raise() { r.decideAll(r.undecided(&r.floored, r.above), atOrBelow) }

// lower decides some variables that have a base type somewhere above them, and
// reports whether it found any. Those that must be lowest go first, so that the
// variables above them can still be raised no further than they need.
func (r *resolver) lower() bool {
	var lowest, tops []int
	height := len(r.order.bases)
	for _, node := range slices.Backward(r.undecided(&r.capped, r.below)) {
		greatest := r.order.best(r.nodes[node].candidates, atOrAbove)
		if h := r.order.height(greatest[0]); h < height {
			lowest, height = append(lowest[:0], node), h
		} else if h == height {
			lowest = append(lowest, node)
		}
		r.weighed = r.weighed || len(greatest) > 1
		if !slices.Contains(tops, greatest[0]) {
			tops = append(tops, greatest[0])
		}
	}
	r.weighed = r.weighed || len(r.order.best(tops, atOrBelow)) > 1
	r.decideAll(lowest, atOrAbove)
	return len(lowest) > 0
}

// decideAll is one series of decisions. A candidate is better than those that it stands in the relation to.
func (r *resolver) decideAll(nodes []int, better relation) {
	if r.searches && len(nodes) > 0 && !r.exhausted() {
		r.steps += len(r.nodes)
		for node := range r.nodes {
			r.keepViable(node)
		}
	}
	r.series++
	for _, node := range nodes {
		r.decide(node, better)
	}
}

// before returns the candidates that a node had at the start of this series.
func (r *resolver) before(node int) []int {
	if n := &r.nodes[node]; n.series == r.series {
		return n.before
	}
	return r.nodes[node].candidates
}

// decide gives a node the first of its best candidates. There is a tie if it has
// several, or if the decisions just before it have taken its best one away.
func (r *resolver) decide(node int, better relation) {
	if r.searches {
		r.keepViable(node)
	}
	n := &r.nodes[node]
	choices := r.order.best(n.candidates, better)
	switch {
	case r.tie != nil: // any other may follow from how that one was broken
	case len(choices) > 1:
		r.tie = r.tieAt(n.site, choices)
	case !slices.Equal(choices, r.order.best(r.before(node), better)):
		r.tie = r.tieThroughNeighbour(node)
	}
	if !r.try(func() bool { return r.narrow(node, equalTo, choices[0]) }) {
		n.candidates, r.stuck = choices[:1], true
	}
	n.decided = true
	r.floored.add(node)
	r.capped.add(node)
}

// tieThroughNeighbour puts a tie on the open variable through which one decision has spoilt another.
func (r *resolver) tieThroughNeighbour(node int) *Tie {
	for i, l := range r.graph.links {
		if l.upper == node && l.lower != noNode && !r.nodes[l.lower].decided && len(r.nodes[l.lower].candidates) < len(r.before(l.lower)) {
			return r.tieAt(r.graph.constraints[i].Site, r.before(l.lower))
		}
	}
	return r.tieAt(r.nodes[node].site, r.before(node))
}

func (r *resolver) tieAt(site int, choices []int) *Tie {
	tie := &Tie{Site: site}
	for _, base := range choices {
		tie.Choices = append(tie.Choices, r.order.bases[base])
	}
	return tie
}

// bind writes the decisions into the type graph. Where a variable takes the type
// of one of its bounds, it takes that bound's spelling, which may be a synonym.
func (r *resolver) bind(graph *types.Graph) {
	constraints, spellings := r.graph.constraints, slices.Clone(r.order.bases)
	for _, c := range slices.Backward(constraints) {
		for _, side := range []*types.Type{c.Upper, c.Lower} {
			if base, ok := r.order.indexOf(side); ok {
				spellings[base] = side
			}
		}
	}
	for node, variable := range r.graph.variables {
		if n := &r.nodes[node]; n.decided {
			graph.Unify(variable, spellings[n.candidates[0]])
		}
	}
	// A skipped constraint may have cut some variables off from every base type.
	for _, c := range constraints {
		graph.Unify(c.Lower, c.Upper)
	}
}
