package prompt

// This file compares the examples in comments with the results below them, by the rules of doctest.

import (
	"context"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"

	"sorrel/internal/eval"
	"sorrel/syntax"
)

// setupMark names a comment whose examples come before those of every other.
const setupMark = "$setup"

func (t *tester) tryExamples(ctx context.Context) error {
	text := t.document.Text()
	lines := syntax.NewLines(text)
	comments := slices.Collect(t.document.Examples())
	for _, isSetup := range []bool{true, false} {
		for _, comment := range comments {
			if strings.Contains(text[comment.Start:comment.End], setupMark) != isSetup {
				continue
			}
			outer := t.program
			for _, example := range comment.Examples() {
				if err := t.tryExample(ctx, example, lines.Line(example.Start)+1); err != nil {
					return err
				}
			}
			if !isSetup {
				t.program = outer
			}
		}
	}
	return nil
}

func (t *tester) tryExample(ctx context.Context, example syntax.Example, line int) error {
	code, _, _ := strings.Cut(example.Code, "\n")
	if example.IsProperty {
		if !t.plan.includes(example.Code) {
			return nil
		}
		return t.tryClaim(ctx, fmt.Sprintf("line %d prop> %s", line, code), example.Code)
	}
	if t.plan.Only != "" && len(example.Result) > 0 {
		return nil // it binds no name that the one property could need
	}
	printed, err := t.capture(ctx, func(ctx context.Context) error { return t.enterExample(ctx, example.Code) })
	if ctx.Err() != nil {
		return context.Cause(ctx)
	}
	if t.plan.Only == "" && (err != nil || printed != "" || len(example.Result) > 0) {
		word, detail := judge(example.Result, printed, err)
		t.show(outcome(word, fmt.Sprintf("line %d >>> %s", line, code), detail))
	}
	return nil
}

var errCommand = errors.New("of the prompt's commands, an example can have only :type")

func (t *tester) enterExample(ctx context.Context, code string) error {
	command, isCommand := strings.CutPrefix(code, ":")
	if !isCommand {
		return t.Enter(ctx, code)
	}
	name, argument, _ := strings.Cut(command, " ")
	const inFull = "type"
	if isAbbreviation := name != "" && name == inFull[:min(len(name), len(inFull))]; !isAbbreviation {
		return errCommand
	}
	typing, err := t.Type(ctx, argument)
	if err == nil {
		_, err = fmt.Fprintln(t.printed, typing)
	}
	return err
}

// judge compares the lines below an example with what it printed, and with the error that ended it.
func judge(expected []string, printed string, err error) (word, detail string) {
	got := printed
	if failure, ok := errors.AsType[Failure](err); ok {
		got += "*** Exception: " + failure.Message
	} else if err != nil {
		got += err.Error()
	}
	switch {
	case errors.Is(err, errCommand):
		return "untried", err.Error()
	case errors.As(err, new(eval.Halt)):
		return "fails", err.Error()
	case len(expected) > 0 && resultPattern(expected).MatchString(asResult(got)):
		return "holds", ""
	case err != nil:
		return "fails", brief(err)
	case len(expected) == 0:
		return "untried", "no result is written below it; it gives " + excerpt(got)
	}
	return "fails", "expected " + excerpt(strings.Join(expected, "\n")) + ", but got " + excerpt(got)
}

// asResult ends each line of an output in a line break, with no space before that.
func asResult(output string) string {
	var result strings.Builder
	for line := range strings.Lines(output) {
		result.WriteString(strings.TrimRight(line, " \t\r\n") + "\n")
	}
	return result.String()
}

// resultPattern takes `...` for any text within a line, or alone for any lines. A call stack need not be there.
func resultPattern(expected []string) *regexp.Regexp {
	var pattern strings.Builder
	for _, line := range expected {
		switch {
		case strings.HasPrefix(line, "CallStack (from "), strings.Contains(line, ", called at ") && strings.HasPrefix(line, " "), strings.TrimSpace(line) == "...":
			pattern.WriteString(`(?:.*\n)*`)
		case line == "<BLANKLINE>":
			pattern.WriteString(`\n`)
		default:
			pattern.WriteString(strings.ReplaceAll(regexp.QuoteMeta(strings.ToValidUTF8(line, "\uFFFD")), `\.\.\.`, ".*") + `\n`)
		}
	}
	return regexp.MustCompile("^" + pattern.String() + "$")
}

// longestExcerpt is how many characters of a result are shown.
const longestExcerpt = 200

// excerpt puts the start of a result on one line.
func excerpt(result string) string {
	text := []rune(strings.ReplaceAll(strings.TrimSuffix(result, "\n"), "\n", `\n`))
	switch {
	case len(text) == 0:
		return "nothing"
	case len(text) > longestExcerpt:
		return string(text[:longestExcerpt]) + " (cut short)"
	}
	return string(text)
}
