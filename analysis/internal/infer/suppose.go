package infer

// This file infers a group as if parts of it were not there, for package blame.

import (
	"slices"

	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A Supposition says how a run is to depart from the text.
type Supposition struct {
	// Omitted has places within which an expression or a pattern fits any type.
	Omitted []syntax.Location
	// Observed, if it is a place, is omitted too, but inferred for its own type.
	Observed syntax.Location
	// Unsigned, if not nil, is a signature to ignore.
	Unsigned *scope.Decl
	// Coerces lets coercions repair what they can.
	Coerces bool
}

// A Finding is the result of such a run.
type Finding struct {
	Problems []report.Problem
	Schemes  []Binder
	// Observed is the scheme of the binding that lost its signature, or that of a pair: the
	// type of the observed place, and the one that is expected of it. It may be nil.
	Observed *types.Scheme
	Size     int // how many nodes were inferred
}

// Suppose runs a task under a supposition. It looks for no warnings.
func Suppose(task Task, supposition Supposition) Finding {
	t := task.lower(hir.Options{})
	defer t.Release()
	supposed := &supposed{Supposition: supposition}
	s := strategy{supposed: supposed}
	var c *checker
	if supposition.Coerces {
		c = t.withCoercions(s)
	} else if c = t.run(s); c.errors.usedGuess && c.typeErrors() > 0 {
		s.distrusts = true
		c = t.run(s)
	}
	defer c.release()
	return Finding{Problems: c.result.Problems, Schemes: c.result.Schemes, Observed: c.observed(), Size: supposed.size}
}

// Lower returns the tree of a task, with its source map.
func Lower(task Task) *hir.Tree { return &task.lower(hir.Options{MapsSource: true}).Tree }

type supposed struct {
	Supposition
	size int
}

// An observation is what one run has seen for its supposition.
type observation struct {
	typ        *types.Type // or nil
	predicates []types.Predicate
	isInside   bool
}

func (s *supposed) omits(node hir.Node) bool {
	at := node.At()
	return slices.ContainsFunc(s.Omitted, func(omitted syntax.Location) bool { return omitted.Piece == at.Piece && omitted.Span.Covers(at.Span) })
}

// isWatching reports whether the run has something to observe. It then defaults nothing, since that would hide what is only a number.
func (s *supposed) isWatching() bool {
	return s != nil && (s.Observed.Piece != nil || s.Unsigned != nil)
}

// skips deals with an expression that is omitted or observed, and reports whether it is one.
func (c *checker) skips(expr hir.Expr, expected *types.Type) bool {
	if expr.At() != c.supposed.Observed || c.observation.isInside {
		return c.supposed.omits(expr)
	}
	c.observation.isInside = true
	c.observation.typ = types.Tuple(c.infer(expr), expected)
	return true
}

// loosened returns what is expected of a pattern, which is nothing if it is omitted or observed.
func (c *checker) loosened(pattern hir.Pattern, want expectation) expectation {
	switch {
	case pattern.At() == c.supposed.Observed && c.observation.typ == nil:
		own := c.anything()
		c.observation.typ = types.Tuple(own.typ, want.typ)
		return own
	case c.supposed.omits(pattern):
		return c.anything()
	}
	return want
}

// signatureOf returns that of the i'th name of a binding, unless the run ignores it.
func (c *checker) signatureOf(binding *hir.Binding, i int) *scope.Decl {
	signature := binding.Written.Signature(i)
	if c.supposed != nil && signature == c.supposed.Unsigned {
		return nil
	}
	return signature
}

// observeMember notes the type of a variable, if its signature is the one that is ignored.
func (c *checker) observeMember(binding *hir.Binding, i int, t *types.Type) {
	if c.supposed != nil && c.supposed.Unsigned != nil && binding.Written.Signature(i) == c.supposed.Unsigned {
		c.observation.typ = t
	}
}

// observed returns the type that was seen, with the predicates that are about nothing else.
func (c *checker) observed() *types.Scheme {
	t := c.observation.typ
	if t == nil {
		return nil
	}
	count := len(c.graph.Variables(types.Closed, t))
	context := slices.DeleteFunc(c.observation.predicates, func(p types.Predicate) bool {
		return !p.Assumable() || len(c.graph.Variables(types.Closed, t, p.Type)) > count
	})
	return c.graph.Freeze(overload.Minimize(context), t)
}
