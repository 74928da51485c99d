package syntax

// This file cuts the text of a new version into pieces again, only around what changed.

// A recutting has the cuts that take the place of the pieces from one index up to another.
type recutting struct {
	from, to int
	window   string  // the whole lines of the new text that were read
	start    int     // the offset of window
	cuts     []cut   // in offsets of window
	errors   []Error // those outside every piece, in offsets of the file

	firstReach int // as in File
}

// recut reads a window that ends soon after the change, and larger ones until the cuts do not depend on where it ends.
func (f *File) recut(code *Lines) recutting {
	change := f.code.changeTo(code)
	r := recutting{from: f.firstAffected(change.Start), firstReach: f.firstReach}
	if r.from > 0 {
		// With the line end before it, a line is not taken for the start of a file.
		r.start = max(code.start(code.Line(f.Offset(r.from)))-1, 0)
	}
	for margin := 1 << 10; ; margin *= 8 {
		end := code.start(code.Line(change.End+margin) + 1)
		r.window = code.Slice(Span{r.start, end})
		if f.cutWindow(&r, change.End, code.Len()-f.code.Len()) || end == code.Len() {
			return r
		}
	}
}

// firstAffected returns the first piece that may be cut differently after a change at an offset.
// Where a piece ends depends on the first line of the next, and if it is open, on the lines that were searched.
func (f *File) firstAffected(offset int) int {
	line := f.code.start(f.code.Line(offset))
	if line <= f.firstReach {
		return 0
	}
	previous := max(f.PieceAt(offset)-1, 0)
	for i, piece := range f.pieces.Range(max(f.PieceAt(line-lookAhead-1), 1), previous) {
		if piece.setting.open {
			return i
		}
	}
	return previous
}

// cutWindow fills in the rest of r, given that the text from an offset on is the old one, moved by
// growth. It reports whether the text after the window can make no difference.
func (f *File) cutWindow(r *recutting, unchanged, growth int) (sure bool) {
	var s *splitter
	if r.from == 0 {
		s, r.firstReach = split(r.window, 0, nil, f.mode), 0
	} else {
		s = split(r.window, f.Offset(r.from)-r.start, &f.Piece(r.from-1).setting, f.mode)
	}
	r.cuts = r.cuts[:0]
	for c, ok := s.cut(); ok; c, ok = s.cut() {
		if start := r.start + c.Start; start >= unchanged && r.from+len(r.cuts) > 0 {
			old := f.PieceAt(start - growth)
			if old > 0 && old >= r.from && f.Offset(old) == start-growth && f.Piece(old).setting == c.setting {
				// From here on the text is the same and is cut the same. Errors lie after the last piece.
				r.to, r.errors = old, shiftErrors(f.tail, growth)
				return s.upcoming.kind != endOfText && s.reach < len(r.window)
			}
		}
		if r.from+len(r.cuts) == 0 {
			r.firstReach = s.reach
		}
		r.cuts = append(r.cuts, c)
	}
	r.to, r.errors = f.PieceCount(), shiftErrors(s.errors, r.start)
	return false
}

func shiftErrors(errors []Error, by int) (shifted []Error) {
	for _, e := range errors {
		e.Span = e.Shift(by)
		shifted = append(shifted, e)
	}
	return shifted
}
