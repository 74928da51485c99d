package placed

import (
	"testing"

	"sorrel/internal/testing/seeded"
)

func TestTextAgreesWithStrings(t *testing.T) {
	random := seeded.Random(t)
	text, model := NewText(""), ""
	for range 2000 {
		reach := seeded.Pick(random, []int{2, 10, 3 * blockSize})
		start := random.IntN(len(model) + 1)
		end := min(start+random.IntN(reach), len(model))
		with := make([]byte, random.IntN(reach))
		for i := range with {
			with[i] = "ab"[random.IntN(2)]
		}
		old, oldModel := text, model
		text, model = old.Replace(start, end, string(with)), model[:start]+string(with)+model[end:]

		from := random.IntN(len(model) + 1)
		if to := min(from+random.IntN(reach), len(model)); text.Slice(from, to) != model[from:to] || text.Len() != len(model) {
			t.Fatalf("the text has %d bytes of %d, or is wrong from %d to %d", text.Len(), len(model), from, to)
		}
		for _, next := range []*Text{text, NewText(model)} {
			prefix, suffix := old.CommonEnds(next)
			if prefix < start || prefix+suffix > min(len(model), len(oldModel)) || model == oldModel && prefix != len(model) ||
				model[:prefix] != oldModel[:prefix] || model[len(model)-suffix:] != oldModel[len(oldModel)-suffix:] ||
				len(model)-prefix-suffix > len(with) {
				t.Fatalf("%d bytes from %d to %d of %d leave ends of %d and %d", len(with), start, end, len(oldModel), prefix, suffix)
			}
		}
		if random.IntN(4) == 0 && text.String() != model {
			t.Fatal("the whole text is wrong")
		}
	}
}
