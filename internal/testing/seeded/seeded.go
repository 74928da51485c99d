// Package seeded makes property tests repeatable, and lets them be run harder by hand:
//
//	go test ./analysis -run Fresh -seed 7 -effort 20
package seeded

import (
	"crypto/sha256"
	"flag"
	"fmt"
	"math/rand/v2"
	"testing"
)

var (
	seed   = flag.Uint64("seed", 1, "the seed of the property tests")
	effort = flag.Int("effort", 1, "how many times more trials the property tests make")
)

// Seed returns the seed, for a test that needs several sources.
func Seed() uint64 { return *seed }

// Random returns a source that depends only on the seed and the name of the test.
func Random(t testing.TB) *rand.Rand {
	return rand.New(rand.NewChaCha8(sha256.Sum256(fmt.Append(nil, *seed, t.Name()))))
}

// Trials returns how many trials to make, given how many are usual.
func Trials(usual int) int { return usual * *effort }

// Pick returns one of the choices.
func Pick[T any](random *rand.Rand, choices []T) T { return choices[random.IntN(len(choices))] }

// Shuffled returns the items in a new order.
func Shuffled[T any](random *rand.Rand, items []T) []T {
	shuffled := make([]T, len(items))
	for i, j := range random.Perm(len(items)) {
		shuffled[i] = items[j]
	}
	return shuffled
}
