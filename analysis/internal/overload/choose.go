package overload

// This file chooses among the instances that fit a predicate. Those of a type class may overlap, as in GHC.

import (
	"slices"

	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A choice is an instance that fits a predicate, or none.
type choice struct {
	instance *Instance
	// arguments has a type for each of its variables, and nil for one that its head lacks.
	arguments []*types.Type
	// candidates are all those that were looked at.
	candidates []*Instance
	// isRivalled is set if another fits as well, and neither gives way.
	isRivalled bool
}

// Select returns the instance that fits a predicate, or nil, and what that needs in turn. Of several
// instances of a class it returns the most specific, and of several of a sort the most general.
func Select(env Environment, predicate types.Predicate) (*Instance, []types.Predicate) {
	chosen := choose(env, predicate)
	if chosen.instance == nil {
		return nil, nil
	}
	return chosen.instance, chosen.instance.Scheme.SubstituteContext(chosen.arguments)
}

func choose(env Environment, predicate types.Predicate) choice {
	c := choice{candidates: env.Instances(predicate.Class, predicate.Type.Con())}
	if row, isRecord := predicate.Type.Row(); isRecord && IsStructural(predicate.Class) {
		if instance := recordInstance(predicate.Class, row); instance != nil {
			c.candidates = []*Instance{instance}
		}
	}
	if len(c.candidates) == 0 && predicate.Class.Name == TypeableName {
		if instance := typeableInstance(predicate.Class, predicate.Type.Expand()); instance != nil {
			c.candidates = []*Instance{instance}
		}
	}
	for _, instance := range c.candidates {
		if len(c.candidates) > 1 && clashes(instance.Scheme.Body, predicate.Type) {
			continue
		}
		arguments, fits := instance.Scheme.Match(predicate.Type)
		if fits && c.instance != nil {
			return chooseAmong(c.candidates, predicate)
		}
		if fits {
			c.instance, c.arguments = instance, arguments
		}
	}
	return c
}

func chooseAmong(candidates []*Instance, predicate types.Predicate) choice {
	fitting := fittingOf(candidates, predicate)
	best := unsurpassed(fitting)
	c := choice{instance: best[0], candidates: candidates}
	c.arguments, _ = c.instance.Scheme.Match(predicate.Type)
	c.isRivalled = len(best) > 1 && !types.Doubtful(predicate.Type) &&
		!slices.ContainsFunc(fitting, func(instance *Instance) bool { return instance.Scheme.Doubtful() })
	return c
}

func fittingOf(candidates []*Instance, predicate types.Predicate) []*Instance {
	return slices.DeleteFunc(slices.Clone(candidates), func(instance *Instance) bool {
		_, fits := instance.Scheme.Match(predicate.Type)
		return !fits
	})
}

// unsurpassed returns those of some instances for one predicate that give way to no other. There is at least one.
func unsurpassed(fitting []*Instance) []*Instance {
	if fitting[0].Class.Flavor == types.Sort {
		for _, general := range fitting {
			if !slices.ContainsFunc(fitting, func(special *Instance) bool { return !subsumes(general, special) }) {
				return []*Instance{general}
			}
		}
		return fitting
	}
	best := slices.DeleteFunc(slices.Clone(fitting), func(instance *Instance) bool { return slices.ContainsFunc(fitting, instance.yieldsTo) })
	if len(best) == 0 { // heads that an error hides can each be more specific than the next
		return fitting
	}
	if coherent := slices.DeleteFunc(slices.Clone(best), (*Instance).isIncoherent); len(coherent) > 0 {
		return coherent
	}
	return best[:1]
}

// yieldsTo reports whether another instance is more specific, and a pragma of either lets that decide.
func (i *Instance) yieldsTo(other *Instance) bool {
	isOverlappable := i.Overlap != syntax.NoOverlap && i.Overlap != syntax.Overlapping
	isOverlapping := other.Overlap != syntax.NoOverlap && other.Overlap != syntax.Overlappable
	return (isOverlappable || isOverlapping) && i.covers(other) && !other.covers(i)
}

func (i *Instance) isIncoherent() bool { return i.Overlap == syntax.Incoherent }

// contenders returns the instances that do not fit a predicate, but would for some choice of its variables.
// While there are any, the instance that was chosen might be the wrong one.
func (s *Solver) contenders(chosen choice, predicate types.Predicate) (found []*Instance) {
	if predicate.Class.Flavor != types.TypeClass || chosen.instance.isIncoherent() {
		return nil
	}
	candidates := chosen.candidates
	if predicate.Type.Con() == nil {
		candidates = s.Env.Instances(predicate.Class, AnyHead)
	}
	for _, instance := range candidates {
		if instance == chosen.instance || instance.isIncoherent() || clashes(instance.Scheme.Body, predicate.Type) {
			continue
		}
		_, fits := instance.Scheme.Match(predicate.Type)
		if !fits && !types.Doubtful(predicate.Type, instance.Scheme.Body) && s.mayFit(instance, s.loosened(predicate.Type)) {
			found = append(found, instance)
		}
	}
	return found
}

// loosened returns t with new variables for the rigid ones, which a caller may choose.
func (s *Solver) loosened(t *types.Type) *types.Type {
	return types.Rewrite(t, func(leaf *types.Type) *types.Type {
		if leaf.Form() == types.Variable || leaf.Form() == types.Rigid && !slices.Contains(s.Opaque, leaf) {
			return s.Graph.Fresh()
		}
		return leaf
	})
}

func (s *Solver) mayFit(instance *Instance, t *types.Type) bool {
	return !clashes(instance.Scheme.Body, t) && s.unifiable(instance.freshHead(s.Graph).Type, t)
}

func (s *Solver) unifiable(left, right *types.Type) bool {
	return s.Graph.Probe(func() bool { return s.Graph.Unifies(left, right) })
}

// Rivals returns the instances between which a predicate cannot choose: those that fit it,
// and those that might. It returns none if one can be chosen, or none fits.
func (s *Solver) Rivals(predicate types.Predicate) (fitting, contending []*Instance) {
	chosen := choose(s.Env, predicate)
	switch {
	case chosen.instance == nil:
		return nil, nil
	case chosen.isRivalled:
		return unsurpassed(fittingOf(chosen.candidates, predicate)), nil
	}
	if contending = s.contenders(chosen, predicate); contending == nil {
		return nil, nil
	}
	return []*Instance{chosen.instance}, contending
}

// clashes is a quick test that finds most pairs of types that cannot be unified, and allocates nothing.
func clashes(left, right *types.Type) bool {
	const depth = 5
	return clashesWithin(left, right, depth)
}

func clashesWithin(left, right *types.Type, depth int) bool {
	leftCon, rightCon := left.Con(), right.Con()
	switch {
	case leftCon == nil || rightCon == nil:
		return false
	case !leftCon.Is(rightCon):
		return !leftCon.IsField() || !rightCon.IsField()
	case depth == 0 || leftCon.IsField():
		return false
	}
	for {
		leftFunction, leftArgument, isLeftApplied := left.Split()
		rightFunction, rightArgument, isRightApplied := right.Split()
		if !isLeftApplied || !isRightApplied {
			return false
		}
		if clashesWithin(leftArgument, rightArgument, depth-1) {
			return true
		}
		left, right = leftFunction, rightFunction
	}
}
