package infer

import (
	"maps"
	"slices"

	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// disambiguate defaults or reports each variable of the let just left that the
// predicates constrain and no root mentions. It returns the other predicates.
func (c *checker) disambiguate(predicates []wanted, roots []*types.Type) (rest []wanted) {
	if len(predicates) == 0 {
		return nil
	}
	mentioned := c.determined(roots, predicates)
	return c.decideEach(c.postpone(predicates, mentioned), c.graph.Rank(), mentioned)
}

// determined returns the variables of the let just left that some types mention, or decide by way of predicates.
func (c *checker) determined(roots []*types.Type, predicates []wanted) map[*types.Type]bool {
	known := map[*types.Type]bool{}
	for _, variable := range c.graph.Variables(c.graph.Rank(), c.shown(roots)...) {
		known[variable] = true
	}
	if slices.ContainsFunc(predicates, mayImprove) {
		overload.Determine(c.graph, c.graph.Rank(), known, predicatesOf(predicates))
	}
	return known
}

// withDetermined returns a type that mentions the variables of t, and those that they decide by way of a context.
func (c *checker) withDetermined(t *types.Type, context []types.Predicate) *types.Type {
	var improving []wanted
	for _, predicate := range context {
		if predicate.Class.MayImprove() {
			improving = append(improving, wanted{Predicate: predicate})
		}
	}
	if improving == nil {
		return t
	}
	return types.Apply(types.Star, slices.Collect(maps.Keys(c.determined([]*types.Type{t}, improving)))...)
}

// postpone hands to the enclosing let each variable that is not mentioned, and that a predicate
// ties to an outer one, which may yet decide it. It returns the predicates that stay, in place.
func (c *checker) postpone(predicates []wanted, mentioned map[*types.Type]bool) []wanted {
	rank := c.graph.Rank()
	isOuter := func(variable *types.Type) bool { return isFlexible(variable) && variable.Rank() <= rank }
	isOwnRigid := func(variable *types.Type) bool { return !isFlexible(variable) && variable.Rank() > rank }
	for {
		lowered := false
		for _, predicate := range predicates {
			if isFlexible(predicate.Type) || !predicate.Class.HasCode() {
				continue
			}
			variables := c.graph.Variables(types.Closed, predicate.Type)
			if !slices.ContainsFunc(variables, isOuter) || slices.ContainsFunc(variables, isOwnRigid) {
				continue
			}
			for _, variable := range variables {
				if variable.Rank() > rank && !mentioned[variable] {
					c.graph.Lower(variable, rank)
					lowered = true
				}
			}
		}
		if !lowered {
			return predicates
		}
		predicates = c.passOutward(predicates)
	}
}

// decideEach settles the variables ranked above floor that are not mentioned. It returns the other predicates, in place.
func (c *checker) decideEach(predicates []wanted, floor types.Rank, mentioned map[*types.Type]bool) (rest []wanted) {
	rest = predicates[:0]
	var ambiguous []*types.Type
	uses := map[*types.Type][]wanted{}
	for _, predicate := range predicates {
		unmentioned := slices.DeleteFunc(c.graph.Variables(floor, predicate.Type), func(v *types.Type) bool {
			return mentioned[v] || v.Form() == types.Rigid
		})
		if len(unmentioned) == 0 {
			rest = append(rest, predicate)
		} else if c.isHopeless(predicate) {
			c.missing(predicate, syntax.Location{})
			continue
		}
		for _, variable := range unmentioned {
			if uses[variable] == nil {
				ambiguous = append(ambiguous, variable)
			}
			uses[variable] = append(uses[variable], predicate)
		}
	}
	if len(ambiguous) == 0 {
		return rest
	}
	places := c.bestPlaces(ambiguous, c.stacks.places[c.stacks.firstPlace:])
	var undecided []*types.Type
	for _, variable := range ambiguous {
		// Which type a sort or a row has makes no difference, since neither carries code.
		if !slices.ContainsFunc(uses[variable], func(use wanted) bool { return use.Class.HasCode() }) {
			continue
		}
		if chosen := c.applyDefault(variable, uses[variable]); chosen == nil {
			undecided = append(undecided, variable)
		} else if place := places[variable]; place != nil {
			c.deferred.defaulted = append(c.deferred.defaulted, defaulted{*place, chosen})
		}
	}
	for _, variable := range undecided {
		c.reportAmbiguous(variable, uses[variable], places[variable])
	}
	for _, variable := range ambiguous {
		if variable.Form() != types.Variable { // a sort may have waited for the default
			c.reduce(slices.DeleteFunc(uses[variable], func(use wanted) bool { return use.Class.HasCode() }))
		}
	}
	return rest
}

// A defaulted is a type that defaulting chose, and the expression that shows it best.
type defaulted struct {
	place  place
	chosen *types.Type
}

// applyDefault returns the type that it gave a variable, or nil.
func (c *checker) applyDefault(variable *types.Type, uses []wanted) *types.Type {
	if variable.Tainted() {
		return nil
	}
	classes := make([]*types.Class, 0, len(uses))
	for _, use := range uses {
		if use.Type.Expand() != variable && use.Class.HasCode() {
			return nil
		}
		if use.Type.Expand() == variable && !slices.ContainsFunc(classes, use.Class.Is) {
			classes = append(classes, use.Class)
		}
	}
	choose := c.solver.Default
	if c.options.Interactive {
		choose = c.solver.DefaultAtPrompt
	}
	chosen := choose(classes, c.env.Defaults())
	if chosen != nil && !c.supposed.isWatching() {
		c.graph.Unify(variable, chosen)
	}
	return chosen
}

func (c *checker) reportAmbiguous(variable *types.Type, uses []wanted, best *place) {
	if slices.ContainsFunc(uses, func(use wanted) bool { return types.Doubtful(use.Type) }) {
		return
	}
	uses = slices.DeleteFunc(slices.Clone(uses), func(use wanted) bool { return use.Class.Flavor == types.Lacking })
	detail, subject := report.Ambiguous{}, uses[0].Type
	var constrained []*types.Type
	for _, use := range uses {
		detail.Uses = append(detail.Uses, report.Constraint{Class: use.Class, Origin: use.origin, OfOther: !types.Same(use.Type, subject)})
		detail.Restricted, constrained = detail.Restricted || use.restricted, append(constrained, use.Type)
	}
	blamed := place{at: uses[0].origin.At, typ: subject}
	if best != nil {
		blamed = *best
	}
	detail.Types = c.graph.Capture(append([]*types.Type{subject, blamed.typ, variable}, constrained...)...)
	c.report(report.Problem{At: blamed.at, Detail: detail})
	for _, use := range uses {
		c.taint(use.Type) // one annotation may well settle its other variables too
	}
}
