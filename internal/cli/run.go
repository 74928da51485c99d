package cli

// This file has the commands that translate or run one file.

import (
	"cmp"
	"context"
	"errors"
	"flag"
	"io/fs"
	"math"
	"os"
	"os/signal"
	"path/filepath"
	"strconv"

	"sorrel/internal/eval"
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

var testCommand = command{
	name:     "test",
	synopsis: "[--memory MIB] FILE",
	summary:  "Try a file's laws on generated values",
	least:    1,
	most:     1,
	define: func(flags *flag.FlagSet) action {
		memory := memoryFlag(flags)
		return func(ctx context.Context, c *console, operands []string) error {
			return c.inScope(ctx, operands, *memory, c.tryLaws)
		}
	},
}

func (c *console) tryLaws(ctx context.Context, scope *prompt.Scope) error {
	var verdict error
	count := 0
	err := scope.Test(ctx, "", func(outcome prompt.Outcome) {
		c.stdout.Lines(outcome.Line)
		if count++; outcome.Fails {
			verdict = errReported
		}
	})
	if count == 0 && err == nil {
		c.stderr.Printf("sorrel: the file has no laws\n")
	}
	return cmp.Or(err, verdict)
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

// inScope calls use with the scope of the file that a command line starts with, if that has no errors.
func (c *console) inScope(ctx context.Context, commandLine []string, memory uint64, use func(context.Context, *prompt.Scope) error) error {
	// The first Ctrl-C lets the program flush its files. The second ends the process.
	ctx, stop := signal.NotifyContext(ctx, os.Interrupt)
	defer stop()
	context.AfterFunc(ctx, stop)
	scope, err := c.open(ctx, commandLine, memory)
	if err != nil {
		return c.explain(err)
	}
	if err := use(ctx, scope); err != nil {
		_ = scope.Close() // the first error is the one to tell
		if ctx.Err() != nil {
			return eval.Exit(interrupted)
		}
		return c.explain(err)
	}
	return scope.Close()
}

func (c *console) open(ctx context.Context, commandLine []string, memory uint64) (*prompt.Scope, error) {
	name := commandLine[0]
	root, err := pathOf(name)
	if err != nil {
		return nil, err
	}
	scope, err := prompt.Open(ctx, newWorkspace().Snapshot(), root, c.system(commandLine, memory), func(path string) string {
		if path == root {
			return name
		}
		return nearby(path)
	})
	if _, ok := errors.AsType[*fs.PathError](err); ok {
		return nil, unreadable(name, err)
	}
	return scope, err
}

func (c *console) system(commandLine []string, memory uint64) eval.System {
	return eval.System{Stdin: c.stdin, Stdout: c.stdout.Out, Stderr: c.stderr.Out, CommandLine: commandLine, Memory: memory}
}

// nearby returns a path from the working folder, if it lies within that.
func nearby(path string) string {
	folder, _ := os.Getwd() // without one, no path is within it
	if relative, err := filepath.Rel(folder, path); err == nil && filepath.IsLocal(relative) {
		return relative
	}
	return path
}

// explain prints the errors of a program, and returns errReported for them. Any other error stays as it is.
func (c *console) explain(err error) error {
	if reports, ok := errors.AsType[prompt.Errors](err); ok {
		for _, report := range reports {
			c.stderr.Report(report.Source, report.Diagnostic, nil)
			c.stderr.Printf("\n")
		}
		return errReported
	}
	if failure, ok := errors.AsType[prompt.Failure](err); ok {
		c.stderr.Lines(failure.Error())
		return errReported
	}
	return err
}
