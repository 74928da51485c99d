package server_test

import (
	"context"
	"os"
	"os/exec"
	"strings"
	"testing"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
)

func TestInitializeComesFirstAndOnce(t *testing.T) {
	s := connect(t)
	s.refuses("sorrel/stats", nil, jsonrpc2.ServerNotInitialized)
	s.open("Early.hs", average)
	s.refuses(protocol.MethodInitialize, object{"capabilities": 1}, jsonrpc2.InvalidParams)
	if name := s.initialize().ServerInfo.Name; name != "sorrel" {
		t.Errorf("the server calls itself %q", name)
	}
	s.refuses(protocol.MethodInitialize, object{}, jsonrpc2.InvalidRequest)
	if published := s.publications(); len(published) > 0 {
		t.Errorf("a document opened before initialize got %+v", published)
	}
}

func TestShutdownFinishesEarlierWorkAndRefusesLater(t *testing.T) {
	s := start(t)
	b := s.open("A.hs", average)
	s.expect(b, "needs-coercion")
	s.replace(b, "length", "sum")
	s.must(s.Call(s.ctx, protocol.MethodShutdown, nil, nil))
	atOnce, cancel := context.WithCancel(s.ctx)
	cancel()
	if diagnostics, err := b.Diagnostics(atOnce); err != nil || len(diagnostics) > 0 {
		t.Errorf("the last edit got %+v, %v", diagnostics, err)
	}

	s.replace(b, "sum", "product")
	s.refuses("sorrel/stats", nil, jsonrpc2.InvalidRequest)
	s.refuses(protocol.MethodShutdown, nil, jsonrpc2.InvalidRequest)
	s.notify(protocol.MethodExit, nil)
	s.must(s.Wait())
}

func TestEndWithoutShutdownIsAnError(t *testing.T) {
	t.Run("exit", func(t *testing.T) {
		s := start(t)
		s.notify(protocol.MethodExit, nil)
		s.endsWith("exit without a shutdown")
	})
	t.Run("hang-up during a request", func(t *testing.T) {
		r := connectRaw(t)
		r.send(`{"jsonrpc":"2.0","id":1,"method":"test/block"}`)
		r.stillAnswers()
		r.must(r.connection.Close())
		if err := <-r.served; err == nil || !strings.Contains(err.Error(), "closed the connection") {
			t.Errorf("the server ended with %v", err)
		}
	})
}

func (s *session) endsWith(cause string) {
	s.t.Helper()
	if err := s.Wait(); err == nil || !strings.Contains(err.Error(), cause) {
		s.t.Errorf("the server ended with %v, want %q", err, cause)
	}
}

func TestEndsWithTheClientsProcess(t *testing.T) {
	editor := exec.CommandContext(t.Context(), os.Args[0], "-test.run=^$")
	if err := editor.Start(); err != nil {
		t.Fatal(err)
	}
	// Until it is waited for, even a process that has finished can be found.
	childOfEditor := func(params *protocol.InitializeParams) { params.ProcessID = new(int32(editor.Process.Pid)) }
	s := start(t, childOfEditor)
	s.must(editor.Wait())

	elsewhere := start(t, childOfEditor)
	s.endsWith("process has ended")
	elsewhere.settle() // a process that was never seen is not waited for
}
