package cli

import (
	"context"
	"flag"
	"fmt"

	"sorrel/analysis/ide"
	"sorrel/syntax"
)

var explicitCommand = command{
	name:     "explicit",
	synopsis: "[-w] FILE",
	summary:  "Print a file with its coercions written out",
	least:    1,
	most:     1,
	define: func(flags *flag.FlagSet) action {
		write := flags.Bool("w", false, "Rewrite the file instead of printing it")
		return func(ctx context.Context, c *console, operands []string) error {
			return makeExplicit(ctx, c, operands[0], *write)
		}
	},
}

// makeExplicit fails only for the errors that remain with the coercions written out.
func makeExplicit(ctx context.Context, c *console, name string, write bool) error {
	workspace := newWorkspace()
	p, err := load(ctx, workspace, name)
	if err != nil {
		return err
	}
	text, err := p.Explicit(ctx)
	if err != nil {
		return fmt.Errorf("cannot write out the coercions of %s: %w", name, err)
	}
	if err := c.deliver(p, text, write); err != nil {
		return err
	}
	if text != p.Text() {
		dialect, _ := syntax.DialectOf(p.path)
		workspace.Open(p.path, text, dialect)
		if p.Document, err = ide.Open(ctx, workspace.Snapshot(), p.path); err != nil {
			return err
		}
	}
	return p.reportErrors(ctx, c.stderr)
}
