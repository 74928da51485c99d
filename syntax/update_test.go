package syntax

import (
	"flag"
	"fmt"
	"math/rand/v2"
	"os"
	"reflect"
	"runtime"
	"slices"
	"strings"
	"sync"
	"testing"

	"sorrel/syntax/internal/placed"
)

var rounds = flag.Int("rounds", 150, "how many seeds each property test tries")

// tours returns a file in each dialect. Together they have every form of the language.
func tours(t testing.TB) []*File {
	t.Helper()
	core := readTour(t, "tour.hs")
	return []*File{
		Parse(core, Haskell),
		Parse(strings.ReplaceAll(core, "\n", "\r\n"), Sorrel),
		Parse("Prose.\n\n> "+strings.ReplaceAll(strings.ReplaceAll(core, "\t", "        "), "\n", "\n> "), LiterateHaskell),
		Parse(readTour(t, "tour.srl"), Sorrel),
	}
}

func readTour(t testing.TB, name string) string {
	t.Helper()
	text, err := os.ReadFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

var fragments = []string{
	" ", "  ", "\t", "\n", "\n  ", "\n    ", "\r\n", "\r", "\f", "x", "Y", "é", "1", "(", ")", "[", "]", "{", "}", ",", ";",
	"=", " = ", " | ", " -> ", " <- ", " :: ", "-", "--", "{-", "-}", "\"", "'", "\\", "`", "!", "@", ".", "_", "\xff", "> ",
	" do ", " let ", " in ", " where ", " case ", " of ", " if ", " then ", " else ", "\nimport A\n", "\nmodule M ", "\nf = 1\n",
	"#", "#!", " #x ", " |- ", " & ", " ::= ", ":", "<", "(|)", "\nlaw ", "\nsort ", "\nsyntax ", "\nrules ", "\noverload ",
	"{-# INLINE f #-}", "{-# ", "#-}",
}

// randomEdit returns text with one small change, which often breaks its syntax.
func randomEdit(random *rand.Rand, text string) string {
	start := random.IntN(len(text) + 1)
	edit := Edit{Span: Span{start, start}}
	switch random.IntN(8) {
	case 0, 1:
		edit.End = min(start+1+random.IntN(4), len(text))
	case 2:
		edit.End = min(start+random.IntN(80), len(text))
	case 3:
		from := random.IntN(len(text) + 1)
		edit.Text = text[from:min(from+random.IntN(80), len(text))]
	case 4:
		edit.Text = fragments[random.IntN(3)]
	default:
		edit.Text = fragments[random.IntN(len(fragments))]
	}
	return Apply(text, []Edit{edit})
}

// updateChecked updates a file and checks that the result equals a fresh parse.
func updateChecked(t *testing.T, f *File, text string) *File {
	t.Helper()
	prefix, suffix := placed.CommonEnds(f.Text(), text)
	next := f.UpdateLines(f.Lines().Edited(Edit{Span{prefix, len(f.Text()) - suffix}, text[prefix : len(text)-suffix]}))
	if fresh := parseChecked(t, text, f.Dialect); !reflect.DeepEqual(contents(next), contents(fresh)) {
		t.Fatalf("from %q\nto %q\nupdated %s\n  fresh %s", f.Text(), text, show(next), show(fresh))
	}
	return next
}

// contents returns all that a file holds, however it is stored, except for Parsed.
func contents(f *File) []any {
	all := []any{f.Text(), f.code.Text(), f.Dialect, f.Extensions, f.Errors, f.firstReach > 0}
	for pragma := range f.Pragmas() {
		all = append(all, pragma.Span)
	}
	for i, piece := range f.Pieces() {
		all = append(all, piece, f.Offset(i))
	}
	return all
}

// An update reads a window around the edit, which each of these edits has effects far beyond.
func TestEditsWithDistantEffects(t *testing.T) {
	for _, ends := range [][2]string{{"{-", "-}"}, {"a = do {", "}"}, {"module M (", ") where"}, {"a = \"\\", "\\\""}, {"a =", " b"}} {
		for _, between := range []string{strings.Repeat("x\n", 5000), strings.Repeat("\n", 5000), strings.Repeat("-- x\n", 5000)} {
			for _, start := range []string{"", "y = 1\nz = 2\nw = 3\n"} {
				rest := "\n" + between + ends[1] + "\nlast = 1\n"
				f := updateChecked(t, Parse(start+rest, Haskell), start+ends[0]+rest)
				updateChecked(t, f, start+rest)
			}
		}
	}
}

// A search for the end of a brace is bounded, except in the first piece.
func TestEditsWithinReachOfAnOpenPiece(t *testing.T) {
	for _, start := range []string{"", "y = 1\nz = 2\n"} {
		for _, ends := range [][2]string{{"a = do {", "}"}, {"module M (", ") where"}} {
			for _, distance := range []int{lookAhead - 1, lookAhead, lookAhead + 1, 2 * lookAhead} {
				open := start + ends[0] + "\n" + strings.Repeat("\n", distance%500) + strings.Repeat(strings.Repeat("x", 499)+"\n", distance/500)
				open = strings.Replace(open, ends[0]+"\n\n\n", ends[0]+"\nx\n", 1)
				f := updateChecked(t, Parse(open+"\nlast = 1\n", Haskell), open+ends[1]+"\nlast = 1\n")
				updateChecked(t, f, open+"\nlast = 1\n")
			}
		}
	}
}

func TestALineTooFarLeftCostsOneDeclaration(t *testing.T) {
	f := Parse("> a = 1\n> b = 2\n>c = 3\n>   + 4\n> d = 5\n> e = 6\n", LiterateHaskell)
	if errors := errorsOf(f); f.PieceCount() != 5 || len(errors) != 1 || errors[0].Kind != Misaligned {
		t.Errorf("got %s with the errors %+v", show(f), errors)
	}
}

func TestLiterateUpdateEqualsParse(t *testing.T) {
	lines := []string{"", "", "Prose.", "> a = 1", ">  + 2", "b = 2", beginCode, endCode, " " + endCode, "#if", byteOrderMark + "> c"}
	for seed := range uint64(*rounds) {
		random := rand.New(rand.NewPCG(seed, 3))
		some := func(count int) (text string) {
			for range count {
				text += lines[random.IntN(len(lines))] + []string{"\n", "\n", "\r\n", "\r"}[random.IntN(4)]
			}
			return text
		}
		f := Parse(some(30), LiterateHaskell)
		for range 20 {
			start := random.IntN(len(f.Text()) + 1)
			if random.IntN(2) == 0 {
				start = lineStart(f.Text(), start)
			}
			edit := Edit{Span{start, min(start+random.IntN(3)*random.IntN(9), len(f.Text()))}, some(random.IntN(3))}
			f = updateChecked(t, f, Apply(f.Text(), []Edit{edit}))
		}
	}
}

// Each key of some typing, in the middle of a file and in its header, is to allocate far less than a copy of the text.
func TestAKeyReadsLittleOfTheFile(t *testing.T) {
	const typed = "import Data.List (sort)\ndata T = T { a :: Int }\ninstance Show T where\n  show _ = \"T\"\n"
	filler := strings.Repeat("f = 1 -- "+strings.Repeat("x", 200)+"\n", 5000)
	code := "module M (f) where\n{-# RULES \"r\" f = f #-}\n" + filler + "g = 1 where\n  {-# INLINE h #-}\n  h = 1\n" + filler
	bird := func(text string) string { return strings.ReplaceAll(text, "\n", "\n> ") }
	for _, test := range []struct {
		name                string
		dialect             Dialect
		text, before, typed string
	}{
		{"declarations", Haskell, code, "g =", typed},
		{"a header", Haskell, code, "f) where", "a, T(..), "},
		{"below a broken header", Haskell, strings.Replace(code, "where", "", 1), "g =", typed},
		{"below an open brace", Haskell, strings.Replace(code, "f = 1", "f = R {", 1), "g =", typed},
		{"bird tracks", LiterateHaskell, "> " + bird(code), "g =", bird(typed)},
		{"a code block", LiterateHaskell, beginCode + "\n" + code + endCode, "g =", typed},
		{"prose", LiterateHaskell, beginCode + "\n" + strings.Replace(code, "g =", endCode+"\nProse.\n"+beginCode+"\nk = 1\n"+endCode+"\n"+beginCode+"\ng =", 1) + endCode,
			"Prose", beginCode + "\na = 1\n" + endCode + "\n"},
	} {
		f, at := Parse(test.text, test.dialect), strings.Index(test.text, test.before)
		for i := range len(test.typed) {
			var before, after runtime.MemStats
			runtime.ReadMemStats(&before)
			f = f.UpdateLines(f.Lines().Edited(Edit{Span{at + i, at + i}, test.typed[i : i+1]}))
			for pragma := range f.Pragmas() {
				pragma.Parts()
			}
			runtime.ReadMemStats(&after)
			if allocated := int(after.TotalAlloc - before.TotalAlloc); allocated > len(test.text)/4 {
				t.Fatalf("%s: the last key of %q allocated %d bytes, in a text of %d", test.name, test.typed[:i+1], allocated, len(test.text))
			}
		}
	}
}

func TestReindentingLetBindings(t *testing.T) {
	f := Parse("x", Haskell)
	for _, step := range []struct {
		text  string
		sound bool
	}{
		{"f = let a = 1\n        b = 2\n    in a", true},
		{"f = let   a = 1\n        b = 2\n    in a", false},
		{"f = let   a = 1\n          b = 2\n    in a", true},
		{"f = let a = 1\n        b = 2\n    in a", true},
		{"f = let\n  a = 1\n  b = 2\n in a", true},
		{"f = let\n    a = 1\n    b = 2\n in a", true},
	} {
		if f = updateChecked(t, f, step.text); (errorsOf(f) == nil) != step.sound {
			t.Errorf("%q has the errors %+v", step.text, errorsOf(f))
		}
	}
}

func TestUpdateEqualsParse(t *testing.T) {
	starts := tours(t)
	for seed := range uint64(*rounds) {
		random := rand.New(rand.NewPCG(seed, 1))
		f := starts[seed%uint64(len(starts))]
		for range 10 {
			if next := updateChecked(t, f, randomEdit(random, f.Text())); random.IntN(3) > 0 {
				f = next
			}
		}
	}
}

// Edits that stay in one piece are parsed from its old tree, and here most of them move a block.
func TestReparsedPieceEqualsFreshOne(t *testing.T) {
	tour := Parse(readTour(t, "tour.hs"), Haskell)
	main := tour.Piece(tour.PieceAt(strings.Index(tour.Text(), "main ="))).Text
	texts := []string{main, "f = let a = do b\n               c\n        d = case e of 1 -> 2\n                      3 -> 4\n    in a"}
	sound := 0
	for seed := range uint64(*rounds) {
		random := rand.New(rand.NewPCG(seed, 2))
		f := Parse("x", Haskell).Update(texts[seed%2])
		for range 20 {
			at := random.IntN(len(f.Text()))
			edit := Edit{Span{at, at + random.IntN(2)}, []string{"", " ", "\t", "z", "\n"}[random.IntN(5)]}
			if next := updateChecked(t, f, Apply(f.Text(), []Edit{edit})); len(errorsOf(next)) == 0 {
				f = next
				sound++
			}
		}
	}
	if sound < *rounds {
		t.Errorf("only %d edits kept the syntax", sound)
	}
}

func TestUpdateParsesOnlyWhatChanged(t *testing.T) {
	const text = "module M where\n\n-- | One.\nf x = x\nf x = x\n\ng = do\n  a\n  b\n\nh = 3\n"
	for _, test := range []struct {
		name, old, replacement string
		parsed, shared         int
	}{
		{"a body", "  a\n", "  a 1\n", 1, 4},
		{"a new line", "  a\n", "  a\n  c\n", 1, 4},
		{"a comment", "One.", "Two\n-- lines.", 0, 5},
		{"a comment after a body", "h = 3", "h = 3 -- three", 0, 5},
		{"a pragma", "module", "{-# LANGUAGE X #-}\nmodule", 0, 5},
		{"a new declaration", "g =", "k = 1\ng =", 1, 5},
		{"a copy", "f x = x\n\n", "f x = x\nf x = x\n", 1, 5},
		{"a removal", "f x = x\n\n", "", 0, 4},
		{"an unclosed bracket", "  a\n", "  a (\n", 1, 4},
		{"an unclosed brace", "  a\n", "  a {\n", 1, 4},
		{"a move", "g = do\n  a\n  b\n\nh = 3", "h = 3\ng = do\n  a\n  b", 0, 5},
	} {
		old := Parse(text, Haskell)
		next := old.Update(strings.Replace(text, test.old, test.replacement, 1))
		shared := map[*Piece]bool{}
		for _, piece := range next.Pieces() {
			if shared[piece] {
				t.Errorf("%s: a piece is there twice", test.name)
			} else if slices.Contains(contents(old), any(piece)) {
				shared[piece] = true
			}
		}
		if next.Parsed != test.parsed || len(shared) != test.shared {
			t.Errorf("%s: parsed %d and shared %d, want %d and %d", test.name, next.Parsed, len(shared), test.parsed, test.shared)
		}
	}
}

func TestEditedPieceKeepsItsTree(t *testing.T) {
	cold := Parse("f = 1", Haskell)
	if recent.find(cold.Piece(0)) != nil {
		t.Error("a cold parse kept its tree")
	}
	tree := recent.find(cold.Update("f = 2").Piece(0))
	if tree == nil {
		t.Fatal("an edited piece lost its tree")
	}
	tree.Close()
}

func TestConcurrentUpdates(t *testing.T) {
	f := Parse("f = do\n  a\n  b\n", Haskell).Update("f = do\n  a\n  c\n")
	var group sync.WaitGroup
	for worker := range 8 {
		group.Go(func() {
			for i := range 50 {
				text := strings.Replace(f.Text(), "a", fmt.Sprint("a ", worker, i), 1)
				if got, want := show(f.Update(text)), show(Parse(text, Haskell)); got != want {
					t.Errorf("got %s, want %s", got, want)
				}
			}
		})
	}
	group.Wait()
}

// program returns a module of about the given number of lines.
func program(lines int) string {
	const unit = `-- | Sums what is worth keeping.
total# :: Int -> [(Int, String)] -> Int
total# limit [] = limit
total# limit ((n, name) : rest)
  | n > limit = total# n rest
  | otherwise = case lookup n rest of
      Just other -> length (name ++ other) + step
      Nothing -> let m = n * 2 in m + sum [k | k <- [1 .. n], odd k]
  where step = #

`
	var text strings.Builder
	for i := range lines / strings.Count(unit, "\n") {
		text.WriteString(strings.ReplaceAll(unit, "#", fmt.Sprint(i)))
	}
	return text.String()
}

func BenchmarkParse(b *testing.B) {
	text := program(10_000)
	b.SetBytes(int64(len(text)))
	for b.Loop() {
		Parse(text, Haskell)
	}
}

func BenchmarkUpdate(b *testing.B) {
	for _, lines := range []int{1_000, 10_000, 100_000} {
		b.Run(fmt.Sprint(lines, "-lines"), func(b *testing.B) {
			f := Parse(program(lines), Haskell)
			at, added := strings.Index(f.Text(), "step = 50\n")+len("step = 50"), "\n          + 1"
			edits := []Edit{{Span{at, at}, added}, {Span: Span{at, at + len(added)}}}
			for i := 0; b.Loop(); i++ {
				f = f.UpdateLines(f.Lines().Edited(edits[i%2]))
			}
		})
	}
}
