package prompt

// This file runs all the tests of a file. The files law.go, property.go and example.go have one kind each.

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"strings"
	"time"

	"sorrel/analysis/ide"
	"sorrel/internal/eval"
)

// An Outcome is what one test showed.
type Outcome struct {
	Line  string // `holds TEST`, `fails TEST: counterexample` or `untried TEST: reason`
	Fails bool
}

func outcome(word, title, detail string) Outcome {
	line := word + " " + strings.TrimSpace(title)
	if detail != "" {
		line += ": " + detail
	}
	return Outcome{strings.ReplaceAll(line, "\n", " "), word == "fails"}
}

// DefaultPatience is how long a property or an example may run, unless a Plan says otherwise.
const DefaultPatience = 10 * time.Second

// A Plan says how to test a file.
type Plan struct {
	// Only, if it is not empty, is the Code of the lens of the one law or property to try.
	Only     string
	Patience time.Duration
}

func (p Plan) includes(code string) bool { return p.Only == "" || p.Only == code }

// Test tries the file's laws, its `prop_` functions and the examples in its comments, in that order.
func (s *Scope) Test(ctx context.Context, plan Plan, show func(Outcome)) error {
	if err := s.tryLaws(ctx, plan, show); err != nil {
		return err
	}
	document, err := s.document(ctx, s.program)
	if err != nil {
		return err
	}
	plan.Patience = cmp.Or(plan.Patience, DefaultPatience)
	t := &tester{Scope: *s, plan: plan, show: show, document: document, printed: &transcript{}}
	system := s.system
	system.Stdin, system.Stdout, system.Stderr = strings.NewReader(""), t.printed, t.printed
	t.machine = eval.New(system)
	err = t.tryProperties(ctx)
	if err == nil {
		err = t.tryExamples(ctx)
	}
	return cmp.Or(err, t.Close())
}

// A tester is a scope whose output is kept, and not shown.
type tester struct {
	Scope
	plan     Plan
	show     func(Outcome)
	document *ide.Document
	printed  *transcript
}

// capture returns what one test prints, and the error that ends it.
func (t *tester) capture(ctx context.Context, run func(context.Context) error) (string, error) {
	limited, stop := context.WithCancelCause(ctx)
	defer stop(nil)
	timer := time.AfterFunc(t.plan.Patience, func() { stop(eval.NewHalt(fmt.Sprint("it does not end within ", t.plan.Patience))) })
	defer timer.Stop()
	*t.printed = transcript{stop: stop}
	err := run(limited)
	return t.printed.text.String(), cmp.Or(context.Cause(limited), err)
}

// mostPrinted bounds the output of one test.
const mostPrinted = 1 << 20

type transcript struct {
	text strings.Builder
	stop context.CancelCauseFunc
}

func (t *transcript) Write(data []byte) (int, error) {
	if t.text.Len()+len(data) > mostPrinted {
		t.stop(eval.NewHalt(fmt.Sprint("it prints more than ", mostPrinted, " bytes")))
		return len(data), nil
	}
	return t.text.Write(data)
}

// brief words an error without the places within typed text, which the user has not seen as such.
func brief(err error) string {
	if reports, ok := errors.AsType[Errors](err); ok {
		return strings.ReplaceAll(reports[0].Message, "`"+verifier+"`", "QuickCheck")
	}
	if failure, ok := errors.AsType[Failure](err); ok && strings.HasPrefix(failure.Place, inputName) {
		return Failure{Message: failure.Message}.Error()
	}
	return err.Error()
}
