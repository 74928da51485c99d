package infer

import (
	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
)

// A hole is reported last, when as much as possible is known of its type.
type hole struct {
	node *hir.Hole
	typ  *types.Type
}

func (c *checker) hole(node *hir.Hole) *types.Type {
	t := c.graph.FreshTainted()
	c.deferred.holes = append(c.deferred.holes, hole{node, t})
	c.notePlace(node, t, false)
	c.explanation.noteType(node, t)
	return t
}

// mostFilled is how many holes of a group are told which locals fit them.
const mostFilled = 100

func (c *checker) finishHoles() {
	for i, hole := range c.deferred.holes {
		detail := report.Hole{Type: c.graph.Capture(hole.typ)}
		if i < mostFilled && !c.explains {
			detail.Fits = c.localsThatFit(hole)
		}
		c.report(report.Problem{At: hole.node.At(), Detail: detail})
	}
}

func (c *checker) localsThatFit(hole hole) (names []string) {
	for _, local := range hole.node.Source().Visible(hole.node.At().Span.Start) {
		if scheme := c.locals[local.Binder]; scheme != nil && c.solver.Fits(scheme, hole.typ) {
			names = append(names, local.Binder.Text)
		}
	}
	return names
}
