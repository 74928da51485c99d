package server_test

import (
	"os"
	"path"
	"slices"
	"strings"
	"testing"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"
)

const (
	library  = "module Lib.Flag where\nflag = True\n"
	broken   = "module Lib.Flag where\nflag = \"yes, or no\"\n"
	importer = "import Lib.Flag\nopposite = not flag\n"
)

func (s *session) reportChange(name string, change protocol.FileChangeType) {
	s.t.Helper()
	s.notify(protocol.MethodWorkspaceDidChangeWatchedFiles, &protocol.DidChangeWatchedFilesParams{
		Changes: []protocol.FileEvent{{URI: uri.File(s.path(name)), Type: change}},
	})
}

func TestAnEditReachesOpenImporters(t *testing.T) {
	s := start(t)
	s.write("Lib/Flag.hs", library)
	lib, user := s.open("Lib/Flag.hs", library), s.open("User.hs", importer)
	s.open("Bystander.hs", average)
	s.expect(user)

	before := len(s.publications())
	s.replace(lib, "True", "'c'")
	s.expect(user, "mismatch")
	var order []string
	for _, published := range s.publications()[before:] {
		order = append(order, path.Base(published.URI.Path()))
	}
	if want := []string{"Flag.hs", "User.hs"}; !slices.Equal(order, want) {
		t.Errorf("diagnostics came for %q, want %q", order, want)
	}

	s.must(lib.Close(s.ctx)) // without saving
	s.expect(user)
}

func TestWatchedFiles(t *testing.T) {
	s := start(t)
	if got := s.await(protocol.MethodClientRegisterCapability); !strings.Contains(got, "**/*.{srl,hs,lhs}") {
		t.Errorf("the server registered %s", got)
	}
	user := s.open("User.hs", importer)
	s.expect(user, "unknown-module")

	s.write("Lib/Flag.hs", library)
	s.reportChange("Lib/Flag.hs", protocol.FileChangeTypeCreated)
	s.expect(user)
	s.await(protocol.MethodWorkspaceInlayHintRefresh)

	s.write("Lib/Flag.hs", broken)
	s.reportChange("Lib/Flag.hs", protocol.FileChangeTypeChanged)
	s.expect(user, "mismatch")

	s.must(os.RemoveAll(s.path("Lib")))
	s.reportChange("Lib", protocol.FileChangeTypeDeleted)
	s.expect(user, "unknown-module")
}

func TestUnwatchedFilesAreNoticedOnSaveAndOpen(t *testing.T) {
	s := start(t, lackingEverything)
	user := s.open("User.hs", importer)
	s.expect(user, "unknown-module")

	s.write("Lib/Flag.hs", library)
	s.notify(protocol.MethodTextDocumentDidSave, &protocol.DidSaveTextDocumentParams{TextDocument: user.ID()})
	s.expect(user)

	s.write("Lib/Flag.hs", broken)
	s.open("Other.hs", "")
	s.expect(user, "mismatch")
}

func TestSavedTextOutlivesItsBuffer(t *testing.T) {
	s := start(t, lackingEverything)
	s.write("Lib/Flag.hs", broken)
	user := s.open("User.hs", importer)
	s.expect(user, "mismatch")

	lib := s.open("Lib/Flag.hs", library)
	s.write("Lib/Flag.hs", library)
	s.must(lib.Close(s.ctx))
	s.expect(user)
}

func TestDiagnosticsDoNotOutliveADeletedFile(t *testing.T) {
	s := start(t)
	s.write("A.hs", average)
	b := s.open("A.hs", average)
	s.expect(b, "needs-coercion")

	s.replace(b, "sum", "product") // still being checked when the file goes
	s.must(os.Remove(s.path("A.hs")))
	s.reportChange("A.hs", protocol.FileChangeTypeDeleted)
	s.must(b.Close(s.ctx))
	published := s.publications()
	if last := published[len(published)-1]; last.URI != b.URI || len(last.Diagnostics) > 0 {
		t.Errorf("the last word on the file is %+v", last)
	}
}

func TestReopeningPublishesAgain(t *testing.T) {
	s := start(t)
	for range 20 {
		b := s.open("A.hs", average)
		s.expect(b, "needs-coercion")
		s.must(b.Close(s.ctx))
	}
}

func TestAFileOutsideEveryProject(t *testing.T) {
	s := start(t, rootedAt(t.TempDir()))
	s.write("mes exercices/été/Lib/Flag.hs", library)
	user := s.open("mes exercices/été/week 1.hs", importer)
	s.expect(user)
	if got := s.hover(user, "flag"); !strings.Contains(got, "flag :: Bool") {
		t.Errorf("the hover is %q", got)
	}
}
