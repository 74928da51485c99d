package coerce_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"sorrel/analysis/internal/coerce"
	"sorrel/analysis/internal/types"
	"sorrel/internal/testing/seeded"
)

// withStepsChanged returns the puzzle with a few steps more or less, most of them at the base types that no constraint has.
func (p puzzle) withStepsChanged(random *rand.Rand) puzzle {
	p.steps = slices.Clone(p.steps)
	for range 1 + random.IntN(2) {
		base := random.IntN(p.bases)
		p.steps = slices.DeleteFunc(p.steps, func(step [2]int) bool { return slices.Contains(step[:], base) })
		for range random.IntN(3) {
			other := random.IntN(p.bases)
			if step := seeded.Pick(random, [][2]int{{base, other}, {other, base}}); !p.below(step[1], step[0]) && !slices.Contains(p.steps, step) {
				p.steps = slices.Insert(p.steps, random.IntN(len(p.steps)+1), step)
			}
		}
	}
	return p
}

func (p puzzle) outdoes(twig coerce.Twig) bool {
	isBarred := func(variable int, base *types.Type) bool {
		return slices.ContainsFunc(p.barred, func(b [2]int) bool { return b[0] == variable && types.Same(baseType(b[1]), base) })
	}
	return slices.ContainsFunc(p.barred, func(b [2]int) bool { return isBarred(b[0], twig.Anchor) && !isBarred(b[0], twig.Type) })
}

func TestSolutionStaysUnlessItAskedAboutADifference(t *testing.T) {
	random, spared := seeded.Random(t), 0
	for range seeded.Trials(10_000) {
		p := newPuzzle(random).withStepsChanged(random)
		changed := p.withStepsChanged(random)
		var asked []coerce.Question
		before := fmt.Sprint(p.solveIn(p.order().Watched(func(question coerce.Question) { asked = append(asked, question) })))
		questions, twigs := p.order().Differences(changed.order())
		if slices.ContainsFunc(questions, func(q coerce.Question) bool { return slices.Contains(asked, q) }) || slices.ContainsFunc(twigs, p.outdoes) {
			continue
		}
		spared += min(len(twigs), 1)
		if after := fmt.Sprint(changed.solve()); after != before {
			t.Fatalf("%+v gives %s, but %s with the steps %v", p, before, after, changed.steps)
		}
	}
	if spared == 0 {
		t.Error("no change was a twig")
	}
}
