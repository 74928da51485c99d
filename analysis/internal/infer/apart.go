package infer

// A local group is a function of its text and its inputs: the schemes of the variables that it uses,
// and the givens. Those may have free type variables, and all that the group does to its surroundings
// is to bind them and raise predicates on them. This file infers a group apart, on copies, and replays
// that effect, so that an edit elsewhere in the declaration need not infer it again.

import (
	"slices"

	"sorrel/analysis/internal/hir"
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

// Past these sizes, of a group in bindings and of a type with free variables in nodes, keeping a group costs more than it could save.
const (
	largeGroup = 1 << 8
	largeInput = 1 << 10
)

// inferApart reports whether it has dealt with a local group.
func (c *checker) inferApart(group *hir.Group) bool {
	if group.LocalGroups >= manyGroups || len(group.Bindings) > largeGroup || len(group.Written[0].Source().Piece.Errors) > 0 {
		return false
	}
	if group.Written[0].Source().HasWildcards() || c.isMonomorphic(group) { // then its text and inputs do not say all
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
	// scoped has the names of the type variables around the group. One that mentions any is not kept.
	scoped []scopedVariable
	unfit  bool // an input is too large, or an error has touched one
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
	for _, v := range c.scopes.variables {
		b.scoped = append(b.scoped, scopedVariable{name: v.name})
		b.inputs, b.binders = append(b.inputs, Input{Name: "@" + v.name}), append(b.binders, &syntax.Name{})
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
	c.scopes.variables = append(c.scopes.variables, b.scoped...)
	c.group(lowering.Group(group.Written), c.localSignature)
	if c.scopes.shadowed != nil || slices.ContainsFunc(c.stacks.wanted, func(w wanted) bool { return w.implication != nil }) {
		return nil
	}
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
