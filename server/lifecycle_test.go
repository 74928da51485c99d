package server_test

import (
	"context"
	"os"
	"os/exec"
	"strings"
	"testing"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"sorrel/server"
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

func TestAMalformedCapabilityCostsOnlyItself(t *testing.T) {
	s := connect(t)
	result := ask[protocol.InitializeResult](s, protocol.MethodInitialize, object{
		"processId": "none",
		"capabilities": object{
			"general":      object{"positionEncodings": []any{7, "utf-8"}},
			"window":       []any{},
			"textDocument": object{"hover": true, "rename": object{"dynamicRegistration": "no", "prepareSupport": true}},
		},
	})
	if got := result.Capabilities; got.PositionEncoding != protocol.PositionEncodingKindUTF8 || got.RenameProvider == protocol.Boolean(true) {
		t.Errorf("the sound capabilities were lost: %+v", got)
	}
}

func TestTheWaysToNameARoot(t *testing.T) {
	for name, c := range map[string]struct {
		params func(folder string) object
		rooted bool
	}{
		"rootPath":              {func(folder string) object { return object{"rootPath": folder} }, true},
		"rootUri":               {func(folder string) object { return object{"rootUri": uri.File(folder), "workspaceFolders": nil} }, true},
		"an empty URI and path": {func(folder string) object { return object{"rootUri": "", "rootPath": folder} }, true},
		"an empty URI":          {func(string) object { return object{"rootUri": ""} }, false},
		"an empty folder URI":   {func(string) object { return object{"workspaceFolders": []object{{"uri": "", "name": ""}}} }, false},
	} {
		t.Run(name, func(t *testing.T) {
			server.Limit(t, 10, 10) // the root of the file system would then draw a warning at once
			s := connect(t)
			s.write("A.hs", average)
			ask[any](s, protocol.MethodInitialize, c.params(s.folder))
			s.notify(protocol.MethodInitialized, nil)
			if c.rooted {
				s.expectProblems("A.hs: needs-coercion")
			} else {
				s.expectProblems()
			}
			s.expectWarnings()
		})
	}
}
