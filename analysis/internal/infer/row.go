package infer

// This file checks the three forms of extensible records: construction, selection and patterns.

import (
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
func (c *checker) rowShape(labels []*syntax.Name, open bool) rowShape {
	tail := types.EmptyRow
	if open {
		tail = c.graph.Fresh()
	}
	shape := rowShape{rest: types.Record(tail), fields: c.graph.FreshList(len(labels))}
	var fields []types.RowField
	seen := map[string]*syntax.Name{}
	for i, label := range labels {
		c.record(label, shape.fields[i], nil)
		if earlier := seen[label.Text]; earlier != nil {
			c.report(report.FieldTwice.Between(c.at(label), c.at(earlier), label.Text))
			continue
		}
		seen[label.Text], fields = label, append(fields, types.RowField{Label: label.Text, Type: shape.fields[i]})
		if open {
			c.want(report.Origin{Kind: report.Use, At: c.at(label)}, types.Lacks(tail, label.Text))
		}
	}
	shape.whole = types.Record(types.Extend(fields, tail))
	return shape
}

func (c *checker) row(node *syntax.Row, want expectation) {
	shape := c.rowShape(valueLabels(node.Fields), node.Rest != nil)
	c.shaped(node, shape.whole, want, func(inherit expectation) {
		for i, field := range node.Fields {
			c.coerce(field.Value, inherit.of(shape.fields[i]))
		}
		if node.Rest != nil {
			c.check(node.Rest, c.because(report.Extension, node, shape.rest))
		}
	})
}

func (c *checker) selector(node *syntax.Selector, want expectation) {
	shape := c.rowShape([]*syntax.Name{node.Label}, true)
	c.expect(node, types.Function(shape.whole, shape.fields[0]), want)
}

func (c *checker) rowPattern(node *syntax.RowPattern, want expectation) {
	shape := c.rowShape(patternLabels(node.Fields), node.Rest != nil)
	c.expectAt(c.at(node), shape.whole, want, true)
	for i, field := range node.Fields {
		c.pattern(field.Pattern, want.of(shape.fields[i]))
	}
	if node.Rest != nil {
		c.pattern(node.Rest, want.of(shape.rest))
	}
}

func valueLabels(fields []*syntax.FieldValue) []*syntax.Name {
	labels := make([]*syntax.Name, len(fields))
	for i, field := range fields {
		labels[i] = field.Label
	}
	return labels
}

func patternLabels(fields []*syntax.FieldPattern) []*syntax.Name {
	labels := make([]*syntax.Name, len(fields))
	for i, field := range fields {
		labels[i] = field.Label
	}
	return labels
}
