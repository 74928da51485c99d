package syntax

// This file keeps layout blocks aligned when edits move their first tokens.

import (
	"cmp"
	"slices"
	"sort"
	"strings"
)

// KeepLayout returns edits, which must not overlap, together with the edits of
// white space that keep each layout block aligned with its first item. The result
// is sorted; edits at one offset keep their order.
func (f *File) KeepLayout(edits []Edit) []Edit {
	byStart := func(a, b Edit) int { return cmp.Compare(a.Start, b.Start) }
	a := aligner{file: f, pending: slices.Clone(edits)}
	slices.SortStableFunc(a.pending, byStart)

	var r reader
	done := -1
	for _, edit := range slices.Clone(a.pending) {
		if piece := f.PieceAt(edit.Start); piece > done && !f.keepsColumns(edit) {
			a.align(&r, piece)
			done = piece
		}
	}
	return append(a.made, a.pending...)
}

// keepsColumns reports whether an edit only inserts lines, and leaves what follows it in its column.
func (f *File) keepsColumns(edit Edit) bool {
	return edit.Len() == 0 && strings.ContainsAny(edit.Text, "\r\n") &&
		columnAt(edit.Text, len(edit.Text)) == columnAt(f.code.Text(), edit.Start)
}

// An aligner walks through the text, and moves edits from pending to made as it passes their starts.
type aligner struct {
	file          *File
	made, pending []Edit
}

// A movedBlock is a layout block, with its column before and after the edits.
type movedBlock struct{ before, after int }

func (a *aligner) align(r *reader, piece int) {
	tree, _, ok := r.parse(a.file.Piece(piece), nil)
	tree.Close()
	if !ok {
		return
	}
	code, offset := a.file.code.Text(), a.file.Offset(piece)

	w := layoutWalk{aligner: a, previousEnd: offset}
	var pragmas []lexeme // those before the next token, which GHC takes for tokens too
	passPragmas := func(column int) {
		for len(pragmas) > 0 && columnAt(code, pragmas[0].Start) >= column {
			w.pass(pragmas[0].Span)
			pragmas = pragmas[1:]
		}
	}
	for _, token := range r.tokens() {
		span := spanOf(token).Shift(offset)
		switch name := token.Token.Name(); {
		case name == "layout_open":
			w.opening = true
		case name == "layout_close" && w.opening:
			w.opening = false
		case name == "layout_close":
			passPragmas(last(w.blocks).before)
			w.blocks, w.closed = allButLast(w.blocks), new(last(w.blocks))
		case span.Len() > 0:
			passPragmas(0)
			w.pass(span)
			pragmas = pragmasAfter(code, span.End)
		}
	}
}

// A layoutWalk is the state of an aligner within one piece.
type layoutWalk struct {
	*aligner
	blocks      []movedBlock
	closed      *movedBlock // the outermost block that ended since the last token
	opening     bool        // the next token starts a block
	previousEnd int
}

// pass goes over one token, and moves it if it starts a line of a block.
func (w *layoutWalk) pass(token Span) {
	code := w.file.code.Text()
	for len(w.pending) > 0 && w.pending[0].Start < token.Start {
		w.made, w.pending = append(w.made, w.pending[0]), w.pending[1:]
	}
	if between := code[min(w.previousEnd, token.Start):token.Start]; len(w.blocks) > 0 && strings.ContainsAny(between, "\r\n") {
		w.move(token.Start, last(w.blocks), w.closed)
	}
	if w.opening {
		w.blocks = append(w.blocks, movedBlock{columnAt(code, token.Start), w.newColumn(token.Start)})
	}
	w.opening, w.closed, w.previousEnd = false, nil, token.End
}

// move indents the line that starts with the token at offset along with its block,
// but keeps it left of a block that it closed.
func (a *aligner) move(offset int, block movedBlock, closed *movedBlock) {
	text, column := a.file.Text(), columnAt(a.file.code.Text(), offset)
	target := column + block.after - block.before
	if closed != nil && column < closed.before {
		target = max(min(target, closed.after-1), min(target, block.after+1))
	}
	if target == column || len(a.made) > 0 && last(a.made).End > lineStart(text, offset) {
		return // an edit of the indentation has the last word
	}
	start := offset
	for start > 0 && (text[start-1] == ' ' || text[start-1] == '\t') && columnAt(a.file.code.Text(), start) > target {
		start--
	}
	padding := strings.Repeat(" ", max(target-columnAt(a.file.code.Text(), start), 0))
	a.made = append(a.made, Edit{Span{start, offset}, padding})
}

// newColumn returns the column that the text at offset has after the edits made so far.
func (a *aligner) newColumn(offset int) int {
	code := a.file.code.Text()
	start := lineStart(code, offset)
	first := sort.Search(len(a.made), func(i int) bool { return a.made[i].End >= start })
	for first < len(a.made) && a.made[first].Start < start { // an edit that joins lines
		start = lineStart(code, a.made[first].Start)
		first = sort.Search(first, func(i int) bool { return a.made[i].End >= start })
	}
	edits := slices.Clone(a.made[first:])
	for i := range edits {
		edits[i].Span = Span{edits[i].Start, min(edits[i].End, offset)}.Shift(-start)
	}
	line := Apply(code[start:offset], edits)
	return columnAt(line, len(line))
}
