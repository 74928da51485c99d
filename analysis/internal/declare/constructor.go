package declare

// This file converts the type of one constructor, in either syntax.

import (
	"maps"
	"slices"

	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A constructorType is that of a constructor, in parts.
type constructorType struct {
	existentials []*types.Type
	provided     []types.Predicate
	fields       []*types.Type
	whole        *types.Type
	refines      bool
}

// constructorType is given the type that the declaration's head builds from its parameters.
func (c *converter) constructorType(h *header, whole *types.Type, written *syntax.Constructor) constructorType {
	t := constructorType{whole: whole}
	if written.Result == nil && written.Forall == nil && written.Context == nil {
		t.fields = c.fields(written)
		return t
	}
	defer c.enter(h)
	c.variables = maps.Clone(h.variables)
	if written.Result != nil {
		c.variables, c.unbound = map[string]variable{}, implicit
	}
	if written.Result != nil && written.Forall != nil {
		c.unbound = listed
	}
	bound, _ := c.bind(written.Forall)
	if written.Result != nil {
		t.refines = !c.nameParameters(h, written.Result)
		t.whole = c.result(h, written)
	}
	t.fields = c.fields(written)
	body := types.Curried(t.fields, t.whole)
	t.provided = predicatesOf(c.context(written.Context, body))
	t.refines = t.refines || slices.ContainsFunc(t.provided, func(p types.Predicate) bool { return p.Class == types.Equality })
	used := c.variablesOf(t.provided, body)
	for _, variable := range slices.Concat(bound, used) {
		isHidden := written.Result == nil || slices.Contains(used, variable)
		if isHidden && !slices.Contains(h.parameters, variable) && !slices.Contains(t.existentials, variable) {
			t.existentials = append(t.existentials, variable)
		}
	}
	return t
}

// nameParameters lets the variables in the result of a constructor stand for the parameters
// of its type. It fails unless they are distinct, and nothing else is there.
func (c *converter) nameParameters(h *header, result syntax.Type) bool {
	_, arguments := spine(c.associated(result))
	if len(arguments) != len(h.parameters) || h.whole != nil {
		return false
	}
	named := map[string]variable{}
	kinds, _ := h.meaning.Con.Kind.Parameters()
	for i, argument := range arguments {
		if kinded, ok := argument.(*syntax.KindedType); ok {
			argument = kinded.Type
		}
		v, ok := argument.(*syntax.NamedType)
		if !ok || v.Name.IsTypeConstructor() || named[v.Name.Text].typ != nil {
			return false
		}
		named[v.Name.Text] = variable{h.parameters[i], kinds[i]}
	}
	maps.Copy(c.variables, named)
	return true
}

// result converts what a constructor builds, which has to be the type that is being declared.
func (c *converter) result(h *header, written *syntax.Constructor) *types.Type {
	t := c.bounded(written.Result, c.typ(written.Result, types.Star))
	if t.Con().Is(h.meaning.Con) {
		return t
	}
	if !types.Doubtful(t) {
		c.report(report.ForeignResult.At(c.source.At(written.Result), written.Name.Text, h.meaning.Con.Name.Text))
	}
	return types.Apply(h.meaning.Con.Type(), h.parameters...)
}

func (c *converter) fields(written *syntax.Constructor) []*types.Type {
	fields := make([]*types.Type, len(written.Fields))
	for i, field := range written.Fields {
		if i > 0 && field.Type == written.Fields[i-1].Type {
			fields[i] = fields[i-1]
		} else {
			fields[i] = c.bounded(field.Type, c.polytype(field.Type, types.Star))
		}
	}
	return fields
}

// constructorScheme is given the part of the declaration's context that the constructor requires.
func (c *converter) constructorScheme(h *header, t constructorType, required []types.Predicate) (*types.Scheme, types.Packing) {
	q := quantified{variables: t.existentials, context: required, body: types.Curried(t.fields, t.whole)}
	if len(t.existentials)+len(t.provided) == 0 && !t.refines {
		q.context = c.withShown(required, t.fields...)
		return c.freeze(q, h.parameters...), types.Packing{}
	}
	provided := c.withShown(t.provided, t.fields...)
	q.context = slices.Concat(required, provided)
	return c.freeze(q, h.parameters...), types.Packing{Existentials: len(t.existentials), Provided: len(provided), Refines: t.refines}
}

// selectorScheme returns UnknownScheme for a field whose type is hidden in its constructor.
func (c *converter) selectorScheme(h *header, t constructorType, required []types.Predicate, field *types.Type) *types.Scheme {
	if len(t.existentials) > 0 && slices.ContainsFunc(c.graph.Variables(types.Closed, field), func(v *types.Type) bool {
		return slices.Contains(t.existentials, v) && !slices.Contains(c.graph.Variables(types.Closed, t.whole), v)
	}) {
		return types.UnknownScheme
	}
	q := quantified{context: c.withShown(required, t.fields...), body: types.Function(t.whole, field)}
	if field.IsPolytype() {
		inner := c.graph.OpenPolytype(field, types.Rigid)
		q = quantified{inner.Arguments, slices.Concat(q.context, inner.Context), types.Function(t.whole, inner.Type)}
	}
	return c.freeze(q, h.parameters...)
}
