package infer

// A number's type is a variable with a predicate, so unification happily makes
// it a String, and the fault then shows at the number. This file finds it where
// that happens instead, at the price of a look at the predicates each time.

import (
	"slices"

	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// mostWatched bounds the predicates that are looked at.
const mostWatched = 2000

// lacksNumber reports whether a problem is a type that was found to be no number.
func lacksNumber(problem report.Problem) bool {
	detail, ok := problem.Detail.(report.NoInstance)
	return ok && overload.IsNumeric(detail.Missing) && detail.Signature.Piece == nil
}

// violatedNumber returns the predicate of a number that unifying two types would make something else.
func (c *checker) violatedNumber(left, right *types.Type) (violated *wanted) {
	if !c.watchesNumbers || len(c.stacks.wanted) > mostWatched {
		return nil
	}
	var numbers []*wanted
	for i := range c.stacks.wanted {
		if w := &c.stacks.wanted[i]; overload.IsNumeric(w.Class) && w.Type.Form() == types.Variable && !w.Type.Tainted() {
			numbers = append(numbers, w)
		}
	}
	c.graph.Probe(func() bool {
		if c.graph.Unifies(left, right) {
			if i := slices.IndexFunc(numbers, func(w *wanted) bool {
				return !c.solver.Possible(types.Predicate{Class: c.env.Class("Num"), Type: w.Type})
			}); i >= 0 && !c.env.LosesInstances() {
				violated = numbers[i]
			}
		}
		return false
	})
	return violated
}

// unifies is Graph.Unifies, but fails rather than violate a numeric predicate that is being watched.
func (c *checker) unifies(left, right *types.Type) bool {
	return c.violatedNumber(left, right) == nil && c.graph.Unifies(left, right)
}

func (c *checker) reportNotANumber(at syntax.Location, actual *types.Type, want expectation, number *wanted, isPattern bool) {
	c.report(report.Problem{At: at, Detail: report.NotANumber{
		Types: c.graph.Capture(actual, want.typ, number.Type), Reason: want.reason, Origin: number.origin, IsPattern: isPattern,
	}})
	c.taint(actual, want.typ)
}
