package server_test

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"
)

const shopCabal = `cabal-version: 2.4
name: shop
version: 1.0

common shared
  default-language: Haskell2010
  default-extensions: NoImplicitPrelude
  build-depends: base

library
  import: shared
  hs-source-dirs: lib

executable shop
  import: shared
  hs-source-dirs: app
  main-is: Main.hs
  build-depends: shop

test-suite spec
  import: shared
  hs-source-dirs: test
  main-is: Spec.hs
  build-depends: shop
`

// shopSources use a `words` of their own, which is ambiguous with an implicit Prelude.
var shopSources = map[string]string{
	"lib/Shop/Cart.hs": "module Shop.Cart where\nwords = \"milk\"\nsame = words\n",
	"app/Main.hs":      "import System.IO (print)\nimport Shop.Cart\nmain = print words\n",
	"test/Spec.hs":     "import System.IO (putStrLn)\nimport Shop.Cart\nmain = putStrLn words\n",
}

// inShop starts a session whose workspace is one folder of the project.
func inShop(t *testing.T, folder string) *session {
	s := connect(t)
	s.write("shop.cabal", shopCabal)
	for name, text := range shopSources {
		s.write(name, text)
	}
	s.initialize(rootedAt(s.path(folder)))
	return s
}

// projectProblems returns the line and the code of each diagnostic that the client now has for a file.
func (s *session) projectProblems(name string) string {
	var problems []string
	for _, published := range s.publications() {
		if published.URI == uri.File(s.path(name)) {
			problems = nil
			for _, d := range published.Diagnostics {
				problems = append(problems, fmt.Sprint(d.Range.Start.Line+1, " ", d.Code))
			}
		}
	}
	return strings.Join(problems, ", ")
}

func TestAProjectIsCleanFromAnyFolderAndFollowsItsCabalFile(t *testing.T) {
	for name, text := range shopSources {
		for _, folder := range []string{".", filepath.Dir(name)} {
			s := inShop(t, folder)
			source := s.open(name, text)
			s.expect(source)

			s.write("shop.cabal", strings.Replace(shopCabal, "NoImplicitPrelude", "LambdaCase", 1))
			s.reportChange("shop.cabal", protocol.FileChangeTypeChanged)
			s.expectMessage(source, "ambiguous-name")

			s.write("shop.cabal", shopCabal)
			s.notify(protocol.MethodTextDocumentDidSave, object{"textDocument": object{"uri": uri.File(s.path(name))}}) // for a client that does not watch
			s.expect(source)
		}
	}
}

func TestAMalformedProjectFile(t *testing.T) {
	s := inShop(t, ".")
	if got := s.await(protocol.MethodClientRegisterCapability); !strings.Contains(got, "*.cabal,package.yaml") {
		t.Errorf("the server registered %s", got)
	}
	main := s.open("app/Main.hs", shopSources["app/Main.hs"]+"wrong = words 1\n")
	s.write("shop.cabal", strings.Replace(shopCabal, "dirs: lib", "dirs lib", 1))
	s.reportChange("shop.cabal", protocol.FileChangeTypeChanged)
	if got := s.projectProblems("shop.cabal"); got != "12 bad-project" {
		t.Errorf("the cabal file has %q", got)
	}
	if got := s.diagnostics(main); len(got) != 1 || got[0].Range.Start.Line != 3 {
		t.Errorf("the source has %+v", got)
	}

	s.must(os.Remove(s.path("shop.cabal")))
	s.reportChange("shop.cabal", protocol.FileChangeTypeDeleted)
	if got := s.projectProblems("shop.cabal"); got != "" {
		t.Errorf("the deleted file has %q", got)
	}
	s.expectMessage(main, "there is no module `Shop.Cart`")
}

func TestAnOpenProjectFileCountsUnsaved(t *testing.T) {
	s := inShop(t, ".")
	main, cabal := s.open("app/Main.hs", shopSources["app/Main.hs"]), s.openURI(uri.File(s.path("shop.cabal")), "cabal", shopCabal)
	s.expect(cabal)
	if got := s.hover(cabal, "shared"); got != "" {
		t.Errorf("the hover is %q", got)
	}
	s.replace(cabal, "dirs: lib", "dirs: elsewhere")
	s.expect(main, "unknown-module")
	s.replace(cabal, "NoImplicitPrelude", "NoImplicitPrelud")
	s.expect(cabal, "unknown-extension")

	s.must(cabal.Close(s.ctx))
	s.expect(main)
	if got := s.projectProblems("shop.cabal"); got != "" {
		t.Errorf("the closed file has %q", got)
	}
}

func TestARenameReachesOtherComponents(t *testing.T) {
	s := inShop(t, "lib")
	cart := s.open("lib/Shop/Cart.hs", shopSources["lib/Shop/Cart.hs"])
	at := object{"textDocument": object{"uri": uri.File(s.path("lib/Shop/Cart.hs"))}, "position": object{"line": 1, "character": 0}, "newName": "items"}
	s.expect(cart)
	if edit := ask[protocol.WorkspaceEdit](s, protocol.MethodTextDocumentRename, at); len(edit.DocumentChanges) != len(shopSources) {
		t.Errorf("the rename changes %d files", len(edit.DocumentChanges))
	}
}
