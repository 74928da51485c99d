package analysis_test

// This file tests that work grows with the size of a program, and not with its square. It counts allocations, which no load disturbs.

import (
	"fmt"
	"testing"

	"sorrel/internal/testing/synth"
)

// wantLinear fails if four times the size takes more than six times the allocations.
func wantLinear(t *testing.T, work func(size int)) {
	t.Helper()
	const size = 100
	small, large := testing.AllocsPerRun(1, func() { work(size) }), testing.AllocsPerRun(1, func() { work(4 * size) })
	if large > 6*small {
		t.Errorf("%.0f allocations grew to %.0f", small, large)
	}
}

func TestCoverageGrowsWithTheConstructors(t *testing.T) {
	wantLinear(t, func(size int) {
		text := "data T = C" + synth.Repeat(size, " | C#") + "\n" + synth.Repeat(size, "f C# C# = True\n") + "f _ _ = False\n"
		checkText(t, "A.srl", text).wantErrorCodes(t, "")
	})
}

func TestElaborationGrowsWithTheGroup(t *testing.T) {
	wantLinear(t, func(size int) {
		text := synth.Repeat(size, "f# n = if n > 0 then f@ (n - 1) else #\n") + fmt.Sprintf("f%d n = f0 n\n", size)
		checkText(t, "A.srl", text).wantSoundCore(t)
	})
}
