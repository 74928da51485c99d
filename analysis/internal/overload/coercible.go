package overload

// This file decides Coercible, after Breitner and others, "Safe Zero-cost Coercions for Haskell" (2016).

import (
	"slices"

	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
)

// Coercion returns the predicate that two types are represented alike.
func Coercion(from, to *types.Type) types.Predicate {
	return types.NewPredicate(types.Coercible, from, to)
}

// stepCoercible is step for Coercible. Unwrapping a newtype or using a given can make a type larger.
func (s *Solver) stepCoercible(predicate types.Predicate) (needs []types.Predicate, isUndecidable bool, verdict Verdict) {
	sides := predicate.Arguments()
	from, to := s.representative(sides[0]), s.representative(sides[1])
	if types.Same(from, to) || from.Head().Tainted() || to.Head().Tainted() {
		return nil, false, discharged
	}
	if needs, ok := s.unwrapEither(from, to); ok {
		return needs, true, discharged
	}
	if needs, ok := s.partwise(from, to); ok {
		return needs, from != sides[0] || to != sides[1], discharged
	}
	if from.Con() == nil || to.Con() == nil || from.IsCall() || to.IsCall() {
		return nil, false, Waiting
	}
	return nil, false, Missing
}

// representative returns one type for all those that the givens make coercible with t. It is a constructor's if there is one.
func (s *Solver) representative(t *types.Type) *types.Type {
	if t.Con() != nil {
		return t
	}
	var pairs [][]*types.Type
	for _, given := range s.Givens {
		for _, implied := range Implied(given) {
			if implied.Class.Is(types.Coercible) {
				pairs = append(pairs, implied.Arguments())
			}
		}
	}
	alike := []*types.Type{t}
	isAlike := func(other *types.Type) bool {
		return slices.ContainsFunc(alike, func(known *types.Type) bool { return types.Same(known, other) })
	}
	for before := 0; len(alike) > before; {
		before = len(alike)
		for _, pair := range pairs {
			if isAlike(pair[0]) != isAlike(pair[1]) {
				alike = append(alike, pair...)
			}
		}
	}
	if i := slices.IndexFunc(alike, func(other *types.Type) bool { return other.Con() != nil }); i >= 0 {
		return alike[i]
	}
	if i := slices.IndexFunc(pairs, func(pair []*types.Type) bool { return isAlike(pair[0]) }); i >= 0 {
		return pairs[i][0]
	}
	return t
}

// unwrapEither takes off a newtype whose constructor is in scope. One that lacks arguments is given one more.
func (s *Solver) unwrapEither(from, to *types.Type) (needs []types.Predicate, ok bool) {
	env, hasScope := s.Env.(scope.Environment)
	for i, side := range [...]*types.Type{from, to} {
		if !hasScope || side.Con() == nil {
			continue
		}
		if side.Con().Family != nil {
			if needs, ok = s.unwrapInstance([...]*types.Type{from, to}, i); ok {
				return needs, true
			}
			continue
		}
		data := scope.Definition(env, side.Con())
		if data == nil || !data.IsNewtype {
			continue
		}
		_, arguments := side.Spine()
		if len(arguments) < len(data.Constructors[0].Scheme.Quantifiers) {
			argument := s.Graph.FreshRigid("x")
			return []types.Predicate{Coercion(types.Apply(from, argument), types.Apply(to, argument))}, true
		}
		sides := [...]*types.Type{from, to}
		sides[i] = data.Representation(arguments)
		return []types.Predicate{Coercion(sides[0], sides[1])}, true
	}
	return nil, false
}

// unwrapInstance is unwrapEither for the side that is of a data family. It does not ask whether the constructor is in scope.
func (s *Solver) unwrapInstance(sides [2]*types.Type, i int) (needs []types.Predicate, ok bool) {
	con := sides[i].Con()
	kinds, _ := con.Kind.Parameters()
	_, arguments := sides[i].Spine()
	if !con.Family.IsData {
		return nil, false
	}
	if len(arguments) < len(kinds) {
		argument := s.Graph.FreshRigid("x")
		return []types.Predicate{Coercion(types.Apply(sides[0], argument), types.Apply(sides[1], argument))}, true
	}
	sides[i] = s.evaluate(con.Family, types.Apply(types.Star, arguments...))
	if sides[i] == nil || sides[i] == types.Star {
		return nil, false
	}
	return []types.Predicate{Coercion(sides[0], sides[1])}, true
}

// partwise returns what the parts of two types need for those to be coercible. It is not ok if they have no parts in common.
func (s *Solver) partwise(from, to *types.Type) (needs []types.Predicate, ok bool) {
	if from.IsPolytype() && to.IsPolytype() {
		return s.underBinders(from, to)
	}
	if fields, tail := types.Fields(from); len(fields) > 0 {
		others, otherTail := types.Fields(to)
		if !slices.EqualFunc(fields, others, func(a, b types.RowField) bool { return a.Label == b.Label }) {
			return nil, false
		}
		for i, field := range fields {
			needs = append(needs, Coercion(field.Type, others[i].Type))
		}
		return append(needs, types.Equate(tail, otherTail)), true
	}
	if from.Con() == nil || to.Con() == nil {
		function, argument, isApplied := from.Split()
		otherFunction, otherArgument, isOtherApplied := to.Split()
		if isApplied && isOtherApplied && types.Same(argument, otherArgument) {
			return []types.Predicate{Coercion(function, otherFunction)}, true
		}
		return nil, false
	}
	_, arguments := from.Spine()
	_, others := to.Spine()
	if !from.Con().Is(to.Con()) || len(arguments) != len(others) {
		return nil, false
	}
	for i, argument := range arguments {
		switch from.Con().Role(i) {
		case types.Nominal:
			if !s.unifiable(argument, others[i]) {
				return nil, false
			}
			needs = append(needs, types.Equate(argument, others[i]))
		case types.Representational:
			needs = append(needs, Coercion(argument, others[i]))
		case types.Phantom:
		}
	}
	return needs, true
}

func (s *Solver) underBinders(from, to *types.Type) (needs []types.Predicate, ok bool) {
	own := s.Graph.OpenPolytype(from, types.Rigid)
	if len(s.Graph.OpenPolytype(to, types.Rigid).Arguments) != len(own.Arguments) {
		return nil, false
	}
	other := s.Graph.OpenPolytype(to, types.Rigid, own.Arguments...)
	return []types.Predicate{Coercion(own.Type, other.Type)}, slices.EqualFunc(own.Context, other.Context, func(a, b types.Predicate) bool {
		return a.Class.Is(b.Class) && types.Same(a.Type, b.Type)
	})
}
