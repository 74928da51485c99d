package wire

import (
	"slices"
	"testing"

	"go.lsp.dev/protocol"

	"sorrel/syntax"
)

func columns(start, end uint32) protocol.Range {
	return protocol.Range{Start: protocol.Position{Character: start}, End: protocol.Position{Character: end}}
}

func TestTextEditsAreSortedAndDoNotTouch(t *testing.T) {
	edit := func(start, end int, text string) syntax.Edit {
		return syntax.Edit{Span: syntax.Span{Start: start, End: end}, Text: text}
	}
	got := NewMapper("𐀀 x y", protocol.PositionEncodingKindUTF16).TextEdits([]syntax.Edit{
		edit(8, 8, ")"), edit(5, 5, "f "), edit(5, 5, "("), edit(5, 6, "z"),
	})
	want := []protocol.TextEdit{{Range: columns(3, 4), NewText: "f (z"}, {Range: columns(6, 6), NewText: ")"}}
	if !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestSpanOfABackwardRange(t *testing.T) {
	got := NewMapper("abc", protocol.PositionEncodingKindUTF8).Span(columns(9, 1))
	if want := (syntax.Span{Start: 1, End: 3}); got != want {
		t.Errorf("got %v, want %v", got, want)
	}
}
