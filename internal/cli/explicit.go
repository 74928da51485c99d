package cli

import (
	"cmp"
	"context"
	"errors"
	"flag"
	"fmt"
	"strings"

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

// makeExplicit fails for the coercions that cannot be written out, and for the errors that remain with the others written.
func makeExplicit(ctx context.Context, c *console, name string, write bool) error {
	workspace := c.newWorkspace()
	p, err := load(ctx, workspace, name)
	if err != nil {
		return err
	}
	text, err := p.Explicit(ctx)
	implicit, isPartial := errors.AsType[*ide.ImplicitError](err)
	if err != nil && !isPartial {
		return err
	}
	var left error
	if isPartial {
		left = describeImplicit(name, p.Text(), implicit)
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
	reported := p.reportErrors(ctx, c.stderr)
	return cmp.Or(left, reported)
}

func describeImplicit(name, text string, implicit *ide.ImplicitError) error {
	lines := syntax.NewLines(text)
	var left []string
	for _, coercion := range implicit.Left {
		left = append(left, fmt.Sprintf("`%s` at %s:%d", coercion.Function, name, lines.Line(coercion.Span.Start)+1))
	}
	return fmt.Errorf("what needs a function or a type that cannot be named here stays implicit: %s", strings.Join(left, ", "))
}
