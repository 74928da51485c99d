package cli

import (
	"context"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"strings"

	"sorrel/internal/terminal"
)

var checkCommand = command{
	name:     "check",
	synopsis: "[--json] PATH...",
	summary:  "Check files, and the source files in folders",
	least:    1,
	most:     math.MaxInt,
	define: func(flags *flag.FlagSet) action {
		asJSON := flags.Bool("json", false, "Print the diagnostics as one JSON array")
		return func(ctx context.Context, c *console, paths []string) error {
			if *asJSON {
				return checkAsJSON(ctx, c, paths)
			}
			return checkAsText(ctx, c, paths)
		}
	},
}

func checkAsText(ctx context.Context, c *console, paths []string) error {
	var files, diagnostics, errorCount int
	err := checkAll(ctx, paths, func(p program) {
		p.report(ctx, c.stdout, p.Diagnostics())
		files, diagnostics, errorCount = files+1, diagnostics+len(p.Diagnostics()), errorCount+len(p.errors())
	})
	if c.stdout.Interactive && files > 0 {
		summary := fmt.Sprintf("%s and %s in %s.",
			count(errorCount, "error"), count(diagnostics-errorCount, "warning"), count(files, "file"))
		c.stdout.Printf("%s\n", c.stdout.Paint(terminal.Strong, summary))
	}
	return err
}

func count(n int, noun string) string {
	if n != 1 {
		noun += "s"
	}
	return fmt.Sprint(n, " ", noun)
}

// A jsonDiagnostic counts lines and columns from 1, and columns in code points.
type jsonDiagnostic struct {
	File      string `json:"file"`
	Line      int    `json:"line"`
	Column    int    `json:"column"`
	EndLine   int    `json:"endLine"`
	EndColumn int    `json:"endColumn"`
	Severity  string `json:"severity"`
	Code      string `json:"code"`
	Message   string `json:"message"` // its notes follow, one a line
}

func checkAsJSON(ctx context.Context, c *console, paths []string) error {
	entries := []jsonDiagnostic{}
	err := checkAll(ctx, paths, func(p program) {
		source := p.source()
		for _, d := range p.Diagnostics() {
			message := strings.Join(append([]string{d.Message}, d.Notes...), "\n")
			entry := jsonDiagnostic{File: p.name, Severity: d.Severity.String(), Code: d.Code, Message: message}
			entry.Line, entry.Column = source.Place(d.Span.Start)
			entry.EndLine, entry.EndColumn = source.Place(d.Span.End)
			entries = append(entries, entry)
		}
	})
	encoder := json.NewEncoder(c.stdout.Out)
	encoder.SetEscapeHTML(false)
	encoder.SetIndent("", "  ")
	return errors.Join(err, encoder.Encode(entries))
}

// checkAll shows each file once, and fails if one has errors.
func checkAll(ctx context.Context, paths []string, show func(program)) error {
	return eachProgram(ctx, paths, func(p program) error {
		if show(p); len(p.errors()) > 0 {
			return errReported
		}
		return nil
	})
}

// eachProgram visits each file once. One that fails, or cannot be read, does not stop the others.
func eachProgram(ctx context.Context, paths []string, visit func(program) error) error {
	var names, absolute []string
	var problems []error
	for _, path := range paths {
		found, err := sourcesIn(path)
		names, problems = append(names, found...), append(problems, err)
	}
	for _, name := range names {
		if path, err := pathOf(name); err == nil {
			absolute = append(absolute, path)
		}
	}
	workspace := newWorkspace()
	if err := workspace.Snapshot().Check(ctx, absolute...); err != nil {
		return err
	}
	visited := map[string]bool{}
	for _, name := range names {
		p, err := load(ctx, workspace, name)
		if err == nil && !visited[p.path] {
			visited[p.path] = true
			err = visit(p)
		}
		problems = append(problems, err)
	}
	return errors.Join(problems...)
}

// sourcesIn returns path itself, or if that is a folder, the source files within.
func sourcesIn(path string) ([]string, error) {
	if info, err := os.Stat(path); err != nil || !info.IsDir() {
		return []string{path}, nil //nolint:nilerr // load words the error
	}
	var names []string
	var problems []error
	root := path + string(filepath.Separator) // the separator follows a link to a folder
	_ = filepath.WalkDir(root, func(name string, entry fs.DirEntry, err error) error {
		switch {
		case err != nil:
			problems = append(problems, unreadable(name, err))
		case name != root && isIgnored(entry.Name()):
			if entry.IsDir() {
				return filepath.SkipDir
			}
		case isSource(name) && isRegular(name):
			names = append(names, name)
		}
		return nil
	})
	if len(names)+len(problems) == 0 {
		return nil, callErrorf("there is no .srl, .hs or .lhs file in %s", path)
	}
	return names, errors.Join(problems...)
}

// isIgnored reports whether an entry of a folder is hidden, or belongs to a build tool.
func isIgnored(name string) bool {
	return strings.HasPrefix(name, ".") || name == "dist-newstyle" || name == "node_modules"
}

func isRegular(name string) bool {
	info, err := os.Stat(name)
	return err == nil && info.Mode().IsRegular()
}
