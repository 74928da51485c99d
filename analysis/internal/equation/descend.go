package equation

// This file finds the place of each expression on the way down to a span.

import (
	"sorrel/analysis/internal/edit"
	"sorrel/syntax"
)

// A step is a node on the way down to a span.
type step struct {
	node   syntax.Node
	parent syntax.Node
	at     edit.Place
}

// descend returns the nodes below root that cover a span, the outermost first, with chains of operators associated.
func (r *reader) descend(root syntax.Node, span syntax.Span) (steps []step) {
	for last := (step{node: root, at: edit.Anywhere}); ; steps = append(steps, last) {
		var next syntax.Node
		syntax.Inspect(last.node, func(child syntax.Node) bool {
			if child != last.node && child.Range().Covers(span) {
				next = child
			}
			return child == last.node
		})
		if next == nil {
			return steps
		}
		last = step{next, last.node, r.fixities().PlaceWithin(last.node, last.at, next)}
		if expr, ok := next.(syntax.Expr); ok {
			last.node = r.facts.Tree.Associated(expr)
		}
	}
}
