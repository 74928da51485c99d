package coerce

// Where the base types are no lattice, a choice that every neighbour agrees with
// may still rule out all solutions, as in Traytel's examples 6.1 to 6.3. This
// file decides that by search, which is why it needs a bound.

import "slices"

// maxSearchSteps bounds the narrowings tried for one graph.
const maxSearchSteps = 1 << 20

// viable keeps only the candidates of a node that are part of some solution.
func (r *resolver) viable(node int) {
	kept := slices.DeleteFunc(slices.Clone(r.candidates[node]), func(base int) bool { return !r.solvableWith(node, base, 0) })
	if len(kept) > 0 {
		r.try(func() bool { return r.narrow(node, func(base int) bool { return slices.Contains(kept, base) }) })
	}
}

// solvable reports whether the nodes can all be given one of their candidates. Those before first have one.
func (r *resolver) solvable(first int) bool {
	for node := first; node < len(r.candidates); node++ {
		if all := r.candidates[node]; len(all) > 1 {
			return slices.ContainsFunc(all, func(base int) bool { return r.solvableWith(node, base, node+1) })
		}
	}
	return true
}

func (r *resolver) solvableWith(node, base, first int) (solvable bool) {
	r.try(func() bool {
		r.steps++
		solvable = r.steps <= maxSearchSteps && r.narrow(node, func(other int) bool { return other == base }) && r.solvable(first)
		return false
	})
	return solvable
}
