package infer

// This file infers rule sets, after Kieburtz (1988). Each rule is first sketched by
// itself, for the type of its conclusion. The sketches are sorted into relations,
// each with the least upper bound of their types. Then the rules are checked again,
// now with their premises about those relations.

import (
	"cmp"
	"slices"

	"sorrel/analysis/internal/coerce"
	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A ruleSet is one whose relations are being inferred.
type ruleSet struct {
	binder    *hir.Binder
	rules     []*hir.Rule
	relations []*types.Scheme // not generalized
	// homes has the index of each rule's relation. An ill-typed rule has none.
	homes map[*hir.Rule]int
}

// introduceRules finds the relations of a rule set, and returns a member for each.
func (c *checker) introduceRules(binding *hir.Binding, group *hir.Group) (members []member) {
	set := &ruleSet{binder: binding.Binders[0], rules: binding.Rules, homes: map[*hir.Rule]int{}}
	var sketches [][]*types.Scheme // the distinct ones of each relation
	for _, rule := range set.rules {
		sketch := c.sketch(rule, group)
		if sketch == nil {
			continue
		}
		home := slices.IndexFunc(sketches, func(others []*types.Scheme) bool {
			return slices.ContainsFunc(others, sketch.Equal) ||
				c.graph.Probe(func() bool { return c.join(append(slices.Clip(others), sketch)) != nil })
		})
		if home < 0 {
			home, sketches = len(sketches), append(sketches, nil)
		}
		set.homes[rule] = home
		if !slices.ContainsFunc(sketches[home], sketch.Equal) {
			sketches[home] = append(sketches[home], sketch)
		}
	}
	add := func(relation *types.Type) {
		m := member{inferred: inferred{binder: set.binder, typ: relation}, within: types.Mono(relation)}
		set.relations, members = append(set.relations, m.within), append(members, m)
	}
	for _, rules := range sketches {
		add(cmp.Or(c.join(rules), c.graph.FreshTainted()))
	}
	if len(sketches) == 0 && (len(set.rules) > 0 || hasSyntaxErrors(set.binder)) { // errors hide all its relations
		add(c.graph.FreshTainted())
	}
	c.logic.sets = append(c.logic.sets, set)
	return members
}

// anyType is the scheme that a sketch gives to the functions of its own group.
var anyType = func() *types.Scheme {
	g := types.NewGraph()
	return g.Freeze(nil, g.Fresh())
}()

// sketch returns the type that a rule has without the rest of its group, or nil after reporting its error.
func (c *checker) sketch(rule *hir.Rule, group *hir.Group) *types.Scheme {
	alone := newChecker(c.env, c.options)
	alone.strategy = c.strategy
	for _, binding := range group.Written {
		for _, name := range binding.Names {
			alone.locals[name] = anyType
		}
	}
	let := alone.enter()
	conclusion := alone.sequentShape(rule.Conclusion)
	alone.rule(nil, rule, conclusion)
	var context []types.Predicate
	for _, predicate := range alone.leave(let) {
		context = append(context, predicate.Predicate)
	}
	alone.finishSites()
	for _, problem := range alone.result.Problems {
		if problem.IsError() && !report.IsAmbiguity(problem) {
			c.errors.usedGuess = c.errors.usedGuess || alone.errors.usedGuess
			c.report(problem)
			return nil
		}
	}
	return alone.graph.Freeze(context, conclusion)
}

// join returns the least relation type above some sketches, or nil if there is none.
func (c *checker) join(sketches []*types.Scheme) *types.Type {
	left, right := sketches[0].Body.Sides()
	bound := types.Relation(c.graph.FreshList(len(left)), c.graph.FreshList(len(right)))
	_, uppers := bound.Spine()
	var constraints []coerce.Constraint
	var predicates []wanted
	for _, sketch := range sketches {
		context, t := c.graph.Instantiate(sketch)
		_, lowers := t.Spine()
		if !t.Con().Is(bound.Con()) || len(lowers) != len(uppers) {
			return nil
		}
		for i := range lowers {
			constraints = append(constraints, coerce.Constraint{Lower: lowers[i], Upper: uppers[i]})
		}
		for _, predicate := range context {
			predicates = append(predicates, wanted{Predicate: predicate})
		}
	}
	coerce.Solve(c.problem(constraints, predicates, types.Closed))
	fails := func(constraint coerce.Constraint) bool { return !c.order.Includes(constraint.Lower, constraint.Upper) }
	if slices.ContainsFunc(constraints, fails) || c.impossible(predicates) > 0 {
		return nil
	}
	return bound
}

func (c *checker) rules(set *ruleSet) {
	for _, rule := range set.rules {
		home, ok := set.homes[rule]
		if !ok || set.relations[home].Body.Tainted() {
			c.rule(nil, rule, c.sequentShape(rule.Conclusion))
			continue
		}
		c.explanation.noteRelation(rule.Conclusion, home, set.relations[home].Body, nil)
		c.rule(set, rule, set.relations[home].Body)
	}
}

func (c *checker) ruleSetNamed(binder *syntax.Name) *ruleSet {
	for _, set := range c.logic.sets {
		if set.binder.Name == binder {
			return set
		}
	}
	return nil
}

// rule checks a rule against the type of its conclusion. Without a set, its premises about its own set may have any type.
func (c *checker) rule(set *ruleSet, rule *hir.Rule, conclusion *types.Type) {
	defer func(outer let) { c.logic.ruleStart = outer }(c.logic.ruleStart)
	c.logic.ruleStart = c.mark()
	c.terms(rule.Conclusion, conclusion)
	for _, statement := range rule.Premises {
		switch premise := statement.(type) {
		case *hir.Sequent:
			c.premise(premise, set)
		case *hir.LetStatement:
			c.computation(premise)
		case *hir.ExprStatement:
			c.check(premise.Expr, expectation{types.Bool, report.Reason{Kind: report.SideCondition}})
		}
	}
}

// computation checks a `let` premise, and that each value fits the rule's variable of the same name.
func (c *checker) computation(node *hir.LetStatement) {
	c.block(node.Block)
	for _, result := range node.Results {
		unknown := result.Local.Equals.Binder
		if c.locals[result.Name] == nil || c.locals[unknown] == nil {
			continue
		}
		t := c.locals[unknown].Body
		c.noteOrigin(unknown, origin{at: result.At(), typ: t, place: t})
		_, actual := c.instantiate(result, c.locals[result.Name])
		c.include(result, actual, because(report.RuleVariable, node.Source().At(unknown), t), false)
	}
}

// finishRules keeps one error for each rule, and warns of the constructors that a set says nothing about.
func (c *checker) finishRules() {
	for _, set := range c.logic.sets {
		blamed := map[int]bool{}
		c.result.Problems = slices.DeleteFunc(c.result.Problems, func(problem report.Problem) bool {
			i := slices.IndexFunc(set.rules, func(rule *hir.Rule) bool { return rule.At().Span.Covers(problem.At.Span) })
			if problem.At.Piece != set.binder.At().Piece || i < 0 || !problem.IsError() {
				return false
			}
			repeated := blamed[i]
			blamed[i] = true
			return repeated
		})
		if len(blamed) == 0 && !hasSyntaxErrors(set.binder) {
			c.checkConcluded(set)
		}
	}
}

func (c *checker) checkConcluded(set *ruleSet) {
	var incomplete report.IncompleteRules
	for home, relation := range set.relations {
		left, right := relation.Body.Sides()
		if len(right) == 0 || right[0].Phylum() == nil {
			continue
		}
		for _, constructor := range right[0].Phylum().Data.Constructors {
			if !slices.ContainsFunc(set.rules, func(rule *hir.Rule) bool {
				return set.homes[rule] == home && c.mayMatch(rule.Conclusion.Terms[rule.Conclusion.Left], constructor)
			}) {
				incomplete.Add(constructor, len(left), len(right))
			}
		}
	}
	if len(incomplete.Missing) > 0 {
		c.report(report.Problem{At: set.binder.At(), Detail: incomplete})
	}
}

// mayMatch reports whether a well-typed term matches some value that a constructor builds.
func (c *checker) mayMatch(term hir.Pattern, constructor *types.Constructor) bool {
	switch node := term.(type) {
	case *hir.ParenPattern:
		return c.mayMatch(node.Inner, constructor)
	case *hir.ConstructorPattern:
		return node.Constructor.Name.Text == constructor.Name.Text
	case *hir.TermVariable:
		local := node.Variable.Local
		return local != nil && c.locals[local.Binder].Body.Phylum().Has(constructor)
	}
	return true
}
