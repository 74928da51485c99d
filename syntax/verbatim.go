package syntax

// This file finds the text that is not Haskell under some extensions: quasi-quotes,
// strings in triple quotes, and the directives of the preprocessor with all that they govern.

import (
	"iter"
	"strings"

	"sorrel/internal/lazy"
)

var (
	quasiQuoteOpener = lazy.Regexp(`^\[(\p{Lu}[\pL\pN_']*\.)*[\p{Ll}_][\pL\pN_']*\|`)
	cppDirective     = lazy.Regexp(`^#[ \t]*(if|ifdef|ifndef|elif|else|endif|define|undef|include|error|warning)\b`)
)

// measureVerbatim is measure for such text. What never ends runs to the end of the file.
func measureVerbatim(text string, start int, m mode) (kind lexemeKind, end int, ok bool) {
	through := func(closer string, from int) int {
		if length := strings.Index(text[from:], closer); length >= 0 {
			return from + length + len(closer)
		}
		return len(text)
	}
	switch rest := text[start:]; {
	case m&quasiQuotes != 0 && strings.HasPrefix(rest, "[") && quasiQuoteOpener().MatchString(rest):
		return quotedLexeme, through("|]", start+strings.IndexByte(rest, '|')+1), true
	case m&multilineStrings != 0 && strings.HasPrefix(rest, `"""`):
		return quotedLexeme, through(`"""`, start+len(`"""`)), true
	case m&preprocessor != 0 && strings.HasPrefix(rest, "#") && startsLine(text, start) && cppDirective().MatchString(rest):
		return directiveLexeme, conditionalEnd(text, start), true
	}
	return 0, 0, false
}

// directivesIn yields the name and the lines of each directive in text, which starts a line.
func directivesIn(text string) iter.Seq2[string, Span] {
	return func(yield func(string, Span) bool) {
		for start := 0; start < len(text); {
			end := lineEnd(text, start)
			if match := cppDirective().FindStringSubmatch(text[start:end]); match != nil {
				for end < len(text) && text[end-1] == '\\' {
					end = lineEnd(text, end+len(LineEnding(text[end:])))
				}
				if !yield(match[1], Span{start, end}) {
					return
				}
			}
			start = end + 1
		}
	}
}

// conditionalEnd returns where the directive at an offset ends, which for an `#if` is with its `#endif`.
func conditionalEnd(text string, start int) int {
	depth := 0
	for name, lines := range directivesIn(text[start:]) {
		switch name {
		case "if", "ifdef", "ifndef":
			depth++
		case "endif":
			depth--
		}
		if depth <= 0 {
			return start + lines.End
		}
	}
	return len(text)
}

func withoutDirectives(text string) string {
	bytes := []byte(text)
	for _, lines := range directivesIn(text) {
		copy(bytes[lines.Start:], blanked(text[lines.Start:lines.End]))
	}
	return string(bytes)
}

// continuesDeclaration reports whether the code that a directive governs goes on with a declaration in some column.
func continuesDeclaration(directive lexeme, column int) bool {
	code := withoutDirectives(directive.text)
	first := tokenAfter(code, 0)
	return first.kind != endOfText && (columnAt(code, first.Start) > column || !startsItem(code, first))
}

// mayDefineMacros reports whether a piece has a `#define` or an `#include`, or conditions that could not be read.
func mayDefineMacros(piece *Piece) bool {
	if piece.mode&preprocessor == 0 {
		return false
	}
	for name := range directivesIn(piece.Text) {
		if name == "define" || name == "include" || len(piece.Errors) > 0 {
			return true
		}
	}
	return false
}

// withoutVerbatim shows the parser a name in place of each quote, and no directives.
func withoutVerbatim(text string, m mode) string {
	if m&preprocessor != 0 {
		text = withoutDirectives(text)
	}
	bytes := []byte(text)
	s := skim(text, 0)
	s.mode = m
	for token := s.token(); token.kind != endOfText; token = s.token() {
		if token.kind == quotedLexeme && (token.text[0] == '[' || strings.HasPrefix(token.text, `"""`)) {
			copy(bytes[token.Start:], " x"+strings.Repeat(" ", token.Len()-2))
		}
	}
	return string(bytes)
}

// blanked returns text with spaces for all but its line ends.
func blanked(text string) string {
	bytes := []byte(text)
	for i, c := range bytes {
		if c != '\n' && c != '\r' {
			bytes[i] = ' '
		}
	}
	return string(bytes)
}

// tokens yields the lexemes of a piece as its mode has them, without comments.
func (p *Piece) tokens() iter.Seq[lexeme] {
	return func(yield func(lexeme) bool) {
		s := skim(p.Text, 0)
		s.mode = p.mode
		for next := s.token(); next.kind != endOfText && yield(next); {
			next = s.token()
		}
	}
}
