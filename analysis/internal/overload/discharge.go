package overload

import (
	"slices"

	"sorrel/analysis/internal/types"
)

// A Solver discharges predicates by matching them with instances. It never binds a variable.
type Solver struct {
	Env   Environment
	Graph *types.Graph
	// Givens are assumed, with their superclasses.
	Givens []types.Predicate
}

// A Verdict says why a predicate was not discharged.
type Verdict uint8

// The verdicts.
const (
	Waiting Verdict = iota // on a variable, so it may be discharged or assumed later
	Missing                // no instance can ever fit it
)

// Small reductions skip the table of the predicates already met.
const stepsWithoutTable = 32

// Reduce replaces a predicate by the contexts of the instances that fit it, and
// calls left with each predicate that then remains. It ends because the context
// of an instance is smaller than its head.
func (s *Solver) Reduce(predicate types.Predicate, left func(types.Predicate, Verdict)) {
	var met map[types.Predicate]bool
	pending := append(make([]types.Predicate, 0, 4), predicate)
	for steps := 0; len(pending) > 0; steps++ {
		next := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		next.Type = next.Type.Resolve()
		if steps == stepsWithoutTable {
			met = map[types.Predicate]bool{}
		}
		if met[next] || next.Type.Head().Form() == types.Unknowable || Entails(s.Givens, next) {
			continue
		}
		if met != nil {
			met[next] = true
		}
		if instance, context := Select(s.Env, next); instance != nil {
			slices.Reverse(context)
			pending = append(pending, context...)
		} else {
			left(next, s.verdict(next))
		}
	}
}

// Select returns the instance that fits a predicate, or nil, and what that needs in turn.
func Select(env Environment, predicate types.Predicate) (*Instance, []types.Predicate) {
	for _, instance := range env.Instances(predicate.Class, predicate.Type.Con()) {
		if arguments, ok := instance.Scheme.Match(predicate.Type); ok {
			return instance, instance.Scheme.SubstituteContext(arguments)
		}
	}
	return nil, nil
}

func (s *Solver) verdict(predicate types.Predicate) Verdict {
	head := predicate.Type.Con()
	if head == nil {
		return Waiting
	}
	for _, instance := range s.Env.Instances(predicate.Class, head) {
		if _, body := s.Graph.Instantiate(instance.Scheme); s.Graph.Probe(func() bool { return s.Graph.Unifies(body, predicate.Type) }) {
			return Waiting
		}
	}
	return Missing
}

// Holds reports whether a predicate is discharged completely.
func (s *Solver) Holds(predicate types.Predicate) bool {
	holds := true
	s.Reduce(predicate, func(types.Predicate, Verdict) { holds = false })
	return holds
}

// Possible reports whether a predicate may hold, for some choice of its variables.
func (s *Solver) Possible(predicate types.Predicate) bool {
	possible := true
	s.Reduce(predicate, func(_ types.Predicate, verdict Verdict) { possible = possible && verdict != Missing })
	return possible
}

// Admits reports whether a type is in all of the classes.
func (s *Solver) Admits(classes []*types.Class, t *types.Type) bool {
	return !slices.ContainsFunc(classes, func(class *types.Class) bool { return !s.Holds(types.Predicate{Class: class, Type: t}) })
}

// Entails reports whether a predicate is one of the givens, or a superclass of one.
func Entails(givens []types.Predicate, predicate types.Predicate) bool {
	return slices.ContainsFunc(givens, func(given types.Predicate) bool {
		return types.Same(given.Type, predicate.Type) && given.Class.Implies(predicate.Class)
	})
}

// Minimize returns the predicates without those that follow from the others.
func Minimize(predicates []types.Predicate) []types.Predicate {
	var kept []types.Predicate
	for _, predicate := range predicates {
		if Entails(kept, predicate) {
			continue
		}
		stronger := []types.Predicate{predicate}
		kept = slices.DeleteFunc(kept, func(weaker types.Predicate) bool { return Entails(stronger, weaker) })
		kept = append(kept, predicate)
	}
	return kept
}
