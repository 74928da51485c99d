package analysis_test

import (
	"io/fs"
	"os"
	"strings"
	"testing"

	"sorrel/analysis"
	"sorrel/syntax"
)

// Programs see only the library's signatures, so this is what holds its bodies to them.
func TestLibraryIsWellTyped(t *testing.T) {
	snapshot := analysis.NewWorkspace(os.ReadFile).Snapshot()
	for _, name := range libraryModules(t) {
		module, err := snapshot.Module(t.Context(), analysis.LibraryPath(name))
		if err != nil {
			t.Fatalf("%s: %v", name, err)
		}
		lines := syntax.NewLines(module.File.Text)
		for _, d := range module.Diagnostics() {
			t.Errorf("%s: %s\n\t%s", name, d.Text, lineAt(lines, d.Span.Start))
		}
		for _, coercion := range module.Coercions {
			t.Errorf("%s: an implicit coercion\n\t%s", name, lineAt(lines, module.Span(coercion.At).Start))
		}
	}
}

// libraryModules returns the private modules too.
func libraryModules(t *testing.T) []string {
	t.Helper()
	names := []string{"Sorrel.Base"}
	err := fs.WalkDir(os.DirFS("internal/library/src"), ".", func(path string, _ fs.DirEntry, err error) error {
		if stem, ok := strings.CutSuffix(path, ".srl"); ok && !strings.HasPrefix(path, "Sorrel/Base/") {
			names = append(names, strings.ReplaceAll(stem, "/", "."))
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
	return names
}

func lineAt(lines *syntax.Lines, offset int) string {
	span := lines.Span(lines.Line(offset))
	return lines.Text()[span.Start:span.End]
}
