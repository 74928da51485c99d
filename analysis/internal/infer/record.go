package infer

// This file checks the three uses of field labels: construction, update and patterns.

import (
	"slices"

	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

func (c *checker) construction(node *hir.Construction, want expectation) {
	constructor := c.constructor(node.Constructor)
	fields, whole := c.open(node.Constructor, constructor)
	problems := len(c.result.Problems)
	expected := c.labelled(constructor, node.Labels, fields)
	if constructor != nil && len(c.result.Problems) == problems {
		c.checkOmitted(node.Constructor, constructor, node.Labels)
	}
	c.shaped(node.At(), whole, want, func(expectation) { c.fieldValues(node.Labels, node.Values, expected) })
}

func (c *checker) checkOmitted(subject *hir.Variable, constructor *types.Constructor, labels []*hir.Variable) {
	var omitted report.Names
	for _, field := range constructor.Fields {
		if slices.ContainsFunc(labels, func(label *hir.Variable) bool { return label.Name.Text == field.Label }) {
			continue
		}
		if field.Strict {
			c.report(report.StrictOmitted.At(subject.At(), subject.Name.String()))
			return
		}
		if field.Label != "" {
			omitted = append(omitted, field.Label)
		}
	}
	if len(omitted) > 0 {
		c.report(report.FieldsOmitted.At(subject.At(), subject.Name.String(), omitted))
	}
}

// update types `r {x = a}` as a case that builds each constructor with those fields
// again, so it may change a type parameter that no other field mentions.
func (c *checker) update(node *hir.Update, want expectation) {
	labels, owners := node.Labels, c.owners(node)
	before, after := c.graph.FreshTainted(), c.graph.FreshTainted()
	expected := make([]*types.Type, len(labels))
	for i, constructor := range owners {
		open := func() ([]*types.Type, *types.Type) {
			context, t := c.graph.Instantiate(constructor.Scheme)
			c.want(report.Origin{Kind: report.Use, At: node.At()}, context[:len(context)-constructor.Provided]...) // the rest is in the record
			return c.split(nil, t, len(constructor.Fields))
		}
		oldFields, oldWhole := open()
		newFields, newWhole := open()
		if i == 0 {
			before, after, expected = oldWhole, newWhole, c.labelled(constructor, labels, newFields)
		}
		c.graph.Unify(oldWhole, before)
		c.graph.Unify(newWhole, after)
		for j, field := range constructor.Fields {
			if !slices.ContainsFunc(labels, func(label *hir.Variable) bool { return label.Name.Text == field.Label }) {
				c.graph.Unify(oldFields[j], newFields[j])
			}
		}
	}
	c.shaped(node.At(), after, want, func(expectation) {
		c.check(node.Subject, expectation{before, report.Reason{Kind: report.Update}})
		c.fieldValues(labels, node.Values, expected)
	})
}

// owners returns the constructors that have all the labels of an update. There are none after an error.
func (c *checker) owners(node *hir.Update) []*types.Constructor {
	labels := node.Labels
	if len(labels) == 0 || c.hidesUpdated(node) { // the first is a syntax error
		return nil
	}
	var data *types.Data
	for _, label := range labels {
		if data = c.dataOfLabel(label); data == nil {
			return nil
		}
	}
	owners := slices.DeleteFunc(slices.Clone(data.Constructors), func(constructor *types.Constructor) bool {
		return slices.ContainsFunc(labels, func(label *hir.Variable) bool { return constructor.FieldIndex(label.Name.Text) < 0 })
	})
	if len(owners) == 0 {
		names := make(report.Names, len(labels))
		for i, label := range labels {
			names[i] = label.Name.Text
		}
		c.report(report.NoCommonOwner.At(node.At(), names))
	}
	return owners
}

// dataOfLabel returns the type that has a field, or nil after an error.
func (c *checker) dataOfLabel(label *hir.Variable) *types.Data {
	switch {
	case c.isUnresolved(label, scope.Values), label.Meaning == nil:
		return nil
	case label.Entity.Kind != scope.Field:
		c.report(report.NotAField.At(label.At(), label.Name.String()))
		return nil
	}
	return label.Meaning.Data
}

// labelled returns the type of the field that each label names, or nil for a wrong label.
func (c *checker) labelled(constructor *types.Constructor, labels []*hir.Variable, fields []*types.Type) []*types.Type {
	expected := make([]*types.Type, len(labels))
	if constructor == nil {
		return expected
	}
	for i, label := range labels {
		index := constructor.FieldIndex(label.Name.Text)
		earlier := slices.IndexFunc(labels[:i], func(other *hir.Variable) bool { return other.Name.Text == label.Name.Text })
		switch {
		case index < 0:
			c.report(report.NoSuchField.At(label.At(), constructor.Name.Text, label.Name.String()))
		case earlier >= 0:
			c.report(report.FieldTwice.Between(label.At(), labels[earlier].At(), label.Name.Text))
		case c.dataOfLabel(label) != nil:
			expected[i] = fields[index]
			c.explanation.noteType(label, expected[i])
		}
	}
	return expected
}

func (c *checker) field(label *hir.Variable, expected *types.Type) expectation {
	if expected == nil {
		return c.unknown()
	}
	at := label.At()
	if text := label.Name.Text; label.Source().IsImplicit(label.Name) { // the reason quotes its place, which would be `..`
		at = syntax.Location{Piece: &syntax.Piece{Text: text}, Span: syntax.Span{End: len(text)}}
	}
	return because(report.Field, at, expected)
}

func (c *checker) fieldValues(labels []*hir.Variable, values []hir.Expr, expected []*types.Type) {
	for i, value := range values {
		c.coerce(value, c.field(labels[i], expected[i]))
	}
}

func (c *checker) recordPattern(node *hir.RecordPattern, want expectation) {
	constructor := c.constructor(node.Constructor)
	fields := c.matchConstructor(node, node.Constructor, constructor, want)
	for i, expected := range c.labelled(constructor, node.Labels, fields) {
		c.pattern(node.Fields[i], c.field(node.Labels[i], expected))
	}
}
