package infer

// This file checks the terms of a sequent, and finds the one relation that a premise or query fits.

import (
	"slices"

	"sorrel/analysis/internal/coerce"
	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
)

// A premise is a premise or a query whose relation is not known yet.
type premise struct {
	node      *hir.Sequent
	shape     *types.Type // a relation type, with the types of its terms
	relations []*types.Scheme
	// since marks where the constraints and predicates that bear on it begin.
	since let
}

func (c *checker) sequentShape(node *hir.Sequent) *types.Type {
	return types.Relation(c.graph.FreshList(node.Left), c.graph.FreshList(len(node.Terms)-node.Left))
}

// terms checks each term of a sequent against its place in a relation type.
func (c *checker) terms(node *hir.Sequent, relation *types.Type) {
	c.report(node.Problems...)
	_, expected := relation.Spine()
	for i, term := range node.Terms {
		mark, want := c.scopes.mark(), because(report.Term, node.Source().At(node.Turnstile), expected[i])
		c.errors.repaired = !c.checkFirstOrder(term) || c.errors.repaired
		c.pattern(term, want)
		c.closeScopes(mark)
	}
}

// longRule is how many constraints and predicates are solved again for a premise that has no choice of
// relations. There they only decide whether a fault is found at the premise, or when the rule is solved.
const longRule = 64

// premise checks a premise of a rule in a set, or a query, for which the set is nil.
func (c *checker) premise(node *hir.Sequent, set *ruleSet) {
	p := premise{node: node, shape: c.sequentShape(node), since: c.logic.ruleStart}
	start := c.mark()
	c.terms(node, p.shape)
	if node.Label != nil {
		p.relations = c.relationsOf(node.Label, p.shape)
	} else if set != nil {
		p.relations = set.relations
	}
	if len(p.relations) == 1 && start.constraints+start.wanted > p.since.constraints+p.since.wanted+longRule {
		p.since = start
	}
	if len(p.relations) > 0 && c.fit(&p) {
		c.stacks.premises = append(c.stacks.premises, p)
	}
}

// relationsOf returns those of the set that a label names. It returns none if they are not known.
func (c *checker) relationsOf(label *hir.Variable, shape *types.Type) []*types.Scheme {
	entity, meaning := label.Entity, label.Meaning
	switch {
	case c.isUnresolved(label, scope.Types):
	case c.ruleSetNamed(entity.Binder) != nil:
		return c.ruleSetNamed(entity.Binder).relations
	case c.locals[entity.Binder] == anyType:
		return nil
	case meaning == nil && entity.Kind == scope.RuleSet: // it has no rules
		return nil
	case meaning == nil:
	case entity.Kind != scope.RuleSet:
		c.report(report.NotARuleSet.At(label.At(), label.Name.String()))
	case !meaning.Relations[0].Guessed || !c.distrusts:
		c.errors.usedGuess = c.errors.usedGuess || meaning.Relations[0].Guessed
		return meaning.Relations
	}
	c.taint(shape)
	return nil
}

// fit gives a premise its relation, or reports that it has none. It returns true if several still fit.
func (c *checker) fit(p *premise) (undecided bool) {
	switch fitting := c.fitting(p); len(fitting) {
	case 0:
		c.report(c.misfit(p))
		c.taint(p.shape)
	case 1:
		context, t := c.use(p.node, p.relations[fitting[0]])
		c.graph.Unify(p.shape, t)
		c.explanation.noteRelation(p.node, fitting[0], t, context)
	default:
		return true
	}
	return false
}

// fitting returns the indexes of the relations that add no failure to what is known of a premise.
func (c *checker) fitting(p *premise) (indexes []int) {
	tolerated := c.failures(p.since, func() bool { return true })
	for i, relation := range p.relations {
		if c.failures(p.since, func() bool {
			context, t := c.graph.Instantiate(relation)
			c.want(report.Origin{}, context...)
			return c.graph.Unifies(p.shape, t)
		}) <= tolerated {
			indexes = append(indexes, i)
		}
	}
	return indexes
}

// failures counts the constraints and predicates since a mark that would not hold after a supposition.
func (c *checker) failures(since let, suppose func() bool) (count int) {
	defer func(length int) { c.stacks.wanted = c.stacks.wanted[:length] }(len(c.stacks.wanted))
	c.graph.Probe(func() bool {
		supposed := suppose()
		constraints, predicates := c.stacks.constraints[since.constraints:], c.stacks.wanted[since.wanted:]
		if !supposed {
			count = len(constraints) + len(predicates) + 1
			return false
		}
		if len(constraints) > 0 {
			coerce.Solve(c.problem(constraints, predicates, types.Closed))
		}
		for _, constraint := range constraints {
			if _, holds := c.termAt(c.subtyping.sites[constraint.Site]); !holds {
				count++
			}
		}
		count += c.impossible(predicates)
		return false
	})
	return count
}

func (c *checker) impossible(predicates []wanted) (count int) {
	for _, predicate := range predicates {
		if !c.solver.Possible(predicate.Predicate) {
			count++
		}
	}
	return count
}

// misfit blames the first term that is wrong, if just one relation has the right number of terms.
func (c *checker) misfit(p *premise) report.Problem {
	_, terms := p.shape.Spine()
	detail, at := report.NoRelation{}, p.node.At()
	if p.node.Label != nil {
		detail.Label = p.node.Label.Name
	}
	var all, alike []*types.Type
	for _, relation := range p.relations {
		_, t := c.graph.Instantiate(relation)
		if _, places := t.Spine(); t.Con().Is(p.shape.Con()) && len(places) == len(terms) {
			alike = append(alike, t)
		}
		all = append(all, t)
	}
	if len(alike) == 1 {
		_, places := alike[0].Spine()
		tolerated := c.failures(p.since, func() bool { return true })
		for i, term := range p.node.Terms {
			if c.failures(p.since, func() bool { return c.graph.Unifies(types.Tuple(terms[:i+1]...), types.Tuple(places[:i+1]...)) }) > tolerated {
				at, detail.IsTerm, all = term.At(), true, []*types.Type{alike[0], places[i]}
				break
			}
		}
	}
	detail.Types = c.graph.Capture(all...)
	return report.Problem{At: at, Detail: detail}
}

// settlePremises decides those of a let, now that all is known of their terms. One
// that several relations fit is left to the enclosing let, or else is ambiguous.
func (c *checker) settlePremises(mark let) {
	pending := c.stacks.premises[mark.premises:]
	for before := -1; len(pending) != before; {
		before = len(pending)
		pending = slices.DeleteFunc(pending, func(p premise) bool { return !c.fit(&p) })
	}
	c.stacks.premises = c.stacks.premises[:mark.premises]
	for _, p := range pending {
		if !mark.outermost {
			c.graph.Lower(p.shape, c.graph.Rank()-1)
			p.since = let{wanted: min(p.since.wanted, mark.wanted), constraints: min(p.since.constraints, mark.constraints)}
			c.stacks.premises = append(c.stacks.premises, p)
			continue
		}
		var fitting []*types.Type
		for _, i := range c.fitting(&p) {
			_, t := c.graph.Instantiate(p.relations[i])
			fitting = append(fitting, t)
		}
		if !types.Doubtful(p.shape) {
			c.report(report.Problem{At: p.node.At(), Detail: report.AmbiguousRelation{Types: c.graph.Capture(fitting...)}})
		}
		c.taint(p.shape)
	}
}
