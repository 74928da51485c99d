package cli

// This file has the commands that translate or run one file.

import (
	"context"
	"errors"
	"flag"
	"math"
	"strconv"

	"sorrel/internal/prompt"
)

var coreCommand = command{
	name:     "core",
	synopsis: "FILE",
	summary:  "Print a program with its dictionaries and coercions explicit",
	least:    1,
	most:     1,
	define: func(*flag.FlagSet) action {
		return func(ctx context.Context, c *console, operands []string) error {
			return c.inScope(ctx, operands, 0, func(_ context.Context, scope *prompt.Scope) error {
				c.stdout.Lines(scope.Core().String())
				return nil
			})
		}
	},
}

var runCommand = command{
	name:     "run",
	synopsis: "[--memory MIB] FILE [ARG...]",
	summary:  "Run a program's main",
	least:    1,
	most:     math.MaxInt,
	verbatim: true,
	define: func(flags *flag.FlagSet) action {
		memory := memoryFlag(flags)
		return func(ctx context.Context, c *console, operands []string) error {
			return c.inScope(ctx, operands, *memory, func(ctx context.Context, scope *prompt.Scope) error { return scope.Main(ctx) })
		}
	},
}

var evalCommand = command{
	name:     "eval",
	synopsis: "[--memory MIB] FILE EXPR",
	summary:  "Print the value of an expression in a file's scope",
	least:    2,
	most:     2,
	verbatim: true,
	define: func(flags *flag.FlagSet) action {
		memory := memoryFlag(flags)
		return func(ctx context.Context, c *console, operands []string) error {
			return c.inScope(ctx, operands[:1], *memory, func(ctx context.Context, scope *prompt.Scope) error {
				return scope.Evaluate(ctx, operands[1])
			})
		}
	},
}

// memoryFlag returns where the limit will be, in bytes. It is 0 unless the flag is given.
func memoryFlag(flags *flag.FlagSet) *uint64 {
	const least = 64
	bytes := new(uint64)
	flags.Func("memory", "Stop a program that keeps more than `MIB` mebibytes alive (default 4096)", func(text string) error {
		mebibytes, err := strconv.ParseUint(text, 10, 32)
		if err != nil || mebibytes < least {
			return errors.New("it takes a whole number, at least " + strconv.Itoa(least))
		}
		*bytes = mebibytes << 20
		return nil
	})
	return bytes
}
