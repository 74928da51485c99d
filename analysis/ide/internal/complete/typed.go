package complete

// This file reads the word that is being typed, from tokens alone, since the code around it seldom parses.

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"sorrel/analysis/ide/internal/document"
	"sorrel/syntax"
)

// A typed is a name as far as it has been typed.
type typed struct {
	syntax.Span        // up to the cursor, without the qualifier
	text        string // at that span
	qualifier   string
	whole       syntax.Span // with the qualifier, and with what follows the cursor in the same word
	operator    bool
	backquoted  bool     // an opening backquote precedes it
	before      []string // the tokens of its declaration that precede it
}

// typedAt returns false within a comment, a literal or the prose of a literate file.
func typedAt(d *document.Document, offset int) (typed, bool) {
	tokens, ok := d.TokensBefore(offset)
	if !ok {
		return typed{}, false
	}
	t := typed{Span: document.Point(offset), whole: document.Point(offset)}
	take := func(kind syntax.TokenKind, suits func(string) bool) bool {
		last := len(tokens) - 1
		if last < 0 || tokens[last].Kind != kind || tokens[last].End < t.whole.Start || !suits(d.TextOf(tokens[last].Span)) {
			return false
		}
		t.whole = syntax.Span{Start: tokens[last].Start, End: max(t.whole.End, tokens[last].End)}
		tokens = tokens[:last]
		return true
	}
	if t.operator = take(syntax.SymbolToken, isOperatorStart); t.operator || take(syntax.WordToken, func(string) bool { return true }) {
		t.Start = t.whole.Start
	}
	if t.operator && d.Text()[t.Start] == '.' && take(syntax.WordToken, isCapitalized) {
		t.Start++
		t.operator = t.Start < offset
	}
	for len(tokens) > 1 && tokens[len(tokens)-2].End == t.whole.Start-1 && isCapitalized(d.TextOf(tokens[len(tokens)-2].Span)) &&
		take(syntax.SymbolToken, func(text string) bool { return text == "." }) {
		take(syntax.WordToken, isCapitalized)
	}
	t.text, t.qualifier = d.TextOf(t.Span), strings.TrimSuffix(d.Text()[t.whole.Start:t.Start], ".")
	if !d.StartsDeclaration(t.whole.Start) {
		for _, token := range tokens {
			t.before = append(t.before, d.TextOf(token.Span))
		}
	}
	t.backquoted = !t.operator && t.last() == "`" && count(t.before, "`")%2 == 1
	isNumber := t.text != "" && '0' <= t.text[0] && t.text[0] <= '9'
	// An editor asks after each of these, though most begin no name.
	afterMark := t.text == "." || t.text == "" && (strings.HasSuffix(d.Text()[:offset], "..") ||
		strings.HasSuffix(d.Text()[:offset], "#") && d.Module.File.Dialect != syntax.Sorrel)
	return t, !isNumber && !afterMark
}

func isOperatorStart(text string) bool {
	return !slices.Contains([]string{"..", "::", "=", `\`, "|", "<-", "->", "@", "=>", "#", "|-"}, text)
}

func isCapitalized(word string) bool {
	first, _ := utf8.DecodeRuneInString(word)
	return unicode.IsUpper(first) || unicode.IsTitle(first)
}

// lacksBackquote reports whether a name has an opening backquote, and no closing one.
func lacksBackquote(d *document.Document, t typed) bool {
	return t.backquoted && !strings.HasPrefix(d.Text()[t.whole.End:], "`")
}

// last returns the token before the name, or "".
func (t typed) last() string {
	if len(t.before) == 0 {
		return ""
	}
	return t.before[len(t.before)-1]
}

// opener returns the index in before of the innermost bracket that is still open, or -1.
func (t typed) opener() int {
	depth := 0
	for i, token := range slices.Backward(t.before) {
		switch token {
		case ")", "]", "}":
			depth++
		case "(", "[", "{":
			if depth--; depth < 0 {
				return i
			}
		}
	}
	return -1
}
