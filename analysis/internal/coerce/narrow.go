package coerce

// This file keeps for each variable just the candidates that all its neighbours can agree with.

import (
	"slices"

	"sorrel/analysis/internal/types"
)

// A narrowing is a node with the candidates that it had before.
type narrowing struct {
	node int
	old  []int
}

// accept adds a constraint, unless that would leave a variable with no candidate. It reports whether it did.
func (r *resolver) accept(c Constraint, l link) bool {
	lower, upper := l.lower, l.upper
	switch {
	case lower == noNode:
		return r.bound(upper, atOrAbove, c.Lower, &r.floored, c.Site)
	case upper == noNode:
		return r.bound(lower, atOrBelow, c.Upper, &r.capped, c.Site)
	}
	r.above[lower], r.below[upper] = append(r.above[lower], upper), append(r.below[upper], lower)
	if !r.try(func() bool {
		return r.narrow(upper, atOrAbove, r.nodes[lower].candidates...) && r.narrow(lower, atOrBelow, r.nodes[upper].candidates...)
	}) {
		r.above[lower], r.below[upper] = r.above[lower][:len(r.above[lower])-1], r.below[upper][:len(r.below[upper])-1]
		return false
	}
	r.nodes[upper].site = c.Site
	return true
}

// bound is accept for a constraint between a node and a base type, which puts the node in a front.
func (r *resolver) bound(node int, how relation, t *types.Type, f *front, site int) bool {
	base, _ := r.order.indexOf(t)
	if !r.try(func() bool { return r.narrow(node, how, base) }) {
		return false
	}
	f.add(node)
	r.nodes[node].site = site
	return true
}

// try takes back the narrowings of an attempt that fails. One that succeeds is final, so it must lie within no other.
func (r *resolver) try(attempt func() bool) bool {
	start, stored := len(r.undo), len(r.store)
	succeeded := attempt()
	if !succeeded {
		for _, step := range slices.Backward(r.undo[start:]) {
			r.nodes[step.node].candidates = step.old
		}
		r.store = r.store[:stored]
	}
	r.undo = r.undo[:start]
	return succeeded
}

// narrow keeps the candidates of a node that stand in a relation to one of the bounds,
// and spreads the change through the graph. It reports whether every node still has one.
func (r *resolver) narrow(node int, how relation, bounds ...int) bool {
	next := len(r.undo)
	ok := r.filter(node, how, bounds)
	for ; ok && next < len(r.undo); next++ {
		changed := r.undo[next].node
		for _, upper := range r.above[changed] {
			ok = ok && r.filter(upper, atOrAbove, r.nodes[changed].candidates)
		}
		for _, lower := range r.below[changed] {
			ok = ok && r.filter(lower, atOrBelow, r.nodes[changed].candidates)
		}
	}
	return ok
}

// filter is narrow for one node alone.
func (r *resolver) filter(node int, how relation, bounds []int) bool {
	n := &r.nodes[node]
	r.steps += len(n.candidates) * len(bounds)
	kept := r.subset(n.candidates, func(base int) bool {
		return slices.ContainsFunc(bounds, func(bound int) bool { return r.order.relates(base, how, bound) })
	})
	if len(kept) < len(n.candidates) {
		r.undo = append(r.undo, narrowing{node, n.candidates})
		n.before, n.series = r.before(node), r.series
		n.candidates = kept
	}
	return len(kept) > 0
}

// subset returns the bases that pass a test. If some do not, the list lies in the store.
func (r *resolver) subset(bases []int, keep func(base int) bool) []int {
	start := len(r.store)
	for _, base := range bases {
		if keep(base) {
			r.store = append(r.store, base)
		}
	}
	if len(r.store)-start == len(bases) {
		r.store = r.store[:start]
		return bases
	}
	return slices.Clip(r.store[start:])
}
