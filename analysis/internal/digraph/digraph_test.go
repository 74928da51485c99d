package digraph_test

import (
	"reflect"
	"slices"
	"testing"

	"sorrel/analysis/internal/digraph"
	"sorrel/internal/testing/seeded"
)

func reaches(edges [][]int, from, to int) bool {
	seen := slices.Clone(edges[from])
	for i := 0; i < len(seen); i++ {
		for _, next := range edges[seen[i]] {
			if !slices.Contains(seen, next) {
				seen = append(seen, next)
			}
		}
	}
	return slices.Contains(seen, to)
}

func TestComponentsAgreeWithReachability(t *testing.T) {
	random := seeded.Random(t)
	for range seeded.Trials(1000) {
		edges := make([][]int, 1+random.IntN(8))
		for range random.IntN(2 * len(edges)) {
			from := random.IntN(len(edges))
			edges[from] = append(edges[from], random.IntN(len(edges)))
		}
		components, place := digraph.Components(edges), map[int]int{}
		for i, component := range components {
			for _, node := range component {
				place[node] = i
			}
			if digraph.Cyclic(edges, component) != reaches(edges, component[0], component[0]) {
				t.Fatalf("%v: Cyclic is wrong about %v", edges, component)
			}
		}
		if len(place) != len(edges) || len(slices.Concat(components...)) != len(edges) {
			t.Fatalf("%v: %v does not have each node once", edges, components)
		}
		for a := range edges {
			for b := range edges {
				forth, back := a == b || reaches(edges, a, b), a == b || reaches(edges, b, a)
				if (place[a] == place[b]) != (forth && back) || forth && place[a] < place[b] {
					t.Fatalf("%v: %v misplaces %d and %d", edges, components, a, b)
				}
			}
		}
	}
}

func TestGroupKeepsTheOrderWhereItCan(t *testing.T) {
	got := digraph.Group([]string{"a", "b", "c", "d", "e"}, [][]int{nil, {3}, nil, {1, 4}, nil})
	if want := [][]string{{"a"}, {"e"}, {"b", "d"}, {"c"}}; !reflect.DeepEqual(got, want) {
		t.Errorf("got %v, want %v", got, want)
	}
}

func TestLongChain(t *testing.T) {
	edges := make([][]int, 1_000_000)
	for i := range len(edges) - 1 {
		edges[i] = []int{i + 1}
	}
	if components := digraph.Components(edges); len(components) != len(edges) || components[0][0] != len(edges)-1 {
		t.Errorf("got %d components, and first %v", len(components), components[0])
	}
}
