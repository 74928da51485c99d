package coerce

// This file keeps for each variable just the candidates that all its neighbours can agree with.

import "slices"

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
