package declare

// This file checks the instances of data families. Each is a data type whose head has any arguments.

import (
	"slices"

	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// dataInstance gives meanings to the constructors and fields of one, and returns its head as an equation,
// whose result is the type within a newtype, or else Star.
// It may share some variables, which can be nil, with the head of its instance.
func (c *converter) dataInstance(module string, decl *scope.Decl, node *syntax.DataInstance, outer map[string]variable) equation {
	e, kind := c.equationHead(node.Forall, node.Head, outer, true)
	if e.family == nil {
		return e
	}
	h := &header{decl: decl, meaning: &scope.Meaning{Con: e.family}, variables: c.variables, module: module}
	kinds := c.unnamedParameters(h, node.Data.Kind)
	if !c.graph.Unifies(kind, types.Curried(kinds, types.Star)) {
		c.reportKind(node.Head, c.kindOfCon(e.family), types.Star)
		return equation{}
	}
	e.arguments, e.result = slices.Concat(e.arguments, h.parameters), types.Star
	h.whole = e.left()
	h.parameters = c.graph.Variables(types.Closed, h.whole)
	if c.group == nil {
		c.group = Meanings{}
	}
	c.data(c.enter(h), node.Data)
	if data := h.meaning.Data; data.IsNewtype {
		e.result = data.Representation(e.arguments)
	}
	return e
}

// instanceArguments returns those in the head of a data instance, and brings its variables into scope.
func (c *converter) instanceArguments(data *types.Data) []*types.Type {
	whole := c.graph.Open(data.Whole(), types.Rigid)
	for i, quantifier := range whole.Scheme.Quantifiers {
		c.variables[quantifier.Name()] = variable{typ: whole.Arguments[i], kind: c.graph.Fresh()}
	}
	_, arguments := whole.Type.Spine()
	return arguments
}
