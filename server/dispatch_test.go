package server_test

import (
	"context"
	"fmt"
	"io"
	"net"
	"strings"
	"testing"
	"time"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"

	"sorrel/internal/wire"
	"sorrel/server"
	"sorrel/syntax"
)

// A raw connection is for what a well-behaved client cannot send.
type raw struct {
	t          *testing.T
	connection net.Conn
	answers    chan string
	served     chan error
}

func connectRaw(t *testing.T) *raw {
	t.Helper()
	ours, theirs := net.Pipe()
	r := &raw{t, ours, make(chan string, 16), make(chan error, 1)}
	r.must(ours.SetDeadline(time.Now().Add(patience)))
	go func() { r.served <- server.Serve(t.Context(), theirs, server.Options{}) }()
	go func() {
		defer close(r.answers)
		frames := jsonrpc2.NewHeaderStream(ours).(interface {
			ReadFrame(context.Context) ([]byte, int64, error)
		})
		for {
			frame, _, err := frames.ReadFrame(t.Context())
			if err != nil {
				return
			}
			r.answers <- string(frame)
		}
	}()
	r.send(`{"jsonrpc":"2.0","id":0,"method":"initialize","params":{"processId":null,"rootUri":null,"capabilities":{}}}`)
	r.receives(`"hoverProvider":true`)
	return r
}

func (r *raw) must(err error) {
	r.t.Helper()
	if err != nil {
		r.t.Fatal(err)
	}
}

func (r *raw) write(text string) {
	r.t.Helper()
	_, err := io.WriteString(r.connection, text)
	r.must(err)
}

func frame(body string) string { return fmt.Sprintf("Content-Length: %d\r\n\r\n%s", len(body), body) }

func (r *raw) send(body string) { r.t.Helper(); r.write(frame(body)) }

// receives checks that the next message has all the parts.
func (r *raw) receives(parts ...string) {
	r.t.Helper()
	message := <-r.answers
	for _, part := range parts {
		if !strings.Contains(message, part) {
			r.t.Fatalf("got %q, want %s in it", message, part)
		}
	}
}

func (r *raw) stillAnswers() {
	r.t.Helper()
	r.send(`{"jsonrpc":"2.0","id":"alive","method":"sorrel/stats"}`)
	r.receives(`"id":"alive"`, "groupsInferred")
}

func TestMalformedMessagesAreAnswered(t *testing.T) {
	const parseError, invalidRequest = `"code":-32700`, `"code":-32600`
	for name, test := range map[string]struct{ input, want string }{
		"not JSON":           {frame(`{"jsonrpc":`), parseError},
		"empty":              {frame(""), parseError},
		"a batch":            {frame(`[]`), invalidRequest},
		"no version":         {frame(`{"id":1,"method":"shutdown"}`), invalidRequest},
		"no length":          {"Content-Type: text/plain\r\n\r\n", parseError},
		"a negative length":  {"Content-Length: -1\r\n\r\n", parseError},
		"too short a length": {"Content-Length: 3\r\n\r\n" + `{"jsonrpc":"2.0"}`, parseError},
		"too large":          {frame(strings.Repeat(" ", wire.MaxMessageSize+1)), "exceeds the limit"},
	} {
		t.Run(name, func(t *testing.T) {
			r := connectRaw(t)
			r.write(test.input)
			r.receives(test.want, `"id":null`)
			r.stillAnswers()
		})
	}
}

func TestCancellation(t *testing.T) {
	r := connectRaw(t)
	for _, id := range []string{`7`, `"seven"`} {
		r.send(`{"jsonrpc":"2.0","id":` + id + `,"method":"test/block"}`)
		r.stillAnswers()
		r.send(`{"jsonrpc":"2.0","method":"$/cancelRequest","params":{"id":99}}`)
		r.send(`{"jsonrpc":"2.0","method":"$/cancelRequest","params":{"id":` + id + `}}`)
		r.receives(`"id":`+id, `"code":-32800`)
	}
}

func TestNothingIsAnExplicitNull(t *testing.T) {
	r := connectRaw(t)
	r.send(`{"jsonrpc":"2.0","method":"textDocument/didOpen","params":{"textDocument":{"uri":"untitled:1","version":0,"text":""}}}`)
	r.receives(`"diagnostics":[]`, `"version":0`)
	r.send(`{"jsonrpc":"2.0","id":1,"method":"textDocument/hover","params":{"textDocument":{"uri":"untitled:1"},"position":{"line":0,"character":0}}}`)
	r.receives(`"result":null`)
	r.send(`{"jsonrpc":"2.0","id":2,"method":"shutdown"}`)
	r.receives(`"result":null`)
}

func TestPanicsAreLoggedAndAnswered(t *testing.T) {
	s := start(t)
	s.notify("test/panic", nil)
	s.refuses("test/panic", nil, jsonrpc2.InternalError)
	if logged := s.log.FilterMessage("panic").FilterFieldKey("stack").Len(); logged != 2 {
		t.Errorf("%d panics were logged, want 2", logged)
	}
	s.log.TakeAll()
	s.expect(s.open("A.hs", average), "needs-coercion")
}

func TestBadRequests(t *testing.T) {
	s := start(t)
	s.notify("$/unheardOf", nil)
	s.refuses("textDocument/unheardOf", nil, jsonrpc2.MethodNotFound)
	s.refuses(protocol.MethodWorkspaceExecuteCommand, object{"command": "unheardOf"}, jsonrpc2.InvalidParams)
	for _, method := range documentMethods {
		s.refuses(method, nil, jsonrpc2.InvalidParams)
		s.refuses(method, object{"textDocument": 1}, jsonrpc2.InvalidParams)
		s.refuses(method, object{"textDocument": object{"uri": "untitled:not-open"}}, jsonrpc2.InvalidParams)
	}
}

func TestPositionsPastTheEndGetNothing(t *testing.T) {
	s := start(t)
	b := s.open("A.hs", strings.TrimSpace(average))
	far := protocol.Position{Line: 1 << 31, Character: 1 << 31}
	params := anyParams(b, protocol.Range{Start: far, End: far})
	for _, method := range documentMethods {
		if method == protocol.MethodTextDocumentSelectionRange {
			continue // it has to answer for each position
		}
		got := protocol.LSPAny("null")
		if s.must(s.Call(s.ctx, method, params, &got)); string(got) != "null" && string(got) != "[]" {
			t.Errorf("%s: got %s", method, got)
		}
	}
}

func TestRequestsSeeTheEditsBeforeThem(t *testing.T) {
	s := start(t)
	b := s.open("A.hs", "x = ()\n")
	for i := range 100 {
		literal, want := "'c'", "x :: Char"
		if i%2 == 1 {
			literal, want = "True", "x :: Bool"
		}
		s.must(b.Change(s.ctx, syntax.Edit{Span: syntax.Span{Start: len("x = "), End: len(b.Text())}, Text: literal}))
		if got := s.hover(b, "x"); !strings.Contains(got, want) {
			t.Fatalf("after edit %d the hover is %q, want %q", i, got, want)
		}
	}
}
