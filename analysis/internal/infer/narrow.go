package infer

// An unknown of a rule or query may have a smaller type than its place in a
// relation. It is then tested at run time, and this file warns where that can drop a solution.

import (
	"slices"

	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A termSetting is what surrounds the term that is being checked.
type termSetting struct {
	// proof is the rule or query. The variables that are bound within it are its unknowns.
	proof syntax.Span
	// isResult marks the right side of a conclusion, which is most often filled in by the premises.
	isResult bool
}

// An origin is the place from which an unknown gets its value.
type origin struct {
	at          syntax.Location
	typ, place  *types.Type
	provisional bool // it is the origin only if the unknown occurs nowhere else
}

// termVariable checks one occurrence of a variable in a term. Its type may be a phylum within that of its place.
func (c *checker) termVariable(name *syntax.Name, want expectation) {
	local := c.source.LocalIn(c.env, name)
	isUnknown := local != nil && local.Unknown && c.term.proof.Covers(local.Binder.Span)
	if isUnknown && c.locals[local.Binder] == nil {
		c.locals[local.Binder] = types.Mono(c.graph.Fresh())
	}
	scheme := c.schemeOf(name)
	if scheme == nil {
		scheme = types.UnknownScheme
	}
	t := c.instantiate(name, scheme)
	if !isUnknown {
		c.include(name, t, want, false)
		return
	}
	isOrigin := c.noteOrigin(local.Binder, origin{at: c.at(name), typ: t, place: want.typ, provisional: c.term.isResult})
	switch {
	case c.order == nil:
		c.include(name, t, want, false)
	case isOrigin && c.keepsSolutions:
		c.expect(name, t, want)
	default:
		c.constrain(site{at: c.at(name), from: t, to: want.typ, reason: want.reason, inclusion: true, tested: true})
	}
}

// noteOrigin reports whether an occurrence is certain to be the origin of an unknown.
func (c *checker) noteOrigin(binder *syntax.Name, occurrence origin) bool {
	if earlier, ok := c.origins[binder]; ok && !earlier.provisional {
		return false
	}
	if c.origins == nil {
		c.origins = map[*syntax.Name]origin{}
	}
	c.origins[binder] = occurrence
	return !occurrence.provisional
}

func (c *checker) finishOrigins() {
	var warnings []report.Problem
	for _, o := range c.origins {
		if !types.Same(o.typ, o.place) && !types.Doubtful(o.typ, o.place) {
			warnings = append(warnings, report.Problem{At: o.at, Detail: report.Narrowed{Types: c.graph.Capture(o.typ, o.place)}})
		}
	}
	slices.SortFunc(warnings, func(a, b report.Problem) int { return a.At.Span.Start - b.At.Span.Start })
	if !c.unsolved && c.typeErrors() == 0 {
		c.report(warnings...)
	}
}

func isNarrowing(problem report.Problem) bool {
	_, ok := problem.Detail.(report.Narrowed)
	return ok
}
