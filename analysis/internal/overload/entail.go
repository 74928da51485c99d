package overload

// This file says which predicates follow from others, without instances.

import (
	"slices"

	"sorrel/analysis/internal/types"
)

// Entails reports whether a predicate is one of the givens, a superclass of one, or required by one.
func Entails(givens []types.Predicate, predicate types.Predicate) bool {
	return slices.ContainsFunc(givens, func(given types.Predicate) bool {
		return implies(given, predicate) || given.Class.Flavor == types.Overload && requires(given, predicate)
	})
}

func implies(given, predicate types.Predicate) bool {
	return types.Same(given.Type, predicate.Type) && given.Class.Implies(predicate.Class)
}

// maxRequired bounds the predicates that one overload is followed to, since each level can double them.
const maxRequired = 1 << 10

func requires(overloaded, predicate types.Predicate) bool {
	required := overloaded.Supers()
	for i := 0; i < min(len(required), maxRequired); i++ { //nolint:intrange // the list grows
		if implies(required[i], predicate) {
			return true
		}
		if required[i].Class.Flavor == types.Overload {
			required = append(required, required[i].Supers()...)
		}
	}
	return false
}

// Minimize returns the predicates without those that follow from the others.
func Minimize(predicates []types.Predicate) []types.Predicate {
	const few = 32
	if len(predicates) <= few || slices.ContainsFunc(predicates, func(p types.Predicate) bool { return p.Class.Flavor == types.Overload }) {
		return minimize(predicates)
	}
	var kept []types.Predicate
	for _, alike := range ByHead(predicates) {
		kept = append(kept, minimize(alike)...)
	}
	return kept
}

// ByHead groups predicates by what is at the head of their types, in order of appearance.
func ByHead(predicates []types.Predicate) (groups [][]types.Predicate) {
	indexes := map[*types.Type]int{}
	for _, predicate := range predicates {
		head := predicate.Type.Head()
		if _, seen := indexes[head]; !seen {
			indexes[head], groups = len(groups), append(groups, nil)
		}
		groups[indexes[head]] = append(groups[indexes[head]], predicate)
	}
	return groups
}

func minimize(predicates []types.Predicate) (kept []types.Predicate) {
	for _, predicate := range predicates {
		if Entails(kept, predicate) {
			continue
		}
		stronger := []types.Predicate{predicate}
		kept = slices.DeleteFunc(kept, func(weaker types.Predicate) bool { return Entails(stronger, weaker) })
		kept = append(kept, predicate)
	}
	return kept
}
