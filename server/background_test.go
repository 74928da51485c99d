package server_test

// These tests are about the diagnostics of files that are not open.

import (
	"fmt"
	"maps"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"go.lsp.dev/protocol"

	"sorrel/internal/client"
	"sorrel/internal/testing/seeded"
	"sorrel/server"
)

// problems returns what an editor would list, as "name: code".
func (s *session) problems() (problems []string) {
	s.t.Helper()
	latest := map[string][]protocol.Diagnostic{}
	for _, published := range s.publications() {
		latest[s.nameOf(published.URI.FsPath())] = published.Diagnostics
	}
	for _, name := range slices.Sorted(maps.Keys(latest)) {
		for _, diagnostic := range latest[name] {
			problems = append(problems, fmt.Sprint(name, ": ", diagnostic.Code))
		}
	}
	return problems
}

// nameOf undoes path.
func (s *session) nameOf(path string) string {
	return filepath.ToSlash(strings.TrimPrefix(path, s.folder+string(filepath.Separator)))
}

func (s *session) expectProblems(want ...string) {
	s.t.Helper()
	if got := s.problems(); !slices.Equal(got, want) {
		s.t.Errorf("got the problems %q, want %q", got, want)
	}
}

// expectWarnings checks the messages shown so far, each by a part of it.
func (s *session) expectWarnings(want ...string) {
	s.t.Helper()
	s.settle()
	var got []string
	for _, message := range s.Received() {
		if message.Method == protocol.MethodWindowShowMessage {
			got = append(got, string(message.Params))
		}
	}
	if !slices.EqualFunc(got, want, strings.Contains) {
		s.t.Errorf("got the warnings %q, want %q", got, want)
	}
}

func (s *session) save(b *client.Buffer) {
	s.t.Helper()
	s.write(s.nameOf(b.URI.FsPath()), b.Text())
	s.notify(protocol.MethodTextDocumentDidSave, &protocol.DidSaveTextDocumentParams{TextDocument: b.ID()})
}

func TestClosedFilesFollowEdits(t *testing.T) {
	s := connect(t)
	s.write("Lib/Flag.hs", library)
	s.write("User.hs", importer)
	s.write("deep/Mean.hs", average)
	s.initialize(rootedAt(s.folder))
	s.expectProblems("deep/Mean.hs: needs-coercion")

	lib := s.open("Lib/Flag.hs", library)
	s.replace(lib, "True", "'c'")
	s.expectProblems("User.hs: mismatch", "deep/Mean.hs: needs-coercion")
	s.must(lib.Close(s.ctx)) // without saving
	s.expectProblems("deep/Mean.hs: needs-coercion")

	lib = s.open("Lib/Flag.hs", broken)
	s.save(lib)
	s.must(lib.Close(s.ctx))
	mean := s.open("deep/Mean.hs", "")
	s.expectProblems("User.hs: mismatch")
	s.must(mean.Close(s.ctx))
	s.expectProblems("User.hs: mismatch", "deep/Mean.hs: needs-coercion")
}

func TestClosedFilesAreCheckedUnasked(t *testing.T) {
	s := connect(t)
	s.write("User.hs", importer)
	s.initialize(rootedAt(s.folder))
	lib := s.open("Lib/Flag.hs", library)
	s.expectProblems()
	s.replace(lib, "True", "'c'")
	_, err := s.Await(s.ctx, func(m client.Message) bool { return strings.Contains(string(m.Params), `"mismatch"`) })
	s.must(err)
}

func TestClosedFilesFollowTheDisk(t *testing.T) {
	s := connect(t)
	s.write("one/User.hs", importer)
	s.write("two/Mean.hs", average)
	s.initialize(rootedAt(s.path("one")))
	s.expectProblems("one/User.hs: unknown-module")

	s.write("one/Lib/Flag.hs", library+"wrong = not 'c'\n")
	s.reportChange("one/Lib", protocol.FileChangeTypeCreated)
	s.expectProblems("one/Lib/Flag.hs: mismatch")

	s.write("one/Lib/Flag.hs", broken+"wrong = missing\n")
	s.reportChange("one/Lib/Flag.hs", protocol.FileChangeTypeChanged)
	s.expectProblems("one/Lib/Flag.hs: unbound", "one/User.hs: mismatch")

	s.must(os.RemoveAll(s.path("one/Lib")))
	s.reportChange("one/Lib", protocol.FileChangeTypeDeleted)
	s.expectProblems("one/User.hs: unknown-module")

	s.notify(protocol.MethodWorkspaceDidChangeWorkspaceFolders, &protocol.DidChangeWorkspaceFoldersParams{
		Event: protocol.WorkspaceFoldersChangeEvent{Added: workspaceFolders(s.path("two")), Removed: workspaceFolders(s.path("one"))},
	})
	s.expectProblems("two/Mean.hs: needs-coercion")
}

func TestAnEditCostsClosedFilesNothingUnlessTheyChange(t *testing.T) {
	s := connect(t)
	s.write("Lib/Flag.hs", library)
	s.write("User.hs", importer+average)
	s.write("Mean.hs", average)
	s.initialize(rootedAt(s.folder))
	lib := s.open("Lib/Flag.hs", library)
	before, published := s.settle(), len(s.publications())
	s.replace(lib, "True", "False")
	if cost := s.settle().Since(before); cost != (client.Stats{DeclarationsParsed: 1, GroupsInferred: 1}) {
		t.Errorf("the edit cost %+v", cost)
	}
	if got := s.publications()[published:]; len(got) != 1 {
		t.Errorf("the edit published %+v", got)
	}
}

func TestAnImportIsBrokenIfItsFileHasNoDiagnosticsOfItsOwn(t *testing.T) {
	s := connect(t)
	const wrong = library + "wrong = not 'c'\n"
	s.write("src/Lib/Flag.hs", wrong)
	s.write("src/Middle.hs", "module Middle (flag) where\nimport Lib.Flag\n")
	s.write("app/Closed.hs", importer)
	s.initialize(rootedAt(s.path("app")))
	main := s.open("app/Main.hs", "import Middle\nmain = print flag\n")
	s.expectProblems("app/Closed.hs: broken-import", "app/Main.hs: broken-import")
	s.expectMessage(main, "Flag.hs:3:13: `'c'` is a Char")

	lib := s.open("src/Lib/Flag.hs", wrong)
	s.expectProblems("src/Lib/Flag.hs: mismatch")
	s.must(lib.Close(s.ctx))
	s.expectProblems("app/Closed.hs: broken-import", "app/Main.hs: broken-import")

	s.write("src/Lib/Flag.hs", library)
	s.save(main)
	s.expectProblems()
}

func TestAnEditReachesClosedFilesThroughOthers(t *testing.T) {
	s := connect(t)
	s.write("src/Lib/Flag.hs", library)
	s.write("src/Outside.hs", "module Outside where\nimport Lib.Flag\nother :: Bool\nother = not flag\n")
	s.write("app/Middle.hs", "module Middle where\nimport Lib.Flag\nsame = flag\n")
	s.write("app/Far.hs", "import Middle\nx = not same\n")
	s.write("app/Beyond.hs", "import Outside\nx = other\n")
	s.initialize(rootedAt(s.path("app")))
	lib := s.open("src/Lib/Flag.hs", library)
	s.expectProblems()
	s.replace(lib, "True", "'c'")
	s.expectProblems("app/Beyond.hs: broken-import", "app/Far.hs: mismatch")
	s.open("src/Outside.hs", "module Outside where\nother = ()\n")
	s.expectProblems("app/Far.hs: mismatch")
	s.replace(lib, "'c'", "True")
	s.expectProblems()
}

func TestNothingWaitsForAnUnrelatedFile(t *testing.T) {
	for asker, ask := range map[string]func(*session){
		"the background": func(s *session) { s.initialize(rootedAt(s.folder)) },
		"an open document": func(s *session) {
			s.initialize()
			s.open("Stuck.hs", "import Slow\nx = slow\n")
		},
	} {
		t.Run(asker, func(t *testing.T) {
			reached, release := server.Stall(t, "Slow.hs")
			s := connect(t)
			s.write("Slow.hs", "module Slow where\nslow = not 'c'\n")
			s.write("Lib/Flag.hs", library)
			ask(s)
			<-reached
			b := s.open("User.hs", importer+"letter = 'c'\n")
			if got := s.hover(b, "letter"); !strings.Contains(got, "Char") {
				t.Errorf("got the hover %q", got)
			}
			s.replace(b, "'c'", "missing")
			_, err := s.Await(s.ctx, func(m client.Message) bool { return strings.Contains(string(m.Params), `"unbound"`) })
			s.must(err)
			release()
			if got := s.problems(); len(got) != 2 {
				t.Errorf("got the problems %q", got)
			}
		})
	}
}

func TestTheBoundsOnTheWorkspaceAreToldOnce(t *testing.T) {
	for warning, entries := range map[string]int{"only 2 of the workspace's 3 source files": 100, "more than the 2 files and folders": 2} {
		server.Limit(t, entries, 2)
		s := connect(t)
		s.write("A.hs", average)
		s.write("User.hs", importer)
		s.write("Lib/Flag.hs", library+"wrong = not 'c'\n")
		s.initialize(rootedAt(s.folder))
		s.expectProblems("A.hs: needs-coercion", "User.hs: broken-import")
		s.save(s.open("A.hs", average))
		s.expectWarnings(warning)
	}
}

func TestClosedFilesInOtherEncodingsHaveDiagnostics(t *testing.T) {
	s := connect(t)
	s.write("Latin.hs", "a = not \"caf\xE9\"\n")
	s.write("Wide.hs", "\xFF\xFE\x00\x00")
	s.initialize(rootedAt(s.folder))
	s.expectProblems("Latin.hs: encoding", "Wide.hs: encoding")
}

// The changes come without a pause, so most of them cancel the work on the one before.
func TestTheWorkspacesProblemsAreThoseOfAFreshServer(t *testing.T) {
	random, s := seeded.Random(t), connect(t)
	s.initialize(rootedAt(s.folder))
	open := map[string]*client.Buffer{}
	for step := range 150 {
		number := random.IntN(5)
		name := fmt.Sprintf("M%d.hs", number)
		text := fmt.Sprintf("module M%d where\nimport M%d\nv%d = %s\n", number, random.IntN(5), number,
			seeded.Pick(random, []string{"True", "'c'", fmt.Sprint("not v", random.IntN(5))}))
		switch b, action := open[name], random.IntN(3); {
		case b != nil && action == 0:
			s.must(b.Close(s.ctx))
			delete(open, name)
		case b != nil && action == 1:
			s.save(b)
		case b != nil:
			s.replace(b, b.Text(), text)
		case action == 0:
			open[name] = s.open(name, text)
		case action == 1:
			s.write(name, text)
			s.reportChange(name, protocol.FileChangeTypeChanged)
		default:
			s.must(os.RemoveAll(s.path(name)))
			s.reportChange(name, protocol.FileChangeTypeDeleted)
		}
		if step%10 == 0 {
			fresh := start(t, rootedAt(s.folder))
			fresh.folder = s.folder
			for name, b := range open {
				fresh.open(name, b.Text())
			}
			s.expectProblems(fresh.problems()...)
			s.must(fresh.Shutdown(fresh.ctx))
		}
	}
}
