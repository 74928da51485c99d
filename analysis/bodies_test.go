package analysis_test

// This file tests the shortcuts that an edit within one body takes, on modules
// whose bindings use each other at random.

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"sorrel/analysis/internal/check"
	"sorrel/internal/testing/seeded"
)

// A tangle is a module with one line for each body, at the top level, in instances, or in a long `where`.
type tangle struct {
	random *rand.Rand
	size   int
	heads  []string
	bodies []string
}

const (
	tangleHeader = "module Tangle where\nimport Data.Char\nimport Data.List (sort, nub)\nclass C a where c :: a -> Int\n"
	tangleUser   = "import Tangle\nu x = (f0 x, f1 x, f2 x, long x)\nw = v0 + v1 + fromIntegral (c True)\n"
	tangleLocals = 20
)

// In these, V is a restricted variable, F a function, L a local function, and x a parameter.
var (
	plainBodies = []string{"1", "2", "x", "x + 1", "F x", "F 1", "V", "V + x", "F V", "const x F", "const 1 (F, V)", "L x", "L 2", "const x L"}
	oddBodies   = []string{
		"length (sort [x])", "ord 'a'", "V / 2", "length (take V (nub []))", "sqrt (length [x])", "V `div` 2", "c True", "fromIntegral (c x)",
		"case x of { 0 -> 1 }", "let unused = 1 in x", "const 1 (show 2)", "const 1 (show [])", "not x", "nowhere", "_", "(x", "1 `L` 2 `L` 3",
	}
)

func newTangle(random *rand.Rand, size int) *tangle {
	g := &tangle{random: random, size: size}
	for i := range size {
		signature := seeded.Pick(random, []string{"", "", "", "f%[1]d :: Int -> Int\n", "f%[1]d :: (Eq a, Num a) => a -> a\nf%[1]d 0 = 0\n"})
		g.heads = append(g.heads, fmt.Sprintf(signature+"f%[1]d x", i), fmt.Sprint("v", i))
	}
	g.heads = append(g.heads, "instance C Bool where\n  c x", "instance C a => C [a] where\n  c x", "long x = (l0 x, l1 x)\n where\n  infix 4 `l3`\n  l0 x")
	for i := 1; i < tangleLocals; i++ {
		g.heads = append(g.heads, fmt.Sprintf(seeded.Pick(random, []string{"  l%d x", "  l%d x", "  l%d y", "  l%[1]d :: Int -> Int\n  l%[1]d x"}), i))
	}
	for line := range g.heads {
		g.bodies = append(g.bodies, g.body(line, plainBodies))
	}
	return g
}

func (g *tangle) body(line int, forms []string) string {
	// Most names are of earlier bindings, or all would be one group.
	near := func(prefix string, own, count int) string {
		if g.random.IntN(8) > 0 {
			count = min(max(own, 1), count)
		}
		return fmt.Sprint(prefix, g.random.IntN(count))
	}
	local, parameter := near("f", line/2, g.size), "x"
	if own := line - (len(g.heads) - tangleLocals); own >= 0 {
		local = near("l", own, tangleLocals)
	} else if head := g.heads[line]; head[0] == 'v' || head[0] == 'i' {
		parameter = "3"
	}
	return strings.NewReplacer("V", near("v", line/2, g.size), "F", near("f", line/2, g.size), "L", local, "x", parameter).Replace(seeded.Pick(g.random, forms))
}

func (g *tangle) String() string {
	var text strings.Builder
	text.WriteString(tangleHeader)
	for i, head := range g.heads {
		fmt.Fprintf(&text, "%s = %s\n", head, g.bodies[i])
	}
	return text.String()
}

// edit changes one body, and most often keeps its type. It returns the way back.
func (g *tangle) edit() (undo func()) {
	line := g.random.IntN(len(g.bodies))
	old := g.bodies[line]
	g.bodies[line] = seeded.Pick(g.random, []string{
		g.body(line, plainBodies), g.body(line, oddBodies), "(" + old + ")", "\n    " + old,
		"const (" + old + ") (" + g.body(line, plainBodies) + ")", "const (" + old + ") (" + g.body(line, oddBodies) + ")",
	})
	return func() { g.bodies[line] = old }
}

func TestEditsInBodiesEqualFresh(t *testing.T) {
	for _, c := range []struct {
		name                 string
		size, modules, edits int
	}{{"Tangle.hs", 4, 4, 30}, {"Tangle.srl", 4, 4, 30}, {"Tangle.srl", 12, 1, 100}, {"Tangle.hs", 150, 1, 10}} {
		t.Run(fmt.Sprint(c.name, " of ", c.size), func(t *testing.T) {
			t.Parallel()
			random := seeded.Random(t)
			for range seeded.Trials(c.modules) {
				g, p := newTangle(random, c.size), newProject(map[string]string{"User.hs": tangleUser})
				compare := func() {
					defer failOnPanic(t, g.String)
					p.edit(c.name, g.String())
					p.wantAsFresh(t, map[string]string{c.name: g.String(), "User.hs": tangleUser}, c.name, "User.hs")
				}
				for range c.edits {
					undo := g.edit()
					if compare(); len(p.check(t, c.name).errors()) > 0 && random.IntN(8) > 0 {
						undo()
						compare()
					}
				}
			}
		})
	}
}

func TestEditInALongWhereInfersOnlyWhatItChanged(t *testing.T) {
	text := "long x = (middle x, other9 x)\n  where\n    leaf y = [y]\n    middle y = length (leaf y)\n"
	for i := range tangleLocals {
		text += fmt.Sprintf("    other%d y = y + %[1]d\n", i)
	}
	input := checkText(t, "A.hs", text).module(t).Input
	first := check.Check(t.Context(), input, check.Cache{})
	if first.InferredLocally != tangleLocals+2 {
		t.Errorf("the first check inferred %d local groups", first.InferredLocally)
	}
	for _, c := range []struct {
		old, replacement string
		inferred         int
	}{
		{"[y]", "[y, y]", 1},
		{"[y]", "\n      [y]", 1},
		{"[y]", "Just y", 2},
		{"other9 x)", "other8 x)", 0},
	} {
		edited := input
		edited.File = input.File.Update(replaced(t, text, c.old, c.replacement))
		if outcome := check.Check(t.Context(), edited, first.Cache); outcome.InferredLocally != c.inferred {
			t.Errorf("%q inferred %d local groups, want %d", c.replacement, outcome.InferredLocally, c.inferred)
		}
	}
}
