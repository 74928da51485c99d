package infer

import (
	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// Expected types are pushed inward, so that a mismatch falls on the smallest wrong expression.

// infer returns the type of an expression of which nothing is expected.
func (c *checker) infer(expr hir.Expr) *types.Type {
	if c.supposed != nil {
		if anything := c.graph.FreshHigherRank(); c.skips(expr, anything) {
			return anything
		}
	}
	switch node := expr.(type) {
	case *hir.Variable:
		return c.variable(node)
	case *hir.Hole:
		return c.hole(node)
	case *hir.TypeApply:
		return c.typeApplication(node)
	}
	want := c.anything()
	c.check(expr, want)
	return want.typ
}

// check makes an expression have exactly the expected type. Where a coercion may go, use coerce.
func (c *checker) check(expr hir.Expr, want expectation) {
	if c.supposed != nil && c.skips(expr, want.typ) {
		return
	}
	if call, ok := expr.(*hir.Apply); ok {
		descend(c, (*checker).apply, call, want)
	} else {
		descend(c, (*checker).checkNode, expr, want)
	}
}

func (c *checker) checkNode(expr hir.Expr, want expectation) {
	switch node := expr.(type) {
	case *hir.Variable, *hir.Hole, *hir.TypeApply:
		c.expect(node.At(), c.infer(node), want)
	case *hir.Literal:
		c.literalExpr(node, want)
	case *hir.Oversized:
		c.giveUp(node, want)
	case *hir.Bad:
		c.reportIf(node.Problem)
		for _, part := range node.Parts {
			c.check(part, c.unknown())
		}
		c.graph.Taint(want.typ)
	default:
		mark := c.scopes.mark()
		c.compound(expr, want)
		c.closeScopes(mark)
		c.notePlace(expr, want.typ, false)
		c.explanation.noteType(expr, want.typ)
	}
}

func (c *checker) compound(expr hir.Expr, want expectation) {
	switch node := expr.(type) {
	case *hir.Paren:
		c.check(node.Inner, want)
	case *hir.Negate:
		c.wantClass("Num", want.typ, report.Origin{Kind: report.Use, At: prefix(node, "-")})
		c.coerce(node.Operand, want)
	case *hir.Section:
		c.section(node, want)
	case *hir.Tuple:
		c.tuple(node, want)
	case *hir.List:
		c.elements(node, node.Elements, want)
	case *hir.Sequence:
		c.sequence(node, want)
	case *hir.Comprehension:
		c.comprehension(node, want)
	case *hir.Lambda:
		c.lambda(node, want)
	case *hir.Let:
		c.block(node.Block)
		c.coerce(node.Body, want)
	case *hir.If:
		c.check(node.Condition, expectation{types.Bool, report.Reason{Kind: report.Condition}})
		other := want.orElse(report.Branch, node.Then.At())
		c.coerce(node.Then, want)
		c.coerce(node.Else, other)
	case *hir.Case:
		c.caseOf(node, want)
	case *hir.MultiIf:
		c.noteMultiIf(node)
		c.body(&node.Clause.Body, want)
	case *hir.Do:
		c.do(node, want)
	case *hir.Construction:
		c.construction(node, want)
	case *hir.Update:
		c.update(node, want)
	case *hir.Row:
		c.row(node, want)
	case *hir.Selector:
		c.selector(node, want)
	case *hir.Annotated:
		c.annotated(node, want)
	}
}

// shaped unifies the shape that an expression gives its type with the expected
// type before its parts are checked, if it can, and otherwise after them.
// The message can then show the whole type.
func (c *checker) shaped(at syntax.Location, shape *types.Type, want expectation, parts func(inherit expectation)) {
	if c.unifies(shape, want.typ) {
		parts(want)
		return
	}
	parts(expectation{})
	c.expect(at, shape, want)
}

func (c *checker) tuple(node *hir.Tuple, want expectation) {
	elements := c.graph.FreshList(len(node.Elements))
	var missing []*types.Type
	for i, element := range node.Elements {
		if element == nil {
			missing = append(missing, elements[i])
		}
	}
	c.shaped(node.At(), types.Curried(missing, types.Tuple(elements...)), want, func(inherit expectation) {
		for i, element := range node.Elements {
			if element != nil {
				c.coerce(element, inherit.of(elements[i]))
			}
		}
	})
}

// elements checks the parts of a list or sequence, and returns their type.
func (c *checker) elements(node hir.Expr, elements []hir.Expr, want expectation) *types.Type {
	element := c.graph.Fresh()
	c.shaped(node.At(), types.List(element), want, func(inherit expectation) {
		if len(elements) == 0 {
			return
		}
		others := inherit.of(element).orElse(report.Element, elements[0].At())
		c.coerce(elements[0], inherit.of(element))
		for _, other := range elements[1:] {
			c.coerce(other, others)
		}
	})
	return element
}

func (c *checker) sequence(node *hir.Sequence, want expectation) {
	c.wantClass("Enum", c.elements(node, node.Bounds, want), report.Origin{Kind: report.Use, At: node.At()})
	c.stacks.wanted[len(c.stacks.wanted)-1].countsByOne = !node.HasStep
}

func (c *checker) annotated(node *hir.Annotated, want expectation) {
	scheme := c.localType(c.site(node).Signature(node.Type))
	reason := report.Reason{Kind: report.Annotation, At: node.Source().At(node.Type)}
	c.against(node, scheme, promise{reason: reason, source: node.Source(), written: node.Type}, func(promised expectation) {
		c.coerce(node.Inner, promised)
	})
	_, t := c.use(node, scheme)
	c.expect(node.At(), t, want)
}
