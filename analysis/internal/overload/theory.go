package overload

// This file rewrites types by the equations of families, after Eisenberg and others, "Closed Type
// Families with Overlapping Equations" (2014), and by the equalities among the givens.

import (
	"slices"

	"sorrel/analysis/internal/types"
)

// A rule rewrites a call or a rigid variable, as a given equality says.
type rule struct{ from, to *types.Type }

// Normalize implements types.Theory.
func (s *Solver) Normalize(t *types.Type) (normal *types.Type, ok bool) {
	return s.normalize(s.rules(), t)
}

// Normal returns the normal form of t, or t if it has none.
func (s *Solver) Normal(t *types.Type) *types.Type {
	if normal, ok := s.Normalize(t); ok {
		return normal
	}
	return t
}

func (s *Solver) normalize(rules []rule, t *types.Type) (normal *types.Type, ok bool) {
	if len(rules) == 0 && !types.MayHoldCall(t) {
		return t.Resolve(), true
	}
	return types.Normalize(t, func(part *types.Type) *types.Type {
		if i := slices.IndexFunc(rules, func(r rule) bool { return types.Same(r.from, part) }); i >= 0 {
			return rules[i].to
		}
		if family, arguments, isCall := part.Call(); isCall {
			return s.evaluate(family.Family, types.Apply(types.Star, arguments...))
		}
		return nil
	})
}

// AssumesEquality reports whether a given is an equality, or implies one.
func (s *Solver) AssumesEquality() bool { return len(s.rules()) > 0 }

// Equations returns those of a family, each with a types.Equation as its body.
func Equations(env Environment, family *types.Family) []*types.Scheme {
	if family.IsClosed {
		return family.Equations
	}
	var equations []*types.Scheme
	for _, instance := range env.Instances(family.Class, types.TupleCon(2)) {
		equations = append(equations, instance.Scheme)
	}
	return equations
}

// evaluate returns what a call is equal to, or nil if it is stuck.
func (s *Solver) evaluate(family *types.Family, arguments *types.Type) *types.Type {
	equations := Equations(s.Env, family)
	for i, equation := range equations {
		patterns, result := *equation, *equation
		patterns.Body, result.Body = equation.Body.EquationSides()
		found, fits := patterns.Match(arguments)
		mayComeFirst := func(earlier *types.Scheme) bool {
			return !isApart(earlier, arguments) && !Compatible(earlier, equation)
		}
		if fits && (!family.IsClosed || !slices.ContainsFunc(equations[:i], mayComeFirst)) {
			return result.Substitute(found)
		}
	}
	_, all := arguments.Spine()
	env, mayLose := s.Env.(interface{ LosesInstances() bool })
	isKnown := func(argument *types.Type) bool { return argument.Con() != nil }
	if mayLose && !family.IsClosed && slices.ContainsFunc(all, isKnown) && env.LosesInstances() {
		return types.Unknown
	}
	return nil
}

// isApart reports whether some arguments could never fit an equation, whatever their variables and calls become.
func isApart(equation *types.Scheme, arguments *types.Type) bool {
	g := types.NewGraph()
	_, body := g.Instantiate(equation)
	patterns, _ := body.EquationSides()
	loosened := types.Rewrite(types.ReplaceCalls(arguments, func(*types.Type) *types.Type { return g.Fresh() }), func(leaf *types.Type) *types.Type {
		if leaf.Form() == types.Constant {
			return leaf
		}
		return g.Fresh()
	})
	conflict := g.Unify(patterns, loosened)
	return conflict != nil && conflict.Kind != types.Infinite
}

// Compatible reports whether two equations of a type family give the same wherever both fit.
func Compatible(a, b *types.Scheme) bool {
	overlap, agree := compare(a, b)
	return !overlap || agree
}

func compare(a, b *types.Scheme) (overlap, agree bool) {
	g := types.NewGraph()
	_, first := g.Instantiate(a)
	_, second := g.Instantiate(b)
	firstPatterns, firstResult := first.EquationSides()
	secondPatterns, secondResult := second.EquationSides()
	if types.Doubtful(first, second) {
		return false, false
	}
	if conflict := g.Unify(firstPatterns, secondPatterns); conflict != nil {
		return conflict.Kind == types.Infinite, false
	}
	return true, types.Same(firstResult, secondResult)
}

// contradicts reports whether two instances of a family cannot both be in effect.
func (i *Instance) contradicts(other *Instance) bool {
	overlap, agree := compare(i.Scheme, other.Scheme)
	return overlap && (!agree || !i.Head().Arguments()[0].IsCall())
}

// maxRules bounds the steps in which the given equalities are turned into rules.
const maxRules = 1 << 8

// rules turns the given equalities into rules that do not bear on each other's left sides.
func (s *Solver) rules() (rules []rule) {
	var pending []rule
	for _, given := range s.Givens {
		if given.Class.MayEquate() {
			for _, equality := range Equalities(given) {
				sides := equality.Arguments()
				pending = append(pending, rule{sides[0], sides[1]})
			}
		}
	}
	for steps := 0; len(pending) > 0 && steps < maxRules; steps++ {
		left, _ := s.normalize(rules, pending[0].from)
		right, _ := s.normalize(rules, pending[0].to)
		pending = pending[1:]
		next, parts := orient(left.Expand(), right.Expand())
		if pending = append(pending, parts...); next.from == nil {
			continue
		}
		rules = slices.DeleteFunc(rules, func(earlier rule) bool {
			isAffected := holds(earlier.from, next.from)
			if isAffected {
				pending = append(pending, earlier)
			}
			return isAffected
		})
		rules = append(rules, next)
	}
	return rules
}

// Equalities returns those that a predicate implies.
func Equalities(predicate types.Predicate) []types.Predicate {
	return slices.DeleteFunc(Implied(predicate), func(p types.Predicate) bool { return p.Class != types.Equality })
}

// orient turns an equality into a rule, or else into the equalities of its parts.
func orient(left, right *types.Type) (oriented rule, parts []rule) {
	if types.Same(left, right) {
		return rule{}, nil
	}
	candidates := []rule{{left, right}, {right, left}}
	if !left.IsCall() && (right.IsCall() || right.Rank() > left.Rank()) {
		slices.Reverse(candidates)
	}
	candidates = slices.DeleteFunc(candidates, func(r rule) bool { return !r.from.IsCall() && r.from.Form() != types.Rigid })
	if i := slices.IndexFunc(candidates, func(r rule) bool { return !holds(r.to, r.from) }); i >= 0 {
		return candidates[i], nil
	}
	if len(candidates) > 0 { // it is no substitution, which package declare has said
		return rule{candidates[0].from, types.Unknown}, nil
	}
	leftFunction, leftArgument, isLeftApplied := left.Split()
	rightFunction, rightArgument, isRightApplied := right.Split()
	if isLeftApplied && isRightApplied {
		parts = []rule{{leftFunction, rightFunction}, {leftArgument, rightArgument}}
	}
	return rule{}, parts
}

// IsSubstitution reports whether an equality can be assumed: it does not make a type a part of itself.
func IsSubstitution(equality types.Predicate) bool {
	s := Solver{Env: NewTable(nil), Givens: []types.Predicate{equality}}
	return types.Doubtful(equality.Type) || !slices.ContainsFunc(s.rules(), func(r rule) bool { return r.to == types.Unknown })
}

// holds reports whether a call or a rigid variable is a part of a type.
func holds(whole, part *types.Type) (found bool) {
	types.Normalize(whole, func(each *types.Type) *types.Type {
		found = found || types.Same(each, part)
		return nil
	})
	return found
}

func mayNeedRewriting(given types.Predicate) bool {
	return given.Type.HasCall() || given.Class.MayEquate()
}

// normalGivens returns the normal form of each given, and of all that it implies, where that is another type.
func (s *Solver) normalGivens() (givens []types.Predicate) {
	rules := s.rules()
	for _, given := range s.Givens {
		if len(rules) == 0 && !mayNeedRewriting(given) {
			continue
		}
		for _, implied := range Implied(given) {
			if normal, ok := s.normalize(rules, implied.Type); ok && normal != implied.Type.Resolve() {
				givens = append(givens, types.Predicate{Class: implied.Class, Type: normal})
			}
		}
	}
	return givens
}
