package syntax

// This file classifies characters, as grammar/grammar.js does.

import (
	"strings"
	"unicode"
	"unicode/utf8"
)

func isUpper(r rune) bool { return unicode.IsUpper(r) || unicode.IsTitle(r) }

func isSymbol(r rune) bool {
	if r < utf8.RuneSelf {
		return strings.IndexByte(`!#$%&*+./<=>?@\^|-~:`, byte(r)) >= 0
	}
	return r != utf8.RuneError && unicode.In(r, unicode.S, unicode.Pc, unicode.Pd, unicode.Po)
}
