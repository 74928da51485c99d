package analysis_test

// This file has the fixture that the other tests share.

import (
	"fmt"
	"io/fs"
	"maps"
	"path/filepath"
	"runtime/debug"
	"slices"
	"strings"
	"sync"
	"testing"

	"sorrel/analysis"
	"sorrel/analysis/ide"
	"sorrel/analysis/internal/check"
	"sorrel/syntax"
)

// projectRoot is a folder that exists only in memory.
var projectRoot, _ = filepath.Abs(filepath.FromSlash("/nowhere/project"))

func pathOf(name string) string { return filepath.Join(projectRoot, filepath.FromSlash(name)) }

// A project is a workspace over a disk in memory. Its files have slash-separated names.
type project struct {
	*analysis.Workspace
	mu    sync.Mutex // guards saved
	saved map[string]string
}

func newProject(files map[string]string) *project {
	p := &project{saved: map[string]string{}}
	maps.Copy(p.saved, files)
	p.Workspace = analysis.NewWorkspace(func(path string) ([]byte, error) {
		p.mu.Lock()
		defer p.mu.Unlock()
		name, _ := filepath.Rel(projectRoot, path)
		if text, ok := p.saved[filepath.ToSlash(name)]; ok {
			return []byte(text), nil
		}
		return nil, fs.ErrNotExist
	})
	return p
}

// edit sets the unsaved text of a file.
func (p *project) edit(name, text string) {
	dialect, _ := syntax.DialectOf(name)
	p.Open(pathOf(name), text, dialect)
}

func (p *project) save(name, text string) {
	p.mu.Lock()
	p.saved[name] = text
	p.mu.Unlock()
	p.Forget(pathOf(name))
}

func (p *project) remove(name string) {
	p.mu.Lock()
	delete(p.saved, name)
	p.mu.Unlock()
	p.Forget(pathOf(name))
}

// A checked is one file of a snapshot.
type checked struct {
	*ide.Document
	snapshot *analysis.Snapshot
	name     string
}

func (p *project) check(t testing.TB, name string) checked {
	t.Helper()
	return checkIn(t, p.Snapshot(), name)
}

func checkIn(t testing.TB, snapshot *analysis.Snapshot, name string) checked {
	t.Helper()
	document, err := ide.Open(t.Context(), snapshot, pathOf(name))
	if err != nil {
		t.Fatal(err)
	}
	return checked{document, snapshot, name}
}

// checkText checks a file that is alone in its project.
func checkText(t testing.TB, name, text string) checked {
	t.Helper()
	return newProject(map[string]string{name: text}).check(t, name)
}

func (c checked) module(t testing.TB) *check.Module {
	t.Helper()
	module, err := c.snapshot.Module(t.Context(), pathOf(c.name))
	if err != nil {
		t.Fatal(err)
	}
	return module
}

// errors returns a line for each diagnostic that is not a warning.
func (c checked) errors() (lines []string) {
	for _, d := range c.Diagnostics() {
		if d.Severity == ide.Error {
			lines = append(lines, fmt.Sprintf("%s:%d: %s: %s", c.name, c.lineOf(d), d.Code, d.Message))
		}
	}
	return lines
}

// errorCodes returns the codes of the errors, in source order and separated by spaces.
func (c checked) errorCodes() string {
	var codes []string
	for _, d := range c.Diagnostics() {
		if d.Severity == ide.Error {
			codes = append(codes, d.Code)
		}
	}
	return strings.Join(codes, " ")
}

// lineOf counts from 1.
func (c checked) lineOf(d ide.Diagnostic) int {
	return syntax.NewLines(c.Text()).Line(d.Span.Start) + 1
}

func (c checked) wantNoErrors(t testing.TB) {
	t.Helper()
	if errors := c.errors(); len(errors) > 0 {
		t.Errorf("unexpected errors:\n%s", strings.Join(errors, "\n"))
	}
}

func (c checked) wantTyping(t testing.TB, typing string) {
	t.Helper()
	if !slices.Contains(c.Typings(), typing) {
		t.Errorf("want %s, but the types are:\n%s", typing, strings.Join(c.Typings(), "\n"))
	}
}

// failOnPanic is deferred by a test whose input is random, so that a panic shows the input.
func failOnPanic(t *testing.T, input func() string) {
	if cause := recover(); cause != nil {
		t.Fatalf("panic: %v\n%s\n%s", cause, input(), debug.Stack())
	}
}
