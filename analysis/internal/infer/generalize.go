package infer

import (
	"slices"

	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// generalize gives each member its scheme. The predicates are those on the group's own variables.
func (c *checker) generalize(members []member, predicates []wanted, restricted bool) {
	roots := make([]*types.Type, len(members))
	for i, m := range members {
		roots[i] = m.typ
	}
	predicates = c.disambiguate(predicates, roots)
	context := c.assumable(predicates, restricted)
	if len(members) == 1 {
		members[0].context = context
	} else if len(context) > 0 {
		c.divide(context, members)
		c.checkStrays(members, predicates)
	}
	for _, m := range members {
		c.noteSorts(m.at, m.context)
		c.abstractions = append(c.abstractions, Abstraction{m.name, m.context, m.typ})
		if c.locals[m.name] = c.graph.Generalize(m.context, m.typ); c.locals[m.name].Oversized() {
			c.reportOnce(report.TypeTooLarge.At(m.at))
			c.locals[m.name] = types.UnknownScheme
		}
	}
}

// assumable returns the context that a group generalizes. The monomorphism
// restriction holds back only the variables whose predicates carry code.
func (c *checker) assumable(predicates []wanted, restricted bool) (context []types.Predicate) {
	rank := c.graph.Rank()
	for _, predicate := range predicates {
		if restricted && predicate.Class.HasCode() {
			c.graph.Lower(predicate.Type, rank)
		}
	}
	for _, predicate := range predicates {
		switch {
		case restricted && len(c.graph.Variables(rank, predicate.Type)) == 0:
			predicate.restricted = true
			c.wanted = append(c.wanted, predicate)
		case predicate.Assumable():
			context = append(context, predicate.Predicate)
		default:
			c.missing(predicate, syntax.Location{})
		}
	}
	return overload.Minimize(context)
}

// divide gives each member those predicates whose every variable its type has.
func (c *checker) divide(context []types.Predicate, members []member) {
	rank := c.graph.Rank()
	byFirstVariable := map[*types.Type][]int{}
	for i, predicate := range context {
		if variables := c.graph.Variables(rank, predicate.Type); len(variables) > 0 {
			byFirstVariable[variables[0]] = append(byFirstVariable[variables[0]], i)
		}
	}
	for i := range members {
		m := &members[i]
		var candidates []int
		for _, variable := range c.graph.Variables(rank, m.typ) {
			candidates = append(candidates, byFirstVariable[variable]...)
		}
		slices.Sort(candidates)
		for _, j := range candidates {
			if !c.strays(context[j].Type, m.typ) {
				m.context = append(m.context, context[j])
			}
		}
	}
}

// checkStrays reports each member whose type lacks a variable that the group constrains, and that has no default.
func (c *checker) checkStrays(members []member, predicates []wanted) {
	classes := map[*types.Type][]*types.Class{}
	for _, predicate := range predicates {
		classes[predicate.Type.Resolve()] = append(classes[predicate.Type.Resolve()], predicate.Class)
	}
	var needy []wanted // the first predicate on each variable with no default
	for _, predicate := range predicates {
		variable := predicate.Type.Resolve()
		if classes[variable] == nil || variable.Form() != types.Variable || variable.Tainted() || !predicate.Class.HasCode() {
			continue
		}
		if variable.Rank() > c.graph.Rank() && c.solver.Default(classes[variable], c.env.Defaults()) == nil {
			needy = append(needy, predicate)
		}
		delete(classes, variable)
	}
	for _, m := range members {
		if i := slices.IndexFunc(needy, func(w wanted) bool { return c.strays(w.Type, m.typ) }); i >= 0 && !m.name.IsConstructor() {
			c.report(report.AmbiguousMember.Between(m.at, needy[i].origin.At, m.name.Text, needy[i].Class.Name.Text))
		}
	}
}

// strays reports whether part has a variable of the let just left that whole lacks.
func (c *checker) strays(part, whole *types.Type) bool {
	rank := c.graph.Rank()
	return len(c.graph.Variables(rank, whole, part)) > len(c.graph.Variables(rank, whole))
}

// noteSorts records the variables of a context that have several classes.
func (c *checker) noteSorts(at syntax.Location, context []types.Predicate) {
	if len(context) < 2 {
		return
	}
	for _, alike := range overload.ByHead(context) {
		sort := Sort{At: at}
		for _, predicate := range alike {
			if t := predicate.Type.Expand(); t == t.Head() && !t.Tainted() && predicate.Class.Flavor != types.Lacking {
				sort.Classes = append(sort.Classes, predicate.Class)
			}
		}
		if len(sort.Classes) > 1 {
			c.result.Sorts = append(c.result.Sorts, sort)
		}
	}
}
