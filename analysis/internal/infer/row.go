package infer

// This file checks the three forms of extensible records: construction, selection and patterns.

import (
	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A rowShape is the type of a record with some labels, before its parts are checked.
type rowShape struct {
	whole, rest *types.Type
	fields      []*types.Type // one for each label
}

// rowShape gives each label a fresh type. An open record has a tail that lacks them.
func (c *checker) rowShape(node hir.Node, labels []*syntax.Name, open bool) rowShape {
	tail := types.EmptyRow
	if open {
		tail = c.graph.Fresh()
	}
	shape := rowShape{rest: types.Record(tail), fields: c.graph.FreshList(len(labels))}
	var fields []types.RowField
	seen := map[string]*syntax.Name{}
	for i, label := range labels {
		c.explanation.noteName(node, label, shape.fields[i])
		if earlier := seen[label.Text]; earlier != nil {
			c.report(report.FieldTwice.Between(node.Source().At(label), node.Source().At(earlier), label.Text))
			continue
		}
		seen[label.Text], fields = label, append(fields, types.RowField{Label: label.Text, Type: shape.fields[i]})
		if open {
			c.want(report.Origin{Kind: report.Use, At: node.Source().At(label)}, types.Lacks(tail, label.Text))
		}
	}
	shape.whole = types.Record(types.Extend(fields, tail))
	return shape
}

func (c *checker) row(node *hir.Row, want expectation) {
	shape := c.rowShape(node, node.Labels, node.Rest != nil)
	c.shaped(node.At(), shape.whole, want, func(inherit expectation) {
		for i, value := range node.Values {
			c.coerce(value, inherit.of(shape.fields[i]))
		}
		if node.Rest != nil {
			c.check(node.Rest, because(report.Extension, node.At(), shape.rest))
		}
	})
}

func (c *checker) selector(node *hir.Selector, want expectation) {
	shape := c.rowShape(node, []*syntax.Name{node.Label}, true)
	c.expect(node.At(), types.Function(shape.whole, shape.fields[0]), want)
}

func (c *checker) rowPattern(node *hir.RowPattern, want expectation) {
	shape := c.rowShape(node, node.Labels, node.Rest != nil)
	c.expectAt(node.At(), shape.whole, want, true)
	for i, field := range node.Fields {
		c.pattern(field, want.of(shape.fields[i]))
	}
	if node.Rest != nil {
		c.pattern(node.Rest, want.of(shape.rest))
	}
}
