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

func (c *checker) because(kind report.ReasonKind, node syntax.Node, t *types.Type) expectation {
	return expectation{t, report.Reason{Kind: kind, At: c.at(node)}}
}

func (c *checker) anything() expectation { return expectation{typ: c.graph.Fresh()} }

// unknown expects nothing, and silences what follows from the error that it stands for.
func (c *checker) unknown() expectation { return expectation{typ: c.graph.FreshTainted()} }

// expect unifies the type of an expression or pattern with the one expected of it.
func (c *checker) expect(node syntax.Node, actual *types.Type, want expectation) {
	c.expectAt(c.at(node), actual, want, false)
}

func (c *checker) expectAt(at syntax.Location, actual *types.Type, want expectation, isPattern bool) {
	if number := c.spoiledNumber(actual, want.typ); number != nil {
		c.reportSpoiled(at, actual, want, number, isPattern)
		return
	}
	conflict := c.graph.Unify(actual, want.typ)
	switch {
	case conflict == nil:
		return
	case conflict.Kind == types.TooLarge:
		c.reportOnce(report.TypeTooLarge.At(at))
	default:
		c.report(report.Problem{At: at, Detail: report.Mismatch{
			Types:    c.graph.Capture(actual, want.typ, conflict.Left, conflict.Right),
			Conflict: conflict.Kind, Label: conflict.Label, Reason: want.reason, IsPattern: isPattern,
			Rigid: [2]bool{conflict.Left.Form() == types.Rigid, conflict.Right.Form() == types.Rigid},
		}})
	}
	c.blur(actual, want.typ)
}

// blur taints the variables that an error has left undecided.
func (c *checker) blur(roots ...*types.Type) {
	for _, variable := range c.graph.Variables(types.Closed, roots...) {
		if variable.Form() == types.Variable {
			c.graph.Taint(variable)
		}
	}
}
