package server_test

import (
	"strings"
	"testing"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"

	"sorrel/internal/client"
)

func (s *session) lenses(b *client.Buffer) []protocol.CodeLens {
	return ask[[]protocol.CodeLens](s, protocol.MethodTextDocumentCodeLens, object{"textDocument": b.ID()})
}

func commandOf(lens protocol.CodeLens) *protocol.ExecuteCommandParams {
	return &protocol.ExecuteCommandParams{Command: lens.Command.Command, Arguments: lens.Command.Arguments}
}

// clicked is the verb that runs each lens of a file.
func (m marker) clicked() string {
	return list(m.lenses(m.buffer), func(lens protocol.CodeLens) string {
		title, original := lens.Command.Title+" "+m.show(m.buffer.URI, lens.Range)+"\n", m.buffer.Text()
		if err := m.Call(m.ctx, protocol.MethodWorkspaceExecuteCommand, commandOf(lens), nil); err != nil {
			return title + "  " + err.Error()
		}
		if lens.Command.Title == "Test" {
			var shown protocol.ShowMessageParams
			m.must(protocol.Unmarshal([]byte(m.await(protocol.MethodWindowShowMessage)), &shown))
			return title + []string{2: "  warning: ", 3: "  information: "}[shown.Type] + shown.Message
		}
		var asked protocol.ApplyWorkspaceEditParams
		m.must(protocol.Unmarshal([]byte(m.await(protocol.MethodWorkspaceApplyEdit)), &asked))
		m.must(m.buffer.Apply(m.ctx, &asked.Edit))
		defer m.restore(original)
		return title + strings.TrimSuffix(difference(original, m.buffer.Text()), "\n")
	})
}

func TestAnExampleSeesUnsavedImports(t *testing.T) {
	s := start(t, lackingEverything)
	s.write("Base.hs", "module Base where\nbase = 1\n")
	s.open("Base.hs", "module Base where\nbase = 2\n")
	b := s.open("A.hs", "import Base\n-- >>> base\n")
	if got := ask[string](s, protocol.MethodWorkspaceExecuteCommand, commandOf(s.lenses(b)[0])); got != "2" {
		t.Errorf("got %q, want 2", got)
	}
	if got := s.await(protocol.MethodWindowShowMessage); !strings.Contains(got, `"message":"2"`) {
		t.Errorf("a client that makes no edits is shown %s", got)
	}
}

func TestALensOfAnOldTextDoesNotRun(t *testing.T) {
	s := start(t)
	b := s.open("A.hs", "-- >>> 1 + 1\n")
	lens := s.lenses(b)[0]
	s.replace(b, "1 + 1", "2 + 2")
	s.refuses(protocol.MethodWorkspaceExecuteCommand, commandOf(lens), jsonrpc2.Code(protocol.LSPErrorCodesRequestFailed))
}

func TestAnEndlessExampleCanBeCancelled(t *testing.T) {
	s := start(t)
	b := s.open("A.hs", "-- >>> length [1 ..]\n")
	command := commandOf(s.lenses(b)[0])
	answered := make(chan struct{})
	go func() {
		defer close(answered)
		s.refuses(protocol.MethodWorkspaceExecuteCommand, command, jsonrpc2.Code(protocol.LSPErrorCodesRequestCancelled))
	}()
	for { // it has the third id, but may not have been sent yet
		select {
		case <-answered:
			return
		default:
			s.notify(protocol.MethodCancelRequest, object{"id": 3})
		}
	}
}
