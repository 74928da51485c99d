package infer

import (
	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/types"
)

// Evidence is what inference decided about each node of a tree. With it, a
// tree that has no errors can be translated with no further decision.
type Evidence struct {
	// UsesEquations is set if some types are equal only by the equations of a family, or by a given equality.
	UsesEquations bool

	nodes []nodeEvidence // by ID
	// generalized has the abstraction of each member of a group, by the scheme that it had within the group.
	generalized map[*types.Scheme]*types.Instantiation
}

type nodeEvidence struct {
	typ          *types.Type
	use          *types.Instantiation
	abstractions []*types.Instantiation
	general      *Generalization
	conversion   *Conversion
	relation     int
}

// Type returns that of an expression or pattern, before any coercion. It is nil if an error hides it.
func (e *Evidence) Type(node hir.Node) *types.Type { return e.nodes[node.ID()].typ }

// Use returns the type arguments and predicates with which a scheme is used: that of a name, of an
// annotation, or of the relation of a premise. Within its group, a binding is used at its own variables.
//
// The use of a binder is of what its signature promises, if it is a method, or else of what was inferred for it.
// That of a pattern is of the polymorphic value that it matches.
func (e *Evidence) Use(node hir.Node) *types.Instantiation {
	use := e.nodes[node.ID()].use
	if use != nil && e.generalized[use.Scheme] != nil {
		return e.generalized[use.Scheme]
	}
	return use
}

// Abstractions returns the variables and predicates under which a node was checked.
//
//   - An annotated expression, a function, a law and the head of an overload's instance have one.
//   - A variable of a pattern binding has what was inferred, and then what its signature promises, if it has one.
//   - A method of an instance has the instance's, the method's, and then that of its signature, if it has one.
//   - A rule set has one for each relation.
//   - A pattern of an existential constructor has what that holds, with the constructor's type.
func (e *Evidence) Abstractions(node hir.Node) []*types.Instantiation {
	return e.nodes[node.ID()].abstractions
}

// A Generalization is the polytype that is expected of an expression, and the variables and predicates under which it was checked.
type Generalization struct {
	Polytype *types.Type
	Rigid    types.Instantiation
}

// Generalization returns that of an expression, or nil. It goes around any coercion.
func (e *Evidence) Generalization(expr hir.Expr) *Generalization { return e.nodes[expr.ID()].general }

// Conversion returns the coercion that was inserted around an expression, or nil.
func (e *Evidence) Conversion(expr hir.Expr) *Conversion { return e.nodes[expr.ID()].conversion }

// Relation returns the index, within its rule set, of the relation that a sequent is about.
func (e *Evidence) Relation(sequent *hir.Sequent) int { return e.nodes[sequent.ID()].relation }
