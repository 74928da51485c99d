// Package vscode_test brings the extension's tests, which run in Node, under go test.
package vscode_test

import (
	"flag"
	"io/fs"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"sorrel/internal/testing/testenv"
)

var update = flag.Bool("update", false, "take the screenshots in docs/images again")

const repositoryRoot = "../.."

// TestUnits runs the tests that need no editor, such as those of the grammars.
func TestUnits(t *testing.T) {
	testenv.Need(t, "npm")
	testenv.Need(t, filepath.Join("node_modules", ".bin", "tsx"))
	dependOnSources(t)

	npm(t, "test")
}

// TestInEditor packages the extension, installs it in a real VS Code, and uses it.
func TestInEditor(t *testing.T) {
	testenv.Need(t, "npm")
	t.Setenv("SORREL_CODE_SERVER", testenv.Need(t, "code-server"))
	t.Setenv("SORREL_CHROMIUM", testenv.Need(t, "chromium"))
	dependOnSources(t)

	vsix := filepath.Join(t.TempDir(), "sorrel.vsix")
	t.Setenv("SORREL_VSIX", vsix)
	t.Setenv("SORREL_SCREENSHOTS", screenshotFolder(t))
	npm(t, "run", "package", "--", "--out", vsix)
	npm(t, "run", "test:editor")
}

// screenshotFolder is temporary by default; go test's -artifacts flag keeps it.
func screenshotFolder(t *testing.T) string {
	t.Helper()
	if *update {
		return filepath.Join(repositoryRoot, "docs", "images")
	}
	return t.ArtifactDir()
}

// dependOnSources makes a change anywhere in the repository discard the cached
// result. The go command sees the folders that a test lists, but not the files
// that its subprocesses read.
func dependOnSources(t *testing.T) {
	t.Helper()
	err := filepath.WalkDir(repositoryRoot, func(_ string, entry fs.DirEntry, err error) error {
		if err == nil && entry.IsDir() && (entry.Name() == ".git" || entry.Name() == "node_modules") {
			return filepath.SkipDir
		}
		return err
	})
	if err != nil {
		t.Fatal(err)
	}
}

func npm(t *testing.T, args ...string) {
	t.Helper()
	output, err := exec.CommandContext(t.Context(), "npm", args...).CombinedOutput()
	if err != nil {
		t.Fatalf("npm %s: %v\n%s", strings.Join(args, " "), err, output)
	}
}
