package server_test

// These tests are about which files a request reaches, and how their places are counted.

import (
	"fmt"
	"maps"
	"slices"
	"strings"
	"testing"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"sorrel/internal/client"
	"sorrel/server"
)

const (
	exporter = "module Lib (foo) where\nfoo = hidden\nhidden = ()\n"
	caller   = "import Lib\nbar = foo\n"
)

// renamed returns "name line:column" for each edit of a rename, or its error.
func (s *session) renamed(b *client.Buffer, name string) (places []string) {
	var edit protocol.WorkspaceEdit
	params := &protocol.RenameParams{TextDocumentPositionParams: b.At(s.find(b, name).Start), NewName: "answer"}
	if err := s.Call(s.ctx, protocol.MethodTextDocumentRename, params, &edit); err != nil {
		return []string{err.Error()}
	}
	for _, change := range edit.DocumentChanges {
		change := change.(*protocol.TextDocumentEdit)
		for _, element := range change.Edits {
			start := element.(*protocol.TextEdit).Range.Start
			places = append(places, fmt.Sprintf("%s %d:%d", s.nameOf(change.TextDocument.URI.FsPath()), start.Line, start.Character))
		}
	}
	return places
}

func (s *session) expectRename(b *client.Buffer, name string, want ...string) {
	s.t.Helper()
	if got := s.renamed(b, name); !slices.Equal(slices.Sorted(slices.Values(got)), slices.Sorted(slices.Values(want))) {
		s.t.Errorf("renaming %s gives %q, want %q", name, got, want)
	}
}

// expectGap checks that, for a reason, foo cannot be renamed and its references come with a warning. A name that is not exported is spared.
func (s *session) expectGap(lib *client.Buffer, reason string) {
	s.t.Helper()
	if got := s.renamed(lib, "foo"); len(got) != 1 || !strings.Contains(got[0], reason) {
		s.t.Errorf("the rename gives %q, want a refusal with %q", got, reason)
	}
	if got := s.renamed(lib, "hidden"); len(got) != 2 {
		s.t.Errorf("renaming a private name gives %q", got)
	}
	s.settle()
	if got := ask[[]protocol.Location](s, protocol.MethodTextDocumentReferences, lib.At(s.find(lib, "foo").Start)); len(got) == 0 {
		s.t.Error("there are no references")
	}
	if got := s.await(protocol.MethodWindowShowMessage); !strings.Contains(got, "references may be incomplete") || !strings.Contains(got, reason) {
		s.t.Errorf("the references come with %s", got)
	}
}

func TestRenameFindsImportersOutsideTheWorkspace(t *testing.T) {
	for _, roots := range [][]string{{"src"}, {"app"}, {}} {
		s := connect(t)
		s.write("src/Lib.hs", exporter)
		s.write("Top.hs", caller)
		s.write("app/Main.hs", caller)
		s.write("test/Lib/Spec.hs", "module Lib.Spec where\n"+caller)
		for i, root := range roots {
			roots[i] = s.path(root)
		}
		s.initialize(rootedAt(roots...))
		want := []string{"Top.hs 1:6", "app/Main.hs 1:6", "src/Lib.hs 0:12", "src/Lib.hs 1:0", "test/Lib/Spec.hs 2:6"}
		s.expectRename(s.open("app/Main.hs", caller), "foo", want...)
		s.expectRename(s.open("src/Lib.hs", exporter), "foo", want...)
	}
}

func TestRenameFindsImportersAboveARootWithinAModulesName(t *testing.T) {
	s := connect(t)
	s.write("User.hs", importer)
	s.write("Lib/Flag.hs", library)
	s.initialize(rootedAt(s.path("Lib")))
	s.expectRename(s.open("Lib/Flag.hs", library), "flag", "Lib/Flag.hs 1:0", "User.hs 1:15")
}

func TestASearchThatIsCutShortSaysSo(t *testing.T) {
	server.Limit(t, 5, 100)
	s := connect(t)
	for i := range 5 {
		s.write(fmt.Sprint("big/data/", i), "")
	}
	s.write("big/far/away/Main.hs", "module A.B.Main where\n"+caller)
	s.write("small/Main.hs", caller)
	s.initialize(rootedAt(s.folder))
	s.expectGap(s.open("big/Lib.hs", exporter), "more than the 5 files and folders")
	s.expectRename(s.open("small/Lib.hs", exporter), "foo", "small/Lib.hs 0:12", "small/Lib.hs 1:0", "small/Main.hs 1:6")
}

func TestASearchOverAFileThatIsNoTextSaysSo(t *testing.T) {
	s := connect(t)
	s.write("Wide.hs", "\xFF\xFE\x00\x00")
	s.initialize(rootedAt(s.folder))
	s.expectGap(s.open("Lib.hs", exporter), "Wide.hs cannot be read: the file is not in UTF-8")
}

func TestColumnsInClosedFilesCountTheEditorsText(t *testing.T) {
	const line = "import Lib; bar = {- café -} foo"
	wide := "\xFF\xFE"
	for _, r := range line {
		wide += string([]byte{byte(r), 0})
	}
	files := map[string]string{"Latin.hs": strings.Replace(line, "é", "\xE9", 1), "Marked.hs": "\uFEFF" + line, "Plain.hs": line, "Wide.hs": wide}
	for encoding, column := range map[protocol.PositionEncodingKind]uint32{"utf-8": 30, "utf-16": 29, "utf-32": 29} {
		s := connect(t)
		s.write("Lib.hs", exporter)
		want := []string{"Lib.hs 0:12", "Lib.hs 1:0"}
		for name, text := range files {
			s.write(name, text)
			want = append(want, fmt.Sprint(name, " 0:", column))
		}
		s.initialize(rootedAt(s.folder), offering(encoding))
		s.expectRename(s.open("Lib.hs", exporter), "foo", want...)

		for name := range maps.Keys(files) {
			params := object{"textDocument": object{"uri": uri.File(s.path(name))}, "position": protocol.Position{Character: column + 3}}
			if got := ask[protocol.PrepareRenamePlaceholder](s, protocol.MethodTextDocumentPrepareRename, params); got.Range != at(0, column, column+3) {
				t.Errorf("%s, in %s: got %+v", name, encoding, got)
			}
		}
	}
}

func TestAFileThatIsNotOpenIsAnsweredFromTheDisk(t *testing.T) {
	s := start(t)
	const text = "-- | Caf\xE9.\nmain = print (length \"abc\")\n"
	s.write("A.hs", text)
	closed := &client.Buffer{URI: uri.File(s.path("A.hs"))}
	params := anyParams(closed, at(1, 14, 14))
	for _, method := range documentMethods {
		if method != protocol.MethodTextDocumentRename && method != protocol.MethodTextDocumentPrepareRename { // the name is the library's
			ask[any](s, method, params)
		}
	}
	hover := func() string {
		return string(ask[protocol.LSPAny](s, protocol.MethodTextDocumentHover, anyParams(closed, at(1, 0, 0))))
	}
	if got := hover(); !strings.Contains(got, "main :: IO ()") {
		t.Errorf("the hover is %s", got)
	}
	s.write("A.hs", "\nletter = 'c'\n")
	if got := hover(); !strings.Contains(got, "letter :: Char") {
		t.Errorf("after a change, the hover is %s", got)
	}
}
