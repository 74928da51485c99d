package infer

// This file checks the three uses of field labels: construction, update and patterns.

import (
	"slices"

	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

func (c *checker) recordExpr(node *syntax.Record, want expectation) {
	labels := valueLabels(node.Fields)
	if reference, ok := node.Subject.(*syntax.Reference); ok && reference.Name.IsConstructor() {
		c.construction(node, reference, labels, want)
	} else {
		c.update(node, labels, want)
	}
}

func (c *checker) construction(node *syntax.Record, subject *syntax.Reference, labels []*syntax.Name, want expectation) {
	constructor := c.constructor(subject.Name)
	fields, whole := c.open(subject, constructor)
	problems := len(c.result.Problems)
	expected := c.labelled(constructor, labels, fields)
	if constructor != nil && len(c.result.Problems) == problems {
		c.checkOmitted(subject, constructor, labels)
	}
	c.shaped(node, whole, want, func(expectation) { c.fieldValues(node, expected) })
}

func (c *checker) checkOmitted(subject *syntax.Reference, constructor *types.Constructor, labels []*syntax.Name) {
	var omitted report.Names
	for _, field := range constructor.Fields {
		if slices.ContainsFunc(labels, func(label *syntax.Name) bool { return label.Text == field.Label }) {
			continue
		}
		if field.Strict {
			c.report(report.StrictOmitted.At(c.at(subject), subject.Name.String()))
			return
		}
		if field.Label != "" {
			omitted = append(omitted, field.Label)
		}
	}
	if len(omitted) > 0 {
		c.report(report.FieldsOmitted.At(c.at(subject), subject.Name.String(), omitted))
	}
}

// update types `r {x = a}` as a case that builds each constructor with those fields
// again, so it may change a type parameter that no other field mentions.
func (c *checker) update(node *syntax.Record, labels []*syntax.Name, want expectation) {
	owners := c.owners(node, labels)
	before, after := c.graph.FreshTainted(), c.graph.FreshTainted()
	expected := make([]*types.Type, len(labels))
	for i, constructor := range owners {
		open := func() ([]*types.Type, *types.Type) {
			_, t := c.use(node, constructor.Scheme)
			return c.split(t, len(constructor.Fields))
		}
		oldFields, oldWhole := open()
		newFields, newWhole := open()
		if i == 0 {
			before, after, expected = oldWhole, newWhole, c.labelled(constructor, labels, newFields)
		}
		c.graph.Unify(oldWhole, before)
		c.graph.Unify(newWhole, after)
		for j, field := range constructor.Fields {
			if !slices.ContainsFunc(labels, func(label *syntax.Name) bool { return label.Text == field.Label }) {
				c.graph.Unify(oldFields[j], newFields[j])
			}
		}
	}
	c.shaped(node, after, want, func(expectation) {
		c.check(node.Subject, expectation{before, report.Reason{Kind: report.Update}})
		c.fieldValues(node, expected)
	})
}

// owners returns the constructors that have all the labels of an update. There are none after an error.
func (c *checker) owners(node *syntax.Record, labels []*syntax.Name) []*types.Constructor {
	if len(labels) == 0 { // which is a syntax error
		return nil
	}
	var data *types.Data
	for _, label := range labels {
		if data = c.dataOfLabel(label); data == nil {
			return nil
		}
	}
	owners := slices.DeleteFunc(slices.Clone(data.Constructors), func(constructor *types.Constructor) bool {
		return slices.ContainsFunc(labels, func(label *syntax.Name) bool { return constructor.FieldIndex(label.Text) < 0 })
	})
	if len(owners) == 0 {
		names := make(report.Names, len(labels))
		for i, label := range labels {
			names[i] = label.Text
		}
		c.report(report.NoCommonOwner.At(c.at(node), names))
	}
	return owners
}

// dataOfLabel returns the type that has a field, or nil after an error.
func (c *checker) dataOfLabel(label *syntax.Name) *types.Data {
	entity, meaning := c.meaningOf(label)
	switch {
	case meaning == nil:
		return nil
	case entity.Kind != scope.Field:
		c.report(report.NotAField.At(c.at(label), label.String()))
		return nil
	}
	return meaning.Data
}

// labelled returns the type of the field that each label names, or nil for a wrong label.
func (c *checker) labelled(constructor *types.Constructor, labels []*syntax.Name, fields []*types.Type) []*types.Type {
	expected := make([]*types.Type, len(labels))
	if constructor == nil {
		return expected
	}
	for i, label := range labels {
		index := constructor.FieldIndex(label.Text)
		earlier := slices.IndexFunc(labels[:i], func(other *syntax.Name) bool { return other.Text == label.Text })
		switch {
		case index < 0:
			c.report(report.NoSuchField.At(c.at(label), constructor.Name.Text, label.String()))
		case earlier >= 0:
			c.report(report.FieldTwice.Between(c.at(label), c.at(labels[earlier]), label.Text))
		case c.dataOfLabel(label) != nil:
			expected[i] = fields[index]
			c.record(label, expected[i], nil)
		}
	}
	return expected
}

func (c *checker) field(label *syntax.Name, expected *types.Type) expectation {
	if expected == nil {
		return c.unknown()
	}
	return c.because(report.Field, label, expected)
}

func (c *checker) fieldValues(node *syntax.Record, expected []*types.Type) {
	for i, field := range node.Fields {
		c.coerce(field.Value, c.field(field.Label, expected[i]))
	}
}

func (c *checker) recordPattern(node *syntax.RecordPattern, want expectation) {
	labels := patternLabels(node.Fields)
	constructor := c.constructor(node.Name)
	fields, whole := c.open(node.Name, constructor)
	c.matchAgainst(node, constructor, whole, want)
	for i, expected := range c.labelled(constructor, labels, fields) {
		c.pattern(node.Fields[i].Pattern, c.field(labels[i], expected))
	}
}
