package eval

// This file proves the goals of the library's module Sorrel.Logic, by depth-first search.

import "slices"

// The constructors of Goal.
const (
	proved = iota
	refuted
	both
	rules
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

// A choice is the rules of a relation that have not been tried.
type choice struct {
	rules value // a list
	rest  *agenda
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
			s := &solver{invocation: in, choices: []choice{{rules: cons(construct(0, unit, in.lazy(0)), unit)}}}
			return s.solutions()
		},
	}
}

// solutions returns those that are left, as a thunk.
func (s *solver) solutions() value {
	return suspend(func(f frame) value {
		for s.free = f; len(s.choices) > 0; {
			next := s.pop()
			s.undo(next.trail)
			if solution, found := s.pursue(construct(rules, next.rules), next.rest); found {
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
			s.prune()
			goal, rest = rest.goal, rest.rest
		case refuted:
			holds = false
		case both:
			goal, rest = g.field(0), &agenda{g.field(1), rest}
		case rules:
			goal, holds = s.choose(g.field(0), rest)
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

func (s *solver) pop() choice {
	last := s.choices[len(s.choices)-1]
	s.choices = slices.Delete(s.choices, len(s.choices)-1, len(s.choices))
	return last
}

// choose returns the goal of the first rule that may apply, and keeps the others for later.
func (s *solver) choose(list value, rest *agenda) (goal value, found bool) {
	s.prune()
	if list = s.viable(list, (*term).resolve); list.p == nil {
		return unit, false
	}
	if others := s.viable(list.field(1), (*term).resolve); others.p != nil {
		s.choices = append(s.choices, choice{others, rest, len(s.trail)})
	}
	return s.force(list.field(0)).field(1), true
}

// prune drops the latest choices if their terms, evaluated since, rule them out.
// A deterministic proof thus keeps neither its past steps nor its trail.
func (s *solver) prune() {
	unbound := func(t *term) *term { return t } // a link may be newer than the choice
	for len(s.choices) > 0 && s.viable(s.choices[len(s.choices)-1].rules, unbound).p == nil {
		s.pop()
	}
	if len(s.choices) == 0 {
		s.trail = slices.Delete(s.trail, 0, len(s.trail))
	}
}

// viable skips the rules that ask a term to be what it plainly is not. It evaluates no value of the program's.
func (s *solver) viable(list value, see func(*term) *term) value {
	for list = s.force(list); list.p != nil; list = s.force(list.field(1)) {
		fits := true
		s.each(s.force(list.field(0)).field(0), func(key value) {
			t := see(s.term(key.field(1)))
			if t.form == isCompound || t.form == isKnown && t.value.shortcut().isFinal() {
				fits = fits && s.tagOf(t) == s.force(key.field(0)).tag()
			}
		})
		if fits {
			break
		}
	}
	return list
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
