package syntax

import (
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"sorrel/internal/testing/golden"
	"sorrel/syntax/internal/arrange"
)

func TestFormat(t *testing.T) {
	golden.Run(t, "testdata/format/*.txtar", func(t *testing.T, c *golden.Case) {
		for _, file := range c.Files {
			dialect, _ := DialectOf(file.Name)
			want := formatChecked(t, Parse(string(file.Data), dialect))
			c.Expect(t, file.Name, want)
			for _, ending := range []string{"\r\n", "\r"} {
				got := formatChecked(t, Parse(strings.ReplaceAll(string(file.Data), "\n", ending), dialect))
				if got != strings.ReplaceAll(want, "\n", ending) {
					t.Errorf("%s with the line end %q gives %q", file.Name, ending, got)
				}
			}
		}
	})
}

func TestFormatEndsOfFile(t *testing.T) {
	for text, want := range map[string]string{
		"":                    "",
		" \n\n ":              "",
		"f = 1":               "f = 1\n",
		"f = 1\r\ng = 2 ":     "f = 1\r\ng = 2\r\n",
		"\uFEFF\nf=1\n\n  ":   "\uFEFFf = 1\n",
		"#!/bin/run  \nf=1\n": "#!/bin/run\nf = 1\n",
		"f=1\n\f\ng=2\n":      "f = 1\n\f\ng = 2\n",
		"f=1 {- open ":        "f = 1 {- open ",
		"f=1\ng =  ":          "f = 1\ng =  ",
	} {
		if got := formatChecked(t, Parse(text, Haskell)); got != want {
			t.Errorf("%q gives %q, want %q", text, got, want)
		}
	}
}

func TestFormatEditsAreSmall(t *testing.T) {
	got := Parse("f  x=1\n\n\n\ng = 2\n", Haskell).Format()
	want := []Edit{{Span{2, 3}, ""}, {Span{4, 4}, " "}, {Span{5, 5}, " "}, {Span{8, 10}, ""}}
	if !slices.Equal(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestFormatRandomFiles(t *testing.T) {
	starts := tours(t)
	for seed := range uint64(*rounds / 3) {
		random := rand.New(rand.NewPCG(seed, 3))
		f := starts[seed%uint64(len(starts))]
		for range 40 {
			at := random.IntN(len(f.Text()))
			edit := Edit{Span{at, at}, []string{" ", "   ", "\t", "\n", "\n  ", "\n          ", " -- c\n   "}[random.IntN(7)]}
			if f.Text()[at] == ' ' && random.IntN(2) == 0 {
				edit = Edit{Span: Span{at, at + 1}}
			}
			if next := f.Update(Apply(f.Text(), []Edit{edit})); len(errorsOf(next)) == 0 {
				f = next
			}
		}
		formatChecked(t, f.Update(randomEdit(random, f.Text())))
	}
}

// formatChecked returns the formatted text of a file, and checks what Format promises.
func formatChecked(t *testing.T, f *File) string {
	t.Helper()
	edits := f.Format()
	if edits == nil && f.Extensions == nil {
		// Format gives up rather than do harm, but it should never have to.
		if !arrange.Arrange(newSheet(f).tokens) {
			t.Fatalf("the columns do not settle in %q", f.Text())
		}
		if harmful := newSheet(f).format(); harmful != nil {
			t.Fatalf("the tree changes from %q to %q", f.Text(), Apply(f.Text(), harmful))
		}
	}
	for i, edit := range edits {
		if strings.TrimSpace(f.Text()[edit.Start:edit.End]+edit.Text) != "" || i > 0 && edit.Start < edits[i-1].End {
			t.Fatalf("the edit %+v of %q", edit, f.Text())
		}
	}

	next := f.Update(Apply(f.Text(), edits))
	if show(next) != show(f) || next.PieceCount() != f.PieceCount() {
		t.Fatalf("the tree changed from %q to %q", f.Text(), next.Text())
	}
	for i, piece := range f.Pieces() {
		if after := next.Piece(i); len(after.Errors) != len(piece.Errors) || piece.Errors != nil && after.Text != piece.Text {
			t.Fatalf("the declaration %q became %q", piece.Text, after.Text)
		}
	}
	if again := next.Format(); again != nil {
		t.Fatalf("%q gives %q, and then %q", f.Text(), next.Text(), Apply(next.Text(), again))
	}
	return next.Text()
}

func BenchmarkFormat(b *testing.B) {
	f := Parse(strings.ReplaceAll(program(10_000), " = ", "  =  "), Haskell)
	for b.Loop() {
		f.Format()
	}
}
