package infer

import (
	"slices"
	"strconv"

	"sorrel/analysis/internal/types"
)

// The monomorphism restriction lets a user decide the type of a top-level
// binding: in `limit = 10; few = take limit`, limit is an Int. Inferring such
// groups together would make each depend on all the others. Instead each has its
// own node for the shared variable and states what it found, and Settle joins
// the statements.

// Open is what one group found out about shared variables.
type Open struct {
	keys []string
	// types has what became of each key, then two types for each predicate, then one for each place.
	types      types.Bundle
	predicates []wanted // without their types
	places     []place  // where an annotation could decide a variable, without their types
	// owner is set if the group's own bindings gave rise to a variable.
	owner bool
}

// Equal reports whether two statements, which may be nil, say the same of the variables.
func (o *Open) Equal(other *Open) bool {
	if o == nil || other == nil {
		return o == other
	}
	return o.owner == other.owner && slices.Equal(o.keys, other.keys) && o.types.Equal(other.types) &&
		slices.EqualFunc(o.predicates, other.predicates, func(a, b wanted) bool { return a.Class.Is(b.Class) })
}

// A Pin fixes the type of a shared variable.
type Pin struct {
	Key  string
	Type *types.Scheme
}

func (c *checker) pin(pins []Pin) {
	for _, pin := range pins {
		_, t := c.graph.Instantiate(pin.Type)
		c.graph.Unify(c.graph.Shared(pin.Key), t)
	}
}

// share gives a key to each variable that the group could not generalize, and returns the group's statement.
func (c *checker) share(work Work) *Open {
	predicates := c.reduce(c.stacks.wanted)
	met := len(c.graph.SharedVariables())
	if met == 0 && len(predicates) == 0 {
		return nil
	}
	var roots []*types.Type
	for _, shared := range c.graph.SharedVariables() {
		roots = append(roots, shared.Type)
	}
	for _, predicate := range predicates {
		roots = append(roots, predicate.Type)
	}
	variables := c.graph.Variables(types.Closed, roots...)
	key := work.key()
	for i, variable := range variables {
		c.graph.Share(variable, key+"#"+strconv.Itoa(i))
	}

	open := &Open{owner: len(c.graph.SharedVariables()) > met}
	var captured []*types.Type
	for _, shared := range c.graph.SharedVariables() {
		open.keys, captured = append(open.keys, shared.Key), append(captured, shared.Type)
	}
	for _, predicate := range predicates {
		captured = append(captured, predicate.Type, predicate.first.Type)
		predicate.Type, predicate.first.Type = nil, nil
		open.predicates = append(open.predicates, predicate)
	}
	var own []*types.Type
	for _, shared := range c.graph.SharedVariables()[met:] {
		own = append(own, shared.Type)
	}
	places := c.bestPlaces(own, c.stacks.places)
	for _, variable := range own {
		if best := places[variable]; best != nil {
			captured = append(captured, best.typ)
			open.places = append(open.places, place{at: best.at, isLiteral: best.isLiteral})
		}
	}
	open.types = c.graph.Capture(captured...)
	return open
}

// restore returns the parts of a statement, with variables of the graph.
func (o *Open) restore(graph *types.Graph) (found []*types.Type, predicates []wanted, places []place) {
	all := graph.Restore(o.types)
	found, all = all[:len(o.keys)], all[len(o.keys):]
	for _, predicate := range o.predicates {
		predicate.Type, predicate.first.Type, all = all[0], all[1], all[2:]
		predicates = append(predicates, predicate)
	}
	for i, place := range o.places {
		place.typ = all[i]
		places = append(places, place)
	}
	return found, predicates, places
}
