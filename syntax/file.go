// Package syntax turns source text into declarations.
package syntax

import (
	"iter"
	"path/filepath"
	"strings"

	"sorrel/syntax/internal/placed"
)

// A File is one immutable version of a source file.
type File struct {
	Dialect    Dialect
	Extensions []Extension // from the LANGUAGE pragmas before the first piece
	Errors     []Error     // those outside every piece, with spans in the file
	Parsed     int         // how many pieces had to be parsed to make this version

	text     *Lines
	code     *Lines   // text with the prose and bird tracks of a literate file blanked out
	literate literate // is zero in other dialects
	pieces   placed.List[*Piece]
	pragmas  placed.List[int] // their lengths
	tail     []Error          // those of Errors that come from cutting, which lie after the last piece
	// firstReach is how far the text was read for the first piece, if that is open.
	firstReach int
	// mode is how the pieces were read, and defaults how they would be without pragmas.
	mode, defaults mode
}

// A Piece is the text of one top-level declaration, parsed by itself. Versions
// of a file share the pieces that did not change, and no file holds one twice.
//
// Its text runs from its first token to its last. A piece with an error holds
// what could be read around it: an expression that the error cut short is the
// argument of an Application whose Function is Bad, and some text may be left out.
type Piece struct {
	Text      string
	Decls     []Decl     // usually one; semicolons or braces can join several
	Errors    []Error    // at most one
	Additions []Addition // the outermost forms in it that Haskell does not have
	Uses      []Use      // the forms in it that need an extension
	NameCount int

	setting setting
	dialect Dialect
	mode    mode
	// plainSigns is set if the signs of UnicodeSyntax are taken for operators.
	plainSigns bool
}

// An Extension is one name in a LANGUAGE pragma, with its span in the file.
type Extension struct {
	Span
	Name string
}

// Dialect is the kind of a source file.
type Dialect uint8

// The dialects of .srl, .hs and .lhs files.
const (
	Sorrel Dialect = iota
	Haskell
	LiterateHaskell
)

// DialectOf returns the dialect that the extension of a path stands for.
func DialectOf(path string) (Dialect, bool) {
	switch strings.ToLower(filepath.Ext(path)) {
	case ".srl":
		return Sorrel, true
	case ".hs":
		return Haskell, true
	case ".lhs":
		return LiterateHaskell, true
	}
	return Sorrel, false
}

// Text returns the whole text. Lines gives a part of it for less.
func (f *File) Text() string { return f.text.Text() }

// Lines returns the text with its index.
func (f *File) Lines() *Lines { return f.text }

// PieceCount returns the number of pieces.
func (f *File) PieceCount() int { return f.pieces.Len() }

// Pieces yields the pieces in order, with their indexes.
func (f *File) Pieces() iter.Seq2[int, *Piece] { return f.pieces.Range(0, f.pieces.Len()) }

// Piece returns the piece with an index.
func (f *File) Piece(index int) *Piece {
	piece, _ := f.pieces.At(index)
	return piece
}

// Offset returns where the piece with an index starts in the text.
func (f *File) Offset(index int) int {
	_, offset := f.pieces.At(index)
	return offset
}

// PieceAt returns the index of the last piece that starts at or before offset, or -1.
func (f *File) PieceAt(offset int) int { return f.pieces.Find(offset) }

// pieceEnd returns where a piece ends in the text. The piece before the first ends at 0.
func (f *File) pieceEnd(index int) int {
	if index < 0 {
		return 0
	}
	piece, offset := f.pieces.At(index)
	return offset + len(piece.Text)
}

// Difference returns where two versions of a file differ: the pieces of before from
// one index up to beforeTo became those of after up to afterTo.
func Difference(before, after *File) (from, beforeTo, afterTo int) {
	return placed.Difference(before.pieces, after.pieces)
}
