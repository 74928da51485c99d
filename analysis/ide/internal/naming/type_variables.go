package naming

// This file finds the binder of each type variable in a declaration. Where nothing lists a variable, its first occurrence binds it.

import (
	"maps"

	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/internal/lang"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// A typeScope has the binder of each variable in scope, by its text.
type typeScope map[string]*syntax.Name

// A typeBinding finds them for one declaration.
type typeBinding struct {
	source  *scope.Source
	binders map[*syntax.Name]*syntax.Name
}

// bindTypeVariables also returns the binders that the declaration shares with others: those of a signature's `forall`.
func bindTypeVariables(d *document.Document, decl *scope.Decl) (binders map[*syntax.Name]*syntax.Name, shared typeScope) {
	b := typeBinding{source: decl.Source, binders: map[*syntax.Name]*syntax.Name{}}
	shared = typeScope{}
	switch node := decl.Node.(type) {
	case *syntax.Signature:
		shared = b.listedBy(node.Type, shared)
	case *syntax.Clause:
		if entity := d.Module.Scope.Own(scope.Values, node.Name.Text); entity != nil && entity.Signature != nil {
			shift := d.Module.Span(syntax.Location{Piece: entity.Signature.Source.Piece}).Start - d.Module.Span(syntax.Location{Piece: decl.Source.Piece}).Start
			for text, binder := range b.signedBy(entity.Signature, typeScope{}) {
				shared[text] = &syntax.Name{Span: binder.Shift(shift), Text: text}
			}
		}
	}
	b.walk(decl.Node, maps.Clone(shared))
	return b.binders, shared
}

func (b typeBinding) scopes() bool { return b.source.Has(lang.ScopedTypeVariables) }

// listedBy returns a copy of a scope with the variables that a signature brings into its definition.
func (b typeBinding) listedBy(signature *syntax.QualifiedType, outer typeScope) typeScope {
	inner := maps.Clone(outer)
	if signature.Forall != nil && b.scopes() {
		for _, binder := range signature.Forall.Binders {
			inner[binder.Name.Text] = binder.Name
		}
	}
	return inner
}

func (b typeBinding) signedBy(decl *scope.Decl, outer typeScope) typeScope {
	if decl != nil {
		if signature, ok := decl.Node.(*syntax.Signature); ok {
			return b.listedBy(signature.Type, outer)
		}
	}
	return maps.Clone(outer)
}

func (b typeBinding) use(name *syntax.Name, in typeScope) {
	if name.IsTypeConstructor() {
		return
	}
	if in[name.Text] == nil {
		in[name.Text] = name
	}
	b.binders[name] = in[name.Text]
}

func (b typeBinding) useAll(names []*syntax.Name, in typeScope) {
	for _, name := range names {
		b.use(name, in)
	}
}

// within walks the parts of a node.
func (b typeBinding) within(node syntax.Node, in typeScope) {
	syntax.Inspect(node, func(part syntax.Node) bool {
		if part != node {
			b.walk(part, in)
		}
		return part == node
	})
}

// walk adds to the scope the variables that a node binds for what follows it.
func (b typeBinding) walk(root syntax.Node, in typeScope) {
	syntax.Inspect(root, func(node syntax.Node) bool {
		switch node := node.(type) {
		case *syntax.NamedType:
			b.use(node.Name, in)
		case *syntax.Lacks:
			b.use(node.Row, in)
		case *syntax.InfixType:
			b.useAll(node.Operators, in)
		case *syntax.Dependency:
			b.useAll(node.Determining, in)
			b.useAll(node.Determined, in)
		case *syntax.TypeBinder:
			in[node.Name.Text], b.binders[node.Name] = node.Name, node.Name
		case *syntax.Data:
			b.useAll(node.Parameters, in)
		case *syntax.Synonym:
			b.useAll(node.Parameters, in)
		case *syntax.Class:
			b.useAll(node.Parameters, in)
		default:
			return !b.enclosed(node, in)
		}
		return true
	})
}

// enclosed walks a node that has a scope of its own, and returns false for any other.
func (b typeBinding) enclosed(node syntax.Node, in typeScope) bool {
	switch node := node.(type) {
	case *syntax.QualifiedType:
		b.qualified(node, in)
	case *syntax.Constructor:
		if node.Result != nil {
			in = typeScope{}
		}
		b.within(node, maps.Clone(in))
	case *syntax.Family:
		inner := maps.Clone(in)
		b.useAll(node.Parameters, inner)
		b.within(node, inner)
	case *syntax.Annotated:
		b.walk(node.Inner, b.listedBy(node.Type, in))
		b.walk(node.Type, maps.Clone(in))
	case *syntax.Instance:
		b.within(node.Head, in)
		if node.Members != nil {
			b.block(node.Members, in)
		}
	case *syntax.Block:
		b.block(node, in)
	case *syntax.Signature, *syntax.DefaultSignature, *syntax.TypeInstance, *syntax.DataInstance,
		*syntax.Lambda, *syntax.Alternative, *syntax.Branch, *syntax.Do, *syntax.Comprehension:
		b.within(node, maps.Clone(in))
	default:
		return false
	}
	return true
}

// qualified leaves in scope the variables that the type does not list.
func (b typeBinding) qualified(node *syntax.QualifiedType, in typeScope) {
	inner := maps.Clone(in)
	b.within(node, inner)
	for text, binder := range inner {
		if in[text] == nil && (node.Forall == nil || !node.Forall.Covers(binder.Span)) {
			in[text] = binder
		}
	}
}

func (b typeBinding) block(node *syntax.Block, in typeScope) {
	bodies := in
	if !b.scopes() {
		bodies = typeScope{}
	}
	for _, decl := range node.Decls {
		switch decl := decl.(type) {
		case *syntax.Clause:
			var signature *scope.Decl
			if block := b.source.Blocks[node]; block != nil && block.Binds(decl.Name.Text) {
				signature = block.Find(decl.Name.Text).Signature(0)
			}
			b.walk(decl, b.signedBy(signature, bodies))
		case *syntax.PatternBinding:
			b.walk(decl, maps.Clone(bodies))
		default:
			b.walk(decl, in)
		}
	}
}
