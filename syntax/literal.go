package syntax

// This file checks the insides of character and string literals.

import (
	"regexp"
	"strconv"
	"strings"
	"sync"
	"unicode"
	"unicode/utf8"
)

var escapePattern = sync.OnceValue(func() *regexp.Regexp {
	return regexp.MustCompile(`^\\(?:[abfnrtv\\"'&]|\^[@-_]|[\s\v\p{Zs}]+\\|([0-9]+|[oO][0-7]+|[xX][0-9a-fA-F]+)|` +
		`NUL|SOH|STX|ETX|EOT|ENQ|ACK|BEL|BS|HT|LF|VT|FF|CR|SO|SI|DLE|DC[1-4]|NAK|SYN|ETB|CAN|EM|SUB|ESC|FS|GS|RS|US|SP|DEL)`)
})

// checkQuoted returns the first error in the literal at a span of text, or nil.
func checkQuoted(text string, span Span) *Error {
	count := 0
	for i, end := span.Start+1, span.End-1; i < end; count++ {
		r, size := utf8.DecodeRuneInString(text[i:end])
		if r == '\\' {
			var ok bool
			if size, ok = measureEscape(text[i:end]); !ok {
				return &Error{Span: Span{i, i + size}, Kind: MalformedEscape, Found: text[i : i+size]}
			}
		} else if !unicode.IsGraphic(r) && !unicode.Is(unicode.Cn, r) || r == utf8.RuneError && size == 1 {
			stray := strayCharacter(text, i)
			return &stray
		}
		i += size
	}
	if literal := text[span.Start:span.End]; literal[0] == '\'' && (count != 1 || isEmptyEscape(literal[1:len(literal)-1])) {
		return &Error{Span: span, Kind: MalformedCharacter, Found: literal}
	}
	return nil
}

// isEmptyEscape reports whether one character or escape stands for nothing, as `\&` and a gap do.
func isEmptyEscape(text string) bool {
	second, _ := utf8.DecodeRuneInString(text[1:])
	return text[0] == '\\' && (second == '&' || unicode.IsSpace(second))
}

// measureEscape returns the size of the escape sequence that text starts with, and whether it is one.
func measureEscape(text string) (size int, ok bool) {
	if len(text) > 1 && strings.IndexByte(`n"\`, text[1]) >= 0 {
		return 2, true // by far the most common
	}
	match := escapePattern().FindStringSubmatch(text)
	if match == nil {
		_, size := utf8.DecodeRuneInString(text[1:])
		return 1 + size, false
	}
	digits, base := match[1], 10
	if digits == "" {
		return len(match[0]), true
	}
	switch digits[0] {
	case 'o', 'O':
		digits, base = digits[1:], 8
	case 'x', 'X':
		digits, base = digits[1:], 16
	}
	value, err := strconv.ParseUint(digits, base, 32)
	return len(match[0]), err == nil && value <= unicode.MaxRune
}

// strayCharacter returns the error for a character of text that cannot stand where it does.
func strayCharacter(text string, offset int) Error {
	r, size := utf8.DecodeRuneInString(text[offset:])
	e := Error{Span: Span{offset, offset + size}, Kind: StrayCharacter, Found: text[offset : offset+size]}
	if r == utf8.RuneError && size == 1 {
		e.Kind = InvalidEncoding
	}
	return e
}
