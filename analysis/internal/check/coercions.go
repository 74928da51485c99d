package check

// This file keeps the order that a module's coercions follow.

import (
	"slices"

	"sorrel/analysis/internal/coerce"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// coercing is what became of a module's `coercion` declarations.
type coercing struct {
	rejected  []*scope.Decl    // those whose functions do not have the declared types
	conflicts []report.Problem // with each other, and with the imported ones
}

// A candidate is a `coercion` declaration whose type has the right shape, and is not known to be wrong.
type candidate struct {
	decl *scope.Decl
	rule *coerce.Rule
}

func (m *Module) candidates() (candidates []candidate) {
	for _, decl := range m.Scope.Decls(scope.Coercions) {
		j := m.jobs.having(declaringValues, decl)
		if j != nil && j.unit.rule != nil && !slices.Contains(m.coercions.rejected, decl) {
			candidates = append(candidates, candidate{decl, j.unit.rule})
		}
	}
	return candidates
}

// rejectWrongCoercions drops the rules whose functions do not have the declared types, and reports whether there were any.
func (c *checker) rejectWrongCoercions() (rejected bool) {
	for _, candidate := range c.m.candidates() {
		if slices.ContainsFunc(c.m.jobs.having(inferring, candidate.decl).unit.problems, report.Problem.IsError) {
			c.m.coercions.rejected = append(c.m.coercions.rejected, candidate.decl)
			rejected, c.stale.order = true, true
		}
	}
	return rejected
}

// reorder builds the order again if that is stale, and tells the readers of the parts that differ.
func (c *checker) reorder() {
	if !c.stale.order {
		return
	}
	before := c.m.Order
	order, conflicts := c.m.order(c.m.candidates())
	c.m.coercions.conflicts, c.stale.order = conflicts, false
	if c.m.latest != nil && order.Equal(c.m.latest.Order) {
		order = c.m.latest.Order
	}
	c.m.Order = order
	if !c.agenda.hasAll {
		for _, name := range before.Differences(order) {
			c.invalidate(factOf(coercionsOf(name)))
		}
	}
}

// order returns the imported coercions together with the candidates that fit in with them.
func (m *Module) order(candidates []candidate) (*coerce.Order, []report.Problem) {
	var imported []*coerce.Order
	var places []syntax.Location
	for _, i := range m.providers() {
		if other := i.Interface.Order; len(other.Rules()) > 0 && !slices.ContainsFunc(imported, other.Equal) {
			imported, places = append(imported, other), append(places, m.placeOfImport(i.Name))
		}
	}
	inclusions := m.inclusions()
	if len(imported) == 1 && len(candidates)+len(inclusions) == 0 {
		return imported[0], nil
	}
	own := make([]*coerce.Rule, len(candidates))
	for i, candidate := range candidates {
		own[i] = candidate.rule
	}
	order := coerce.NewOrder(imported, own)
	var problems []report.Problem
	add := func(rule *coerce.Rule, at syntax.Location) {
		if problem := order.Add(rule, at); problem != nil {
			problems = append(problems, *problem)
		}
	}
	for i, other := range imported {
		for _, rule := range other.Rules() {
			add(rule, places[i])
		}
	}
	for _, rule := range inclusions {
		order.Add(rule, syntax.Location{})
	}
	for _, candidate := range candidates {
		add(candidate.rule, candidate.decl.At())
	}
	return order, append(problems, order.Incoherences(imported)...)
}

// inclusions returns the order among the module's own phyla.
func (m *Module) inclusions() []*coerce.Rule {
	for _, decl := range m.Scope.Decls(scope.Phyla) {
		if meaning := m.Scope.Declared(decl.TypeName()).Meaning; meaning != nil && meaning.Con != nil && meaning.Con.Phylum != nil {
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
