// Package ghc lets tests ask GHC about programs and about its library.
//
// GHC is slow to start, so each function takes many questions and puts them to
// one process. Without GHC the test is skipped, or fails in CI.
package ghc

import (
	"context"
	"maps"
	"os/exec"
	"path/filepath"
	"slices"
	"strconv"
	"strings"
	"testing"
	"time"

	"sorrel/internal/testing/golden"
	"sorrel/internal/testing/testenv"
)

// flags select the language, and need no `main`.
var flags = slices.Concat(LanguageFlags, []string{
	"--interactive", "-ignore-dot-ghci", "-fno-ghci-history", "-fno-code", "-w", "-main-is", "None.main",
	"-dppr-cols=100000", "-dsuppress-module-prefixes", "-fno-show-valid-hole-fits", "+RTS", "-A32m", "-RTS",
})

const prompt = "<<ready>>"

// Ask returns what GHCi prints for each of some one-line commands.
func Ask(t testing.TB, commands []string) []string {
	t.Helper()
	// Some small programs keep GHC busy for ever.
	ctx, cancel := context.WithTimeout(t.Context(), time.Minute+time.Duration(len(commands))*time.Second/4)
	defer cancel()
	process := exec.CommandContext(ctx, testenv.Need(t, "ghc"), flags...)
	process.Dir = t.TempDir()
	process.Env = append(process.Environ(), "LC_ALL=C.UTF-8")
	process.Stdin = strings.NewReader(":set prompt " + strconv.Quote(prompt) + "\n" + strings.Join(commands, "\n") + "\n")
	output, err := process.CombinedOutput()
	answers := strings.Split(string(output), prompt)
	if err != nil || len(answers) != len(commands)+2 {
		t.Fatalf("GHC answered %d of %d commands (%v), and last said:\n%s", len(answers)-2, len(commands), err, answers[len(answers)-1])
	}
	return answers[1 : len(commands)+1]
}

// A Program is a file to check, among those that it may import.
type Program struct {
	Root  string
	Files map[string]string // by slash-separated path
}

// File returns the program that is one file.
func File(name, text string) Program { return Program{name, map[string]string{name: text}} }

// A Verdict is what GHC made of a program.
type Verdict struct {
	Accepted bool
	Output   string
	// Types has the type of each top-level variable and field of an accepted root. An operator is in parentheses.
	Types map[string]string
}

// Check returns GHC's verdict on each program.
func Check(t testing.TB, programs []Program) []Verdict {
	t.Helper()
	testenv.Need(t, "ghc")
	top := t.TempDir()
	commands := []string{":set -ddump-types -isrc"}
	for i, program := range programs {
		folder := filepath.Join(top, strconv.Itoa(i))
		for _, name := range slices.Sorted(maps.Keys(program.Files)) {
			golden.WriteFile(t, filepath.Join(folder, filepath.FromSlash(name)), WithoutEditions(program.Files[name]))
		}
		commands = append(commands, ":cd "+folder, ":load "+strconv.Quote(program.Root))
	}
	answers := Ask(t, commands)
	verdicts := make([]Verdict, len(programs))
	for i := range verdicts {
		output := answers[2*i+2]
		if verdicts[i].Output = output; strings.Contains(output, "\nOk, ") {
			verdicts[i].Accepted, verdicts[i].Types = true, lastSignatures(output)
		}
	}
	return verdicts
}

// lastSignatures reads the types dumped for the module that was compiled last.
func lastSignatures(output string) map[string]string {
	_, dump, _ := strings.Cut(output[strings.LastIndex(output, "] Compiling "):], "\nTYPE SIGNATURES\n")
	signatures := map[string]string{}
	for line := range strings.Lines(dump) {
		if !strings.HasPrefix(line, " ") {
			break
		}
		name, typ, _ := strings.Cut(strings.TrimSpace(line), " :: ")
		signatures[name] = typ
	}
	return signatures
}
