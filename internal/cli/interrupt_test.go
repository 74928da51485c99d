//go:build unix

package cli

import (
	"io"
	"os"
	"strings"
	"syscall"
	"testing"

	"sorrel/internal/terminal"
	"sorrel/internal/testing/golden"
)

// An interrupter presses Ctrl-C when the program says that it has started.
type interrupter struct{ strings.Builder }

func (w *interrupter) Write(data []byte) (int, error) {
	if strings.Contains(string(data), "started") {
		if err := syscall.Kill(os.Getpid(), syscall.SIGINT); err != nil {
			return 0, err
		}
	}
	return w.Builder.Write(data)
}

func interrupt(t *testing.T, stdin io.Reader, arguments ...string) outcome {
	t.Helper()
	var stdout interrupter
	var stderr strings.Builder
	status := (&console{stdin, &terminal.Printer{Out: &stdout}, &terminal.Printer{Out: &stderr}}).run(t.Context(), arguments)
	return outcome{stdout.String(), stderr.String(), status}
}

func TestCtrlCKeepsThePrompt(t *testing.T) {
	const input = "import System.IO\nx = 42\nputStrLn \"started\" >> hFlush stdout >> print (length [1 ..])\nx\n"
	if got, want := interrupt(t, strings.NewReader(input), "repl"), (outcome{"started\n42\n", "sorrel: interrupted\n", failed}); got != want {
		t.Errorf("got %+v, want %+v", got, want)
	}
}

func TestCtrlCEndsAProgramThatWaitsForInput(t *testing.T) {
	t.Chdir(t.TempDir())
	silent, writer, err := os.Pipe()
	must(t, err)
	defer silent.Close()
	defer writer.Close()
	for _, wait := range []string{"getLine", "hWaitForInput stdin (-1)", "hReady stdin >> getLine"} {
		golden.WriteFile(t, "A.hs", "import System.IO\nmain = openFile \"log\" WriteMode >>= (`hPutStr` \"kept\") >> putStr \"started\" >> "+wait)
		if got, want := interrupt(t, silent, "run", "A.hs"), (outcome{"started", "", interrupted}); got != want || readFile(t, "log") != "kept" {
			t.Errorf("%s: got %+v, want %+v, with the file flushed", wait, got, want)
		}
	}
}
