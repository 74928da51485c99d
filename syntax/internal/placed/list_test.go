package placed

import (
	"slices"
	"testing"

	"sorrel/internal/testing/seeded"
)

// Each item of the model lies at ten times its index, so every splice moves all that follows it.
func TestListAgreesWithSlices(t *testing.T) {
	random := seeded.Random(t)
	var list List[int]
	var model []int
	fresh := 0
	for range 300 {
		reach := []int{3, 3 * runLength}[random.IntN(2)]
		from := random.IntN(len(model) + 1)
		to := min(from+random.IntN(reach), len(model))
		items := make([]int, random.IntN(reach))
		offsets := make([]int32, len(items))
		for i := range items {
			fresh++
			items[i], offsets[i] = fresh, int32(10*(from+i))
		}
		old, oldModel := list, model
		model = slices.Concat(model[:from], items, model[to:])
		list = old.Splice(from, to, items, offsets, 10*(len(model)-len(oldModel)))
		checkList(t, list, model)
		checkList(t, old, oldModel)

		want := [3]int{from, to, from + len(items)}
		if from == to && len(items) == 0 {
			want = [3]int{len(model), len(model), len(model)}
		}
		unshared := List[int]{}.Splice(0, 0, slices.Clone(model), make([]int32, len(model)), 0)
		for _, after := range []List[int]{list, unshared} {
			if from, beforeTo, afterTo := Difference(old, after); [3]int{from, beforeTo, afterTo} != want {
				t.Fatalf("the difference is %d, %d, %d, want %v", from, beforeTo, afterTo, want)
			}
		}
	}
}

func checkList(t *testing.T, list List[int], model []int) {
	t.Helper()
	if list.Len() != len(model) || list.Find(-1) != -1 {
		t.Fatalf("the length is %d, want %d, and item %d lies before 0", list.Len(), len(model), list.Find(-1))
	}
	for i := 0; i < len(model); i += 7 {
		if item, offset := list.At(i); item != model[i] || offset != 10*i || list.Find(offset) != i || list.Find(offset+9) != i {
			t.Fatalf("item %d is %d at %d, where item %d is found; want %d", i, item, offset, list.Find(offset), model[i])
		}
	}
	from, to := len(model)/5, len(model)*4/5
	var got []int
	for i, item := range list.Range(from, to) {
		if got = append(got, item); i != from+len(got)-1 {
			t.Fatalf("index %d came after %d items from %d", i, len(got)-1, from)
		}
	}
	if !slices.Equal(got, model[from:to]) {
		t.Fatalf("the items from %d to %d are %v, want %v", from, to, got, model[from:to])
	}
}
