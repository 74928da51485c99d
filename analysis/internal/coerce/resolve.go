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
	variables  []*types.Type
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
		order: order, variables: g.variables, candidates: make([][]int, n), above: make([][]int, n), below: make([][]int, n),
		floored: make([]bool, n), capped: make([]bool, n), decided: make([]bool, n), sites: make([]int, n),
	}
	for node, variable := range g.variables {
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

// accept adds a constraint, unless that would leave a variable with no candidate.
func (r *resolver) accept(c Constraint, lower, upper int) {
	switch {
	case lower == noNode:
		base, _ := r.order.indexOf(c.Lower)
		if r.try(func() bool { return r.narrow(upper, r.notBelow([]int{base})) }) {
			r.floored[upper], r.sites[upper] = true, c.Site
		}
	case upper == noNode:
		base, _ := r.order.indexOf(c.Upper)
		if r.try(func() bool { return r.narrow(lower, r.notAbove([]int{base})) }) {
			r.capped[lower], r.sites[lower] = true, c.Site
		}
	default:
		r.above[lower], r.below[upper] = append(r.above[lower], upper), append(r.below[upper], lower)
		if r.try(func() bool {
			return r.narrow(upper, r.notBelow(r.candidates[lower])) && r.narrow(lower, r.notAbove(r.candidates[upper]))
		}) {
			r.sites[upper] = c.Site
		} else {
			r.above[lower], r.below[upper] = r.above[lower][:len(r.above[lower])-1], r.below[upper][:len(r.below[upper])-1]
		}
	}
}

// notBelow returns the test for being at or above one of the bounds.
func (r *resolver) notBelow(bounds []int) func(int) bool {
	return func(base int) bool {
		return slices.ContainsFunc(bounds, func(bound int) bool { return r.order.below(bound, base) })
	}
}

// notAbove returns the test for being at or below one of the bounds.
func (r *resolver) notAbove(bounds []int) func(int) bool {
	return func(base int) bool {
		return slices.ContainsFunc(bounds, func(bound int) bool { return r.order.below(base, bound) })
	}
}

// try takes back the narrowings of an attempt that fails.
func (r *resolver) try(attempt func() bool) bool {
	start := len(r.undo)
	if attempt() {
		return true
	}
	for _, step := range slices.Backward(r.undo[start:]) {
		r.candidates[step.node] = step.old
	}
	r.undo = r.undo[:start]
	return false
}

// narrow keeps the candidates of a node that pass a test, and spreads the
// change through the graph. It reports whether every node still has one.
func (r *resolver) narrow(node int, keep func(int) bool) bool {
	var changed []int
	filter := func(node int, keep func(int) bool) bool {
		old := r.candidates[node]
		drop := func(base int) bool { return !keep(base) }
		if slices.ContainsFunc(old, drop) {
			r.steps++
			r.undo, changed = append(r.undo, narrowing{node, old}), append(changed, node)
			r.candidates[node] = slices.DeleteFunc(slices.Clone(old), drop)
		}
		return len(r.candidates[node]) > 0
	}
	ok := filter(node, keep)
	for ok && len(changed) > 0 {
		node, changed = changed[len(changed)-1], changed[:len(changed)-1]
		for _, upper := range r.above[node] {
			ok = ok && filter(upper, r.notBelow(r.candidates[node]))
		}
		for _, lower := range r.below[node] {
			ok = ok && filter(lower, r.notAbove(r.candidates[node]))
		}
	}
	return ok
}

// raise decides every variable that has a base type somewhere below it.
func (r *resolver) raise(ascending []int) {
	for _, node := range ascending {
		if r.floored[node] && !r.decided[node] {
			r.decide(node, r.order.below)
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
		if h := r.order.height(r.best(node, above)[0]); h < height {
			lowest, height = []int{node}, h
		} else if h == height {
			lowest = append(lowest, node)
		}
	}
	for _, node := range lowest {
		r.decide(node, above)
	}
	return len(lowest) > 0
}

// best returns the candidates of a node that no other one beats.
func (r *resolver) best(node int, beats func(a, b int) bool) []int {
	all := r.candidates[node]
	return slices.DeleteFunc(slices.Clone(all), func(base int) bool {
		return slices.ContainsFunc(all, func(other int) bool { return other != base && beats(other, base) })
	})
}

// decide gives a node the first of its best candidates, and records a tie if there are more.
func (r *resolver) decide(node int, beats func(a, b int) bool) {
	if r.searches && len(r.candidates[node]) > 1 {
		r.viable(node)
	}
	choices := r.best(node, beats)
	if len(choices) > 1 {
		tie := Tie{Site: r.sites[node]}
		for _, base := range choices {
			tie.Choices = append(tie.Choices, r.order.bases[base])
		}
		r.ties = append(r.ties, tie)
	}
	if !r.try(func() bool { return r.narrow(node, func(base int) bool { return base == choices[0] }) }) {
		r.candidates[node], r.stuck = choices[:1], true
	}
	r.decided[node], r.capped[node] = true, true
	for _, upper := range r.above[node] {
		r.floored[upper] = true
	}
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
	for node, variable := range r.variables {
		if r.decided[node] {
			graph.Unify(variable, spellings[r.candidates[node][0]])
		}
	}
	// A skipped constraint may have cut some variables off from every base type.
	for _, c := range constraints {
		graph.Unify(c.Lower, c.Upper)
	}
}
