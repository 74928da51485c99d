package testenv

import (
	"os"
	"testing"
)

// A recorder notes how Need would have ended a test.
type recorder struct {
	testing.TB
	outcome string
}

func (r *recorder) Skipf(string, ...any)  { r.outcome = "skip" }
func (r *recorder) Fatalf(string, ...any) { r.outcome = "fail" }

func TestNeed(t *testing.T) {
	self, err := os.Executable()
	if err != nil {
		t.Fatal(err)
	}
	for _, test := range []struct{ ci, tool, path, outcome string }{
		{"true", self, self, ""},
		{"", "sorrel-absent-tool", "", "skip"},
		{"true", "sorrel-absent-tool", "", "fail"},
	} {
		t.Setenv("CI", test.ci)
		r := &recorder{TB: t}
		if path := Need(r, test.tool); path != test.path || r.outcome != test.outcome {
			t.Errorf("%+v: got the path %q and the outcome %q", test, path, r.outcome)
		}
	}
}
