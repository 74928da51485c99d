package report

// This file tells what sort of type error a problem is, which suggests the slips to suppose.

import (
	"slices"

	"sorrel/analysis/internal/types"
)

// IsTypeError reports whether a problem is a clash of types, or a missing instance.
func IsTypeError(problem Problem) bool {
	switch problem.Detail.(type) {
	case Mismatch, NoInstance, DependencyConflict, NotANumber, NoRelation, TooManyArguments, TooManyParameters:
		return true
	}
	return false
}

// ConcernsTypes is also true of a coercion that Haskell lacks, and of an instance that is only assumed.
func ConcernsTypes(problem Problem) bool {
	switch problem.Detail.(type) {
	case NeedsCoercion, AssumedInstance:
		return true
	}
	return IsTypeError(problem)
}

// Rivals returns the pairs of types in a problem of which one could be a slip for the other, each in both orders.
func Rivals(problem Problem) (pairs [][2]*types.Type) {
	add := func(a, b *types.Type) { pairs = append(pairs, [2]*types.Type{a, b}, [2]*types.Type{b, a}) }
	switch detail := problem.Detail.(type) {
	case Mismatch:
		captured := detail.Types.Types()
		add(captured[0], captured[1])
		left, right := captured[0], captured[1]
		for left.Con() != nil && left.Con().Is(right.Con()) && !types.Same(left, right) { // the parts that differ, with their synonyms
			_, lefts := left.Spine()
			_, rights := right.Spine()
			i := 0
			for i < len(lefts)-1 && (lefts[i].Generic() || rights[i].Generic() || types.Same(lefts[i], rights[i])) {
				i++
			}
			if len(lefts) != len(rights) || len(lefts) == 0 {
				break
			}
			left, right = lefts[i], rights[i]
			add(left, right)
		}
		add(captured[2], captured[3])
	case NoInstance:
		if impliesNum(detail.Missing) {
			t := detail.Types.Types()[0]
			pairs = append(pairs, [2]*types.Type{t, types.Int}, [2]*types.Type{t, types.Double})
		}
	}
	return pairs
}

// IsMisplacedAction reports whether a problem is an IO action in the place of something else.
func IsMisplacedAction(problem Problem) bool {
	switch detail := problem.Detail.(type) {
	case Mismatch:
		return detail.Types.Types()[0].IsAction()
	case NotANumber:
		return detail.Types.Types()[0].IsAction()
	}
	return false
}

// ConcernsArity reports whether a problem is a function in the place of something else, or the reverse.
func ConcernsArity(problem Problem) bool {
	isFunction := func(t *types.Type) bool { return t.Con() == types.ArrowCon }
	switch detail := problem.Detail.(type) {
	case Mismatch:
		parts := detail.Types.Types()[2:]
		return isFunction(parts[0]) != isFunction(parts[1])
	case NotANumber:
		return slices.ContainsFunc(detail.Types.Types(), isFunction)
	case NoInstance:
		return detail.Missing.Flavor == types.TypeClass && isFunction(detail.Types.Types()[0])
	case TooManyArguments:
		return true
	}
	return false
}

func impliesNum(class *types.Class) bool {
	return slices.ContainsFunc(class.Ancestors(), func(c *types.Class) bool { return c.Name == types.Base("Num") })
}
