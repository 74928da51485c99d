package analysis_test

// This file runs the examples in the manual. An example is a fenced block of
// `haskell`, which may give a file name after that word. Its comments are marks.
// It can import the examples before it, and a block of `text` right after it has its messages.

import (
	"flag"
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"sorrel/analysis/internal/library"
	"sorrel/internal/testing/ghc"
	"sorrel/internal/testing/golden"
)

const (
	languagePage    = "../docs/language.md"
	libraryPage     = "../docs/library.md"
	diagnosticsPage = "../docs/diagnostics.md"
)

var pages = []string{languagePage, diagnosticsPage, "../docs/type-system.md"}

var exampleBlock = regexp.MustCompile("(?s)```haskell ?(\\S*)\n(.*?)```\n(?:\n```text\n(.*?)```)?")

// An example is a sample in a page.
type example struct {
	sample
	messages []int // where the page shows them, from and to, or -1
}

func readText(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func examplesIn(t *testing.T, path string) (examples []example) {
	page, files := readText(t, path), map[string]string{}
	for _, match := range exampleBlock.FindAllStringSubmatchIndex(page, -1) {
		name := page[match[2]:match[3]]
		if name == "" {
			name = "Example.hs"
		}
		files = maps.Clone(files)
		files[name] = strings.ReplaceAll(page[match[4]:match[5]], `\xE9`, "\xE9")
		place := fmt.Sprintf("%s:%d", strings.TrimPrefix(path, "../"), strings.Count(page[:match[0]], "\n")+1)
		examples = append(examples, example{sample{place, ghc.Program{Root: name, Files: files}}, match[6:8]})
	}
	return examples
}

func TestManualExamples(t *testing.T) {
	for _, path := range pages {
		page, updated, done := readText(t, path), "", 0
		for _, e := range examplesIn(t, path) {
			t.Run(e.name, e.wantAsMarked)
			if from, to := e.messages[0], e.messages[1]; from >= 0 {
				updated += page[done:from]
				for _, d := range e.check(t).DiagnosticsWithImports(func(string) bool { return false }, filepath.Base) {
					updated += fmt.Sprintf("%s[%s]: %s\n", d.Severity, d.Code, d.Message)
				}
				done = to
			}
		}
		if updated += page[done:]; flag.Lookup("update").Value.String() == "true" {
			golden.WriteFile(t, path, updated)
		} else if shown, got := firstDifference(strings.Split(page, "\n"), strings.Split(updated, "\n")); shown != got {
			t.Errorf("%s is out of date; -update rewrites it\n  it shows: %s\n  we got:   %s", path, shown, got)
		}
	}
}

func TestGHCAgreesWithTheManual(t *testing.T) {
	var samples []sample
	for _, path := range pages {
		for _, e := range examplesIn(t, path) {
			samples = append(samples, e.sample)
		}
	}
	wantGHCToAgree(t, samples)
}

func TestEveryCodeIsDocumented(t *testing.T) {
	sections := map[string]string{}
	for _, section := range strings.Split(readText(t, diagnosticsPage), "\n### ")[1:] {
		code, text, _ := strings.Cut(section, "\n")
		sections[code] = text
	}
	for _, match := range regexp.MustCompile(`Code = "(.*)"`).FindAllStringSubmatch(readText(t, "internal/report/code.go"), -1) {
		if code := match[1]; !strings.Contains(sections[code], "["+code+"]: ") {
			t.Errorf("%s has no section with an example of %s", diagnosticsPage, code)
		}
		delete(sections, match[1])
	}
	for code := range sections {
		t.Errorf("%s has a section for %s, which is no code", diagnosticsPage, code)
	}
}

func TestEveryLibraryModuleIsListed(t *testing.T) {
	page := readText(t, libraryPage)
	for _, module := range library.Modules() {
		rows := []string{"\\| \\| .*`" + module + "`"}
		for i, letter := range module {
			if letter == '.' {
				rows = append(rows, "\\| `"+module[:i+1]+"` .*`"+module[i+1:]+"`")
			}
		}
		if !regexp.MustCompile(strings.Join(rows, "|")).MatchString(page) {
			t.Errorf("%s does not list %s", libraryPage, module)
		}
	}
}
