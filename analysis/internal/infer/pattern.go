package infer

import (
	"slices"

	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
)

// pattern checks a pattern against the type of the value that it matches, and binds its variables.
func (c *checker) pattern(pattern hir.Pattern, want expectation) {
	if c.supposed != nil {
		want = c.loosened(pattern, want)
	}
	descend(c, (*checker).patternNode, pattern, want)
}

func (c *checker) patternNode(pattern hir.Pattern, want expectation) {
	if want.typ.IsPolytype() {
		want = c.specialized(pattern, want)
	}
	switch node := pattern.(type) {
	case *hir.VariablePattern:
		c.locals[node.Name] = c.graph.SchemeOf(want.typ)
		c.explanation.noteVariable(node, want.typ)
		if node.Inner == nil {
			return
		}
		c.pattern(node.Inner, want)
	case *hir.TermVariable:
		c.termVariable(node, want)
		return
	case *hir.LiteralPattern:
		c.literal(node, node.Kind, want, true)
		return
	case *hir.ConstructorPattern:
		c.constructorPattern(node, want)
	case *hir.RecordPattern:
		c.recordPattern(node, want)
	case *hir.RowPattern:
		c.rowPattern(node, want)
	case *hir.TuplePattern:
		elements := c.graph.FreshList(len(node.Elements))
		c.parts(node, types.Tuple(elements...), want, node.Elements, elements)
	case *hir.ListPattern:
		element := c.graph.Fresh()
		c.parts(node, types.List(element), want, node.Elements, slices.Repeat([]*types.Type{element}, len(node.Elements)))
	case *hir.ParenPattern:
		c.pattern(node.Inner, want)
	case *hir.AnnotatedPattern:
		c.annotatedPattern(node, want)
	case *hir.ViewPattern:
		c.viewPattern(node, want)
	case *hir.SynonymPattern:
		c.synonymPattern(node, want)
	case *hir.LazyPattern:
		c.lazyPattern(node, want)
	case *hir.BangPattern:
		c.pattern(node.Inner, want)
	case *hir.BadPattern:
		if c.reportIf(node.Problem) {
			c.pattern(node.Guess, want)
			return
		}
		c.graph.Taint(want.typ)
	}
	c.explanation.noteType(pattern, want.typ)
}

// patterns checks each pattern against its type, or against an unknown one if it has none.
func (c *checker) patterns(patterns []hir.Pattern, expected []*types.Type, inherit expectation) {
	for i, pattern := range patterns {
		if i < len(expected) {
			c.pattern(pattern, inherit.of(expected[i]))
		} else {
			c.pattern(pattern, c.unknown())
		}
	}
}

// parts checks a pattern whose type has a shape, and whose parts have the types in that shape.
func (c *checker) parts(node hir.Pattern, shape *types.Type, want expectation, parts []hir.Pattern, expected []*types.Type) {
	c.expectAt(node.At(), shape, want, true)
	c.patterns(parts, expected, want)
}

func (c *checker) constructorPattern(node *hir.ConstructorPattern, want expectation) {
	constructor := c.constructor(node.Constructor)
	if constructor != nil && len(constructor.Fields) != len(node.Arguments) {
		rule := report.PatternArity
		if len(node.Arguments) == 0 {
			rule = report.BareConstructor
		}
		c.report(rule.At(node.At(), node.Constructor.Name.String(),
			report.Count{N: len(constructor.Fields), Thing: "argument"}, report.Count{N: len(node.Arguments), Thing: "argument"}))
		constructor = nil
	}
	c.patterns(node.Arguments, c.matchConstructor(node, node.Constructor, constructor, want), want)
}

// isBare reports whether a pattern is a constructor with none of the arguments that it needs.
func isBare(pattern hir.Pattern) bool {
	node, ok := pattern.(*hir.ConstructorPattern)
	return ok && len(node.Arguments) == 0 && node.Constructor.Constructor() != nil && len(node.Constructor.Constructor().Fields) > 0
}

// constructor returns nil after an error.
func (c *checker) constructor(name *hir.Variable) *types.Constructor {
	c.isUnresolved(name, scope.Values)
	return name.Constructor()
}

// open instantiates a constructor, which may be nil, to the types of its fields and of the whole.
func (c *checker) open(name *hir.Variable, constructor *types.Constructor) (fields []*types.Type, whole *types.Type) {
	if constructor == nil {
		return nil, c.graph.FreshTainted()
	}
	_, t := c.instantiate(name, constructor.Scheme)
	return c.split(nil, t, len(constructor.Fields))
}
