package prompt

// This file tests properties with the library's QuickCheck.

import (
	"context"
	"errors"
	"fmt"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"sorrel/analysis"
	"sorrel/analysis/ide"
	"sorrel/internal/eval"
)

const verifier = "P'.verify"

// asProperty tests the entered expression. Its `default` keeps a type variable from becoming `()`, of which anything holds.
var asProperty = form{
	before: "import qualified " + analysis.PromptModule + ".Property as P'\ndefault (P'.Integer, P'.Double, P'.Rational)\n" +
		wrapped + " = " + verifier + " " + entered,
	restricted: true,
}

func (t *tester) tryProperties(ctx context.Context) error {
	for _, lens := range t.document.Lenses() {
		if lens.Kind != ide.PropertyLens || lens.Span.Len() > 0 || !t.plan.includes(lens.Code) {
			continue // one with a span is in a comment, and is tried among its examples
		}
		action, err := t.propertyAction(ctx, lens.Code)
		if _, ok := errors.AsType[Errors](err); ok {
			t.show(outcome("untried", lens.Code, brief(err)))
			continue
		}
		if err == nil {
			err = t.verify(ctx, lens.Code, action)
		}
		if err != nil {
			return err
		}
	}
	return nil
}

// tryClaim tests what follows `prop>`, for all values of the variables in it that are not in scope.
func (t *tester) tryClaim(ctx context.Context, title, claim string) error {
	_, err := t.expression(ctx, claim)
	variables := unboundVariables(err, claim)
	if len(variables) > 0 {
		claim = fmt.Sprintf("\\%s ->\n%s", strings.Join(variables, " "), claim)
	}
	action, err := t.propertyAction(ctx, claim)
	if _, ok := errors.AsType[Errors](err); !ok {
		if err != nil {
			return err
		}
		return t.verify(ctx, title, action)
	}
	detail := brief(err)
	if len(variables) > 0 {
		detail += "; its variables are " + strings.Join(variables, ", ")
	}
	t.show(outcome("fails", title, detail))
	return nil
}

// unboundVariables returns those that the errors of a text are about, each once.
func unboundVariables(err error, text string) (names []string) {
	reports, _ := errors.AsType[Errors](err)
	for _, report := range reports {
		name := text[report.Span.Start:report.Span.End]
		first, _ := utf8.DecodeRuneInString(name)
		if report.Code == "unbound" && unicode.IsLower(first) && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return names
}

func (t *tester) propertyAction(ctx context.Context, expression string) (*analysis.Program, error) {
	typed, err := t.expression(ctx, expression)
	if err != nil {
		return nil, err
	}
	return t.within(ctx, typed, asProperty, "")
}

// verify runs the action of a property, which exits after it has printed a failure. Its error is the cause of ctx.
func (t *tester) verify(ctx context.Context, title string, action *analysis.Program) error {
	printed, err := t.capture(ctx, func(ctx context.Context) error {
		return t.placed(t.machine.Run(ctx, action.Variable(wrapped)))
	})
	switch {
	case ctx.Err() != nil:
		return context.Cause(ctx)
	case err == nil:
		t.show(outcome("holds", title, ""))
	case errors.As(err, new(eval.Exit)):
		t.show(outcome("fails", title, printed[strings.LastIndexByte(printed, '\n')+1:]))
	default:
		t.show(outcome("fails", title, brief(err)))
	}
	return nil
}
