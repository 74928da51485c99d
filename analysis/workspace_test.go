package analysis_test

import (
	"context"
	"errors"
	"io/fs"
	"strings"
	"sync"
	"testing"

	"sorrel/analysis"
	"sorrel/analysis/ide"
	"sorrel/syntax"
)

const importer = "import Lib\nx = value"

func libraryWith(value string) string { return "module Lib where\nvalue = " + value }

func (c checked) wantErrorCodes(t *testing.T, codes string) {
	t.Helper()
	if got := c.errorCodes(); got != codes {
		t.Errorf("got the errors %q, want %q", c.errors(), codes)
	}
}

func TestUnsavedTextWinsUntilClosed(t *testing.T) {
	p := newProject(map[string]string{"Main.hs": importer, "Lib.hs": libraryWith("'c'")})
	p.check(t, "Main.hs").wantTyping(t, "x :: Char")
	p.edit("Lib.hs", libraryWith("True"))
	p.check(t, "Main.hs").wantTyping(t, "x :: Bool")
	p.save("Lib.hs", libraryWith("()"))
	p.check(t, "Main.hs").wantTyping(t, "x :: Bool")
	p.Close(pathOf("Lib.hs"))
	p.check(t, "Main.hs").wantTyping(t, "x :: ()")
}

func TestFilesComeAndGo(t *testing.T) {
	p := newProject(map[string]string{"Main.hs": importer})
	p.check(t, "Main.hs").wantErrorCodes(t, "unknown-module")
	p.save("Lib.hs", libraryWith("'c'"))
	p.check(t, "Main.hs").wantTyping(t, "x :: Char")
	p.save("Lib.hs", libraryWith("True"))
	p.check(t, "Main.hs").wantTyping(t, "x :: Bool")

	p.remove("Lib.hs")
	p.save("src/Lib.srl", libraryWith("(size = ())"))
	p.check(t, "Main.hs").wantTyping(t, "x :: (size :: ())")

	p.remove("src/Lib.srl")
	p.save("Renamed.hs", libraryWith("True"))
	p.check(t, "Main.hs").wantErrorCodes(t, "unknown-module")

	p.edit("Lib.hs", libraryWith("LT"))
	p.check(t, "Main.hs").wantTyping(t, "x :: Ordering")
	p.Close(pathOf("Lib.hs"))
	p.check(t, "Main.hs").wantErrorCodes(t, "unknown-module")
}

func TestForgettingAFolderForgetsItsFiles(t *testing.T) {
	p := newProject(map[string]string{"Main.hs": importer, "src/Lib.hs": libraryWith("'c'")})
	p.check(t, "Main.hs")
	p.saved["src/Lib.hs"] = libraryWith("True")
	p.Forget(pathOf("sr"))
	p.check(t, "Main.hs").wantTyping(t, "x :: Char")
	p.Forget(pathOf("src"))
	p.check(t, "Main.hs").wantTyping(t, "x :: Bool")
}

func TestCycleIsMadeAndBroken(t *testing.T) {
	p := newProject(map[string]string{"A.hs": "module A where\nimport B\na = b", "B.hs": "module B where\nb = 'b'"})
	p.check(t, "A.hs").wantNoErrors(t)
	p.edit("B.hs", "module B where\nimport A\nb = 'b'")
	if errors := p.check(t, "A.hs").errors(); len(errors) != 1 || !strings.Contains(errors[0], "`A` -> `B` -> `A`") {
		t.Errorf("the errors do not show the cycle: %q", errors)
	}
	p.check(t, "B.hs").wantErrorCodes(t, "import-cycle")
	p.Close(pathOf("B.hs"))
	p.check(t, "A.hs").wantTyping(t, "a :: Char")
}

func TestSnapshotsNeverChange(t *testing.T) {
	p := newProject(map[string]string{"Main.hs": importer})
	values := map[string]string{"'c'": "Char", "True": "Bool", "()": "()", "LT": "Ordering"}
	var group sync.WaitGroup
	for range 5 {
		for value, typ := range values {
			p.edit("Lib.hs", libraryWith(value))
			snapshot := p.Snapshot()
			group.Go(func() { checkIn(t, snapshot, "Main.hs").wantTyping(t, "x :: "+typ) })
		}
	}
	group.Wait()
}

func TestCheckFailsOnlyForAMissingFileOrACancelledContext(t *testing.T) {
	p := newProject(map[string]string{"Main.hs": "x = 'c'"})
	if _, err := ide.Open(t.Context(), p.Snapshot(), pathOf("Absent.hs")); !errors.Is(err, fs.ErrNotExist) {
		t.Errorf("a missing file gives %v", err)
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := ide.Open(ctx, p.Snapshot(), pathOf("Main.hs")); !errors.Is(err, context.Canceled) {
		t.Errorf("a cancelled context gives %v", err)
	}
	p.check(t, "Main.hs").wantTyping(t, "x :: Char")
}

func TestBufferWithNoFileReadsNothing(t *testing.T) {
	workspace := analysis.NewWorkspace(func(path string) ([]byte, error) {
		t.Errorf("read %s", path)
		return nil, fs.ErrNotExist
	})
	workspace.Open("untitled:1", "import Data.Char\nx = ord 'a'", syntax.Haskell)
	document, err := ide.Open(t.Context(), workspace.Snapshot(), "untitled:1")
	if err != nil {
		t.Fatal(err)
	}
	checked{Document: document}.wantTyping(t, "x :: Int")
}
