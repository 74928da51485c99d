package scope

// This file resolves patterns, and finds the variables that they bind.

import (
	"sorrel/analysis/internal/report"
	"sorrel/syntax"
)

// bindPatterns brings the variables of patterns into scope, and returns the depth before them.
func (r *resolver) bindPatterns(scope syntax.Span, patterns ...syntax.Pattern) (depth int) {
	depth = len(r.stack)
	for _, pattern := range patterns {
		r.pattern(pattern, func(name *syntax.Name) { r.bind(name, scope, depth, report.BoundTwice) })
	}
	return depth
}

// pattern resolves one from left to right, so that a view sees the variables that were given to bind before it.
func (r *resolver) pattern(pattern syntax.Pattern, bind func(*syntax.Name)) {
	syntax.Inspect(pattern, func(node syntax.Node) bool {
		switch node := node.(type) {
		case *syntax.Name:
			if node.IsConstructor() {
				r.mention(Values, node)
			}
		case *syntax.VariablePattern:
			bind(node.Name)
		case *syntax.Literal:
			r.literal(node, true)
		case *syntax.QualifiedType:
			r.typesIn(node)
			return false
		case *syntax.Bad:
			r.source.LosesLocals = true
		case *syntax.ViewPattern:
			r.expr(node.View)
			r.pattern(node.Inner, bind)
			return false
		case *syntax.RecordPattern:
			r.recordPattern(node, bind)
			return false
		}
		return true
	})
}

func (r *resolver) recordPattern(node *syntax.RecordPattern, bind func(*syntax.Name)) {
	r.mention(Values, node.Name)
	for _, field := range node.Fields {
		r.label(field.Label, true)
		r.pattern(field.Pattern, bind)
	}
	if node.Wildcard != nil {
		for _, name := range r.expandPattern(node) {
			bind(name)
		}
	}
}

// expandWildcardsIn is for a pattern whose variables are bound before it is resolved.
func (r *resolver) expandWildcardsIn(pattern syntax.Pattern) {
	syntax.Inspect(pattern, func(part syntax.Node) bool {
		switch node := part.(type) {
		case *syntax.ViewPattern:
			r.expandWildcardsIn(node.Inner)
			return false
		case *syntax.RecordPattern:
			if node.Wildcard != nil {
				r.expandPattern(node)
			}
		}
		return true
	})
}

// VariablesOf returns the names that a pattern binds by writing them.
func VariablesOf(pattern syntax.Pattern) []*syntax.Name { return new(Source).VariablesOf(pattern) }

// VariablesOf returns the names that a pattern of the piece binds, with those of its wildcards.
func (s *Source) VariablesOf(pattern syntax.Pattern) (names []*syntax.Name) {
	syntax.Inspect(pattern, func(part syntax.Node) bool {
		switch node := part.(type) {
		case *syntax.VariablePattern:
			names = append(names, node.Name)
		case *syntax.ViewPattern:
			names = append(names, s.VariablesOf(node.Inner)...)
			return false
		case *syntax.RecordPattern:
			for _, field := range s.FieldsOf(node) {
				names = append(names, s.VariablesOf(field.Pattern)...)
			}
			return false
		}
		return true
	})
	return names
}
