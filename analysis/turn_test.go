package analysis_test

import (
	"io/fs"
	"path/filepath"
	"testing"
	"testing/synctest"

	"sorrel/analysis"
	"sorrel/syntax"
)

func TestAnIdleCheckGivesWayAndThenGoesOn(t *testing.T) {
	checkText(t, "Warm.hs", "") // the library is shared with other tests, so it is loaded outside the bubble
	synctest.Test(t, func(t *testing.T) {
		var workspace *analysis.Workspace
		inferredMeanwhile := int64(-1)
		workspace = analysis.NewWorkspace(func(path string) ([]byte, error) {
			switch filepath.Base(path) {
			case "A.hs":
				return []byte("import B\na = b\n"), nil
			case "B.hs":
				go func() { _ = workspace.Snapshot().Check(t.Context(), "Urgent.hs") }()
				synctest.Wait()
				return []byte("module B where\nimport C\nb = c\n"), nil
			case "C.hs":
				inferredMeanwhile = workspace.Stats().GroupsInferred
				return []byte("module C where\nc = ()\n"), nil
			}
			return nil, fs.ErrNotExist
		})
		workspace.Open("Urgent.hs", "urgent = ()\n", syntax.Haskell)
		if err := workspace.Snapshot().CheckIdly(t.Context(), pathOf("A.hs")); err != nil {
			t.Fatal(err)
		}
		if total := workspace.Stats().GroupsInferred; inferredMeanwhile != 1 || total != 4 {
			t.Errorf("%d groups were inferred before the last import was read, and %d in all; want 1 and 4", inferredMeanwhile, total)
		}
	})
}
