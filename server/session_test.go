package server_test

// This file is the harness: a server, a client and a folder, for one test.

import (
	"context"
	"errors"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"
	"time"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"
	"go.uber.org/zap"
	"go.uber.org/zap/zaptest/observer"

	"sorrel/internal/cli"
	"sorrel/internal/client"
	"sorrel/internal/project/installed"
	"sorrel/internal/sandbox"
	"sorrel/internal/testing/golden"
	"sorrel/server"
	"sorrel/syntax"
)

// patience turns a hang into a failure. It is no measure of speed.
const patience = 2 * time.Minute

// object is for messages that are shorter, or wrong on purpose, without the protocol's types.
type object = map[string]any

type session struct {
	*client.Client
	t      *testing.T
	ctx    context.Context
	folder string
	log    *observer.ObservedLogs

	capabilities protocol.ServerCapabilities
}

// TestMain keeps the copies of library modules out of the user's cache folder, on any system, and installed packages out of the tests.
// It also lets the tests run themselves as the command, or as its sandbox.
func TestMain(m *testing.M) {
	sandbox.Serve()
	if os.Getenv(commandVariable) != "" {
		os.Exit(cli.Main())
	}
	cache, err := os.MkdirTemp("", "sorrel-cache")
	for _, variable := range []string{"XDG_CACHE_HOME", "HOME", "LocalAppData"} {
		err = errors.Join(err, os.Setenv(variable, cache))
	}
	if err := errors.Join(err, os.Setenv(installed.Variable, installed.Off)); err != nil {
		panic(err)
	}
	defer os.RemoveAll(cache)
	m.Run()
}

// connect starts a server, and leaves it uninitialized. A panic that the
// server logs fails the test, unless the test takes it from the log.
func connect(t *testing.T) *session {
	t.Helper()
	ctx, cancel := context.WithTimeout(context.WithoutCancel(t.Context()), patience)
	core, log := observer.New(zap.WarnLevel)
	s := &session{Client: client.Start(ctx, server.Options{Log: zap.New(core)}), t: t, ctx: ctx, folder: t.TempDir(), log: log}
	t.Cleanup(func() {
		defer cancel()
		_ = s.Hangup() // only the tests of the life cycle care how it ends
		for _, entry := range log.FilterLevelExact(zap.ErrorLevel).All() {
			t.Errorf("the server logged %s: %v", entry.Message, entry.ContextMap())
		}
	})
	return s
}

// start begins a session with a client that lacks nothing, but for what adjust changes.
func start(t *testing.T, adjust ...func(*protocol.InitializeParams)) *session {
	t.Helper()
	s := connect(t)
	s.initialize(adjust...)
	return s
}

func (s *session) initialize(adjust ...func(*protocol.InitializeParams)) *protocol.InitializeResult {
	s.t.Helper()
	params := &protocol.InitializeParams{Capabilities: client.Capabilities(protocol.PositionEncodingKindUTF16)}
	for _, change := range adjust {
		change(params)
	}
	result, err := s.Initialize(s.ctx, params)
	s.must(err)
	s.capabilities = result.Capabilities
	return result
}

func offering(encodings ...protocol.PositionEncodingKind) func(*protocol.InitializeParams) {
	return func(params *protocol.InitializeParams) { params.Capabilities.General.PositionEncodings = encodings }
}

func rootedAt(folders ...string) func(*protocol.InitializeParams) {
	return func(params *protocol.InitializeParams) {
		params.WorkspaceFolders = protocol.NewNullable(workspaceFolders(folders...))
	}
}

func workspaceFolders(paths ...string) (folders []protocol.WorkspaceFolder) {
	for _, path := range paths {
		folders = append(folders, protocol.WorkspaceFolder{URI: uri.File(path), Name: filepath.Base(path)})
	}
	return folders
}

func lackingEverything(params *protocol.InitializeParams) {
	params.Capabilities = protocol.ClientCapabilities{}
}

func (s *session) must(err error) {
	s.t.Helper()
	if err != nil {
		s.t.Fatal(err)
	}
}

func (s *session) path(name string) string { return filepath.Join(s.folder, name) }

// write changes the disk, and does not tell the server.
func (s *session) write(name, text string) {
	s.t.Helper()
	golden.WriteFile(s.t, s.path(name), text)
}

// open opens a file of the session's folder, which need not be on disk.
func (s *session) open(name, text string) *client.Buffer {
	s.t.Helper()
	return s.openURI(uri.File(s.path(name)), "haskell", text)
}

func (s *session) openURI(u uri.URI, language protocol.LanguageKind, text string) *client.Buffer {
	s.t.Helper()
	b, err := s.Open(s.ctx, u, language, text)
	s.must(err)
	return b
}

func (s *session) notify(method string, params any) {
	s.t.Helper()
	s.must(s.Notify(s.ctx, method, params))
}

// ask sends a request that has to succeed.
func ask[R any](s *session, method string, params any) (result R) {
	s.t.Helper()
	s.must(s.Call(s.ctx, method, params, &result))
	return result
}

// find returns the span of the first occurrence of text.
func (s *session) find(b *client.Buffer, text string) syntax.Span {
	s.t.Helper()
	start := strings.Index(b.Text(), text)
	if start < 0 {
		s.t.Fatalf("there is no %q in:\n%s", text, b.Text())
	}
	return syntax.Span{Start: start, End: start + len(text)}
}

func (s *session) replace(b *client.Buffer, before, after string) {
	s.t.Helper()
	s.must(b.Change(s.ctx, syntax.Edit{Span: s.find(b, before), Text: after}))
}

// settle returns when the server has done all that it was told.
func (s *session) settle() client.Stats {
	s.t.Helper()
	stats, err := s.Stats(s.ctx)
	s.must(err)
	return stats
}

func (s *session) diagnostics(b *client.Buffer) []protocol.Diagnostic {
	s.t.Helper()
	s.settle()
	diagnostics, err := b.Diagnostics(s.ctx)
	s.must(err)
	return diagnostics
}

// expect checks the codes of the diagnostics of b, in order.
func (s *session) expect(b *client.Buffer, want ...string) {
	s.t.Helper()
	diagnostics := s.diagnostics(b)
	var got []string
	for _, diagnostic := range diagnostics {
		got = append(got, fmt.Sprint(diagnostic.Code))
	}
	if !slices.Equal(got, want) {
		s.t.Errorf("got the diagnostics %q, want %q, in:\n%.1000s\n%+v", got, want, b.Text(), diagnostics)
	}
}

// expectMessage checks that a diagnostic of b has some text in its message.
func (s *session) expectMessage(b *client.Buffer, text string) {
	s.t.Helper()
	if got := fmt.Sprint(s.diagnostics(b)); !strings.Contains(got, text) {
		s.t.Errorf("no diagnostic says %q: %s", text, got)
	}
}

// publications returns every publishDiagnostics so far.
func (s *session) publications() (all []protocol.PublishDiagnosticsParams) {
	s.t.Helper()
	s.settle()
	for _, message := range s.Received() {
		if message.Method == protocol.MethodTextDocumentPublishDiagnostics {
			var params protocol.PublishDiagnosticsParams
			s.must(protocol.Unmarshal(message.Params, &params))
			all = append(all, params)
		}
	}
	return all
}

// await returns the parameters of the latest message of a method, waiting for one if need be.
func (s *session) await(method string) string {
	s.t.Helper()
	message, err := s.Await(s.ctx, func(m client.Message) bool { return m.Method == method })
	s.must(err)
	return string(message.Params)
}

// awaitCount waits until so many messages of a method have come.
func (s *session) awaitCount(method string, count int) {
	s.t.Helper()
	isOther := func(m client.Message) bool { return m.Method != method }
	_, err := s.Await(s.ctx, func(client.Message) bool { return len(slices.DeleteFunc(slices.Clone(s.Received()), isOther)) >= count })
	s.must(err)
}

func (s *session) hover(b *client.Buffer, at string) string {
	s.t.Helper()
	text, _, err := b.Hover(s.ctx, s.find(b, at).Start)
	s.must(err)
	return text
}

func (s *session) hinted(b *client.Buffer) string {
	s.t.Helper()
	text, err := b.WithHints(s.ctx, func(label string) string { return "«" + label + "»" })
	s.must(err)
	return text
}

func (s *session) actions(b *client.Buffer, span syntax.Span, only ...protocol.CodeActionKind) []protocol.CodeAction {
	s.t.Helper()
	actions, err := b.Actions(s.ctx, span, only...)
	s.must(err)
	return actions
}

// quickFix returns the first quick fix at some text.
func (s *session) quickFix(b *client.Buffer, at string) protocol.CodeAction {
	s.t.Helper()
	actions := s.actions(b, s.find(b, at), protocol.CodeActionKindQuickFix)
	if len(actions) == 0 {
		s.t.Fatalf("there is no quick fix at %q", at)
	}
	return actions[0]
}

// refuses checks that a request fails with the given code.
func (s *session) refuses(method string, params any, want jsonrpc2.Code) {
	s.t.Helper()
	err := s.Call(s.ctx, method, params, nil)
	if got, ok := errors.AsType[*jsonrpc2.Error](err); !ok || got.Code != want {
		s.t.Errorf("%s: got the error %#v, want the code %d", method, err, want)
	}
}

// average has one diagnostic, needs-coercion at `length xs`, with a hint and a quick fix.
const average = "average :: [Double] -> Double\naverage xs = sum xs / length xs\n"
