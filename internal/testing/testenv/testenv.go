// Package testenv finds the programs that some tests need, such as GHC.
package testenv

import (
	"os"
	"os/exec"
	"path/filepath"
	"testing"
)

// Need returns the path of an executable, from where .ci/install puts it or
// else from PATH. Without it the test is skipped, or fails if CI is "true".
func Need(t testing.TB, tool string) (path string) {
	t.Helper()
	for _, candidate := range []string{filepath.Join(installedTools(), tool), tool} {
		if path, err := exec.LookPath(candidate); err == nil {
			return path
		}
	}
	stop := t.Skipf
	if os.Getenv("CI") == "true" {
		stop = t.Fatalf
	}
	stop("%s is not installed; .ci/install sets it up", filepath.Base(tool))
	return ""
}

// installedTools returns the folder in which .ci/install links its tools.
func installedTools() string {
	cache := os.Getenv("XDG_CACHE_HOME")
	if cache == "" {
		cache = filepath.Join(os.Getenv("HOME"), ".cache")
	}
	return filepath.Join(cache, "sorrel-ci", "bin")
}
