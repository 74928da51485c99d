package infer

// This file infers rule sets, after Kieburtz (1988). Each rule is first sketched by
// itself, for the type of its conclusion. The sketches are sorted into relations,
// each with the least upper bound of their types. Then the rules are checked again,
// now with their premises about those relations.

import (
	"cmp"
	"slices"

	"sorrel/analysis/internal/coerce"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A ruleSet is one whose relations are being inferred.
type ruleSet struct {
	source    *scope.Source
	node      *syntax.RuleSet
	relations []*types.Scheme // not generalized
	// homes has the index of each rule's relation. An ill-typed rule has none.
	homes map[*syntax.Rule]int
}

// introduceRules finds the relations of a rule set, and returns a member for each.
func (c *checker) introduceRules(binding *scope.Binding, group []*scope.Binding) (members []member) {
	set := &ruleSet{source: binding.Source(), node: binding.RuleSet(), homes: map[*syntax.Rule]int{}}
	var sketches [][]*types.Scheme // the distinct ones of each relation
	for _, rule := range set.node.Rules {
		sketch := c.sketch(set, rule, group)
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
		if set.homes[rule] = home; !slices.ContainsFunc(sketches[home], sketch.Equal) {
			sketches[home] = append(sketches[home], sketch)
		}
	}
	add := func(relation *types.Type) {
		set.relations = append(set.relations, types.Mono(relation))
		members = append(members, member{inferred: inferred{name: set.node.Name, typ: relation}, at: c.at(set.node.Name)})
	}
	for _, rules := range sketches {
		add(cmp.Or(c.join(rules), c.graph.FreshTainted()))
	}
	if len(sketches) == 0 && len(set.node.Rules)+len(set.source.Piece.Errors) > 0 { // errors hide all its relations
		add(c.graph.FreshTainted())
	}
	c.ruleSets = append(c.ruleSets, set)
	return members
}

// anyType is the scheme that a sketch gives to the functions of its own group.
var anyType = func() *types.Scheme {
	g := types.NewGraph()
	return g.Freeze(nil, g.Fresh())
}()

// sketch returns the type that a rule has without the rest of its group, or nil after reporting its error.
func (c *checker) sketch(set *ruleSet, rule *syntax.Rule, group []*scope.Binding) *types.Scheme {
	alone := newChecker(c.env, c.options)
	alone.strategy, alone.source = c.strategy, set.source
	for _, binding := range group {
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
			c.usedGuess = c.usedGuess || alone.usedGuess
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

func (c *checker) rules(node *syntax.RuleSet) {
	set := c.ruleSetNamed(node.Name)
	c.source = set.source
	for _, rule := range node.Rules {
		home, ok := set.homes[rule]
		if !ok || set.relations[home].Body.Tainted() {
			c.rule(nil, rule, c.sequentShape(rule.Conclusion))
			continue
		}
		c.choose(rule.Conclusion, home, set.relations[home].Body, nil)
		c.rule(set, rule, set.relations[home].Body)
	}
}

func (c *checker) ruleSetNamed(binder *syntax.Name) *ruleSet {
	for _, set := range c.ruleSets {
		if set.node.Name == binder {
			return set
		}
	}
	return nil
}

// rule checks a rule against the type of its conclusion. Without a set, its premises about its own set may have any type.
func (c *checker) rule(set *ruleSet, rule *syntax.Rule, conclusion *types.Type) {
	defer func(outer let) { c.ruleStart = outer }(c.ruleStart)
	c.ruleStart = c.mark()
	c.terms(rule.Conclusion, conclusion, rule)
	for _, statement := range rule.Premises {
		switch premise := statement.(type) {
		case *syntax.Sequent:
			c.premise(premise, set, rule)
		case *syntax.LetStatement:
			c.computation(premise.Block)
		case *syntax.ExprStatement:
			c.check(premise.Expr, expectation{types.Bool, report.Reason{Kind: report.SideCondition}})
		}
	}
}

// computation checks a `let` premise, and that each value fits the rule's variable of the same name.
func (c *checker) computation(node *syntax.Block) {
	c.block(node)
	for _, binding := range c.source.Blocks[node].Bindings {
		for _, name := range binding.Names {
			if unknown := c.source.Local(name).Equals; unknown != nil && c.locals[name] != nil && c.locals[unknown.Binder] != nil {
				t := c.locals[unknown.Binder].Body
				c.noteOrigin(unknown.Binder, origin{at: c.at(name), typ: t, place: t})
				c.include(name, c.instantiate(name, c.locals[name]), c.because(report.RuleVariable, unknown.Binder, t), false)
			}
		}
	}
}

// finishRules keeps one error for each rule, and warns of the constructors that a set says nothing about.
func (c *checker) finishRules() {
	for _, set := range c.ruleSets {
		blamed := map[int]bool{}
		c.result.Problems = slices.DeleteFunc(c.result.Problems, func(problem report.Problem) bool {
			i := slices.IndexFunc(set.node.Rules, func(rule *syntax.Rule) bool { return rule.Covers(problem.At.Span) })
			if problem.At.Piece != set.source.Piece || i < 0 || !problem.IsError() {
				return false
			}
			repeated := blamed[i]
			blamed[i] = true
			return repeated
		})
		if len(blamed) == 0 && len(set.source.Piece.Errors) == 0 {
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
			if !slices.ContainsFunc(set.node.Rules, func(rule *syntax.Rule) bool {
				return set.homes[rule] == home && c.mayMatch(set.source, rule.Conclusion.Right[0], constructor)
			}) {
				incomplete.Add(constructor, len(left), len(right))
			}
		}
	}
	if len(incomplete.Missing) > 0 {
		c.report(report.Problem{At: set.source.At(set.node.Name), Detail: incomplete})
	}
}

// mayMatch reports whether a well-typed term matches some value that a constructor builds.
func (c *checker) mayMatch(source *scope.Source, term syntax.Expr, constructor *types.Constructor) bool {
	switch node := term.(type) {
	case *syntax.Paren:
		return c.mayMatch(source, node.Inner, constructor)
	case *syntax.Application:
		return c.mayMatch(source, node.Function, constructor)
	case *syntax.Infix:
		tree, _ := source.Associate(c.env, node)
		return c.mayMatch(source, tree, constructor)
	case *syntax.Reference:
		if local := source.Local(node.Name); local != nil {
			return c.locals[local.Binder].Body.Phylum().Has(constructor)
		}
		return node.Name.Text == constructor.Name.Text
	}
	return true
}
