package ghc

import (
	"fmt"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/tools/txtar"

	"sorrel/internal/testing/golden"
	"sorrel/internal/testing/testenv"
)

// An Installation is a package in a cabal store of the test's own.
type Installation struct {
	GHC      string // the path of the one that compiled it
	Database string
}

// Install compiles the modules of an archive as the package "shapes", and exposes those that are not under Hidden.
// It points the environment at that store and at an empty cache, for the rest of the test.
func Install(t *testing.T, archive string) Installation {
	t.Helper()
	ghc, packager, top := testenv.Need(t, "ghc"), testenv.Need(t, "ghc-pkg"), t.TempDir()
	run := func(program string, arguments ...string) string {
		command := exec.CommandContext(t.Context(), program, arguments...)
		command.Dir = top
		output, err := command.CombinedOutput()
		if err != nil {
			t.Fatalf("%s: %v\n%s", program, err, output)
		}
		return strings.TrimSpace(string(output))
	}
	sources, err := txtar.ParseFile(archive)
	if err != nil {
		t.Fatal(err)
	}
	modules := map[bool]string{}
	arguments := []string{"--make", "-fno-code", "-fwrite-interface", "-this-unit-id", "shapes-1.0"}
	for _, file := range sources.Files {
		golden.WriteFile(t, filepath.Join(top, file.Name), string(file.Data))
		arguments = append(arguments, file.Name)
		modules[strings.HasPrefix(file.Name, "Hidden/")] += " " + strings.ReplaceAll(strings.TrimSuffix(file.Name, ".hs"), "/", ".")
	}
	run(ghc, arguments...)
	dependencies := run(packager, "field", "base", "id", "--simple-output") + " " + run(packager, "field", "containers", "id", "--simple-output")
	golden.WriteFile(t, filepath.Join(top, "shapes.conf"), fmt.Sprintf(
		"name: shapes\nversion: 1.0\nid: shapes-1.0\nkey: shapes-1.0\nexposed: True\nexposed-modules:%s\nhidden-modules:%s\nimport-dirs: %q\ndepends: %s\n",
		modules[false], modules[true], top, dependencies))
	database := filepath.Join(top, "store", "ghc-"+run(ghc, "--numeric-version"), "package.db")
	run(packager, "init", database)
	run(packager, "register", "--package-db="+database, "shapes.conf")
	t.Setenv("CABAL_DIR", top)
	UseEmptyCache(t)
	return Installation{ghc, database}
}

// UseEmptyCache gives the rest of a test a cache folder of its own, on any system, and returns a folder that holds it.
func UseEmptyCache(t *testing.T) string {
	home := t.TempDir()
	for _, variable := range []string{"XDG_CACHE_HOME", "HOME", "LocalAppData"} {
		t.Setenv(variable, home)
	}
	return home
}

// Errors returns what GHC says of some modules that may import the package. Each line that starts with a file's name is about an error.
func (i Installation) Errors(t *testing.T, files map[string]string) string {
	t.Helper()
	command := exec.CommandContext(t.Context(), i.GHC, slices.Concat(LanguageFlags, []string{"-fno-code", "-w", "-fkeep-going", "-package-db", i.Database})...)
	command.Dir = t.TempDir()
	for name, text := range files {
		golden.WriteFile(t, filepath.Join(command.Dir, name), text)
		command.Args = append(command.Args, name)
	}
	output, _ := command.CombinedOutput() // it fails if any has an error
	return "\n" + string(output)
}
