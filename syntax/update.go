package syntax

// This file makes versions of a file. It cuts the text again only around what
// changed, and parses only the pieces that the old version does not have.

import (
	"slices"
	"strings"

	"sorrel/internal/parallel"
	"sorrel/syntax/internal/concrete"
)

// Parse reads a whole file. It always succeeds: syntax errors are in the result.
func Parse(text string, dialect Dialect) *File {
	return (&File{Dialect: dialect}).Update(text)
}

// Update returns the version of f that has the given text. It equals a fresh
// Parse except in Parsed, and shares the pieces that did not change with f.
// It leaves f as it is, and may be called from several goroutines.
func (f *File) Update(text string) *File {
	next := &File{Text: text, Dialect: f.Dialect, code: text}
	if f.Dialect == LiterateHaskell {
		next.code = unliterate(text)
	}
	next.Extensions = readExtensions(next.code)

	from, to, cuts, errors := f.recut(next.code)
	pieces, parsed := f.piecesFor(next.code, cuts, f.Pieces[from:to])
	next.Pieces = slices.Concat(f.Pieces[:from], pieces, f.Pieces[to:])
	next.Parsed, next.closed = parsed, f.firstOpen(next.Pieces, from, from+len(pieces), to)
	next.Errors = errors

	growth := len(next.code) - len(f.code)
	next.Offsets = append(make([]int, 0, len(next.Pieces)), f.Offsets[:from]...)
	for _, c := range cuts {
		next.Offsets = append(next.Offsets, c.Start)
	}
	for _, offset := range f.Offsets[to:] {
		next.Offsets = append(next.Offsets, offset+growth)
	}
	return next
}

// firstOpen counts the pieces before the first open one, in a version where pieces[from:newTo] replace f.Pieces[from:to].
func (f *File) firstOpen(pieces []*Piece, from, newTo, to int) int {
	for i := from; i < len(pieces); i++ {
		if i == newTo && f.closed >= to {
			return f.closed + newTo - to
		}
		if pieces[i].setting.open {
			return i
		}
	}
	return len(pieces)
}

// recut returns the cuts of code that take the place of f.Pieces[from:to], and
// the errors outside every piece.
func (f *File) recut(code string) (from, to int, cuts []cut, errors []Error) {
	prefix, suffix := concrete.CommonEnds(f.code, code)
	growth := len(code) - len(f.code)

	// Where a piece ends depends on the first token of the next, or on all that follows if it is open.
	from = min(max(f.PieceAt(prefix)-1, 0), f.closed)
	var s *splitter
	if from == 0 {
		s = split(code, 0, nil)
	} else {
		s = split(code, f.Offsets[from], &f.Pieces[from-1].setting)
	}

	for c, ok := s.cut(); ok; c, ok = s.cut() {
		if c.Start >= len(code)-suffix && from+len(cuts) > 0 {
			old := f.PieceAt(c.Start - growth)
			if old > 0 && old >= from && f.Offsets[old] == c.Start-growth && f.Pieces[old].setting == c.setting {
				// From here on the text is the same and is cut the same. Errors lie after the last piece.
				for _, e := range f.Errors {
					e.Span = e.Shift(growth)
					errors = append(errors, e)
				}
				return from, old, cuts, errors
			}
		}
		cuts = append(cuts, c)
	}
	return from, len(f.Pieces), cuts, s.errors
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

	edited := f.code != ""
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

// Difference returns where two versions of a file's pieces differ: before[from:beforeTo] became after[from:afterTo].
func Difference(before, after []*Piece) (from, beforeTo, afterTo int) {
	for limit := min(len(before), len(after)); from < limit && before[from] == after[from]; {
		from++
	}
	for beforeTo, afterTo = len(before), len(after); beforeTo > from && afterTo > from && before[beforeTo-1] == after[afterTo-1]; {
		beforeTo, afterTo = beforeTo-1, afterTo-1
	}
	return from, beforeTo, afterTo
}
