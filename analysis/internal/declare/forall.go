package declare

// This file converts `forall`, and finds the order in which type applications choose variables.

import (
	"slices"

	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A quantified is a type with its outermost variables and context.
type quantified struct {
	// variables may leave out those of a type with no `forall` that are only in its body.
	variables []*types.Type
	context   []types.Predicate
	body      *types.Type
}

// freeze returns the scheme of q, with some other variables first.
func (c *converter) freeze(q quantified, leading ...*types.Type) *types.Scheme {
	if len(leading) == 0 {
		return c.graph.Freeze(q.context, q.body, q.variables...)
	}
	return c.graph.Freeze(q.context, q.body, slices.Concat(leading, q.variables)...)
}

// quantified converts a whole signature. One that starts with `forall` has to list all its variables.
// That of a method is within the predicate of its class.
func (c *converter) quantified(written *syntax.QualifiedType, within ...types.Predicate) quantified {
	var q quantified
	if written.Forall != nil {
		defer func(before binding) { c.unbound = before }(c.unbound)
		c.unbound = listed
		variables, unbind := c.bind(written.Forall)
		defer unbind()
		q.variables = variables
	}
	q.body = c.bounded(written.Type, c.polytype(written.Type, types.Star))
	q.context = predicatesOf(c.context(written.Context, q.body, within...))
	q.body = c.decided(written.Type, q.body, slices.Concat(within, q.context))
	if written.Forall == nil && (len(q.context) > 0 || q.body.IsPolytype()) {
		q.variables = c.variablesOf(q.context, q.body)
	}
	if q.body.IsPolytype() {
		inner := c.graph.OpenPolytype(q.body, types.Rigid)
		q = quantified{append(q.variables, inner.Arguments...), append(q.context, inner.Context...), inner.Type}
	}
	q.context = c.withShown(q.context, q.body)
	return q
}

// variablesOf returns those of a context and its body, in the order in which they are written.
func (c *converter) variablesOf(context []types.Predicate, body *types.Type) []*types.Type {
	roots := make([]*types.Type, 0, len(context)+1)
	for _, predicate := range context {
		roots = append(roots, predicate.Type)
	}
	return c.graph.Variables(types.Closed, append(roots, body)...)
}

// nested converts a `forall` or a context that stands within another type.
func (c *converter) nested(written *syntax.QualifiedType) *types.Type {
	defer func(outer []*types.Type) { c.enclosing = outer }(c.enclosing)
	for _, v := range c.variables {
		c.enclosing = append(c.enclosing, v.typ)
	}
	variables, unbind := c.bind(written.Forall)
	defer unbind()
	body := c.bounded(written.Type, c.polytype(written.Type, types.Star))
	context := predicatesOf(c.context(written.Context, body))
	for _, shown := range c.withShown(nil, body) {
		if slices.Contains(variables, shown.Type) {
			context = append(context, shown)
		}
	}
	return c.forall(written, variables, context, body)
}

func (c *converter) forall(written syntax.Type, variables []*types.Type, context []types.Predicate, body *types.Type) *types.Type {
	t, fits := c.graph.Forall(variables, context, body)
	if !fits {
		c.report(report.TypeTooLarge.At(c.source.At(written)))
	}
	return t
}

// function converts `a -> b`, and moves a `forall` of b to the front.
func (c *converter) function(written *syntax.FunctionType) *types.Type {
	parameter, result := c.polytype(written.Parameter, types.Star), c.polytype(written.Result, types.Star)
	if !result.IsPolytype() {
		return types.Function(parameter, result)
	}
	inner := c.graph.OpenPolytype(result, types.Rigid)
	return c.forall(written, inner.Arguments, inner.Context, types.Function(parameter, inner.Type))
}

// bind brings the variables of a `forall`, which may be nil, into scope until unbind is called.
func (c *converter) bind(forall *syntax.Forall) (variables []*types.Type, unbind func()) {
	if forall == nil {
		return nil, func() {}
	}
	shadowed, seen := map[string]variable{}, scope.Firsts{}
	for _, binder := range forall.Binders {
		name := binder.Name
		if first := seen.Add(name); first != nil {
			c.report(report.DefinedTwice.Between(c.source.At(name), c.source.At(first), name.Text))
			continue
		}
		v := variable{c.graph.FreshRigid(name.Text), c.kind(binder.Kind)}
		if binder.Inferred {
			v.typ = c.graph.FreshInferred(name.Text)
		}
		shadowed[name.Text], c.variables[name.Text] = c.variables[name.Text], v
		variables = append(variables, v.typ)
	}
	return variables, func() {
		for text, v := range shadowed {
			c.variables[text] = v
			if v.typ == nil {
				delete(c.variables, text)
			}
		}
	}
}
