package project

import (
	"fmt"
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	"sorrel/internal/testing/golden"
	"sorrel/syntax"
)

// TestProjects runs the archives in testdata/projects. Each line "? PATH" of the comment asks for the component of a source.
func TestProjects(t *testing.T) {
	golden.Run(t, "../../testdata/projects/*.txtar", func(t *testing.T, c *golden.Case) {
		top := t.TempDir()
		for _, file := range c.Files {
			golden.WriteFile(t, filepath.Join(top, file.Name), string(file.Data))
		}
		finder := NewFinder(nil)
		for line := range strings.Lines(c.Comment) {
			if name, ok := strings.CutPrefix(strings.TrimSpace(line), "? "); ok {
				described := describe(finder, filepath.Join(top, name))
				c.Expect(t, name, filepath.ToSlash(strings.ReplaceAll(described, top, ".")))
			}
		}
	})
}

func describe(finder *Finder, path string) string {
	lines := []string{"no component"}
	if c := finder.ComponentOf(path); c != nil {
		lines = []string{
			fmt.Sprint("roots ", c.Roots), fmt.Sprint("importers ", c.Importers),
			fmt.Sprintf("language %q %v", c.Edition, c.Extensions), fmt.Sprint("dependencies ", c.Dependencies),
		}
	}
	for _, file := range finder.FilesFor(path) {
		lines = append(lines, diagnosticsOf(file)...)
	}
	return strings.Join(lines, "\n")
}

func diagnosticsOf(file *File) (lines []string) {
	for _, d := range file.Diagnostics {
		line := syntax.NewLines(file.Text).Position(d.Span.Start, syntax.Bytes).Line + 1
		lines = append(lines, fmt.Sprintf("%s:%d: %s[%s]: %s", file.Path, line, d.Severity, d.Code, d.Message))
	}
	return lines
}

func read(name, text string) *File {
	file := &File{Path: name, Text: text}
	switch {
	case isCabalFile(name):
		readCabal(file, nil)
	case name == hpackFile:
		readHpack(file, nil)
	default:
		everything := func(_, pattern string) []string { return []string{pattern} }
		groupReader{&group{flags: map[string]flagValues{}}, everything}.read(file)
	}
	return file
}

var malformed = []struct{ name, text, want string }{
	{"p.cabal", "", "1: the package needs a `name`"},
	{"p.cabal", "name: p\nlibrary\n  hs-source-dirs lib\n  ghc-options -O\n", "3: the field `hs-source-dirs` needs a colon"},
	{"p.cabal", "name: p\nlibrary\n  buildable true\n", "3: expected a colon after `buildable`"},
	{"p.cabal", "name: p\nlibary\n  hs-source-dirs: lib\n", "2: `libary` is not a section"},
	{"p.cabal", "name: p\nexecutable\n  main-is: M.hs\n", "2: this `executable` needs a name"},
	{"p.cabal", "name: p\n<<<<<<< HEAD\n", "2: expected a field or a section, but found `<<<<<<< HEAD`"},
	{"p.cabal", "name: p\nlibrary {\n  hs-source-dirs: lib\n", "2: this `{` is never closed"},
	{"p.cabal", "name: p\n}\n", "2: this `}` closes nothing"},
	{"p.cabal", "name: p\nlibrary\n  import: shared\n", "3: no `common` stanza called `shared`"},
	{"p.cabal", "name: p\ncommon a\n  import: a\n", "3: no `common` stanza called `a`"},
	{"p.cabal", "name: p\nlibrary\n  build-depends:\n    base >= 4\n    text\n", "5: expected a comma before `text`"},
	{"p.cabal", "name: p\nlibrary\n  build-depends: base >=\n", "3: this dependency ends where it needs a version"},
	{"p.cabal", "name: p\nlibrary\n  build-depends: base 4.7\n", "3: expected the end of the dependency, but found `4.7`"},
	{"p.cabal", "name: p\nlibrary\n  build-depends: base, >= 4\n", "3: expected the name of a package"},
	{"p.cabal", "name: p\nlibrary\n  default-language: Haskell2011\n", "3: `Haskell2011` is not a language"},
	{"p.cabal", "name: p\nlibrary\n  if os(linux\n    ghc-options: -O\n", "3: this condition ends where it needs `)`"},
	{"p.cabal", "name: p\nlibrary\n  if false\n    if maybe\n", "4: this condition has `maybe`"},
	{"p.cabal", "name: p\nlibrary\n  else\n    ghc-options: -O\n", "3: this `else` follows no `if`"},
	{"p.cabal", "name: p\nlibrary\n  if " + strings.Repeat("(", 1e5), "3: this condition has `(` where it needs less nesting"},
	{"p.cabal", "name: p\nlibrary " + strings.Repeat("{ if true ", 1e4), "2: the sections are nested too deeply"},
	{"p.cabal", "name: p\nlibrary\n  default-extensions:\n    LambdaCas\n", "4: there is no extension called `LambdaCas`"},
	{hpackFile, "name: p\ndependencies: [base, text\nlibrary:\n  source-dirs: lib\n", "2: this is not valid YAML"},
	{hpackFile, "name: p\nlibrary:\n\tsource-dirs: lib\n", "3: this is not valid YAML"},
	{hpackFile, "name: p\nlibrary\nversion: 1\n", "2: this is not valid YAML"},
	{hpackFile, "- a\n- b\n", "1: expected fields here"},
	{hpackFile, "name: p\nlibrary:\n  source-dirs:\n    a: b\n", "4: expected a plain value"},
	{hpackFile, "name: p\nwhen:\n  source-dirs: a\n", "3: this `when` needs a `condition`"},
	{hpackFile, "name: p\nwhen: &w\n  condition: true\n  when: [*w, *w]\n", ": the aliases in this file"},
	{hpackFile, "name: p\nlibrary: &l\n  <<: [*l, *l]\n", ": the aliases in this file"},
	{hpackFile, "name: p\ndefaults: a/b@c\n", "2: Sorrel does not follow `defaults`"},
	{stackFile, "packages:\n- .\n  - a: [\n", "3: this is not valid YAML"},
	{projectFile, "packages .\n", "1: the field `packages` needs a colon"},
}

func TestAMalformedFileGetsOneDiagnostic(t *testing.T) {
	for _, c := range malformed {
		file := read(c.name, c.text)
		if len(file.Diagnostics) != 1 {
			t.Errorf("%.200q has the diagnostics %q", c.text, diagnosticsOf(file))
			continue
		}
		d := file.Diagnostics[0]
		if got := fmt.Sprint(strings.Count(c.text[:d.Span.Start], "\n")+1, ": ", d.Message); !strings.Contains(got, c.want) {
			t.Errorf("%.200q\n got %s\nwant %s", c.text, got, c.want)
		}
	}
}

func TestConditions(t *testing.T) {
	for condition, want := range map[string]bool{
		"True": true, "!true": false, "flag(On) && !flag(off)": true, "false && false || true": true, "false && (false || true)": false,
		"os(" + runtime.GOOS + ")": true, "os(multics)": false, "arch(vax)": false, "impl(ghc)": true, "impl(ghcjs)": false,
		"impl(ghc >= 8.0)": true, "impl(ghc<9)": false, "impl(ghc == 9.*)": true, "impl(ghc ^>= 9.8)": false, "impl(ghc ^>= {9.8, 9.10})": true,
		"impl(ghc >= 8 && < 8.4 || > 9.10)": true, "impl(ghc <= 9.10.1)": true,
	} {
		file := &File{Text: condition}
		if got := evaluate(file, word{text: condition}, flagValues{"on": true}); got != want || file.Diagnostics != nil {
			t.Errorf("%s is %v, with %q", condition, got, diagnosticsOf(file))
		}
	}
}

func TestStaleness(t *testing.T) {
	top := t.TempDir()
	write := func(name, text string) { golden.WriteFile(t, filepath.Join(top, name), text) }
	for _, step := range []struct {
		what    string
		change  func()
		isStale bool
	}{
		{"a source", func() { write("a/src/A.hs", "") }, false},
		{"a first package", func() { write("a/a.cabal", "name: a\n") }, true},
		{"an edit of the same size", func() { write("a/a.cabal", "name: b\n") }, true},
		{"a project above", func() { write("cabal.project", "packages: */\n") }, true},
		{"a folder that its pattern matches", func() { write("c/C.hs", "") }, true},
		{"a package in there", func() { write("c/package.yaml", "name: c\n") }, true},
		{"a deletion", func() { _ = os.Remove(filepath.Join(top, "a/a.cabal")) }, true},
	} {
		finder := NewFinder(nil)
		finder.ComponentOf(filepath.Join(top, "a/src/A.hs"))
		if step.change(); finder.IsStale() != step.isStale {
			t.Errorf("after %s, IsStale is %v", step.what, !step.isStale)
		}
	}
}

func FuzzCabal(f *testing.F) { fuzz(f, "p.cabal", projectFile) }

func FuzzYAML(f *testing.F) { fuzz(f, hpackFile, stackFile) }

// fuzz checks that any text can be read as each of some files, with at most one complaint of its form, which lies within it.
func fuzz(f *testing.F, names ...string) {
	for _, c := range malformed {
		f.Add(c.text[:min(len(c.text), 500)])
	}
	archives, _ := filepath.Glob("../../testdata/projects/*.txtar")
	for _, path := range archives {
		data, err := os.ReadFile(path)
		if err != nil {
			f.Fatal(err)
		}
		for _, member := range strings.Split(string(data), "\n-- ")[1:] {
			_, text, _ := strings.Cut(member, " --\n")
			f.Add(text)
		}
	}
	f.Fuzz(func(t *testing.T, text string) {
		for _, name := range names {
			file, complaints := read(name, text), 0
			for _, d := range file.Diagnostics {
				if d.Span.Start < 0 || d.Span.Start > d.Span.End || d.Span.End > len(text) || strings.Contains(d.Message, "\n") {
					t.Errorf("%s has the diagnostic %+v", name, d)
				}
				if d.Code == malformedCode {
					complaints++
				}
			}
			if complaints > 1 {
				t.Errorf("%s has the diagnostics %q", name, diagnosticsOf(file))
			}
		}
	})
}
