package cli

import (
	"os"
	"testing"

	"sorrel/internal/project/installed"
)

// TestMain keeps the packages that happen to be installed out of the tests.
func TestMain(m *testing.M) {
	if err := os.Setenv(installed.Variable, installed.Off); err != nil {
		panic(err)
	}
	m.Run()
}
