package coverage

// This file gives literals a key by their value, so that `16` makes a later `0x10` redundant.

import (
	"math/big"
	"strconv"
	"strings"
	"unicode/utf16"
	"unicode/utf8"

	"sorrel/analysis/internal/literal"
	"sorrel/syntax"
)

// A number with more digits than these is slow to evaluate, and is known by its spelling alone.
const (
	maxDigits         = 100
	maxExponentDigits = 3
)

// lowerLiteral takes a string as a list whose head no other pattern has, so that it is named whole in a missing case.
func lowerLiteral(kind syntax.LiteralKind, written string) *pattern {
	if kind == syntax.IntegerLiteral || kind == syntax.FractionalLiteral {
		return lowerNumber(kind, written)
	}
	head := &pattern{key: unescaped(written), spelling: written}
	switch {
	case kind == syntax.CharLiteral:
		return head
	case head.key == `""`:
		return emptyList
	}
	return cons(head, nil)
}

// opaque returns a literal whose type is not known to have any structure.
func opaque(written string) *pattern { return &pattern{key: written, spelling: written} }

// unescaped returns a quoted literal with each character in place of its escape.
func unescaped(written string) string {
	if !strings.Contains(written, `\`) {
		return written
	}
	text := []byte{written[0]}
	for _, character := range literal.Characters(written) {
		if utf16.IsSurrogate(character) { // UTF-8 has none, and no byte 0xFF
			text = append(text, 0xFF, byte(character>>8), byte(character))
		} else {
			text = utf8.AppendRune(text, character)
		}
	}
	return string(append(text, written[0]))
}

func lowerNumber(kind syntax.LiteralKind, written string) *pattern {
	negative, digits := literal.Number(written)
	spelling := digits
	if negative {
		spelling = "-" + digits
	}
	if n, err := strconv.Atoi(spelling); err == nil { // by far the most common
		return &pattern{key: strconv.Itoa(n), spelling: spelling}
	}
	value := valueOf(kind, digits)
	if value == nil {
		return &pattern{key: spelling, spelling: spelling}
	}
	if negative {
		value.Neg(value)
	}
	return &pattern{key: value.RatString(), spelling: spelling}
}

// valueOf returns nil for a number past the bounds.
func valueOf(kind syntax.LiteralKind, digits string) *big.Rat {
	if len(digits) > maxDigits {
		return nil
	}
	if kind == syntax.IntegerLiteral {
		return new(big.Rat).SetInt(literal.Integer(digits))
	}
	if _, exponent, _ := strings.Cut(strings.ToLower(digits), "e"); len(strings.TrimLeft(exponent, "+-")) > maxExponentDigits {
		return nil
	}
	value, _ := new(big.Rat).SetString(digits)
	return value
}
