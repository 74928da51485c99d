package coerce

// Where the base types are no lattice, a choice that every neighbour agrees with
// may still rule out all solutions, as in Traytel's examples 6.1 to 6.3. This
// file decides that by search, which is why it needs a bound.

import "slices"

// maxSearchSteps bounds the search in one graph. A step compares two base types, or passes over a node.
const maxSearchSteps = 1 << 24

// keepViable leaves a node only the candidates that are part of some solution.
func (r *resolver) keepViable(node int) {
	all := r.nodes[node].candidates
	if len(all) < 2 {
		return
	}
	if kept := slices.DeleteFunc(slices.Clone(all), func(base int) bool { return !r.solvableWith(node, base, 0) }); len(kept) > 0 {
		r.try(func() bool { return r.narrow(node, equalTo, kept...) })
	}
}

// solvable reports whether the nodes can all be given one of their candidates. Those before first have one.
func (r *resolver) solvable(first int) bool {
	for node := first; node < len(r.nodes); node++ {
		r.steps++
		if all := r.nodes[node].candidates; len(all) > 1 {
			return slices.ContainsFunc(all, func(base int) bool { return r.solvableWith(node, base, node+1) })
		}
	}
	return true
}

func (r *resolver) solvableWith(node, base, first int) (solvable bool) {
	r.try(func() bool {
		solvable = !r.exhausted() && r.narrow(node, equalTo, base) && r.solvable(first)
		return false
	})
	return solvable
}

func (r *resolver) exhausted() bool { return r.steps > maxSearchSteps }
