package analysis_test

// This file tests programs that are very large or tangled. Each must be checked, or get one error.

import (
	"slices"
	"strings"
	"testing"

	"sorrel/analysis/ide"
	"sorrel/internal/testing/synth"
)

func (c checked) wantInErrors(t *testing.T, text string) {
	t.Helper()
	if errors := strings.Join(c.errors(), "\n"); !strings.Contains(errors, text) {
		t.Errorf("got %q, want %q in it", errors, text)
	}
}

func TestPastALimitTheRestIsChecked(t *testing.T) {
	for _, excess := range synth.Excesses {
		t.Run(excess.Name, func(t *testing.T) {
			checked := checkText(t, "A.srl", excess.Text()+"rest = not True\n")
			checked.wantErrorCodes(t, "limit")
			checked.wantInErrors(t, excess.Message)
			checked.wantTyping(t, "rest :: Bool")
		})
	}
}

func TestOversizedFile(t *testing.T) {
	checked := checkText(t, "A.srl", synth.OversizedFile.Text())
	checked.wantErrorCodes(t, "limit")
	checked.wantInErrors(t, synth.OversizedFile.Message)
}

func TestWithinTheLimits(t *testing.T) {
	for name, c := range map[string]struct{ text, codes string }{
		"many fields":         {synth.Selections(200), ""},
		"a deep predicate":    {synth.DeepPredicates(1), ""},
		"a long chain":        {"x = 0" + strings.Repeat(" + 1", 10_000), ""},
		"a long line of uses": {"v0 = 1\n" + synth.Repeat(3000, "v@ = v# + 1\n") + "x = take v3000", ""},
		"one large group":     {synth.Repeat(2000, "f# x = f@ x\n") + "f2000 x = f0 (not x)", ""},
		// The context that the last type needs has to reach the first, against the order of the declarations.
		"a ring of derived instances": {
			synth.Repeat(1000, "data T# a = C# (T@ a) deriving Eq\n") + "data T1000 a = C (T0 a) a deriving Eq\nf :: T0 a -> Bool\nf x = x == x",
			"no-instance",
		},
		"a class with many methods": {"class C a where\n" + synth.Repeat(3000, "  m# :: a\n") + "instance C Int where\n" + synth.Repeat(3000, "  m# :: Int\n  m# = 1\n"), ""},
		"a tower of classes":        {"class C0 a\n" + synth.Repeat(200, "class (C# a, C# a) => C@ a\n") + "f :: C200 a => a -> a\nf = g\ng :: C0 a => a -> a\ng = id", ""},
		"a tower of synonyms":       {"type T0 = Int\n" + synth.Repeat(200, "type T@ = (T#, T#)\n") + "f :: T200 -> Bool\nf x = x == x", ""},
	} {
		t.Run(name, func(t *testing.T) { checkText(t, "A.srl", c.text).wantErrorCodes(t, c.codes) })
	}
}

func TestShortSearchFindsATie(t *testing.T) {
	checked := checkText(t, "A.srl", synth.Ties(10))
	checked.wantErrorCodes(t, "ambiguous")
	checked.wantInErrors(t, "could be coerced to")
}

func TestSharedVariableThatCannotBeSettled(t *testing.T) {
	checked := checkText(t, "A.srl", "x = mempty\ny = not x")
	checked.wantErrorCodes(t, "ambiguous mismatch")
	checked.wantInErrors(t, "uses rule out")
}

// Each of these takes a fraction of a second. It would take very long, or gigabytes, if some part of inference were quadratic.
func TestLongInputs(t *testing.T) {
	for name, c := range map[string]struct {
		text   string
		errors int
	}{
		"variables decided in turn": {"f " + synth.Repeat(10_001, "x# ") + "= [const () (sqrt (length \"\")), const () (take x0)" + synth.Repeat(10_000, ", const () [x#, x@]") + "]", 0},
		"a chain of coercions":      {synth.Repeat(1001, "data T# = T#\n") + synth.Repeat(1000, "c# _ = T@\ncoercion c# :: T# -> T@\n") + "x :: T1000\nx = T0", 0},
		"a group with many numbers": {synth.Repeat(5000, "f# x y = const (x + 1) (f@ undefined y)\n") + "f5000 x y = f0 x y", 0},
		"literals and then guards":  {synth.Repeat(10_000, "f # = 1\n") + synth.Repeat(10_000, "f x | x > # = 1\n"), 0},
		"a long pattern":            {"f (" + strings.Repeat("_:", 50_000) + "_) = 1", 0},
		"many premises":             {"rules R where\n  'a' |- 'b'\n  x0 |- x3000 where\n" + synth.Repeat(3000, "    x# |- x@\n"), 0},
		"many holes":                {"f = 1 where\n" + synth.Repeat(5000, "  _g# = _\n"), 5000},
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
