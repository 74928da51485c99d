package document

// This file finds the documentation of what is declared.

import (
	"slices"

	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// DocOf returns the comment on an entity's signature, or else on its definition.
func (d *Document) DocOf(entity *scope.Entity) string {
	entity, home := d.Declared(entity)
	if home == nil {
		return ""
	}
	doc := func(at syntax.Location) string {
		piece, _ := home.PieceIndex(at.Piece)
		return home.File.Doc(piece, at.Span)
	}
	if entity.Signature != nil {
		if text := doc(entity.Signature.At()); text != "" {
			return text
		}
	}
	return doc(entity.Decl.Source.At(entity.Node))
}

// LocalDoc returns the comment on the signature or definition of a local binding.
func (d *Document) LocalDoc(c Cursor, local *scope.Local) string {
	piece, _ := d.Module.PieceIndex(c.Decl.Source.Piece)
	for _, block := range c.Decl.Source.Blocks {
		for _, binding := range block.Bindings {
			i := slices.Index(binding.Names, local.Binder)
			if i < 0 {
				continue
			}
			if signature := binding.Signature(i); signature != nil {
				return d.Module.File.Doc(piece, signature.Node.Range())
			}
			return d.Module.File.Doc(piece, binding.Decls[0].Node.Range())
		}
	}
	return ""
}
