// Package vscode_test brings the extension's tests, which run in Node, under go test.
package vscode_test

import (
	"flag"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

var update = flag.Bool("update", false, "rewrite docs/images/vscode.png")

const repositoryRoot = "../.."

// TestUnits runs the tests that need no editor, such as those of the grammars.
func TestUnits(t *testing.T) {
	needTool(t, "npm", "install Node 20")
	needTool(t, filepath.Join("node_modules", ".bin", "tsx"), "run `npm ci` in editors/vscode")
	dependOnSources(t)

	npm(t, "test")
}

// TestInEditor packages the extension, installs it in a real VS Code, and uses it.
func TestInEditor(t *testing.T) {
	const advice = "run `.ci/install editor`"
	needTool(t, "npm", "install Node 20")
	t.Setenv("SORREL_CODE_SERVER", needTool(t, installedTool("code-server"), advice))
	t.Setenv("SORREL_CHROMIUM", needTool(t, "chromium", advice))
	dependOnSources(t)

	vsix := filepath.Join(t.TempDir(), "sorrel.vsix")
	t.Setenv("SORREL_VSIX", vsix)
	t.Setenv("SORREL_SCREENSHOT", screenshotPath(t))
	npm(t, "run", "package", "--", "--out", vsix)
	npm(t, "run", "test:editor")
}

// screenshotPath is temporary by default; go test's -artifacts flag keeps it.
func screenshotPath(t *testing.T) string {
	t.Helper()
	if *update {
		return filepath.Join(repositoryRoot, "docs", "images", "vscode.png")
	}
	return filepath.Join(t.ArtifactDir(), "vscode.png")
}

// installedTool returns where .ci/install links the named tool.
func installedTool(name string) string {
	cache := os.Getenv("XDG_CACHE_HOME")
	if cache == "" {
		cache = filepath.Join(os.Getenv("HOME"), ".cache")
	}
	return filepath.Join(cache, "sorrel-ci", "bin", name)
}

// needTool returns the path of an executable. Without it the test is skipped,
// or fails in CI.
func needTool(t *testing.T, name, advice string) string {
	t.Helper()
	path, err := exec.LookPath(name)
	if err == nil {
		return path
	}
	stop := t.Skipf
	if os.Getenv("CI") == "true" {
		stop = t.Fatalf
	}
	stop("%s is not installed: %s", filepath.Base(name), advice)
	return ""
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
