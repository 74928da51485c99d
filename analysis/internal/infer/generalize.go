package infer

import (
	"slices"

	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// An inferred is a variable with the type and context that generalization gave it.
type inferred struct {
	binder      *hir.Binder
	context     []types.Predicate
	typ         *types.Type
	abstraction *types.Instantiation // nil unless the run explains
}

// generalize gives each member its scheme. The predicates are those on the group's own variables.
func (c *checker) generalize(members []member, predicates []wanted, restricted bool) {
	roots := make([]*types.Type, len(members))
	for i := range members {
		members[i].typ = c.normal(members[i].typ)
		roots[i] = members[i].typ
	}
	predicates = c.disambiguate(predicates, roots)
	context := c.assumable(predicates, restricted)
	if !c.options.FlexibleContexts && slices.ContainsFunc(context, isFlexibleContext) {
		c.report(report.NeedsExtension.At(members[0].binder.At(), "inferring a constraint on a type that is no variable", "FlexibleContexts"))
	}
	if len(members) == 1 {
		members[0].context = context
	} else if len(context) > 0 {
		c.divide(context, members)
		c.checkMembers(members, predicates)
	}
	for i := range members {
		m := &members[i]
		c.noteSorts(m.binder.At(), m.context)
		scheme := c.graph.Generalize(m.context, m.typ)
		if c.explanation != nil {
			m.abstraction = c.explanation.noteAbstraction(m.binder, c.abstractionOf(m.inferred, scheme, c.graph.Rank()))
			c.explanation.Evidence.generalized[m.within] = m.abstraction
		}
		if scheme.Oversized() {
			c.reportOnce(report.TypeTooLarge.At(m.binder.At()))
			scheme = types.UnknownScheme
		}
		c.locals[m.binder.Name] = scheme
	}
}

func isFlexibleContext(predicate types.Predicate) bool {
	return predicate.Class.Flavor == types.TypeClass && predicate.Class != types.Equality && !predicate.IsSimple()
}

// freeze returns the scheme of a top-level variable, which quantifies the shared variables too.
func (c *checker) freeze(v inferred, leading ...*types.Type) *types.Scheme {
	scheme := c.graph.Freeze(v.context, v.typ, leading...)
	if v.abstraction != nil {
		*v.abstraction = c.abstractionOf(v, scheme, types.Closed, leading...)
	}
	return scheme
}

// abstractionOf pairs a scheme with the variables above floor that it was made from.
func (c *checker) abstractionOf(v inferred, scheme *types.Scheme, floor types.Rank, leading ...*types.Type) types.Instantiation {
	roots := append(slices.Clone(leading), v.typ)
	for _, predicate := range v.context {
		roots = append(roots, predicate.Type)
	}
	return types.Instantiation{Scheme: scheme, Arguments: c.graph.Variables(floor, roots...), Context: v.context, Type: v.typ}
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
			c.stacks.wanted = append(c.stacks.wanted, predicate)
		case predicate.Assumable() || predicate.isMissing:
			context = append(context, predicate.Predicate)
			if predicate.isMissing && !c.repeats(predicate) {
				c.errors.missing = append(c.errors.missing, predicate)
				c.report(report.Problem{At: predicate.origin.At, Detail: report.AssumedInstance{NoInstance: c.noInstance(predicate)}})
			}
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
		decided := c.withDetermined(m.typ, context)
		for _, variable := range c.graph.Variables(rank, decided) {
			candidates = append(candidates, byFirstVariable[variable]...)
		}
		slices.Sort(candidates)
		for _, j := range candidates {
			if !c.hasUnmentioned(context[j].Type, decided) {
				m.context = append(m.context, context[j])
			}
		}
	}
}

// checkMembers reports each member whose type lacks a variable that the group constrains, and that has no default.
func (c *checker) checkMembers(members []member, predicates []wanted) {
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
		decided := c.withDetermined(m.typ, m.context)
		if i := slices.IndexFunc(needy, func(w wanted) bool { return c.hasUnmentioned(w.Type, decided) }); i >= 0 && !m.binder.Name.IsConstructor() {
			c.report(report.AmbiguousMember.Between(m.binder.At(), needy[i].origin.At, m.binder.Name.Text, needy[i].Class.Name.Text))
		}
	}
}

// hasUnmentioned reports whether part has a variable of the let just left that whole lacks.
func (c *checker) hasUnmentioned(part, whole *types.Type) bool {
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
			if t := predicate.Type.Expand(); t == t.Head() && t.Con() == nil && !t.Tainted() && predicate.Class.Flavor != types.Lacking {
				sort.Classes = append(sort.Classes, predicate.Class)
			}
		}
		if len(sort.Classes) > 1 {
			c.result.Sorts = append(c.result.Sorts, sort)
		}
	}
}
