package infer

import (
	"slices"

	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/lang"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
)

func (c *checker) apply(node *hir.Apply, want expectation) {
	start := len(c.stacks.wanted)
	whole := c.infer(node.Function)
	raised := c.stacks.wanted[start:]
	var few [3]*types.Type
	parameters, result := c.split(few[:0], whole, len(node.Arguments))
	if len(parameters) < len(node.Arguments) {
		c.overapplied(node, node.Function, whole, len(node.Arguments), want, node.Arguments...)
		return
	}
	pushed := c.push(result, want.typ, raised)
	for i, argument := range node.Arguments {
		c.coerce(argument, because(report.Argument, node.Function.At(), parameters[i]))
	}
	c.finishCall(node, parameters[len(parameters)-1], result, want, pushed, len(raised) > 0)
}

// finishCall is apart from apply, whose frame a long chain has on the stack once for each operator.
func (c *checker) finishCall(node *hir.Apply, lastParameter, result *types.Type, want expectation, pushed, isOverloaded bool) {
	if !pushed {
		c.expect(node.At(), result, want)
	}
	c.notePlace(node, result, isOverloaded)
	c.explanation.noteType(node, result)
	if node.Dollar != nil && c.explanation != nil {
		applied := types.Function(lastParameter, want.typ)
		c.explanation.noteType(node.Dollar, types.Function(applied, applied))
	}
}

// overapplied reports a function that is given more arguments than its type has arrows.
func (c *checker) overapplied(node, function hir.Expr, t *types.Type, given int, want expectation, arguments ...hir.Expr) {
	parameters, _ := t.Parameters()
	c.report(report.Problem{At: node.At(), Detail: report.TooManyArguments{
		Function: function.At(), Type: c.graph.Capture(t), Takes: len(parameters), Given: given,
	}})
	c.taint(t, want.typ)
	for _, argument := range arguments {
		c.check(argument, c.unknown())
	}
}

// split takes up to count parameters off a function type. It puts them in an empty buffer, which may be nil.
func (c *checker) split(buffer []*types.Type, function *types.Type, count int) (parameters []*types.Type, result *types.Type) {
	parameters = slices.Grow(buffer, count)
	for len(parameters) < count {
		parameter, rest, ok := c.graph.SplitArrow(function)
		if !ok {
			break
		}
		parameters, function = append(parameters, parameter), rest
	}
	return parameters, function
}

// push tells a call what its result must be before its arguments are checked.
// It declines if the function cannot give that: where a Bool is expected,
// `n + 1` is at fault, and not n.
func (c *checker) push(result, expected *types.Type, raised []wanted) bool {
	if len(raised) == 0 || expected.Form() == types.Variable {
		return c.unifies(result, expected)
	}
	return c.graph.Try(func() bool {
		return c.unifies(result, expected) &&
			!slices.ContainsFunc(raised, func(w wanted) bool { return !c.solver.Possible(w.Predicate) })
	})
}

func (c *checker) section(node *hir.Section, want expectation) {
	c.reportIf(node.Problem)
	given, missing := 0, 1
	if node.IsRight {
		given, missing = 1, 0
	}
	operator := c.infer(node.Operator)
	if !node.IsRight && node.Source().Has(lang.PostfixOperators) && c.postfix(node, operator, want) {
		return
	}
	parameters, result := c.split(nil, operator, 2)
	if len(parameters) < 2 {
		c.overapplied(node, node.Operator, operator, 2, want, node.Operand)
		return
	}
	c.shaped(node.At(), types.Function(parameters[missing], result), want, func(expectation) {
		c.coerce(node.Operand, because(report.Argument, node.Operator.At(), parameters[given]))
	})
}

// postfix checks `(a !)` as the call `(!) a`, and reports whether it did. It leaves alone an operator that is known to take more.
func (c *checker) postfix(node *hir.Section, operator *types.Type, want expectation) bool {
	parameters, result := c.split(nil, operator, 1)
	if _, _, takesMore := result.Arrow(); takesMore || len(parameters) == 0 {
		return false
	}
	c.shaped(node.At(), result, want, func(expectation) {
		c.coerce(node.Operand, because(report.Argument, node.Operator.At(), parameters[0]))
	})
	return true
}
