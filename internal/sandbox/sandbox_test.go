package sandbox

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"sorrel/internal/testing/golden"
)

func TestMain(m *testing.M) {
	Serve()
	os.Exit(m.Run())
}

const program = `import Helper
import Debug.Trace
spin :: Int -> Int
spin n = if n < 0 then n else spin (n + 1)
deep :: Int -> Int
deep n = 1 + deep (n + 1)
law twice x: x + x = 2 * x
law square x: x * x = x
`

func requestIn(t *testing.T) Request {
	t.Helper()
	folder := t.TempDir()
	path := filepath.Join(folder, "Main.srl")
	golden.WriteFile(t, path, "this is out of date")
	golden.WriteFile(t, filepath.Join(folder, "Helper.hs"), "module Helper where\nanswer :: Int\nanswer = 42\n")
	return Request{Path: path, Unsaved: map[string]Text{path: {Text: program}}, Timeout: time.Minute, Memory: 32 << 20}
}

func TestEvaluate(t *testing.T) {
	for expression, want := range map[string]Result{
		"answer + 1":                   {"43", false},
		`trace "seen" answer`:          {"seen\n42", false},
		"[1, div answer 0]":            {"[1,\n<input>:1:5: error: divide by zero", true},
		"missing":                      {"<input>:1:1: error[unbound]: `missing` is not in scope", true},
		`writeFile "made" "x"`:         {"an action is not run here; this has the type IO ()", true},
		"deep 0":                       {"error: stack overflow: the recursion is too deep, and perhaps has no end", true},
		"repeat 'a'":                   {`"` + strings.Repeat("a", maxOutput-1) + "...\nstopped after 4096 bytes of output", true},
		"length (reverse [answer ..])": {"error: out of memory: the program needs more than 32 MiB", true},
	} {
		request := requestIn(t)
		request.Expression = expression
		if got, err := Run(t.Context(), request); err != nil || got != want {
			t.Errorf("%s gives %+v, %v; want %+v", expression, got, err, want)
		}
	}
}

func TestLaw(t *testing.T) {
	for law, want := range map[string]Result{"twice": {"holds twice", false}, "square": {"fails square: x = -1", true}} {
		request := requestIn(t)
		request.Law = law
		if got, err := Run(t.Context(), request); err != nil || got != want {
			t.Errorf("%s gives %+v, %v; want %+v", law, got, err, want)
		}
	}
}

func TestTimeoutAndCancellation(t *testing.T) {
	request := requestIn(t)
	request.Expression = "spin 0"
	ctx, cancel := context.WithTimeout(t.Context(), 200*time.Millisecond)
	defer cancel()
	if _, err := Run(ctx, request); !errors.Is(err, context.DeadlineExceeded) {
		t.Errorf("a cancelled run gives %v", err)
	}
	for _, request.Timeout = range []time.Duration{time.Nanosecond, 500 * time.Millisecond} { // the first ends the check of the file
		if got, err := Run(t.Context(), request); err != nil || got != (Result{"stopped after " + request.Timeout.String(), true}) {
			t.Errorf("an endless loop gives %+v, %v", got, err)
		}
	}
}
