package cli

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"math"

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
	err := c.checkAll(ctx, paths, func(file findings) {
		file.report(c.stdout)
		files, diagnostics, errorCount = files+1, diagnostics+len(file.diagnostics), errorCount+len(errorsAmong(file.diagnostics))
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

// findings are what is wrong with one file.
type findings struct {
	source      terminal.Source
	diagnostics []ide.Diagnostic
	report      func(*terminal.Printer)
	fixes       func(context.Context, ide.Diagnostic) []ide.Action // nil for a project file
}

// checkAll shows each source and each troubled project file once, and fails if one has errors.
func (c *console) checkAll(ctx context.Context, paths []string, show func(findings)) error {
	var verdict error
	judge := func(file findings) {
		show(file)
		if len(errorsAmong(file.diagnostics)) > 0 {
			verdict = errReported
		}
	}
	workspace := c.newWorkspace()
	workspace.show = func(file *project.File) {
		judge(findings{source: sourceOf(file), diagnostics: file.Diagnostics, report: func(out *terminal.Printer) { reportProjectFile(out, file) }})
	}
	err := eachProgram(ctx, workspace, paths, func(p program) error {
		diagnostics := p.diagnosticsWithImports()
		report := func(out *terminal.Printer) { p.report(ctx, out, diagnostics) }
		judge(findings{source: p.source(), diagnostics: diagnostics, report: report, fixes: p.Fixes})
		return nil
	})
	return errors.Join(err, verdict)
}
