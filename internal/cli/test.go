package cli

// This file has the command that runs the tests of files.

import (
	"context"
	"errors"
	"flag"
	"math"
	"strconv"
	"time"

	"sorrel/internal/eval"
	"sorrel/internal/prompt"
)

var testCommand = command{
	name:     "test",
	synopsis: "[--memory MIB] [--timeout S] PATH...",
	summary:  "Try laws, prop_ functions and the examples in comments",
	least:    1,
	most:     math.MaxInt,
	define: func(flags *flag.FlagSet) action {
		memory, plan := memoryFlag(flags), timeoutFlag(flags)
		return func(ctx context.Context, c *console, operands []string) error {
			return c.test(ctx, operands, *memory, *plan)
		}
	},
}

func timeoutFlag(flags *flag.FlagSet) *prompt.Plan {
	plan := new(prompt.Plan)
	flags.Func("timeout", "Fail a property or an example that runs for more than `S` seconds (default 10)", func(text string) error {
		seconds, err := strconv.ParseUint(text, 10, 32)
		if err != nil || seconds == 0 {
			return errors.New("it takes a whole number, at least 1")
		}
		plan.Patience = time.Duration(seconds) * time.Second
		return nil
	})
	return plan
}

// test goes on after a file that fails or cannot be run. Unless it was given just one file, it names each that has tests.
func (c *console) test(ctx context.Context, paths []string, memory uint64, plan prompt.Plan) error {
	var names []string
	var problems []error
	for _, path := range paths {
		found, err := sourcesIn(path)
		names, problems = append(names, found...), append(problems, err)
	}
	isAlone := len(paths) == 1 && len(names) == 1 && names[0] == paths[0]
	counts := map[bool]int{} // by whether they fail
	visited := map[string]bool{}
	for _, name := range names {
		if visited[resolve(name)] {
			continue
		}
		visited[resolve(name)] = true
		isNamed := isAlone
		err := c.inScope(ctx, []string{name}, memory, func(ctx context.Context, scope *prompt.Scope) error {
			return scope.Test(ctx, plan, func(outcome prompt.Outcome) {
				if !isNamed {
					c.stdout.Lines(name + ":")
					isNamed = true
				}
				c.stdout.Lines(outcome.Line)
				counts[outcome.Fails]++
			})
		})
		if errors.Is(err, eval.Exit(interrupted)) {
			return err
		}
		problems = append(problems, err)
	}
	if counts[true] > 0 {
		problems = append(problems, errReported)
	}
	err := errors.Join(problems...)
	if len(counts) == 0 && err == nil {
		c.stderr.Printf("sorrel: there are no laws, prop_ functions or examples; `sorrel run` runs a main that has tests\n")
	}
	return err
}
