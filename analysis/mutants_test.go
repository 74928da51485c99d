package analysis_test

import (
	"strings"
	"testing"

	"sorrel/internal/testing/ghc"
	"sorrel/internal/testing/seeded"
)

// A mutant is a program with one slip in it, which may well be harmless.
type mutant struct {
	sample
	changed string // the first line that differs, before and after
}

func (s sample) mutant(text string) mutant {
	before, after := firstDifference(strings.Split(s.text(), "\n"), strings.Split(text, "\n"))
	return mutant{s.with(text), before + "\n" + after}
}

func mutantsOf(t *testing.T, s sample, count int) (mutants []mutant) {
	random := seeded.Random(t)
	parsed := parseTree(random, s.Root, s.text())
	for seen := map[string]bool{s.text(): true}; len(mutants) < count; {
		text := seeded.Pick(random, slips)(parsed)
		if seen[text] {
			continue
		}
		seen[text] = true
		mutants = append(mutants, s.mutant(text))
	}
	return mutants
}

func TestGHCAgreesOnMutants(t *testing.T) {
	t.Parallel()
	var mutants []mutant
	var programs []ghc.Program
	for _, s := range samplesIn(t, "programs") {
		for _, m := range mutantsOf(t, s, seeded.Trials(25)) {
			// GHC has a class for `get` and `put` in the first, and our types in the second.
			m.sample = m.with(strings.Replace(m.text(), "import Control.Monad.State\n",
				"import Control.Monad.State hiding (get, gets, modify, modify', put, state); import Control.Monad.Trans.State\n", 1))
			mutants, programs = append(mutants, m), append(programs, m.Program)
		}
	}
	accepted := 0
	for i, verdict := range ghc.Check(t, programs) {
		m := mutants[i]
		c := m.check(t)
		switch errors := c.errors(); {
		case verdict.Accepted && len(errors) > 0:
			t.Errorf("%s: GHC accepts\n%s\n%s", m.name, m.changed, errors[0])
		case !verdict.Accepted && len(errors) == 0:
			t.Errorf("%s: GHC rejects\n%s\n%s", m.name, m.changed, verdict.Output)
		case verdict.Accepted:
			accepted++
			for _, disagreement := range verdict.Disagreements(m.Program, c.Typings()) {
				t.Errorf("%s: after\n%s\n%s", m.name, m.changed, disagreement)
			}
		}
	}
	t.Logf("both accept %d of %d mutants", accepted, len(mutants))
	if accepted == 0 || accepted == len(mutants) {
		t.Error("the mutants should be of both kinds")
	}
}

// GHC cannot judge the additions. But what Sorrel accepts must have a core that checks, and an explicit form.
func TestAcceptedMutantsAreSound(t *testing.T) {
	for _, s := range soundParts(t) {
		if s.isHaskell() {
			continue
		}
		t.Run(s.name, func(t *testing.T) {
			t.Parallel()
			random := seeded.Random(t)
			parsed := parseTree(random, s.Root, s.text())
			for range seeded.Trials(10) {
				if m := s.mutant(seeded.Pick(random, allEdits)(parsed)); !m.isSound(t) {
					t.Fatalf("after\n%s", m.changed)
				}
			}
		})
	}
}

func (m mutant) isSound(t *testing.T) bool {
	defer failOnPanic(t, func() string { return m.changed })
	if c := m.check(t); len(c.errors()) == 0 && c.isSupported(t) {
		c.wantSoundCore(t)
		// A field that `..` fills has no text in which to write its coercion.
		if _, err := c.Explicit(t.Context()); err != nil && !strings.Contains(c.Text(), "..}") {
			t.Error(err)
		}
	}
	return !t.Failed()
}
