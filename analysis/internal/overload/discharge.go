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
	Endless                    // it leads through more than maxChain undecidable instances, or a family has no end
	discharged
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
		if next.Class.Flavor == types.Lacking {
			s.reduceLacks(next.Predicate, left)
			continue
		}
		context, isUndecidable, verdict := s.stepModuloEquations(&next.Predicate)
		switch {
		case verdict == Endless:
			left(predicate, Endless)
			return
		case verdict != discharged:
			left(next.Predicate, verdict)
		case isUndecidable:
			next.chain = next.chain.with(unfolded)
		}
		for _, needed := range slices.Backward(context) {
			pending = append(pending, goal{needed, next.chain})
		}
	}
}

// stepModuloEquations is step for a predicate that may have to be rewritten. Unless a given may, that is tried last.
func (s *Solver) stepModuloEquations(predicate *types.Predicate) (context []types.Predicate, isUndecidable bool, verdict Verdict) {
	if slices.ContainsFunc(s.Givens, mayNeedRewriting) {
		if context, verdict = s.rewrite(predicate, Missing); verdict != Missing {
			return context, false, verdict
		}
	}
	context, isUndecidable, verdict = s.step(types.Predicate{Class: predicate.Class, Type: predicate.Type.Expand()})
	if verdict != discharged {
		context, verdict = s.rewrite(predicate, verdict)
	}
	return context, isUndecidable, verdict
}

// rewrite has a try at a predicate with the equations of families and the given equalities.
func (s *Solver) rewrite(predicate *types.Predicate, verdict Verdict) ([]types.Predicate, Verdict) {
	switch normal, ok := s.Normalize(predicate.Type); {
	case !ok:
		return nil, Endless
	case normal != predicate.Type.Resolve():
		return []types.Predicate{{Class: predicate.Class, Type: normal}}, discharged
	case Entails(s.normalGivens(), *predicate):
		return nil, discharged
	case verdict == Waiting && normal.Form() != types.Variable && len(s.Graph.Variables(types.Closed, normal)) == 0:
		return nil, Missing // it is stuck on a call for good
	}
	if predicate.Class == types.Equality {
		if sides := predicate.Arguments(); sides[1].IsCall() && !sides[0].IsCall() {
			*predicate = types.Equate(sides[1], sides[0])
		}
	}
	return nil, verdict
}

// step returns what a predicate follows from, and whether that is by an undecidable instance, or else says why it cannot.
func (s *Solver) step(predicate types.Predicate) (context []types.Predicate, isUndecidable bool, verdict Verdict) {
	switch {
	case predicate.Class == types.Equality:
		return nil, false, s.judgeEquality(predicate)
	case predicate.Class == types.Holding && (predicate.Type.Con() == nil || predicate.Type.IsCall()):
		return nil, false, Waiting
	case predicate.Class == types.Holding:
		return predicate.Supers(), false, discharged
	}
	if predicate.Class.Is(types.Coercible) {
		return s.stepCoercible(predicate)
	}
	chosen := choose(s.Env, predicate)
	switch {
	case chosen.instance == nil:
		return nil, false, s.verdict(predicate)
	case chosen.isRivalled && (predicate.Class.Flavor != types.TypeClass || !predicate.Assumable()):
		return nil, false, Overlapping
	case chosen.isRivalled || s.mayBeGiven(predicate) || s.contenders(chosen, predicate) != nil:
		return nil, false, Waiting
	}
	context = chosen.instance.Scheme.SubstituteContext(s.completed(chosen.arguments))
	if slices.ContainsFunc(context, s.isFalse) {
		return nil, false, Missing
	}
	return context, chosen.instance.Undecidable, discharged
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

func (s *Solver) judgeEquality(equality types.Predicate) Verdict {
	switch sides := equality.Arguments(); {
	case types.Same(sides[0], sides[1]) || types.Doubtful(equality.Type):
		return discharged
	case s.unifiable(sides[0], sides[1]):
		return Waiting
	}
	return Missing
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
