package ghc_test

import (
	"slices"
	"testing"

	"sorrel/internal/testing/ghc"
)

func TestCanonical(t *testing.T) {
	synonyms := ghc.File("A.hs", "type Pair a = (a, a)\ntype Map = M.Map Int\ndata State = On").Synonyms()
	for _, c := range []struct {
		a, b string
		same bool
	}{
		{"a -> b", "forall {p} q. p -> q", true},
		{"a -> b", "a -> a", false},
		{"(Eq a, Show b) => a -> b", "Show y => Eq x => x -> y", true},
		{"(Eq a, Show b) => a -> b", "(Eq b, Show a) => a -> b", false},
		{"Eq a => a", "a", false},
		{"HasCallStack => String -> a", "[] Char -> a", true},
		{"Pair (Pair FilePath)", "((String, String), (,) String String)", true},
		{"Map a", "M.Map b", true},
		{"State", "StateT s Identity", false},
		{"(a -> b) -> c", "a -> b -> c", false},
	} {
		if a, b := synonyms.Canonical(c.a), synonyms.Canonical(c.b); (a == b) != c.same {
			t.Errorf("%s gives %s, and %s gives %s", c.a, a, c.b, b)
		}
	}
}

func TestCheck(t *testing.T) {
	programs := []ghc.Program{
		ghc.File("wrong.hs", "x = not 'x'"),
		{Root: "A.hs", Files: map[string]string{"A.hs": "import B\nx = [y]\na <+> b = a && b", "B.hs": "module B where\ny = 'y'"}},
	}
	verdicts := ghc.Check(t, programs)
	if verdicts[0].Accepted || !verdicts[1].Accepted {
		t.Fatalf("verdicts = %v", verdicts)
	}
	got := verdicts[1].Disagreements(programs[1], []string{"x :: String", "(<+>) :: Bool -> Bool -> Bool", "x :: Char"})
	if want := []string{"x :: Char, but GHC says [Char]"}; !slices.Equal(got, want) {
		t.Errorf("Disagreements = %q, want %q", got, want)
	}
}
