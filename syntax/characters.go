package syntax

// This file classifies characters and words, and measures columns, as the grammar does.

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

const tabStop = 8

type characterClass uint8

const (
	namePart characterClass = iota // also digits
	whiteSpace
	symbolPart
	punctuation // also whatever may stand only in a literal or a comment
)

var asciiClasses = func() (classes [utf8.RuneSelf]characterClass) {
	for c := range rune(utf8.RuneSelf) {
		switch {
		case unicode.IsSpace(c):
			classes[c] = whiteSpace
		case strings.ContainsRune(`!#$%&*+./<=>?@\^|-~:`, c):
			classes[c] = symbolPart
		case !unicode.IsLetter(c) && !unicode.IsDigit(c) && c != '_' && c != '\'':
			classes[c] = punctuation
		}
	}
	return classes
}()

// classAt returns the class and the size of the character at an offset within text.
func classAt(text string, offset int) (characterClass, int) {
	if c := text[offset]; c < utf8.RuneSelf {
		return asciiClasses[c], 1
	}
	return wideClass(text[offset:])
}

func wideClass(text string) (characterClass, int) {
	switch r, size := utf8.DecodeRuneInString(text); {
	case size == 1:
		return punctuation, size
	case unicode.Is(unicode.Zs, r):
		return whiteSpace, size
	case unicode.In(r, unicode.S, unicode.Pc, unicode.Pd, unicode.Po):
		return symbolPart, size
	case unicode.In(r, unicode.L, unicode.Mn, unicode.Nd, unicode.No, unicode.Cn): // the grammar may know a newer Unicode
		return namePart, size
	default:
		return punctuation, size
	}
}

// startsWith reports whether the first character of text has the given class.
func startsWith(text string, class characterClass) bool {
	if text == "" {
		return false
	}
	first, _ := classAt(text, 0)
	return first == class
}

func startsUpper(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	return unicode.IsUpper(first) || unicode.IsTitle(first)
}

func startsLower(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	return first == '_' || unicode.In(first, unicode.Ll, unicode.Lo)
}

// isReserved reports whether text is a word or an operator that cannot be a name.
func isReserved(text string) bool {
	switch text {
	case "case", "class", "data", "default", "deriving", "do", "else", "foreign", "if", "import", "in",
		"infix", "infixl", "infixr", "instance", "let", "module", "newtype", "of", "then", "type", "where",
		"_", "..", "::", "=", `\`, "|", "<-", "->", "@", "=>":
		return true
	}
	return false
}

// lineStart returns where the line that holds offset starts.
func lineStart(text string, offset int) int {
	for offset > 0 && text[offset-1] != '\n' && text[offset-1] != '\r' {
		offset--
	}
	return offset
}

// startsLine reports whether an offset is in the first column.
func startsLine(text string, offset int) bool {
	before := strings.TrimRight(text[:offset], "\f")
	return before == "" || before == byteOrderMark || strings.ContainsAny(before[len(before)-1:], "\n\r")
}

// columnAt returns the column of an offset for layout, from 0.
func columnAt(text string, offset int) int {
	return columnAfter(0, strings.TrimPrefix(text[lineStart(text, offset):offset], byteOrderMark))
}

// columnAfter returns the column in which text ends if it starts in the given one.
func columnAfter(column int, text string) int {
	for _, r := range text {
		switch r {
		case '\n', '\r':
			column = 0
		case '\t':
			column += tabStop - column%tabStop
		case '\f':
		default:
			column++
		}
	}
	return column
}
