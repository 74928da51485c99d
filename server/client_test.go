package server_test

// These tests vary what the client can do, and what its user has chosen.

import (
	"fmt"
	"strings"
	"testing"

	"go.lsp.dev/protocol"

	"sorrel/syntax"
)

func TestAClientGetsNothingThatItLacks(t *testing.T) {
	s := start(t, lackingEverything)
	b := s.open("A.hs", average+"roundTrip s = show (read s)\nidle = let unused = () in 'c'\n")
	s.notify(protocol.MethodWorkspaceDidChangeConfiguration, object{"settings": nil})
	s.reportChange("B.hs", protocol.FileChangeTypeCreated)

	diagnostics := s.diagnostics(b)
	for _, d := range diagnostics {
		if len(d.RelatedInformation) > 0 || d.Tags.Len() > 0 {
			t.Errorf("a diagnostic has related locations or tags: %+v", d)
		}
	}
	if len(diagnostics) < 2 || !strings.Contains(fmt.Sprint(diagnostics[1].Message), "\nLine 3: ") {
		t.Errorf("the related locations are not in the message: %+v", diagnostics)
	}
	if got := s.hover(b, "average"); got != "average :: [Double] -> Double" {
		t.Errorf("the hover is not plain: %q", got)
	}
	fix := s.quickFix(b, "length")
	if fix.IsPreferred != nil || fix.Edit.DocumentChanges != nil {
		t.Errorf("the fix is preferred or versioned: %+v", fix)
	}
	if s.must(b.Apply(s.ctx, fix.Edit)); !strings.Contains(b.Text(), "/ fromIntegral (length xs)\n") {
		t.Errorf("the fix gives:\n%s", b.Text())
	}
	s.settle()
	for _, message := range s.Received() {
		if message.Method != protocol.MethodTextDocumentPublishDiagnostics {
			t.Errorf("the server sent %s", message.Method)
		}
	}
}

func TestActionsAsCommands(t *testing.T) {
	s := start(t, func(params *protocol.InitializeParams) { params.Capabilities.TextDocument.CodeAction = nil })
	b := s.open("A.hs", average)
	var commands []protocol.Command
	params := &protocol.CodeActionParams{TextDocument: b.ID(), Range: b.Range(s.find(b, "length"))}
	if s.must(s.Call(s.ctx, protocol.MethodTextDocumentCodeAction, params, &commands)); len(commands) == 0 {
		t.Fatal("there is no command")
	}
	chosen := &protocol.ExecuteCommandParams{Command: commands[0].Command, Arguments: commands[0].Arguments}
	s.must(s.Call(s.ctx, protocol.MethodWorkspaceExecuteCommand, chosen, nil))

	var asked protocol.ApplyWorkspaceEditParams
	s.must(protocol.Unmarshal([]byte(s.await(protocol.MethodWorkspaceApplyEdit)), &asked))
	s.must(b.Apply(s.ctx, &asked.Edit))
	s.expect(b)
}

func TestActionsOfOneKind(t *testing.T) {
	s := start(t)
	b := s.open("A.hs", average+strings.ReplaceAll(average, "average", "mean"))
	for only, want := range map[protocol.CodeActionKind]protocol.CodeActionKind{
		"quickfix":             "quickfix",
		"source":               "source.fixAll.sorrel",
		"source.fixAll.sorrel": "source.fixAll.sorrel",
		"source.fix":           "",
	} {
		actions := s.actions(b, syntax.Span{End: len(b.Text())}, only)
		if (len(actions) == 0) != (want == "") {
			t.Errorf("only %s: got %d actions", only, len(actions))
		}
		for _, action := range actions {
			if *action.Kind != want {
				t.Errorf("only %s: got an action of the kind %s", only, *action.Kind)
			}
		}
	}
}

func TestActionsWhileTheLastDeclarationIsTyped(t *testing.T) {
	s := start(t)
	b := s.open("A.hs", average)
	for _, key := range "\nf (x:xs) | x > 0 = let y = \"é\" in case [y] of { [z] -> z }\n" {
		s.must(b.Change(s.ctx, insertion(len(b.Text()), string(key))))
		s.actions(b, syntax.Span{Start: len(b.Text()), End: len(b.Text())})
		s.actions(b, syntax.Span{End: len(b.Text())})
		s.quickFix(b, "length")
	}
}

// hintKinds has one hint of each kind.
const hintKinds = average + "shown :: String\nshown = show 1\nletter = 'c'\n"

func (s *session) expectHints(text string, coercion, defaulted, signature bool) {
	s.t.Helper()
	for label, want := range map[string]bool{"fromIntegral": coercion, "Integer": defaulted, "Char": signature} {
		if strings.Contains(text, label) != want {
			s.t.Errorf("the hint %s should be shown: %t, in:\n%s", label, want, text)
		}
	}
}

func TestSettings(t *testing.T) {
	s := start(t, func(params *protocol.InitializeParams) {
		params.InitializationOptions = protocol.LSPAny(`{"inlayHints": {"defaults": false}, "other": 1}`)
	})
	b := s.open("A.hs", hintKinds)
	s.expectHints(s.hinted(b), true, false, true)

	configure := func(hints any) {
		s.notify(protocol.MethodWorkspaceDidChangeConfiguration, object{"settings": object{"sorrel": object{"inlayHints": hints}}})
	}
	configure(object{"coercions": false, "signatures": false})
	s.expectHints(s.hinted(b), false, true, false)
	s.await(protocol.MethodWorkspaceInlayHintRefresh)

	configure("malformed")
	s.expectHints(s.hinted(b), false, true, false)
}

func TestSettingsAreFetched(t *testing.T) {
	s := connect(t)
	s.Answer = func(method string) any {
		if method == protocol.MethodWorkspaceConfiguration {
			return []object{{"inlayHints": object{"coercions": false}}}
		}
		return nil
	}
	s.initialize()
	s.await(protocol.MethodWorkspaceInlayHintRefresh)
	s.expectHints(s.hinted(s.open("A.hs", hintKinds)), false, true, true)
}

func TestAnOldClientGetsTheSimplerForms(t *testing.T) {
	s := start(t, lackingEverything)
	b := s.open("A.hs", "-- | A <box>.\ndata Box = Box Int\nfull = Box 1\n")
	if s.capabilities.RenameProvider != protocol.Boolean(true) {
		t.Errorf("got the options %+v for renaming", s.capabilities.RenameProvider)
	}
	symbols := ask[[]protocol.SymbolInformation](s, protocol.MethodTextDocumentDocumentSymbol, object{"textDocument": b.ID()})
	if len(symbols) != 3 || symbols[0].Kind != protocol.SymbolKindClass || *symbols[1].ContainerName != "Box" {
		t.Errorf("the symbols are not flat, or have new kinds: %+v", symbols)
	}
	help := ask[protocol.SignatureHelp](s, protocol.MethodTextDocumentSignatureHelp, b.At(s.find(b, "1").Start))
	if got := help.Signatures[0].Parameters[0].Label; got != protocol.String("Int") {
		t.Errorf("the parameter is %v", got)
	}
	hints := ask[[]protocol.InlayHint](s, protocol.MethodTextDocumentInlayHint, anyParams(b, b.Range(s.find(b, b.Text()))))
	if s.must(b.Edit(s.ctx, hints[0].TextEdits...)); !strings.Contains(b.Text(), "\nfull :: Box\nfull =") {
		t.Errorf("the hint gives:\n%s", b.Text())
	}
	item := s.completions(b.At(s.find(b, ":: Box").End))[0]
	if item.Kind != protocol.CompletionItemKindClass || item.Documentation != protocol.String("A <box>.") {
		t.Errorf("the completion has a new kind, or Markdown: %+v", item)
	}
}

func TestAHintOfAnOldVersionGetsNoEdits(t *testing.T) {
	s := start(t)
	b := s.open("A.hs", "letter = 'c'\n")
	hint := ask[[]protocol.InlayHint](s, protocol.MethodTextDocumentInlayHint, anyParams(b, b.Range(s.find(b, b.Text()))))[0]
	s.replace(b, "'c'", "'d'")
	if got := ask[protocol.InlayHint](s, protocol.MethodInlayHintResolve, hint); len(got.TextEdits) > 0 {
		t.Errorf("got the edits %+v", got.TextEdits)
	}
}

func TestOtherServersSettingsLeaveOursAlone(t *testing.T) {
	s := start(t)
	b := s.open("A.hs", hintKinds)
	s.notify(protocol.MethodWorkspaceDidChangeConfiguration, object{"settings": object{"sorrel": object{"inlayHints": object{"coercions": false}}}})
	s.notify(protocol.MethodWorkspaceDidChangeConfiguration, object{"settings": object{"python": object{"inlayHints": object{"defaults": false}}}})
	s.expectHints(s.hinted(b), false, true, true)

	s.notify(protocol.MethodWorkspaceDidChangeConfiguration, object{"settings": object{"sorrel": nil}})
	s.expectHints(s.hinted(b), true, true, true)
}

func TestANullSectionBringsBackTheInitialSettings(t *testing.T) {
	s := connect(t)
	s.Answer = func(method string) any {
		if method == protocol.MethodWorkspaceConfiguration {
			return []any{nil}
		}
		return nil
	}
	s.initialize(func(params *protocol.InitializeParams) {
		params.InitializationOptions = protocol.LSPAny(`{"inlayHints": {"defaults": false}}`)
	})
	b := s.open("A.hs", hintKinds)
	s.notify(protocol.MethodWorkspaceDidChangeConfiguration, object{"settings": object{"inlayHints": object{"coercions": false}}})
	s.expectHints(s.hinted(b), false, true, true)

	s.notify(protocol.MethodWorkspaceDidChangeConfiguration, object{"settings": nil})
	s.awaitCount(protocol.MethodWorkspaceInlayHintRefresh, 2)
	s.expectHints(s.hinted(b), true, false, true)
}

func TestAHintWithoutDataIsResolvedAsItIs(t *testing.T) {
	s := start(t)
	hint := object{"position": protocol.Position{}, "label": "Int"}
	if got := ask[protocol.InlayHint](s, protocol.MethodInlayHintResolve, hint); got.Label != protocol.String("Int") {
		t.Errorf("got %+v", got)
	}
}
