package ide_test

import (
	"os"
	"strings"
	"testing"

	"sorrel/analysis"
	"sorrel/analysis/ide"
	"sorrel/syntax"
)

func TestOnlyAResultIsReplaced(t *testing.T) {
	const example, rest = "-- >>> it\n", "-- More prose.\ndata Note = Note | Pair { left :: Int } | Int :+ Int\n"
	comment := func(text string) string { return "-- " + strings.ReplaceAll(text, "\n", "\n-- ") + "\n" }
	expect := func(below, output, want string) {
		t.Helper()
		workspace := analysis.NewWorkspace(os.ReadFile)
		workspace.Open("A.hs", example+comment(below)+rest, syntax.Haskell)
		d, err := ide.Open(t.Context(), workspace.Snapshot(), "A.hs")
		if err != nil {
			t.Fatal(err)
		}
		if got := syntax.Apply(d.Text(), []syntax.Edit{d.Record(d.Lenses()[0], output)}); got != example+want+rest {
			t.Errorf("recording %q over %q gives:\n%s", output, below, got)
		}
	}
	for output, results := range map[string][]string{
		"8":                    {"8", "7", "-3", "1.0e-2", "1 % 2", "NaN", "<input>:1:1: error: Prelude.head: empty list"},
		"True":                 {"False"},
		"Just 1":               {"Nothing", "Just (-2)"},
		`"new"`:                {`"it's \"old\""`},
		"'a'":                  {`'\n'`, `'\''`},
		"[]":                   {"[-1,-2]", `[(1,"a"),(2,"b")]`, "[Just Note,Nothing]", "[1 :+ 2]"},
		"Note":                 {"Pair {left = -1}"},
		"fromList []":          {"fromList [(1,'a')]"},
		"any text\n>>> at all": {"any text\n>>> at all"},
	} {
		for _, result := range results {
			expect(result, output, comment(output))
		}
	}
	for output, remarks := range map[string][]string{
		"8": {
			"Doubles its argument.", "TODO", "Note", "Nothing", "8 is twice 4", "8 -- twice 4", "7.", "2024-01-01", "1)", "4 + 4",
			`"A quotation"`, "", "---", "| 7", ">>> 7", "prop> 7", "@since 1.0",
		},
		"True":     {"Note", "True story", "False Friends", "True, False"},
		"[]":       {"[1] Knuth", "[link](target)", "[TODO]"},
		"(1,2)":    {"(see below)", "(1"},
		"a b":      {"a remark"},
		"one\ntwo": {"one\nthree"},
	} {
		for _, remark := range remarks {
			expect(remark, output, comment(output)+comment(remark))
		}
	}
}
