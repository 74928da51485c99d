package infer

// A local group is a function of its text and its inputs: the schemes of the variables that it uses,
// and the givens. Those may have free type variables, and all that the group does to its surroundings
// is to bind them and raise predicates on them. This file infers a group apart, on copies, and replays
// that effect, so that an edit elsewhere in the declaration need not infer it again.

import (
	"slices"
	"strconv"
	"strings"

	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A Memo keeps the results of local groups.
type Memo interface {
	// Recall returns what work returns. It may skip work that it has run for the
	// same text and inputs, if the environment would give it the same answers.
	Recall(text string, inputs []Input, work func(Environment) *LocalResult) *LocalResult
}

// An Input is a variable that a group uses or binds, with what is known of it before. That with no name has the givens as its context.
type Input struct {
	Name   string
	Fixity scope.Fixity
	// Scheme is frozen, with the free variables as its first quantifiers. It is nil if nothing is known.
	Scheme *types.Scheme
	free   []freeVariable
}

// A freeVariable is a type variable of a group's surroundings, numbered in order of appearance among all its inputs.
type freeVariable struct {
	number  int
	isRigid bool
}

// Equal reports whether no group could tell two inputs apart.
func (i Input) Equal(other Input) bool {
	return i.Name == other.Name && i.Fixity == other.Fixity && slices.Equal(i.free, other.free) && i.Scheme.Equal(other.Scheme)
}

// manyGroups is the number of local groups from which a declaration is worth the bookkeeping.
// A group that holds so many is inferred in place, so that each of those is kept by itself.
const manyGroups = 16

// largeInput is the size from which copying a type with free variables costs more than it could save.
const largeInput = 1 << 10

// inferApart reports whether it has dealt with a local group.
func (c *checker) inferApart(group *hir.Group) bool {
	if group.LocalGroups >= manyGroups || len(group.Written[0].Source().Piece.Errors) > 0 {
		return false
	}
	b := c.boundaryOf(group)
	if b.unfit {
		return false
	}
	result := c.memo.Recall(b.extents.key(), b.inputs, func(env Environment) *LocalResult { return b.infer(env, c.options, group) })
	return result != nil && c.replay(result, b, group)
}

// A boundary is all that lies between a group and its surroundings.
type boundary struct {
	extents   extents
	inputs    []Input
	binders   []*syntax.Name // of each input
	variables []*types.Type  // the free ones, by number
	numbers   map[*types.Type]int
	unfit     bool // an input is too large, or an error has touched one
}

func (c *checker) boundaryOf(group *hir.Group) *boundary {
	b := &boundary{numbers: map[*types.Type]int{}}
	seen := map[*syntax.Name]bool{}
	add := func(name string, fixity scope.Fixity, binder *syntax.Name, scheme *types.Scheme) {
		if !seen[binder] {
			seen[binder] = true
			b.add(c.graph, Input{Name: name, Fixity: fixity, Scheme: scheme}, binder)
		}
	}
	for _, binding := range group.Bindings {
		b.extents = append(b.extents, binding.Extent())
		for _, name := range binding.Written.Names {
			add(name.Text, binding.Written.Source().Local(name).Fixity, name, c.locals[name])
		}
	}
	for _, binding := range group.Bindings {
		for _, v := range binding.Uses {
			switch {
			case v.Local != nil:
				if _, isInside := b.extents.relative(v.Source().At(v.Local.Binder)); !isInside {
					add(v.Name.Text, v.Local.Fixity, v.Local.Binder, c.locals[v.Local.Binder])
				}
			case v.Entity == nil:
			case c.locals[v.Entity.Binder] != nil: // it is being inferred around the group
				add(v.Name.String(), v.Entity.Fixity, v.Entity.Binder, c.locals[v.Entity.Binder])
			case v.Meaning != nil && v.Meaning.Scheme.Open():
				add(v.Name.String(), v.Entity.Fixity, v.Entity.Binder, v.Meaning.Scheme)
			}
		}
	}
	if len(b.variables) > 0 && len(c.solver.Givens) > 0 {
		b.add(c.graph, Input{Scheme: &types.Scheme{Context: c.solver.Givens, Body: types.Tuple()}}, nil)
	}
	return b
}

func (b *boundary) add(graph *types.Graph, input Input, binder *syntax.Name) {
	if input.Scheme != nil && !input.Scheme.IsClosed() && types.Size(input.Scheme.Body, largeInput) >= largeInput {
		b.unfit = true
		return
	}
	var free []*types.Type
	input.Scheme, free = graph.Detach(input.Scheme)
	for _, variable := range free {
		if _, known := b.numbers[variable]; !known {
			b.numbers[variable], b.variables = len(b.variables), append(b.variables, variable)
		}
		input.free = append(input.free, freeVariable{number: b.numbers[variable], isRigid: variable.Form() == types.Rigid})
		b.unfit = b.unfit || variable.Tainted()
	}
	b.inputs, b.binders = append(b.inputs, input), append(b.binders, binder)
}

// infer reads only the inputs and env. It returns nil if the group has a problem, or an effect that cannot be replayed.
func (b *boundary) infer(env Environment, options Options, group *hir.Group) *LocalResult {
	c := newChecker(env, options)
	defer c.release()
	c.graph.Enter()
	copies := c.assumeInputs(b)

	lowering := hir.NewLowering(env, hir.Options{}) // again, so that env sees all that the group depends on
	defer lowering.Release()
	c.group(lowering.Group(group.Written), c.localSignature)
	if len(c.result.Problems)+len(c.deferred.holes)+len(c.stacks.premises)+len(c.graph.SharedVariables()) > 0 {
		return nil
	}
	c.finishMatches()
	result := c.effect(copies, group)
	if !result.relocate(b.extents.relative) {
		return nil
	}
	return result
}

// assumeInputs returns its copy of each free variable.
func (c *checker) assumeInputs(b *boundary) (copies []*types.Type) {
	for i, input := range b.inputs {
		leading := make([]*types.Type, len(input.free))
		for j, variable := range input.free {
			switch {
			case variable.number < len(copies):
			case variable.isRigid:
				copies = append(copies, c.graph.FreshRigid(""))
			default:
				copies = append(copies, c.graph.Fresh())
			}
			leading[j] = copies[variable.number]
		}
		if scheme := c.graph.Attach(input.Scheme, leading); b.binders[i] == nil {
			c.solver.Givens = scheme.Context
		} else {
			c.locals[b.binders[i]] = scheme
		}
	}
	return copies
}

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

// extents are the places of the bindings of a local group, which need not be neighbours.
type extents []syntax.Location

// joined is the piece of a location that counts as if the bindings were joined, each with one byte after it.
var joined = new(syntax.Piece)

func (e extents) relative(at syntax.Location) (_ syntax.Location, isInside bool) {
	offset := 0
	for _, extent := range e {
		if extent.Piece == at.Piece && extent.Span.Covers(at.Span) {
			return syntax.Location{Piece: joined, Span: at.Span.Shift(offset - extent.Span.Start)}, true
		}
		offset += extent.Span.Len() + 1
	}
	return at, false
}

func (e extents) absolute(at syntax.Location) (_ syntax.Location, isInside bool) {
	for _, extent := range e {
		if at.Span.Start <= extent.Span.Len() {
			return syntax.Location{Piece: extent.Piece, Span: at.Span.Shift(extent.Span.Start)}, true
		}
		at.Span = at.Span.Shift(-extent.Span.Len() - 1)
	}
	return at, false
}

// key returns the text of the bindings.
func (e extents) key() string {
	texts := make([]string, len(e))
	for i, extent := range e {
		texts[i] = layoutKey(extent)
	}
	return strings.Join(texts, "\x00")
}

// layoutKey returns the text at a place, with its column if the text has further lines for that to matter to.
func layoutKey(at syntax.Location) string {
	text := at.Text()
	if !strings.ContainsAny(text, "\r\n\t") {
		return text
	}
	before := at.Piece.Text[:at.Span.Start]
	margin := before[strings.LastIndexAny(before, "\r\n")+1:]
	return strconv.Quote(margin[max(len(margin)-200, 0):]) + text
}
