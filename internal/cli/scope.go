package cli

// This file opens a file to be run, and shows what goes wrong.

import (
	"cmp"
	"context"
	"errors"
	"io/fs"
	"os"
	"os/signal"
	"path/filepath"

	"sorrel/internal/eval"
	"sorrel/internal/prompt"
)

// inScope calls use with the scope of the file that a command line starts with, if that has no errors.
func (c *console) inScope(ctx context.Context, commandLine []string, memory uint64, use func(context.Context, *prompt.Scope) error) error {
	// The first Ctrl-C lets the program flush its files. The second ends the process.
	ctx, stop := signal.NotifyContext(ctx, os.Interrupt)
	defer stop()
	context.AfterFunc(ctx, stop)
	scope, err := c.open(ctx, commandLine, memory)
	if err == nil {
		err = cmp.Or(use(ctx, scope), scope.Close())
	}
	if err != nil && ctx.Err() != nil {
		return eval.Exit(interrupted)
	}
	return c.explain(err)
}

func (c *console) open(ctx context.Context, commandLine []string, memory uint64) (*prompt.Scope, error) {
	name := commandLine[0]
	root, err := pathOf(name)
	if err != nil {
		return nil, err
	}
	scope, err := prompt.Open(ctx, c.newWorkspace().forRunning().snapshotFor(root), root, c.system(commandLine, memory), func(path string) string {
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
