// Package syntax turns source text into declarations.
package syntax

// A File is one immutable version of a source file.
type File struct {
	Text       string
	Dialect    Dialect
	Pieces     []*Piece
	Offsets    []int       // where each piece starts in Text
	Extensions []Extension // from the LANGUAGE pragmas before the first piece
	Errors     []Error     // those outside every piece, with spans in Text
	Parsed     int         // how many pieces had to be parsed to make this version
}

// A Piece is the text of one top-level declaration, parsed by itself. Versions
// of a file share the pieces that did not change, and no file holds one twice.
type Piece struct {
	Text      string
	Decls     []Decl // usually one; semicolons or braces can join several
	Errors    []Error
	NameCount int
}

// An Extension is one name in a LANGUAGE pragma, with its span in the file.
type Extension struct {
	Span
	Name string
}

// An Error is a syntax error. It holds facts, from which analysis words a message.
type Error struct {
	Span
}

// Dialect is the kind of a source file.
type Dialect uint8

// The dialects of .srl, .hs and .lhs files.
const (
	Sorrel Dialect = iota
	Haskell
	LiterateHaskell
)
