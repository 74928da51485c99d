package infer

import (
	"slices"

	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// pattern checks a pattern against the type of the value that it matches, and binds its variables.
func (c *checker) pattern(pattern syntax.Pattern, want expectation) {
	descend(c, (*checker).patternNode, c.supposedPattern(pattern), want)
}

func (c *checker) patternNode(pattern syntax.Pattern, want expectation) {
	switch node := pattern.(type) {
	case *syntax.VariablePattern:
		if c.term != nil {
			c.termVariable(node.Name, want)
			return
		}
		c.locals[node.Name] = types.Mono(want.typ.Resolve())
		c.record(node.Name, want.typ, nil)
		if node.Inner == nil {
			return
		}
		c.pattern(node.Inner, want)
	case *syntax.Literal:
		c.literal(node, want, true)
		return
	case *syntax.InfixPattern:
		tree, problem := c.source.AssociatePattern(c.env, node)
		c.reportIf(problem)
		c.pattern(tree, want)
		return
	case *syntax.ConstructorPattern:
		c.constructorPattern(node, want)
	case *syntax.RecordPattern:
		c.recordPattern(node, want)
	case *syntax.RowPattern:
		c.rowPattern(node, want)
	case *syntax.TuplePattern:
		elements := c.graph.FreshList(len(node.Elements))
		c.parts(node, types.Tuple(elements...), want, node.Elements, elements)
	case *syntax.ListPattern:
		element := c.graph.Fresh()
		c.parts(node, types.List(element), want, node.Elements, slices.Repeat([]*types.Type{element}, len(node.Elements)))
	case *syntax.ParenPattern:
		c.pattern(node.Inner, want)
	case *syntax.LazyPattern:
		c.pattern(node.Inner, want)
	case *syntax.BangPattern:
		c.pattern(node.Inner, want)
	case *syntax.Bad:
		c.graph.Taint(want.typ)
	}
	c.record(pattern, want.typ, nil)
}

// patterns checks each pattern against its type, or against an unknown one if it has none.
func (c *checker) patterns(patterns []syntax.Pattern, expected []*types.Type, inherit expectation) {
	for i, pattern := range patterns {
		if i < len(expected) {
			c.pattern(pattern, inherit.of(expected[i]))
		} else {
			c.pattern(pattern, c.unknown())
		}
	}
}

// parts checks a pattern whose type has a shape, and whose parts have the types in that shape.
func (c *checker) parts(node syntax.Pattern, shape *types.Type, want expectation, parts []syntax.Pattern, expected []*types.Type) {
	c.expectAt(c.at(node), shape, want, true)
	c.patterns(parts, expected, want)
}

func (c *checker) constructorPattern(node *syntax.ConstructorPattern, want expectation) {
	constructor := c.constructor(node.Name)
	if constructor != nil && len(constructor.Fields) != len(node.Arguments) {
		rule := report.PatternArity
		if len(node.Arguments) == 0 {
			rule = report.BareConstructor
		}
		c.report(rule.At(c.at(node), node.Name.String(),
			report.Count{N: len(constructor.Fields), Thing: "argument"}, report.Count{N: len(node.Arguments), Thing: "argument"}))
		constructor = nil
	}
	fields, whole := c.open(node.Name, constructor)
	c.matchAgainst(node, constructor, whole, want)
	c.patterns(node.Arguments, fields, want)
}

// isBare reports whether a pattern is a constructor with none of the arguments that it needs.
func (c *checker) isBare(pattern syntax.Pattern) bool {
	node, ok := pattern.(*syntax.ConstructorPattern)
	if !ok || len(node.Arguments) > 0 {
		return false
	}
	_, meaning := c.env.Lookup(scope.Values, node.Name)
	return meaning != nil && meaning.Constructor != nil && len(meaning.Constructor.Fields) > 0
}

// matchAgainst lets the pattern of a constructor, which builds whole, match any phylum that has it.
func (c *checker) matchAgainst(node syntax.Pattern, constructor *types.Constructor, whole *types.Type, want expectation) {
	if whole.Phylum() == nil {
		c.expectAt(c.at(node), whole, want, true)
		return
	}
	if c.matched == nil {
		c.matched = map[syntax.Location]*types.Type{}
	}
	if c.matched[c.at(node)] = want.typ; !want.typ.Phylum().Has(constructor) {
		c.include(node, whole, want, true)
	}
}

// constructor returns nil after an error.
func (c *checker) constructor(name *syntax.Name) *types.Constructor {
	if _, meaning := c.meaningOf(name); meaning != nil {
		return meaning.Constructor
	}
	return nil
}

// open instantiates a constructor, which may be nil, to the types of its fields and of the whole.
func (c *checker) open(use syntax.Node, constructor *types.Constructor) (fields []*types.Type, whole *types.Type) {
	if constructor == nil {
		return nil, c.graph.FreshTainted()
	}
	return c.split(c.instantiate(use, constructor.Scheme), len(constructor.Fields))
}

// mayFail reports whether a value of the right type can fail to match a pattern.
func (c *checker) mayFail(pattern syntax.Pattern) bool {
	fails := false
	hasRivals := func(name *syntax.Name) bool {
		_, meaning := c.env.Lookup(scope.Values, name)
		return meaning != nil && meaning.Data != nil && (len(meaning.Data.Constructors) > 1 || meaning.Data.Con.Phylum != nil)
	}
	syntax.Inspect(pattern, func(node syntax.Node) bool {
		switch node := node.(type) {
		case *syntax.LazyPattern:
			return false
		case *syntax.Literal, *syntax.ListPattern:
			fails = true
		case *syntax.Name:
			fails = fails || node.IsConstructor() && hasRivals(node)
		}
		return !fails
	})
	return fails
}
