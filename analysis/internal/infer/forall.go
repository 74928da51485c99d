package infer

// This file checks what has to do with a `forall`: polymorphic arguments, and type applications.
// Types are pushed inward, as in Peyton Jones and others, "Practical type inference for arbitrary-rank
// types" (2007). No variable stands for a polytype, so one is met only where a signature put it.

import (
	"sorrel/analysis/internal/declare"
	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// polymorphic checks an expression against a polytype, for every choice of its variables.
func (c *checker) polymorphic(expr hir.Expr, want expectation) {
	c.assuming(syntax.Location{}, func() {
		rigid := c.graph.OpenPolytype(want.typ, types.Rigid)
		c.solver.Givens = append(c.solver.Givens, rigid.Context...)
		c.noteSkolems(rigid.Arguments, report.Skolem{Kind: report.Demanded, At: want.reason.At})
		c.explanation.noteGeneralization(expr, want.typ, rigid)
		c.coerce(expr, want.of(rigid.Type))
	})
}

// specialized returns what a pattern sees of a value whose type is a polytype. Only a variable keeps all of it.
func (c *checker) specialized(pattern hir.Pattern, want expectation) expectation {
	switch pattern.(type) {
	case *hir.Wildcard, *hir.ParenPattern, *hir.BangPattern, *hir.LazyPattern, *hir.AnnotatedPattern:
		return want
	case *hir.VariablePattern:
		if !c.scopes.inPatternBinding {
			return want
		}
	}
	return c.instantiatePattern(pattern, want)
}

func (c *checker) instantiatePattern(pattern hir.Pattern, want expectation) expectation {
	use := c.graph.OpenPolytype(want.typ, types.Variable)
	c.want(report.Origin{Kind: report.Use, At: pattern.At()}, use.Context...)
	c.explanation.noteUse(pattern, use)
	return want.of(use.Type)
}

// typeApplication returns the type of `f @T`.
func (c *checker) typeApplication(node *hir.TypeApply) *types.Type {
	var use types.Instantiation
	outer := c.scopes.applied
	c.scopes.applied = &use // the last use within a name or an annotation is its own
	t := c.infer(node.Function)
	c.scopes.applied = outer
	if use.Scheme == nil {
		use.Scheme = types.UnknownScheme
	}
	var specified []int
	for i, quantifier := range use.Scheme.Quantifiers {
		if quantifier.IsSpecified() {
			specified = append(specified, i)
		}
	}
	for i, argument := range node.Arguments {
		if i < len(specified) {
			parameter := declare.Parameter{Of: use.Scheme, Index: specified[i]}
			c.graph.Unify(use.Arguments[parameter.Index], c.localType(c.site(node).Argument(argument.Type, parameter)).Body)
			continue
		}
		c.report(c.site(node).Argument(argument.Type, declare.Parameter{}).Problems...)
		if i == len(specified) && !use.Scheme.Doubtful() && !use.Scheme.Guessed {
			c.report(report.Problem{At: node.Source().At(argument), Detail: report.TooManyTypeArgumentsFor{
				Function: node.Function.At(), Takes: len(specified), Given: len(node.Arguments), HasInferred: len(use.Scheme.Quantifiers) > len(specified),
			}})
		}
		c.taint(t)
	}
	c.explanation.noteType(node, t)
	return t
}

// noteSkolems records where some rigid variables come from, for the messages that name them.
func (c *checker) noteSkolems(variables []*types.Type, origin report.Skolem) {
	if c.scopes.skolems == nil {
		c.scopes.skolems = map[*types.Type]report.Skolem{}
	}
	for _, variable := range variables {
		c.scopes.skolems[variable] = origin
	}
}
