package cli

// This file loads the source files that commands are given.

import (
	"cmp"
	"context"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"

	"sorrel/analysis/ide"
	"sorrel/internal/terminal"
	"sorrel/syntax"
)

const (
	// mostFixes is how many fixes are printed under one diagnostic.
	mostFixes = 3
	// mostFixed is how many diagnostics of a file get fixes, each of which costs a check of the file.
	mostFixed = 20
	// holeCode is that of a diagnostic whose note names all that its fixes would.
	holeCode = "hole"
)

// A program is a source file that has been checked.
type program struct {
	*ide.Document
	name string // as the user gave it
	path string // absolute
	// given has the resolved paths of all the files that the command was given.
	given map[string]bool
}

// load checks the named file.
func load(ctx context.Context, workspace *workspace, name string) (program, error) {
	path, err := pathOf(name)
	if err != nil {
		return program{}, err
	}
	document, err := ide.Open(ctx, workspace.snapshotFor(path), path)
	if err != nil {
		return program{}, unreadable(name, err)
	}
	return program{Document: document, name: name, path: path}, nil
}

// pathOf returns the absolute path of a source file. Its name may lack an extension, as a script's does.
func pathOf(name string) (string, error) {
	info, err := os.Stat(name)
	if err != nil {
		return "", unreadable(name, err)
	}
	if info.IsDir() {
		return "", callErrorf("%s is a folder, but this command takes a file", name)
	}
	if !isSource(name) && filepath.Ext(name) != "" {
		return "", callErrorf("%s is not a .srl, .hs or .lhs file", name)
	}
	path, err := filepath.Abs(name)
	if err != nil {
		return "", unreadable(name, err)
	}
	return path, nil
}

func isSource(name string) bool {
	_, known := syntax.DialectOf(name)
	return known
}

func unreadable(name string, err error) error {
	return callErrorf("cannot read %s: %w", name, withoutPath(err))
}

// withoutPath drops the system call and the path from an error that has them.
func withoutPath(err error) error {
	if pathError, ok := errors.AsType[*fs.PathError](err); ok {
		return pathError.Err
	}
	return err
}

func (p program) source() terminal.Source {
	return terminal.Source{Name: p.name, Lines: syntax.NewLines(p.Text())}
}

// diagnosticsWithImports returns the program's own, and one for each broken import that the command was not given.
func (p program) diagnosticsWithImports() []ide.Diagnostic {
	isGiven := func(path string) bool { return p.given[path] || p.given[resolve(path)] }
	return p.DiagnosticsWithImports(isGiven, nearby)
}

// errors returns the diagnostics that are not warnings.
func (p program) errors() []ide.Diagnostic { return errorsAmong(p.Diagnostics()) }

func errorsAmong(diagnostics []ide.Diagnostic) []ide.Diagnostic {
	return slices.DeleteFunc(slices.Clone(diagnostics), func(d ide.Diagnostic) bool { return d.Severity != ide.Error })
}

// reportErrors prints the errors, and returns errReported if there are any.
func (p program) reportErrors(ctx context.Context, out *terminal.Printer) error {
	diagnostics := p.errors()
	if len(diagnostics) == 0 {
		return nil
	}
	p.report(ctx, out, diagnostics)
	return errReported
}

// getsFixes reports whether the diagnostic at an index of a file is shown with its fixes.
func getsFixes(index int, diagnostic ide.Diagnostic) bool {
	return index < mostFixed && diagnostic.Code != holeCode
}

// report prints diagnostics with their fixes, and a blank line after each.
func (p program) report(ctx context.Context, out *terminal.Printer, diagnostics []ide.Diagnostic) {
	source := p.source()
	for i, diagnostic := range diagnostics {
		var fixes []string
		if getsFixes(i, diagnostic) {
			for _, fix := range p.Fixes(ctx, diagnostic) {
				fixes = append(fixes, cmp.Or(fix.Preview, fix.Title))
			}
		}
		out.Report(source, diagnostic, fixes[:min(len(fixes), mostFixes)])
		out.Printf("\n")
	}
}
