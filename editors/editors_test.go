// Package editors_test drives the real server from Neovim, Emacs and Helix.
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
	"sorrel/internal/testing/testenv"
)

// TestMain is the command when it is called by that name.
func TestMain(m *testing.M) {
	if filepath.Base(os.Args[0]) == "sorrel" {
		os.Exit(cli.Main())
	}
	m.Run()
}

// patience is the longest that an editor may take, on a slow and busy machine.
const patience = 3 * time.Minute

func TestNeovim(t *testing.T) {
	eachVersion(t, "nvim", func(t *testing.T, nvim string) {
		u := newUser(t, "editors/neovim", "syntax/grammar")
		u.environment = append(u.environment,
			"PLUGIN="+filepath.Join(u.checkout, "editors/neovim"),
			"SCRIPT="+filepath.Join(u.checkout, "editors/testdata/neovim.lua"))
		u.runScript(nvim, "--headless", "--clean", "-n",
			"--cmd", "lua vim.opt.runtimepath:prepend(vim.env.PLUGIN)", "-c", "lua dofile(vim.env.SCRIPT)", "-c", "cquit")
	})
}

func TestEmacs(t *testing.T) {
	eachVersion(t, "emacs", func(t *testing.T, emacs string) {
		u := newUser(t, "editors/emacs")
		u.runScript(emacs, "--batch", "-L", filepath.Join(u.checkout, "editors/emacs"),
			"-l", filepath.Join(u.checkout, "editors/testdata/emacs.el"))
	})
}

// eachVersion tests the system's editor, and the recent one that .ci/install adds.
func eachVersion(t *testing.T, editor string, test func(t *testing.T, path string)) {
	t.Parallel()
	for _, name := range []string{editor, editor + "-recent"} {
		t.Run(name, func(t *testing.T) { test(t, testenv.Need(t, name)) })
	}
}

// A user has a new home with the programs of testdata/home, a checkout, and the command on the path.
type user struct {
	t           *testing.T
	home        string
	checkout    string
	environment []string
}

// newUser copies folders of the repository to a path with a space in it. Reading
// them here also tells the go command that the result depends on them.
func newUser(t *testing.T, folders ...string) *user {
	t.Helper()
	home, err := filepath.EvalSymlinks(t.TempDir())
	must(t, err)
	must(t, os.CopyFS(home, os.DirFS("testdata/home")))

	checkout := filepath.Join(t.TempDir(), "a checkout")
	for _, folder := range append(folders, "editors/testdata") {
		must(t, os.CopyFS(filepath.Join(checkout, folder), os.DirFS(filepath.Join("..", folder))))
	}

	self, err := os.Executable()
	must(t, err)
	bin := t.TempDir()
	must(t, os.Symlink(self, filepath.Join(bin, "sorrel")))

	environment := []string{"HOME=" + home, "LANG=C.UTF-8", "PATH=" + bin + string(os.PathListSeparator) + os.Getenv("PATH")}
	return &user{t: t, home: home, checkout: checkout, environment: environment}
}

// run returns the output of a program that is started in a folder.
func (u *user) run(folder, program string, args ...string) string {
	u.t.Helper()
	ctx, cancel := context.WithTimeout(context.WithoutCancel(u.t.Context()), patience) // cleanups run programs too
	defer cancel()
	command := exec.CommandContext(ctx, program, args...)
	command.Dir = folder
	command.Env = u.environment
	command.WaitDelay = 30 * time.Second
	output, err := command.CombinedOutput()
	if err != nil {
		u.t.Fatalf("%s: %v\n%s", program, err, output)
	}
	return string(output)
}

// runScript runs an editor with a script that makes its own assertions.
func (u *user) runScript(editor string, args ...string) {
	u.t.Helper()
	output := u.run(u.home, editor, args...)
	if !strings.Contains(output, "all steps passed") {
		u.t.Fatal(output)
	}
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}
