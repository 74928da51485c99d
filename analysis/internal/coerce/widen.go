package coerce

// Least types put a coercion as late as it can go, and `toInteger (n * n)` has
// overflowed by then. This file raises the types of such arithmetic in a
// solution, which moves the coercion to the operands.

import "sorrel/analysis/internal/types"

// A Role is the set of things that are done at the type of a variable.
type Role uint8

// The roles.
const (
	Operation Role = 1 << iota // some arithmetic
	Growth                     // a power or a product, which soon overflows
	Number                     // a literal
	Discrete                   // something that would give another result at Double, such as `show`
	Fixed                      // its type must stay, as that of a binding must
)

// widenings are tried in turn, so a power that cannot be done in Double is done in Integer.
var widenings = [][2]*types.Type{
	{types.Int, types.Double},
	{types.NewCon(types.Base("Float"), types.Star).Type(), types.Double},
	{types.Int, types.Integer},
}

// widen reports whether it has raised any variable. The result is still a solution.
func (r *resolver) widen(roles func() map[*types.Type]Role, admits func(variable, base *types.Type) bool) (widened bool) {
	for _, ends := range widenings {
		if steps, _ := r.order.steps(ends[0], ends[1]); len(steps) != 1 || !steps[0].isPrelude() {
			continue
		}
		w := widening{resolver: r, from: ends[0], to: ends[1]}
		if w.findExits() {
			widened = w.raise(roles(), admits) || widened
		}
	}
	return widened
}

func (r *Rule) isPrelude() bool { return r.Function.Module == types.BaseModule }

// A widening raises some variables from one type to another.
type widening struct {
	*resolver
	from, to *types.Type
	// exits has the narrow nodes whose values are coerced to a type that the wide one leads to.
	exits []int
	// exact has those of them that are coerced to Integer, and held those that are needed at any other type.
	exact, held []int
}

func (w *widening) typeOf(node int) *types.Type { return w.order.bases[w.nodes[node].candidates[0]] }

func (w *widening) isNarrow(node int) bool {
	return node != noNode && w.nodes[node].decided && types.Same(w.typeOf(node), w.from)
}

// findExits reports whether there are any.
func (w *widening) findExits() bool {
	for i, l := range w.graph.links {
		if !w.isNarrow(l.lower) || w.isNarrow(l.upper) {
			continue
		}
		upper := w.graph.constraints[i].Upper
		if l.upper != noNode {
			upper = w.typeOf(l.upper)
		}
		steps, _ := w.order.steps(w.from, upper)
		if len(steps) == 0 || !steps[0].isPrelude() || !w.leadsTo(steps[0].To) {
			w.held = append(w.held, l.lower)
			continue
		}
		w.exits = append(w.exits, l.lower)
		if types.Same(steps[0].To, types.Integer) {
			w.exact = append(w.exact, l.lower)
		}
	}
	return len(w.exits) > 0
}

func (w *widening) leadsTo(t *types.Type) bool {
	_, below := w.order.steps(w.to, t)
	return below
}

// raise widens the operations that need it, then those that give their operands, and all that lies between them and the exits.
func (w *widening) raise(roles map[*types.Type]Role, admits func(variable, base *types.Type) bool) bool {
	has := func(node int, role Role) bool { return roles[w.graph.variables[node]]&role != 0 }
	obstacles := Fixed
	if types.Same(w.to, types.Double) {
		obstacles |= Discrete
	}
	for node, variable := range w.graph.variables {
		if w.isNarrow(node) && (has(node, obstacles) || !admits(variable, w.to)) {
			w.held = append(w.held, node)
		}
	}
	held := make([]bool, len(w.nodes))
	for _, node := range w.reach(w.held, w.below, held) {
		held[node] = true
	}
	feeding := func(nodes []int, role Role) (found []int) {
		for _, node := range w.reach(nodes, w.below, held) {
			if has(node, role) {
				found = append(found, node)
			}
		}
		return found
	}
	needy := append(feeding(w.exits, Growth), feeding(w.exact, Operation)...)
	operations := feeding(w.reach(needy, w.above, held), Operation|Number)
	wide, _ := w.order.indexOf(w.to)
	raised := w.reach(operations, w.above, held)
	for _, node := range raised {
		w.nodes[node].candidates = []int{wide}
	}
	return len(raised) > 0
}

// reach returns some narrow nodes, and those that edges lead to from them. It passes through none that is held.
func (w *widening) reach(start []int, edges [][]int, held []bool) (reached []int) {
	seen := make([]bool, len(w.nodes))
	visit := func(nodes []int) {
		for _, node := range nodes {
			if !seen[node] && !held[node] && w.isNarrow(node) {
				seen[node] = true
				reached = append(reached, node)
			}
		}
	}
	visit(start)
	for next := 0; next < len(reached); next++ { //nolint:intrange // the list grows
		visit(edges[reached[next]])
	}
	return reached
}
