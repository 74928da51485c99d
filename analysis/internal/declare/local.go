package declare

// This file converts the types within a body, which may take variables from the signatures around it.

import (
	"slices"

	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A Site is a place in a body.
type Site struct {
	Env    scope.Environment
	Source *scope.Source
	// Scoped reports whether a type variable is in scope there, and which one it is, for the sake of its kind.
	Scoped func(name string) (Parameter, bool)
}

// A Parameter is one quantifier of a scheme. The zero Parameter has any kind.
type Parameter struct {
	Of    *types.Scheme
	Index int
}

// A LocalType is a type that was written at a Site.
type LocalType struct {
	// Free names the first quantifiers of the scheme, for which the site must supply types. A wildcard has no name.
	Free     []string
	Scheme   *types.Scheme
	Problems []report.Problem
}

func (s Site) converter(unbound binding) *converter {
	c := newConverter(s.Env, s.Source)
	c.scoped, c.unbound = s.Scoped, unbound
	return c
}

func (c *converter) local(q quantified) LocalType {
	local := LocalType{Scheme: c.freeze(q, c.free...), Problems: c.problems}
	for _, quantifier := range local.Scheme.Quantifiers[:len(c.free)] {
		local.Free = append(local.Free, quantifier.Name())
	}
	return local
}

// Signature converts a signature or an annotation.
func (s Site) Signature(written *syntax.QualifiedType) LocalType {
	c := s.converter(implicit)
	return c.local(c.quantified(written))
}

// PatternType converts the annotation of a pattern, which quantifies nothing by itself. All its variables are free.
func (s Site) PatternType(written *syntax.QualifiedType) LocalType {
	c := s.converter(implicit)
	t := c.nested(written)
	for _, variable := range c.graph.Variables(types.Closed, t) {
		if !slices.Contains(c.free, variable) {
			c.free = append(c.free, variable)
		}
	}
	return c.local(quantified{body: t})
}

// Argument converts the type that a type application gives to a parameter.
func (s Site) Argument(written syntax.Type, parameter Parameter) LocalType {
	c := s.converter(unscoped)
	c.allowsWildcards = true
	return c.local(quantified{body: c.bounded(written, c.typ(written, c.kindOf(parameter)))})
}

// borrow brings in a variable of the site, if it has one by that name.
func (c *converter) borrow(name *syntax.Name) (v variable, ok bool) {
	if c.scoped == nil {
		return v, false
	}
	parameter, ok := c.scoped(name.Text)
	if ok {
		v = variable{c.graph.FreshRigid(name.Text), c.kindOf(parameter)}
		c.variables[name.Text], c.free = v, append(c.free, v.typ)
	}
	return v, ok
}

func (c *converter) wildcard(written *syntax.WildcardType) *types.Type {
	if !c.allowsWildcards {
		c.report(report.TypeWildcard.At(c.source.At(written)))
		return types.Unknown
	}
	c.free = append(c.free, c.graph.FreshRigid(""))
	return c.free[len(c.free)-1]
}
