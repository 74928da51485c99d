package analysis_test

// This file holds Sorrel to GHC's verdict on odd corners of layout, of lexing and of literate files.

import (
	"fmt"
	"slices"
	"strings"
	"testing"

	"sorrel/internal/testing/ghc"
	"sorrel/syntax"
)

// mainIsNeeded undoes the flag with which GHC judges the other tests.
const mainIsNeeded = "{-# OPTIONS_GHC -main-is Main.main #-}\n"

var oddities = []struct{ name, text, codes string }{
	{"A.hs", "f = do\n  if\n  True then print 1 else print 2\n", ""},
	{"A.hs", "f = do\n  do\n   if -- so\n\n  True\n   then print 1\n   else print 2\n", ""},
	{"A.hs", "f = x where\n  x = if\n  let a = True in a then 1 else 2\n", ""},
	{"A.hs", "f = if\nTrue then 1 else 2\n", ""},
	{"A.hs", "f = if\n(True :: Bool)\n  then 1 else 2\n", ""},
	{"A.hs", "f = if\ng = 1\nh = g\n", "syntax"},
	{"A.hs", "f = do\n  if ; True then print 1 else print 2\n", "syntax"},
	{"A.hs", "f = do\n  if True then\n  print 1 else print 2\n", "syntax"},

	{"A.hs", "# 1 \"foo.hs\"\nmodule A where\nx = 1\n#1 \"\" 2 {-\ny = 2\n", ""},
	{"A.hs", "x = do\n  print 1\n#line 7 \"foo.hs\"\n  print (2\n# 9 \"foo.hs\"\n    + 3)\n", ""},
	{"A.hs", "x = 1\n#pragma once\n  + 2\n", ""},
	{"A.hs", "x = 1\n# 1\n", "syntax"},
	{"A.hs", "x = 1\n#  1 \"foo.hs\"\n", "syntax"},
	{"A.hs", "x = 1\n#define X\n", "syntax"},
	{"A.hs", "x = 1\n #pragma\n", "unbound unbound"},

	{"A.hs", "x = 'a' `_` 'b'\n", "hole"},
	{"A.hs", "x = ((`_` 'b'), ('a' `_`))\n", "hole hole"},
	{"A.hs", "a `_` b = 1\n", "syntax"},
	{"A.hs", "f (a `_` b) = 1\n", "syntax"},
	{"A.hs", "infixl 3 `_`\n", "syntax"},
	{"A.hs", "data T = Int `_` Int\n", "syntax"},

	{"A.hs", mainIsNeeded + "module Main (f) where\nf = 1\nmain = print f\n", "not-exported"},
	{"A.hs", mainIsNeeded + "module Main where\nf = 1\n", "missing-binding"},
	{"A.hs", mainIsNeeded + "module Main (module Main) where\nmain = print 1\n", ""},
	{"A.hs", "f = 1\n", ""},

	{"A.hs", "module A where\n{-# INLINE v #-}\nimport Data.List\nv = 1\n", "syntax"},
	{"A.hs", "import Data.Char\n{-# specialize v :: Int #-}\nimport Data.List\nv = 1\n", "syntax"},
	{"A.hs", "{-# NOINLINE v #-}\nimport Data.List\nv = 1\n", "syntax"},
	{"A.hs", "{-# INLINE v #-}\nmodule A where\nv = 1\n", "syntax"},
	{"A.hs", "module A {-# DEPRECATED \"old\" #-} where\n{-# HLINT ignore #-}\nimport Data.List\n{-# INLINE v #-}\nv = 1\n", ""},

	{"A.lhs", "\\begin{code}\nx = 1\n", "syntax"},
	{"A.lhs", "\\begin{code}\nx = 1\n  \\end{code}\nProse.\n", "syntax"},
	{"A.lhs", "> x = 1\n\n  \\end{code}\n", "syntax"},
	{"A.lhs", "> y = 1\n\n\\begin{code} x\nx = 1\n\\end{code}\n", "syntax"},
	{"A.lhs", "Prose.\n  \\begin{code} \nx = 1\n\\end{code} and\nprose.\n", ""},
	{"A.lhs", "Prose.\n> x = 1\n", "syntax"},
	{"A.lhs", "> x = 1\r\n  prose\r\n", "syntax"},
	{"A.lhs", "Prose.\n> x = 1\nProse.\n", "syntax"},
	{"A.lhs", "Prose.\r\n \t\r\n> x = 1\r\n> y = 2\r\n\r\nProse.\r\n", ""},
	{"A.lhs", "#!/bin/runghc\n> x = 1\n# 1 \"foo.lhs\"\n> y = 2\n", ""},
	{"A.lhs", "# Title\n\n> x = 1\n", "syntax"},
}

func TestOddities(t *testing.T) {
	for _, oddity := range oddities {
		c := checkText(t, oddity.name, oddity.text)
		if got := c.errorCodes(); got != oddity.codes {
			t.Errorf("%q: got %q, want the codes %q", oddity.text, c.errors(), oddity.codes)
		}
		formatted := syntax.Apply(oddity.text, c.module(t).File.Format())
		if got := checkText(t, oddity.name, formatted).errorCodes(); got != oddity.codes {
			t.Errorf("%q is formatted as %q, with the codes %q", oddity.text, formatted, got)
		}
	}
}

func TestGHCAgreesOnOddities(t *testing.T) {
	t.Parallel()
	var programs []ghc.Program
	for _, oddity := range oddities {
		programs = append(programs, ghc.File(oddity.name, oddity.text))
	}
	for i, verdict := range ghc.Check(t, programs) {
		if verdict.Accepted != (oddities[i].codes == "") {
			t.Errorf("GHC disagrees on %q\n%s", oddities[i].text, verdict.Output)
		}
	}
}

func TestOdditiesTypedKeyByKeyEqualFresh(t *testing.T) {
	for _, oddity := range oddities {
		p := newProject(nil)
		for typed := range len(oddity.text) + 1 {
			text := oddity.text[len(oddity.text)-typed:] // from the end, so that each key can change what follows it
			p.edit(oddity.name, text)
			got, want := p.check(t, oddity.name).errors(), checkText(t, oddity.name, text).errors()
			if !slices.Equal(got, want) {
				t.Fatalf("%q: got %q, want %q", text, got, want)
			}
		}
	}
}

func TestHoleInBackquotes(t *testing.T) {
	const text = "x :: Bool\nx = 'a'  `_`  'b'\n"
	c := checkText(t, "A.hs", text)
	const typ = "Char -> Char -> Bool"
	if errors := c.errors(); len(errors) != 1 || !strings.Contains(errors[0], typ) {
		t.Errorf("got %q", errors)
	}
	if hover := c.Hover(strings.Index(text, "_")); !strings.Contains(fmt.Sprint(hover), typ) {
		t.Errorf("the hover is %v", hover)
	}
	if got := syntax.Apply(text, c.module(t).File.Format()); got != "x :: Bool\nx = 'a' `_` 'b'\n" {
		t.Errorf("formatted as %q", got)
	}
}
