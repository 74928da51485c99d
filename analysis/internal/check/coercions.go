package check

// This file builds the order that a module's coercions follow.

import (
	"slices"

	"sorrel/analysis/internal/coerce"
	"sorrel/analysis/internal/declare"
	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// A candidate is a `coercion` declaration whose type has the right shape.
type candidate struct {
	decl *scope.Decl
	rule *coerce.Rule
}

func (c *checker) declareCoercions() (candidates []candidate) {
	if c.m.File.Dialect != syntax.Sorrel {
		return nil
	}
	decls := c.m.Scope.Coercions
	for i, decl := range decls {
		rule := declareWith(c, declaring, decls[i:i+1], func(env infer.Environment) (*coerce.Rule, []report.Problem) {
			return declare.Coercion(env, decl)
		})
		candidates = append(candidates, candidate{decl, rule})
	}
	return candidates
}

// order returns the imported coercions together with the candidates that fit in with them.
func (c *checker) order(candidates []candidate) (*coerce.Order, []report.Problem) {
	var imported []*coerce.Order
	var places []syntax.Location
	for _, i := range c.m.providers() {
		if len(i.Module.Order.Rules()) > 0 && !slices.Contains(imported, i.Module.Order) {
			imported, places = append(imported, i.Module.Order), append(places, c.m.placeOfImport(i.Name))
		}
	}
	inclusions := c.inclusions()
	if len(imported) == 1 && len(candidates)+len(inclusions) == 0 {
		return imported[0], nil
	}
	var own []*coerce.Rule
	for _, candidate := range candidates {
		if candidate.rule != nil {
			own = append(own, candidate.rule)
		}
	}
	order := coerce.NewOrder(imported, own)
	var problems []report.Problem
	for i, other := range imported {
		for _, rule := range other.Rules() {
			if problem := order.Add(rule, places[i]); problem != nil {
				problems = append(problems, *problem)
			}
		}
	}
	for _, rule := range inclusions {
		order.Add(rule, syntax.Location{})
	}
	for _, candidate := range candidates {
		if candidate.rule == nil {
			continue
		}
		if problem := order.Add(candidate.rule, candidate.decl.At()); problem != nil {
			problems = append(problems, *problem)
		}
	}
	return order, append(problems, order.Incoherences(imported)...)
}

// inclusions returns the order among the module's own phyla.
func (c *checker) inclusions() []*coerce.Rule {
	for _, entity := range c.m.Scope.Entities() {
		if meaning := entity.Meaning; meaning != nil && meaning.Con != nil && meaning.Con.Phylum != nil {
			return coerce.Inclusions(*meaning.Con.Phylum.Family)
		}
	}
	return nil
}

func (m *Module) placeOfImport(name string) syntax.Location {
	for _, imported := range m.Scope.Imports {
		if imported.Module == name && imported.Decl != nil {
			return imported.Decl.At()
		}
	}
	return m.outsidePieces(syntax.Span{})
}
