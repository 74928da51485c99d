package check

// This file finds what a file says of its place among the others, before it is checked.

import (
	"slices"

	"sorrel/analysis/internal/lang"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// A Head is the name of one version of a file, and the modules that it imports. The zero Head is that of no file.
type Head struct {
	Name    string
	Imports []string // each once, the implicit one included
	// Defaults are the project's. Update reads them, and passes them on.
	Defaults lang.Defaults

	file   *syntax.File
	pieces []int // those that have an import
}

// Update returns the head of another version. It reads only the pieces that differ.
func (h Head) Update(file *syntax.File) Head {
	from, oldTo, newTo := 0, 0, file.PieceCount()
	if h.file != nil {
		from, oldTo, newTo = syntax.Difference(h.file, file)
	}
	before, _ := slices.BinarySearch(h.pieces, from)
	after, _ := slices.BinarySearch(h.pieces, oldTo)
	next := Head{Name: ModuleName(file), Defaults: h.Defaults, file: file, pieces: slices.Clone(h.pieces[:before])}
	for i := from; i < newTo; i++ {
		if len(importsIn(file.Piece(i))) > 0 {
			next.pieces = append(next.pieces, i)
		}
	}
	for _, i := range h.pieces[after:] {
		next.pieces = append(next.pieces, i+newTo-oldTo)
	}
	seen := map[string]bool{}
	add := func(names ...string) {
		for _, name := range names {
			if !seen[name] {
				seen[name], next.Imports = true, append(next.Imports, name)
			}
		}
	}
	if lang.Of(file, h.Defaults).Has(lang.ImplicitPrelude) {
		add(scope.Prelude)
	}
	for _, i := range next.pieces {
		add(importsIn(file.Piece(i))...)
	}
	return next
}

func importsIn(piece *syntax.Piece) (names []string) {
	for _, decl := range piece.Decls {
		if node, ok := decl.(*syntax.Import); ok {
			names = append(names, node.Module.Text)
		}
	}
	return names
}

// ModuleName returns the name in a file's header, which is "Main" if it has none.
func ModuleName(file *syntax.File) string {
	if file.PieceCount() > 0 && len(file.Piece(0).Decls) > 0 {
		if header, ok := file.Piece(0).Decls[0].(*syntax.Header); ok {
			return header.Name.Text
		}
	}
	return "Main"
}
