// Package golden runs tests that are written as txtar archives.
//
// A section whose name starts with @ holds expected output. The others are
// input files. The -update flag rewrites the expected output from what the
// tests got.
package golden

import (
	"flag"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"golang.org/x/tools/txtar"
)

var update = flag.Bool("update", false, "rewrite the expected output in testdata")

// A Case is one archive.
type Case struct {
	Comment string       // the text before its first section
	Files   []txtar.File // the sections that are not expected output

	want map[string]string
	got  []txtar.File
}

// Run runs test as a subtest for each archive that matches pattern.
func Run(t *testing.T, pattern string, test func(*testing.T, *Case)) {
	t.Helper()
	paths, err := filepath.Glob(pattern)
	if err != nil || len(paths) == 0 {
		t.Fatalf("nothing matches %s (%v)", pattern, err)
	}
	for _, path := range paths {
		t.Run(strings.TrimSuffix(filepath.Base(path), ".txtar"), func(t *testing.T) {
			path, err := filepath.Abs(path) // the test may change folder
			if err != nil {
				t.Fatal(err)
			}
			c := read(t, path)
			test(t, c)
			c.finish(t, path)
		})
	}
}

func read(t *testing.T, path string) *Case {
	t.Helper()
	archive, err := txtar.ParseFile(path)
	if err != nil {
		t.Fatal(err)
	}
	c := &Case{Comment: string(archive.Comment), want: map[string]string{}}
	for _, section := range archive.Files {
		if strings.HasPrefix(section.Name, "@") {
			c.want[section.Name] = string(section.Data)
		} else {
			c.Files = append(c.Files, section)
		}
	}
	return c
}

// Expect compares got with the section called @name. When updating, the first
// call for a name sets the section, and later ones still have to agree with it.
func (c *Case) Expect(t *testing.T, name, got string) {
	t.Helper()
	name = "@" + name
	if got != "" && !strings.HasSuffix(got, "\n") {
		got += "\n"
	}
	if !c.asked(name) {
		c.got = append(c.got, txtar.File{Name: name, Data: []byte(got)})
		if *update {
			c.want[name] = got
		}
	}
	if want, ok := c.want[name]; !ok || got != want {
		t.Errorf("%s differs; -update accepts what we got\n--- got\n%s--- want\n%s", name, got, want)
	}
}

func (c *Case) asked(name string) bool {
	return slices.ContainsFunc(c.got, func(section txtar.File) bool { return section.Name == name })
}

func (c *Case) finish(t *testing.T, path string) {
	t.Helper()
	if *update {
		archive := &txtar.Archive{Comment: []byte(c.Comment), Files: slices.Concat(c.Files, c.got)}
		WriteFile(t, path, string(txtar.Format(archive)))
		return
	}
	for name := range c.want {
		if !c.asked(name) {
			t.Errorf("nothing was compared with %s", name)
		}
	}
}

// WriteFile writes a file, and the folders above it.
func WriteFile(t testing.TB, path, text string) {
	t.Helper()
	if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
		t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
}
