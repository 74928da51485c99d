package analysis_test

// This file wants one error for each of testdata/mistakes, and the program that was meant among its first fixes.

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"sorrel/internal/testing/ghc"
	"sorrel/syntax"
)

type mistake struct{ name, typed, meant string }

func withoutBlankLines(text string) string { return strings.ReplaceAll(text, "\n\n", "\n") }

func allMistakes(t *testing.T) (all []mistake) {
	paths, _ := filepath.Glob("../testdata/mistakes/*.txt")
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		for _, entry := range strings.Split(string(text), "\n== ")[1:] {
			title, lines, _ := strings.Cut(entry, "\n")
			m := mistake{name: strings.TrimSuffix(filepath.Base(path), ".txt") + "/" + title}
			for line := range strings.SplitSeq(strings.TrimRight(lines, "\n"), "\n") {
				code := line[min(1, len(line)):] + "\n"
				if !strings.HasPrefix(line, "+") {
					m.typed += code
				}
				if !strings.HasPrefix(line, "-") {
					m.meant += code
				}
			}
			all = append(all, m)
		}
	}
	return all
}

func TestMistakesAreMended(t *testing.T) {
	for _, m := range allMistakes(t) {
		t.Run(m.name, func(t *testing.T) {
			c := checkText(t, "A.hs", m.typed)
			var titles, fixed []string
			for _, fix := range c.Fixes(t.Context(), c.firstError(t)) {
				titles, fixed = append(titles, fix.Title), append(fixed, withoutBlankLines(syntax.Apply(c.Text(), fix.Edits)))
			}
			if len(c.errors()) != 1 || !slices.Contains(fixed[:min(3, len(fixed))], withoutBlankLines(m.meant)) {
				t.Errorf("%s%s\nfixes: %q", m.typed, strings.Join(c.errors(), "\n"), titles)
			}
		})
	}
}

func TestGHCAgreesOnMistakes(t *testing.T) {
	t.Parallel()
	all := allMistakes(t)
	var programs []ghc.Program
	for _, m := range all {
		programs = append(programs, ghc.File("A.hs", m.typed), ghc.File("A.hs", m.meant))
	}
	verdicts := ghc.Check(t, programs)
	for i, m := range all {
		if typed, meant := verdicts[2*i], verdicts[2*i+1]; typed.Accepted || !meant.Accepted {
			t.Errorf("%s: GHC accepts what was typed: %v, and what was meant: %v\n%s", m.name, typed.Accepted, meant.Accepted, meant.Output)
		}
	}
}
