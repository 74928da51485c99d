package infer

import (
	"strconv"
	"strings"

	"sorrel/syntax"
)

// extents are the places of the bindings of a local group, which need not be neighbours.
type extents []syntax.Location

// joined is the piece of a location that counts as if the bindings were joined, each with one byte after it.
var joined = new(syntax.Piece)

func (e extents) relative(at syntax.Location) (_ syntax.Location, isInside bool) {
	offset := 0
	for _, extent := range e {
		if extent.Piece == at.Piece && extent.Span.Covers(at.Span) {
			return syntax.Location{Piece: joined, Span: at.Span.Shift(offset - extent.Span.Start)}, true
		}
		offset += extent.Span.Len() + 1
	}
	return at, false
}

func (e extents) absolute(at syntax.Location) (_ syntax.Location, isInside bool) {
	for _, extent := range e {
		if at.Span.Start <= extent.Span.Len() {
			return syntax.Location{Piece: extent.Piece, Span: at.Span.Shift(extent.Span.Start)}, true
		}
		at.Span = at.Span.Shift(-extent.Span.Len() - 1)
	}
	return at, false
}

// key returns the text of the bindings.
func (e extents) key() string {
	texts := make([]string, len(e))
	for i, extent := range e {
		texts[i] = layoutKey(extent)
	}
	return strings.Join(texts, "\x00")
}

// layoutKey returns the text at a place, with its column if the text has further lines for that to matter to.
func layoutKey(at syntax.Location) string {
	text := at.Text()
	if !strings.ContainsAny(text, "\r\n\t") {
		return text
	}
	before := at.Piece.Text[:at.Span.Start]
	margin := before[strings.LastIndexAny(before, "\r\n")+1:]
	return strconv.Quote(margin[max(len(margin)-200, 0):]) + text
}
