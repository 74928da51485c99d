package syntax

// This file makes versions of a file. It parses only the pieces that the old version does not have.

import (
	"slices"
	"strings"

	"sorrel/internal/parallel"
	"sorrel/syntax/internal/concrete"
)

// Parse reads a whole file. It always succeeds: syntax errors are in the result.
func Parse(text string, dialect Dialect) *File { return ParseLines(NewLines(text), dialect) }

// ParseLines is Parse for a text that is indexed already.
func ParseLines(text *Lines, dialect Dialect) *File {
	return (&File{Dialect: dialect, code: NewLines("")}).UpdateLines(text)
}

// Update returns the version of f that has the given text. It equals a fresh
// Parse except in Parsed, and shares the pieces that did not change with f.
// It leaves f as it is, and may be called from several goroutines.
func (f *File) Update(text string) *File { return f.UpdateLines(NewLines(text)) }

// UpdateLines is Update for a text that is indexed already. If that was made by
// editing f.Lines(), it reads only the text around the edits, unless the file is literate.
func (f *File) UpdateLines(text *Lines) *File {
	next := &File{Dialect: f.Dialect, Extensions: f.Extensions, text: text, code: text}
	if f.Dialect == LiterateHaskell {
		code, errors := unliterate(text.Text())
		next.code, next.Errors = NewLines(code), errors
	}
	r := f.recut(next.code)
	if r.from == 0 {
		next.Extensions = readExtensions(r.window)
	}
	offsets := make([]int32, len(r.cuts))
	for i, c := range r.cuts {
		offsets[i] = int32(r.start + c.Start)
	}
	var old []*Piece
	for _, piece := range f.pieces.Range(r.from, r.to) {
		old = append(old, piece)
	}
	pieces, parsed := f.piecesFor(r.window, r.cuts, old)
	next.pieces = f.pieces.Splice(r.from, r.to, pieces, offsets, next.code.Len()-f.code.Len())
	next.Errors = append(next.Errors, r.errors...)
	next.tail, next.Parsed, next.closed = r.errors, parsed, f.firstOpen(next, r.from, r.to)
	return next
}

// firstOpen counts the pieces before the first open one, in a version that replaces those of f from one index up to another.
func (f *File) firstOpen(next *File, from, to int) int {
	gained := next.PieceCount() - f.PieceCount()
	for i, piece := range next.pieces.Range(from, next.PieceCount()) {
		if i == to+gained && f.closed >= to {
			return f.closed + gained
		}
		if piece.setting.open {
			return i
		}
	}
	return next.PieceCount()
}

// piecesFor returns a piece for each cut, from among old or else newly parsed,
// and how many were parsed.
func (f *File) piecesFor(code string, cuts []cut, old []*Piece) (pieces []*Piece, parsed int) {
	type identity struct {
		text    string
		setting setting
	}
	spare := make(map[identity][]int, len(old))
	for i, piece := range old {
		key := identity{piece.Text, piece.setting}
		spare[key] = append(spare[key], i)
	}

	edited := f.code.Len() > 0
	replaced := slices.Clone(old)
	pieces = make([]*Piece, len(cuts))
	var fresh []*Piece
	for i, c := range cuts {
		key := identity{code[c.Start:c.End], c.setting}
		if same := spare[key]; len(same) > 0 {
			pieces[i], replaced[same[0]], spare[key] = old[same[0]], nil, same[1:]
			continue
		}
		if edited {
			key.text = strings.Clone(key.text) // or each piece would keep a whole version alive
		}
		pieces[i] = &Piece{Text: key.text, setting: c.setting, dialect: f.Dialect}
		fresh = append(fresh, pieces[i])
	}

	if edited && len(fresh) <= len(recent.entries) {
		reparse(fresh, slices.DeleteFunc(replaced, func(p *Piece) bool { return p == nil }))
	} else {
		parseAll(fresh)
	}
	return pieces, len(fresh)
}

// reparse parses pieces from the trees of those that they replace, and keeps their trees.
func reparse(pieces, replaced []*Piece) {
	var r reader
	for i, piece := range pieces {
		var old *concrete.Tree
		if i < len(replaced) {
			old = recent.find(replaced[i])
		}
		recent.keep(piece, r.read(piece, old))
	}
}

// parseAll parses pieces on every core, and keeps no tree.
func parseAll(pieces []*Piece) {
	const piecesPerWorker = 16 // fewer do not pay for a thread
	parallel.Each(len(pieces), piecesPerWorker, func() func(int) {
		var r reader
		return func(i int) { r.read(pieces[i], nil).Close() }
	})
}
