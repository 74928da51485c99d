// Package hir is the tree that lies between syntax and inference. It holds the bodies of one group,
// class or instance, with each name resolved, each chain of operators associated, and the notations
// that mean the same brought to one form. Inference records its evidence by the ID of each node,
// and a source map leads back to the syntax.
//
// Lowering asks its environment for fixities and meanings, so a tree is as fresh as those answers.
package hir

import (
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// An ID tells the nodes of one tree apart. It is below the tree's Size.
type ID int32

// A Node is a part of a tree.
type Node interface {
	ID() ID
	At() syntax.Location
	// Source returns the declaration's piece, for the places of names and keywords within the node.
	Source() *scope.Source
}

type node struct {
	source     *scope.Source
	start, end int32
	id         ID
}

func (n *node) ID() ID                { return n.id }
func (n *node) Source() *scope.Source { return n.source }

func (n *node) At() syntax.Location {
	return syntax.Location{Piece: n.source.Piece, Span: syntax.Span{Start: int(n.start), End: int(n.end)}}
}

// A Tree is one lowered item.
type Tree struct {
	Root Item
	// Size, Operators and LocalGroups count the nodes, the operators in chains, and the groups in blocks.
	Size, Operators, LocalGroups int

	// Problems are those that no one node stands for.
	Problems []report.Problem
	// HidesLocals is set if a wildcard may bind or use any variable, since the fields of its constructor are not known.
	HidesLocals bool

	written []syntax.Node                 // by ID; the source map, if one was asked for
	chains  map[*syntax.Infix]syntax.Expr // likewise
}

// Syntax returns what a node was lowered from, or nil if it is not written. For an operation, that is an Application of the operator to its two operands.
func (t *Tree) Syntax(n Node) syntax.Node { return t.written[n.ID()] }

// Associated returns a chain of operators as such applications. Any other expression,
// and one that is not in the tree, which may be nil, is returned as it is.
func (t *Tree) Associated(expr syntax.Expr) syntax.Expr {
	if chain, ok := expr.(*syntax.Infix); ok && t != nil && t.chains[chain] != nil {
		return t.chains[chain]
	}
	return expr
}
