package bench

import (
	"bufio"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"sorrel/internal/client"
	"sorrel/internal/testing/synth"
	"sorrel/internal/testing/testenv"
	"sorrel/syntax"
)

const (
	lines   = 10_000
	ghcRuns = 3
)

var ghcFlags = []string{"-fno-code", "-XHaskell2010"}

// report compares medians.
func report(b *testing.B, sorrel, ghc []time.Duration) {
	b.Helper()
	milliseconds := func(times []time.Duration, percentile int) float64 {
		slices.Sort(times)
		return 1000 * times[len(times)*percentile/100].Seconds()
	}
	b.ReportMetric(0, "ns/op")
	b.ReportMetric(milliseconds(sorrel, 50), "sorrel-ms")
	b.ReportMetric(milliseconds(sorrel, 95), "sorrel-p95-ms")
	b.ReportMetric(milliseconds(ghc, 50), "ghc-ms")
	b.ReportMetric(milliseconds(ghc, 50)/milliseconds(sorrel, 50), "times-faster")
}

// timeReload edits the file under one ghci, and times each :reload.
func timeReload(b *testing.B, path, text string) (times []time.Duration) {
	b.Helper()
	ghci, wait := start(b, testenv.Need(b, "ghci"), append([]string{"-ignore-dot-ghci", path}, ghcFlags...)...)
	output := bufio.NewScanner(ghci)
	awaitLoaded := func() {
		compiled := false
		for output.Scan() && !strings.Contains(output.Text(), " loaded.") {
			compiled = compiled || strings.Contains(output.Text(), "Compiling "+synth.ModuleName)
		}
		if !compiled || !strings.Contains(output.Text(), "Ok, ") {
			b.Fatalf("ghci did not check and accept the module: %q", output.Text())
		}
	}

	awaitLoaded()
	for revision := 1; revision <= ghcRuns; revision++ {
		edited := syntax.Apply(text, []syntax.Edit{synth.Edit(text, revision, false)})
		must(b, os.WriteFile(path, []byte(edited), 0o600))
		times = append(times, timed(func() {
			_, err := io.WriteString(ghci, ":reload\n")
			must(b, err)
			awaitLoaded()
		}))
	}
	must(b, ghci.Close())
	must(b, wait())
	return times
}

// serve starts a server process, for a client that lacks nothing but for what adjust changes.
func serve(b *testing.B, sorrel string, adjust ...func(*protocol.InitializeParams)) *client.Client {
	b.Helper()
	connection, wait := start(b, sorrel, "lsp", "--log", os.DevNull)
	editor := client.Connect(b.Context(), connection, wait)
	b.Cleanup(func() { _ = editor.Hangup() })
	params := &protocol.InitializeParams{Capabilities: client.Capabilities(protocol.PositionEncodingKindUTF16)}
	for _, change := range adjust {
		change(params)
	}
	_, err := editor.Initialize(b.Context(), params)
	must(b, err)
	return editor
}

// open returns the buffer of a file once the server has found it clean.
func open(b *testing.B, editor *client.Client, path string) *client.Buffer {
	b.Helper()
	text, err := os.ReadFile(path)
	must(b, err)
	buffer, err := editor.Open(b.Context(), uri.File(path), "haskell", string(text))
	must(b, err)
	awaitClean(b, buffer)
	return buffer
}

func awaitClean(b *testing.B, buffer *client.Buffer) {
	b.Helper()
	diagnostics, err := buffer.Diagnostics(b.Context())
	must(b, err)
	if len(diagnostics) > 0 {
		b.Fatalf("line %d: %v", diagnostics[0].Range.Start.Line+1, diagnostics[0].Message)
	}
}

func writeModule(b *testing.B) (path, text string) {
	b.Helper()
	path, text = filepath.Join(b.TempDir(), synth.ModuleName+".hs"), synth.Module(1, lines)
	must(b, os.WriteFile(path, []byte(text), 0o600))
	return path, text
}

func build(b *testing.B) (executable string) {
	b.Helper()
	executable = filepath.Join(b.TempDir(), "sorrel")
	run(b, "go", "build", "-o", executable, "sorrel")
	return executable
}

func run(b *testing.B, program string, arguments ...string) {
	b.Helper()
	if output, err := exec.CommandContext(b.Context(), program, arguments...).CombinedOutput(); err != nil {
		b.Fatalf("%s: %v\n%.2000s", program, err, output)
	}
}

// start returns the standard input and output of a new process, and a way to await its end.
func start(b *testing.B, program string, arguments ...string) (io.ReadWriteCloser, func() error) {
	b.Helper()
	command := exec.CommandContext(b.Context(), program, arguments...)
	command.Stderr = os.Stderr
	input, err := command.StdinPipe()
	must(b, err)
	output, err := command.StdoutPipe()
	must(b, err)
	must(b, command.Start())
	return struct {
		io.Reader
		io.WriteCloser
	}{output, input}, command.Wait
}

func timed(work func()) time.Duration {
	start := time.Now()
	work()
	return time.Since(start)
}

func must(b *testing.B, err error) {
	b.Helper()
	if err != nil {
		b.Fatal(err)
	}
}
