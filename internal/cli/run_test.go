package cli

import (
	"fmt"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"sorrel/analysis/core"
	"sorrel/internal/testing/ghc"
	"sorrel/internal/testing/golden"
	"sorrel/internal/testing/testenv"
)

func runghc(t *testing.T, path, input string) string {
	t.Helper()
	flags := append([]string{"-w"}, ghc.LanguageFlags...)
	process := exec.CommandContext(t.Context(), testenv.Need(t, "runghc"), append(flags, path)...)
	var stderr strings.Builder
	process.Env, process.Stdin, process.Stderr = append(process.Environ(), "LC_ALL=C.UTF-8"), strings.NewReader(input), &stderr
	output, err := process.Output()
	if err != nil {
		t.Fatalf("runghc: %v\n%s", err, &stderr)
	}
	return string(output)
}

func mustRun(t *testing.T, input string, arguments ...string) string {
	t.Helper()
	got := sorrelWith(t, input, false, arguments...)
	if got.status != succeeded {
		t.Fatalf("%v gives %+v", arguments, got)
	}
	return got.stdout
}

// TestPrograms runs the first file of each archive in testdata/run, on any section called stdin.
// Its explicit form must print the same, and so must runghc if it is Haskell.
func TestPrograms(t *testing.T) {
	golden.Run(t, "../../testdata/run/*.txtar", func(t *testing.T, c *golden.Case) {
		t.Chdir(t.TempDir())
		root, input := c.Files[0].Name, ""
		for _, file := range c.Files {
			if golden.WriteFile(t, file.Name, string(file.Data)); file.Name == "stdin" {
				input = string(file.Data)
			}
		}
		c.Expect(t, "stdout", untimed(mustRun(t, input, "run", root)))
		wantTypedCore(t, root)
		if filepath.Ext(root) == ".hs" {
			t.Run("runghc", func(t *testing.T) { c.Expect(t, "stdout", untimed(runghc(t, root, input))) })
			return
		}
		mustRun(t, "", "explicit", "-w", root)
		c.Expect(t, "stdout", mustRun(t, input, "run", root))
	})
}

var timeTaken = regexp.MustCompile(`(?m)^Finished in [\d.]+ seconds$`)

// untimed leaves out the time that hspec reports.
func untimed(output string) string { return timeTaken.ReplaceAllString(output, "Finished") }

func wantTypedCore(t *testing.T, name string) {
	t.Helper()
	path, err := filepath.Abs(name)
	must(t, err)
	program, err := new(console).newWorkspace().Snapshot().Program(t.Context(), path)
	must(t, err)
	for _, global := range program.Core().Globals {
		must(t, core.Check(global))
	}
}

func TestSamplesPrintWhatGHCPrints(t *testing.T) {
	paths, err := filepath.Glob("../../testdata/programs/*hs")
	if err != nil || len(paths) == 0 {
		t.Fatal("there are no sample programs", err)
	}
	for _, path := range paths {
		t.Run(filepath.Base(path), func(t *testing.T) {
			if got, want := mustRun(t, "", "run", path), runghc(t, path, ""); got != want {
				t.Errorf("got:\n%s\nwant:\n%s", got, want)
			}
		})
	}
}

func TestDeepCoreStaysInProportion(t *testing.T) {
	t.Chdir(t.TempDir())
	const statements = 3000
	golden.WriteFile(t, "A.hs", "main = do\n"+strings.Repeat("  print ()\n", statements))
	if printed := mustRun(t, "", "core", "A.hs"); strings.Count(printed, "print") != statements || len(printed) > 300*statements {
		t.Errorf("the core has %d calls in %d bytes", strings.Count(printed, "print"), len(printed))
	}
}

func TestOnlyTheFirstDiagnosticsGetFixes(t *testing.T) {
	t.Chdir(t.TempDir())
	var text strings.Builder
	for i := range mostFixed + 5 {
		fmt.Fprintf(&text, "half%d xs = sum (xs :: [Double]) / length xs\n", i)
	}
	golden.WriteFile(t, "A.hs", text.String())
	reports := strings.Split(strings.TrimSpace(sorrel(t, "check", "A.hs").stdout), "\n\n")
	if len(reports) != mostFixed+5 {
		t.Fatalf("there are %d diagnostics", len(reports))
	}
	for i, report := range reports {
		if strings.Contains(report, "= fix:") != (i < mostFixed) {
			t.Errorf("diagnostic %d is:\n%s", i, report)
		}
	}
}

func TestFormatKeepsEncodingAndLineEnds(t *testing.T) {
	t.Chdir(t.TempDir())
	golden.WriteFile(t, "A.hs", "\uFEFFx  =   'é'\r\ny=x\r\n")
	mustRun(t, "", "fmt", "-w", "A.hs")
	if got := readFile(t, "A.hs"); got != "\uFEFFx = 'é'\r\ny = x\r\n" {
		t.Errorf("the file is %q", got)
	}
}
