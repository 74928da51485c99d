//go:build unix

package cli

// These tests are about files with links to them, or with other owners.

import (
	"errors"
	"os"
	"strings"
	"syscall"
	"testing"

	"sorrel/internal/testing/golden"
)

func TestAFileIsReportedOnOnceWhateverLeadsToIt(t *testing.T) {
	t.Chdir(t.TempDir())
	golden.WriteFile(t, "app/Main.hs", "import Lib\nmain = print x\n")
	golden.WriteFile(t, "lib/Lib.hs", "module Lib where\nx  =  not 'c'\n")
	must(t, os.Symlink("../lib/Lib.hs", "app/Lib.hs"))
	for _, paths := range [][]string{{"."}, {"app/Main.hs", "lib/Lib.hs"}} {
		if got := sorrel(t, append([]string{"check"}, paths...)...); strings.Count(got.stdout, "error[") != 1 || !strings.Contains(got.stdout, "[mismatch]") {
			t.Errorf("check %s gives %+v", paths, got)
		}
	}
	if got := sorrel(t, "fmt", "-w", "."); got != (outcome{}) || !strings.Contains(readFile(t, "lib/Lib.hs"), "x = not") {
		t.Errorf("fmt gives %+v", got)
	}
}

func TestRewritingDoesNotSplitHardLinks(t *testing.T) {
	t.Chdir(t.TempDir())
	const untidy = implicit + "\nx  =  ()\n"
	golden.WriteFile(t, "A.hs", untidy)
	must(t, os.Link("A.hs", "B.hs"))
	for _, command := range []string{"fmt", "explicit"} {
		got := sorrel(t, command, "-w", "A.hs")
		if got.status != failed || !strings.Contains(got.stderr, "A.hs is unchanged: it has hard links") || readFile(t, "A.hs") != untidy {
			t.Errorf("%s gives %+v, and the text %q", command, got, readFile(t, "A.hs"))
		}
	}
}

// foreignFile describes a file as if another user owned it.
type foreignFile struct{ os.FileInfo }

const otherUser = 54321

func (foreignFile) Sys() any { return &syscall.Stat_t{Uid: otherUser, Gid: otherUser} }

func TestRewritingKeepsTheOwnerOrRefuses(t *testing.T) {
	t.Chdir(t.TempDir())
	golden.WriteFile(t, "A.hs", implicit)
	before, err := os.Stat("A.hs")
	must(t, err)
	refusal := replace("A.hs", []byte(explicit), foreignFile{before})
	after, err := os.Stat("A.hs")
	must(t, err)

	kept := refusal == nil && after.Sys().(*syscall.Stat_t).Uid == otherUser && readFile(t, "A.hs") == explicit // as only root can
	refused := (errors.Is(refusal, syscall.EPERM) || errors.Is(refusal, syscall.EINVAL)) && readFile(t, "A.hs") == implicit
	if !kept && !refused {
		t.Errorf("got the error %v, and the file %+v", refusal, after.Sys())
	}
	if entries, _ := os.ReadDir("."); len(entries) != 1 {
		t.Errorf("a temporary file was left: %v", entries)
	}
}
