package infer

// An unknown of a rule or query may have a smaller type than its place in a
// relation. It is then tested at run time, and this file warns where that can drop a solution.

import (
	"slices"

	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// An origin is the place from which an unknown gets its value.
type origin struct {
	at          syntax.Location
	typ, place  *types.Type
	provisional bool // it is the origin only if the unknown occurs nowhere else
}

// termVariable checks one occurrence of a variable in a term. Its type may be a phylum within that of its place.
func (c *checker) termVariable(node *hir.TermVariable, want expectation) {
	v := node.Variable
	if node.IsUnknown && c.locals[v.Local.Binder] == nil {
		c.locals[v.Local.Binder] = types.Mono(c.graph.Fresh())
	}
	_, t := c.instantiate(v, c.schemeOf(v))
	if !node.IsUnknown {
		c.include(v, t, want, false)
		return
	}
	isOrigin := c.noteOrigin(v.Local.Binder, origin{at: v.At(), typ: t, place: want.typ, provisional: node.InResult})
	switch {
	case c.mode != coercive:
		c.include(v, t, want, false)
	case isOrigin && c.keepsSolutions:
		c.expect(v.At(), t, want)
	default:
		c.constrain(site{node: v, from: t, to: want.typ, reason: want.reason, inclusion: true, tested: true})
	}
}

// noteOrigin reports whether an occurrence is certain to be the origin of an unknown.
func (c *checker) noteOrigin(binder *syntax.Name, occurrence origin) bool {
	if earlier, ok := c.logic.origins[binder]; ok && !earlier.provisional {
		return false
	}
	if c.logic.origins == nil {
		c.logic.origins = map[*syntax.Name]origin{}
	}
	c.logic.origins[binder] = occurrence
	return !occurrence.provisional
}

func (c *checker) finishOrigins() {
	var warnings []report.Problem
	for _, o := range c.logic.origins {
		if !types.Same(o.typ, o.place) && !types.Doubtful(o.typ, o.place) {
			warnings = append(warnings, report.Problem{At: o.at, Detail: report.Narrowed{Types: c.graph.Capture(o.typ, o.place)}})
		}
	}
	slices.SortFunc(warnings, func(a, b report.Problem) int { return a.At.Span.Start - b.At.Span.Start })
	if !c.subtyping.unsolved && c.typeErrors() == 0 {
		c.report(warnings...)
	}
}

func isNarrowing(problem report.Problem) bool {
	_, ok := problem.Detail.(report.Narrowed)
	return ok
}
