package coerce

import (
	"slices"

	"sorrel/analysis/internal/types"
)

// weaklyUnifiable keeps the constraints that unify when all ordered base types
// count as one. Simplifying those ends, while `a <: [a]` would go on for ever.
func weaklyUnifiable(order *Order, constraints []Constraint) []Constraint {
	if !slices.ContainsFunc(constraints, func(c Constraint) bool { return !order.atomic(c.Lower) || !order.atomic(c.Upper) }) {
		return constraints
	}
	scratch := types.NewGraph()
	weaken := types.Rewriter{Unfold: true, Leaf: func(leaf *types.Type) *types.Type {
		if _, ordered := order.indexOf(leaf); ordered {
			return order.bases[0]
		}
		switch leaf.Form() {
		case types.Variable:
			return scratch.Fresh()
		case types.Rigid:
			return scratch.FreshRigid("")
		}
		return leaf
	}}
	return slices.DeleteFunc(slices.Clone(constraints), func(c Constraint) bool {
		return !scratch.Unifies(weaken.Rewrite(c.Lower), weaken.Rewrite(c.Upper))
	})
}

// A simplifier takes constraints apart until each side is atomic.
type simplifier struct {
	order   *Order
	graph   *types.Graph
	pending []Constraint
	atoms   []Constraint          // one that has been reopened is zero
	waiting map[*types.Type][]int // the atoms that mention each variable
	indexed int                   // how many atoms that covers
	skipped bool
}

// Giving variables shapes can double the constraints at each level of a type,
// so past this many steps for each, what is left is unified.
const stepsPerConstraint = 1000

// reopened is how many steps one constraint may spend on each of the others, whose variables it may give shapes.
const reopened = 4

// simplify also reports whether it skipped a part of some constraint, as contradicting those before it.
func simplify(order *Order, graph *types.Graph, constraints []Constraint) (atoms []Constraint, skipped bool) {
	s := simplifier{order: order, graph: graph, waiting: map[*types.Type][]int{}, atoms: make([]Constraint, 0, len(constraints))}
	for _, constraint := range constraints {
		budget := stepsPerConstraint + reopened*len(constraints)
		for s.pending = append(s.pending, constraint); len(s.pending) > 0; budget-- {
			next := s.pending[len(s.pending)-1]
			if s.pending = s.pending[:len(s.pending)-1]; budget > 0 {
				s.step(next)
			} else {
				s.unify(next.Lower, next.Upper)
			}
		}
	}
	atoms = slices.DeleteFunc(s.atoms, func(atom Constraint) bool { return atom == Constraint{} })
	slices.SortStableFunc(atoms, bySite)
	return atoms, s.skipped
}

func (s *simplifier) step(c Constraint) {
	lower, upper := c.Lower.Resolve(), c.Upper.Resolve()
	switch {
	case lower == upper:
	case s.order.atomic(lower) && s.order.atomic(upper):
		s.keep(c.between(lower, upper))
	case s.namesContainer(lower, upper):
		container, _, _ := lower.Split()
		if variable, _, _ := upper.Split(); s.unify(variable, container) {
			s.pending = append(s.pending, c)
		}
	case s.fixed(lower, 0) || s.fixed(upper, 0):
		s.unify(lower, upper)
	case isVariable(lower.Expand()):
		s.shape(lower, upper, c)
	case isVariable(upper.Expand()):
		s.shape(upper, lower, c)
	default:
		s.decompose(c)
	}
}

// namesContainer reports whether a constraint is like `[Int] <: t a`, which says what t is and leaves a free to be above Int.
func (s *simplifier) namesContainer(lower, upper *types.Type) bool {
	function, _, ok := upper.Split()
	if !ok || !isVariable(function.Expand()) {
		return false
	}
	rule, arguments := s.order.mapOf(lower)
	if rule == nil {
		return false
	}
	base, ordered := s.order.indexOf(arguments[len(arguments)-1])
	return ordered && s.order.hasAbove(base) && rule.Variances[len(arguments)-1] == Covariant
}

// atomic reports whether t is a variable or an ordered base type.
func (o *Order) atomic(t *types.Type) bool {
	_, ordered := o.indexOf(t)
	return ordered || isVariable(t.Expand())
}

// fixed reports whether t is its only subtype and supertype. Unifying with such
// a type keeps its synonyms folded. A deep type counts as not fixed, which is only slower.
func (s *simplifier) fixed(t *types.Type, depth int) bool {
	const deepest = 4
	if s.order.atomic(t) || depth > deepest {
		return false
	}
	rule, arguments := s.order.mapOf(t)
	for i, argument := range arguments {
		if rule.Variances[i] != Invariant && !s.fixed(argument, depth+1) {
			return false
		}
	}
	return true
}

func (s *simplifier) keep(atom Constraint) {
	if !isVariable(atom.Lower.Expand()) && !isVariable(atom.Upper.Expand()) {
		return // there is nothing to choose, and Order.Term will tell whether it holds
	}
	for _, side := range []**types.Type{&atom.Lower, &atom.Upper} {
		if variable := (*side).Expand(); isVariable(variable) {
			*side = variable
		}
	}
	s.atoms = append(s.atoms, atom)
}

// shape gives a variable the constructor of model, with fresh arguments, and tries c again.
func (s *simplifier) shape(variable, model *types.Type, c Constraint) {
	rule, arguments := s.order.mapOf(model)
	if s.unify(variable, types.Apply(rule.Over.Type(), s.graph.FreshList(len(arguments))...)) {
		s.pending = append(s.pending, c)
	}
}

func (s *simplifier) decompose(c Constraint) {
	rule, below := s.order.mapOf(c.Lower)
	other, above := s.order.mapOf(c.Upper)
	if rule == nil || rule != other {
		return
	}
	for i := range rule.Variances {
		switch rule.variance(i, c.Tested) {
		case Covariant:
			s.pending = append(s.pending, c.between(below[i], above[i]))
		case Contravariant:
			s.pending = append(s.pending, c.between(above[i], below[i]))
		case Invariant:
			s.unify(below[i], above[i])
		}
	}
}

// unify reopens the atoms whose variables it binds.
func (s *simplifier) unify(left, right *types.Type) bool {
	for ; s.indexed < len(s.atoms); s.indexed++ {
		for _, side := range []*types.Type{s.atoms[s.indexed].Lower, s.atoms[s.indexed].Upper} {
			if isVariable(side) {
				s.waiting[side] = append(s.waiting[side], s.indexed)
			}
		}
	}
	return s.graph.Watch(func(bound func() []*types.Type) bool {
		if !s.graph.Unifies(left, right) {
			s.skipped = true
			return false
		}
		for _, variable := range bound() {
			for _, i := range s.waiting[variable] {
				if s.atoms[i] != (Constraint{}) {
					s.atoms[i], s.pending = Constraint{}, append(s.pending, s.atoms[i])
				}
			}
			delete(s.waiting, variable)
		}
		return true
	})
}
