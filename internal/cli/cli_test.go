package cli

import (
	"encoding/json"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"sorrel/internal/terminal"
	"sorrel/internal/testing/golden"
)

type outcome struct {
	stdout, stderr string
	status         int
}

func sorrel(t *testing.T, arguments ...string) outcome {
	t.Helper()
	return sorrelWith(t, "", false, arguments...)
}

func sorrelWith(t *testing.T, input string, interactive bool, arguments ...string) outcome {
	t.Helper()
	var stdout, stderr strings.Builder
	c := &console{strings.NewReader(input), &terminal.Printer{Out: &stdout, Interactive: interactive}, &terminal.Printer{Out: &stderr}}
	status := c.run(t.Context(), arguments)
	return outcome{stdout.String(), stderr.String(), status}
}

func readFile(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	must(t, err)
	return string(data)
}

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

var argumentPattern = regexp.MustCompile("`[^`]*`|\\S+")

// TestScripts runs the archives in testdata/cli, each in a folder of its files.
// In the comment, a line "$ sorrel ..." runs the command and "$ cat FILE" shows a file.
// Backquotes join the words of one argument, and "< FILE" at the end is standard input.
func TestScripts(t *testing.T) {
	golden.Run(t, "../../testdata/cli/*.txtar", func(t *testing.T, c *golden.Case) {
		t.Chdir(t.TempDir())
		for _, file := range c.Files {
			golden.WriteFile(t, file.Name, string(file.Data))
		}
		for line := range strings.Lines(c.Comment) {
			call, ok := strings.CutPrefix(strings.TrimSpace(line), "$ ")
			if !ok {
				continue
			}
			if name, ok := strings.CutPrefix(call, "cat "); ok {
				c.Expect(t, call, readFile(t, name))
				continue
			}
			arguments, input := argumentPattern.FindAllString(call, -1)[1:], ""
			for i, argument := range arguments {
				arguments[i] = strings.Trim(argument, "`")
			}
			if i := slices.Index(arguments, "<"); i >= 0 {
				arguments, input = arguments[:i], readFile(t, arguments[i+1])
			}
			got := sorrelWith(t, input, false, arguments...)
			if got.stderr != "" {
				got.stderr = "[standard error]\n" + got.stderr
			}
			c.Expect(t, call, fmt.Sprintf("%s%s[exit %d]", got.stdout, got.stderr, got.status))
		}
	})
}

func TestVersionIsTheExtensions(t *testing.T) {
	var manifest struct{ Version string }
	must(t, json.Unmarshal([]byte(readFile(t, "../../editors/vscode/package.json")), &manifest))
	if got, want := sorrel(t, "--version"), (outcome{stdout: "sorrel " + manifest.Version + "\n"}); got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

func TestOnATerminal(t *testing.T) {
	t.Chdir(t.TempDir())
	golden.WriteFile(t, "A.hs", "-- \x1b[2J\r\nx = ()\r\n")
	if got := sorrelWith(t, "", true, "check", "A.hs").stdout; got != "0 errors and 0 warnings in 1 file.\n" {
		t.Errorf("check prints %q", got)
	}
	if got := sorrelWith(t, "", true, "explicit", "A.hs").stdout; got != "-- ␛[2J\nx = ()\n" {
		t.Errorf("explicit prints %q", got)
	}
}

func TestLostOutputIsAFailure(t *testing.T) {
	reader, closed := io.Pipe()
	must(t, reader.Close())
	c := &console{stdout: &terminal.Printer{Out: closed}, stderr: &terminal.Printer{Out: io.Discard}}
	if status := c.run(t.Context(), []string{"--version"}); status != failed {
		t.Errorf("the status is %d", status)
	}
}

func TestLSP(t *testing.T) {
	session := func(methods ...string) (input string) {
		for _, method := range methods {
			body := `{"jsonrpc":"2.0",` + method + `}`
			input += fmt.Sprintf("Content-Length: %d\r\n\r\n%s", len(body), body)
		}
		return input
	}
	const initialize, shutdown, exit = `"id":1,"method":"initialize","params":{}`, `"id":2,"method":"shutdown"`, `"method":"exit"`

	log := filepath.Join(t.TempDir(), "log")
	got := sorrelWith(t, session(initialize, shutdown, exit), false, "lsp", "--stdio", "--verbose", "--log", log)
	if got.status != succeeded || got.stderr != "" || strings.Count(got.stdout, "Content-Length") != 2 {
		t.Errorf("an orderly session gives %+v", got)
	}
	if text := readFile(t, log); !strings.Contains(text, `"method": "shutdown"`) {
		t.Errorf("the log is %q", text)
	}
	if got := sorrelWith(t, session(initialize), false, "lsp"); got.status != failed || !strings.Contains(got.stderr, "without a shutdown") {
		t.Errorf("a session that is cut off gives %+v", got)
	}
}
