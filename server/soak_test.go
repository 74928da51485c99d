package server_test

// The soak makes random edits in a server process, with requests and cancellations between them.
//
//	go test ./server -run Soak -soak 100000 -v -timeout 1h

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
	"strings"
	"sync"
	"sync/atomic"
	"testing"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"

	"sorrel/internal/client"
	"sorrel/internal/testing/seeded"
	"sorrel/internal/testing/synth"
	"sorrel/syntax"
)

var soakEdits = flag.Int("soak", 400, "how many edits the soak makes")

const (
	warmEdits      = 1000 // memory is compared with where it stood after these
	mostGrowth     = 1.5
	mostUnanswered = 4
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

const soakUser = `import Generated

syntax Expr ::= Lit Int | Add Expr Expr

rules Eval where
  () |- Lit n, n
  () |- Add a b, z where
    () |- a, x
    () |- b, y
    let z = x + y

overload size :: a -> Int
instance size :: [a] -> Int = probe

origin = (x = size "𐀀", y = [v | Eval {() |- Lit 1, v}])

mean :: [Double] -> Double
mean xs = sum xs / #x origin

law twice xs: reverse (reverse xs) = xs
`

type soak struct {
	*session
	random    *rand.Rand
	buffers   []*client.Buffer
	originals []string
	calls     atomic.Int64 // counts the requests, and so is the id of the latest
	cancelled atomic.Int64
	slots     chan struct{}
	waiting   sync.WaitGroup
}

func TestSoak(t *testing.T) {
	s := &soak{random: seeded.Random(t), slots: make(chan struct{}, mostUnanswered)}
	var pid int
	s.session, pid = startProcess(t)
	s.calls.Add(1) // initialize
	s.originals = []string{synth.Module(2, 150), soakUser}
	s.buffers = []*client.Buffer{s.open(synth.ModuleName+".hs", s.originals[0]), s.open("User.srl", s.originals[1])}

	warm := 0
	for edit := 1; edit <= *soakEdits && !t.Failed(); edit++ {
		s.step()
		if edit%max(*soakEdits/200, 50) == 0 {
			s.compareWithFresh()
		}
		if edit == warmEdits {
			warm = residentPages(t, pid)
		}
	}
	s.waiting.Wait()
	t.Logf("%d requests were answered, %d of them as cancelled", s.calls.Load(), s.cancelled.Load())
	if warm > 0 {
		growth := float64(residentPages(t, pid)) / float64(warm)
		t.Logf("resident memory went from %d MB to %.2f times that", warm*os.Getpagesize()>>20, growth)
		if growth > mostGrowth || s.cancelled.Load() == 0 {
			t.Error("memory grew too much, or no cancellation had an effect")
		}
	}
}

var fragments = []string{
	"", "", " ", "\n", "\r\n", "\t", "(", ")", "[", "\"", "{-", "-}", "-- ", "1", "'𐀀'", " where ", " = ", " :: ", " |- ", "#", "_", "\nimport Data.List\n",
}

// step makes one edit and one request. Now and then it puts a text back, lest nothing in it parse.
func (s *soak) step() {
	i := s.random.IntN(len(s.buffers))
	b := s.buffers[i]
	edit := syntax.Edit{Span: b.Span(s.place(b)), Text: seeded.Pick(s.random, fragments)}
	switch s.random.IntN(8) {
	case 0:
		edit = syntax.Edit{Span: syntax.Span{End: len(b.Text())}, Text: s.originals[i]}
	case 1:
		edit.Text = fmt.Sprint("name", s.random.Int())
	case 2:
		copied := b.Lines().Span(s.random.IntN(b.Lines().Count()))
		edit.Text = b.Text()[copied.Start:copied.End]
	}
	s.must(b.Change(s.ctx, edit))

	method, params := seeded.Pick(s.random, documentMethods), anyParams(b, s.place(b))
	s.slots <- struct{}{}
	s.waiting.Go(func() {
		s.answer(s.session, method, params)
		<-s.slots
	})
	if s.random.IntN(3) == 0 {
		s.notify(protocol.MethodCancelRequest, object{"id": s.calls.Load()})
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
	if to == s.session {
		s.calls.Add(1)
	}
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

func (s *soak) compareWithFresh() {
	s.waiting.Wait()
	fresh := start(s.t)
	defer func() { s.must(fresh.Shutdown(fresh.ctx)) }()
	var twins []*client.Buffer
	for _, b := range s.buffers {
		twins = append(twins, fresh.openURI(b.URI, "haskell", b.Text()))
	}
	for i, b := range s.buffers {
		s.calls.Add(1) // for the diagnostics
		got, want := fmt.Sprint(s.diagnostics(b)), fmt.Sprint(fresh.diagnostics(twins[i]))
		if got != want || strings.Contains(got, "could not be checked") {
			s.t.Errorf("got the diagnostics %s\nwant %s\nin:\n%s", got, want, b.Text())
		}
		for _, method := range documentMethods {
			params := anyParams(b, s.place(b))
			if got, want := s.answer(s.session, method, params), s.answer(fresh, method, params); got != want {
				items := strings.NewReplacer("},{", "},\n{")
				s.t.Errorf("%s %v differs from a fresh server's:\n%.2000s\nin:\n%s", method, params, difference(items.Replace(want), items.Replace(got)), b.Text())
			}
		}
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
