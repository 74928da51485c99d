package sequence

import (
	"math/rand/v2"
	"slices"
	"testing"

	"sorrel/internal/testing/seeded"
)

// A version is a sequence, and the elements that it should have.
type version struct {
	*Sequence[int]
	want []int
}

func TestSequencesAgreeWithSlices(t *testing.T) {
	random := rand.New(rand.NewPCG(seeded.Seed(), 0))
	first := random.Perm(300)
	versions := []version{{&Sequence[int]{}, nil}, {Of(first), first}}
	for range seeded.Trials(3000) {
		v := change(random, versions[random.IntN(len(versions))], versions[random.IntN(len(versions))])
		checkVersion(t, v)
		if len(v.want) < 3000 {
			versions = append(versions, v)
		}
	}
	for _, v := range versions {
		checkVersion(t, v)
	}
}

func change(random *rand.Rand, v, other version) version {
	n := random.IntN(len(v.want)+5) - 2
	within := min(max(n, 0), len(v.want))
	switch choice := random.IntN(7); {
	case choice == 0:
		return version{v.Take(n), v.want[:within]}
	case choice == 1:
		return version{v.Drop(n), v.want[within:]}
	case choice == 2 && within < len(v.want):
		return version{v.With(within, -n), slices.Replace(slices.Clone(v.want), within, within+1, -n)}
	case choice == 3:
		for i := range random.IntN(40) {
			v = version{v.PushFront(i), slices.Concat([]int{i}, v.want)}
		}
		return v
	case choice == 4:
		for i := range random.IntN(40) {
			v = version{v.PushBack(i), slices.Concat(v.want, []int{i})}
		}
		return v
	}
	return version{v.Append(other.Sequence), slices.Concat(v.want, other.want)}
}

func checkVersion(t *testing.T, v version) {
	t.Helper()
	var got []int
	for len(got) < v.Len() {
		got = append(got, v.ChunkFrom(len(got))...)
	}
	if !slices.Equal(got, v.want) {
		t.Fatalf("got %v, want %v", got, v.want)
	}
	if max(len(v.front), len(v.back)) > longestChunk || v.middle != nil && min(len(v.front), len(v.back)) == 0 {
		t.Fatalf("the ends have %d and %d elements, around %d", len(v.front), len(v.back), v.middle.len())
	}
	if v.middle != nil && !isBalanced(v.middle) {
		t.Fatal("the tree is out of balance")
	}
}

func isBalanced(t *tree[int]) bool {
	if t.height == 0 {
		return t.size > 0 && t.size <= longestChunk
	}
	return t.height-min(t.left.height, t.right.height) <= 2 && isBalanced(t.left) && isBalanced(t.right)
}
