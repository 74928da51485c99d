package scope

// This file keeps the sources of a file's pieces, and their order.

import (
	"cmp"
	"math"
	"slices"
	"sort"

	"sorrel/analysis/internal/persist"
	"sorrel/internal/parallel"
	"sorrel/syntax"
)

// A Layout has the source of each piece of one version of a file.
type Layout struct {
	file   *syntax.File // nil before the first version
	places persist.Map[*syntax.Piece, place]
}

// A place has a label that grows along the file. Unlike an index, it stays as pieces come and go before it.
type place struct {
	source *Source
	label  int64
}

const (
	widestGap    = 1 << 24
	narrowestGap = 1 << 8 // below this, the neighbours get new labels too
)

// Source returns that of the piece with an index.
func (l Layout) Source(piece int) *Source { return l.places.Get(l.file.Piece(piece)).source }

// SourceOf returns that of a piece, or nil if the file does not have it.
func (l Layout) SourceOf(piece *syntax.Piece) *Source { return l.places.Get(piece).source }

// Sources returns that of each piece, in order.
func (l Layout) Sources() []*Source { return l.sources(0, l.file.PieceCount()) }

func (l Layout) sources(from, to int) []*Source {
	sources := make([]*Source, to-from)
	for i := range sources {
		sources[i] = l.Source(from + i)
	}
	return sources
}

func (l Layout) label(piece int) int64 { return l.places.Get(l.file.Piece(piece)).label }

// PieceIndex returns the position of a piece in the file, if it is there.
func (l Layout) PieceIndex(piece *syntax.Piece) (int, bool) {
	at, ok := l.places.Lookup(piece)
	if !ok {
		return 0, false
	}
	return sort.Search(l.file.PieceCount(), func(i int) bool { return l.label(i) >= at.label }), true
}

// InOrder sorts some things by their places in the file, and returns them.
func InOrder[T any](l Layout, things []T, at func(T) syntax.Location) []T {
	if len(things) < 2 {
		return things
	}
	type placed struct {
		thing  T
		label  int64
		offset int
	}
	all := make([]placed, len(things))
	for i, thing := range things {
		location := at(thing)
		all[i] = placed{thing, l.places.Get(location.Piece).label, location.Span.Start}
	}
	slices.SortStableFunc(all, func(a, b placed) int { return cmp.Or(cmp.Compare(a.label, b.label), cmp.Compare(a.offset, b.offset)) })
	for i := range all {
		things[i] = all[i].thing
	}
	return things
}

func (s *Source) start() syntax.Location { return syntax.Location{Piece: s.Piece} }

// update moves on to another version. It returns the sources that the changed part had, those that it has now, and where that starts.
func (l *Layout) update(edit *persist.Edit, file *syntax.File, resolve func(*syntax.Piece) *Source) (removed, added []*Source, from int) {
	oldTo, newTo := 0, file.PieceCount()
	if l.file != nil {
		from, oldTo, newTo = syntax.Difference(l.file, file)
	}
	removed, added = l.sources(from, oldTo), make([]*Source, newTo-from)
	const piecesPerCore = 64
	parallel.For(len(added), piecesPerCore, func(i int) {
		piece := file.Piece(from + i)
		if added[i] = l.SourceOf(piece); added[i] == nil {
			added[i] = resolve(piece)
		}
	})
	for _, source := range removed {
		l.places.Delete(edit, source.Piece)
	}
	l.file = file
	l.place(edit, from, added)
	return removed, added, from
}

// place labels the sources that start at an index, and as many around them as it takes to make room.
func (l *Layout) place(edit *persist.Edit, from int, sources []*Source) {
	for margin := 1; ; margin *= 2 {
		to, low, high := from+len(sources), int64(0), int64(math.MaxInt64)
		if from > 0 {
			low = l.label(from - 1)
		}
		if to < l.file.PieceCount() {
			high = l.label(to)
		}
		if gap := min((high-low)/int64(len(sources)+1), widestGap); gap >= narrowestGap*int64(margin) || high == math.MaxInt64 {
			for i, source := range sources {
				l.places.Set(edit, source.Piece, place{source, low + int64(i+1)*gap})
			}
			return
		}
		wider := max(from-margin, 0)
		sources = slices.Concat(l.sources(wider, from), sources, l.sources(to, min(to+margin, l.file.PieceCount())))
		from = wider
	}
}

// neighbour returns the nearest source with a declaration, from an index on and in steps of 1 or -1. It returns nil at the end.
func (l Layout) neighbour(piece, step int) *Source {
	for ; piece >= 0 && piece < l.file.PieceCount(); piece += step {
		if len(l.file.Piece(piece).Decls) > 0 {
			return l.Source(piece)
		}
	}
	return nil
}
