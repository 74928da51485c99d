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

// WantsMaybe reports whether a problem is something else in the place of a Maybe.
func WantsMaybe(problem Problem) bool {
	expected := Expected(problem)
	return expected != nil && isMaybe(expected)
}

// WantsAction reports whether a problem is something else in the place of an IO action.
func WantsAction(problem Problem) bool {
	expected := Expected(problem)
	return expected != nil && expected.Con().Is(types.IO.Con())
}

// IsMisplacedAction reports whether a problem is an IO action in the place of something else.
func IsMisplacedAction(problem Problem) bool {
	switch detail := problem.Detail.(type) {
	case Mismatch:
		return detail.Types.Types()[0].Con().Is(types.IO.Con())
	case NotANumber:
		return detail.Types.Types()[0].Con().Is(types.IO.Con())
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

func isMaybe(t *types.Type) bool {
	con := t.Con()
	return con != nil && con.Name == types.Base("Maybe")
}
