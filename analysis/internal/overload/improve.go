package overload

// This file improves predicates. Where some arguments of a class determine others,
// two predicates that agree on the first must agree on the second, so those are unified.

import (
	"slices"

	"sorrel/analysis/internal/types"
)

// Improve binds variables of some predicates as the dependencies of their classes demand: by the
// instances, the givens and each other. It reports whether it bound any, so that Reduce may get further.
func (s *Solver) Improve(predicates []types.Predicate) (improved bool) {
	for _, predicate := range predicates {
		improved = s.unifyAll(s.equations(predicate)) || improved
	}
	if improved {
		return true
	}
	for i, predicate := range predicates {
		improved = s.unifyAll(agreements(predicate, predicates[:i])) || improved
	}
	return improved
}

// An equation is two types that a dependency makes equal.
type equation struct{ left, right *types.Type }

// unifyAll passes over an equation that cannot hold, since its predicate is then never discharged.
func (s *Solver) unifyAll(equations []equation) (unified bool) {
	for _, e := range equations {
		unified = s.Graph.Unifies(e.left, e.right) || unified
	}
	return unified
}

// contradicts reports whether a predicate is not given, and cannot be as an instance or a given demands.
func (s *Solver) contradicts(predicate types.Predicate) bool {
	return slices.ContainsFunc(s.equations(predicate), func(e equation) bool {
		return !s.Graph.Probe(func() bool { return s.Graph.Unifies(e.left, e.right) }) && !Entails(s.Givens, predicate)
	})
}

// equations returns what the givens and instances demand of a predicate, and is not so yet.
func (s *Solver) equations(predicate types.Predicate) []equation {
	if len(predicate.Class.Dependencies) == 0 || types.Doubtful(predicate.Type) {
		return nil
	}
	equations := agreements(predicate, s.Givens)
	for _, instance := range s.Env.Instances(predicate.Class, predicate.Type.Con()) {
		for _, dependency := range predicate.Class.Dependencies {
			arguments, determines := matchAt(instance, predicate, dependency.From)
			_, agrees := matchAt(instance, predicate, slices.Concat(dependency.From, dependency.To))
			if !determines || agrees {
				continue
			}
			for i, argument := range arguments {
				if argument == nil {
					arguments[i] = s.Graph.Fresh()
				}
			}
			head := types.Predicate{Class: predicate.Class, Type: instance.Scheme.Substitute(arguments)}
			equations = append(equations, equation{pick(predicate, dependency.To), pick(head, dependency.To)})
		}
	}
	return equations
}

// agreements returns what other predicates of its class demand of one, and is not so yet.
func agreements(predicate types.Predicate, others []types.Predicate) (equations []equation) {
	for _, other := range others {
		if !other.Class.Is(predicate.Class) || types.Doubtful(predicate.Type, other.Type) {
			continue
		}
		for _, dependency := range predicate.Class.Dependencies {
			e := equation{pick(predicate, dependency.To), pick(other, dependency.To)}
			if types.Same(pick(predicate, dependency.From), pick(other, dependency.From)) && !types.Same(e.left, e.right) {
				equations = append(equations, e)
			}
		}
	}
	return equations
}

// matchAt matches an instance with a predicate at only some of their arguments.
func matchAt(instance *Instance, predicate types.Predicate, positions []int) (arguments []*types.Type, ok bool) {
	partial := *instance.Scheme
	partial.Body = pick(instance.Head(), positions)
	return partial.Match(pick(predicate, positions))
}

// pick returns some arguments of a predicate, as one type.
func pick(predicate types.Predicate, positions []int) *types.Type {
	all := predicate.Arguments()
	picked := make([]*types.Type, len(positions))
	for i, position := range positions {
		picked[i] = all[position]
	}
	return types.Tuple(picked...)
}
