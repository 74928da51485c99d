package elaborate

// This file translates the uses of field labels: selection, construction, update and patterns.

import (
	"slices"

	"sorrel/analysis/core"
	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
)

func (e *elaborator) selector(field *scope.Entity) core.Expr {
	s, label := opened(field.Meaning.Scheme), field.Name.Text
	whole, result, _ := s.body.Arrow()
	return e.abstract(s, func() core.Expr {
		subject := e.fresh("record", whole)
		return lambda(e.withLabels(subject, field.Meaning.Data, []string{label}, result, func(c *types.Constructor, fields []term) term {
			value := fields[c.FieldIndex(label)]
			if !value.typ.IsPolytype() {
				return value
			}
			_, parameters := whole.Spine()
			return e.instantiate(value.Expr, openedPolytype(value.typ, s.variables[len(field.Meaning.Data.Parameters(parameters)):]...))
		}), subject).Expr
	})
}

// withLabels takes apart the constructors that have all the labels, and fails for the others.
func (e *elaborator) withLabels(subject term, data *types.Data, labels []string, t *types.Type, body func(*types.Constructor, []term) term) term {
	result := &core.Case{Subject: subject.Expr}
	for _, constructor := range data.Constructors {
		if !slices.ContainsFunc(labels, func(label string) bool { return constructor.FieldIndex(label) < 0 }) {
			own := func(fields []term) term { return body(constructor, fields) }
			result.Alternatives = append(result.Alternatives, e.unpack(constructor, packing(constructor, subject.typ), own))
		}
	}
	return e.complete(result, e.raise("BySelection", t, "this value's constructor has no field `"+labels[0]+"`"))
}

// fieldsOf makes a variable for each field of a constructor of the type whole.
func (e *elaborator) fieldsOf(constructor *types.Constructor, whole *types.Type, name string) []term {
	_, arguments := whole.Spine()
	var fields []term
	for _, t := range fieldTypes(constructor, arguments) {
		fields = append(fields, e.fresh(name, t))
	}
	return fields
}

func (e *elaborator) construction(node *hir.Construction) term {
	constructor := node.Constructor.Constructor()
	function := e.value(node.Constructor.Entity, e.useAt(node.Constructor))
	fieldTypes, _ := split(function.typ, len(constructor.Fields))
	fields := make([]term, len(fieldTypes))
	for i, field := range constructor.Fields {
		if j := slices.IndexFunc(node.Labels, func(label *hir.Variable) bool { return label.Name.Text == field.Label }); j >= 0 {
			fields[i] = e.expr(node.Values[j])
			continue
		}
		missing := "the field `" + field.Label + "`"
		if field.Label == "" {
			missing = "a field of `" + constructor.Name.Text + "`"
		}
		fields[i] = e.locate(node.At(), e.raise("ByConstruction", fieldTypes[i], missing+" was given no value"))
	}
	return apply(function, fields...)
}

func (e *elaborator) update(node *hir.Update) term {
	t := e.typeOf(node)
	var labels []string
	var values []term
	var bindings []core.Binding
	for i, label := range node.Labels {
		value := e.expr(node.Values[i])
		variable := e.fresh(label.Name.Text, value.typ)
		labels, values = append(labels, label.Name.Text), append(values, variable)
		bindings = append(bindings, bind(variable, value))
	}
	data := node.Labels[0].Meaning.Data
	updated := e.withLabels(e.expr(node.Subject), data, labels, t, func(constructor *types.Constructor, fields []term) term {
		fields = slices.Clone(fields)
		for i, label := range labels {
			fields[constructor.FieldIndex(label)] = values[i]
		}
		return e.construct(constructor, t, fields...)
	})
	return lets(bindings, updated)
}

// recordPattern matches the fields in the order in which they are written.
func (e *elaborator) recordPattern(node *hir.RecordPattern) pattern {
	constructor := node.Constructor.Constructor()
	p := pattern{constructor: constructor, fields: make([]pattern, len(constructor.Fields))}
	var order []int
	var written []pattern
	for i, label := range node.Labels {
		index := constructor.FieldIndex(label.Name.Text)
		p.fields[index] = e.pattern(node.Fields[i])
		order, written = append(order, index), append(written, p.fields[index])
	}
	if slices.IsSorted(order) && !constructor.IsExistential() {
		return p
	}
	return e.orderedPattern(node, constructor, order, written)
}

// raise fails with a constructor of the library's Cause.
func (e *elaborator) raise(cause string, t *types.Type, message string) term {
	constructor := e.call(cause, types.Function(types.String, e.libraryType(types.BaseModule, "Cause")))
	return e.call("raiseWith", t, constructor, text(message))
}
