package infer

// This file records the facts and the evidence of a run. Each method of
// an explanation does nothing if that is nil, as it is in all runs but those of Explain.

import (
	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

type explanation struct {
	Facts
	bounds map[int][]Bound // by site
}

func newExplanation(tree *hir.Tree, locals map[*syntax.Name]*types.Scheme) *explanation {
	evidence := Evidence{nodes: make([]nodeEvidence, tree.Size), generalized: map[*types.Scheme]*types.Instantiation{}}
	facts := Facts{Tree: tree, Evidence: evidence, Binders: locals, All: make([]Fact, 0, tree.Size)}
	return &explanation{Facts: facts, bounds: map[int][]Bound{}}
}

func (e *explanation) of(node hir.Node) *nodeEvidence { return &e.Evidence.nodes[node.ID()] }

// noteType records the type of a node, and the predicates that the node itself raised.
func (e *explanation) noteType(node hir.Node, t *types.Type, context ...types.Predicate) {
	if e == nil {
		return
	}
	written := e.Tree.Syntax(node)
	e.of(node).typ = t
	if written == nil {
		return
	}
	if literal, ok := node.(*hir.Literal); ok && !is[*syntax.Literal](written) { // the sign of a number is part of it
		written = &syntax.Literal{Span: written.Range(), Kind: literal.Kind}
	}
	e.All = append(e.All, Fact{At: node.At(), Node: written, Type: t, Context: append([]types.Predicate(nil), context...)})
}

func is[T any](value any) bool {
	_, ok := value.(T)
	return ok
}

// noteName records the type of a name or label within a node.
func (e *explanation) noteName(within hir.Node, name *syntax.Name, t *types.Type) {
	if e != nil {
		e.All = append(e.All, Fact{At: within.Source().At(name), Node: name, Type: t})
	}
}

func (e *explanation) noteVariable(pattern *hir.VariablePattern, t *types.Type) {
	if e != nil {
		e.of(pattern).typ = t
		e.noteName(pattern, pattern.Name, t)
	}
}

func (e *explanation) noteRoot(t *types.Type) {
	if e != nil {
		e.Roots = append(e.Roots, t)
	}
}

// noteAbstraction returns the copy that it keeps, or nil.
func (e *explanation) noteAbstraction(node hir.Node, abstraction types.Instantiation) *types.Instantiation {
	if e == nil {
		return nil
	}
	kept := new(types.Instantiation)
	*kept = abstraction
	e.of(node).abstractions = append(e.of(node).abstractions, kept)
	e.Abstractions = append(e.Abstractions, Abstraction{Node: e.Tree.Syntax(node), Context: abstraction.Context, Type: abstraction.Type})
	return kept
}

func (e *explanation) noteUse(node hir.Node, use types.Instantiation) {
	if e != nil {
		kept := use
		e.of(node).use = &kept
	}
}

func (e *explanation) noteGeneralization(expr hir.Expr, polytype *types.Type, rigid types.Instantiation) {
	if e != nil {
		e.of(expr).general = &Generalization{polytype, rigid}
		e.Abstractions = append(e.Abstractions, Abstraction{Node: e.Tree.Syntax(expr), Context: rigid.Context, Type: rigid.Type})
	}
}

func (e *explanation) noteRelation(sequent *hir.Sequent, relation int, t *types.Type, context []types.Predicate) {
	if e != nil {
		e.noteType(sequent, t, context...)
		e.of(sequent).relation, e.All[len(e.All)-1].Relation = relation, relation
	}
}

// noteConversion is given the index of its site, or -1.
func (e *explanation) noteConversion(node hir.Node, coercion Coercion, from, to *types.Type, site int) {
	if e == nil {
		return
	}
	conversion := Conversion{At: coercion.At, Term: coercion.Term, From: from, To: to, Reason: coercion.Reason, Bounds: e.bounds[site]}
	e.Conversions, e.of(node).conversion = append(e.Conversions, conversion), &conversion
}
