package synth

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"sorrel/internal/testing/testenv"
	"sorrel/syntax"
)

func TestModuleFollowsItsArguments(t *testing.T) {
	for _, want := range []int{0, 300, 10000} {
		if got := strings.Count(Module(1, want), "\n"); got < want || got > want+80 {
			t.Errorf("asked for %d lines, got %d", want, got)
		}
	}
	if text := Module(1, 300); text != Module(1, 300) || text == Module(2, 300) {
		t.Error("the seed does not decide the text")
	}
}

func TestGHCAcceptsAnEditedModule(t *testing.T) {
	ghc := testenv.Need(t, "ghc")
	text := Module(1, 2000)
	text = syntax.Apply(text, []syntax.Edit{Edit(text, 7, true)})
	path := filepath.Join(t.TempDir(), ModuleName+".hs")
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	if output, err := exec.CommandContext(t.Context(), ghc, "-fno-code", "-XHaskell2010", path).CombinedOutput(); err != nil {
		t.Fatalf("%v\n%s", err, output)
	}
}
