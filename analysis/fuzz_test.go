package analysis_test

import (
	"math/rand/v2"
	"path"
	"strings"
	"testing"

	"sorrel/syntax"
)

// addSeeds adds the cases that are small enough to fuzz well.
func addSeeds(f *testing.F, add func(text string)) {
	for _, s := range samplesIn(f, "check") {
		if len(s.text()) < 1500 && path.Ext(s.Root) != ".lhs" {
			add(s.text())
		}
	}
}

// FuzzCheck wants an answer for any text, with every span inside it, and no coercion left once they are written out.
func FuzzCheck(f *testing.F) {
	addSeeds(f, func(text string) { f.Add(text) })
	f.Fuzz(func(t *testing.T, text string) {
		c := checkText(t, "A.srl", text)
		c.answers()
		whole := syntax.Span{End: len(c.Text())}
		for _, d := range c.Diagnostics() {
			if d.Span.Len() < 0 || !whole.Covers(d.Span) || d.Message == "" {
				t.Errorf("%+v", d)
			}
		}
		if len(c.errors()) > 0 {
			return
		}
		if explicit, err := c.Explicit(t.Context()); err == nil {
			if c = checkText(t, "A.srl", explicit); len(c.errors())+len(c.module(t).Coercions()) > 0 {
				t.Errorf("the explicit form has coercions or the errors %q:\n%s", c.errors(), explicit)
			}
		}
	})
}

// FuzzEdits wants the answers of a new workspace, after a typist has been at a text and at a module that it may import.
func FuzzEdits(f *testing.F) {
	f.Add(editedUser, uint64(0))
	addSeeds(f, func(text string) { f.Add(text, uint64(len(text))) })
	f.Fuzz(func(t *testing.T, text string, seed uint64) {
		// An editor sends text, and not the bytes of a file. An edit could make one with a NUL look like UTF-16.
		if decoded, _, err := syntax.Decode([]byte(text)); err != nil || decoded != text || strings.Contains(text, "\x00") {
			t.Skip()
		}
		y := newTypist(rand.New(rand.NewPCG(seed, 0)), map[string]string{"Lib.hs": editedLibrary, "User.srl": text})
		for range 4 {
			y.step(t)
		}
	})
}
