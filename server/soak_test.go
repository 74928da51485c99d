package server_test

// The soak edits several modules in a server process, with requests and cancellations between the edits,
// and compares its answers with those of a fresh server. The edits come from soak_typist_test.go.
//
//	go test ./server -run Soak -soak 1000000 -v -timeout 1h

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"math/rand/v2"
	"os"
	"os/exec"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.uber.org/zap"

	"sorrel/internal/client"
	"sorrel/internal/testing/seeded"
	"sorrel/server"
	"sorrel/syntax"
)

var soakEdits = flag.Int("soak", 1000, "how many edits the soak makes")

const (
	warmEdits      = 10_000 // memory is compared with where it stood after these
	mostGrowth     = 1.5
	mostUnanswered = 4

	// How many edits there are to each of these.
	editsPerRequest       = 20
	editsPerComparison    = 50   // of diagnostics and types
	editsPerAllComparison = 2000 // of every request too
	editsPerUnawaited     = 8    // edit, whose check the next may cancel
)

// documentMethods are the requests about a document. Each takes anyParams.
var documentMethods = []string{
	protocol.MethodTextDocumentCodeAction, protocol.MethodTextDocumentCodeLens,
	protocol.MethodTextDocumentCompletion, protocol.MethodTextDocumentDefinition,
	protocol.MethodTextDocumentDocumentHighlight, protocol.MethodTextDocumentDocumentSymbol, protocol.MethodTextDocumentFoldingRange,
	protocol.MethodTextDocumentFormatting, protocol.MethodTextDocumentHover, protocol.MethodTextDocumentImplementation,
	protocol.MethodTextDocumentInlayHint, protocol.MethodTextDocumentPrepareCallHierarchy, protocol.MethodTextDocumentPrepareRename,
	protocol.MethodTextDocumentRangeFormatting, protocol.MethodTextDocumentReferences, protocol.MethodTextDocumentRename,
	protocol.MethodTextDocumentSelectionRange, protocol.MethodTextDocumentSemanticTokensFull,
	protocol.MethodTextDocumentSemanticTokensRange, protocol.MethodTextDocumentSignatureHelp, protocol.MethodTextDocumentTypeDefinition,
}

func anyParams(b *client.Buffer, at protocol.Range) object {
	return object{"textDocument": b.ID(), "range": at, "position": at.Start, "positions": []protocol.Position{at.Start}, "newName": "renamed"}
}

type soak struct {
	*session
	random    *rand.Rand
	typists   []*typist
	calls     atomic.Int64 // counts the requests, and so is the id of the latest
	cancelled atomic.Int64
	slots     chan struct{}
	waiting   sync.WaitGroup

	history         []string // the texts at the last comparison, and the edits since
	compared, sound int      // how many documents were compared, and how many of those had no error
}

func TestSoak(t *testing.T) {
	s := &soak{random: seeded.Random(t), slots: make(chan struct{}, mostUnanswered)}
	var pid int
	s.session, pid = startProcess(t)
	s.calls.Add(1) // initialize
	s.write("Link.hs", soakLink)
	for _, module := range soakModules {
		s.typists = append(s.typists, newTypist(s.session, s.random, module))
	}
	s.compareWithFresh(false)
	if s.sound != len(s.typists) {
		t.Fatal("the modules have errors before any edit")
	}

	warm, current := 0, s.typists[0]
	for edit := 1; edit <= *soakEdits && !t.Failed(); edit++ {
		if s.random.IntN(10) == 0 {
			current = seeded.Pick(s.random, s.typists)
		}
		s.step(current)
		if isLast := edit == *soakEdits; edit%editsPerComparison == 0 || isLast {
			s.compareWithFresh(edit%editsPerAllComparison == 0 || isLast)
		}
		if edit == warmEdits {
			warm = residentPages(t, pid)
		}
		if edit%100_000 == 0 {
			t.Logf("%d MB are resident after %d edits", residentPages(t, pid)*os.Getpagesize()>>20, edit)
		}
	}
	s.waiting.Wait()
	t.Logf("%d requests were answered, %d of them as cancelled", s.calls.Load(), s.cancelled.Load())
	t.Logf("%d documents were compared, %d of them without errors", s.compared, s.sound)
	if warm > 0 {
		growth := float64(residentPages(t, pid)) / float64(warm)
		t.Logf("resident memory went from %d MB to %.2f times that", warm*os.Getpagesize()>>20, growth)
		if growth > mostGrowth || s.cancelled.Load() == 0 {
			t.Error("memory grew too much, or no cancellation had an effect")
		}
	}
}

// step makes one edit, and now and then a request.
func (s *soak) step(typist *typist) {
	b, edit := typist.buffer, typist.next()
	s.history = append(s.history, fmt.Sprintf("%s: %d to %d becomes %q", typist.name, edit.Start, edit.End, edit.Text))
	s.must(b.Change(s.ctx, edit))
	if s.random.IntN(editsPerRequest) == 0 {
		s.request(b)
	}
	if s.random.IntN(editsPerUnawaited) > 0 {
		ctx, cancel := context.WithTimeout(s.ctx, patience)
		defer cancel()
		_, err := b.Diagnostics(ctx)
		s.must(err)
	}
}

func (s *soak) request(b *client.Buffer) {
	method, params := seeded.Pick(s.random, documentMethods), anyParams(b, s.place(b))
	s.slots <- struct{}{}
	id := s.calls.Add(1)
	s.waiting.Go(func() {
		s.answer(s.session, method, params)
		<-s.slots
	})
	if s.random.IntN(3) == 0 {
		runtime.Gosched() // for the request to go first
		s.notify(protocol.MethodCancelRequest, object{"id": id})
	}
}

func (s *soak) place(b *client.Buffer) protocol.Range {
	line := s.random.IntN(b.Lines().Count())
	column := uint32(s.random.IntN(b.Lines().Span(line).Len() + 1))
	return b.Range(b.Span(at(uint32(line), column, column+uint32(s.random.IntN(4)))))
}

var versions = regexp.MustCompile(`"version":\d+`)

// answer returns the reply to a request. It may be a refusal, but has to come, and not from a panic.
func (s *soak) answer(to *session, method string, params object) string {
	ctx, cancel := context.WithTimeout(s.ctx, patience)
	defer cancel()
	var result protocol.LSPAny
	err := to.Call(ctx, method, params, &result)
	refusal, _ := errors.AsType[*jsonrpc2.Error](err)
	switch {
	case err == nil:
		return versions.ReplaceAllString(string(result), "")
	case refusal == nil || refusal.Code == jsonrpc2.InternalError:
		s.t.Errorf("%s %v: %v", method, params, err)
	case refusal.Code == jsonrpc2.Code(protocol.LSPErrorCodesRequestCancelled):
		s.cancelled.Add(1)
	}
	return err.Error()
}

// compareWithFresh compares the diagnostics and the hints, which show the inferred types, and perhaps every other request.
func (s *soak) compareWithFresh(everything bool) {
	s.waiting.Wait()
	ctx, cancel := context.WithTimeout(s.ctx, patience)
	defer cancel()
	fresh := &session{Client: client.Start(ctx, server.Options{Log: zap.NewNop()}), t: s.t, ctx: ctx}
	defer func() { s.must(fresh.Shutdown(ctx)) }()
	fresh.initialize()
	var twins []*client.Buffer
	for _, typist := range s.typists {
		twins = append(twins, fresh.openURI(typist.buffer.URI, "haskell", typist.buffer.Text()))
	}
	s.calls.Add(1)
	s.settle()
	fresh.settle()
	for i, typist := range s.typists {
		b := typist.buffer
		s.compareDiagnostics(typist, twins[i])
		s.compareAnswers(fresh, protocol.MethodTextDocumentInlayHint, anyParams(b, b.Range(syntax.Span{End: len(b.Text())})))
		if everything {
			for _, method := range documentMethods {
				s.compareAnswers(fresh, method, anyParams(b, s.place(b)))
			}
		}
	}
	if s.t.Failed() {
		s.t.Log("since the last comparison:\n", strings.Join(s.history, "\n"))
	}
	s.Forget()
	s.history = s.history[:0]
	for _, typist := range s.typists {
		s.history = append(s.history, "-- "+typist.name+" --\n"+typist.buffer.Text())
	}
}

func (s *soak) compareDiagnostics(typist *typist, twin *client.Buffer) {
	want, err := twin.Diagnostics(s.ctx)
	s.must(err)
	// The server says nothing of a document whose diagnostics stay the same.
	now, cancel := context.WithCancel(s.ctx)
	cancel()
	if latest, err := typist.buffer.Diagnostics(now); err == nil {
		typist.diagnostics = latest
	}
	if got := fmt.Sprint(typist.diagnostics); got != fmt.Sprint(want) || strings.Contains(got, "could not be checked") {
		s.t.Errorf("%s has the diagnostics %s\nwant %v", typist.name, got, want)
	}
	s.compared++
	if !slices.ContainsFunc(want, func(d protocol.Diagnostic) bool { return d.Severity == protocol.DiagnosticSeverityError }) {
		s.sound++
	}
}

func (s *soak) compareAnswers(fresh *session, method string, params object) {
	s.calls.Add(1)
	if got, want := s.answer(s.session, method, params), s.answer(fresh, method, params); got != want {
		items := strings.NewReplacer("},{", "},\n{")
		s.t.Errorf("%s %v differs from a fresh server's:\n%.2000s", method, params, difference(items.Replace(want), items.Replace(got)))
	}
}

const commandVariable = "SORREL_TEST_COMMAND"

type pipes struct {
	io.Reader
	io.WriteCloser
}

// startProcess begins a session with `sorrel lsp` in a process of its own, which has to end in good order.
func startProcess(t *testing.T) (*session, int) {
	t.Helper()
	ctx := context.WithoutCancel(t.Context())
	command := exec.CommandContext(ctx, os.Args[0], "lsp", "--log", os.DevNull)
	command.Env, command.Stderr = append(os.Environ(), commandVariable+"=1"), os.Stderr
	input, inputErr := command.StdinPipe()
	output, outputErr := command.StdoutPipe()
	if err := errors.Join(inputErr, outputErr, command.Start()); err != nil {
		t.Fatal(err)
	}
	s := &session{Client: client.Connect(ctx, pipes{output, input}, command.Wait), t: t, ctx: ctx, folder: t.TempDir()}
	t.Cleanup(func() { s.must(s.Shutdown(ctx)) })
	s.initialize()
	return s, command.Process.Pid
}

func residentPages(t *testing.T, pid int) (pages int) {
	t.Helper()
	status, err := os.ReadFile(fmt.Sprintf("/proc/%d/statm", pid))
	if err == nil {
		_, err = fmt.Sscan(string(status), new(int), &pages)
	}
	if err != nil {
		t.Skip("the memory of a process cannot be read here:", err)
	}
	return pages
}
