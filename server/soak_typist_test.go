package server_test

// This file has the modules of the soak, and makes its edits.

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"

	"go.lsp.dev/protocol"

	"sorrel/internal/client"
	"sorrel/internal/testing/seeded"
	"sorrel/internal/testing/synth"
	"sorrel/syntax"
)

type soakModule struct {
	name  string
	style synth.Style
	code  string
}

// Each of the modules imports those before it. The second does so through soakLink, which stays closed.
var soakModules = []soakModule{
	{"Base", synth.Haskell, `module Base where

data Marker = Plain | Bold

class Sized a where
  size :: a -> Int

instance Sized Marker where
  size Plain = 0
  size Bold = 1

weight :: Marker -> Int
weight m = size m + step

step = 2

twice f = f . f
`},
	{"Bird", synth.BirdTracks, `module Bird where

import Link

data Ink = Black | Red deriving Eq

ink m = if weight m > 2 then Red else Black

even' n = n == 0 || odd' (n - step)
odd' n = n /= 0 && even' (n - 1)
`},
	{"Blocks", synth.CodeBlocks, `module Blocks (module Blocks, ink) where

import Base
import Bird

instance Sized Ink where
  size _ = twice succ step

` + synth.Locals(18)},
	{"User", synth.Sorrel, `import Base
import Bird
import Blocks

syntax Expr ::= Lit Int | Add Expr Expr

rules Eval where
  () |- Lit n, n
  () |- Add a b, z where
    () |- a, x
    () |- b, y
    let z = x + y

overload measure :: a -> Int
instance measure :: [a] -> Int = length

coercion weight :: Marker -> Int

origin = (x = measure "𐀀", y = [v | Eval {() |- Lit 1, v}])

mean :: [Double] -> Double
mean xs = sum xs / #x origin + f Bold

law mirror xs: reverse (reverse xs) = xs
`},
}

const soakLink = "module Link (module Base) where\n\nimport Base\n"

// A phrase is typed after a match of a pattern, on its first line. Its texts have soakWords, and # for a new number.
type phrase struct {
	after *regexp.Regexp
	texts []string
}

var (
	anyBody      = regexp.MustCompile(`(?m) = [a-z0-9].*$`)
	paragraphEnd = regexp.MustCompile(`(?m)\S\n(\n|\\end)`)
)

var (
	haskellPhrases = []phrase{
		{anyBody, []string{" + 1", " + $VALUE", " + size $CON", " * length (show $CON)", " where $NEW = $VALUE"}},
		{paragraphEnd, []string{ // declarations
			"\n$NEW = $VALUE", "\n$NEW x = $VALUE x", "\n$NEW = show $CON", "\n$NEW $CON = 1", "\ninfixl 5 `$VALUE`",
			"\ndata Extra = Extra {$NEW :: $TYPE}", "\ntype Alias = $TYPE", "\ndefault (Int)", "\n{-# INLINE $VALUE #-}",
		}},
		{paragraphEnd, []string{"\n$VALUE :: $TYPE", "\n$VALUE :: $TYPE -> $TYPE", "\nstep :: Int", "\ntwice :: (a -> a) -> a -> a"}},
		{regexp.MustCompile(`(?m)(Plain \| Bold|Black \| Red|Add Expr Expr)`), []string{" | Italic", " | Fresh# $TYPE", " deriving Show"}},
		{regexp.MustCompile(`(?m)(module|import) [A-Z].*$`), []string{
			"\nimport Data.List (sortBy)", "\nimport Data.Char", "\nimport qualified $MODULE as Q", "\nimport $MODULE", "\nimport Prelude hiding (succ)",
		}},
		{paragraphEnd, []string{"\ninstance Show $TYPE where\n  show _ = \"#\"", "\ninstance Sized $TYPE where\n  size _ = #", "\ninstance Eq $TYPE"}},
	}
	sorrelPhrases = []phrase{
		{paragraphEnd, []string{"\ncoercion ink :: Marker -> Ink", "\ncoercion $VALUE :: $TYPE -> $TYPE", "\ncoercion fromEnum :: Bool -> Int"}},
		{paragraphEnd, []string{"\ncoercion size :: $TYPE -> Int", "\ninstance Num $TYPE", "\ninstance Fractional $TYPE", "\n$NEW = length [] * 0.5"}},
		{paragraphEnd, []string{"\nsyntax Value ::= Lit", "\ninstance measure :: $TYPE -> Int = size", "\nsort Small", "\n$NEW = ink $CON == $CON"}},
	}
	soakWords = map[string][]string{
		"$NEW":    {"extra", "other", "fresh#", "fresh#", "weight"},
		"$VALUE":  {"step", "step", "weight", "ink", "twice", "extra", "other", "f", "even'", "Q.step"},
		"$CON":    {"Plain", "Bold", "Red", "Italic", "True"},
		"$TYPE":   {"Int", "Marker", "Marker", "Ink", "Bool", "Extra", "Alias"},
		"$MODULE": {"Base", "Link", "Bird", "Blocks", "Data.Maybe"},
	}
	soakWord  = regexp.MustCompile(`\$[A-Z]+`)
	fragments = []string{
		"", "", " ", "\n", "\r\n", "\t", "(", ")", "[", "{", "\"", "{-", "-}", "-- ", "1", "'𐀀'", " where ", " = ", " :: ", " |- ", "#", "_", ">",
	}
)

// A typist edits one document. It makes a plan of a few edits, and when that is done, another.
type typist struct {
	name        string
	buffer      *client.Buffer
	diagnostics []protocol.Diagnostic // as of the last comparison

	random   *rand.Rand
	style    synth.Style
	phrases  []phrase
	original string
	plan     []syntax.Edit
}

func newTypist(s *session, random *rand.Rand, module soakModule) *typist {
	t := &typist{name: module.name + module.style.Extension, random: random, style: module.style, phrases: haskellPhrases}
	if module.style == synth.Sorrel {
		t.phrases = slices.Concat(sorrelPhrases, haskellPhrases)
	}
	t.original = module.style.File(module.code)
	t.buffer = s.open(t.name, t.original)
	return t
}

func (t *typist) next() syntax.Edit {
	for len(t.plan) == 0 {
		t.plan = t.newPlan()
	}
	edit := t.plan[0]
	t.plan = t.plan[1:]
	return edit
}

func (t *typist) newPlan() []syntax.Edit {
	text, lines := t.buffer.Text(), t.buffer.Lines()
	line := lines.Span(t.random.IntN(lines.Count()))
	switch t.random.IntN(10) {
	case 0, 1: // lest nothing in it parse
		return []syntax.Edit{{Span: syntax.Span{End: len(text)}, Text: t.original}}
	case 2:
		start := t.buffer.Span(t.buffer.Range(syntax.Span{Start: line.Start, End: line.Start + t.random.IntN(line.Len()+1)})).End
		return t.perhapsUndone(start, "", seeded.Pick(t.random, fragments))
	case 3:
		return t.perhapsUndone(line.Start, text[line.Start:line.End], "")
	case 4:
		copied := lines.Span(t.random.IntN(lines.Count()))
		return t.perhapsUndone(line.Start, "", text[copied.Start:copied.End]+"\n")
	}
	phrase := seeded.Pick(t.random, t.phrases)
	places := phrase.after.FindAllStringIndex(text, -1)
	if len(places) == 0 {
		return nil
	}
	place := seeded.Pick(t.random, places)
	end := min(place[1], lines.Span(lines.Line(place[0])).End)
	return t.perhapsUndone(end, "", t.spell(seeded.Pick(t.random, phrase.texts)))
}

func (t *typist) spell(template string) string {
	text := soakWord.ReplaceAllStringFunc(template, func(word string) string { return seeded.Pick(t.random, soakWords[word]) })
	if !strings.Contains(text, "{-#") {
		text = strings.ReplaceAll(text, "#", fmt.Sprint(t.random.IntN(1e6)))
	}
	return t.style.Code(text)
}

// perhapsUndone plans to replace some text at an offset: at once, or key by key, and then perhaps only half. It may put the old text back.
func (t *typist) perhapsUndone(offset int, old, replacement string) (plan []syntax.Edit) {
	end, keys := offset+len(old), []string{replacement}
	if t.random.IntN(3) == 0 {
		for rest := []rune(old); len(rest) > 0; rest = rest[:len(rest)-1] {
			start := offset + len(string(rest[:len(rest)-1]))
			plan, end = append(plan, syntax.Edit{Span: syntax.Span{Start: start, End: end}}), start
		}
		if !strings.Contains(replacement, "\r") { // no position lies inside a CRLF
			keys = strings.Split(replacement, "")
		}
		if t.random.IntN(4) == 0 {
			keys = keys[:t.random.IntN(len(keys)+1)]
		}
	}
	typed := offset
	for _, key := range keys {
		plan = append(plan, syntax.Edit{Span: syntax.Span{Start: typed, End: end}, Text: key})
		typed += len(key)
		end = typed
	}
	if t.random.IntN(2) == 0 {
		plan = append(plan, syntax.Edit{Span: syntax.Span{Start: offset, End: end}, Text: old})
	}
	return plan
}
