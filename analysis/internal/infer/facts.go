package infer

import (
	"sorrel/analysis/internal/coerce"
	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// Facts are the types of the parts of one task. They share variables, so print
// them with one Printer, starting with the Roots.
type Facts struct {
	// Tree is what was inferred, with its source map, and Evidence has the same facts by its nodes.
	Tree     *hir.Tree
	Evidence Evidence
	// All has a fact for each expression, pattern and bound name, parts before wholes.
	All []Fact
	// Binders has the scheme of each local variable.
	Binders map[*syntax.Name]*types.Scheme
	// Abstractions has one entry for each signature, annotation, method and generalized variable.
	Abstractions []Abstraction
	// Conversions has the coercions that were inserted.
	Conversions []Conversion
	// Roots has the types of the top-level bindings, before they were generalized.
	Roots []*types.Type
}

// An Abstraction is a part of the source that is checked for every choice of
// some variables, and may assume predicates on them.
type Abstraction struct {
	// Node is the first name of a binding, the name of a law, an Annotated expression, or the head
	// of an instance. A node may have several; see Evidence.Abstractions.
	Node    syntax.Node
	Context []types.Predicate // in the order of the scheme
	Type    *types.Type
}

// A Conversion is a Coercion whose types share variables with the other facts.
type Conversion struct {
	At       syntax.Location
	Term     *coerce.Term // nil between phyla, which need no converting
	From, To *types.Type
	Reason   report.Reason // for To
	Bounds   []Bound       // those that decided the two types, unless both were plain from the start
}

// A Bound is a base type that an expression has, or that something needs it to be coercible to.
type Bound struct {
	At      syntax.Location
	Type    *types.Type
	IsUpper bool
	Reason  report.Reason // of an upper bound
}

// Assumed returns the predicates of all the abstractions.
func (f *Facts) Assumed() (predicates []types.Predicate) {
	for _, abstraction := range f.Abstractions {
		predicates = append(predicates, abstraction.Context...)
	}
	return predicates
}

// A Fact is the type of one part of the source.
type Fact struct {
	At   syntax.Location
	Node syntax.Node
	Type *types.Type
	// Context has the predicates that this use of a name or literal raised.
	Context []types.Predicate
	// Relation is the index, within its rule set, of the relation that a Sequent is about.
	Relation int
}
