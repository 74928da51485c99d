package infer

import (
	"slices"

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
	rank := c.graph.Rank()
	mentioned := map[*types.Type]bool{}
	for _, variable := range c.graph.Variables(rank, roots...) {
		mentioned[variable] = true
	}
	return c.decideEach(predicates, rank, mentioned)
}

// decideEach settles the variables ranked above floor that are not mentioned.
func (c *checker) decideEach(predicates []wanted, floor types.Rank, mentioned map[*types.Type]bool) (rest []wanted) {
	var ambiguous []*types.Type
	uses := map[*types.Type][]wanted{}
	for _, predicate := range predicates {
		strays := slices.DeleteFunc(c.graph.Variables(floor, predicate.Type), func(v *types.Type) bool {
			return mentioned[v] || v.Form() == types.Rigid
		})
		if len(strays) == 0 {
			rest = append(rest, predicate)
		}
		for _, variable := range strays {
			if uses[variable] == nil {
				ambiguous = append(ambiguous, variable)
			}
			uses[variable] = append(uses[variable], predicate)
		}
	}
	var undecided []*types.Type
	for _, variable := range ambiguous {
		// Which type a sort or a row has makes no difference, since neither carries code.
		if slices.ContainsFunc(uses[variable], func(use wanted) bool { return use.Class.HasCode() }) && !c.applyDefault(variable, uses[variable]) {
			undecided = append(undecided, variable)
		}
	}
	for _, variable := range undecided {
		c.reportAmbiguous(variable, uses[variable])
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
	place  Fact
	chosen *types.Type
}

func (c *checker) applyDefault(variable *types.Type, uses []wanted) bool {
	if variable.Tainted() {
		return false
	}
	classes := make([]*types.Class, 0, len(uses))
	for _, use := range uses {
		if use.Type.Expand() != variable && use.Class.HasCode() {
			return false
		}
		if use.Type.Expand() == variable && !slices.Contains(classes, use.Class) {
			classes = append(classes, use.Class)
		}
	}
	choose := c.solver.Default
	if c.options.Interactive {
		choose = c.solver.DefaultAtPrompt
	}
	chosen := choose(classes, c.env.Defaults())
	if chosen == nil {
		return false
	}
	if fact, ok := c.bestPlace(variable, c.factsAround(uses)); ok {
		c.defaulted = append(c.defaulted, defaulted{fact, chosen})
	}
	c.graph.Unify(variable, chosen)
	return true
}

func (c *checker) reportAmbiguous(variable *types.Type, uses []wanted) {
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
	place, ok := c.bestPlace(variable, c.facts)
	if !ok {
		place = Fact{At: uses[0].origin.At, Type: subject}
	}
	detail.Types = c.graph.Capture(append([]*types.Type{subject, place.Type, variable}, constrained...)...)
	c.report(report.Problem{At: place.At, Detail: detail})
	for _, use := range uses {
		c.blur(use.Type) // one annotation may well settle its other variables too
	}
}

// factsAround returns the facts about the origins of some uses, and about the calls that those are the heads of.
func (c *checker) factsAround(uses []wanted) []Fact {
	if c.heads == nil {
		c.heads = map[syntax.Location][]int{}
	}
	for ; c.indexed < len(c.facts); c.indexed++ {
		if fact := c.facts[c.indexed]; fact.Overloaded {
			head := fact.At
			if call, ok := fact.Node.(*syntax.Application); ok {
				head.Span = call.Function.Range()
			}
			c.heads[head] = append(c.heads[head], c.indexed)
		}
	}
	var around []Fact
	for _, use := range uses {
		for _, i := range c.heads[use.origin.At] {
			around = append(around, c.facts[i])
		}
	}
	return around
}

// bestPlace returns the expression whose annotation would best decide a variable.
func (c *checker) bestPlace(variable *types.Type, candidates []Fact) (best Fact, ok bool) {
	var lowest []int
	for _, fact := range candidates {
		if _, isExpr := fact.Node.(syntax.Expr); !isExpr || fact.InPattern {
			continue
		}
		variables := c.graph.Variables(types.Closed, fact.Type)
		if !slices.Contains(variables, variable) {
			continue
		}
		if cost := annotationCost(fact, len(variables)); !ok || slices.Compare(cost, lowest) < 0 {
			best, lowest, ok = fact, cost, true
		}
	}
	return best, ok
}

// annotationCost prefers a value to a function, a type with no other variable,
// an expression that makes a value to one that passes it on, and then what is short.
func annotationCost(fact Fact, variables int) []int {
	const large = 100
	count := func(condition bool) int {
		if condition {
			return 1
		}
		return 0
	}
	_, _, isFunction := fact.Type.Arrow()
	_, isLiteral := fact.Node.(*syntax.Literal)
	return []int{
		count(isFunction), variables, count(!fact.Overloaded), types.Size(fact.Type, large), count(!isLiteral), fact.At.Span.Len(),
	}
}
