package infer

import (
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A hole is reported last, when as much as possible is known of its type.
type hole struct {
	source *scope.Source
	node   syntax.Expr
	typ    *types.Type
}

func (c *checker) hole(node syntax.Expr) *types.Type {
	t := c.graph.FreshTainted()
	c.holes = append(c.holes, hole{c.source, node, t})
	c.record(node, t, nil)
	return t
}

// mostFilled is how many holes of a group are told which locals fit them.
const mostFilled = 100

func (c *checker) finishHoles() {
	for i, hole := range c.holes {
		detail := report.Hole{Type: c.graph.Capture(hole.typ)}
		if i < mostFilled {
			detail.Fits = c.localsThatFit(hole)
		}
		c.report(report.Problem{At: hole.source.At(hole.node), Detail: detail})
	}
}

func (c *checker) localsThatFit(hole hole) (names []string) {
	for _, local := range hole.source.Visible(hole.node.Range().Start) {
		if scheme := c.locals[local.Binder]; scheme != nil && c.solver.Fits(scheme, hole.typ) {
			names = append(names, local.Binder.Text)
		}
	}
	return names
}
