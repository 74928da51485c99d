package declare

import (
	"slices"

	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A selector is a label as the first constructor that has it declares it.
type selector struct {
	field *syntax.Field
	typ   *types.Type
}

// data gives meanings to the constructors and fields of a data type.
func (c *converter) data(h *header, node *syntax.Data) {
	data := &types.Data{Con: h.meaning.Con}
	h.meaning.Data = data
	whole := types.Apply(data.Con.Type(), h.parameters...)
	var context []types.Predicate
	for _, assertion := range node.Context {
		context = append(context, c.constraints(assertion)...)
	}
	if node.Newtype && !fitsNewtype(node) {
		c.report(report.BadNewtype.At(c.source.At(node.Name)))
	}
	selectors := map[string]selector{}
	for _, written := range node.Constructors {
		constructor := &types.Constructor{
			Name: types.Name{Module: data.Con.Name.Module, Text: written.Name.Text}, Infix: written.Infix, Data: data,
		}
		fieldTypes := c.fields(constructor, written)
		// A constructor has the part of the context that is about its own fields.
		own := slices.DeleteFunc(slices.Clone(context), func(p types.Predicate) bool {
			return c.stray(p.Type, types.Apply(data.Con.Type(), fieldTypes...)) != nil
		})
		own = c.withShown(own, fieldTypes...)
		constructor.Scheme = c.graph.Freeze(own, types.Curried(fieldTypes, whole), h.parameters...)
		data.Constructors = append(data.Constructors, constructor)
		c.group[written.Name] = &scope.Meaning{Scheme: constructor.Scheme, Constructor: constructor, Data: data}
		for i, field := range written.Fields {
			if field.Label != nil && c.firstWithLabel(selectors, selector{field, fieldTypes[i]}) {
				scheme := c.graph.Freeze(own, types.Function(whole, fieldTypes[i]), h.parameters...)
				c.group[field.Label] = &scope.Meaning{Scheme: scheme, Data: data}
			}
		}
	}
}

func fitsNewtype(node *syntax.Data) bool {
	return len(node.Constructors) == 1 && len(node.Constructors[0].Fields) == 1 && !node.Constructors[0].Fields[0].Strict
}

func (c *converter) fields(constructor *types.Constructor, written *syntax.Constructor) []*types.Type {
	fieldTypes := make([]*types.Type, len(written.Fields))
	constructor.Fields = make([]types.Field, len(written.Fields))
	for i, field := range written.Fields {
		if i > 0 && field.Type == written.Fields[i-1].Type {
			fieldTypes[i] = fieldTypes[i-1]
		} else {
			fieldTypes[i] = c.bounded(field.Type, c.typ(field.Type, types.Star))
		}
		if constructor.Fields[i].Strict = field.Strict; field.Label != nil {
			constructor.Fields[i].Label = field.Label.Text
		}
	}
	return fieldTypes
}

// firstWithLabel records a selector, or checks it against the one that has its label.
func (c *converter) firstWithLabel(selectors map[string]selector, next selector) bool {
	label := next.field.Label
	first, seen := selectors[label.Text]
	if !seen {
		selectors[label.Text] = next
	} else if !types.Same(first.typ, next.typ) && !types.Doubtful(first.typ, next.typ) {
		c.report(report.FieldTypes.Between(c.source.At(next.field.Type), c.source.At(first.field.Type), label.Text))
	}
	return !seen
}
