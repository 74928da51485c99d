package infer

import (
	"sorrel/analysis/internal/declare"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// Expected types are pushed inward, so that a mismatch falls on the smallest wrong expression.

// infer returns the type of an expression of which nothing is expected.
func (c *checker) infer(expr syntax.Expr) *types.Type {
	if reference, ok := expr.(*syntax.Reference); ok && !c.replaces(expr) {
		return c.reference(reference)
	}
	want := c.anything()
	c.check(expr, want)
	return want.typ
}

// check makes an expression have exactly the expected type. Where a coercion may go, use coerce.
func (c *checker) check(expr syntax.Expr, want expectation) {
	if !c.supposed(expr, want) {
		descend(c, (*checker).checkNode, expr, want)
	}
}

func (c *checker) checkNode(expr syntax.Expr, want expectation) {
	switch node := expr.(type) {
	case *syntax.Reference:
		c.expect(node, c.reference(node), want)
	case *syntax.Hole:
		c.expect(node, c.hole(node), want)
	case *syntax.Literal:
		c.literal(node, want, false)
	case *syntax.Application:
		c.application(node, want)
	case *syntax.Infix:
		if len(node.Operands) > maxDepth {
			c.giveUp(node, want)
			return
		}
		tree, problem := c.source.Associate(c.env, node)
		if c.reportIf(problem) || c.guessesFixity(node) {
			c.operandsAlone(node, want)
		} else {
			c.reserve(3*len(node.Operands), len(node.Operators), 2*len(node.Operators))
			c.check(tree, want)
		}
	case *syntax.Bad:
		c.graph.Taint(want.typ)
	default:
		c.compound(expr, want)
		c.record(expr, want.typ, nil)
	}
}

func (c *checker) compound(expr syntax.Expr, want expectation) {
	switch node := expr.(type) {
	case *syntax.Paren:
		c.check(node.Inner, want)
	case *syntax.Negation:
		c.negation(node, want)
	case *syntax.Section:
		c.section(node, want)
	case *syntax.Tuple:
		c.tuple(node, want)
	case *syntax.List:
		c.elements(node, node.Elements, want)
	case *syntax.Sequence:
		c.sequence(node, want)
	case *syntax.Comprehension:
		c.comprehension(node, want)
	case *syntax.Lambda:
		c.lambda(node, want)
	case *syntax.Let:
		c.block(node.Block)
		c.coerce(node.Body, want)
	case *syntax.If:
		c.check(node.Condition, expectation{types.Bool, report.Reason{Kind: report.Condition}})
		other := want.orElse(report.Branch, c.at(node.Then))
		c.coerce(node.Then, want)
		c.coerce(node.Else, other)
	case *syntax.Case:
		c.caseOf(node, want)
	case *syntax.Do:
		c.do(node, want)
	case *syntax.Record:
		c.recordExpr(node, want)
	case *syntax.Row:
		c.row(node, want)
	case *syntax.Selector:
		c.selector(node, want)
	case *syntax.Annotated:
		c.annotated(node, want)
	}
}

// shaped unifies the shape that an expression or pattern gives its type with the
// expected type before its parts are checked, if it can, and otherwise after them.
// The message can then show the whole type.
func (c *checker) shaped(node syntax.Node, shape *types.Type, want expectation, parts func(inherit expectation)) {
	if c.unifies(shape, want.typ) {
		parts(want)
		return
	}
	parts(expectation{})
	c.expect(node, shape, want)
}

func (c *checker) literal(node *syntax.Literal, want expectation, isPattern bool) {
	var classes []string
	switch node.Kind {
	case syntax.CharLiteral:
		c.record(node, types.Char, nil)
		c.expectAt(c.at(node), types.Char, want, isPattern)
		return
	case syntax.StringLiteral:
		c.record(node, types.String, nil)
		c.expectAt(c.at(node), types.String, want, isPattern)
		return
	case syntax.IntegerLiteral:
		classes = []string{"Num", "Eq"}
	case syntax.FractionalLiteral:
		classes = []string{"Fractional", "Eq"}
	}
	if !isPattern {
		classes = classes[:1]
	}
	context := make([]types.Predicate, len(classes))
	for i, class := range classes {
		context[i] = types.Predicate{Class: c.env.Class(class), Type: want.typ}
	}
	if !lengthensRun(c.wanted, context[0]) {
		c.want(report.Origin{Kind: report.Literal, At: c.at(node), Reason: want.reason}, context[0])
	}
	c.want(report.Origin{Kind: report.Use, At: c.at(node)}, context[1:]...)
	c.record(node, want.typ, context)
	c.facts[len(c.facts)-1].inPattern = isPattern
}

func (c *checker) negation(node *syntax.Negation, want expectation) {
	if literal, ok := node.Operand.(*syntax.Literal); ok && literal.Kind <= syntax.FractionalLiteral {
		c.literal(&syntax.Literal{Span: node.Span, Kind: literal.Kind}, want, false)
		return
	}
	sign := syntax.Span{Start: node.Start, End: node.Start + 1}
	c.wantClass("Num", want.typ, report.Origin{Kind: report.Use, At: c.at(sign)})
	c.coerce(node.Operand, want)
}

// guessesFixity reports whether the shape of a chain depends on a fixity that is not known.
func (c *checker) guessesFixity(chain *syntax.Infix) bool {
	for _, operator := range chain.Operators {
		if len(chain.Operators) > 1 && c.source.FixityOf(c.env, operator.Name).Unknown {
			return true
		}
	}
	return false
}

// operandsAlone checks the parts of a chain whose shape is not known.
func (c *checker) operandsAlone(chain *syntax.Infix, want expectation) {
	for i, operand := range chain.Operands {
		if i > 0 {
			c.check(chain.Operators[i-1], c.unknown())
		}
		c.check(operand, c.unknown())
	}
	c.graph.Taint(want.typ)
}

func (c *checker) tuple(node *syntax.Tuple, want expectation) {
	elements := c.graph.FreshList(len(node.Elements))
	var missing []*types.Type
	for i, element := range node.Elements {
		if element == nil {
			missing = append(missing, elements[i])
		}
	}
	c.shaped(node, types.Curried(missing, types.Tuple(elements...)), want, func(inherit expectation) {
		for i, element := range node.Elements {
			if element != nil {
				c.coerce(element, inherit.of(elements[i]))
			}
		}
	})
}

// elements checks the parts of a list or sequence, and returns their type.
func (c *checker) elements(node syntax.Expr, elements []syntax.Expr, want expectation) *types.Type {
	element := c.graph.Fresh()
	c.shaped(node, types.List(element), want, func(inherit expectation) {
		if len(elements) == 0 {
			return
		}
		c.reserve(len(elements)+2, 0, len(elements))
		others := inherit.of(element).orElse(report.Element, c.at(elements[0]))
		c.coerce(elements[0], inherit.of(element))
		for _, other := range elements[1:] {
			c.coerce(other, others)
		}
	})
	return element
}

func (c *checker) sequence(node *syntax.Sequence, want expectation) {
	bounds := []syntax.Expr{node.From}
	for _, bound := range []syntax.Expr{node.Then, node.Limit} {
		if bound != nil {
			bounds = append(bounds, bound)
		}
	}
	c.wantClass("Enum", c.elements(node, bounds, want), report.Origin{Kind: report.Use, At: c.at(node)})
}

func (c *checker) annotated(node *syntax.Annotated, want expectation) {
	scheme, problems := declare.Signature(c.env, c.source, node.Type)
	c.report(problems...)
	c.against(node, scheme, report.Reason{Kind: report.Annotation, At: c.at(node.Type)}, func(promised expectation) {
		c.coerce(node.Inner, promised)
	})
	_, t := c.use(node, scheme)
	c.expect(node, t, want)
}
