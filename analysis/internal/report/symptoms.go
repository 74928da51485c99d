package report

// This file tells what sort of type error a problem is, which suggests the slips to suppose.

import (
	"slices"

	"sorrel/analysis/internal/types"
)

// Expected returns the type that a mismatch of some kind was measured against, or nil.
func Expected(problem Problem) *types.Type {
	switch detail := problem.Detail.(type) {
	case Mismatch:
		return detail.Types.Types()[1]
	case NotANumber:
		return detail.Types.Types()[1]
	case NoInstance:
		if detail.Origin.Kind == Literal {
			return detail.Types.Types()[0]
		}
	}
	return nil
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
