package elaborate

// This file translates extensible records. Each label has three primitives, which
// find it at run time, so the predicate that a row lacks it needs no code.

import (
	"slices"

	"sorrel/analysis/core"
	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/types"
)

// onLabel returns a primitive on the records that have a field and some others.
func (e *elaborator) onLabel(operation string, field types.RowField, others *types.Type) term {
	typeAt := func(value, rest *types.Type) *types.Type {
		with, without := types.Record(types.Extend([]types.RowField{{Label: field.Label, Type: value}}, rest)), types.Record(rest)
		switch operation {
		case core.SelectField:
			return types.Function(with, value)
		case core.RemoveField:
			return types.Function(with, without)
		}
		return types.Curried([]*types.Type{value, without}, with)
	}
	name := operation + field.Label
	if e.labels[name] == nil {
		variables, outside := types.NewGraph().FreshList(2), e.within(nil)
		t := outside.signatureType(signature{variables: variables, body: typeAt(variables[0], variables[1])}, outside.convert)
		e.labels[name] = &core.Global{Name: name, Type: t}
	}
	return e.instantiate(e.labels[name], signature{variables: []*types.Type{field.Type, others}, body: typeAt(field.Type, others)})
}

// withField is onLabel for a field of the record type t.
func (e *elaborator) withField(operation, label string, t *types.Type) term {
	row, _ := t.Row()
	fields, tail := types.Fields(row)
	i := slices.IndexFunc(fields, func(field types.RowField) bool { return field.Label == label })
	field := fields[i]
	return e.onLabel(operation, field, types.Extend(slices.Delete(fields, i, i+1), tail))
}

func (e *elaborator) selectField(label string, record term) term {
	return apply(e.withField(core.SelectField, label, record.typ), record)
}

func (e *elaborator) addField(label string, value, record term) term {
	others, _ := record.typ.Row()
	return apply(e.onLabel(core.AddField, types.RowField{Label: label, Type: value.typ}, others), value, record)
}

func (e *elaborator) emptyRecord() term {
	t := types.Record(types.EmptyRow)
	return term{&core.Global{Name: core.EmptyRecord, Type: e.convert(t)}, t}
}

func (e *elaborator) row(node *hir.Row) term {
	record := e.emptyRecord()
	if node.Rest != nil {
		record = e.expr(node.Rest)
	}
	for i, label := range slices.Backward(node.Labels) {
		record = e.addField(label.Text, e.expr(node.Values[i]), record)
	}
	return record
}

func (e *elaborator) rowPattern(node *hir.RowPattern) pattern {
	parts := e.patterns(node.Fields)
	if node.Rest != nil {
		parts = append(parts, e.pattern(node.Rest))
	}
	return pattern{step: func(subject term, t *types.Type, rest func() term) term {
		var values []term
		others := subject
		for _, label := range node.Labels {
			values = append(values, e.selectField(label.Text, subject))
			others = apply(e.withField(core.RemoveField, label.Text, others.typ), others)
		}
		if node.Rest != nil {
			values = append(values, others)
		}
		rows := []row{{parts, rest}}
		variables := e.columns(typesOf(values), rows)
		body := e.match(variables, rows, t)
		for i, variable := range slices.Backward(variables) {
			body = let(variable, values[i], body)
		}
		return force(subject.Expr, body)
	}}
}

func labelsOf(record *types.Type) (labels []string) {
	row, _ := record.Row()
	fields, _ := types.Fields(row)
	for _, field := range fields {
		labels = append(labels, field.Label)
	}
	return labels
}

// recordDerivation is derivation for a closed record, whose fields come in the order of their labels.
func recordDerivation(method string) func(deriver) term {
	switch method {
	case "==":
		return func(d deriver) term { return d.fieldwise(method, "&&", d.call("True", types.Bool)) }
	case "compare":
		return func(d deriver) term { return d.fieldwise(method, "<>", d.call("EQ", d.baseType("Ordering"))) }
	case "showsPrec":
		return deriver.showRow
	}
	return nil
}

func (d deriver) fieldwise(method, join string, body term) term {
	a, b := d.fresh("a", d.head), d.fresh("b", d.head)
	for _, label := range slices.Backward(labelsOf(d.head)) {
		body = d.call(join, body.typ, d.call(method, body.typ, d.selectField(label, a), d.selectField(label, b)), body)
	}
	return lambda(force(a.Expr, force(b.Expr, body)), a, b)
}

func (d deriver) showRow() term {
	record := d.fresh("record", d.head)
	var fields []term
	for _, label := range labelsOf(d.head) {
		fields = append(fields, d.helper("showField", showS, text(label), d.call("shows", showS, d.selectField(label, record))))
	}
	return lambda(force(record.Expr, d.helper("showRow", showS, d.list(types.List(showS), fields...))), d.fresh("d", types.Int), record)
}
