package server_test

import (
	"fmt"
	"os"
	"slices"
	"strings"
	"testing"
	"time"

	"go.lsp.dev/protocol"

	"sorrel/internal/client"
	"sorrel/internal/testing/ghc"
)

func withOptions(options object) func(*protocol.InitializeParams) {
	return func(params *protocol.InitializeParams) { params.InitializationOptions, _ = protocol.Marshal(options) }
}

// eventually waits for work in the background that sends no message when it is done.
func (s *session) eventually(what string, holds func() bool) {
	s.t.Helper()
	for !holds() {
		select {
		case <-s.ctx.Done():
			s.t.Fatalf("it never happened that %s", what)
		case <-time.After(20 * time.Millisecond):
		}
	}
}

func (s *session) awaitPackages(b *client.Buffer) {
	s.t.Helper()
	s.eventually("the packages were read", func() bool { return !strings.Contains(fmt.Sprint(s.diagnostics(b)), "is being looked for") })
}

func TestInstalledPackages(t *testing.T) {
	installation := ghc.Install(t, "../testdata/installed/package.txtar")
	const text = "import Shapes (Shape (..), areas)\nsizes = areas [Circle 1, Raw undefined]\n"

	untrusted := start(t, withOptions(object{"ghc": installation.GHC, "untrusted": true}))
	untrusted.notify(protocol.MethodWorkspaceDidChangeConfiguration, object{"settings": object{"ghc": installation.GHC, "untrusted": false}})
	untrusted.expectMessage(untrusted.open("Main.hs", text), "there is no module `Shapes`")

	s := start(t, withOptions(object{"ghc": installation.GHC}))
	b := s.open("Main.hs", text)
	s.awaitPackages(b)
	if first := s.publications()[0].Diagnostics; len(first) != 1 || first[0].Severity != protocol.DiagnosticSeverityWarning {
		t.Errorf("before the package was read, the diagnostics were %+v", first)
	}
	s.expect(b, "unsupported")
	for at, want := range map[string]string{"areas [": "[Shape] -> Map Int Double", "Shape (": "data Shape", "Circle": "Double -> Shape", "Raw": "Raw", "Shapes": "module Shapes"} {
		if got := s.hover(b, at); !strings.Contains(got, want) {
			t.Errorf("the hover at %q is %q", at, got)
		}
	}

	definition := ask[[]protocol.Location](s, protocol.MethodTextDocumentDefinition, b.At(s.find(b, "Circle").Start))[0]
	declarations, err := os.ReadFile(definition.URI.FsPath())
	s.must(err)
	if line := strings.Split(string(declarations), "\n")[definition.Range.Start.Line]; !strings.Contains(line, "Circle {radius") {
		t.Errorf("the definition is at %q", line)
	}
	s.expect(s.openURI(definition.URI, "haskell", string(declarations)))
	if err := s.Call(s.ctx, protocol.MethodTextDocumentRename, &protocol.RenameParams{TextDocumentPositionParams: b.At(s.find(b, "Circle").Start), NewName: "Ring"}, nil); err == nil {
		t.Error("a package's name was renamed")
	}

	offers := func(at, label, detail string) bool {
		return slices.ContainsFunc(s.completions(b.At(s.find(b, at).End)), func(item protocol.CompletionItem) bool {
			shown, _ := item.Detail.Get()
			return item.Label == label && strings.Contains(shown, detail)
		})
	}
	s.replace(b, "Raw undefined]", "Dot]\nmore = siz\nother = describ")
	if !offers("= siz", "size", "") {
		t.Error("a name of the imported module is not offered")
	}
	s.eventually("a name of the package's other module was offered", func() bool { return offers("describ", "describe", "Describe a") })
	s.replace(b, "more = siz\nother = describ", "other = describe True")
	s.must(b.Apply(s.ctx, s.quickFix(b, "describe").Edit))
	if s.expect(b); !strings.Contains(b.Text(), "import Shapes.Classes") {
		t.Errorf("the fix gave:\n%s", b.Text())
	}

	s.notify(protocol.MethodWorkspaceDidChangeConfiguration, object{"settings": object{"ghc": "off"}})
	s.expectMessage(b, "there is no module `Shapes`")
}
