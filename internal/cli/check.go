package cli

import (
	"context"
	"encoding/json"
	"errors"
	"flag"
	"fmt"
	"math"
	"strings"

	"sorrel/analysis/ide"
	"sorrel/internal/project"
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
	err := c.checkAll(ctx, paths, func(_ terminal.Source, found []ide.Diagnostic, report func(*terminal.Printer)) {
		report(c.stdout)
		files, diagnostics, errorCount = files+1, diagnostics+len(found), errorCount+len(errorsAmong(found))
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
	err := c.checkAll(ctx, paths, func(source terminal.Source, found []ide.Diagnostic, _ func(*terminal.Printer)) {
		for _, d := range found {
			message := strings.Join(append([]string{d.Message}, d.Notes...), "\n")
			entry := jsonDiagnostic{File: source.Name, Severity: d.Severity.String(), Code: d.Code, Message: message}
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

// checkAll shows each source and each troubled project file once, and fails if one has errors.
func (c *console) checkAll(ctx context.Context, paths []string, show func(_ terminal.Source, _ []ide.Diagnostic, report func(*terminal.Printer))) error {
	var verdict error
	judge := func(source terminal.Source, diagnostics []ide.Diagnostic, report func(*terminal.Printer)) {
		show(source, diagnostics, report)
		if len(errorsAmong(diagnostics)) > 0 {
			verdict = errReported
		}
	}
	workspace := c.newWorkspace()
	workspace.show = func(file *project.File) {
		judge(sourceOf(file), file.Diagnostics, func(out *terminal.Printer) { reportProjectFile(out, file) })
	}
	err := eachProgram(ctx, workspace, paths, func(p program) error {
		diagnostics := p.diagnosticsWithImports()
		judge(p.source(), diagnostics, func(out *terminal.Printer) { p.report(ctx, out, diagnostics) })
		return nil
	})
	return errors.Join(err, verdict)
}
