package cli

import (
	"os"
	"strings"
	"testing"

	"sorrel/internal/testing/golden"
)

const (
	implicit = "mean :: [Double] -> Double\nmean xs = sum xs / length xs"
	explicit = "mean :: [Double] -> Double\nmean xs = sum xs / fromIntegral (length xs)"
)

// savings are the ways in which people save an ASCII text.
var savings = map[string]func(string) string{
	"UTF-8 with a mark":    func(s string) string { return "\xEF\xBB\xBF" + s + "\n" },
	"CRLF":                 func(s string) string { return strings.ReplaceAll(s+"\n", "\n", "\r\n") },
	"CR":                   func(s string) string { return strings.ReplaceAll(s+"\n", "\n", "\r") },
	"no final line end":    func(s string) string { return s },
	"Latin-1 in a comment": func(s string) string { return s + " -- caf\xE9\n" },
	"UTF-16LE with a mark": func(s string) string { return "\xFF\xFE" + strings.Join(strings.Split(s, ""), "\x00") + "\x00" },
	"UTF-16BE":             func(s string) string { return "\x00" + strings.Join(strings.Split(s, ""), "\x00") },
}

func TestFilesAsPeopleSaveThem(t *testing.T) {
	t.Chdir(t.TempDir())
	const name = "été 1.hs"
	golden.WriteFile(t, name, implicit+"\n")
	clean := sorrel(t, "check", "--json", name)
	if clean.status != failed {
		t.Fatalf("the clean file gives %+v", clean)
	}
	for saving, save := range savings {
		golden.WriteFile(t, name, save(implicit))
		if got := sorrel(t, "check", "--json", name); got != clean {
			t.Errorf("%s: check gives %+v, want %+v", saving, got, clean)
		}
		if got := sorrel(t, "explicit", "-w", name); got != (outcome{}) {
			t.Errorf("%s: explicit gives %+v", saving, got)
		}
		if got := readFile(t, name); got != save(explicit) {
			t.Errorf("%s: the file became %q", saving, got)
		}
	}
}

func TestBytesThatAreNotTextAreLeftAlone(t *testing.T) {
	t.Chdir(t.TempDir())
	truncated := savings["UTF-16LE with a mark"](implicit) + "x"
	golden.WriteFile(t, "A.hs", truncated)
	if got := sorrel(t, "check", "A.hs"); got.status != failed || !strings.HasPrefix(got.stdout, "A.hs:1:1: error[encoding]: ") {
		t.Errorf("check gives %+v", got)
	}
	if got := sorrel(t, "explicit", "-w", "A.hs"); got.status != failed || readFile(t, "A.hs") != truncated {
		t.Errorf("explicit gives %+v, and leaves %q", got, readFile(t, "A.hs"))
	}
}

func TestRewritingKeepsLinksAndPermissions(t *testing.T) {
	t.Chdir(t.TempDir())
	golden.WriteFile(t, "real/A.hs", implicit)
	must(t, os.Chmod("real/A.hs", 0o751))
	must(t, os.Symlink("real/A.hs", "Link.hs"))
	if got := sorrel(t, "explicit", "Link.hs", "-w"); got != (outcome{}) || readFile(t, "real/A.hs") != explicit {
		t.Fatalf("got %+v, and the text %q", got, readFile(t, "real/A.hs"))
	}
	if _, err := os.Readlink("Link.hs"); err != nil {
		t.Errorf("the link is gone: %v", err)
	}
	rewritten, err := os.Stat("real/A.hs")
	if must(t, err); rewritten.Mode() != 0o751 {
		t.Errorf("the mode became %v", rewritten.Mode())
	}

	sorrel(t, "explicit", "-w", "Link.hs")
	again, err := os.Stat("real/A.hs")
	if must(t, err); !os.SameFile(rewritten, again) {
		t.Error("a file that needed no change was replaced")
	}
}

func TestAFailedRewriteLosesNothing(t *testing.T) {
	t.Chdir(t.TempDir())
	golden.WriteFile(t, "A.hs", "saved since")
	if err := rewrite("A.hs", implicit, explicit); err == nil || readFile(t, "A.hs") != "saved since" {
		t.Errorf("got the error %v and the text %q", err, readFile(t, "A.hs"))
	}

	golden.WriteFile(t, "folder/kept", "")
	info, err := os.Stat("A.hs")
	must(t, err)
	if err := replace("folder", []byte(explicit), info); err == nil {
		t.Error("a folder was replaced")
	}
	if entries, _ := os.ReadDir("."); len(entries) != 2 {
		t.Errorf("a temporary file was left: %v", entries)
	}
}
