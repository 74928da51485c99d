package infer

// This file opens and closes the right-hand side of a let, and says what
// becomes of the predicates that it raised.

import (
	"slices"

	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
)

// A wanted is a predicate that must hold, and why.
type wanted struct {
	types.Predicate
	origin report.Origin
	// first is the predicate that the origin raised, before instances reduced it to this one.
	first types.Predicate
	// implication is nil unless it has left an assumption that it may still need.
	implication *implication
	// restricted is set once the monomorphism restriction has kept it from being generalized.
	restricted bool
	// isMissing marks one that no instance can fit, and that waits only for a context to assume it.
	isMissing bool
	// countsByOne marks that of a sequence with no step, which means the same at any type.
	countsByOne bool
}

func (c *checker) want(origin report.Origin, predicates ...types.Predicate) {
	for _, predicate := range predicates {
		c.stacks.wanted = append(c.stacks.wanted, wanted{Predicate: predicate, origin: origin, first: predicate})
	}
}

// lengthensRun reports whether a list ends in so many of one predicate, as for a table of numbers, that another adds nothing.
func lengthensRun(list []wanted, predicate types.Predicate) bool {
	const run = 64
	last := len(list) - 1
	return last >= run && list[last].Predicate == predicate && list[last-run].Predicate == predicate
}

func (c *checker) wantClass(class string, t *types.Type, origin report.Origin) {
	c.want(origin, types.Predicate{Class: c.env.Class(class), Type: t})
}

// A let marks how much was on the checker's stacks when a right-hand side began.
type let struct {
	wanted, constraints, premises, places, bindings, powers int
	outermost                                               bool
}

func (c *checker) mark() let {
	return let{
		wanted: len(c.stacks.wanted), constraints: len(c.stacks.constraints), premises: len(c.stacks.premises), places: len(c.stacks.places),
		bindings: len(c.stacks.bindingTypes), powers: len(c.stacks.powers), outermost: c.graph.Rank() == types.Outermost,
	}
}

func (c *checker) enter() let {
	mark := c.mark()
	c.graph.Enter()
	return mark
}

// leave solves what a right-hand side raised. It returns the predicates on its
// own variables, and leaves those on outer variables to the enclosing let.
func (c *checker) leave(mark let) (own []wanted) {
	c.settlePremises(mark)
	c.solveConstraints(mark)
	c.graph.Leave()
	c.stacks.firstPlace = mark.places
	left := c.reduce(c.stacks.wanted[mark.wanted:])
	c.stacks.wanted = c.stacks.wanted[:mark.wanted]
	left = slices.DeleteFunc(left, func(predicate wanted) bool { return c.keepWaiting(predicate, mark) })
	if c.supposed.isWatching() {
		c.observation.predicates = append(c.observation.predicates, predicatesOf(left)...)
	}
	c.anchorDetermined(left)
	return c.passOutward(left)
}

// passOutward leaves to the enclosing let the predicates that have no variable of the one just left. It returns the others, in place.
func (c *checker) passOutward(predicates []wanted) (own []wanted) {
	own = predicates[:0]
	for _, predicate := range predicates {
		if len(c.graph.Variables(c.graph.Rank(), predicate.Type)) > 0 {
			own = append(own, predicate)
		} else {
			c.stacks.wanted = append(c.stacks.wanted, predicate)
		}
	}
	return own
}

// against checks something against the scheme that a signature promises for it.
func (c *checker) against(node hir.Node, scheme *types.Scheme, signature promise, check func(promised expectation)) {
	reason := signature.reason
	c.assuming(reason.At, func() {
		rigid := c.graph.Open(scheme, types.Rigid)
		if scheme == types.UnknownScheme {
			rigid.Type = c.graph.FreshTainted()
		}
		c.assume(node, rigid)
		signature.enter(c, rigid)
		check(expectation{rigid.Type, reason})
	})
}

// assume adds the context of a rigid type to the givens, until the enclosing call of assuming ends.
func (c *checker) assume(node hir.Node, rigid types.Instantiation) {
	c.solver.Givens = append(c.solver.Givens, rigid.Context...)
	c.explanation.noteAbstraction(node, rigid)
	c.explanation.noteRoot(rigid.Type)
}
