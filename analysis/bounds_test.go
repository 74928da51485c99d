package analysis_test

// This file tests the bounds of inference, and the long inputs that must not need one.

import (
	"slices"
	"strings"
	"testing"

	"sorrel/analysis/ide"
)

// crown has two base types below two others, so that no type is the least above A and B.
const crown = `data A = A
data B = B
data C = C
data D = D
ac A = C
ad A = D
bc B = C
bd B = D
coercion ac :: A -> C
coercion ad :: A -> D
coercion bc :: B -> C
coercion bd :: B -> D
`

// deepening declares a function that puts its argument inside 4,096 pairs, with a type that stays small while it is folded.
func deepening(function, synonym string) string {
	text := "type S0 a = (a, a)\n" + repeated(12, "type S@ a = S# (S# a)\n") + "f :: a -> S12 a\nf = undefined\n"
	return strings.NewReplacer("S", synonym, "f ", function+" ").Replace(text)
}

func nested(function string, depth int) string {
	return strings.Repeat(function+" (", depth) + "'c'" + strings.Repeat(")", depth)
}

func TestBoundsOfInference(t *testing.T) {
	ties := func(count int) string {
		return crown + "f z = [()" + strings.Repeat(", const () [z, A, B]", count) + "]"
	}
	fields := func(count int) string {
		return "f r = [()" + strings.ReplaceAll(repeated(count, ", %a# r"), "%", "#") + "]"
	}
	unifications := func(depth int) string {
		return deepening("t", "T") + deepening("u", "U") + "x = [" + nested("t", depth) + strings.Repeat(", v", 100) + "] where v = " + nested("u", depth)
	}
	predicates := func(depth, uses int) string {
		return deepening("t", "T") + "x = [\"\"" + strings.Repeat(", show v", uses) + "] where v = " + nested("t", depth)
	}
	for name, c := range map[string]struct{ text, codes, message string }{
		"a short search":   {ties(10), "ambiguous", "could be coerced to"},
		"a long search":    {ties(3000), "limit", "too many ways to place the coercions"},
		"many fields":      {fields(200), "", ""},
		"too many fields":  {fields(1100), "limit", "too large"},
		"long unification": {unifications(100), "limit", "too large"},
		"a deep predicate": {predicates(1, 1), "", ""},
		"long predicate":   {predicates(100, 100), "limit", "too large"},
		"a shared variable that cannot be settled": {"x = mempty\ny = not x", "ambiguous mismatch", "uses rule out"},
	} {
		t.Run(name, func(t *testing.T) {
			checked := checkText(t, "A.srl", c.text)
			checked.wantErrorCodes(t, c.codes)
			if all := checked.Diagnostics(); c.message != "" && !strings.Contains(all[len(all)-1].Message, c.message) {
				t.Errorf("got %q, want %q in it", all[len(all)-1].Message, c.message)
			}
		})
	}
}

// Each of these takes a fraction of a second. It would take very long, or gigabytes, if some part of inference were quadratic.
func TestLongInputs(t *testing.T) {
	for name, c := range map[string]struct {
		text   string
		errors int
	}{
		"variables decided in turn": {"f " + repeated(10_001, "x# ") + "= [const () (sqrt (length \"\")), const () (take x0)" + repeated(10_000, ", const () [x#, x@]") + "]", 0},
		"a chain of coercions":      {repeated(1001, "data T# = T#\n") + repeated(1000, "c# _ = T@\ncoercion c# :: T# -> T@\n") + "x :: T1000\nx = T0", 0},
		"a group with many numbers": {repeated(5000, "f# x y = const (x + 1) (f@ undefined y)\n") + "f5000 x y = f0 x y", 0},
		"literals and then guards":  {repeated(10_000, "f # = 1\n") + repeated(10_000, "f x | x > # = 1\n"), 0},
		"a long pattern":            {"f (" + strings.Repeat("_:", 50_000) + "_) = 1", 0},
		"many premises":             {"rules R where\n  'a' |- 'b'\n  x0 |- x3000 where\n" + repeated(3000, "    x# |- x@\n"), 0},
		"many holes":                {"f = 1 where\n" + repeated(5000, "  _g# = _\n"), 5000},
		"missing instances":         {"f = [True" + strings.Repeat(", True + True", 10_000) + "]", 1},
	} {
		t.Run(name, func(t *testing.T) {
			errors := 0
			for _, diagnostic := range checkText(t, "A.srl", c.text).Diagnostics() {
				if diagnostic.Severity == ide.Error {
					errors++
				}
			}
			if errors != c.errors {
				t.Errorf("got %d errors, want %d", errors, c.errors)
			}
		})
	}
}

// All the coercions of this chain have the same bounds, which must not be found anew for each.
func TestHoverAmongManyCoercions(t *testing.T) {
	text := "f :: Int -> Double -> Double\nf i d = d" + strings.Repeat(" + d * i", 10_000)
	hover := checkText(t, "A.srl", text).Hover(len(text) - 1)
	if hover == nil || !slices.Contains(hover.Details, ide.Detail{Label: "Lower bound, from `i`", Code: "Int"}) {
		t.Errorf("got %+v", hover)
	}
}
