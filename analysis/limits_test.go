package analysis_test

// This file tests programs that are very large or tangled. Each must be checked, or get one error.

import (
	"fmt"
	"strings"
	"testing"
)

// repeated joins a copy of some text for each number below count, with that number for # and the next for @.
func repeated(count int, template string) string {
	var text strings.Builder
	for i := range count {
		text.WriteString(strings.NewReplacer("#", fmt.Sprint(i), "@", fmt.Sprint(i+1)).Replace(template))
	}
	return text.String()
}

func TestLimits(t *testing.T) {
	// Each phylum lacks another constructor, so every set of them is an intersection.
	var phyla strings.Builder
	for i := range 10 {
		fmt.Fprintf(&phyla, "syntax P%d ::= All%s\n", i, strings.Replace(repeated(10, " | C#"), fmt.Sprint(" | C", i), "", 1))
	}
	for name, c := range map[string]struct{ text, codes string }{
		"a type that doubles":     {"p0 x = (x, x)\n" + repeated(40, "p@ x = p# (p# x)\n"), "limit"},
		"too many intersections":  {phyla.String() + "f :: P0 -> P0 & P1\nf C1 = All", "limit"},
		"too many phyla":          {repeated(5000, "syntax P# ::= C# P@\n") + "syntax P5000 ::= C\nx = show (C0 (C1 undefined))", "limit"},
		"deep nesting":            {"x = " + strings.Repeat("(", 5000) + "1" + strings.Repeat(")", 5000), "limit"},
		"a chain too long":        {"x = []" + strings.Repeat("++[]", 201_000), "limit"},
		"synonyms that double":    {"type T0 a = (a, a)\n" + repeated(40, "type T@ a = T# (T# a)\n") + "instance Num (T40 a)", "limit"},
		"a large type used often": {"p0 x = (x, x)\n" + repeated(13, "p@ x = p# (p# x)\n") + "y = id" + strings.Repeat(" . p13", 100), "limit"},
		"a long chain":            {"x = 0" + strings.Repeat(" + 1", 10_000), ""},
		"a long line of uses":     {"v0 = 1\n" + repeated(3000, "v@ = v# + 1\n") + "x = take v3000", ""},
		"one large group":         {repeated(2000, "f# x = f@ x\n") + "f2000 x = f0 (not x)", ""},
		// The context that the last type needs has to reach the first, against the order of the declarations.
		"a ring of derived instances": {
			repeated(1000, "data T# a = C# (T@ a) deriving Eq\n") + "data T1000 a = C (T0 a) a deriving Eq\nf :: T0 a -> Bool\nf x = x == x",
			"no-instance",
		},
		"a class with many methods": {"class C a where\n" + repeated(3000, "  m# :: a\n") + "instance C Int where\n" + repeated(3000, "  m# :: Int\n  m# = 1\n"), ""},
		"a tower of classes":        {"class C0 a\n" + repeated(200, "class (C# a, C# a) => C@ a\n") + "f :: C200 a => a -> a\nf = g\ng :: C0 a => a -> a\ng = id", ""},
		"a tower of synonyms":       {"type T0 = Int\n" + repeated(200, "type T@ = (T#, T#)\n") + "f :: T200 -> Bool\nf x = x == x", ""},
	} {
		t.Run(name, func(t *testing.T) { checkText(t, "A.srl", c.text).wantErrorCodes(t, c.codes) })
	}
}
