package infer

// This file recognizes common slips by supposing each in turn: it lowers and infers the
// group again with a node replaced, and sees whether the error is gone.

import (
	"slices"

	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/report"
	"sorrel/syntax"
)

// A hypothesis is a slip, and the node that the author would have meant.
type hypothesis struct {
	report.Slip
	written, meant syntax.Node
}

const (
	// slipBudget bounds the nodes inferred for all the hypotheses about one group.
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
		if !isTypeError(*problem) || problem.Slip != nil {
			continue
		}
		looked++
		for _, h := range c.hypotheses(*problem) {
			if budget < 0 {
				return
			}
			left, size := c.suppose(task, h)
			budget -= size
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

// suppose returns the problems that a task would have with what a hypothesis says was meant, and the size of its tree.
func (c *checker) suppose(task Task, h hypothesis) (problems []report.Problem, size int) {
	t := task.lower(hir.Options{Written: h.written, Meant: h.meant})
	defer t.Release()
	supposing := c.strategy
	supposing.supposes = true
	again := t.run(supposing)
	defer again.release()
	return again.result.Problems, t.Size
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
