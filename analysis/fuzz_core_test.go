package analysis_test

import (
	"math/rand/v2"
	"path"
	"slices"
	"strings"
	"testing"

	"sorrel/analysis/ide"
	"sorrel/internal/testing/seeded"
	"sorrel/syntax"
)

// FuzzCore wants well-typed core for whatever is accepted. Few random texts are,
// so it moves whole tokens about, and keeps the declarations that survive.
func FuzzCore(f *testing.F) {
	for _, s := range samplesIn(f, "check", "run") {
		if len(s.text()) < 4000 && path.Ext(s.Root) != ".lhs" {
			f.Add(s.text(), uint64(len(s.text())))
		}
	}
	f.Fuzz(func(t *testing.T, text string, seed uint64) {
		c, ok := acceptedPart(t, reuseTokens(rand.New(rand.NewPCG(seed, 0)), text))
		if !ok {
			t.Skip()
		}
		t.Log(c.Text())
		c.wantSoundCore(t)
	})
}

// reuseTokens replaces about one token in fifty by another from near it.
func reuseTokens(random *rand.Rand, text string) string {
	const reach = 30
	tokens := slices.Collect(syntax.Parse(text, syntax.Sorrel).Tokens(syntax.Span{End: len(text)}))
	var edits []syntax.Edit
	for i, token := range tokens {
		if random.IntN(50) == 0 {
			other := seeded.Pick(random, tokens[max(i-reach, 0):min(i+reach, len(tokens))])
			edits = append(edits, syntax.Edit{Span: token.Span, Text: text[other.Start:other.End]})
		}
	}
	return syntax.Apply(text, edits)
}

// acceptedPart removes the declarations that keep a text from running, and then those that needed them.
func acceptedPart(t *testing.T, text string) (accepted checked, ok bool) {
	for range 8 {
		c := checkText(t, "A.srl", text)
		file, faulty := c.module(t).File, map[int]bool{}
		for _, d := range c.Diagnostics() {
			if d.Severity == ide.Error || d.Code == "unsupported" {
				faulty[file.PieceAt(d.Span.Start)] = true
			}
		}
		if len(faulty) == 0 {
			return c, true
		}
		var kept strings.Builder
		for i, piece := range file.Pieces() {
			if !faulty[i] {
				kept.WriteString(piece.Text + "\n")
			}
		}
		text = kept.String()
	}
	return checked{}, false
}
