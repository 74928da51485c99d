package ide

import (
	"errors"
	"io/fs"
	"path/filepath"
	"strings"
	"testing"

	"sorrel/analysis"
	"sorrel/syntax"
)

func TestUnify(t *testing.T) {
	const declarations = "data T = C | D | S T\nc = C\n"
	for text, want := range map[string]string{
		`?f ?g = c`:                  "1. ?f = \\_ -> c\n2. ?f = \\x -> x\n   ?g = c",
		`?f c = (c, c)`:              "1. ?f = \\_ -> (c, c)\n2. ?f = \\x -> (c, x)\n3. ?f = \\x -> (x, c)\n4. ?f = \\x -> (x, x)",
		`\n->?f n = \n -> n * 2 + 1`: "1. ?f = \\n -> n * 2 + 1",
		`(?f C, ?x) = (?g D, "?y")`:  "1. ?x = \"?y\"\n   provided that ?f C = ?g D",
		`(\x -> x) c = c`:            "1. the two sides are equal as they stand",
		`?x = S ?x`:                  "No solution was found.",
		`?f C = S (?f D)`:            "The search stopped at its bound of 200000 steps, so it may have missed solutions.",
		`?f (S C) = S (?f C)`:        "1. ?f = \\x -> x\n2. ?f = S\n3. ?f = \\x -> S (S x)\n...\nThe search stopped at its bound of 10 solutions. There are more.",
		`?f (?n + 1) = c`:            "1. ?f = \\_ -> c",
		`(?f ?n, -?n) = (c, -?n)`:    "1. ?f = \\_ -> c",
		`?x = _x`:                    "error: `?x` and `_x` cannot be used together: give the unknown another name",
		`?x`:                         "error: an equation is missing, such as `?f 1 = 1 + 1`",
		`?x = missing`:               "error: unbound",
		`S ?x = 'a'`:                 "error: mismatch",
		`?x = sqrt (length "") `:     "error: these sides cannot be unified: one needs a coercion written out, or takes too long to reduce",
	} {
		lines, err := Unify(text, func(head, body string) (*Document, error) {
			path := filepath.Join(t.TempDir(), "Main.srl")
			workspace := analysis.NewWorkspace(func(string) ([]byte, error) { return nil, fs.ErrNotExist })
			workspace.Open(path, declarations+head+body, syntax.Sorrel)
			d, err := Open(t.Context(), workspace.Snapshot(), path)
			if err != nil {
				t.Fatal(err)
			}
			if diagnostics := d.Diagnostics(); len(diagnostics) > 0 {
				return nil, errors.New(diagnostics[0].Code)
			}
			return d, nil
		})
		got := strings.Join(lines, "\n")
		if err != nil {
			got = "error: " + err.Error()
		}
		if first, last, cut := strings.Cut(want, "..."); got != want && (!cut || !strings.HasPrefix(got, first) || !strings.HasSuffix(got, last)) {
			t.Errorf("%s\n got %q\nwant %q", text, got, want)
		}
	}
}
