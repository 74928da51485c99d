package elaborate

import (
	"math/big"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"sorrel/analysis/core"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// literal returns a literal at a type. A number of a built-in type needs no dictionary.
func (e *elaborator) literal(node *syntax.Literal, t *types.Type) term {
	written := e.source.At(node).Text()
	switch node.Kind {
	case syntax.CharLiteral:
		return term{&core.Literal{Value: unquote(written)[0]}, t}
	case syntax.StringLiteral:
		return term{&core.Literal{Value: unquote(written)}, t}
	}
	// A pattern's sign may be parted from its digits by spaces and comments.
	digits := written[strings.LastIndexAny(written, " \t\r\n}")+1:]
	digits = strings.ReplaceAll(strings.TrimPrefix(digits, "-"), "_", "")
	var value term
	if node.Kind == syntax.IntegerLiteral {
		value = e.integer(digits, t)
	} else {
		value = e.fraction(node, digits, t)
	}
	if written[0] == '-' {
		return e.negate(value)
	}
	return value
}

func (e *elaborator) integer(digits string, t *types.Type) term {
	base := 10
	if strings.ContainsAny(digits, "xXoObB") {
		base = 0
	}
	n, _ := new(big.Int).SetString(digits, base)
	switch {
	case types.Same(t, types.Integer):
		return term{&core.Literal{Value: n}, t}
	case types.Same(t, types.Int) && n.IsInt64():
		return term{&core.Literal{Value: n.Int64()}, t}
	case types.Same(t, types.Double) && n.BitLen() <= 53:
		return term{&core.Literal{Value: float64(n.Int64())}, t}
	}
	return e.call("fromInteger", t, term{&core.Literal{Value: n}, types.Integer})
}

func (e *elaborator) fraction(node syntax.Node, digits string, t *types.Type) term {
	if types.Same(t, types.Double) {
		value, _ := strconv.ParseFloat(digits, 64) // out of range, it is an infinity
		return term{&core.Literal{Value: value}, t}
	}
	value, ok := new(big.Rat).SetString(digits)
	if !ok {
		return e.locate(node, e.call("primError", t, text("the exponent of this number is too large")))
	}
	rational := types.Apply(e.libraryType(types.BaseModule, "Ratio"), types.Integer)
	return e.call("fromRational", t, term{&core.Literal{Value: value}, rational})
}

func (e *elaborator) negate(operand term) term {
	if literal, ok := operand.Expr.(*core.Literal); ok {
		switch value := literal.Value.(type) {
		case int64:
			return term{&core.Literal{Value: -value}, operand.typ}
		case float64:
			return term{&core.Literal{Value: -value}, operand.typ}
		case *big.Int:
			return term{&core.Literal{Value: new(big.Int).Neg(value)}, operand.typ}
		}
	}
	return e.call("negate", operand.typ, operand)
}

// controlNames has the name of each character up to the space. SOH comes before its prefix SO.
var controlNames = strings.Fields(`NUL SOH STX ETX EOT ENQ ACK BEL BS HT LF VT FF CR SO SI
	DLE DC1 DC2 DC3 DC4 NAK SYN ETB CAN EM SUB ESC FS GS RS US SP`)

// unquote returns the characters of a literal that the parser has accepted.
func unquote(written string) []rune {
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
