package server_test

// These tests are about the files that are not open: those of the workspace's folders, and the library's.

import (
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"
)

func TestFoldersComeAndGo(t *testing.T) {
	s := connect(t)
	for _, name := range []string{"one/A.hs", "one/deep/B.srl", "one/.hidden/C.hs", "one/dist-newstyle/D.hs", "one/E.txt", "two/F.hs", "three/G.hs"} {
		s.write(name, "needle = ()\n")
	}
	s.initialize(rootedAt(s.path("one"), s.path("two")))
	finds := func(want ...string) {
		t.Helper()
		var got []string
		for _, symbol := range ask[[]protocol.SymbolInformation](s, protocol.MethodWorkspaceSymbol, object{"query": "needle"}) {
			got = append(got, filepath.Base(symbol.Location.URI.FsPath()))
		}
		if slices.Sort(got); !slices.Equal(got, want) {
			t.Errorf("found %q, want %q", got, want)
		}
	}
	finds("A.hs", "B.srl", "F.hs")

	s.notify(protocol.MethodWorkspaceDidChangeWorkspaceFolders, &protocol.DidChangeWorkspaceFoldersParams{
		Event: protocol.WorkspaceFoldersChangeEvent{Added: workspaceFolders(s.path("three"), s.path("missing")), Removed: workspaceFolders(s.path("one"))},
	})
	finds("F.hs", "G.hs")

	s.write("two/H.hs", "needle = ()\n")
	s.reportChange("two/H.hs", protocol.FileChangeTypeCreated)
	finds("F.hs", "G.hs", "H.hs")
}

func TestLoadingShowsProgress(t *testing.T) {
	for _, shows := range []bool{true, false} {
		s := connect(t)
		s.write("A.hs", "a = ()\n")
		s.write("B.hs", "b = ()\n")
		s.initialize(rootedAt(s.folder), func(params *protocol.InitializeParams) { params.Capabilities.Window.WorkDoneProgress = &shows })
		if got := s.settle().GroupsInferred; got != 2 {
			t.Errorf("loading inferred %d groups, want 2", got)
		}
		var got, want []string
		for _, message := range s.Received() {
			var params struct {
				Value struct {
					Kind string `json:"kind"`
				} `json:"value"`
			}
			if strings.Contains(strings.ToLower(message.Method), "progress") {
				s.must(protocol.Unmarshal(message.Params, &params))
				got = append(got, params.Value.Kind)
			}
		}
		if shows {
			want = []string{"", "begin", "report", "end"} // the first message asks for leave
		}
		if !slices.Equal(got, want) {
			t.Errorf("got the steps %q, want %q", got, want)
		}
	}
}

func TestRenameSeesTheDiskAsItIsNow(t *testing.T) {
	s := connect(t)
	s.write("Old.hs", "import Shared\nold = value\n")
	s.initialize(lackingEverything, rootedAt(s.folder))
	b := s.open("Shared.hs", "module Shared where\nvalue = ()\n")
	s.settle()
	s.write("Old.hs", "import Shared\n\n\nold = value\n")
	s.write("New.hs", "import Shared\nnew = value\n")

	edit := ask[protocol.WorkspaceEdit](s, protocol.MethodTextDocumentRename, &protocol.RenameParams{
		TextDocumentPositionParams: b.At(s.find(b, "value").Start), NewName: "worth",
	})
	for name, line := range map[string]uint32{"Old.hs": 3, "New.hs": 1, "Shared.hs": 1} {
		if edits := edit.Changes[uri.File(s.path(name))]; len(edits) != 1 || edits[0].Range.Start.Line != line {
			t.Errorf("%s gets the edits %+v, want one on line %d", name, edits, line+1)
		}
	}
}

func TestLibraryModulesOpenAsReadOnlyFiles(t *testing.T) {
	s := start(t)
	b := s.open("A.hs", "import Data.Maybe\nx = fromMaybe\n")
	define := func(from protocol.TextDocumentPositionParams) (uri.URI, string) {
		t.Helper()
		u := ask[[]protocol.Location](s, protocol.MethodTextDocumentDefinition, from)[0].URI
		return u, s.saved(u).Lines().Text()
	}
	u, text := define(b.At(s.find(b, "fromMaybe").Start))
	if info, err := os.Stat(u.FsPath()); err != nil || info.Mode().Perm()&0o222 != 0 {
		t.Errorf("the copy can be written, or is missing: %v, %v", info, err)
	}

	// It has no false errors and no actions, and leads on to the base module, whose primitives have no bodies.
	library := s.openURI(u, "sorrel", text)
	s.expect(library)
	if got := s.hover(library, "fromMaybe ::"); !strings.Contains(got, "fromMaybe :: a -> Maybe a -> a") {
		t.Errorf("got the hover %q", got)
	}
	if got := s.actions(library, s.find(library, text)); len(got) > 0 {
		t.Errorf("got the actions %+v", got)
	}
	if references := ask[[]protocol.Location](s, protocol.MethodTextDocumentReferences, library.At(s.find(library, "fromMaybe ::").Start)); !slices.ContainsFunc(references, func(l protocol.Location) bool { return l.URI == b.URI }) {
		t.Errorf("the user's file is not among the references %+v", references)
	}
	baseURI, baseText := define(library.At(s.find(library, "Bool").Start))
	s.expect(s.openURI(baseURI, "sorrel", baseText))

	s.must(os.Remove(u.FsPath()))
	s.must(os.WriteFile(u.FsPath(), []byte("damaged"), 0o600))
	if _, again := define(b.At(s.find(b, "fromMaybe").Start)); again != text {
		t.Errorf("a damaged copy stays as %q", again)
	}
}
