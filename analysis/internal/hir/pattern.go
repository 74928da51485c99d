package hir

import (
	"sorrel/analysis/internal/report"
	"sorrel/syntax"
)

// A Pattern takes a value apart. The terms of a sequent are patterns too.
type Pattern interface {
	Node
	pattern()
}

type patternNode struct{ node }

func (*patternNode) pattern() {}

type (
	// A VariablePattern binds a name. Inner is nil, except in `x@inner`.
	VariablePattern struct {
		patternNode
		Name  *syntax.Name
		Inner Pattern
	}

	// A TermVariable is a variable in a term, which may occur again elsewhere.
	TermVariable struct {
		patternNode
		Variable *Variable
		// IsUnknown is set if unification binds it, within this very rule or query.
		IsUnknown bool
		// InResult marks the right side of a conclusion, which is most often filled in by the premises.
		InResult bool
	}

	Wildcard struct{ patternNode }

	// A LiteralPattern has the text at its place as its value.
	LiteralPattern struct {
		patternNode
		Kind syntax.LiteralKind
	}

	// A ConstructorPattern is `C p q` or `p : q`.
	ConstructorPattern struct {
		patternNode
		Constructor *Variable
		Arguments   []Pattern
	}

	// A RecordPattern is `C {x = p}`.
	RecordPattern struct {
		patternNode
		Constructor *Variable
		Labels      []*Variable
		Fields      []Pattern
	}

	// A RowPattern matches an extensible record. Rest may be nil.
	RowPattern struct {
		patternNode
		Labels []*syntax.Name
		Fields []Pattern
		Rest   Pattern
	}

	TuplePattern struct {
		patternNode
		Elements []Pattern
	}

	ListPattern struct {
		patternNode
		Elements []Pattern
	}

	ParenPattern struct {
		patternNode
		Inner Pattern
	}

	LazyPattern struct {
		patternNode
		Inner Pattern
	}

	BangPattern struct {
		patternNode
		Inner Pattern
	}

	// A ViewPattern is `f -> p`.
	ViewPattern struct {
		patternNode
		View  Expr
		Inner Pattern
		Uses  []*Variable // the names in View
	}

	// A BadPattern could not be read, or has a mistake such as fixities in conflict. Only the latter has a Problem and a Guess.
	BadPattern struct {
		patternNode
		Problem *report.Problem
		Guess   Pattern
	}
)

// Inspect calls visit on a pattern, which may be nil, and on its parts unless that returns false.
func Inspect(pattern Pattern, visit func(Pattern) bool) {
	if pattern == nil || !visit(pattern) {
		return
	}
	var parts []Pattern
	var last Pattern
	switch node := pattern.(type) {
	case *VariablePattern:
		last = node.Inner
	case *ConstructorPattern:
		parts = node.Arguments
	case *RecordPattern:
		parts = node.Fields
	case *RowPattern:
		parts, last = node.Fields, node.Rest
	case *TuplePattern:
		parts = node.Elements
	case *ListPattern:
		parts = node.Elements
	case *ParenPattern:
		last = node.Inner
	case *AnnotatedPattern:
		last = node.Inner
	case *ViewPattern:
		last = node.Inner
	case *SynonymPattern:
		parts = node.Arguments
	case *LazyPattern:
		last = node.Inner
	case *BangPattern:
		last = node.Inner
	case *BadPattern:
		last = node.Guess
	}
	for _, part := range parts {
		Inspect(part, visit)
	}
	Inspect(last, visit)
}
