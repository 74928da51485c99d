// Package cli is the sorrel command. Each subcommand is a command value, listed in commands.
package cli

import (
	"context"
	"errors"
	"flag"
	"fmt"
	"io"
	"math"
	"os"
	"runtime/debug"
	"slices"

	"sorrel/internal/eval"
	"sorrel/internal/sandbox"
	"sorrel/internal/terminal"
)

const version = "0.1.0"

// The exit statuses.
const (
	succeeded   = 0
	failed      = 1 // a program has errors, or the command could not do its work
	miscalled   = 2
	interrupted = 130 // as a shell reports Ctrl-C
)

var commands = []command{
	lspCommand, demoCommand, checkCommand, typesCommand, explicitCommand, fmtCommand,
	coreCommand, runCommand, evalCommand, replCommand, testCommand,
}

type command struct {
	name     string
	synopsis string // its flags and operands
	summary  string

	least, most int // the number of operands

	// verbatim takes all that follows the first operand as operands, even if it starts with a dash.
	verbatim bool
	// define declares the flags, and returns what to run when they have been read.
	define func(*flag.FlagSet) action
}

type action func(ctx context.Context, c *console, operands []string) error

// A console is the standard streams.
type console struct {
	stdin          io.Reader
	stdout, stderr *terminal.Printer
}

// errReported ends a command that has shown a program's errors.
var errReported = errors.New("the program has errors")

// A callError is a fault in the call, such as a path that names nothing.
type callError struct{ error }

func callErrorf(format string, arguments ...any) error {
	return callError{fmt.Errorf(format, arguments...)}
}

// Main runs the command that this process was started for, and returns its exit status.
func Main() int {
	deferFirstCollection(os.Args[1:])
	sandbox.Serve()
	c := &console{os.Stdin, terminal.NewPrinter(os.Stdout), terminal.NewPrinter(os.Stderr)}
	return c.run(context.Background(), os.Args[1:])
}

func (c *console) run(ctx context.Context, arguments []string) (status int) {
	defer func() {
		// Go's own status for a panic would blame the call.
		if cause := recover(); cause != nil {
			c.stderr.Printf("sorrel: internal error: %s\n\n%s", terminal.Printable(fmt.Sprint(cause)), debug.Stack())
			status = failed
		}
	}()
	if len(arguments) == 0 {
		printHelp(c.stderr)
		return miscalled
	}
	err := c.dispatch(ctx, arguments[0], arguments[1:])
	return c.complain(errors.Join(err, c.stdout.Err))
}

// complain prints each error within err, and returns the gravest status.
func (c *console) complain(err error) int {
	if joined, ok := err.(interface{ Unwrap() []error }); ok {
		status := succeeded
		for _, err := range joined.Unwrap() {
			status = max(status, c.complain(err))
		}
		return status
	}
	if err == nil {
		return succeeded
	}
	if status, ok := errors.AsType[eval.Exit](err); ok {
		return int(min(uint(status), math.MaxUint8)) // the system keeps one byte, which would make 256 a success
	}
	if !errors.Is(err, errReported) {
		c.stderr.Printf("sorrel: %s\n", terminal.Printable(err.Error()))
	}
	if errors.As(err, new(callError)) {
		return miscalled
	}
	return failed
}

func (c *console) dispatch(ctx context.Context, name string, arguments []string) error {
	switch name {
	case "help", "--help", "-h":
		if name == "help" && len(arguments) > 0 {
			return c.dispatch(ctx, arguments[0], []string{"--help"})
		}
		printHelp(c.stdout)
		return nil
	case "--version", "version":
		c.stdout.Printf("sorrel %s\n", version)
		return nil
	}
	i := slices.IndexFunc(commands, func(cmd command) bool { return cmd.name == name })
	if i < 0 {
		return callErrorf("there is no command %q; see `sorrel --help`", name)
	}
	return commands[i].run(ctx, c, arguments)
}

func (cmd command) run(ctx context.Context, c *console, arguments []string) error {
	flags := flag.NewFlagSet(cmd.name, flag.ContinueOnError)
	flags.SetOutput(io.Discard)
	act := cmd.define(flags)
	operands, err := cmd.parse(flags, arguments)
	switch {
	case errors.Is(err, flag.ErrHelp):
		cmd.printHelp(c.stdout, flags)
		return nil
	case err != nil:
		return callErrorf("%w; usage: sorrel %s", err, cmd.usage())
	case len(operands) < cmd.least:
		return callErrorf("too few arguments; usage: sorrel %s", cmd.usage())
	case len(operands) > cmd.most:
		return callErrorf("unexpected argument %q; usage: sorrel %s", operands[cmd.most], cmd.usage())
	}
	return act(ctx, c, operands)
}

// parse reads flags wherever they stand before a "--", and returns the other arguments.
func (cmd command) parse(flags *flag.FlagSet, arguments []string) (operands []string, err error) {
	if cmd.verbatim {
		err = flags.Parse(arguments)
		return flags.Args(), err
	}
	var literal []string
	if i := slices.Index(arguments, "--"); i >= 0 {
		arguments, literal = arguments[:i], arguments[i+1:]
	}
	for {
		if err := flags.Parse(arguments); err != nil {
			return nil, err
		}
		if flags.NArg() == 0 {
			return append(operands, literal...), nil
		}
		operands, arguments = append(operands, flags.Arg(0)), flags.Args()[1:]
	}
}
