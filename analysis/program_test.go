package analysis

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"sorrel/analysis/core"
	"sorrel/analysis/internal/library"
)

func checkCore(t *testing.T, path string) {
	t.Helper()
	program, err := NewWorkspace(os.ReadFile).Snapshot().Program(t.Context(), path)
	if err != nil {
		t.Fatal(err)
	}
	for _, global := range program.Core().Globals {
		if err := core.Check(global); err != nil {
			t.Error(err)
		}
	}
}

func TestLibraryCoreIsWellTyped(t *testing.T) {
	for _, name := range library.AllModules() {
		t.Run(name, func(t *testing.T) { checkCore(t, LibraryPath(name)) })
	}
}

func TestSampleCoreIsWellTyped(t *testing.T) {
	paths, err := filepath.Glob("../testdata/programs/*")
	if err != nil || len(paths) == 0 {
		t.Fatal("there are no sample programs", err)
	}
	for _, path := range paths {
		t.Run(strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)), func(t *testing.T) {
			absolute, err := filepath.Abs(path)
			if err != nil {
				t.Fatal(err)
			}
			checkCore(t, absolute)
		})
	}
}
