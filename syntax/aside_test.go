package syntax

import (
	"strings"
	"testing"
)

// showAsides writes each part as its kind and text, with the first item of its block and the names that it binds.
func showAsides(f *File) string {
	kinds := []string{"subject", "specialized", "deprecated", "value", "type", "variable", "code", "unread", "rule"}
	var shown []string
	show := func(aside Aside) bool {
		for _, part := range aside.Parts() {
			text := kinds[part.Kind] + " " + f.Text()[part.Start:part.End]
			if part.Block != nil {
				item := part.Block.Decls[0].Range().Shift(f.Offset(f.PieceAt(part.Start)))
				text += " beside " + tokenAfter(f.Text(), item.Start).text
			}
			for _, name := range part.Binds {
				at := name.Shift(part.Offset)
				text += " binds " + f.Text()[at.Start:at.End]
			}
			shown = append(shown, text)
		}
		return true
	}
	f.Pragmas()(show)
	f.Examples()(show)
	return strings.Join(shown, "; ")
}

func TestAsides(t *testing.T) {
	for text, want := range map[string]string{
		"{-# inline CONLIKE [~1] (<+>) #-}":                            "subject <+>",
		"{-# SPECIALIZE INLINE [1] M.f :: A.B.T a -> U, V #-}":         "specialized M.f; type A.B.T; type U; type V",
		"{-# SPECIALIZE inline :: T #-}":                               "specialized inline; type T",
		"{-# SPECIALIZE (M..) :: T #-}":                                "specialized M..; type T",
		"{-# SPECIALIZE instance C a => D (T a) #-}":                   "type C; type D; type T",
		"{-# DEPRECATED f, T [\"g\", \"h\"] #-}":                       "deprecated f; deprecated T",
		"{-# COMPLETE A, (:+) :: T #-}":                                "value A; value :+; type T",
		"{-# ANN (+) (g 1) #-}\n{-# ANN type T x #-}":                  "subject +; code (g 1); type T; code x",
		"{-# ANN module \"m\" #-}":                                     "code \"m\"",
		"{-# LANGUAGE CPP #-} -- {-# INLINE f #-}\ns = \"{-# INLINE\"": "",
		"{-# RULES \"a\" [1] forall x (y :: T). f x = y; \"b\" g =\n  \"s\"\n\"c\" h = ( #-}": "rule \"a\"; variable x binds x; variable y binds y; type T; code f x; code y; " +
			"rule \"b\"; code g; code \"s\"; rule \"c\"; code h; unread (",

		"v = a where\n  a = b\n    where b = c\n  {-# INLINE a #-}":         "subject a beside a",
		"v = a where\n  a = b\n    where b = c\n          {-# INLINE b #-}": "subject b beside b",
		"v = a where\n  a = b\n{-# INLINE v #-}":                            "subject v",
		"v = let {-# INLINE a #-}; a = b in a":                              "subject a beside a",
		"v = let a = b; {-# INLINE a #-} in a":                              "subject a beside a",
		"v = a where { a = b\n; {-# INLINE a #-} }; {-# INLINE v #-}":       "subject a beside a; subject v",
		"class C a where\n  f, g :: a\n  {-# MINIMAL f | g #-}":             "subject f beside f; subject g beside f",
		"v = {-# SCC v #-} 1\n{-# SCC v \"label\" #-}":                      "subject v",

		"-- | >>> f 1\n-- 2\n--\n-- prop> g x":                       "code f 1; code g x",
		"{- |\n>>> let (a, b) = \\c -> c\n>>> d <- do { e <- f } -}": "code let (a, b) = \\c -> c binds a binds b; code d <- do { e <- f }  binds d",
		"-- >>> :{\n-- f x =\n--   x\n-- :}\n-- >>> :t f":            "code  f x =\n--   x binds f; code f",
		"-- >>> :k T a\n-- >>> :set -XCPP\n-- >>> import M (f)":      "type T; unread f)",
		"v = 1 -- >>> v\n-- a >>> b\n-- >>> 1 )":                     "unread 1 )",
	} {
		if got := showAsides(Parse(text, Haskell)); got != want {
			t.Errorf("%q has\n%s, but should have\n%s", text, got, want)
		}
	}
}

func FuzzAsides(f *testing.F) {
	f.Add("{-# RULES \"a\" forall (x :: T) y. f x = y #-}\nv = a where\n  a = 1\n  {-# INLINE a #-}\n-- >>> :{\n-- f x = 1\n-- :}\n")
	f.Fuzz(func(_ *testing.T, text string) {
		for _, dialect := range []Dialect{Sorrel, LiterateHaskell} {
			showAsides(Parse(text, dialect))
		}
	})
}
