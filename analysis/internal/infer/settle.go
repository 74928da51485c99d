package infer

import (
	"cmp"
	"math"
	"slices"

	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
)

// A Settlement is what became of a module's shared variables.
type Settlement struct {
	Decisions *types.Graph
	// Rejected has the statements that contradict the others. Inferring their
	// groups again with these pins finds the coercion or the error.
	Rejected map[*Open][]Pin
	Problems []report.Problem
}

// A statement is an Open with variables of the settling graph.
type statement struct {
	open       *Open
	found      []*types.Type
	predicates []wanted
	places     []place
	priority   int
}

// Settle joins what the groups of a module found out about its shared variables,
// and defaults those that are left. main, if not nil, is taken to be an IO action.
func Settle(env Environment, options Options, opens []*Open, main *types.Scheme) Settlement {
	c := newChecker(env, options)
	s := settler{c, map[*types.Type][]types.Predicate{}}
	var rejected []*Open
	statements, met := s.prioritize(opens), false
	for _, statement := range statements {
		if statement.priority >= 0 && !met {
			s.meet(statements)
			met = true
		}
		if s.accept(statement) {
			c.stacks.wanted, c.stacks.places = append(c.stacks.wanted, statement.predicates...), append(c.stacks.places, statement.places...)
		} else {
			rejected = append(rejected, statement.open)
		}
	}
	if main != nil && main.Open() {
		_, t := c.graph.Instantiate(main)
		c.graph.Unify(t, types.Apply(types.IO, c.graph.Fresh()))
	}
	c.decideEach(c.reduce(c.stacks.wanted), types.Closed, nil)

	settlement := Settlement{Decisions: c.graph, Rejected: map[*Open][]Pin{}, Problems: c.result.Problems}
	for _, open := range rejected {
		for _, key := range open.keys {
			settlement.Rejected[open] = append(settlement.Rejected[open], Pin{key, c.graph.Freeze(nil, c.graph.Shared(key))})
		}
	}
	return settlement
}

// Close returns a scheme with what was decided for its shared variables.
func (s Settlement) Close(scheme *types.Scheme) *types.Scheme {
	return s.Decisions.Close(scheme)
}

type settler struct {
	*checker
	// waiting has the accepted predicates, under each variable that could make them fail.
	waiting map[*types.Type][]types.Predicate
}

// prioritize puts first what the bindings themselves require, and then the
// users that ask for the least types, so that coercions can serve the others.
func (s settler) prioritize(opens []*Open) []statement {
	statements := make([]statement, len(opens))
	for i, open := range opens {
		st := statement{open: open, priority: math.MaxInt}
		st.found, st.predicates, st.places = open.restore(s.graph)
		if open.owner {
			st.priority = -1
		}
		if j := slices.IndexFunc(st.found, func(t *types.Type) bool { return t.Form() != types.Variable }); j >= 0 {
			st.priority = s.env.Coercions().Height(st.found[j])
		}
		statements[i] = st
	}
	slices.SortStableFunc(statements, func(a, b statement) int { return cmp.Compare(a.priority, b.priority) })
	return statements
}

// meet gives a variable that is asked to be several base types the greatest one below them all, if it can be that.
func (s settler) meet(statements []statement) {
	var keys []string
	asked := map[string][]*types.Type{}
	for _, st := range statements {
		for i, key := range st.open.keys {
			t := st.found[i]
			if t.Expand().Form() != types.Constant || slices.ContainsFunc(asked[key], func(other *types.Type) bool { return types.Same(t, other) }) {
				continue
			}
			if asked[key] = append(asked[key], t); len(asked[key]) == 2 {
				keys = append(keys, key)
			}
		}
	}
	for _, key := range keys {
		if lower := s.env.Coercions().Meet(asked[key]); lower != nil {
			s.accept(statement{open: &Open{keys: []string{key}}, found: []*types.Type{lower}})
		}
	}
}

// accept applies a statement, unless it contradicts those accepted before it.
func (s settler) accept(st statement) bool {
	var affected []types.Predicate
	accepted := s.graph.Watch(func(bound func() []*types.Type) bool {
		for i, key := range st.open.keys {
			if !s.graph.Unifies(s.graph.Shared(key), st.found[i]) {
				return false
			}
		}
		for _, predicate := range st.predicates {
			affected = append(affected, predicate.Predicate)
		}
		for _, variable := range bound() {
			affected = append(affected, s.waiting[variable]...)
		}
		return !slices.ContainsFunc(affected, func(p types.Predicate) bool { return !s.solver.Possible(p) }) || s.env.LosesInstances()
	})
	if !accepted {
		return false
	}
	for _, predicate := range affected {
		for _, variable := range s.graph.Variables(types.Closed, predicate.Type) {
			if !overload.Entails(s.waiting[variable], predicate) {
				s.waiting[variable] = append(s.waiting[variable], predicate)
			}
		}
	}
	return true
}
