package syntax

import "testing"

func TestApply(t *testing.T) {
	for _, test := range []struct {
		name  string
		edits []Edit
		want  string
	}{
		{"none", nil, "f x y"},
		{"out of order", []Edit{{Span{5, 5}, ")"}, {Span{0, 1}, "(g"}}, "(g x y)"},
		{"at one offset", []Edit{{Span{2, 2}, "("}, {Span{3, 3}, ")"}, {Span{2, 2}, "g "}}, "f (g x) y"},
		{"insertion, then replacement", []Edit{{Span{2, 2}, "-"}, {Span{2, 3}, "1"}}, "f -1 y"},
		{"overlapping", []Edit{{Span{0, 3}, "a"}, {Span{2, 4}, "b"}}, "aby"},
	} {
		if got := Apply("f x y", test.edits); got != test.want {
			t.Errorf("%s: got %q, want %q", test.name, got, test.want)
		}
	}
}
