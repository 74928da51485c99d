package ide_test

import (
	"io/fs"
	"path/filepath"
	"testing"

	"sorrel/analysis"
	"sorrel/analysis/ide"
	"sorrel/internal/testing/synth"
	"sorrel/syntax"
)

// After an edit the whole text is put together only for whoever asks for it, and a hover on a parameter has no need to.
func TestHoverDoesNotPayForTheFile(t *testing.T) {
	path := filepath.Join(t.TempDir(), "Main.hs")
	workspace := analysis.NewWorkspace(func(string) ([]byte, error) { return nil, fs.ErrNotExist })
	lines := syntax.NewLines("first x = x\n" + synth.Repeat(2000, "-- A comment, which makes the file long and costs little to check.\nx# = 'b'\n"))
	var allocated uint64
	for range 2 { // the first hover of a process may set things up
		lines = lines.Edited(syntax.Edit{Span: syntax.Span{Start: len("first x = x"), End: len("first x = x")}, Text: " "})
		workspace.OpenLines(path, lines, syntax.Haskell)
		d, err := ide.Open(t.Context(), workspace.Snapshot(), path)
		if err != nil {
			t.Fatal(err)
		}
		allocated = bytesAllocatedBy(func() {
			if d.Hover(len("first x = x")) == nil {
				t.Error("there is no hover")
			}
		})
	}
	if allocated > uint64(lines.Len()/4) {
		t.Errorf("a hover allocates %d bytes in a file of %d", allocated, lines.Len())
	}
}
