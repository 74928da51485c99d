// Package repl is the interactive prompt.
package repl

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"strings"
	"unicode"

	"sorrel/internal/eval"
	"sorrel/internal/prompt"
	"sorrel/internal/terminal"
)

// A Host does for the prompt what the other commands do too.
type Host struct {
	Out *terminal.Printer
	// Open returns the scope of a file as it is now, or of no file if the name is empty.
	Open func(ctx context.Context, name string) (*prompt.Scope, error)
	// Complain shows an error.
	Complain func(error)
}

type repl struct {
	Host
	scope *prompt.Scope
	file  string // the last that was asked for, even if it did not load
	ended bool
}

type command struct {
	name, operand, summary string
	run                    func(r *repl, ctx context.Context, operand string) error
}

// commands may be cut short. The first that fits is meant.
func commands() []command {
	return []command{
		{"type", "EXPR", "Show the type of an expression", (*repl).showType},
		{"info", "NAME", "Describe a value, a type or a class", (*repl).info},
		{"unify", "A = B", "Solve an equation for its unknowns, written ?f", (*repl).unify},
		{"load", "[FILE]", "Start afresh, in the scope of a file or of none", (*repl).load},
		{"reload", "", "Load the same file again", func(r *repl, ctx context.Context, _ string) error { return r.load(ctx, r.file) }},
		{"help", "", "Show this help", (*repl).help},
		{"quit", "", "Leave", func(r *repl, _ context.Context, _ string) error { r.ended = true; return nil }},
	}
}

// Run loads a file, unless its name is empty, and answers each input. It reports whether all went well.
func Run(ctx context.Context, host Host, file string, input Input) (ok bool, err error) {
	r := &repl{Host: host}
	if r.scope, err = host.Open(ctx, ""); err != nil {
		return false, err
	}
	defer func() { err = errors.Join(err, r.scope.Close()) }()
	ok = file == "" || r.interruptibly(ctx, func(ctx context.Context) error { return r.load(ctx, file) })
	for !r.ended && r.Out.Err == nil {
		text, err := r.read(input)
		if errors.Is(err, io.EOF) {
			break
		}
		if err != nil {
			return false, err
		}
		ok = r.interruptibly(ctx, func(ctx context.Context) error { return r.answer(ctx, text) }) && ok
	}
	return ok, nil
}

// read returns a line, or those between `:{` and `:}`. Ctrl-C drops what has been typed.
func (r *repl) read(input Input) (string, error) {
	var block []string
	for label := "sorrel> "; ; label = "      | " {
		line, err := input.Line(label, r.complete)
		switch trimmed := strings.TrimSpace(line); {
		case errors.Is(err, errDropped):
			return "", nil
		case errors.Is(err, io.EOF) && block != nil:
			return "", errors.New("the input ends before the `:}` that closes a `:{`")
		case err != nil:
			return "", err
		case block == nil && trimmed == ":{":
			block = []string{}
		case block == nil:
			return line, nil
		case trimmed == ":}":
			return strings.Join(block, "\n"), nil
		default:
			block = append(block, line)
		}
	}
}

var errInterrupted = errors.New("interrupted")

// interruptibly runs work until Ctrl-C, shows its error, and reports whether it had none.
func (r *repl) interruptibly(ctx context.Context, work func(context.Context) error) bool {
	ctx, stop := signal.NotifyContext(ctx, os.Interrupt)
	defer stop()
	err := work(ctx)
	if status, ok := errors.AsType[eval.Exit](err); ok {
		if status == 0 {
			return true
		}
		err = errors.New(status.Error())
	}
	if err != nil && ctx.Err() != nil {
		err = errInterrupted
	}
	if err != nil {
		r.Complain(err)
	}
	return err == nil
}

func (r *repl) answer(ctx context.Context, text string) error {
	call, isCommand := strings.CutPrefix(strings.TrimSpace(text), ":")
	if !isCommand {
		return r.scope.Enter(ctx, text)
	}
	end := strings.IndexFunc(call+" ", unicode.IsSpace)
	name, operand := strings.Replace(call[:end], "?", "help", 1), strings.TrimSpace(call[end:])
	c, ok := commandNamed(name)
	if !ok {
		return fmt.Errorf("there is no command `:%s`; see `:help`", name)
	}
	if c.operand == "" && operand != "" || c.operand != "" && c.operand[0] != '[' && operand == "" {
		return fmt.Errorf("usage: %s", c.usage())
	}
	return c.run(r, ctx, operand)
}

func commandNamed(prefix string) (command, bool) {
	for _, c := range commands() {
		if prefix != "" && strings.HasPrefix(c.name, prefix) {
			return c, true
		}
	}
	return command{}, false
}

func (c command) usage() string { return strings.TrimSpace(":" + c.name + " " + c.operand) }

func (r *repl) help(context.Context, string) error {
	r.Out.Printf("Type an expression, a declaration, an import, or `pattern <- action`.\nPut several lines between `:{` and `:}`. A command may be cut short, as in `:t`.\n\n")
	for _, c := range commands() {
		r.Out.Printf("  %-22s%s\n", c.usage(), c.summary)
	}
	return nil
}

// load keeps the scope that there is if the file has errors.
func (r *repl) load(ctx context.Context, name string) error {
	r.file = strings.Trim(name, `"`)
	scope, err := r.Open(ctx, r.file)
	if err != nil {
		return err
	}
	r.scope, scope = scope, r.scope
	if r.Out.Interactive && r.file != "" {
		r.Out.Printf("%s\n", r.Out.Paint(terminal.Faint, "Loaded "+r.file+"."))
	}
	return scope.Close()
}

func (r *repl) showType(ctx context.Context, expression string) error {
	typing, err := r.scope.Type(ctx, expression)
	r.Out.Lines(typing)
	return err
}

func (r *repl) unify(ctx context.Context, equation string) error {
	lines, err := r.scope.Unify(ctx, equation)
	for _, line := range lines {
		r.Out.Lines(line)
	}
	return err
}

func (r *repl) info(ctx context.Context, name string) error {
	hovers, err := r.scope.Info(ctx, name)
	for _, hover := range hovers {
		r.Out.Lines(hover.Signature)
		for _, detail := range hover.Details {
			r.Out.Lines("  " + detail.Label + " " + detail.Code)
		}
		for line := range strings.Lines(hover.Doc) {
			r.Out.Lines("  -- " + line)
		}
	}
	return err
}
