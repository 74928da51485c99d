package cli

import (
	"context"
	"flag"

	"sorrel/internal/terminal"
)

var typesCommand = command{
	name:     "types",
	synopsis: "FILE",
	summary:  "Print the type of each top-level binding",
	least:    1,
	most:     1,
	define:   func(*flag.FlagSet) action { return printTypes },
}

func printTypes(ctx context.Context, c *console, operands []string) error {
	p, err := load(ctx, c.newWorkspace(), operands[0])
	if err != nil {
		return err
	}
	for _, typing := range p.Typings() {
		c.stdout.Printf("%s\n", terminal.Printable(typing))
	}
	return p.reportErrors(ctx, c.stderr)
}
