//go:build unix

package installed

import (
	"io/fs"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"sorrel/analysis"
	"sorrel/internal/testing/ghc"
	"sorrel/internal/testing/golden"
)

// A toolchain is scripts that answer as ghc and ghc-pkg do, for one package with one module, and that log their runs.
type toolchain struct {
	t            *testing.T
	folder, home string
	complaints   []string
}

const interfaceOfAcme = `interface Acme 9002
exports:
  answer
0123456789abcdef0123456789abcdef
  answer :: ()
`

func newToolchain(t *testing.T) *toolchain {
	c := &toolchain{t: t, folder: t.TempDir(), home: ghc.UseEmptyCache(t)}
	c.write("Acme.hi", interfaceOfAcme)
	c.write("package.cache", "")
	c.script("ghc-pkg", `printf 'name: acme\nid: acme-1\nexposed: True\nexposed-modules: Acme\nimport-dirs: "%s"\n' "$PWD"`)
	c.showing(`cat "$2"`)
	return c
}

func (c *toolchain) write(name, text string) {
	golden.WriteFile(c.t, filepath.Join(c.folder, name), text)
}

func (c *toolchain) script(name, body string) {
	c.write(name, "#!/bin/sh\necho \"$1\" >>runs\n"+body+"\n")
	if err := os.Chmod(filepath.Join(c.folder, name), 0o700); err != nil {
		c.t.Fatal(err)
	}
}

// showing sets what ghc does for --show-iface.
func (c *toolchain) showing(command string) {
	c.script("ghc", `if [ "$1" = --info ]; then echo "[(\"Project version\",\"0.1\"),(\"Global Package DB\",\"$PWD\")]"; else `+command+"; fi")
}

func (c *toolchain) store() *Store {
	return NewStore(c.t.Context(), filepath.Join(c.folder, "ghc"), func(message string) { c.complaints = append(c.complaints, message) })
}

// expectRuns checks those since the last call.
func (c *toolchain) expectRuns(want string) {
	c.t.Helper()
	log, _ := os.ReadFile(filepath.Join(c.folder, "runs"))
	if got := strings.Join(strings.Fields(string(log)), " "); got != want {
		c.t.Errorf("the runs were %q, want %q", got, want)
	}
	c.write("runs", "")
}

func (c *toolchain) expect(got analysis.PackageModule, status analysis.ModuleStatus, text string) {
	c.t.Helper()
	if got.Status != status || !strings.Contains(strings.Join(got.Packages, ",")+" "+got.Reason+got.Digest, text) {
		c.t.Errorf("got %+v, want the status %d and %q", got, status, text)
	}
}

func TestTheCache(t *testing.T) {
	c := newToolchain(t)
	find := func() { c.expect(c.store().Find("Acme", nil), analysis.ModuleRead, "answer :: ()") }
	find()
	c.expectRuns("--info dump --show-iface")
	find()
	c.expectRuns("")

	c.write("package.cache", "another package was installed")
	find()
	c.expectRuns("--info dump")

	for _, damage := range []func(string) string{
		func(string) string { return "" },
		func(text string) string { return text[:len(text)-2] },
		func(text string) string { return strings.ReplaceAll(text, "a", "b") },
	} {
		err := filepath.WalkDir(c.home, func(path string, _ fs.DirEntry, err error) error {
			if data, unread := os.ReadFile(path); unread == nil {
				golden.WriteFile(t, path, damage(string(data)))
			}
			return err
		})
		if err != nil {
			t.Fatal(err)
		}
		find()
		c.expectRuns("--info dump --show-iface")
	}
	if c.complaints != nil {
		t.Errorf("the complaints are %q", c.complaints)
	}
}

func TestACacheThatCannotBeWritten(t *testing.T) {
	c := newToolchain(t)
	for _, variable := range []string{"XDG_CACHE_HOME", "HOME"} {
		t.Setenv(variable, filepath.Join(c.folder, "Acme.hi"))
	}
	c.expect(c.store().Find("Acme", nil), analysis.ModuleRead, "answer")
	if len(c.complaints) != 1 {
		t.Errorf("the complaints are %q", c.complaints)
	}
}

func TestAGHCThatCannotShowAnInterface(t *testing.T) {
	for command, reason := range map[string]string{"echo Hello": "unfamiliar form", "echo Broken >&2; exit 1": "`ghc` failed: Broken"} {
		c := newToolchain(t)
		c.showing(command)
		c.expect(c.store().Find("Acme", nil), analysis.ModuleUnreadable, reason)
	}
}

func TestASlowGHCIsRunOnce(t *testing.T) {
	defer func(usual time.Duration) { patience = usual }(patience)
	c := newToolchain(t)
	c.showing("exec sleep 600")
	store := c.store()
	c.expect(store.Find("Nothing", nil), analysis.ModuleAbsent, "")
	patience = time.Millisecond
	c.expect(store.Find("Acme", nil), analysis.ModuleUnreadable, "gave no answer")
	patience = time.Hour
	if _, err := store.runner.run(filepath.Join(c.folder, "ghc"), "--info"); err == nil {
		t.Error("it was run again")
	}
}

func TestAnUnfamiliarListOfPackages(t *testing.T) {
	c := newToolchain(t)
	c.script("ghc-pkg", "echo Hello")
	store := c.store()
	c.expect(store.Find("Acme", []string{"acme"}), analysis.ModuleUnreadable, "unfamiliar form")
	c.expect(store.Find("Other", nil), analysis.ModuleAbsent, "")
	if len(c.complaints) != 1 {
		t.Errorf("the complaints are %q", c.complaints)
	}
}

func TestMissingModules(t *testing.T) {
	c := newToolchain(t)
	store := c.store()
	c.expect(store.Find("Acme.Typo", []string{"acme", "base"}), analysis.ModuleAbsent, "")
	c.expect(store.Find("Data.Heap", []string{"acme", "lens", "vector"}), analysis.ModuleUninstalled, "lens,vector ")
	c.expect(store.Find("Data.Vector", []string{"acme", "lens", "vector"}), analysis.ModuleUninstalled, "vector ")
	c.expect(store.ForRunning().Find("Acme", nil), analysis.ModuleUnrunnable, "acme")
	c.expectRuns("--info dump")
}

func TestSettings(t *testing.T) {
	c := newToolchain(t)
	t.Chdir(c.folder)
	for _, each := range []struct{ setting, path, reason string }{
		{Off, c.folder, "turned off"},
		{"", "", "no `ghc` on the PATH"},
		{"", ".", "no `ghc` on the PATH"},
		{"./ghc", "", "not an absolute path"},
		{filepath.Join(c.folder, "none"), c.folder, "names no program"},
	} {
		t.Setenv("PATH", each.path)
		store := NewStore(t.Context(), each.setting, func(string) {})
		c.expect(store.Find("Control.Concurrent", []string{"base"}), analysis.ModuleUnreadable, each.reason)
		c.expect(store.Find("Data.Typo", []string{"base"}), analysis.ModuleAbsent, "")
	}
	c.expectRuns("")
}

func TestTheBackgroundNeverWaits(t *testing.T) {
	c := newToolchain(t)
	pending := make(chan func())
	background := c.store().InBackground(func(_ string, work func()) { pending <- work })
	for _, runs := range []string{"--info dump", "--show-iface"} {
		c.expect(background.Find("Acme", nil), analysis.ModulePending, "")
		c.expectRuns("")
		(<-pending)()
		c.expectRuns(runs)
	}
	c.expect(background.Find("Acme", nil), analysis.ModuleRead, "answer")
	c.expect(c.store().InBackground(nil).Find("Acme", nil), analysis.ModuleRead, "answer")
	if background.IsStale() {
		t.Error("it is stale")
	}
	c.write("package.cache", "another package was installed")
	if !background.IsStale() {
		t.Error("it is not stale")
	}
}
