package document

// This file finds the parts of a binding.

import (
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// Binders returns the names that a binding, signature or fixity is about.
func Binders(node syntax.Decl) []*syntax.Name {
	switch node := node.(type) {
	case *syntax.Clause:
		return []*syntax.Name{node.Name}
	case *syntax.Signature:
		return node.Names
	case *syntax.PatternSignature:
		return node.Names
	case *syntax.PatternSynonym:
		return scope.NamesOfSynonym(node)
	case *syntax.Fixity:
		return node.Names
	case *syntax.PatternBinding:
		return scope.VariablesOf(node.Pattern)
	}
	return nil
}

// BindingAround widens a span to the signature and the clauses beside it that belong to the same function.
func (d *Document) BindingAround(span syntax.Span) syntax.Span {
	file := d.Module.File
	subject := func(piece int) string {
		if piece < 0 || piece >= file.PieceCount() || len(file.Piece(piece).Decls) != 1 {
			return ""
		}
		decl := file.Piece(piece).Decls[0]
		if names := Binders(decl); len(names) == 1 && !Is[*syntax.Fixity](decl) {
			return names[0].Text
		}
		return ""
	}
	first := file.PieceAt(span.Start)
	if first < 0 {
		return span
	}
	last, name := first, subject(first)
	for name != "" && subject(first-1) == name {
		first--
	}
	for name != "" && subject(last+1) == name {
		last++
	}
	return syntax.Span{Start: file.Offset(first), End: file.Offset(last) + len(file.Piece(last).Text)}
}

// Keyworded puts `pattern` before a signature if an entity, which may be nil, is a pattern synonym.
func Keyworded(entity *scope.Entity, signature string) string {
	if entity != nil && entity.Kind == scope.PatternSynonym {
		return "pattern " + signature
	}
	return signature
}
