package evaluation

// This file writes the result of an example below it. Nothing marks a comment as a result,
// so one is replaced only if it cannot well be anything else.

import (
	"cmp"
	"slices"
	"strings"
	"unicode"

	"sorrel/analysis/ide/internal/answer"
	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// Record implements ide.Document.Record.
func Record(d *document.Document, example answer.Lens, output string) syntax.Edit {
	return RecordOver(d, nil, example, output)
}

// RecordOver implements ide.Document.RecordOver.
func RecordOver(d *document.Document, earlier []string, example answer.Lens, output string) syntax.Edit {
	spans, below := commentsBelow(d, example.Span)
	lines, replaced := resultLines(output), 0
	if len(below) > 0 && (recordedError().MatchString(below[0]) || isValueLike(d, below[0], lines[0])) {
		replaced = 1
	}
	for _, known := range append([]string{output}, earlier...) {
		if result := resultLines(known); len(result) <= len(below) && slices.Equal(result, below[:len(result)]) {
			replaced = max(replaced, len(result))
		}
	}
	edit := syntax.Edit{Span: document.Point(example.Span.End)}
	if replaced > 0 {
		edit.End = spans[replaced-1].End
	}
	for _, line := range lines {
		edit.Text += d.Layout().NewItemAt(example.Span.Start) + "-- " + line
	}
	return edit
}

// resultLines returns an output as its comments have it.
func resultLines(output string) (lines []string) {
	for line := range strings.SplitSeq(output, "\n") {
		line = strings.Map(func(r rune) rune {
			if unicode.IsControl(r) && r != '\t' {
				return unicode.ReplacementChar
			}
			return r
		}, line)
		lines = append(lines, cmp.Or(strings.TrimRight(line, " \t"), "<BLANKLINE>"))
	}
	return lines
}

// commentsBelow returns the line comments on the lines that follow a span without a gap, and what each says.
func commentsBelow(d *document.Document, span syntax.Span) (spans []syntax.Span, texts []string) {
	lines := d.Module.File.Lines()
	for token := range d.Module.File.Tokens(syntax.Span{Start: span.End + 1, End: len(d.Text())}) {
		text, isLine := strings.CutPrefix(d.TextOf(token.Span), "--")
		if token.Kind != syntax.CommentToken || !isLine || lines.Line(token.Start) != lines.Line(span.Start)+len(spans)+1 {
			break
		}
		spans = append(spans, token.Span)
		texts = append(texts, strings.TrimRight(strings.TrimPrefix(text, " "), " \t"))
	}
	return spans, texts
}

var (
	// recordedError matches the failures that files may hold as results.
	recordedError = lazyRegexp(`^<input>:\d+:\d+: error[:\[]`)
	// shownAtom matches the literals and the names in what `show` gives, a field's with its `=`.
	shownAtom = lazyRegexp(`"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.[^']*)'|\d+(?:\.\d+)?(?:e-?\d+)?|[\pL_][\pL\pN_']*(?: =)?`)
	// shownShape matches the rest, given a 0 for each of those. A minus sign starts a number, and an operator is a constructor or `%`.
	shownShape = lazyRegexp(`^-?(?:[0 )\]}]|[(\[{,=] ?-?| (?:%|:[-!#$%&*+./<=>?@\\^|~:]*) )+$`)
)

// shownWords are those of `show` that are no constructors.
var shownWords = []string{"fromList", "array", "Infinity", "NaN"}

// isValueLike reports whether a line is a value as `show` writes it, of the same form as another.
func isValueLike(d *document.Document, line, other string) bool {
	known := true
	shape := shownAtom().ReplaceAllStringFunc(line, func(atom string) string {
		if strings.HasSuffix(atom, " =") {
			return "0="
		}
		known = known && (!startsWithLetter(atom) || slices.Contains(shownWords, atom) || typeOfConstructor(d, atom) != nil)
		return "0"
	})
	if !known || !shownShape().MatchString(shape) || formOf(d, line) != formOf(d, other) {
		return false
	}
	file := syntax.Parse("x = "+line, syntax.Sorrel)
	return file.PieceCount() == 1 && len(file.Piece(0).Errors) == 0
}

// A form tells values of different types apart, as far as their starts do.
type form struct {
	opening  string      // a bracket, a quote, a word, or "0" for any number
	dataType *scope.Decl // if it starts with a constructor
}

func formOf(d *document.Document, value string) form {
	value = strings.TrimPrefix(value, "-")
	atom := shownAtom().FindString(value)
	switch {
	case value == "":
		return form{}
	case '0' <= value[0] && value[0] <= '9', value == "Infinity", value == "NaN":
		return form{opening: "0"}
	case !startsWithLetter(value):
		return form{opening: value[:1]}
	case typeOfConstructor(d, atom) != nil:
		return form{dataType: typeOfConstructor(d, atom)}
	}
	return form{opening: atom}
}

// typeOfConstructor returns the declaration that has a constructor in scope, or nil.
func typeOfConstructor(d *document.Document, text string) *scope.Decl {
	name := &syntax.Name{Text: text}
	if text == "" || !name.IsConstructor() {
		return nil
	}
	if entity := d.Module.Scope.Lookup(scope.Values, name); entity != nil && entity.Home != "" {
		own, _ := d.Declared(entity)
		return own.Decl
	}
	return nil
}

func startsWithLetter(text string) bool {
	return strings.IndexFunc(text, func(r rune) bool { return unicode.IsLetter(r) || r == '_' }) == 0
}
