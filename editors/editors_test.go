// Package editors_test drives the real server from Neovim and Emacs.
package editors_test

import (
	"context"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"sorrel/internal/cli"
	"sorrel/internal/golden"
	"sorrel/internal/testenv"
)

// TestMain is the command when it is called by that name.
func TestMain(m *testing.M) {
	if filepath.Base(os.Args[0]) == "sorrel" {
		os.Exit(cli.Main())
	}
	m.Run()
}

func TestNeovim(t *testing.T) {
	nvim, checkout := testenv.Need(t, "nvim"), checkOut(t, "editors/neovim", "syntax/grammar")
	t.Setenv("PLUGIN", filepath.Join(checkout, "editors/neovim"))
	t.Setenv("SCRIPT", filepath.Join(checkout, "editors/testdata/neovim.lua"))
	drive(t, nvim, "--headless", "--clean", "-n",
		"--cmd", "lua vim.opt.runtimepath:prepend(vim.env.PLUGIN)", "-c", "lua dofile(vim.env.SCRIPT)", "-c", "cquit")
}

func TestEmacs(t *testing.T) {
	emacs, checkout := testenv.Need(t, "emacs"), checkOut(t, "editors/emacs")
	drive(t, emacs, "--batch", "-L", filepath.Join(checkout, "editors/emacs"), "-l", filepath.Join(checkout, "editors/testdata/emacs.el"))
}

// checkOut copies folders of the repository to a path with a space in it. Reading
// them here also tells the go command that the result depends on them.
func checkOut(t *testing.T, folders ...string) string {
	t.Helper()
	checkout := filepath.Join(t.TempDir(), "a checkout")
	for _, folder := range append(folders, "editors/testdata") {
		if err := os.CopyFS(filepath.Join(checkout, folder), os.DirFS(filepath.Join("..", folder))); err != nil {
			t.Fatal(err)
		}
	}
	return checkout
}

// drive runs an editor in a new home that has two programs, with the command on its path.
func drive(t *testing.T, editor string, args ...string) {
	t.Helper()
	home := t.TempDir()
	golden.WriteFile(t, filepath.Join(home, "Stats.hs"), "average :: [Double] -> Double\naverage xs = sum xs / length xs\n")
	golden.WriteFile(t, filepath.Join(home, "Sorts.srl"), "sort Small\nsort xs = ('\"', missing) -- a comment\n")
	self, err := os.Executable()
	if err == nil {
		err = os.Symlink(self, filepath.Join(home, "sorrel"))
	}
	if err != nil {
		t.Fatal(err)
	}

	ctx, cancel := context.WithTimeout(t.Context(), 3*time.Minute)
	defer cancel()
	command := exec.CommandContext(ctx, editor, args...)
	command.Dir, command.WaitDelay = home, 30*time.Second
	command.Env = append(os.Environ(), "PATH="+home+string(os.PathListSeparator)+os.Getenv("PATH"))
	for _, name := range []string{"HOME", "XDG_CACHE_HOME", "XDG_CONFIG_HOME", "XDG_DATA_HOME", "XDG_STATE_HOME"} {
		command.Env = append(command.Env, name+"="+home)
	}
	if output, err := command.CombinedOutput(); err != nil || !strings.Contains(string(output), "all steps passed") {
		t.Fatalf("%v\n%s", err, output)
	}
}
