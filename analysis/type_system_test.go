package analysis_test

import "testing"

func TestTypeSystemExamples(t *testing.T) {
	for _, e := range examplesIn(t, "../docs/type-system.md") {
		t.Run(e.name, e.wantAsMarked)
	}
}
