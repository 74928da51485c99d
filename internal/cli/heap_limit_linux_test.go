package cli

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"sorrel/internal/testing/golden"
	"sorrel/internal/testing/synth"
)

// The test runs itself in a child, which checks the file that a variable names.
func TestCheckInALimitedAddressSpace(t *testing.T) {
	const variable = "SORREL_TEST_CHECK"
	if path := os.Getenv(variable); path != "" {
		os.Args = []string{"sorrel", "check", path}
		os.Exit(Main())
	}
	check := func(declarations int) (output string, status int) {
		path := filepath.Join(t.TempDir(), "Large.srl")
		golden.WriteFile(t, path, synth.Repeat(declarations, "x# = ()\n"))
		child := exec.CommandContext(t.Context(), "sh", "-c", `ulimit -v 1800000 && exec "$0" -test.run "$1"`, os.Args[0], t.Name())
		child.Env = append(os.Environ(), variable+"="+path, "GOMAXPROCS=2", "GOGC=", "GOMEMLIMIT=")
		printed, _ := child.CombinedOutput()
		return string(printed), child.ProcessState.ExitCode()
	}
	if output, status := check(20_000); status != succeeded {
		t.Errorf("a file that fits gives status %d: %.300s", status, output)
	}
	if output, status := check(500_000); status != failed || !strings.HasPrefix(output, "sorrel: out of memory") || strings.Count(output, "\n") != 1 {
		t.Errorf("a file that does not fit gives status %d: %.300s", status, output)
	}
}
