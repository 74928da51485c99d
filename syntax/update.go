package syntax

// This file makes versions of a file. It parses only the pieces that the old version does not have.

import (
	"slices"
	"strings"

	"sorrel/internal/parallel"
	"sorrel/syntax/internal/concrete"
	"sorrel/syntax/internal/placed"
)

// Parse reads a whole file. It always succeeds: syntax errors are in the result.
func Parse(text string, dialect Dialect) *File { return ParseLines(NewLines(text), dialect) }

// ParseLines is Parse for a text that is indexed already.
func ParseLines(text *Lines, dialect Dialect) *File {
	return emptyFile(dialect, 0, 0).UpdateLines(text)
}

// Update returns the version of f that has the given text. It equals a fresh
// Parse except in Parsed, and shares the pieces that did not change with f.
// It leaves f as it is, and may be called from several goroutines.
func (f *File) Update(text string) *File { return f.UpdateLines(NewLines(text)) }

// UpdateLines is Update for a text that is indexed already. If that was made by
// editing f.Lines(), it reads only the text around the edits.
func (f *File) UpdateLines(text *Lines) *File {
	next := &File{Dialect: f.Dialect, Extensions: f.Extensions, text: text, code: text, defaults: f.defaults, mode: f.mode}
	if f.Dialect == LiterateHaskell {
		next.code, next.literate = f.unliterate(text)
		next.Errors = next.literate.allErrors(text)
	}
	r := f.recut(next.code)
	if r.from == 0 {
		next.Extensions = readExtensions(r.window, f.defaults)
		if m := next.modeOfExtensions(); m != f.mode {
			return emptyFile(f.Dialect, f.defaults, m).UpdateLines(text)
		}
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
	growth := text.Len() - f.text.Len()
	next.pieces = f.pieces.Splice(r.from, r.to, pieces, offsets, growth)
	next.pragmas = f.updatedPragmas(r, growth)
	next.Errors = append(next.Errors, r.errors...)
	next.tail, next.Parsed, next.firstReach = r.errors, parsed, r.firstReach
	return next
}

// updatedPragmas returns the pragmas of the next version. It looks for them only where the text was cut again.
func (f *File) updatedPragmas(r recutting, growth int) placed.List[int] {
	old := Span{End: f.code.Len()}
	if r.from > 0 {
		old.Start = f.Offset(r.from)
	}
	if r.to < f.PieceCount() {
		old.End = f.Offset(r.to)
	}
	var lengths []int
	var offsets []int32
	if code := r.window[:old.End+growth-r.start]; strings.Contains(code, pragmaOpener) {
		s := skim(code, old.Start-r.start)
		for next := s.next(); next.kind != endOfText; next = s.next() {
			if name, _ := readPragma(next); name != "" {
				lengths, offsets = append(lengths, next.Len()), append(offsets, int32(r.start+next.Start))
			}
		}
	}
	return f.pragmas.Splice(f.pragmas.Before(old.Start), f.pragmas.Before(old.End), lengths, offsets, growth)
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
		pieces[i] = &Piece{Text: key.text, setting: c.setting, dialect: f.Dialect, mode: f.mode}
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
	r := reader{keepsTrees: true}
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
