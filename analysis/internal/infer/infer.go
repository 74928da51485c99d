// Package infer takes one group of bindings in, and gives schemes, facts and problems out.
//
// A group is first inferred without coercions. After a mismatch or a missing
// instance it is inferred again with subtype constraints. The result depends
// only on the group's own text and on the answers of its Environment.
package infer

import (
	"slices"

	"sorrel/analysis/internal/coerce"
	"sorrel/analysis/internal/declare"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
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
	// Memo, if not nil, keeps the local groups of long blocks.
	Memo Memo
}

// Options are the conditions that hold throughout a module.
type Options struct {
	NoMonomorphismRestriction bool
	// Interactive defaults as at a prompt, where `print []` should simply work.
	Interactive bool
}

// Work is a top-level part of a module that holds expressions.
type Work interface {
	check(c *checker)
	// key is the same in every version of the module, and differs from that of other work.
	key() string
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
	c := infer(task, strategy{})
	defer c.release()
	if c.order == nil && c.typeErrors() > 0 {
		c.explainSlips(task)
	}
	return c.result
}

// Explain runs a task for the facts about its every part, which Infer does not keep.
func Explain(task Task) *Facts {
	c := infer(task, strategy{explains: true})
	return &Facts{
		All: c.facts, Binders: c.locals, Abstractions: c.abstractions, MemberSchemes: c.memberSchemes,
		Conversions: c.conversions, Roots: c.roots,
	}
}

// infer returns the run that succeeds, or else the one that blames best.
func infer(task Task, base strategy) *checker {
	c := inferCoercively(task, base)
	if c.order != nil || !slices.ContainsFunc(c.result.Problems, lacksNumber) {
		return c
	}
	watchful := c.strategy
	watchful.watchesNumbers = true
	if again := run(task, watchful); 0 < again.typeErrors() && again.typeErrors() <= c.typeErrors() {
		return again
	}
	return c
}

func inferCoercively(task Task, base strategy) *checker {
	// Terms are nearly always below the types of their places, so rule sets skip plain inference.
	if group, ok := task.Work.(Bindings); ok && slices.ContainsFunc(group, func(b *scope.Binding) bool { return b.RuleSet() != nil }) {
		base.order, base.blamesSites = task.Env.Coercions(), true
	}
	plain := run(task, base)
	if plain.usedGuess && plain.typeErrors() > 0 {
		base.distrust = true
		plain = run(task, base)
	}
	if base.order != nil {
		return refine(task, plain)
	}
	if plain.limited || !slices.ContainsFunc(plain.result.Problems, coercionMayRepair) {
		return plain
	}
	coercive := refine(task, run(task, strategy{explains: base.explains, distrust: base.distrust, order: task.Env.Coercions()}))
	if len(coercive.inserted) == 0 && !coercive.undecided {
		return plain
	}
	if !coercive.unsolved && !slices.ContainsFunc(coercive.result.Problems, coercionMayRepair) || coercive.abandoned {
		plain.release()
		return coercive
	}
	// Plain inference blames best. Give it the coercions that were found, so
	// that the errors left are those that no coercion repairs.
	base.known = byPlace(coercive.inserted)
	if mixed := run(task, base); mixed.typeErrors() < plain.typeErrors() {
		return mixed
	}
	return plain
}

// refine returns a run that narrows no unknown in place of a coercive one that does so needlessly,
// and finds the wholes of its coercions.
func refine(task Task, c *checker) *checker {
	if slices.ContainsFunc(c.result.Problems, isNarrowing) {
		exact := c.strategy
		exact.keepsSolutions = true
		if again := run(task, exact); !again.unsolved && !slices.ContainsFunc(again.result.Problems, report.Problem.IsError) {
			c = again
		}
	}
	if c.widened && !c.explains {
		late := c.strategy
		late.coercesLate = true
		unwidened := run(task, late).result.Coercions
		noteWholes(c.inserted, unwidened)
		noteWholes(c.result.Coercions, unwidened)
	}
	return c
}

// A strategy is one way of inferring a group.
type strategy struct {
	// explains keeps what only Explain needs.
	explains bool
	// distrust takes a guessed scheme as unknown.
	distrust bool
	// order, if not nil, turns on subtype constraints.
	order *coerce.Order
	// blamesSites reports each of those that does not hold.
	blamesSites bool
	// keepsSolutions gives each unknown the whole type of the place that its value comes from.
	keepsSolutions bool
	// coercesLate does no arithmetic in a wider type than it needs.
	coercesLate bool
	// watchesNumbers blames the place where a number is taken for something else.
	watchesNumbers bool
	// hypothesis, if not nil, replaces one node.
	hypothesis *hypothesis
	// known has coercions to insert without searching for them.
	known map[syntax.Location]Coercion
}

func (s strategy) isPlain() bool {
	return !s.explains && !s.distrust && !s.watchesNumbers && s.order == nil && s.hypothesis == nil && s.known == nil
}

func run(task Task, strategy strategy) *checker {
	c := newChecker(task.Env, task.Options)
	c.strategy, c.key = strategy, task.Work.key
	if strategy.isPlain() {
		c.memo = task.Memo
	}
	c.pin(task.Pins)
	task.Work.check(c)
	c.finish()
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
	case report.NoInstance, report.NoRelation:
		return true
	}
	return false
}

func isTypeError(problem report.Problem) bool {
	switch problem.Detail.(type) {
	case report.Mismatch, report.NoInstance, report.NotANumber, report.NoRelation, report.TooManyArguments, report.TooManyParameters:
		return true
	}
	return false
}

// Bindings is the Work of a group of top-level bindings.
type Bindings []*scope.Binding

func (b Bindings) check(c *checker) { c.group(b, c.topSignature) }

func (b Bindings) key() string {
	if names := b[0].Names; len(names) > 0 {
		return names[0].Text
	}
	return b[0].Decls[0].At().Text()
}
