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
	// Opaque has the rigid variables for which no overlapping instance waits: those of an instance, and existential ones.
	Opaque []*types.Type

	overran bool // some predicate has passed maxSteps
}

// A Verdict says why a predicate was not discharged.
type Verdict uint8

// The verdicts.
const (
	Waiting     Verdict = iota // on a variable, so it may be discharged or assumed later
	Missing                    // no instance can ever fit it
	Overlapping                // several do, and none gives way
	TooLarge                   // its type passed maxSteps
	Endless                    // it leads through more than maxChain undecidable instances
)

const (
	// Small reductions skip the table of the predicates already met.
	stepsWithoutTable = 32
	maxSteps          = 1 << 18
	// maxStepsAgain is for a solver that has passed maxSteps once, and is likely to do so many times.
	maxStepsAgain = 1 << 10
	// maxChain is GHC's bound on the depth of a reduction.
	maxChain = 200
)

// A goal is a predicate that a reduction has yet to discharge.
type goal struct {
	types.Predicate
	chain *chain // or nil
}

// A chain has the predicates on the way to a goal that undecidable instances discharged, the latest first.
type chain struct {
	types.Predicate
	earlier *chain
	length  int
}

func (c *chain) with(predicate types.Predicate) *chain {
	if c == nil {
		return &chain{Predicate: predicate, length: 1}
	}
	return &chain{Predicate: predicate, earlier: c, length: c.length + 1}
}

// has reports whether a predicate has led back to itself. It then holds, with a dictionary that is recursive.
func (c *chain) has(predicate types.Predicate) bool {
	for ; c != nil; c = c.earlier {
		if c.Class.Is(predicate.Class) && types.Same(c.Type, predicate.Type) {
			return true
		}
	}
	return false
}

// Reduce replaces a predicate by the contexts of the instances that fit it, and
// calls left with each predicate that then remains. It ends because the context
// of an instance is smaller than its head, or else at a bound.
func (s *Solver) Reduce(predicate types.Predicate, left func(types.Predicate, Verdict)) {
	var met map[types.Predicate]bool
	pending := append(make([]goal, 0, 4), goal{Predicate: predicate})
	for steps := 0; len(pending) > 0; steps++ {
		next := pending[len(pending)-1]
		pending = pending[:len(pending)-1]
		next.Type = next.Type.Resolve()
		switch {
		case steps == stepsWithoutTable:
			met = map[types.Predicate]bool{}
		case steps > maxSteps || s.overran && steps > maxStepsAgain:
			s.overran = true
			left(predicate, TooLarge)
			return
		}
		if next.chain != nil && next.chain.length > maxChain {
			left(predicate, Endless)
			return
		}
		unfolded := types.Predicate{Class: next.Class, Type: next.Type.Expand()}
		if met[next.Predicate] || unfolded.Type.Head().Form() == types.Unknowable || Entails(s.Givens, unfolded) || next.chain.has(unfolded) {
			continue
		}
		if met != nil {
			met[next.Predicate] = true
		}
		switch {
		case next.Class.Flavor == types.Lacking:
			s.reduceLacks(next.Predicate, left)
		case next.Class == types.Equality:
			s.reduceEquality(next.Predicate, left)
		default:
			instance, context, verdict := s.step(unfolded)
			if instance == nil {
				left(next.Predicate, verdict)
			} else if instance.Undecidable {
				next.chain = next.chain.with(unfolded)
			}
			for _, needed := range slices.Backward(context) {
				pending = append(pending, goal{needed, next.chain})
			}
		}
	}
}

// step returns the instance that discharges a predicate, with what that needs, or else says why none does.
func (s *Solver) step(predicate types.Predicate) (*Instance, []types.Predicate, Verdict) {
	chosen := choose(s.Env, predicate)
	switch {
	case chosen.instance == nil:
		return nil, nil, s.verdict(predicate)
	case chosen.isRivalled && (predicate.Class.Flavor != types.TypeClass || !predicate.Assumable()):
		return nil, nil, Overlapping
	case chosen.isRivalled || s.mayBeGiven(predicate) || s.contenders(chosen, predicate) != nil:
		return nil, nil, Waiting
	}
	context := chosen.instance.Scheme.SubstituteContext(s.completed(chosen.arguments))
	if slices.ContainsFunc(context, s.isFalse) {
		return nil, nil, Missing
	}
	return chosen.instance, context, Waiting
}

// completed puts a new variable in the place of each argument that is nil.
func (s *Solver) completed(arguments []*types.Type) []*types.Type {
	for i, argument := range arguments {
		if argument == nil {
			arguments[i] = s.Graph.Fresh()
		}
	}
	return arguments
}

// mayBeGiven reports whether a flexible context may yet turn out to give a predicate of a class.
func (s *Solver) mayBeGiven(predicate types.Predicate) bool {
	return predicate.Class.Flavor == types.TypeClass && slices.ContainsFunc(s.Givens, func(given types.Predicate) bool {
		unifies := func(p types.Predicate) bool {
			return p.Class.Is(predicate.Class) && p.Type.Con() != nil && s.unifiable(p.Type, predicate.Type)
		}
		if given.Class.Context != nil {
			return slices.ContainsFunc(Implied(given), unifies)
		}
		return given.Type.Con() != nil && given.Class.Implies(predicate.Class) && unifies(types.Predicate{Class: predicate.Class, Type: given.Type})
	})
}

// verdict is for a predicate that no instance fits.
func (s *Solver) verdict(predicate types.Predicate) Verdict {
	switch class := predicate.Class; {
	case predicate.Type.Con() == nil,
		class.Flavor == types.Overload && predicate.Assumable(),
		class.Flavor == types.TypeClass && class.Arity() > 1 && isUndetermined(predicate),
		IsStructural(class) && predicate.IsSimple(),
		!s.IsHopeless(predicate):
		return Waiting
	}
	return Missing
}

// IsHopeless reports whether no instance and no given fits a predicate whose head is known, whatever its variables become.
func (s *Solver) IsHopeless(predicate types.Predicate) bool {
	head := predicate.Type.Con()
	mayFit := func(instance *Instance) bool { return s.mayFit(instance, predicate.Type) }
	return head != nil && !slices.ContainsFunc(s.Env.Instances(predicate.Class, head), mayFit) && !s.mayBeGiven(predicate)
}

// isUndetermined reports whether a predicate has an open argument that does not follow from known ones.
func isUndetermined(predicate types.Predicate) bool {
	arguments := predicate.Arguments()
	isOpen := func(position int) bool { return arguments[position].IsOpen() }
	for position := range arguments {
		determines := func(d types.Dependency) bool {
			return slices.Contains(d.To, position) && !slices.ContainsFunc(d.From, isOpen)
		}
		if isOpen(position) && !slices.ContainsFunc(predicate.Class.Dependencies, determines) {
			return true
		}
	}
	return false
}

func (s *Solver) reduceEquality(equality types.Predicate, left func(types.Predicate, Verdict)) {
	switch sides := equality.Arguments(); {
	case types.Same(sides[0], sides[1]):
	case s.unifiable(sides[0], sides[1]):
		left(equality, Waiting)
	default:
		left(equality, Missing)
	}
}

// isFalse reports whether an equality or the dependency of an overload rules a predicate out. Its instance then does not fit.
func (s *Solver) isFalse(predicate types.Predicate) bool {
	if predicate.Class == types.Equality {
		return !s.Possible(predicate)
	}
	return predicate.Class.Flavor == types.Overload && len(predicate.Class.Dependencies) > 0 && s.Contradictions([]types.Predicate{predicate}) != nil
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
