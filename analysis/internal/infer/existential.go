package infer

// This file checks matches on constructors that hide types or hold predicates.

import (
	"slices"

	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
)

// matchConstructor checks the constructor of a pattern, which is nil after an error, and returns the types of its fields.
func (c *checker) matchConstructor(node hir.Pattern, name *hir.Variable, constructor *types.Constructor, want expectation) []*types.Type {
	switch {
	case constructor == nil || !constructor.IsExistential():
		fields, whole := c.open(name, constructor)
		c.matchAgainst(node, constructor, whole, want)
		return fields
	case constructor.Refines:
		c.report(report.RefiningPattern.At(name.At(), name.Name.String()))
		c.errors.repaired, c.errors.refined = true, true
		return slices.Repeat([]*types.Type{c.graph.FreshTainted()}, len(constructor.Fields))
	}
	scheme := constructor.Scheme
	parameters := c.graph.FreshList(len(scheme.Quantifiers) - constructor.Existentials)
	c.scopes.matches = append(c.scopes.matches, c.beginAssuming())
	packed := c.graph.Open(scheme, types.Rigid, parameters...)
	required := len(packed.Context) - constructor.Provided
	c.want(report.Origin{Kind: report.Use, At: name.At()}, packed.Context[:required]...)
	packed.Scheme, packed.Arguments, packed.Context = &types.Scheme{}, packed.Arguments[len(parameters):], packed.Context[required:]
	c.solver.Givens = append(c.solver.Givens, packed.Context...)
	c.solver.Opaque = append(c.solver.Opaque, packed.Arguments...)
	c.noteSkolems(packed.Arguments, report.Skolem{Kind: report.Hidden, At: name.At()})
	c.explanation.noteAbstraction(node, packed)
	c.explanation.noteType(name, packed.Type)
	fields, whole := c.split(nil, packed.Type, len(constructor.Fields))
	c.expectAt(node.At(), whole, want, true)
	return fields
}

// lazyPattern checks `~p`, which matches too late to bring anything into scope.
func (c *checker) lazyPattern(node *hir.LazyPattern, want expectation) {
	open := len(c.scopes.matches)
	c.pattern(node.Inner, want)
	if len(c.scopes.matches) > open && !c.scopes.inPatternBinding {
		c.report(report.LazyExistential.At(node.At()))
	}
}

// bindingPattern checks the pattern of a binding. Its variables outlive the match, so no hidden type may be in theirs.
func (c *checker) bindingPattern(binding *hir.Binding, want expectation) {
	mark, outer := c.scopes.mark(), c.scopes.inPatternBinding
	c.scopes.inPatternBinding = true
	c.pattern(binding.Pattern, want)
	c.scopes.inPatternBinding = outer
	hides := len(c.scopes.matches) > mark.matches
	c.closeScopes(mark)
	for _, binder := range binding.Binders {
		if within := c.locals[binder.Name]; hides && within != nil {
			outside := c.anything()
			c.expect(binder.At(), within.Body, outside)
			c.locals[binder.Name] = types.Mono(outside.typ)
		}
	}
}

// checkFirstOrder reports the constructors of a term that unification could not take apart.
func (c *checker) checkFirstOrder(term hir.Pattern) (ok bool) {
	ok = true
	hir.Inspect(term, func(part hir.Pattern) bool {
		node, isConstructor := part.(*hir.ConstructorPattern)
		if !isConstructor {
			return true
		}
		if constructor := node.Constructor.Constructor(); constructor != nil && (constructor.IsExistential() || constructor.Scheme.Body.IsHigherRank()) {
			c.report(report.QuantifiedTerm.At(node.Constructor.At(), constructor.Name.Text))
			ok = false
		}
		return true
	})
	return ok
}

// hidesUpdated reports a field of an update whose type its constructor hides, and returns whether there is one.
func (c *checker) hidesUpdated(node *hir.Update) bool {
	i := slices.IndexFunc(node.Labels, isHiddenField)
	if i >= 0 {
		c.report(report.HiddenField.At(node.Labels[i].At(), node.Labels[i].Name.String()))
	}
	return i >= 0
}

func isHiddenField(v *hir.Variable) bool {
	return v.Meaning != nil && v.Meaning.Scheme == types.UnknownScheme && v.Meaning.Data != nil
}
