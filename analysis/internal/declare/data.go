package declare

import (
	"cmp"
	"slices"

	"sorrel/analysis/internal/lang"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A selector is a label as the first constructor that has it declares it.
type selector struct {
	field *syntax.Field
	typ   *types.Type
	// hasOwnVariables is set if its constructor has some that no other can share.
	hasOwnVariables bool
}

// data gives meanings to the constructors and fields of a data type.
func (c *converter) data(h *header, node *syntax.Data) {
	data := &types.Data{Con: h.meaning.Con}
	h.meaning.Data = data
	defer c.annotateRoles(data, node)
	whole := cmp.Or(h.whole, types.Apply(data.Con.Type(), h.parameters...))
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
			Name: types.Name{Module: h.module, Text: written.Name.Text}, Infix: written.Infix, Data: data,
		}
		t := c.constructorType(h, whole, written)
		constructor.Fields = fieldsOf(written, c.source.Has(lang.StrictData) && !node.Newtype)
		// A constructor has the part of the context that is about its own fields.
		required := slices.DeleteFunc(slices.Clone(context), func(p types.Predicate) bool {
			return c.stray(p.Type, types.Apply(data.Con.Type(), t.fields...)) != nil
		})
		constructor.Scheme, constructor.Packing = c.constructorScheme(h, t, required)
		if node.Newtype && constructor.IsExistential() {
			c.report(report.ExistentialNewtype.At(c.source.At(written.Name)))
		}
		data.IsNewtype = node.Newtype && fitsNewtype(node) && !constructor.IsExistential()
		data.Constructors = append(data.Constructors, constructor)
		c.group[written.Name] = &scope.Meaning{Scheme: constructor.Scheme, Constructor: constructor, Data: data}
		for i, field := range written.Fields {
			if field.Label != nil && c.firstWithLabel(selectors, selector{field, t.fields[i], constructor.IsExistential()}) {
				c.group[field.Label] = &scope.Meaning{Scheme: c.selectorScheme(h, t, required, t.fields[i]), Data: data}
			}
		}
	}
}

func fitsNewtype(node *syntax.Data) bool {
	return len(node.Constructors) == 1 && len(node.Constructors[0].Fields) == 1 && !node.Constructors[0].Fields[0].Strict
}

func fieldsOf(written *syntax.Constructor, strictByDefault bool) []types.Field {
	fields := make([]types.Field, len(written.Fields))
	for i, field := range written.Fields {
		fields[i].Strict = field.Strict || strictByDefault && !field.Lazy
		if field.Label != nil {
			fields[i].Label = field.Label.Text
		}
	}
	return fields
}

// firstWithLabel records a selector, or checks it against the one that has its label.
func (c *converter) firstWithLabel(selectors map[string]selector, next selector) bool {
	label := next.field.Label
	first, seen := selectors[label.Text]
	if !seen {
		selectors[label.Text] = next
	} else if !types.Same(first.typ, next.typ) && !types.Doubtful(first.typ, next.typ) && (!first.hasOwnVariables || !next.hasOwnVariables) {
		c.report(report.FieldTypes.Between(c.source.At(next.field.Type), c.source.At(first.field.Type), label.Text))
	}
	return !seen
}
