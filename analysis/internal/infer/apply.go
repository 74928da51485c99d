package infer

import (
	"slices"

	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// application takes `f x $ y` as `f x y`, so that blame and coercions fall on y and not on `f x`.
func (c *checker) application(node *syntax.Application, want expectation) {
	function, arguments := node.Function, node.Arguments
	if len(arguments) != 2 || !c.isApply(function) {
		c.apply(node, function, arguments, want)
		return
	}
	function, arguments = arguments[0], arguments[1:]
	if inner, ok := function.(*syntax.Application); ok && inner.Function.Range().Start == inner.Start && !c.replaces(inner) {
		function, arguments = inner.Function, slices.Concat(inner.Arguments, arguments)
	}
	if parameters := c.apply(node, function, arguments, want); parameters != nil {
		applied := types.Function(parameters[len(parameters)-1], want.typ)
		c.record(node.Function, types.Function(applied, applied), nil)
	}
}

// apply checks a call, and returns the types of its parameters, or nil if there are too few.
func (c *checker) apply(node, function syntax.Expr, arguments []syntax.Expr, want expectation) []*types.Type {
	start := len(c.wanted)
	whole := c.infer(function)
	raised := c.wanted[start:]
	parameters, result := c.split(whole, len(arguments))
	if len(parameters) < len(arguments) {
		c.overapplied(node, function, whole, len(arguments), want, arguments...)
		return nil
	}
	pushed := c.push(result, want.typ, raised)
	for i, argument := range arguments {
		c.coerce(argument, c.because(report.Argument, function, parameters[i]))
	}
	if !pushed {
		c.expect(node, result, want)
	}
	c.facts = append(c.facts, Fact{At: c.at(node), Node: node, Type: result, Overloaded: len(raised) > 0})
	return parameters
}

// overapplied reports a function that is given more arguments than its type has arrows.
func (c *checker) overapplied(node, function syntax.Expr, t *types.Type, given int, want expectation, arguments ...syntax.Expr) {
	parameters, _ := t.Parameters()
	c.report(report.Problem{At: c.at(node), Detail: report.TooManyArguments{
		Function: c.at(function), Type: c.graph.Capture(t), Takes: len(parameters), Given: given,
	}})
	c.blur(t, want.typ)
	for _, argument := range arguments {
		c.check(argument, c.unknown())
	}
}

// split takes up to count parameters off a function type.
func (c *checker) split(function *types.Type, count int) (parameters []*types.Type, result *types.Type) {
	parameters = make([]*types.Type, 0, count)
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

func (c *checker) section(node *syntax.Section, want expectation) {
	c.reportIf(c.source.CheckSection(c.env, node))
	operand, given, missing := node.Left, 0, 1
	if operand == nil {
		operand, given, missing = node.Right, 1, 0
	}
	operator := c.reference(node.Operator)
	parameters, result := c.split(operator, 2)
	if len(parameters) < 2 {
		c.overapplied(node, node.Operator, operator, 2, want, operand)
		return
	}
	c.shaped(node, types.Function(parameters[missing], result), want, func(expectation) {
		c.coerce(operand, c.because(report.Argument, node.Operator, parameters[given]))
	})
}
