package infer

// This file chooses the ways in which a task is inferred.

import (
	"slices"

	"sorrel/analysis/internal/coerce"
	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A mode says what a run does in a place where a coercion may go.
type mode uint8

const (
	plain     mode = iota // unifies the two types
	coercive              // raises a subtype constraint
	replaying             // inserts the coercion that a coercive run found there, if any, and unifies
)

// A strategy is one way of inferring a group.
type strategy struct {
	mode mode
	// order is that of the coercive mode, and known has the coercions to replay.
	order *coerce.Order
	known map[syntax.Location]Coercion

	scoping scoping

	// explains keeps what only Explain needs.
	explains bool
	// distrusts takes a guessed scheme as unknown.
	distrusts bool
	// watchesNumbers blames the place where a number is taken for something else.
	watchesNumbers bool
	// assumesMissing lets an inferred context have a predicate that no instance can fit.
	assumesMissing bool
	// supposed is nil unless the run only tests a supposition.
	supposed *supposed

	// blamesSites reports each subtype constraint that does not hold.
	blamesSites bool
	// keepsSolutions gives each unknown the whole type of the place that its value comes from.
	keepsSolutions bool
	// coercesLate does no arithmetic in a wider type than it needs.
	coercesLate bool
}

// isFirst reports whether s is the way that is tried first, which is the only one that a Memo serves.
func (s strategy) isFirst() bool {
	return s.mode == plain && s.scoping == asWritten && !s.explains && !s.distrusts && !s.watchesNumbers && !s.assumesMissing && s.supposed == nil
}

// A lowered is a task with its tree, which all its runs share.
type lowered struct {
	Task
	*hir.Lowering
}

func (t Task) lower(options hir.Options) lowered {
	l := hir.NewLowering(t.Env, options)
	l.Root = t.Work.lower(l)
	return lowered{t, l}
}

func (t lowered) run(s strategy) *checker {
	c := newChecker(t.Env, t.Options)
	c.strategy = s
	if s.isFirst() && t.LocalGroups >= manyGroups {
		c.memo = t.Memo
	}
	if s.explains {
		c.explanation = newExplanation(&t.Tree, c.locals)
	}
	if s.supposed != nil {
		s.supposed.size += t.Size
	}
	c.reserve(&t.Tree)
	c.pin(t.Pins)
	c.report(t.Problems...)
	c.errors.repaired = t.HidesLocals
	c.item(t.Root)
	c.finish(t.Work)
	return c
}

// best returns the run that succeeds, or else the one that blames best.
func (t lowered) best(base strategy) *checker {
	c := t.withCoercions(base)
	if c.scopes.usedHead && t.Options.MayBeHaskell2010 && slices.ContainsFunc(c.result.Problems, report.Problem.IsError) {
		older := base
		older.scoping = withoutHeads
		if again := t.withCoercions(older); !slices.ContainsFunc(again.result.Problems, report.Problem.IsError) {
			return again
		}
	}
	if c.errors.couldAssume { // which is nearly always a mistake, and so is tried last
		lenient := c.strategy
		lenient.assumesMissing = true
		if again := t.run(lenient); again.typeErrors() == 0 {
			return again
		}
	}
	if c.mode == coercive || !slices.ContainsFunc(c.result.Problems, lacksNumber) {
		return c
	}
	watchful := c.strategy
	watchful.watchesNumbers = true
	if again := t.run(watchful); 0 < again.typeErrors() && again.typeErrors() <= c.typeErrors() {
		return again
	}
	return c
}

func (t lowered) withCoercions(base strategy) *checker {
	// Terms are nearly always below the types of their places, so rule sets skip plain inference.
	if group, ok := t.Work.(Bindings); ok && slices.ContainsFunc(group, func(b *scope.Binding) bool { return b.RuleSet() != nil }) {
		base.mode, base.order, base.blamesSites = coercive, t.Env.Coercions(), true
	}
	first := t.run(base)
	if first.errors.usedGuess && first.typeErrors() > 0 {
		base.distrusts = true
		first = t.run(base)
	}
	if base.mode == coercive {
		return t.refine(first)
	}
	if first.limits.passed || !slices.ContainsFunc(first.result.Problems, coercionMayRepair) {
		return first
	}
	second := t.refine(t.run(strategy{mode: coercive, order: t.Env.Coercions(), scoping: base.scoping, supposed: base.supposed, explains: base.explains, distrusts: base.distrusts}))
	found := second.subtyping
	if len(found.inserted) == 0 && !found.undecided {
		return first
	}
	if !found.unsolved && !slices.ContainsFunc(second.result.Problems, coercionMayRepair) || found.abandoned {
		first.release()
		return second
	}
	// Plain inference blames best. Give it the coercions that were found, so
	// that the errors left are those that no coercion repairs.
	base.mode, base.known = replaying, byPlace(found.inserted)
	if mixed := t.run(base); mixed.typeErrors() < first.typeErrors() {
		return mixed
	}
	return first
}

// refine returns a run that narrows no unknown in place of a coercive one that does so needlessly,
// and finds the wholes of its coercions.
func (t lowered) refine(c *checker) *checker {
	if slices.ContainsFunc(c.result.Problems, isNarrowing) {
		exact := c.strategy
		exact.keepsSolutions = true
		if again := t.run(exact); !again.subtyping.unsolved && !slices.ContainsFunc(again.result.Problems, report.Problem.IsError) {
			c = again
		}
	}
	if c.subtyping.widened && !c.explains {
		late := c.strategy
		late.coercesLate = true
		unwidened := t.run(late).result.Coercions
		noteWholes(c.subtyping.inserted, unwidened)
		noteWholes(c.result.Coercions, unwidened)
	}
	return c
}

func byPlace(coercions []Coercion) map[syntax.Location]Coercion {
	places := make(map[syntax.Location]Coercion, len(coercions))
	for _, coercion := range coercions {
		places[coercion.At] = coercion
	}
	return places
}

func coercionMayRepair(problem report.Problem) bool {
	switch detail := problem.Detail.(type) {
	case report.Mismatch:
		return detail.Conflict == types.Clash
	case report.NoInstance, report.DependencyConflict, report.NoRelation:
		return true
	}
	return false
}
