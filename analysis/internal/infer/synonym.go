package infer

// This file checks pattern synonyms, views, and their uses. The type of a synonym is that of the function that builds it.

import (
	"slices"

	"sorrel/analysis/internal/digraph"
	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

func isSynonym(binding *hir.Binding) bool { return binding.Synonym != nil }

// synonymGroup checks a top-level group that has synonyms. Nothing needs the types of their builders, which come last.
func (c *checker) synonymGroup(group *hir.Group) {
	edges, sound := needs(group.Bindings), map[*hir.Binding]bool{}
	for _, component := range digraph.Components(edges) {
		part := &hir.Group{}
		for _, i := range component {
			part.Bindings, part.Written = append(part.Bindings, group.Bindings[i]), append(part.Written, group.Bindings[i].Written)
		}
		isFunction := func(b *hir.Binding) bool { return b.Written.Synonym() == nil }
		if i := slices.IndexFunc(part.Bindings, isSynonym); i >= 0 && slices.ContainsFunc(part.Bindings, isFunction) {
			binder := part.Bindings[i].Binders[0]
			c.report(report.RecursiveSynonym.At(binder.At(), binder.Name.Text))
		}
		problems := len(c.result.Problems)
		c.group(part, c.topSignature)
		sound[part.Bindings[0]] = len(c.result.Problems) == problems
	}
	for _, binding := range group.Bindings {
		// The inverse of a wrong pattern would only be wrong in the same way.
		if isSynonym(binding) && binding.Synonym.Builder != nil && (sound[binding] || !binding.Written.Synonym().Bidirectional) {
			c.builder(binding)
		}
	}
}

// needs returns, for each binding, those of the others whose inferred types it uses.
func needs(bindings []*hir.Binding) [][]int {
	owners := map[*syntax.Name]int{}
	for i, binding := range bindings {
		for _, binder := range binding.Binders {
			owners[binder.Name] = i
		}
	}
	edges := make([][]int, len(bindings))
	for i, binding := range bindings {
		for _, use := range binding.Uses {
			if use.Entity == nil || !use.Entity.IsInferred() {
				continue
			}
			if owner, ok := owners[use.Entity.Binder]; ok {
				edges[i] = append(edges[i], owner)
			}
		}
	}
	return edges
}

func (c *checker) builder(synonym *hir.Binding) {
	binder := synonym.Binders[0]
	if signature := synonym.Written.Signature(0); signature != nil {
		c.signed(synonym.Synonym.Builder, c.topSignature(binder.Name), promiseOf(signature))
		return
	}
	reason := report.Reason{Kind: report.Pattern, At: synonym.Synonym.Pattern.At()}
	c.signed(synonym.Synonym.Builder, c.localSignature(binder.Name), promise{reason: reason})
}

// synonym checks that a pattern matches the result of the expected type, and gives its variables those of the parameters.
func (c *checker) synonym(binding *hir.Binding, want expectation) {
	synonym, binder := binding.Synonym, binding.Binders[0]
	c.errors.repaired = c.errors.repaired || hasSyntaxErrors(binder)
	c.explanation.noteName(binder, binder.Name, want.typ)
	parameters, matched := c.function(binder.At(), make([]hir.Pattern, len(synonym.Parameters)), want)
	mark, known := c.scopes.mark(), len(c.solver.Opaque)
	c.pattern(synonym.Pattern, matched)
	for i, parameter := range synonym.Parameters {
		if c.hasAny(parameter, c.solver.Opaque[known:]) {
			c.reportOnce(report.ProvidingSynonym.At(parameter.At()))
			c.errors.repaired = true
			c.taint(parameters[i])
		} else {
			c.coerce(parameter, want.of(parameters[i]))
		}
	}
	c.closeScopes(mark)
}

// hasAny reports whether the type of a parameter has one of some variables.
func (c *checker) hasAny(parameter hir.Expr, variables []*types.Type) bool {
	use, ok := parameter.(*hir.Variable)
	return ok && slices.ContainsFunc(types.Leaves(c.schemeOf(use).Body), func(leaf *types.Type) bool { return slices.Contains(variables, leaf) })
}

func (c *checker) synonymPattern(node *hir.SynonymPattern, want expectation) {
	_, t := c.instantiate(node.Synonym, c.schemeOf(node.Synonym))
	arity := len(node.Shape().Labels)
	parameters, matched := c.split(nil, t, arity)
	if len(parameters) < arity { // which is reported with the synonym
		c.patterns(node.Arguments, nil, want)
		return
	}
	c.expectAt(node.At(), matched, want, true)
	for i, argument := range node.Arguments {
		c.pattern(argument, want.of(parameters[node.Positions[i]]))
	}
}

func (c *checker) viewPattern(node *hir.ViewPattern, want expectation) {
	result := c.graph.Fresh()
	c.coerce(node.View, because(report.View, node.At(), types.Function(want.typ, result)))
	c.noteMatched(node, result)
	c.pattern(node.Inner, because(report.ViewResult, node.View.At(), result))
}
