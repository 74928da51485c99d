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
	order      *Order
	graph      *constraintGraph
	candidates [][]int // for each node; a list is replaced, never changed
	above      [][]int // the edges that were accepted
	below      [][]int
	floored    []bool // directly above a base type or a decided variable
	capped     []bool // directly below one
	decided    []bool
	sites      []int
	undo       []narrowing
	ties       []Tie

	stuck    bool // a choice left some variable with no candidate
	searches bool // a choice is made only among the candidates that are part of a solution
	steps    int
}

type narrowing struct {
	node int
	old  []int
}

func newResolver(order *Order, g *constraintGraph, admits func(variable, base *types.Type) bool) *resolver {
	n := len(g.variables)
	r := &resolver{
		order: order, graph: g, candidates: make([][]int, n), above: make([][]int, n), below: make([][]int, n),
		floored: make([]bool, n), capped: make([]bool, n), decided: make([]bool, n), sites: make([]int, n),
	}
	for node, variable := range g.variables {
		r.candidates[node] = make([]int, 0, min(len(order.bases), fewAtoms))
		for i, base := range order.bases {
			if admits(variable, base) {
				r.candidates[node] = append(r.candidates[node], i)
			}
		}
	}
	for _, constraint := range g.constraints {
		r.accept(constraint, g.add(constraint.Lower), g.add(constraint.Upper))
	}
	return r
}

func (r *resolver) run() {
	ascending := slices.Concat(digraph.Components(r.below)...)
	for r.raise(ascending); r.lower(ascending); {
		r.raise(ascending)
	}
}

// raise decides every variable that has a base type somewhere below it.
func (r *resolver) raise(ascending []int) {
	var before [][]int
	for _, node := range ascending {
		if r.floored[node] && !r.decided[node] {
			if before == nil {
				before = r.options()
			}
			r.decide(node, r.order.below, before)
		}
	}
}

// lower decides some variables that have a base type somewhere above them, and
// reports whether it found any. Those that must be lowest go first, so that the
// variables above them can still be raised no further than they need.
func (r *resolver) lower(ascending []int) bool {
	above := func(a, b int) bool { return r.order.below(b, a) }
	var lowest []int
	height := len(r.order.bases)
	for _, node := range slices.Backward(ascending) {
		r.capped[node] = r.capped[node] || slices.ContainsFunc(r.above[node], func(upper int) bool { return r.capped[upper] })
		if !r.capped[node] || r.decided[node] {
			continue
		}
		if h := r.order.height(best(r.candidates[node], above)[0]); h < height {
			lowest, height = []int{node}, h
		} else if h == height {
			lowest = append(lowest, node)
		}
	}
	if len(lowest) == 0 {
		return false
	}
	before := r.options()
	for _, node := range lowest {
		r.decide(node, above, before)
	}
	return true
}

// options returns the candidates of every node, as they are before a series of decisions.
func (r *resolver) options() [][]int {
	for node, candidates := range r.candidates {
		if r.searches && len(candidates) > 1 {
			r.viable(node)
		}
	}
	return slices.Clone(r.candidates)
}

// best returns the candidates that no other one beats.
func best(all []int, beats func(a, b int) bool) []int {
	if len(all) == 1 {
		return all
	}
	return slices.DeleteFunc(slices.Clone(all), func(base int) bool {
		return slices.ContainsFunc(all, func(other int) bool { return other != base && beats(other, base) })
	})
}

// decide gives a node the first of its best candidates. There is a tie if it has
// several, or if the decisions just before it have taken its best one away.
func (r *resolver) decide(node int, beats func(a, b int) bool, before [][]int) {
	if r.searches && len(r.candidates[node]) > 1 {
		r.viable(node)
	}
	choices := best(r.candidates[node], beats)
	if len(choices) > 1 {
		r.tie(r.sites[node], choices)
	} else if len(r.ties) == 0 && !slices.Equal(choices, best(before[node], beats)) {
		r.blameNeighbour(node, before)
	}
	if !r.try(func() bool { return r.narrow(node, func(base int) bool { return base == choices[0] }) }) {
		r.candidates[node], r.stuck = choices[:1], true
	}
	r.decided[node], r.capped[node] = true, true
	for _, upper := range r.above[node] {
		r.floored[upper] = true
	}
}

// blameNeighbour puts a tie on the open variable through which one decision has spoilt another.
func (r *resolver) blameNeighbour(node int, before [][]int) {
	for _, c := range r.graph.constraints {
		lower, upper := r.graph.add(c.Lower), r.graph.add(c.Upper)
		if upper == node && lower != noNode && !r.decided[lower] && len(r.candidates[lower]) < len(before[lower]) {
			r.tie(c.Site, before[lower])
			return
		}
	}
	r.tie(r.sites[node], before[node])
}

// tie keeps only the first, since the others may follow from how that was broken.
func (r *resolver) tie(site int, choices []int) {
	if len(r.ties) > 0 {
		return
	}
	tie := Tie{Site: site}
	for _, base := range choices {
		tie.Choices = append(tie.Choices, r.order.bases[base])
	}
	r.ties = append(r.ties, tie)
}

// bind writes the decisions into the type graph. Where a variable takes the type
// of one of its bounds, it takes that bound's spelling, which may be a synonym.
func (r *resolver) bind(graph *types.Graph, constraints []Constraint) {
	spellings := slices.Clone(r.order.bases)
	for _, c := range slices.Backward(constraints) {
		for _, side := range []*types.Type{c.Upper, c.Lower} {
			if base, ok := r.order.indexOf(side); ok {
				spellings[base] = side
			}
		}
	}
	for node, variable := range r.graph.variables {
		if r.decided[node] {
			graph.Unify(variable, spellings[r.candidates[node][0]])
		}
	}
	// A skipped constraint may have cut some variables off from every base type.
	for _, c := range constraints {
		graph.Unify(c.Lower, c.Upper)
	}
}
