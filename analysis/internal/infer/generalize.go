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
	for i := range members {
		m := &members[i]
		if m.context = context; len(members) > 1 {
			m.context = slices.DeleteFunc(slices.Clone(context), func(p types.Predicate) bool { return c.strays(p.Type, m.typ) })
			if len(m.context) < len(context) && !m.name.IsConstructor() {
				c.checkStrays(*m, predicates)
			}
		}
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

// checkStrays reports a variable that the group constrains, that one member's type lacks, and that has no default.
func (c *checker) checkStrays(m member, predicates []wanted) {
	for _, predicate := range predicates {
		variable := predicate.Type.Resolve()
		if variable.Form() != types.Variable || variable.Tainted() || !predicate.Class.HasCode() || !c.strays(variable, m.typ) {
			continue
		}
		var classes []*types.Class
		for _, other := range predicates {
			if other.Type.Resolve() == variable {
				classes = append(classes, other.Class)
			}
		}
		if c.solver.Default(classes, c.env.Defaults()) == nil {
			c.report(report.AmbiguousMember.Between(m.at, predicate.origin.At, m.name.Text, predicate.Class.Name.Text))
			return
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
