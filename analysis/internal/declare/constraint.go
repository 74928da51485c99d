package declare

// This file converts the constraints of a context, and checks that a type decides them.

import (
	"slices"

	"sorrel/analysis/internal/lang"
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// An asserted is a predicate, and the assertion that it is from.
type asserted struct {
	types.Predicate
	written syntax.Type
}

func predicatesOf(context []asserted) (predicates []types.Predicate) {
	for _, each := range context {
		predicates = append(predicates, each.Predicate)
	}
	return predicates
}

// context converts the assertions that qualify a type, and leaves out those that are ambiguous.
func (c *converter) context(assertions []syntax.Type, body *types.Type, within ...types.Predicate) []asserted {
	var context []asserted
	all := slices.Clip(within)
	for _, assertion := range assertions {
		for _, predicate := range c.constraints(assertion) {
			context, all = append(context, asserted{predicate, assertion}), append(all, predicate)
		}
	}
	if len(c.free)+len(c.enclosing) > 0 {
		body = types.Apply(types.Star, slices.Concat(c.free, c.enclosing, []*types.Type{body})...)
	}
	return slices.DeleteFunc(context, func(each asserted) bool { return !c.unambiguous(each, body, all) })
}

// unambiguous reports whether a type decides the variables of a predicate. If not, it is an error only where code depends on them.
func (c *converter) unambiguous(predicate asserted, body *types.Type, context []types.Predicate) bool {
	stray := c.undetermined(predicate.Type, body, context)
	if stray == nil || !predicate.Class.HasCode() {
		return stray == nil
	}
	if c.has(lang.AllowAmbiguousTypes) {
		return true
	}
	c.report(report.AmbiguousSignature.At(c.source.At(predicate.written), new(types.Printer).Type(stray)))
	c.graph.Taint(predicate.Type)
	return false
}

// undetermined returns a variable of part that whole does not mention, and that does not follow from those by a context, or nil.
func (c *converter) undetermined(part, whole *types.Type, context []types.Predicate) *types.Type {
	if c.stray(part, whole) == nil {
		return nil
	}
	known := map[*types.Type]bool{}
	for _, variable := range c.graph.Variables(types.Closed, types.ExpandAll(whole)) {
		known[variable] = true
	}
	overload.Determine(c.graph, types.Closed, known, context)
	for _, variable := range c.graph.Variables(types.Closed, part) {
		if !known[variable] {
			return variable
		}
	}
	return nil
}

// constraints converts an assertion of a context.
func (c *converter) constraints(written syntax.Type) []types.Predicate {
	predicate, ok := c.assertion(written)
	if !ok || predicate.Type == types.Unknown {
		return nil
	}
	if predicate.Class.Flavor != types.TypeClass && !predicate.Assumable() {
		c.report(report.ConcreteAssertion.At(c.source.At(written)))
		c.graph.Taint(predicate.Type)
		return nil
	}
	return []types.Predicate{predicate}
}

// assertion converts `C t u`, `f :: t` or `r \ x`. If that fails, the variables of t may be in any class.
func (c *converter) assertion(written syntax.Type) (types.Predicate, bool) {
	switch written := written.(type) {
	case *syntax.LabelledType:
		return c.overloadAt(written.Name, written.Type)
	case *syntax.InfixType:
		if len(written.Operators) == 1 && written.Operators[0].Text == "~" {
			kind := c.graph.Fresh()
			return types.Equate(c.typ(written.Operands[0], kind), c.typ(written.Operands[1], kind)), true
		}
	case *syntax.Lacks:
		return types.Lacks(c.typ(&syntax.NamedType{Span: written.Row.Span, Name: written.Row}, types.RowKind), written.Label.Text), true
	}
	head, arguments := spine(c.associated(written))
	class := c.assertedClass(written, head, len(arguments))
	if class == nil {
		for _, argument := range arguments {
			c.graph.Taint(c.typ(argument, c.graph.FreshTainted()))
		}
		return types.Predicate{}, false
	}
	converted := make([]*types.Type, len(arguments))
	for i, kind := range c.kindsOfClass(class) {
		converted[i] = c.bounded(arguments[i], c.typ(arguments[i], kind))
	}
	return types.NewPredicate(class, converted...), true
}

// assertedClass returns nil after an error.
func (c *converter) assertedClass(written, head syntax.Type, arguments int) *types.Class {
	named, ok := head.(*syntax.NamedType)
	if !ok || !named.Name.IsTypeConstructor() {
		if _, bad := head.(*syntax.Bad); !bad {
			c.report(report.BadAssertion.At(c.source.At(written)))
		}
		return nil
	}
	class := c.class(named.Name)
	if class == nil || class.Arity() == arguments {
		return class
	}
	rule := report.TooFewTypeArguments
	if arguments > class.Arity() {
		rule = report.TooManyTypeArguments
	}
	c.report(rule.At(c.source.At(written), named.Name.String(), typeArguments(class.Arity()), typeArguments(arguments)))
	return nil
}

func (c *converter) has(extension lang.Extension) bool {
	source, ok := any(c.source).(interface{ Has(lang.Extension) bool })
	return ok && source.Has(extension)
}
