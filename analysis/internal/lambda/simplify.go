package lambda

// This file has the rules of Nipkow's figure 3 that make no choice: deletion (D),
// variable elimination (V), and simplification (S) with the unification of heads' types (TS).

import "slices"

// A goal is a pair whose common binders have been replaced by arbitrary atoms.
type goal struct {
	Pair
	around []*Atom
}

// simplify returns the goals that need a choice or are flex-flex, each with an
// unknown at its left head. It fails if the goals have no unifier.
func (s *search) simplify(goals []goal) (stuck []goal, ok bool) {
	pending := slices.Clone(goals)
	slices.Reverse(pending)
	for len(pending) > 0 && s.budget.spend(1) {
		g := s.open(pending[len(pending)-1])
		pending = pending[:len(pending)-1]
		if g.Left.Head.Kind != Unknown && g.Right.Head.Kind == Unknown {
			g.Left, g.Right = g.Right, g.Left
		}
		left, right := g.Left, g.Right
		switch {
		case left.Head.Kind != Unknown:
			if !left.Head.Is(right.Head) || len(left.Arguments) != len(right.Arguments) || !s.unifyTypes(left.Head.Type, right.Head.Type) {
				return nil, false
			}
			for i, argument := range slices.Backward(left.Arguments) {
				pending = append(pending, goal{Pair{argument, right.Arguments[i]}, g.around})
			}
		case left.Head == right.Head && Equal(s.instantiate(left), s.instantiate(right)):
		case s.eliminate(left, right) || s.eliminate(right, left):
			slices.Reverse(stuck)
			pending, stuck = append(pending, stuck...), nil
		case s.containsItself(left, right):
			return nil, false
		default:
			stuck = append(stuck, g)
		}
	}
	return stuck, !s.budget.Spent()
}

// open returns a goal whose sides have no binders and no solved unknown at their heads.
// A side with fewer binders than the other is η-expanded.
func (s *search) open(g goal) goal {
	for !s.budget.Spent() {
		g.Left, g.Right = s.resolve(g.Left), s.resolve(g.Right)
		var variable *Atom
		for _, side := range []*Term{g.Right, g.Left} {
			if len(side.Binders) > 0 && (variable == nil || variable.Name == "") {
				variable = &Atom{Kind: arbitrary, Name: side.Binders[0].Name, Type: side.Binders[0].Type}
			}
		}
		if variable == nil {
			break
		}
		g.Left, g.Right = s.budget.Apply(g.Left, variable.Term()), s.budget.Apply(g.Right, variable.Term())
		g.around = append(slices.Clip(g.around), variable)
	}
	return g
}

func (s *search) resolve(t *Term) *Term {
	for len(t.Binders) == 0 && s.solutions[t.Head] != nil && s.budget.spend(1) {
		t = s.budget.Apply(s.solutions[t.Head], t.Arguments...)
	}
	return t
}

func (s *search) instantiate(t *Term) *Term {
	return s.budget.substitute(t, func(atom *Atom) *Term {
		if solution := s.solutions[atom]; solution != nil {
			return s.instantiate(solution)
		}
		return nil
	})
}

func (s *search) solve(unknown *Atom, solution *Term) {
	s.solutions[unknown], s.trail = solution, append(s.trail, unknown)
}

// pattern returns the arguments of an unknown, if they are distinct arbitrary atoms.
func (s *search) pattern(t *Term) (variables []*Atom, ok bool) {
	if t.Head.Kind != Unknown {
		return nil, false
	}
	for _, argument := range t.Arguments {
		variable := s.instantiate(argument).Atom()
		if variable == nil || variable.Kind != arbitrary || slices.Contains(variables, variable) {
			return nil, false
		}
		variables = append(variables, variable)
	}
	return variables, true
}

// eliminate solves `F x y = t` by `F = \x y -> t`, if t uses neither F nor another variable bound around it.
func (s *search) eliminate(flexible, t *Term) bool {
	variables, ok := s.pattern(flexible)
	if !ok {
		return false
	}
	t = s.instantiate(t)
	if t.Any(func(use *Term) bool {
		return use.Head == flexible.Head || use.Head.Kind == arbitrary && !slices.Contains(variables, use.Head)
	}) {
		return false
	}
	s.solve(flexible.Head, s.budget.Abstract(variables, t))
	return true
}

// containsItself is the occurs check. Imitation would never end on `F x = c (F y)`,
// where only constants lie above the inner F.
func (s *search) containsItself(flexible, t *Term) bool {
	var holds func(t *Term) bool
	holds = func(t *Term) bool {
		return t.Head == flexible.Head || t.Head.Kind == Constant && slices.ContainsFunc(t.Arguments, holds)
	}
	_, ok := s.pattern(flexible)
	return ok && t.Head.Kind == Constant && holds(s.instantiate(t))
}
