package check

// This file keeps the order that a module's coercions follow.

import (
	"slices"

	"sorrel/analysis/internal/coerce"
	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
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
	if c.agenda.hasAll {
		return
	}
	questions, twigs := before.Differences(order)
	for _, question := range questions {
		c.invalidate(factOf(question))
	}
	for _, twig := range twigs {
		for _, class := range c.m.Instances.ClassesOf(twig.Type) {
			c.doubtOutsiders(class, twig.Anchor.Con().Name)
		}
	}
}

// doubtOutsiders tells the readers who found that a type joined to some base type is not in a class.
// They may have been inferred before that type had coercions, and would now take it.
func (c *checker) doubtOutsiders(class, base types.Name) {
	for _, joined := range c.m.Order.Joined(base) {
		if c.m.Instances.MayLack(class, joined) {
			c.invalidate(factOf(overload.Key{Class: class, Head: joined.Con().Name}))
		}
	}
}

// orderHolds reports whether the work would be given equal answers by the order as it is now.
func (r *reads) orderHolds(env infer.Environment) bool {
	questions, twigs := r.order.Differences(env.Coercions())
	wasAsked := func(question coerce.Question) bool { return slices.Contains(r.ordered, question) }
	matters := func(twig coerce.Twig) bool {
		return slices.ContainsFunc(r.instances, func(read instanceRead) bool {
			return read.head.Is(twig.Anchor.Con()) && overload.Outdoes(env, read.class, twig.Type, twig.Anchor)
		})
	}
	return !slices.ContainsFunc(questions, wasAsked) && !slices.ContainsFunc(twigs, matters)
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
		if meaning := m.Scope.Own(scope.Types, decl.TypeName().Text).Meaning; meaning != nil && meaning.Con != nil && meaning.Con.Phylum != nil {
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
