package ide_test

// This file gathers the programs that the sweep runs on.

import (
	"flag"
	"io/fs"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/tools/txtar"

	"sorrel/analysis"
	"sorrel/analysis/ide"
	"sorrel/syntax"
)

var programsFolder = flag.String("programs", "", "sweep the source files and archives under this folder instead of our own")

// A program is the texts of some files, by their paths.
type program map[string]string

// programs returns each archive, and the source files of each folder, by name.
func programs(t *testing.T) map[string]program {
	t.Helper()
	roots := []string{"../../testdata/check", "../../testdata/lsp", "../../testdata/programs"}
	if *programsFolder != "" {
		roots = []string{*programsFolder}
	}
	all, folder := map[string]program{}, t.TempDir() // nothing is written there
	add := func(name, path string, data []byte) {
		text, _, err := syntax.Decode(data)
		if _, isSource := syntax.DialectOf(path); isSource && err == nil {
			if all[name] == nil {
				all[name] = program{}
			}
			all[name][filepath.Join(folder, path)] = text
		}
	}
	for _, root := range roots {
		err := fs.WalkDir(os.DirFS(root), ".", func(path string, entry fs.DirEntry, err error) error {
			if err != nil || entry.IsDir() {
				return err
			}
			data, err := os.ReadFile(filepath.Join(root, path))
			name := filepath.Join(filepath.Base(root), path)
			if add(filepath.Dir(name), path, data); strings.HasSuffix(path, ".txtar") {
				for _, file := range txtar.Parse(data).Files {
					if !strings.HasPrefix(file.Name, "@") {
						add(name, file.Name, file.Data)
					}
				}
			}
			return err
		})
		if err != nil {
			t.Fatal(err)
		}
	}
	return all
}

func (p program) paths() []string { return slices.Sorted(maps.Keys(p)) }

func (p program) project() ide.Project {
	workspace := analysis.NewWorkspace(func(path string) ([]byte, error) {
		if text, ok := p[path]; ok {
			return []byte(text), nil
		}
		return nil, fs.ErrNotExist
	})
	return ide.Project{Snapshot: workspace.Snapshot(), Files: p.paths}
}

func (p program) with(path, text string) program {
	changed := maps.Clone(p)
	changed[path] = text
	return changed
}
