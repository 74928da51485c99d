package lambda

// This file searches among the rules of Nipkow's figure 3 that make a choice:
// imitation (I) and projection (P), with the type projection (TP) before it.

import (
	"iter"
	"slices"

	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/types"
)

// A Pair is two terms that are to be equal.
type Pair struct{ Left, Right *Term }

// A Problem is some pairs, with what is known and required of their types.
type Problem struct {
	Pairs []Pair
	// Solver has the graph of the types, and what is given of their rigid variables.
	Solver *overload.Solver
	// Sorts are the classes and sorts that the other type variables have to stay in.
	Sorts []types.Predicate
}

// A Unifier makes each pair equal, provided that its FlexFlex pairs are. Those
// have an unknown at both heads, and so always have a solution.
//
// Its type variables are bound in the problem's graph, and it is valid only until the search goes on.
type Unifier struct {
	FlexFlex []Pair
	search   *search
}

// Apply returns a term with the unknowns replaced that the unifier has solved.
func (u Unifier) Apply(t *Term) *Term { return u.search.instantiate(t) }

// deeper returns how many choices the next round may make. The simplest unifiers
// come first, and a deep one does not cost a round for each of its choices.
func deeper(limit int) int { return limit + 1 + limit/8 }

// Unifiers finds the unifiers of a problem lazily, until there are no more or the
// budget is spent. It deepens step by step, so an endless branch hides no other.
//
// A projection takes a type variable to be no function type. Unifiers that need it to be one are missed.
func (p Problem) Unifiers(budget *Budget) iter.Seq[Unifier] {
	return func(yield func(Unifier) bool) {
		s := &search{Problem: p, budget: budget, yield: yield, solutions: map[*Atom]*Term{}, reported: -1}
		for s.start(); s.wasCut && !s.isOver(); s.start() {
			s.reported, s.limit, s.wasCut = s.limit, deeper(s.limit), false
		}
	}
}

type search struct {
	Problem
	budget *Budget
	yield  func(Unifier) bool

	solutions map[*Atom]*Term
	trail     []*Atom // the keys of solutions, in the order of solving

	// A round reports the unifiers that take more choices than reported, and at most limit.
	reported, limit int
	wasCut, stopped bool
}

func (s *search) isOver() bool { return s.stopped || s.budget.Spent() }

// start runs one round. Rule (T) is needed only here, since the others keep the two sides of a goal at one type.
func (s *search) start() {
	s.tentatively(func() {
		var goals []goal
		for _, pair := range s.Pairs {
			if !s.unifyTypes(pair.Left.Type(), pair.Right.Type()) {
				return
			}
			goals = append(goals, goal{Pair: pair})
		}
		if s.sortsMayHold() {
			s.explore(goals, 0)
		}
	})
}

// tentatively takes back all that an attempt finds out about terms and types.
func (s *search) tentatively(attempt func()) {
	start := len(s.trail)
	s.Solver.Graph.Probe(func() bool {
		attempt()
		return false
	})
	for _, unknown := range s.trail[start:] {
		delete(s.solutions, unknown)
	}
	s.trail = s.trail[:start]
}

func (s *search) explore(goals []goal, depth int) {
	goals, ok := s.simplify(goals)
	if !ok || s.isOver() {
		return
	}
	next, found := choose(goals)
	switch {
	case !found && depth > s.reported:
		s.report(goals)
	case !found:
	case depth == s.limit:
		s.wasCut = true
	default:
		s.branch(next, func() { s.explore(goals, depth+1) })
	}
}

func (s *search) report(goals []goal) {
	unifier := Unifier{search: s}
	for _, g := range goals {
		closed := func(side *Term) *Term { return s.budget.Abstract(g.around, s.instantiate(side)) }
		unifier.FlexFlex = append(unifier.FlexFlex, Pair{closed(g.Left), closed(g.Right)})
	}
	s.stopped = s.budget.Spent() || !s.yield(unifier)
}

// choose returns a flex-rigid goal. It delays those whose projections would have
// to guess at a type variable, which solving the others may yet decide.
func choose(goals []goal) (chosen goal, found bool) {
	for _, g := range goals {
		switch {
		case g.Right.Head.Kind == Unknown:
		case !guessesType(g.Left.Head):
			return g, true
		case !found:
			chosen, found = g, true
		}
	}
	return chosen, found
}

func guessesType(unknown *Atom) bool {
	isOpen := func(t *types.Type) bool {
		_, result := t.Parameters()
		return result.Head().Form() == types.Variable
	}
	parameters, result := unknown.Type.Parameters()
	return len(parameters) > 0 && isOpen(result) || slices.ContainsFunc(parameters, isOpen)
}

// branch calls proceed once for each head that the unknown of a flex-rigid goal can have.
func (s *search) branch(g goal, proceed func()) {
	unknown := g.Left.Head
	parameters, result := unknown.Type.Parameters()
	binders := make([]*Atom, len(parameters))
	for i, parameter := range parameters {
		binders[i] = &Atom{Kind: Bound, Type: parameter}
		if i < len(g.Left.Arguments) && g.Left.Arguments[i].Head.Kind == arbitrary {
			binders[i].Name = g.Left.Arguments[i].Head.Name
		}
	}
	heads := binders
	if g.Right.Head.Kind == Constant {
		heads = slices.Concat([]*Atom{g.Right.Head}, binders)
	}
	for _, head := range heads {
		s.tentatively(func() {
			if needed, given := head.Type.Parameters(); !s.isOver() && s.unifyTypes(given, result) {
				s.solve(unknown, newTerm(binders, head, freshArguments(needed, binders)))
				proceed()
			}
		})
	}
}

// freshArguments returns, for each type, a new unknown applied to all the binders.
func freshArguments(needed []*types.Type, binders []*Atom) []*Term {
	arguments := make([]*Term, len(needed))
	for i, t := range needed {
		arguments[i] = (&Atom{Kind: Unknown, Type: types.Curried(typesOf(binders), t)}).Term(termsOf(binders)...)
	}
	return arguments
}

// unifyTypes is order-sorted unification. After a failure, the attempt around it has to be taken back.
func (s *search) unifyTypes(left, right *types.Type) bool {
	return types.Same(left, right) || s.Solver.Graph.Unifies(left, right) && s.sortsMayHold()
}

// sortsMayHold reports whether the instances reduce each sort to the givens, and to sorts of variables still open.
func (s *search) sortsMayHold() bool {
	holds := s.budget.spend(len(s.Sorts))
	for _, sort := range s.Sorts {
		s.Solver.Reduce(sort, func(left types.Predicate, verdict overload.Verdict) {
			holds = holds && verdict == overload.Waiting &&
				slices.ContainsFunc(types.Leaves(left.Type), func(leaf *types.Type) bool { return leaf.Form() == types.Variable })
		})
	}
	return holds
}
