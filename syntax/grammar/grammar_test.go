package grammar

import (
	"context"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	sitter "github.com/smacker/go-tree-sitter"
)

var language = sitter.NewLanguage(Language())

func parse(t *testing.T, text string) *sitter.Node {
	t.Helper()
	root, err := sitter.ParseCtx(context.Background(), []byte(text), language)
	if err != nil {
		t.Fatal(err)
	}
	return root
}

// eachFile gives the text of every file that matches a pattern.
func eachFile(t *testing.T, pattern string, use func(name, text string)) {
	t.Helper()
	paths, err := filepath.Glob(pattern)
	if err != nil || len(paths) == 0 {
		t.Fatalf("nothing matches %s (%v)", pattern, err)
	}
	for _, path := range paths {
		text, err := os.ReadFile(path)
		if err != nil {
			t.Fatal(err)
		}
		use(filepath.Base(path), string(text))
	}
}

var corpusEntry = regexp.MustCompile(`(?ms)^={3,}\n(.*?)\n={3,}\n(.*?)\n-{3,}\n([^=]*)`)

// The corpus is in the format of `tree-sitter test`, whose runtime is newer than the binding's.
func TestCorpus(t *testing.T) {
	eachFile(t, "test/corpus/*.txt", func(name, text string) {
		entries := corpusEntry.FindAllStringSubmatch(text, -1)
		if len(entries) == 0 {
			t.Errorf("%s has no entries", name)
		}
		for _, entry := range entries {
			if got, want := parse(t, entry[2]).String(), strings.Join(strings.Fields(entry[3]), " "); got != want {
				t.Errorf("%s: %s\n got %s\nwant %s", name, entry[1], got, want)
			}
		}
	})
}

// Editors parse a file whole, where package syntax parses its declarations one by one.
func TestWholeFiles(t *testing.T) {
	eachFile(t, "../testdata/tour.*", func(name, text string) {
		for _, ending := range []string{"\n", "\r\n"} {
			if root := parse(t, strings.ReplaceAll(text, "\n", ending)); root.HasError() {
				t.Errorf("%s with the line end %q: %s", name, ending, root)
			}
		}
	})
}
