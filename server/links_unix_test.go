//go:build unix

package server_test

// These tests reach files through links, or cannot reach them.

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"go.lsp.dev/protocol"
)

func (s *session) link(name, target string) {
	s.t.Helper()
	s.must(os.MkdirAll(filepath.Dir(s.path(name)), 0o700))
	s.must(os.Symlink(target, s.path(name)))
}

func TestARootThatIsALink(t *testing.T) {
	for _, c := range []struct{ root, opened string }{{"link", "real"}, {"real", "link"}, {"link", "link"}} {
		s := connect(t)
		s.write("real/Lib.hs", exporter)
		s.write("real/Sub/User.hs", "module Sub.User where\nimport Lib\nbar = const foo (not foo)\n")
		s.link("link", "real")
		s.initialize(rootedAt(s.path(c.root)))
		s.expectProblems(c.root + "/Sub/User.hs: mismatch")

		lib := s.open(c.opened+"/Lib.hs", exporter)
		s.replace(lib, "()", "True")
		s.expectProblems()
		s.expectRename(lib, "foo", c.opened+"/Lib.hs 0:12", c.opened+"/Lib.hs 1:0", c.root+"/Sub/User.hs 2:12", c.root+"/Sub/User.hs 2:21")

		s.write("real/Mean.hs", average)
		s.reportChange(c.root+"/Mean.hs", protocol.FileChangeTypeCreated)
		s.expectProblems(c.root + "/Mean.hs: needs-coercion")
		s.open(c.opened+"/Mean.hs", average)
		s.expectProblems(c.opened + "/Mean.hs: needs-coercion")
	}
}

func TestALinkedFileIsOneFile(t *testing.T) {
	for _, opened := range []string{"lib/Lib.hs", "app/Lib.hs"} {
		s := connect(t)
		s.write("lib/Lib.hs", exporter)
		s.write("lib/Own.hs", caller)
		s.write("app/Main.hs", caller)
		s.link("app/Lib.hs", "../lib/Lib.hs")
		s.link("app/Alias.hs", "Main.hs")
		s.link("app/Dangling.hs", "nowhere")
		s.link("app/loop", "..")
		s.initialize(rootedAt(s.folder))
		s.expectRename(s.open(opened, exporter), "foo", opened+" 0:12", opened+" 1:0", "lib/Own.hs 1:6", "app/Main.hs 1:6")
		s.expectProblems()
		s.expectWarnings()
	}
}

func TestALinkedFolderImportsFromWhereItIsLinked(t *testing.T) {
	const user = "module Ext.User where\n" + caller
	for _, opened := range []string{"", "root/Ext/User.hs", "outside/User.hs"} {
		s := connect(t)
		s.write("root/Lib.hs", exporter)
		s.write("outside/User.hs", user)
		s.link("root/Ext", "../outside")
		s.initialize(rootedAt(s.path("root")))
		want := "root/Ext/User.hs 2:6"
		if opened != "" {
			s.open(opened, user)
			want = opened + " 2:6"
		}
		s.expectRename(s.open("root/Lib.hs", exporter), "foo", "root/Lib.hs 0:12", "root/Lib.hs 1:0", want)
		s.expectProblems()
	}
}

func TestAFileThatIsOpenUnderTwoNames(t *testing.T) {
	s := connect(t)
	s.write("real/Lib.hs", exporter)
	s.write("real/Main.hs", caller)
	s.link("link", "real")
	s.initialize(rootedAt(s.path("real")))
	first, second := s.open("real/Lib.hs", exporter), s.open("link/Lib.hs", exporter)
	s.replace(second, "foo = hidden", "\nfoo = not hidden")
	s.expectProblems("link/Lib.hs: mismatch")
	s.expectRename(first, "foo", "real/Lib.hs 0:12", "real/Lib.hs 1:0", "real/Main.hs 1:6")
	s.expectRename(second, "foo", "link/Lib.hs 0:12", "link/Lib.hs 2:0", "real/Main.hs 1:6")

	s.replace(first, "(foo)", "()")
	s.replace(second, "not ", "")
	s.must(second.Close(s.ctx))
	s.expectProblems("real/Main.hs: unused", "real/Main.hs: unbound")
}

func TestALinkThatComesToLeadElsewhere(t *testing.T) {
	s := start(t, lackingEverything)
	s.write("good.hs", library)
	s.write("bad.hs", broken)
	s.link("Lib/Flag.hs", "../good.hs")
	user := s.open("User.hs", importer)
	s.expect(user)
	s.must(os.Remove(s.path("Lib/Flag.hs")))
	s.link("Lib/Flag.hs", "../bad.hs")
	s.save(user)
	s.expect(user, "mismatch")
}

func TestAnExampleSeesUnsavedImportsThroughLinks(t *testing.T) {
	s := start(t, lackingEverything)
	s.write("lib/Base.hs", "module Base where\nbase = 1\n")
	s.link("app/Base.hs", "../lib/Base.hs")
	s.open("lib/Base.hs", "module Base where\nbase = 2\n")
	b := s.open("app/A.hs", "import Base\n-- >>> base\n")
	if got := ask[string](s, protocol.MethodWorkspaceExecuteCommand, commandOf(s.lenses(b)[0])); got != "2" {
		t.Errorf("got %q, want 2", got)
	}
}

func TestRenameDoesNotChangeHardLinksTwice(t *testing.T) {
	s := connect(t)
	s.write("A.hs", caller)
	s.must(os.Link(s.path("A.hs"), s.path("B.hs")))
	s.initialize(rootedAt(s.folder))
	if got := s.renamed(s.open("Lib.hs", exporter), "foo"); len(got) != 1 || !strings.Contains(got[0], "one file twice") {
		t.Errorf("got %q", got)
	}
}

func TestWhatMayNotBeReadIsNotPassedOverInSilence(t *testing.T) {
	if os.Geteuid() == 0 {
		t.Skip("root may read anything")
	}
	for _, locked := range []string{"Sub/User.hs", "Sub"} {
		s := connect(t)
		s.write("Sub/User.hs", "module Sub.User where\n"+caller)
		s.must(os.Chmod(s.path(locked), 0))
		t.Cleanup(func() { s.must(os.Chmod(s.path(locked), 0o700)) })
		s.initialize(rootedAt(s.folder))
		s.expectMessage(s.open("Main.hs", "import Sub.User\n"), "cannot be read: permission denied")
		if locked == "Sub" {
			s.expectWarnings("Sub cannot be read: permission denied")
		} else {
			s.expectProblems("Main.hs: unknown-module", "Sub/User.hs: internal")
		}
		s.expectGap(s.open("Lib.hs", exporter), locked+" cannot be read: permission denied")
	}
}
