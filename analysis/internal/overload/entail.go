package overload

// This file says which predicates follow from others, without instances.

import (
	"slices"

	"sorrel/analysis/internal/types"
)

// Entails reports whether a predicate is one of the givens, a superclass of one, or required by one.
func Entails(givens []types.Predicate, predicate types.Predicate) bool {
	return slices.ContainsFunc(givens, func(given types.Predicate) bool {
		if !hasContext(given) {
			return implies(given, predicate)
		}
		return slices.ContainsFunc(Implied(given), func(implied types.Predicate) bool { return implies(implied, predicate) })
	})
}

// hasContext reports whether a predicate may imply one on other types.
func hasContext(predicate types.Predicate) bool {
	return predicate.Class.Flavor == types.Overload || predicate.Class.Context != nil
}

func implies(given, predicate types.Predicate) bool {
	return types.Same(given.Type, predicate.Type) && given.Class.Implies(predicate.Class)
}

// maxImplied bounds the predicates that one is followed to, since each level can double them.
const maxImplied = 1 << 10

// Implied returns a predicate and those that follow from it. It leaves out what Class.Implies tells from these.
func Implied(predicate types.Predicate) []types.Predicate {
	implied := []types.Predicate{predicate}
	for i := 0; i < min(len(implied), maxImplied); i++ { //nolint:intrange // the list grows
		if hasContext(implied[i]) {
			implied = append(implied, implied[i].Supers()...)
		}
	}
	return implied
}

// Minimize returns the predicates without those that follow from the others.
func Minimize(predicates []types.Predicate) []types.Predicate {
	const few = 32
	if len(predicates) <= few || slices.ContainsFunc(predicates, hasContext) {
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
