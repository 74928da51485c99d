package infer

// This file recognizes common slips by supposing each in turn: it infers the
// group again with a node replaced, and sees whether the error is gone.

import (
	"slices"

	"sorrel/analysis/internal/report"
	"sorrel/syntax"
)

// A hypothesis is a slip, and the node that the author would have meant.
type hypothesis struct {
	report.Slip
	written, meant syntax.Node
	open           bool // meant is being checked, and may hold written
}

const (
	// slipBudget bounds the facts inferred for all the hypotheses about one group.
	slipBudget = 30_000
	// slipReach is how many calls and chains around an error may hold its slip.
	slipReach = 4
	// mostSlips is how many errors of one group are looked into.
	mostSlips = 3
)

// explainSlips marks the type errors of a finished run with their slips, and drops those that only follow from one.
func (c *checker) explainSlips(task Task) {
	budget := slipBudget
	for i, looked := 0, 0; i < len(c.result.Problems) && looked < mostSlips; i++ {
		problem := &c.result.Problems[i]
		if !isTypeError(*problem) {
			continue
		}
		looked++
		for _, h := range c.hypotheses(*problem) {
			if budget < 0 {
				return
			}
			supposed := c.strategy
			supposed.hypothesis = &h
			again := run(task, supposed)
			left := again.result.Problems
			budget -= len(again.facts)
			again.release()
			if c.explained(*problem, h, left) {
				problem.Slip = &h.Slip
				c.result.Problems = slices.DeleteFunc(c.result.Problems, func(p report.Problem) bool {
					return isTypeError(p) && p.Slip == nil && !hasErrorAt(left, p.At)
				})
				i = slices.IndexFunc(c.result.Problems, func(p report.Problem) bool { return p.Slip == &h.Slip })
				break
			}
		}
	}
}

// explained reports whether a hypothesis leaves only errors that were there before, elsewhere.
func (c *checker) explained(problem report.Problem, h hypothesis, left []report.Problem) bool {
	return !hasErrorAt(left, problem.At) && !slices.ContainsFunc(left, func(p report.Problem) bool {
		if report.IsAmbiguity(p) && h.Kind == report.MissingArgument {
			return false
		}
		violation, _ := p.Detail.(report.Violation)
		inside := isTypeError(p) && p.At.Piece == h.At.Piece && h.At.Span.Covers(p.At.Span)
		return inside || violation.Rule == report.MixedFixities || violation.Rule == report.ChainedComparison || p.IsError() && !hasErrorAt(c.result.Problems, p.At)
	})
}

func hasErrorAt(problems []report.Problem, at syntax.Location) bool {
	return slices.ContainsFunc(problems, func(p report.Problem) bool { return p.At == at && p.IsError() })
}

// supposed checks what the run's hypothesis puts in place of an expression, if it has one for it.
func (c *checker) supposed(expr syntax.Expr, want expectation) bool {
	if !c.replaces(expr) {
		return false
	}
	c.hypothesis.open = true
	c.check(c.hypothesis.meant.(syntax.Expr), want)
	c.hypothesis.open = false
	return true
}

// supposedPattern returns what the run's hypothesis puts in place of a pattern, or else that pattern.
// A literal is an expression too, so what is meant may be no pattern.
func (c *checker) supposedPattern(pattern syntax.Pattern) syntax.Pattern {
	if c.replaces(pattern) {
		if meant, ok := c.hypothesis.meant.(syntax.Pattern); ok {
			return meant
		}
	}
	return pattern
}

func (c *checker) replaces(node syntax.Node) bool {
	return c.hypothesis != nil && c.hypothesis.written == node && !c.hypothesis.open
}
