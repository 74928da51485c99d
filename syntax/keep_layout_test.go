package syntax

import (
	"strings"
	"testing"
)

// rename returns the edits that replace every name with the given text.
func rename(f *File, old, replacement string) []Edit {
	var edits []Edit
	for token := range tokensIn(f.code.Text(), Span{0, len(f.code.Text())}) {
		if token.text == old {
			edits = append(edits, Edit{token.Span, replacement})
		}
	}
	return edits
}

func TestKeepLayout(t *testing.T) {
	for _, test := range []struct {
		name, text, replacement, want string
		dialect                       Dialect
	}{
		{"longer", "old = do a\n         b\n", "longer", "longer = do a\n            b\n", Haskell},
		{"shorter", "old = do a\n         b\n           c\n", "o", "o = do a\n       b\n         c\n", Haskell},
		{"hanging block", "old = do\n  a\n  b\n", "longer", "longer = do\n  a\n  b\n", Haskell},
		{
			"nested blocks", "old = do old $ do a\n                  b\n         c\n", "four",
			"four = do four $ do a\n                    b\n          c\n", Haskell,
		},
		{"a line that ends a block", "old = do a\n        + b\n", "o", "o = do a\n      + b\n", Haskell},
		{"tabs", "old = do a\n\t b\n", "o", "o = do a\n       b\n", Haskell},
		{"CRLF", "old = do a\r\n         b\r\n", "four", "four = do a\r\n          b\r\n", Haskell},
		{"bird tracks", "> old = do a\n>          b\n", "o", "> o = do a\n>        b\n", LiterateHaskell},
		{"an error in the block", "old = do a +\n         b\n", "four", "four = do a +\n          b\n", Haskell},
		{"a pragma among items", "old = let a = b\n          {-# INLINE a #-}\n      in a\n", "o", "o = let a = b\n        {-# INLINE a #-}\n      in a\n", Haskell},
		{"a pragma at the end", "old = a where a = b\n              {-# INLINE a #-}\n{-# INLINE c #-}\n", "o", "o = a where a = b\n            {-# INLINE a #-}\n{-# INLINE c #-}\n", Haskell},
		{"a pragma that opens a block", "old = a where {-# INLINE a #-}\n              a = b\n", "o", "o = a where {-# INLINE a #-}\n            a = b\n", Haskell},
		{"premises", "rules R where\n  old |- b where c |- d\n                 e\n", "o", "rules R where\n  o |- b where c |- d\n               e\n", Sorrel},
	} {
		f := Parse(test.text, test.dialect)
		if got := Apply(f.Text(), f.KeepLayout(rename(f, "old", test.replacement))); got != test.want {
			t.Errorf("%s: got %q, want %q", test.name, got, test.want)
		}
	}
}

func TestKeepLayoutKeepsTheTree(t *testing.T) {
	const text = "aa = let bb = case cc of Dd -> do ee\n" +
		"                                  aa\n" +
		"                         _ -> bb where cc = ee\n" +
		"                                       ee = cc\n" +
		"         cc = aa\n" +
		"     in do bb\n" +
		"           cc\n" +
		"  where ee = aa\n"
	f := Parse(text, Haskell)
	for _, old := range []string{"aa", "bb", "cc", "ee"} {
		for length := 1; length < 12; length++ {
			replacement := strings.Repeat("z", length)
			next := f.Update(Apply(text, f.KeepLayout(rename(f, old, replacement))))
			if errorsOf(next) != nil || show(next) != strings.ReplaceAll(show(f), old, replacement) {
				t.Fatalf("renaming %s gives\n%s", old, next.Text())
			}
		}
	}
}
