package cli

import (
	"context"
	"flag"

	"sorrel/internal/demo"
)

var demoCommand = command{
	name:    "demo",
	summary: "Show what the server does for an editor, on a small example",
	define: func(*flag.FlagSet) action {
		return func(ctx context.Context, c *console, _ []string) error { return demo.Run(ctx, c.stdout) }
	},
}
