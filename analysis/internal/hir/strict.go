package hir

import "sorrel/analysis/internal/lang"

// Under Strict, a whole pattern has a bang, unless it has a `~`, which then means no more than that.

// strict lowers a parameter, or the pattern of an alternative or statement.
func (l *Lowering) strict(pattern Pattern) Pattern {
	if !l.source.Has(lang.Strict) || forces(pattern) {
		return pattern
	}
	return l.strictBinding(pattern)
}

func (l *Lowering) strictAll(patterns []Pattern) []Pattern {
	for i, pattern := range patterns {
		patterns[i] = l.strict(pattern)
	}
	return patterns
}

// strictBlock lowers the pattern bindings of a `let` or `where`.
func (l *Lowering) strictBlock(block *Block) *Block {
	if !l.source.Has(lang.Strict) {
		return block
	}
	for _, binding := range block.Bindings() {
		if binding.Pattern != nil {
			binding.Pattern = l.strictBinding(binding.Pattern)
		}
	}
	return block
}

func (l *Lowering) strictBinding(pattern Pattern) Pattern {
	if lazy, ok := withoutParens(pattern).(*LazyPattern); ok {
		return &ParenPattern{lazy.patternNode, lazy.Inner}
	}
	return &BangPattern{patternNode{l.implicit(pattern.At().Span)}, pattern}
}

// forces reports whether matching a pattern is sure to evaluate its value. That of a newtype does not.
func forces(pattern Pattern) bool {
	switch node := withoutParens(pattern).(type) {
	case *TuplePattern, *ListPattern, *BangPattern:
		return true
	case *ConstructorPattern:
		return len(node.Arguments) != 1
	}
	return false
}

func withoutParens(pattern Pattern) Pattern {
	for {
		paren, ok := pattern.(*ParenPattern)
		if !ok {
			return pattern
		}
		pattern = paren.Inner
	}
}
