package hir

// This file lowers items and bindings.

import (
	"sync"

	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// Options say how to lower.
type Options struct {
	// MapsSource keeps the source map.
	MapsSource bool
}

// A Lowering builds one Tree.
type Lowering struct {
	Tree
	env     scope.Environment
	options Options
	source  *scope.Source // of the declaration being lowered
	term    *termSetting  // or nil, outside the terms of sequents
	uses    []*Variable
	chain   associator
	arena   arena
}

var spareLowerings = sync.Pool{New: func() any { return new(Lowering) }}

// NewLowering returns one with an empty tree. Call the method for an item, and make what it returns the Root.
func NewLowering(env scope.Environment, options Options) *Lowering {
	var l *Lowering
	if options.MapsSource { // such a tree is kept, and should hold no more memory than it needs
		l = &Lowering{Tree: Tree{chains: map[*syntax.Infix]syntax.Expr{}}}
	} else {
		l = spareLowerings.Get().(*Lowering)
	}
	l.env, l.options = env, options
	return l
}

// Release lets another tree use the memory of this one, whose nodes must not be read again.
func (l *Lowering) Release() {
	if l.Size > 16*largestChunk {
		return
	}
	l.arena.reset()
	clear(l.uses)
	l.Tree, l.env, l.options, l.source, l.uses = Tree{}, nil, Options{}, nil, l.uses[:0]
	spareLowerings.Put(l)
}

// node returns the next node, for a part of the syntax.
func (l *Lowering) node(written syntax.Node) node {
	if l.options.MapsSource {
		l.written = append(l.written, written)
	}
	return l.nodeAt(written.Range())
}

// nodeAt is node for a caller that sees to the source map.
func (l *Lowering) nodeAt(span syntax.Span) node {
	l.Size++
	return node{source: l.source, start: int32(span.Start), end: int32(span.End), id: ID(l.Size - 1)}
}

// usesSince returns the uses that were lowered after there had been count.
func (l *Lowering) usesSince(count int) []*Variable { return l.uses[count:len(l.uses):len(l.uses)] }

// Group lowers bindings that depend on each other.
func (l *Lowering) Group(written []*scope.Binding) *Group {
	group := l.arena.groups.add(l.group(written))
	group.Bindings = l.withSelectors(group.Bindings)
	return group
}

func (l *Lowering) group(written []*scope.Binding) Group {
	before := l.LocalGroups
	bindings := l.bindings(written)
	return Group{Bindings: bindings, Written: written, LocalGroups: l.LocalGroups - before}
}

// Class lowers the default methods and laws of a class.
func (l *Lowering) Class(decl *scope.Decl) *Class {
	class := &Class{Decl: decl, Methods: l.bindings(decl.Members().Bindings)}
	for _, law := range decl.Members().Laws {
		class.Laws = append(class.Laws, l.Law(law))
	}
	return class
}

// Instance lowers the methods of an instance.
func (l *Lowering) Instance(decl *scope.Decl) *Instance {
	l.source = decl.Source
	head := &Binder{node: l.node(decl.Node.(*syntax.Instance).Head)}
	return &Instance{Decl: decl, Head: head, Methods: l.bindings(decl.Members().Bindings)}
}

// OverloadInstance lowers the instance of an overload.
func (l *Lowering) OverloadInstance(decl *scope.Decl) *OverloadInstance {
	l.source = decl.Source
	written := decl.Node.(*syntax.OverloadInstance)
	return &OverloadInstance{Decl: decl, Head: &Binder{node: l.node(written.Type)}, Body: l.body(written.Body)}
}

// Law lowers a law.
func (l *Lowering) Law(decl *scope.Decl) *Law {
	l.source = decl.Source
	written := decl.Node.(*syntax.Law)
	return &Law{
		Decl: decl, Name: l.binder(written.Name), Parameters: lowerAll(l, &l.arena.binderLists, written.Parameters, (*Lowering).binder),
		Left: l.expr(written.Left), Right: l.expr(written.Right),
	}
}

// Coercion lowers the declaration of a coercion.
func (l *Lowering) Coercion(decl *scope.Decl) *Coercion {
	l.source = decl.Source
	written := decl.Node.(*syntax.Coercion)
	return &Coercion{Function: l.expr(written.Function), Type: written.Type}
}

func lowerAll[W, N any](l *Lowering, from *slab[N], written []W, lower func(*Lowering, W) N) []N {
	lowered := from.list(len(written))
	for i, part := range written {
		lowered[i] = lower(l, part)
	}
	return lowered
}

func (l *Lowering) binder(name *syntax.Name) *Binder {
	return l.arena.binders.add(Binder{node: l.node(name), Name: name})
}

func (l *Lowering) bindings(written []*scope.Binding) []*Binding {
	return lowerAll(l, &l.arena.bindingLists, written, (*Lowering).binding)
}

func (l *Lowering) binding(written *scope.Binding) *Binding {
	l.source = written.Source()
	uses := len(l.uses)
	binding := l.arena.bindings.add(Binding{Written: written, Binders: lowerAll(l, &l.arena.binderLists, written.Names, (*Lowering).binder)})
	switch node := written.Decls[0].Node.(type) {
	case *syntax.PatternBinding:
		binding.Pattern = l.pattern(node.Pattern)
		body := l.body(node.Body)
		binding.Body = &body
	case *syntax.PatternSynonym:
		l.synonym(binding, node)
		return binding
	case *syntax.RuleSet:
		for _, rule := range node.Rules {
			binding.Rules = append(binding.Rules, l.rule(rule))
		}
	default:
		binding.Clauses = lowerAll(l, &l.arena.clauseLists, written.Decls, (*Lowering).clause)
	}
	binding.Uses = l.usesSince(uses)
	return binding
}

func (l *Lowering) clause(decl *scope.Decl) *Clause {
	written, ok := decl.Node.(*syntax.Clause)
	if !ok {
		return nil
	}
	l.source = decl.Source
	return l.arena.clauses.add(Clause{
		node: l.node(written), Name: written.Name, Patterns: l.strictAll(l.patterns(written.Parameters)), Body: l.body(written.Body),
		Problem: l.checkClause(written),
	})
}

func (l *Lowering) alternative(written *syntax.Alternative) *Clause {
	patterns := l.arena.patternLists.list(1)
	patterns[0] = l.strict(l.pattern(written.Pattern))
	return l.arena.clauses.add(Clause{node: l.node(written), Patterns: patterns, Body: l.body(written.Body)})
}

func (l *Lowering) body(written *syntax.Body) Body {
	body := Body{Start: written.Start}
	if written.Where != nil {
		body.Where = l.block(written.Where)
	}
	body.Branches = lowerAll(l, &l.arena.branches, written.Branches, (*Lowering).branch)
	return body
}

func (l *Lowering) branch(written *syntax.Branch) Branch {
	return Branch{Guards: l.statements(written.Guards), Result: l.expr(written.Result)}
}

func (l *Lowering) block(written *syntax.Block) *Block {
	block := l.source.Blocks[written]
	l.LocalGroups += len(block.Groups)
	return l.strictBlock(&Block{Signatures: block.Signatures, Groups: lowerAll(l, &l.arena.groups, block.Groups, (*Lowering).group)})
}
