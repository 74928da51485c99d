// Package literal decodes literals that the parser has accepted.
package literal

import (
	"slices"
	"strconv"
	"strings"
	"unicode"
)

// Characters returns what a character or string literal stands for.
func Characters(written string) []rune {
	characters := []rune{}
	for rest := written[1 : len(written)-1]; ; {
		plain, escape, found := strings.Cut(rest, `\`)
		if characters = append(characters, []rune(plain)...); !found {
			return characters
		}
		var character rune
		if character, rest = unescape(escape); character >= 0 {
			characters = append(characters, character)
		}
	}
}

// controlNames has the name of each character up to the space. SOH comes before its prefix SO.
var controlNames = strings.Fields(`NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI
	DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP`)

// unescape reads what follows a backslash. The character is -1 for a gap or `\&`.
func unescape(escape string) (character rune, rest string) {
	if i := strings.IndexByte(`abfnrtv\"'`, escape[0]); i >= 0 {
		return rune("\a\b\f\n\r\t\v\\\"'"[i]), escape[1:]
	}
	if i := slices.IndexFunc(controlNames, func(name string) bool { return strings.HasPrefix(escape, name) }); i >= 0 {
		return rune(i), escape[len(controlNames[i]):]
	}
	switch first := escape[0]; {
	case first == '&':
		return -1, escape[1:]
	case first == '^':
		return rune(escape[1] - '@'), escape[2:]
	case first == 'D':
		return unicode.MaxASCII, escape[len("DEL"):]
	case first == 'x' || first == 'X':
		return codePoint(escape[1:], "0123456789abcdefABCDEF", 16)
	case first == 'o' || first == 'O':
		return codePoint(escape[1:], "01234567", 8)
	case '0' <= first && first <= '9':
		return codePoint(escape, "0123456789", 10)
	}
	_, rest, _ = strings.Cut(escape, `\`)
	return -1, rest
}

func codePoint(text, digits string, base int) (character rune, rest string) {
	rest = strings.TrimLeft(text, digits)
	value, _ := strconv.ParseInt(text[:len(text)-len(rest)], base, 32)
	return rune(value), rest
}
