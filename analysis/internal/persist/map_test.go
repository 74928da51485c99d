package persist

import (
	"maps"
	"slices"
	"testing"

	"sorrel/internal/testing/seeded"
)

func TestVersionsAgreeWithCopiesOfAPlainMap(t *testing.T) {
	random := seeded.Random(t)
	versions, models := []Map[int, int]{{}}, []map[int]int{{}}
	for range seeded.Trials(200) {
		parent := max(len(versions)-1-random.IntN(3), 0)
		version, model, edit := versions[parent], maps.Clone(models[parent]), new(Edit)
		for range random.IntN(100) {
			key := random.IntN(2000)
			if random.IntN(3) == 0 {
				version.Delete(edit, key)
				delete(model, key)
			} else {
				model[key] = random.Int()
				version.Set(edit, key, model[key])
			}
		}
		unshared := slices.Collect(Unshared(version, versions[parent]))
		for key := range 2000 {
			if version.Get(key) != model[key] || model[key] != models[parent][key] && !slices.Contains(unshared, key) {
				t.Fatalf("the change of %d is lost", key)
			}
		}
		versions, models = append(versions, version), append(models, model)
	}
	for i, version := range versions {
		if version.Len() != len(models[i]) || !maps.Equal(maps.Collect(version.All()), models[i]) {
			t.Fatalf("version %d has changed", i)
		}
	}
}

func TestUnsharedSkipsWhatIsShared(t *testing.T) {
	var large Map[int, int]
	edit := new(Edit)
	for key := range 100_000 {
		large.Set(edit, key, key)
	}
	changed := large
	changed.Set(new(Edit), 7, 8)
	if count := len(slices.Collect(Unshared(large, changed))); count > 200 {
		t.Errorf("one change yields %d keys", count)
	}
}

func TestKeysWithOneHashAreKeptApart(t *testing.T) {
	root := &node[string, int]{}
	for i, key := range []string{"a", "b", "c"} {
		root.set(entry[string, int]{hash: 42, key: key, value: i}, 0)
	}
	root.delete(42, "b", 0)
	if got := maps.Collect(Map[string, int]{root: root}.All()); !maps.Equal(got, map[string]int{"a": 0, "c": 2}) {
		t.Errorf("got %v", got)
	}
}
