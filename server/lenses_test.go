package server_test

import (
	"cmp"
	"fmt"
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
		shown, err := m.click(m.buffer, lens)
		if err != nil {
			return title + "  " + err.Error()
		}
		if shown.Message != "" {
			return title + []string{2: "  warning: ", 3: "  information: "}[shown.Type] + shown.Message
		}
		defer m.restore(original)
		return title + cmp.Or(strings.TrimSuffix(difference(original, m.buffer.Text()), "\n"), "  no change")
	})
}

// click runs a lens, makes the edit that the server asks for, and returns the message that it shows.
func (s *session) click(b *client.Buffer, lens protocol.CodeLens) (shown protocol.ShowMessageParams, err error) {
	s.t.Helper()
	before := len(s.Received())
	err = s.Call(s.ctx, protocol.MethodWorkspaceExecuteCommand, commandOf(lens), nil)
	for _, message := range s.Received()[before:] {
		switch message.Method {
		case protocol.MethodWindowShowMessage:
			s.must(protocol.Unmarshal(message.Params, &shown))
		case protocol.MethodWorkspaceApplyEdit:
			var asked protocol.ApplyWorkspaceEditParams
			s.must(protocol.Unmarshal(message.Params, &asked))
			s.must(b.Apply(s.ctx, &asked.Edit))
		}
	}
	return shown, err
}

func TestEvaluatingAgainReplacesAResultOfAnyLook(t *testing.T) {
	s := start(t)
	const rest = "-- Draws a box.\ndata Box = Box Int\ninstance Show Box where show (Box n) = unlines (replicate n \"a row\")\n"
	b := s.open("A.hs", "-- >>> Box 2\n"+rest)
	for _, rows := range []int{2, 2, 3, 1} {
		s.replace(b, b.Text()[:len("-- >>> Box 2")], fmt.Sprint("-- >>> Box ", rows))
		_, err := s.click(b, s.lenses(b)[0])
		s.must(err)
		if want := fmt.Sprintln("-- >>> Box", rows) + strings.Repeat("-- a row\n", rows) + "-- <BLANKLINE>\n" + rest; b.Text() != want {
			t.Fatalf("got:\n%s\nwant:\n%s", b.Text(), want)
		}
	}
}

func TestAnEditThatTheEditorRefusesIsAnError(t *testing.T) {
	s := connect(t)
	s.Answer = func(method string) any {
		if method == protocol.MethodWorkspaceApplyEdit {
			return object{"applied": false, "failureReason": "the buffer is read-only"}
		}
		return nil
	}
	s.initialize()
	b := s.open("A.hs", "-- >>> 1 + 1\n")
	if _, err := s.click(b, s.lenses(b)[0]); err == nil || !strings.Contains(err.Error(), "the buffer is read-only") {
		t.Errorf("got the error %v", err)
	}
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
