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

func (c *converter) qualified(written *syntax.QualifiedType) ([]types.Predicate, *types.Type) {
	body := c.bounded(written.Type, c.typ(written.Type, types.Star))
	var context []types.Predicate
	for _, assertion := range written.Context {
		predicate, ok := c.constraint(assertion)
		if !ok {
			continue
		}
		if c.unambiguous(assertion, predicate, body) {
			context = append(context, predicate)
		}
	}
	return c.withShown(context, body), body
}

// unambiguous reports whether a type decides the variables of a predicate. If not, it is an error only where code depends on them.
func (c *converter) unambiguous(assertion syntax.Type, predicate types.Predicate, body *types.Type) bool {
	stray := c.stray(predicate.Type, body)
	if stray != nil && predicate.Class.HasCode() {
		c.report(report.AmbiguousSignature.At(c.source.At(assertion), new(types.Printer).Type(stray)))
		c.graph.Taint(predicate.Type)
	}
	return stray == nil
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

// constraint converts an assertion of a context.
func (c *converter) constraint(written syntax.Type) (types.Predicate, bool) {
	predicate, ok := c.assertion(written)
	if ok && !predicate.Assumable() {
		c.report(report.ConcreteAssertion.At(c.source.At(written)))
		c.graph.Taint(predicate.Type)
		ok = false
	}
	return predicate, ok && predicate.Type != types.Unknown
}

// assertion converts `C t`, `f :: t` or `r \ x`. If that fails, the variables of t may be in any class.
func (c *converter) assertion(written syntax.Type) (types.Predicate, bool) {
	switch written := written.(type) {
	case *syntax.LabelledType:
		return c.overloadAt(written.Name, written.Type)
	case *syntax.Lacks:
		return types.Lacks(c.typ(&syntax.NamedType{Span: written.Row.Span, Name: written.Row}, types.RowKind), written.Label.Text), true
	}
	head, arguments := spine(written)
	var class *types.Class
	named, ok := head.(*syntax.NamedType)
	if ok && named.Name.IsConstructor() {
		class = c.class(named.Name)
	}
	if _, bad := head.(*syntax.Bad); !bad && (!ok || !named.Name.IsConstructor() || class != nil && len(arguments) != 1) {
		c.report(report.BadAssertion.At(c.source.At(written)))
		class = nil
	}
	if class != nil {
		return types.Predicate{Class: class, Type: c.bounded(arguments[0], c.typ(arguments[0], class.Kind))}, true
	}
	for _, argument := range arguments {
		c.graph.Taint(c.typ(argument, c.graph.FreshTainted()))
	}
	return types.Predicate{}, false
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
