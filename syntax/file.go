// Package syntax turns source text into declarations.
package syntax

import (
	"path/filepath"
	"sort"
	"strings"
)

// A File is one immutable version of a source file.
type File struct {
	Text       string
	Dialect    Dialect
	Pieces     []*Piece
	Offsets    []int       // where each piece starts in Text
	Extensions []Extension // from the LANGUAGE pragmas before the first piece
	Errors     []Error     // those outside every piece, with spans in Text
	Parsed     int         // how many pieces had to be parsed to make this version

	code   string // Text with the prose and bird tracks of a literate file blanked out
	closed int    // how many pieces come before the first that is open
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
	NameCount int

	setting setting
	dialect Dialect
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

// PieceAt returns the index of the last piece that starts at or before offset, or -1.
func (f *File) PieceAt(offset int) int { return sort.SearchInts(f.Offsets, offset+1) - 1 }

// pieceEnd returns where a piece ends in Text. The piece before the first ends at 0.
func (f *File) pieceEnd(piece int) int {
	if piece < 0 {
		return 0
	}
	return f.Offsets[piece] + len(f.Pieces[piece].Text)
}
