package cli

import (
	"context"
	"errors"
	"flag"
	"math"
	"slices"

	"sorrel/analysis/ide"
	"sorrel/internal/terminal"
	"sorrel/syntax"
)

var fmtCommand = command{
	name:     "fmt",
	synopsis: "[-w | --check] PATH...",
	summary:  "Print files with their spacing tidied",
	least:    1,
	most:     math.MaxInt,
	define: func(flags *flag.FlagSet) action {
		write := flags.Bool("w", false, "Rewrite the files instead of printing them")
		check := flags.Bool("check", false, "Only list the files that would change, and fail if there are any")
		return func(ctx context.Context, c *console, paths []string) error {
			if *write && *check {
				return callErrorf("-w and --check cannot be given together")
			}
			return eachProgram(ctx, c.newWorkspace().withoutPackages(), paths, func(p program) error { return c.format(ctx, p, *write, *check) })
		}
	},
}

// format tidies all that can be read of a file, and fails if some of it cannot.
func (c *console) format(ctx context.Context, p program, write, check bool) (err error) {
	dialect, _ := syntax.DialectOf(p.path)
	text := syntax.Apply(p.Text(), syntax.Parse(p.Text(), dialect).Format())
	switch {
	case !check:
		err = c.deliver(p, text, write)
	case text != p.Text():
		c.stdout.Printf("%s\n", terminal.Printable(p.name))
		err = errReported
	}
	unread := slices.DeleteFunc(p.errors(), func(d ide.Diagnostic) bool {
		return d.Code != "syntax" && d.Code != "encoding" && (d.Code != "limit" || p.Text() != "")
	})
	if len(unread) > 0 {
		p.report(ctx, c.stderr, unread)
		return errors.Join(err, errReported)
	}
	return err
}
