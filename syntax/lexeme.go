package syntax

// This file skims text: it knows where comments, literals, words and operators
// begin and end, and nothing of what they mean. That is enough to cut a file into
// pieces, to find comments, and to describe text that the parser refused.

import (
	"iter"
	"strings"
)

type lexemeKind uint8

const (
	endOfText lexemeKind = iota
	wordLexeme
	symbolLexeme
	quotedLexeme    // a string or a character
	otherLexeme     // one character
	openString      // a string without its end
	directiveLexeme // of the preprocessor, with all up to its `#endif`
	lineComment
	blockComment
	openComment // a block comment without its end
)

type lexeme struct {
	Span
	text  string
	kind  lexemeKind
	leads bool // only white space and comments precede it on its line
}

func (l lexeme) isComment() bool { return l.kind >= lineComment }

// A skimmer reads lexemes. A copy of it looks ahead.
type skimmer struct {
	text    string
	offset  int
	mode    mode // with none, there is no verbatim text
	newLine bool // a line has ended since the last token
}

// skim returns a skimmer at offset, which must not be inside a lexeme.
func skim(text string, offset int) skimmer {
	if offset == 0 && strings.HasPrefix(text, byteOrderMark) {
		offset = len(byteOrderMark)
	}
	return skimmer{text: text, offset: offset}
}

// token returns the next lexeme that is not a comment.
func (s *skimmer) token() lexeme {
	for {
		if next := s.next(); !next.isComment() {
			return next
		}
	}
}

// tokensIn yields the lexemes of a span of text, without comments.
func tokensIn(text string, span Span) iter.Seq[lexeme] {
	return func(yield func(lexeme) bool) {
		s := skim(text[:span.End], span.Start)
		for next := s.token(); next.kind != endOfText && yield(next); {
			next = s.token()
		}
	}
}

// tokenAfter returns the first token at or after offset.
func tokenAfter(text string, offset int) lexeme {
	s := skim(text, offset)
	return s.token()
}

func (s *skimmer) next() lexeme {
	text, start := s.text, s.offset
	for start < len(text) {
		class, size := classAt(text, start)
		if class != whiteSpace {
			break
		}
		s.newLine = s.newLine || text[start] == '\n' || text[start] == '\r'
		start += size
	}
	kind, end := measure(text, start)
	if s.mode != 0 {
		if verbatim, verbatimEnd, ok := measureVerbatim(text, start, s.mode); ok {
			kind, end = verbatim, verbatimEnd
		}
	}
	next := lexeme{Span{start, end}, text[start:end], kind, s.newLine}
	s.offset, s.newLine = end, s.newLine && next.isComment()
	return next
}

// measure returns the kind and the end of the lexeme at start.
func measure(text string, start int) (lexemeKind, int) {
	if start == len(text) {
		return endOfText, start
	}
	class, size := classAt(text, start)
	switch first := text[start]; {
	case first == '"':
		return measureString(text, start)
	case first == '\'':
		return measureCharacter(text, start)
	case class == namePart:
		return wordLexeme, skipClass(text, start, namePart)
	case class == symbolPart:
		end := skipClass(text, start, symbolPart)
		dashes := first == '-' && end-start > 1 && strings.Trim(text[start:end], "-") == ""
		if dashes || first == '#' && startsLine(text, start) && isDirective(text[start:lineEnd(text, start)]) {
			return lineComment, lineEnd(text, end)
		}
		return symbolLexeme, end
	case strings.HasPrefix(text[start:], "{-"):
		return measureComment(text, start)
	}
	return otherLexeme, start + size
}

func skipClass(text string, offset int, class characterClass) int {
	for offset < len(text) {
		found, size := classAt(text, offset)
		if found != class {
			break
		}
		offset += size
	}
	return offset
}

// lineEnd returns where the line that holds offset ends, before its line break.
func lineEnd(text string, offset int) int {
	for offset < len(text) && text[offset] != '\n' && text[offset] != '\r' {
		offset++
	}
	return offset
}

func measureComment(text string, start int) (lexemeKind, int) {
	depth := 0
	for i := start; i+1 < len(text); i++ {
		switch text[i : i+2] {
		case "{-":
			depth++
			i++
		case "-}":
			depth--
			i++
			if depth == 0 {
				return blockComment, i + 1
			}
		}
	}
	return openComment, len(text)
}

func measureString(text string, start int) (lexemeKind, int) {
	i := start + 1
	for i < len(text) && text[i] != '\n' && text[i] != '\r' {
		c := text[i]
		i++
		if c == '"' {
			return quotedLexeme, i
		}
		if c != '\\' {
			continue
		}
		gapEnd := skipClass(text, i, whiteSpace)
		switch {
		case gapEnd == len(text) || gapEnd > i && text[gapEnd] != '\\':
			return openString, lineEnd(text, i)
		case strings.HasPrefix(text[i:], `^\`):
			i += 2
		default:
			i = gapEnd + 1
		}
	}
	return openString, i
}

func measureCharacter(text string, start int) (lexemeKind, int) {
	i := start + 1
	escaped := strings.HasPrefix(text[i:], `\`)
	if escaped {
		i++
	}
	if i == len(text) || text[i] == '\n' || text[i] == '\r' || text[i] == '\'' && !escaped {
		return otherLexeme, start + 1
	}
	_, size := classAt(text, i)
	i += size
	for escaped && i < len(text) && text[i] != '\'' && !startsWith(text[i:], whiteSpace) {
		i++
	}
	if !strings.HasPrefix(text[i:], "'") {
		return otherLexeme, start + 1
	}
	return quotedLexeme, i + 1
}
