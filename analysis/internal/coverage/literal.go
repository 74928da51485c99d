package coverage

// This file gives literals a key by their value, so that `16` makes a later `0x10` redundant.

import (
	"fmt"
	"math/big"
	"strings"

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
	characters := literal.Characters(written)
	head := &pattern{key: fmt.Sprint(written[:1], characters), spelling: written}
	switch {
	case kind == syntax.CharLiteral:
		return head
	case len(characters) == 0:
		return emptyList
	}
	return cons(head, nil)
}

func lowerNumber(kind syntax.LiteralKind, written string) *pattern {
	negative, digits := literal.Number(written)
	spelling := digits
	if negative {
		spelling = "-" + digits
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
