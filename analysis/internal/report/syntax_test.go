package report

import (
	"fmt"
	"strings"
	"testing"

	"sorrel/internal/testing/golden"
	"sorrel/syntax"
)

// wordFirstError returns a text with its first syntax error between guillemets, and the wording of that error.
func wordFirstError(t *testing.T, text string) (marked, wording string) {
	t.Helper()
	f := syntax.Parse(text, syntax.Sorrel)
	all := f.Errors
	for i, piece := range f.Pieces() {
		for _, e := range piece.Errors {
			e.Span = e.Shift(f.Offset(i))
			all = append(all, e)
		}
	}
	if len(all) == 0 {
		t.Fatalf("%q has no error", text)
	}
	e := all[0]
	code, message, notes := Syntax(e)
	marked = text[:e.Start] + "«" + text[e.Start:e.End] + "»" + text[e.End:]
	return marked, strings.Join(append([]string{fmt.Sprintf("[%v] %s", code, message)}, notes...), "\n= ")
}

func TestSyntaxMessages(t *testing.T) {
	golden.Run(t, "testdata/syntax.txtar", func(t *testing.T, c *golden.Case) {
		var messages []string
		for text := range strings.SplitSeq(strings.TrimSpace(string(c.Files[0].Data)), "\n\n") {
			marked, wording := wordFirstError(t, text)
			messages = append(messages, marked+"\n"+wording)
		}
		c.Expect(t, "messages", strings.Join(messages, "\n\n"))
	})
}

func TestSyntaxMessagesWithCodesOfTheirOwn(t *testing.T) {
	for text, want := range map[string]string{
		"f = \"caf\xe9\"": "[encoding] the byte 0xE9 is not valid UTF-8\n",
		"f = " + strings.Repeat("do ", syntax.MaxBlocks): "[limit] this declaration is nested too deeply\n",
	} {
		if _, got := wordFirstError(t, text); !strings.HasPrefix(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestLiterateMessages(t *testing.T) {
	for text, want := range map[string]string{
		"\\begin{code}\nx = 1":               "this block of code never ends",
		"\\end{code}":                        "there is no block of code to end here",
		"\\begin{code}\nx = 1\n \\end{code}": "`\\end{code}` must start its line",
		"Prose.\n> x = 1":                    "this line of code touches a line of prose",
		"# Title":                            "a line of prose cannot start with `#`",
	} {
		errors := syntax.Parse(text, syntax.LiterateHaskell).Errors
		if len(errors) != 1 {
			t.Fatalf("%q has the errors %v", text, errors)
		}
		if _, got, _ := Syntax(errors[0]); got != want {
			t.Errorf("%q: got %q, want %q", text, got, want)
		}
	}
}
