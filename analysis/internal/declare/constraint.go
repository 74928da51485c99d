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
	if c.source.Has(lang.AllowAmbiguousTypes) {
		return true
	}
	c.report(report.AmbiguousSignature.At(c.source.At(predicate.written), new(types.Printer).Type(stray)))
	c.graph.Taint(predicate.Type)
	return false
}

// undetermined returns a variable of part that whole does not mention, and that does not follow from those by a context, or nil.
func (c *converter) undetermined(part, whole *types.Type, context []types.Predicate) *types.Type {
	whole = shown(whole)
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

// shown returns t without the variables that are arguments of a family, which it does not decide.
func shown(t *types.Type) *types.Type {
	return types.ReplaceCalls(t, func(call *types.Type) *types.Type {
		con, arguments, _ := call.Call()
		if len(con.Family.Equations) != 1 { // which would fit any
			arguments = slices.DeleteFunc(arguments, func(argument *types.Type) bool { return argument.Expand().Form() == types.Rigid })
		}
		return types.Apply(types.Star, arguments...)
	})
}

// decided returns the body of a signature, unless it has a variable that only families are applied to.
func (c *converter) decided(written syntax.Type, body *types.Type, context []types.Predicate) *types.Type {
	if !body.HasCall() || c.source.Has(lang.AllowAmbiguousTypes) {
		return body
	}
	stray := c.undetermined(types.ExpandAll(body), types.Apply(types.Star, append(slices.Clip(c.free), body)...), context)
	if stray == nil {
		return body
	}
	c.report(report.OnlyInCalls.At(c.source.At(written), new(types.Printer).Type(stray)))
	return types.Unknown
}

// constraints converts an assertion of a context, which a synonym may make several.
func (c *converter) constraints(written syntax.Type) []types.Predicate {
	written = c.associated(written)
	predicates := c.predicates(written)
	if slices.ContainsFunc(predicates, func(p types.Predicate) bool { return p.Class == types.Equality && !overload.IsSubstitution(p) }) {
		c.report(report.RecursiveEquality.At(c.source.At(written)))
	}
	return predicates
}

func (c *converter) predicates(written syntax.Type) []types.Predicate {
	if c.isConstraintType(written) {
		constraint := c.bounded(written, c.typ(written, types.ConstraintKind))
		return slices.DeleteFunc(types.Predicates(constraint), func(p types.Predicate) bool { return p.Type.Head() == types.Unknown })
	}
	predicate, ok := c.assertion(written)
	if !ok || predicate.Type == types.Unknown {
		return nil
	}
	if predicate.Class.Flavor != types.TypeClass && !predicate.Assumable() {
		c.report(report.ConcreteAssertion.At(c.source.At(written)))
		c.graph.Taint(predicate.Type)
		return nil
	}
	if class := predicate.Class; !c.source.Has(lang.FlexibleContexts) && class.Flavor == types.TypeClass && class != types.Equality && !predicate.IsSimple() {
		c.report(report.NeedsExtension.At(c.source.At(written), "a constraint on a type that is no variable", "FlexibleContexts"))
	}
	return []types.Predicate{predicate}
}

// assertion converts `C t u`, `f :: t` or `r \ x`. If that fails, the variables of t may be in any class.
func (c *converter) assertion(written syntax.Type) (types.Predicate, bool) {
	switch written := written.(type) {
	case *syntax.LabelledType:
		return c.overloadAt(written.Name, written.Type)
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
