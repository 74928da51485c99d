package infer

// This file takes the effect of a local group from the checker that inferred it apart, and replays it in another.

import (
	"slices"

	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A LocalResult is the effect of a local group. It refers to no graph, and to no piece.
type LocalResult struct {
	// types has what became of the free variables of the inputs. Then it has the free variables
	// of the schemes, and the types that are left out of the predicates, places and defaults.
	types     types.Bundle
	schemes   []localScheme // of each variable that the group binds
	wanted    []wanted
	places    []place
	defaulted []defaulted
	sorts     []Sort
	warnings  []report.Problem
	usedGuess bool
}

// A localScheme is frozen, with some free variables as its first quantifiers.
type localScheme struct {
	*types.Scheme
	free int
}

// slots returns the places of the types that are kept in the bundle instead.
func (r *LocalResult) slots() (slots []**types.Type) {
	for i := range r.wanted {
		slots = append(slots, &r.wanted[i].Type, &r.wanted[i].first.Type)
	}
	for i := range r.places {
		slots = append(slots, &r.places[i].typ)
	}
	for i := range r.defaulted {
		slots = append(slots, &r.defaulted[i].place.typ)
	}
	return slots
}

// relocate moves each location, unless it meets one that move declines.
func (r *LocalResult) relocate(move func(syntax.Location) (syntax.Location, bool)) (ok bool) {
	ok = true
	visit := func(at *syntax.Location) {
		if at.Piece != nil && ok {
			*at, ok = move(*at)
		}
	}
	for i := range r.wanted {
		visit(&r.wanted[i].origin.At)
		visit(&r.wanted[i].origin.Reason.At)
	}
	for i := range r.places {
		visit(&r.places[i].at)
	}
	for i := range r.defaulted {
		visit(&r.defaulted[i].place.at)
	}
	for i := range r.sorts {
		visit(&r.sorts[i].At)
	}
	for i := range r.warnings {
		visit(&r.warnings[i].At)
	}
	return ok
}

func (c *checker) effect(copies []*types.Type, group *hir.Group) *LocalResult {
	r := &LocalResult{
		wanted: slices.Clone(c.stacks.wanted), defaulted: c.deferred.defaulted,
		sorts: c.result.Sorts, warnings: c.result.Problems, usedGuess: c.errors.usedGuess,
	}
	isOpen := func(v *types.Type) bool { return v.Form() == types.Variable && v.Rank() <= c.graph.Rank() }
	for _, p := range c.stacks.places {
		if types.Size(p.typ, largeType) < largeType && slices.ContainsFunc(c.graph.Variables(types.Closed, p.typ), isOpen) {
			r.places = append(r.places, p)
		}
	}
	captured := copies
	for _, binding := range group.Written {
		for _, name := range binding.Names {
			scheme, free := c.graph.Detach(c.locals[name])
			r.schemes, captured = append(r.schemes, localScheme{scheme, len(free)}), append(captured, free...)
		}
	}
	for _, slot := range r.slots() {
		captured, *slot = append(captured, *slot), nil
	}
	r.types = c.graph.Capture(captured...)
	return r
}

// replay does nothing, and returns false, if the effect would let a rigid variable escape.
func (c *checker) replay(kept *LocalResult, b *boundary, group *hir.Group) bool {
	restored := c.graph.Restore(kept.types)
	count := len(b.variables)
	if !c.graph.Unifies(types.Apply(types.Star, restored[:count]...), types.Apply(types.Star, b.variables...)) {
		return false
	}
	restored = restored[count:]
	schemes := kept.schemes
	for _, binding := range group.Written {
		for _, name := range binding.Names {
			c.locals[name] = c.graph.Attach(schemes[0].Scheme, restored[:schemes[0].free])
			restored, schemes = restored[schemes[0].free:], schemes[1:]
		}
	}
	r := LocalResult{
		wanted: slices.Clone(kept.wanted), places: slices.Clone(kept.places), defaulted: slices.Clone(kept.defaulted),
		sorts: slices.Clone(kept.sorts), warnings: slices.Clone(kept.warnings),
	}
	for i, slot := range r.slots() {
		*slot = restored[i]
	}
	r.relocate(b.extents.absolute)
	c.stacks.wanted, c.stacks.places = append(c.stacks.wanted, r.wanted...), append(c.stacks.places, r.places...)
	c.deferred.defaulted = append(c.deferred.defaulted, r.defaulted...)
	c.result.Sorts = append(c.result.Sorts, r.sorts...)
	c.report(r.warnings...)
	c.errors.usedGuess = c.errors.usedGuess || kept.usedGuess
	return true
}
