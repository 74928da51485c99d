package infer

import (
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// An expectation is a type, and what expects it.
type expectation struct {
	typ    *types.Type
	reason report.Reason
}

// of returns the expectation for a part, which is there for the same reason as the whole.
func (e expectation) of(part *types.Type) expectation { return expectation{part, e.reason} }

// orElse gives a type that nothing has decided yet the reason of whatever decides it first.
func (e expectation) orElse(kind report.ReasonKind, first syntax.Location) expectation {
	if e.typ.Form() == types.Variable {
		e.reason = report.Reason{Kind: kind, At: first}
	}
	return e
}

func because(kind report.ReasonKind, at syntax.Location, t *types.Type) expectation {
	return expectation{t, report.Reason{Kind: kind, At: at}}
}

func (c *checker) anything() expectation { return expectation{typ: c.graph.FreshHigherRank()} }

// unknown expects nothing, and silences what follows from the error that it stands for.
func (c *checker) unknown() expectation { return expectation{typ: c.graph.FreshTainted()} }

// expect unifies the type of an expression with the one expected of it.
func (c *checker) expect(at syntax.Location, actual *types.Type, want expectation) {
	c.expectAt(at, actual, want, false)
}

func (c *checker) expectAt(at syntax.Location, actual *types.Type, want expectation, isPattern bool) {
	if number := c.violatedNumber(actual, want.typ); number != nil {
		c.reportNotANumber(at, actual, want, number, isPattern)
		return
	}
	conflict := c.graph.Unify(actual, want.typ)
	switch {
	case conflict == nil:
		if c.graph.HasDeferred() {
			c.wantDeferred(at)
		}
		return
	case conflict.Kind == types.TooLarge:
		c.reportOnce(report.TypeTooLarge.At(at))
	default:
		c.report(report.Problem{At: at, Detail: report.Mismatch{
			Types:    c.capture(actual, want.typ, conflict.Left, conflict.Right),
			Conflict: conflict.Kind, Label: conflict.Label, Reason: want.reason, IsPattern: isPattern,
			Rigid:   [2]bool{conflict.Left.Form() == types.Rigid, conflict.Right.Form() == types.Rigid},
			Skolems: [2]report.Skolem{c.scopes.skolems[conflict.Left], c.scopes.skolems[conflict.Right]},
		}})
	}
	c.taint(actual, want.typ)
}

// taint marks the variables that an error has left undecided.
func (c *checker) taint(roots ...*types.Type) {
	for _, variable := range c.graph.Variables(types.Closed, roots...) {
		if variable.Form() == types.Variable {
			c.graph.Taint(variable)
		}
	}
}
