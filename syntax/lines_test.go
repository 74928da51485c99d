package syntax

import (
	"math/rand/v2"
	"strings"
	"testing"
)

func TestLinesConvertBothWays(t *testing.T) {
	const text = "a\r\nb\rc\n\t𐀀…\xE9x"
	lines := NewLines(text)
	for _, test := range []struct {
		at   string
		unit ColumnUnit
		want Position
	}{
		{"a", Bytes, Position{0, 0}},
		{"\r\n", Bytes, Position{0, 1}},
		{"b", Bytes, Position{1, 0}},
		{"c", Bytes, Position{2, 0}},
		{"x", Bytes, Position{3, 9}},
		{"x", UTF16Units, Position{3, 5}},
		{"x", CodePoints, Position{3, 4}},
	} {
		offset := strings.Index(text, test.at)
		if got := lines.Position(offset, test.unit); got != test.want {
			t.Errorf("position of %q in unit %d is %v, want %v", test.at, test.unit, got, test.want)
		}
		if got, ok := lines.Offset(test.want, test.unit); got != offset || !ok {
			t.Errorf("offset of %v in unit %d is %d, %t, want %d", test.want, test.unit, got, ok, offset)
		}
	}
}

func TestColumnsOfALongLine(t *testing.T) {
	const unit, count = "a𐀀é\xE9", 1000
	lines := NewLines("first\n" + strings.Repeat(unit, count))
	for i := range count + 1 {
		for columnUnit, width := range map[ColumnUnit]int{Bytes: len(unit), UTF16Units: 5, CodePoints: 4} {
			if got, want := lines.Position(len("first\n")+i*len(unit), columnUnit), (Position{1, i * width}); got != want {
				t.Fatalf("in unit %d, got %v, want %v", columnUnit, got, want)
			}
		}
	}
}

func TestLinesClamp(t *testing.T) {
	lines := NewLines("a\r\n𐀀")
	for offset, want := range map[int]Position{-1: {0, 0}, 2: {0, 1}, 99: {1, 2}} {
		if got := lines.Position(offset, UTF16Units); got != want {
			t.Errorf("position of %d is %v, want %v", offset, got, want)
		}
	}
	for position, want := range map[Position]int{{0, 9}: 1, {1, 1}: 3, {2, 0}: 7, {-1, 0}: 0} {
		got, ok := lines.Offset(position, UTF16Units)
		if exists := position.Line == 0 || position.Line == 1; got != want || ok != exists {
			t.Errorf("offset of %v is %d, %t, want %d, %t", position, got, ok, want, exists)
		}
	}
}

func TestEditedLinesEqualFreshOnes(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	lines := NewLines("")
	for range 5000 {
		old := lines.Text()
		start := random.IntN(len(old) + 1)
		edit := Edit{Span: Span{start, min(start+random.IntN(5), len(old))}}
		for range random.IntN(4) {
			edit.Text += string("x\r\n"[random.IntN(3)])
		}
		lines = lines.Edited(edit)
		fresh := NewLines(Apply(old, []Edit{edit}))
		part := Span{Start: random.IntN(fresh.Len() + 1)}
		part.End = part.Start + random.IntN(fresh.Len()-part.Start+1)
		if !lines.Equal(fresh) || lines.Slice(part) != fresh.Slice(part) || lines.Line(part.End) != fresh.Line(part.End) || lines.Text() != fresh.Text() {
			t.Fatalf("%q after %#v: got %q, want %q, or they differ at %v", old, edit, lines.Text(), fresh.Text(), part)
		}
		if lines.Equal(NewLines(old)) != (fresh.Text() == old) {
			t.Fatalf("Equal is wrong about %q and %q", old, fresh.Text())
		}
	}
}

func TestLineEnding(t *testing.T) {
	for text, want := range map[string]string{"": "\n", "a\nb\r\n": "\n", "a\r\nb\n": "\r\n", "a\rb": "\r"} {
		if got := LineEnding(text); got != want {
			t.Errorf("LineEnding(%q) = %q, want %q", text, got, want)
		}
	}
}
