package infer

import (
	"strings"

	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// missing reports a predicate that does not hold, unless another error explains it.
func (c *checker) missing(predicate wanted, context syntax.Location) {
	head := predicate.Type.Head()
	if head.Tainted() || predicate.Type.Con() != nil && predicate.Class != types.Equality && c.env.LosesInstances() ||
		(predicate.Class.Flavor == types.Overload || predicate.Class.Arity() > 1) && types.Doubtful(predicate.Type) {
		return
	}
	if predicate.Class.MayImprove() && len(c.withoutContradicted([]wanted{predicate})) == 0 {
		return
	}
	if !c.repeats(predicate) && !c.reportOverlap(predicate) {
		detail := c.noInstance(predicate)
		if predicate.Assumable() && !predicate.isMissing && detail.Skolem.Kind == report.Promised {
			detail.Signature = context
		}
		c.errors.couldAssume = c.errors.couldAssume || c.mayAssume(predicate)
		c.errors.missing = append(c.errors.missing, predicate)
		c.report(report.Problem{At: predicate.origin.At, Detail: detail})
	}
	c.taint(predicate.Type)
}

func (c *checker) noInstance(predicate wanted) report.NoInstance {
	return report.NoInstance{
		Origin: predicate.origin, Missing: predicate.Class, Wanted: predicate.first.Class,
		Types: c.graph.Capture(predicate.Type, predicate.first.Type), Skolem: c.scopes.skolems[predicate.Type.Head()],
	}
}

// mostCompared is how many of the latest missing predicates a new one is compared with.
const mostCompared = 64

// repeats tells whether a missing predicate only repeats one on the same line,
// or one that the same addition to a context would give.
func (c *checker) repeats(predicate wanted) bool {
	for i := max(len(c.errors.missing)-mostCompared, 0); i < len(c.errors.missing); i++ {
		switch earlier := &c.errors.missing[i]; {
		case !types.Same(earlier.Type, predicate.Type):
		case predicate.Type.Con() == nil || predicate.Class.Arity() > 1 && predicate.Assumable():
			if earlier.Class.Implies(predicate.Class) {
				return true
			}
		case (earlier.Class.Implies(predicate.Class) || predicate.Class.Implies(earlier.Class)) && sameLine(earlier.origin.At, predicate.origin.At):
			earlier.origin.At = predicate.origin.At // so that a long line is read once
			return true
		}
	}
	return false
}

func sameLine(a, b syntax.Location) bool {
	between := syntax.Span{Start: min(a.Span.Start, b.Span.Start), End: max(a.Span.Start, b.Span.Start)}
	return a.Piece == b.Piece && !strings.ContainsAny(a.Piece.Text[between.Start:between.End], "\r\n")
}
