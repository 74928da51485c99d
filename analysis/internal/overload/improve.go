package overload

// This file improves predicates, after Jones, "Type Classes with Functional Dependencies" (2000). Where some
// arguments of a class determine others, two predicates that agree on the first must agree on the second.

import (
	"cmp"
	"slices"

	"sorrel/analysis/internal/types"
)

// A Demand is two types that must be equal if a predicate is to hold.
type Demand struct {
	Index int // of the predicate, among those that were asked about
	// Own is that predicate, or one that it implies. It has the type Left.
	Own types.Predicate
	// Rival agrees with Own where the Dependency starts, and has the type Right. An equality has none.
	Rival       types.Predicate
	Source      Source
	RivalIndex  int // if the rival is wanted too
	Dependency  types.Dependency
	Left, Right *types.Type
}

// Source says where the rival of a Demand is from.
type Source uint8

// The sources.
const (
	FromEquality Source = iota
	FromGiven
	FromInstance
	FromWanted
)

// Improve binds variables of some predicates as equalities and the dependencies of classes demand: by the
// givens, the instances and each other. It reports whether it bound any, so that Reduce may get further.
func (s *Solver) Improve(predicates []types.Predicate) (improved bool) {
	s.eachDemand(predicates, func(d Demand) { improved = s.meet(d) || improved })
	return improved
}

// Contradictions returns the first demand that cannot be met, for each predicate that has one.
func (s *Solver) Contradictions(predicates []types.Predicate) (unmet []Demand) {
	s.eachDemand(predicates, func(d Demand) {
		if (len(unmet) == 0 || unmet[len(unmet)-1].Index != d.Index) && d.Source != FromEquality && !s.unifiable(d.Left, d.Right) {
			unmet = append(unmet, d)
		}
	})
	return unmet
}

// meet unifies the types of a demand if it can, and reports whether that did more than rename variables.
func (s *Solver) meet(d Demand) bool {
	roots := []*types.Type{d.Left, d.Right}
	if d.Source == FromInstance { // whose own variables are new each time
		roots = []*types.Type{d.Own.Type}
	}
	before := s.Graph.Variables(types.Closed, roots...)
	forms := make([]types.Form, len(before))
	for i, variable := range before {
		forms[i] = variable.Form()
	}
	if !s.Graph.UnifiesInPart(d.Left, d.Right) {
		return false
	}
	return len(s.Graph.Variables(types.Closed, before...)) != len(before) ||
		!slices.EqualFunc(before, forms, func(variable *types.Type, form types.Form) bool { return variable.Form() == form })
}

// A dependent is a predicate that has dependencies, with its arguments at hand.
type dependent struct {
	types.Predicate
	arguments []*types.Type
	index     int
}

// dependents returns those among some predicates and all that they imply.
func dependents(predicates []types.Predicate) (found []dependent) {
	for i, predicate := range predicates {
		if !predicate.Class.MayImprove() {
			continue
		}
		for _, implied := range Implied(predicate) {
			if len(implied.Class.Dependencies) > 0 {
				found = append(found, dependent{implied, implied.Arguments(), i})
			}
		}
	}
	return found
}

// eachDemand visits the demands on some predicates that are not met yet.
func (s *Solver) eachDemand(predicates []types.Predicate, visit func(Demand)) {
	if len(predicates) == 0 {
		return
	}
	givens := dependents(s.Givens)
	var distinct []dependent
	for _, own := range dependents(predicates) {
		if own.Class == types.Equality {
			visit(Demand{Index: own.index, Own: own.Predicate, Left: own.arguments[0], Right: own.arguments[1]})
		}
		if types.Doubtful(own.Type) || Entails(s.Givens, own.Predicate) {
			continue
		}
		if own.Class != types.Equality {
			own.compare(givens, FromGiven, visit)
			s.compareInstances(own, visit)
		}
		own.compare(distinct, FromWanted, visit)
		if !slices.ContainsFunc(distinct, func(other dependent) bool { return implies(other.Predicate, own.Predicate) }) {
			distinct = append(distinct, own)
		}
	}
}

func (d dependent) compare(rivals []dependent, source Source, visit func(Demand)) {
	for _, rival := range rivals {
		if !rival.Class.Is(d.Class) {
			continue
		}
		differs := func(position int) bool { return !types.Same(d.arguments[position], rival.arguments[position]) }
		for _, dependency := range d.Class.Dependencies {
			if !slices.ContainsFunc(dependency.From, differs) && slices.ContainsFunc(dependency.To, differs) && !types.Doubtful(rival.Type) {
				visit(d.demand(rival, source, dependency))
			}
		}
	}
}

func (d dependent) demand(rival dependent, source Source, dependency types.Dependency) Demand {
	return Demand{
		Index: d.index, Own: d.Predicate, Rival: rival.Predicate, Source: source, RivalIndex: rival.index, Dependency: dependency,
		Left: Pick(d.arguments, dependency.To), Right: Pick(rival.arguments, dependency.To),
	}
}

func (s *Solver) compareInstances(own dependent, visit func(Demand)) {
	for _, instance := range s.Env.Instances(own.Class, own.Type.Con()) {
		patterns := instance.Head().Arguments()
		matchAt := func(positions []int) ([]*types.Type, bool) {
			partial := *instance.Scheme
			partial.Body = Pick(patterns, positions)
			return partial.Match(Pick(own.arguments, positions))
		}
		differs := func(position int) bool {
			con := patterns[position].Con()
			return con != nil && own.arguments[position].Con() == nil || clashes(patterns[position], own.arguments[position])
		}
		for _, dependency := range own.Class.Dependencies {
			if slices.ContainsFunc(dependency.From, differs) {
				continue
			}
			arguments, determines := matchAt(dependency.From)
			if _, agrees := matchAt(slices.Concat(dependency.From, dependency.To)); determines && !agrees && !instance.Scheme.Doubtful() {
				head := types.Predicate{Class: own.Class, Type: instance.Scheme.Substitute(s.completed(arguments))}
				visit(own.demand(dependent{Predicate: head, arguments: head.Arguments()}, FromInstance, dependency))
			}
		}
	}
}

// Pick returns some of the arguments of a predicate, as one type.
func Pick(arguments []*types.Type, positions []int) *types.Type {
	if len(positions) == 1 {
		return arguments[positions[0]]
	}
	picked := make([]*types.Type, len(positions))
	for i, position := range positions {
		picked[i] = arguments[position]
	}
	return types.Tuple(picked...)
}

// Determine adds to a set of known variables those that follow from them, by the dependencies and equalities
// of a context. The variables that are not ranked above floor are known too.
func Determine(g *types.Graph, floor types.Rank, known map[*types.Type]bool, context []types.Predicate) {
	all := dependents(context)
	isUnknown := func(variable *types.Type) bool { return !known[variable] }
	for before := -1; len(all) > 0 && len(known) > before; {
		before = len(known)
		for _, d := range all {
			for _, dependency := range d.Class.Dependencies {
				if slices.ContainsFunc(g.Variables(floor, Pick(d.arguments, dependency.From)), isUnknown) {
					continue
				}
				for _, variable := range g.Variables(floor, types.WithoutCalls(types.ExpandAll(Pick(d.arguments, dependency.To)))) {
					known[variable] = true
				}
			}
		}
	}
}

// maxRounds bounds the rounds of reduction and improvement, beyond one for each predicate.
const maxRounds = 2 * maxChain

// Rounds returns how often some predicates may be reduced and improved before they count as Endless.
func Rounds(predicates int) int { return maxRounds + predicates }

// Infer returns the arguments of a scheme with those that are nil filled in, as far as its context determines them.
// It writes to none of the types that it is given, and takes their variables as rigid.
func Infer(env Environment, givens []types.Predicate, scheme *types.Scheme, arguments []*types.Type) []*types.Type {
	if !slices.Contains(arguments, nil) {
		return arguments
	}
	s, originals := Solver{Env: env, Graph: types.NewGraph()}, map[*types.Type]*types.Type{}
	s.Graph.Theory = &s
	copier := types.Rewriter{Leaf: func(leaf *types.Type) *types.Type {
		if leaf.Form() == types.Constant {
			return leaf
		}
		copied := s.Graph.FreshRigid("")
		originals[copied], s.Opaque = leaf, append(s.Opaque, copied)
		return copied
	}}
	for _, given := range givens {
		s.Givens = append(s.Givens, types.Predicate{Class: given.Class, Type: copier.Rewrite(given.Type)})
	}
	found := make([]*types.Type, len(arguments))
	for i, argument := range arguments {
		if argument != nil {
			found[i] = copier.Rewrite(argument)
		}
	}
	s.Solve(scheme.SubstituteContext(s.completed(found)))
	for i := range found {
		found[i] = types.Rewrite(found[i], func(leaf *types.Type) *types.Type { return cmp.Or(originals[leaf], leaf) })
	}
	return found
}

// Solve reduces and improves some predicates for as long as that helps, and returns what is left of them.
func (s *Solver) Solve(predicates []types.Predicate) []types.Predicate {
	for range Rounds(len(predicates)) {
		predicates = s.Remainder(predicates)
		if !s.Improve(predicates) {
			break
		}
	}
	return predicates
}

// Remainder returns what Reduce leaves of some predicates.
func (s *Solver) Remainder(predicates []types.Predicate) (left []types.Predicate) {
	for _, predicate := range predicates {
		s.Reduce(predicate, func(p types.Predicate, _ Verdict) { left = append(left, p) })
	}
	return left
}
