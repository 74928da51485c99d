package elaborate

import (
	"math/big"
	"strconv"
	"strings"

	"sorrel/analysis/core"
	"sorrel/analysis/internal/lang"
	"sorrel/analysis/internal/literal"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// literal returns a literal at a type. A number of a built-in type needs no dictionary.
func (e *elaborator) literal(at syntax.Location, kind syntax.LiteralKind, t *types.Type) term {
	written := at.Text()
	switch kind {
	case syntax.CharLiteral:
		return term{&core.Literal{Value: literal.Characters(written)[0]}, t}
	case syntax.StringLiteral:
		characters := term{&core.Literal{Value: literal.Characters(written)}, types.String}
		if types.Same(t, types.String) {
			return characters
		}
		return e.call("fromString", t, characters)
	}
	negative, digits := literal.Number(written)
	if negative && e.module.Language.Has(lang.NegativeLiterals) && written[1] == digits[0] && strings.Trim(digits, "0.") != "" {
		negative, digits = false, "-"+digits
	}
	var value term
	if kind == syntax.IntegerLiteral {
		value = e.integer(literal.Integer(digits), t)
	} else {
		value = e.fraction(at, digits, t)
	}
	if negative {
		return e.negate(value)
	}
	return value
}

func (e *elaborator) integer(n *big.Int, t *types.Type) term {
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

func (e *elaborator) fraction(at syntax.Location, digits string, t *types.Type) term {
	if types.Same(t, types.Double) {
		value, _ := strconv.ParseFloat(digits, 64) // out of range, it is an infinity
		return term{&core.Literal{Value: value}, t}
	}
	value, ok := new(big.Rat).SetString(digits)
	if !ok {
		return e.locate(at, e.call("primError", t, text("the exponent of this number is too large")))
	}
	rational := types.Apply(e.libraryType(types.BaseModule, "Ratio"), types.Integer)
	return e.call("fromRational", t, term{&core.Literal{Value: value}, rational})
}

func (e *elaborator) negate(operand term) term {
	if constant, ok := operand.Expr.(*core.Literal); ok {
		switch value := constant.Value.(type) {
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
