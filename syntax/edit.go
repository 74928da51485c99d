package syntax

import (
	"cmp"
	"slices"
	"strings"
)

// An Edit replaces the bytes of its Span with Text. An empty span inserts.
type Edit struct {
	Span
	Text string
}

// Apply returns text with the edits made. Their spans all count in the given
// text and may come in any order; edits that start at one offset keep theirs.
// Bytes that two edits both replace are removed once.
func Apply(text string, edits []Edit) string {
	edits = slices.Clone(edits)
	slices.SortStableFunc(edits, func(a, b Edit) int { return cmp.Compare(a.Start, b.Start) })

	size := len(text)
	for _, edit := range edits {
		size += len(edit.Text)
	}
	var result strings.Builder
	result.Grow(size)
	done := 0
	for _, edit := range edits {
		result.WriteString(text[done:max(done, edit.Start)])
		result.WriteString(edit.Text)
		done = max(done, edit.End)
	}
	result.WriteString(text[done:])
	return result.String()
}
