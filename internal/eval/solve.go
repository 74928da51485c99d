package eval

// This file proves the goals of the library's module Sorrel.Logic, by depth-first search.

import "slices"

// The constructors of Goal.
const (
	proved = iota
	refuted
	both
	either
	fresh
	unify
	split
	restrict
	inspect
	answer
)

// A solver is the state of one query. Its stacks are on the heap, so a proof may be of any depth.
type solver struct {
	invocation
	trail   []change
	choices []choice
	epoch   int
}

// An agenda is the goals that are left when the present one is proved.
type agenda struct {
	goal value
	rest *agenda
}

// A choice is a way to go on that has not been tried.
type choice struct {
	agenda
	trail int
}

func logicNatives() map[string]native {
	return map[string]native{
		"Known": func(in invocation) value { return opaque(known(in.lazy(0))) },
		"Compound": func(in invocation) value {
			t := &term{form: isCompound, tag: in.int(0)}
			in.each(in.lazy(1), func(part value) { t.parts = append(t.parts, (*term)(part.p)) })
			if !slices.ContainsFunc(t.parts, func(part *term) bool { return part.form != isKnown }) {
				t = t.asKnown()
			}
			return opaque(t)
		},
		"Solve": func(in invocation) value {
			s := &solver{invocation: in, choices: []choice{{agenda: agenda{goal: in.lazy(0)}}}}
			return s.solutions()
		},
	}
}

// solutions returns those that are left, as a thunk.
func (s *solver) solutions() value {
	return suspend(func(f frame) value {
		for s.free = f; len(s.choices) > 0; {
			next := s.choices[len(s.choices)-1]
			s.choices = slices.Delete(s.choices, len(s.choices)-1, len(s.choices))
			s.undo(next.trail)
			if solution, found := s.pursue(next.goal, next.rest); found {
				return cons(solution, s.solutions())
			}
		}
		return unit
	})
}

// pursue follows one line of a proof, to an answer or a dead end.
func (s *solver) pursue(goal value, rest *agenda) (solution value, found bool) {
	for holds := true; holds; {
		s.heed()
		switch g := s.force(goal); g.tag() {
		case proved:
			goal, rest = rest.goal, rest.rest
		case refuted:
			holds = false
		case both:
			goal, rest = g.field(0), &agenda{g.field(1), rest}
		case either:
			goal, s.choices = g.field(0), append(s.choices, choice{agenda{g.field(1), rest}, len(s.trail)})
		case fresh:
			goal = s.apply(s.free, g.field(0), opaque(&term{}))
		case unify:
			goal, holds = g.field(2), s.unify(s.term(g.field(0)), s.term(g.field(1)))
		case split:
			goal, holds = s.split(g)
		case restrict:
			goal, holds = g.field(2), s.restrict(g.field(0), s.term(g.field(1)))
		case inspect:
			goal = s.apply(s.free, g.field(2), s.snapshot(s.term(g.field(0)), g.field(1)))
		case answer:
			return g.field(0), true
		}
	}
	return unit, false
}

func (s *solver) term(v value) *term { return (*term)(s.force(v).p) }

func (s *solver) split(goal value) (next value, holds bool) {
	tag, count, whole := int(s.force(goal.field(0)).n), int(s.force(goal.field(1)).n), s.term(goal.field(2)).resolve()
	if whole.form == isOpen {
		made := &term{form: isCompound, tag: tag, parts: make([]*term, count)}
		for i := range made.parts {
			made.parts[i] = &term{}
		}
		if !s.bind(whole, made) {
			return unit, false
		}
		whole = made
	}
	if s.tagOf(whole) != tag {
		return unit, false
	}
	if count == 0 {
		return goal.field(3), true
	}
	arguments := make([]value, count)
	for i := range arguments {
		arguments[i] = opaque(whole.part(i))
	}
	return s.apply(s.free, goal.field(3), arguments...), true
}
