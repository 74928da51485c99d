package report

// This file words what can go wrong with dependencies, equalities and instances that overlap.

import (
	"sorrel/analysis/internal/types"
)

// The rules for dependencies and undecidable instances.
var (
	NotAParameter = &Rule{code: CodeUnbound, text: "`{0}` is not a parameter of `{1}`"}
	Uncovered     = &Rule{
		code: CodeBadInstance, text: "`{0}` says that `{1}` determines `{2}`, but it leaves `{3}` open",
		note: "So this instance would give several types where the dependency allows one.",
	}
	CoveredByContext = &Rule{
		code: CodeBadInstance, text: "`{0}` says that `{1}` determines `{2}`, but only the context decides `{3}`",
		note: "The extension UndecidableInstances allows that.",
	}
	UndecidableContext = &Rule{
		code: CodeNonDecreasing, text: NonDecreasing.text,
		note: "The extension UndecidableInstances allows that.",
	}
	EndlessImprovement = &Rule{
		code: CodeLimit, text: "this needs an instance of `{0}`, and the chain of instances for that does not end",
		note: "By a dependency, each makes a type larger, and so needs another.",
	}
	InconsistentInstances = &Rule{
		code: CodeOverlap, text: "the instance `{0}` is in conflict with `{1}`, from {2}", other: "the other instance",
		note: "`{3}` has a dependency, but these two agree on the types that determine and not on those that are determined.",
	}
)

// EndlessChain is a predicate whose instances lead to ever new ones.
type EndlessChain struct {
	Origin Origin
	Class  *types.Class
	Type   types.Bundle
}

func (e EndlessChain) word(w *writer) {
	if t := w.unpack(e.Type)[0]; t.HasCall() {
		w.say(CodeLimit, "%s needs %s, and the equations for that do not end", e.Origin.subject(), w.predicate(e.Class, t))
		w.note("Each leads to another in turn. Look for one whose right side is no smaller than its left.")
		return
	}
	w.say(CodeLimit, "%s needs %s, and the chain of instances for that does not end", e.Origin.subject(), w.predicate(e.Class, w.unpack(e.Type)[0]))
	w.note("Each needs another in turn. Look for an instance whose context is no smaller than its head.")
}

// DependencyConflict is a predicate that agrees with another on the arguments that determine the rest, but not on the rest.
type DependencyConflict struct {
	Origin Origin
	Class  *types.Class
	// Types has those of the two predicates, the determining arguments, and what each makes of the determined ones.
	Types types.Bundle
	// RivalOrigin is what needs the other predicate. Without one, that is a given or the head of an instance.
	RivalOrigin Origin
	IsGiven     bool
}

func (d DependencyConflict) word(w *writer) {
	captured := w.unpack(d.Types)
	own, rival := w.predicate(d.Class, captured[0]), w.predicate(d.Class, captured[1])
	switch {
	case d.RivalOrigin.At.Piece != nil:
		w.say(CodeMismatch, "%s needs %s, but %s needs %s", d.Origin.subject(), own, d.RivalOrigin.subject(), rival)
		w.point(d.RivalOrigin.At, "this needs %s", rival)
	case d.IsGiven:
		w.say(CodeMismatch, "%s needs %s, but the context gives %s", d.Origin.subject(), own, rival)
	default:
		w.say(CodeMismatch, "%s needs %s, but the instance is %s", d.Origin.subject(), own, rival)
	}
	if d.Class == types.Equality {
		return
	}
	w.note("%s has a dependency, so %s cannot determine both %s and %s.",
		code(d.Class.Name.Text), w.typ(captured[2]), w.typ(captured[3]), w.typ(captured[4]))
}

// Overlap is a predicate that cannot choose among its instances.
type Overlap struct {
	Origin Origin
	Class  *types.Class
	Type   types.Bundle
	// Fitting has the heads of those that fit it, and Contending of those that would for some choice of its variables.
	Fitting, Contending []*types.Scheme
}

func (o Overlap) word(w *writer) {
	wanted := w.predicate(o.Class, w.unpack(o.Type)[0])
	head := func(instance *types.Scheme) string {
		return code(w.surroundings.Printer().Predicate(types.Predicate{Class: o.Class, Type: instance.Body}))
	}
	if len(o.Contending) > 0 {
		w.say(CodeOverlap, "%s needs %s, and which instance gives that depends on a type variable", o.Origin.subject(), wanted)
		w.note("%s fits, but so might %s.", head(o.Fitting[0]), series(each(o.Contending, head), "or"))
		w.note("Add %s to the context, so that the caller chooses.", wanted)
		return
	}
	w.say(CodeOverlap, "%s needs %s, and the instances %s overlap there", o.Origin.subject(), wanted, series(each(o.Fitting, head), "and"))
	w.note("One is chosen only if it is more specific than the others, and is marked `{-# OVERLAPPING #-}` or they `{-# OVERLAPPABLE #-}`.")
}

// AssumedInstance is a predicate that no instance can fit, but that inference has put in a context, as GHC does.
type AssumedInstance struct{ NoInstance }

func (AssumedInstance) warns() bool { return true }

func (a AssumedInstance) word(w *writer) {
	a.NoInstance.word(w)
	w.note("The inferred type asks its users for one, as FlexibleContexts allows.")
}

func (w *writer) predicate(class *types.Class, t *types.Type) string {
	return code(w.printer.Predicate(types.Predicate{Class: class, Type: t}))
}
