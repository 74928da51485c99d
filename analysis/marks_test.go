package analysis_test

// This file reads the marks in a case's comments, and holds the case to them.
// testdata/check/README.md describes them.

import (
	"fmt"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"sorrel/analysis/ide"
	"sorrel/internal/eval"
	"sorrel/internal/prompt"
	"sorrel/internal/testing/ghc"
)

// A mark is one expectation.
type mark struct {
	line       int // from 1
	kind, text string
}

var markStart = regexp.MustCompile(`-- (error|warning|no-warning|type|explicit|eval|holds|fails|ghc): `)

func marksIn(text string) (marks []mark) {
	for i, line := range strings.Split(text, "\n") {
		texts := markStart.Split(line, -1)[1:]
		for j, match := range markStart.FindAllStringSubmatch(line, -1) {
			marks = append(marks, mark{i + 1, match[1], strings.TrimSpace(texts[j])})
		}
	}
	return marks
}

func marked(marks []mark, kinds ...string) []mark {
	return slices.DeleteFunc(slices.Clone(marks), func(m mark) bool { return !slices.Contains(kinds, m.kind) })
}

func (s sample) wantAsMarked(t *testing.T) {
	for _, failure := range s.unmetMarks(t) {
		t.Errorf("%s:%s", s.Root, failure)
	}
}

func (s sample) unmetMarks(t *testing.T) []string {
	c, marks := s.check(t), marksIn(s.text())
	return slices.Concat(c.unmetDiagnostics(marks), c.unmetTypes(marks), c.unmetExplicit(t, marks), s.unmetValues(t, marks))
}

func (c checked) unmetDiagnostics(marks []mark) (failures []string) {
	expected := marked(marks, "error", "warning")
	for _, d := range c.Diagnostics() {
		line := c.lineOf(d)
		i := slices.IndexFunc(expected, func(m mark) bool {
			return m.line == line && m.kind == d.Severity.String() && slices.Contains(strings.Split(m.text, "|"), d.Code)
		})
		watched := func(m mark) bool { return m.text == d.Code }
		if i >= 0 {
			expected = slices.Delete(expected, i, i+1)
		} else if d.Severity == ide.Error || slices.ContainsFunc(marked(marks, "warning", "no-warning"), watched) {
			failures = append(failures, fmt.Sprintf("%d: unexpected %s[%s]: %s", line, d.Severity, d.Code, d.Message))
		}
	}
	for _, m := range expected {
		failures = append(failures, fmt.Sprintf("%d: no %s[%s]", m.line, m.kind, m.text))
	}
	return failures
}

func (c checked) unmetTypes(marks []mark) (failures []string) {
	typings := c.Typings()
	for _, m := range marked(marks, "type") {
		name, _, _ := strings.Cut(m.text, " :: ")
		got := slices.DeleteFunc(slices.Clone(typings), func(typing string) bool { return !strings.HasPrefix(typing, name+" :: ") })
		if !slices.ContainsFunc(got, func(typing string) bool { return normalTyping(typing) == normalTyping(m.text) }) {
			failures = append(failures, fmt.Sprintf("%d: want %s, got %q", m.line, m.text, got))
		}
	}
	return failures
}

func (c checked) unmetExplicit(t *testing.T, marks []mark) (failures []string) {
	if marks = marked(marks, "explicit"); len(marks) == 0 {
		return nil
	}
	text, err := c.Explicit(t.Context())
	if err != nil {
		return []string{" " + err.Error()}
	}
	var lines []string
	for line := range strings.Lines(text) {
		code, _, _ := strings.Cut(line, " -- ")
		lines = append(lines, strings.Join(strings.Fields(code), " "))
	}
	for _, m := range marks {
		if !slices.Contains(lines, m.text) {
			first, _, _ := strings.Cut(m.text, " ")
			near := slices.DeleteFunc(slices.Clone(lines), func(line string) bool { return !strings.HasPrefix(line, first+" ") })
			failures = append(failures, fmt.Sprintf("%d: the explicit form lacks %q; it has %q", m.line, m.text, near))
		}
	}
	return failures
}

// unmetValues runs the paragraphs that have no errors.
func (s sample) unmetValues(t *testing.T, marks []mark) (failures []string) {
	if len(marked(marks, "eval", "holds", "fails")) == 0 {
		return nil
	}
	var output strings.Builder
	system := eval.System{Stdin: strings.NewReader(""), Stdout: &output, Stderr: &output}
	scope, err := prompt.Open(t.Context(), newProject(s.keeping(-1).Files).Snapshot(), pathOf(s.Root), system, filepath.Base)
	if err != nil {
		return []string{" " + err.Error()}
	}
	defer scope.Close()
	for _, m := range marked(marks, "eval") {
		expression, want, _ := strings.Cut(m.text, " ==> ")
		if err := scope.Evaluate(t.Context(), expression); err != nil || output.String() != want+"\n" {
			failures = append(failures, fmt.Sprintf("%d: %s gives %q (%v), want %s", m.line, expression, &output, err, want))
		}
		output.Reset()
	}
	for _, m := range marked(marks, "holds", "fails") {
		law, _, _ := strings.Cut(m.text, " ")
		var verdicts []string
		err := scope.Test(t.Context(), prompt.Plan{Only: law}, func(outcome prompt.Outcome) {
			verdict, _, _ := strings.Cut(outcome.Line, ":")
			verdicts = append(verdicts, verdict)
		})
		if !slices.Contains(verdicts, m.kind+" "+m.text) {
			failures = append(failures, fmt.Sprintf("%d: want %s %s, got %q (%v)", m.line, m.kind, m.text, verdicts, err))
		}
	}
	return failures
}

var typeToken = regexp.MustCompile(`(\\ )?[\pL_][\pL\d_'.]*( ::)?|[-=|]>|\S`)

// normalTyping renames the variables of `name :: type` in order, and sorts its context. Synonyms stay, but for String.
func normalTyping(typing string) string {
	name, scheme, _ := strings.Cut(strings.ReplaceAll(typing, "[Char]", "String"), " :: ")
	context, body := "", scheme
	if i := strings.LastIndex(scheme, "=>"); i >= 0 {
		context, body = scheme[:i], scheme[i+len("=>"):]
	}
	names := map[string]string{}
	rename := func(text string) []string {
		tokens := typeToken.FindAllString(text, -1)
		for i, token := range tokens {
			if token[0] >= 'a' && token[0] <= 'z' && !strings.HasSuffix(token, "::") {
				if names[token] == "" {
					names[token] = fmt.Sprint("t", len(names))
				}
				tokens[i] = names[token]
			}
		}
		return tokens
	}
	body = strings.Join(rename(body), " ")
	return name + " :: " + strings.Join(slices.Sorted(slices.Values(predicates(rename(context)))), ", ") + " => " + body
}

// predicates splits the tokens of a context at its outermost commas.
func predicates(tokens []string) []string {
	if len(tokens) > 0 && tokens[0] == "(" {
		tokens = tokens[1 : len(tokens)-1]
	}
	parts, depth := []string{""}, 0
	for _, token := range tokens {
		depth += strings.Count("([", token) - strings.Count(")]", token)
		if token == "," && depth == 0 {
			parts = append(parts, "")
		} else {
			parts[len(parts)-1] += token + " "
		}
	}
	return parts
}

func TestUnmetMarksAreNoticed(t *testing.T) {
	for _, text := range []string{
		"x = not 'c'",
		"x = 'c' -- error: mismatch",
		"x = not 'c' -- error: unbound",
		"x = (y, z) -- error: unbound",
		"x = let y = 1 in 2\n-- no-warning: unused",
		"f x y = x\n-- type: f :: a -> b -> b",
		"f x y = (x == x, show y)\n-- type: f :: (Show a, Eq b) => a -> b -> (Bool, String)",
		"f :: Int -> Double\nf n = n\n-- explicit: f n = n",
		"x = 1\n-- eval: x ==> 2",
		"law odd b: not b = b\n-- holds: odd",
	} {
		if len(sample{"", ghc.File("A.srl", text)}.unmetMarks(t)) == 0 {
			t.Errorf("nothing is wrong with:\n%s", text)
		}
	}
}
