package overload

import (
	"slices"

	"sorrel/analysis/internal/types"
)

// A Solver discharges predicates by matching them with instances. Only Improve binds a variable.
type Solver struct {
	Env   Environment
	Graph *types.Graph
	// Givens are assumed, with their superclasses.
	Givens []types.Predicate

	overran bool // some predicate has passed maxSteps
}

// A Verdict says why a predicate was not discharged.
type Verdict uint8

// The verdicts.
const (
	Waiting     Verdict = iota // on a variable, so it may be discharged or assumed later
	Missing                    // no instance can ever fit it
	Overlapping                // several do, from modules that did not see each other
	TooLarge                   // its type passed maxSteps
)

const (
	// Small reductions skip the table of the predicates already met.
	stepsWithoutTable = 32
	maxSteps          = 1 << 18
	// maxStepsAgain is for a solver that has passed maxSteps once, and is likely to do so many times.
	maxStepsAgain = 1 << 10
)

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
		} else if steps > maxSteps || s.overran && steps > maxStepsAgain {
			s.overran = true
			left(predicate, TooLarge)
			return
		}
		unfolded := types.Predicate{Class: next.Class, Type: next.Type.Expand()}
		if met[next] || unfolded.Type.Head().Form() == types.Unknowable || Entails(s.Givens, unfolded) {
			continue
		}
		if met != nil {
			met[next] = true
		}
		if next.Class.Flavor == types.Lacking {
			s.reduceLacks(next, left)
			continue
		}
		switch instance, context, rivalled := choose(s.Env, unfolded); {
		case rivalled:
			left(next, Overlapping)
		case instance == nil:
			left(next, s.verdict(next))
		case slices.ContainsFunc(context, s.contradicts):
			left(next, Missing)
		default:
			slices.Reverse(context)
			pending = append(pending, context...)
		}
	}
}

// Select returns the instance that fits a predicate, or nil, and what that needs in turn.
// Of several instances of a sort, it returns the most general.
func Select(env Environment, predicate types.Predicate) (*Instance, []types.Predicate) {
	instance, context, _ := choose(env, predicate)
	return instance, context
}

func choose(env Environment, predicate types.Predicate) (best *Instance, context []types.Predicate, rivalled bool) {
	head := predicate.Type.Con()
	candidates := env.Instances(predicate.Class, head)
	if row, isRecord := predicate.Type.Row(); isRecord && IsStructural(predicate.Class) {
		if instance := recordInstance(predicate.Class, row); instance != nil {
			candidates = []*Instance{instance}
		}
	}
	for _, instance := range candidates {
		switch arguments, ok := instance.Scheme.Match(predicate.Type); {
		case !ok:
		case best != nil && predicate.Class.HasCode():
			return best, context, best.Module != instance.Module && !types.Doubtful(predicate.Type, best.Scheme.Body, instance.Scheme.Body)
		case best == nil || subsumes(instance, best):
			best, context = instance, instance.Scheme.SubstituteContext(arguments)
		}
	}
	return best, context, best != nil && !predicate.Class.HasCode() && slices.ContainsFunc(candidates, func(instance *Instance) bool {
		_, fits := instance.Scheme.Match(predicate.Type)
		return fits && !subsumes(best, instance) && !types.Doubtful(predicate.Type, best.Scheme.Body, instance.Scheme.Body)
	})
}

func (s *Solver) verdict(predicate types.Predicate) Verdict {
	head := predicate.Type.Con()
	if head == nil || predicate.Assumable() && (predicate.Class.Flavor == types.Overload || IsStructural(predicate.Class)) {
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

// Fits reports whether a name with some scheme could stand where a type is expected.
func (s *Solver) Fits(scheme *types.Scheme, expected *types.Type) bool {
	context, t := s.Graph.Instantiate(scheme)
	return s.Graph.Probe(func() bool {
		return s.Graph.Unifies(t, expected) && !slices.ContainsFunc(context, func(p types.Predicate) bool { return !s.Possible(p) })
	})
}

// Admits reports whether a type is in all of the classes.
func (s *Solver) Admits(classes []*types.Class, t *types.Type) bool {
	return !slices.ContainsFunc(classes, func(class *types.Class) bool { return !s.Holds(types.Predicate{Class: class, Type: t}) })
}
