package cli

import (
	"bufio"
	"context"
	"flag"
	"os"
	"path/filepath"

	"golang.org/x/term"

	"sorrel/internal/prompt"
	"sorrel/internal/repl"
	"sorrel/syntax"
)

var replCommand = command{
	name:     "repl",
	synopsis: "[--memory MIB] [FILE]",
	summary:  "Evaluate what you type, in a file's scope or in none",
	most:     1,
	define: func(flags *flag.FlagSet) action {
		memory := memoryFlag(flags)
		return func(ctx context.Context, c *console, operands []string) error {
			return c.repl(ctx, append(operands, "")[0], *memory)
		}
	},
}

// repl fails if an input did, unless a person was there to see that.
func (c *console) repl(ctx context.Context, file string, memory uint64) error {
	var input repl.Input
	interactive := c.stdin == os.Stdin && term.IsTerminal(int(os.Stdin.Fd())) && c.stdout.Interactive
	if interactive {
		input = repl.NewEditor()
		c.stdout.Printf("Sorrel %s. Type :help for help.\n", version)
	} else {
		shared := bufio.NewReader(c.stdin)
		c.stdin, input = shared, repl.Pipe{Reader: shared}
	}
	host := repl.Host{
		Out:      c.stdout,
		Complain: func(err error) { c.complain(c.explain(err)) },
		Open: func(ctx context.Context, name string) (*prompt.Scope, error) {
			if name == "" {
				return c.openNothing(ctx, memory)
			}
			return c.open(ctx, []string{name}, memory)
		},
	}
	ok, err := repl.Run(ctx, host, file, input)
	if err == nil && !ok && !interactive {
		return errReported
	}
	return err
}

// openNothing returns the scope of an empty file in the working folder, from which imports then resolve.
func (c *console) openNothing(ctx context.Context, memory uint64) (*prompt.Scope, error) {
	const name = "<input>"
	path, err := filepath.Abs(name)
	if err != nil {
		return nil, err
	}
	workspace := c.newWorkspace().forRunning()
	workspace.Open(path, "", syntax.Sorrel)
	return prompt.Open(ctx, workspace.snapshotFor(path), path, c.system([]string{name}, memory), nearby)
}
