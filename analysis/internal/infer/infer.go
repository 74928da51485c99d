package infer

import (
	"slices"

	"sorrel/analysis/internal/coerce"
	"sorrel/analysis/internal/declare"
	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// An Environment is all that inference may know of the rest of the program.
type Environment interface {
	declare.Environment
	Coercions() *coerce.Order
	Defaults() []*types.Type
	// LosesInstances reports whether an error may hide an instance, so that none is to be reported as missing.
	LosesInstances() bool
}

// A Task is something to infer, and the conditions under which to do it.
type Task struct {
	Env     Environment
	Options Options
	// Pins fix the types of shared variables, for a group that Settle rejected.
	Pins []Pin
	// Work is the group, the instance or the class.
	Work Work
	// Memo, if not nil, keeps the local groups of a declaration that has many.
	Memo Memo
}

// Options are the conditions that hold throughout a module.
type Options struct {
	NoMonomorphismRestriction bool
	FlexibleContexts          bool
	// MayBeHaskell2010 is set if nothing says which language the module is in.
	MayBeHaskell2010 bool
	// Interactive defaults as at a prompt, where `print []` should simply work.
	Interactive bool
}

// A Result is what inference found. It refers to no graph.
type Result struct {
	// Schemes has the variables of the group that have no signature, by their
	// binders. A rule set comes once for each of its relations.
	Schemes   []Binder
	Problems  []report.Problem
	Coercions []Coercion
	Defaults  []Default
	Sorts     []Sort
	Laws      []Law
	// Open is what the group knows of shared variables, or nil.
	Open *Open
}

// A Binder is a variable with its scheme.
type Binder struct {
	Name   *syntax.Name
	Scheme *types.Scheme
}

// A Coercion is a conversion that an expression needs.
type Coercion struct {
	At     syntax.Location
	Term   *coerce.Term
	Types  types.Bundle // from and to
	Reason report.Reason

	whole *Coercion // or nil
}

// Whole returns the coercion of the arithmetic that c converts an operand of, which c and the
// other operands' coercions are there instead of. Any other coercion is its own whole.
func (c Coercion) Whole() Coercion {
	if c.whole != nil {
		return *c.whole
	}
	return c
}

// A Default is an expression whose type defaulting chose.
type Default struct {
	At     syntax.Location
	Type   types.Bundle // of the expression
	Chosen *types.Type  // for the variable in that type
}

// A Sort is the classes of one quantified variable, when it has several.
type Sort struct {
	At      syntax.Location // the name that is bound
	Classes []*types.Class
}

// Infer runs a task.
func Infer(task Task) *Result {
	t := task.lower(hir.Options{})
	defer t.Release()
	c := t.best(strategy{})
	defer c.release()
	if c.scopes.shadowed != nil && slices.ContainsFunc(c.result.Problems, report.Problem.IsError) {
		c.explainScoping(t)
	}
	return c.result
}

// Explain runs a task for the facts and the evidence about its every part, which Infer does not keep.
func Explain(task Task) *Facts {
	return &task.lower(hir.Options{MapsSource: true}).best(strategy{explains: true}).explanation.Facts
}
