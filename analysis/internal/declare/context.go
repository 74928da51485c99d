package declare

// This file converts contexts, and the types that they qualify.

import (
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// Signature returns the scheme that a signature or annotation promises.
func Signature(env scope.Environment, source *scope.Source, written *syntax.QualifiedType) (*types.Scheme, []report.Problem) {
	c := newConverter(env, source)
	return c.freeze(c.quantified(written)), c.problems
}

// stray returns a variable of part that whole does not mention, or nil.
func (c *converter) stray(part, whole *types.Type) *types.Type {
	whole = types.ExpandAll(whole) // a synonym may drop a variable
	mentioned := len(c.graph.Variables(types.Closed, whole))
	if all := c.graph.Variables(types.Closed, whole, part); len(all) > mentioned && !types.Doubtful(whole) {
		return all[mentioned]
	}
	return nil
}

func (c *converter) class(name *syntax.Name) *types.Class {
	meaning := c.lookup(scope.Types, name)
	if meaning == nil {
		return nil
	}
	if meaning.Class == nil {
		c.report(report.TypeAsClass.At(c.source.At(name), name.String()))
	}
	return meaning.Class
}
