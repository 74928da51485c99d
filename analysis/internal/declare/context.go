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
	context, body := c.qualified(written)
	return c.graph.Freeze(context, body), c.problems
}

// MemberSignature is Signature within an instance, whose type variables it sees. They are the
// first quantifiers of its scheme, in the order of the instance's own.
func MemberSignature(env scope.Environment, source *scope.Source, written *syntax.QualifiedType, instance *types.Scheme) (*types.Scheme, []report.Problem) {
	c := newConverter(env, source)
	var outer []*types.Type
	for _, quantifier := range instance.Quantifiers {
		outer = append(outer, c.introduce(&syntax.Name{Text: quantifier.Name()}).typ)
	}
	context, body := c.qualified(written)
	return c.graph.Freeze(context, body, outer...), c.problems
}

// qualified converts a type with its context. That of a method is within the predicate of its class.
func (c *converter) qualified(written *syntax.QualifiedType, within ...types.Predicate) ([]types.Predicate, *types.Type) {
	body := c.bounded(written.Type, c.typ(written.Type, types.Star))
	return c.withShown(predicatesOf(c.context(written.Context, body, within...)), body), body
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
