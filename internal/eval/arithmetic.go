package eval

// This file compiles the primitives on numbers. Each evaluates its operands itself, with no frame.

import (
	"math"
	"math/big"

	"sorrel/analysis/core"
	"sorrel/internal/eval/ir"
)

func (c *compiler) operation(e *ir.Operation, live *liveness) code {
	if literal, ok := packedLiteral(e); ok {
		return constant(literal).code
	}
	if native := natives[e.Name]; native != nil {
		return c.callNative(native, e, live)
	}
	if e.Name == "TreeBalance" {
		return c.treeBalance(e.Arguments, live)
	}
	a := c.evaluated(e.Arguments[0], c.before(live, e.Arguments[1:]...))
	if len(e.Arguments) == 1 {
		return onOne(e.Name, a)
	}
	b := c.evaluated(e.Arguments[1], c.before(live))
	if right, ok := e.Arguments[1].(ir.Word); ok {
		if compiled := withConstant(e.Name, a, int64(right)); compiled != nil {
			return compiled
		}
	}
	for _, family := range []func(string, operand, operand, *core.Place) code{onInts, onWords, onIntegers, onDoubles, onTexts} {
		if compiled := family(e.Name, a, b, e.At); compiled != nil {
			return compiled
		}
	}
	panic("there is no primitive " + e.Name)
}

// withConstant has the commonest operations whose right operand is a literal.
func withConstant(name string, a operand, n int64) code {
	switch name {
	case "IntAdd":
		return func(f frame) value { return word(a.get(f).n + n) }
	case "IntSubtract":
		return func(f frame) value { return word(a.get(f).n - n) }
	case "IntEqual", "IntegerEqual":
		return func(f frame) value { return truth(a.get(f) == word(n)) }
	case "IntMultiply":
		return func(f frame) value { return word(a.get(f).n * n) }
	}
	return nil
}

func onInts(name string, a, b operand, at *core.Place) code {
	switch name {
	case "IntAdd":
		return func(f frame) value { return word(a.get(f).n + b.get(f).n) }
	case "IntSubtract":
		return func(f frame) value { return word(a.get(f).n - b.get(f).n) }
	case "IntMultiply":
		return func(f frame) value { return word(a.get(f).n * b.get(f).n) }
	case "IntEqual":
		return func(f frame) value { return truth(a.get(f).n == b.get(f).n) }
	case "IntLess":
		return func(f frame) value { return truth(a.get(f).n < b.get(f).n) }
	case "IntAnd":
		return func(f frame) value { return word(a.get(f).n & b.get(f).n) }
	case "IntOr":
		return func(f frame) value { return word(a.get(f).n | b.get(f).n) }
	case "IntXor":
		return func(f frame) value { return word(a.get(f).n ^ b.get(f).n) }
	case "IntShift":
		return func(f frame) value { return word(shift(a.get(f).n, b.get(f).n)) }
	case "IntQuot", "IntRem", "IntDiv", "IntMod":
		d := divisionOf(name)
		return func(f frame) value {
			x, y := a.get(f).n, b.get(f).n
			if y == 0 || y == -1 && x == math.MinInt64 && !d.remainder {
				panic(badDivision(y == 0, at))
			}
			return word(d.small(x, y))
		}
	}
	return nil
}

func shift(x, by int64) int64 {
	if by >= 0 {
		return x << by
	}
	return x >> uint64(-by)
}

// A division is one of quot, rem, div and mod.
type division struct{ floors, remainder bool }

func divisionOf(name string) division {
	suffix := name[len(name)-3:]
	return division{floors: suffix == "Div" || suffix == "Mod", remainder: suffix == "Rem" || suffix == "Mod"}
}

func (d division) small(x, y int64) int64 {
	q, r := x/y, x%y
	if d.floors && r != 0 && r^y < 0 {
		q, r = q-1, r+y
	}
	if d.remainder {
		return r
	}
	return q
}

func badDivision(byZero bool, at *core.Place) *Failure {
	message := "arithmetic overflow"
	if byZero {
		message = "divide by zero"
	}
	return raised(message, at, byArithmetic, stringOf(message))
}

func onDoubles(name string, a, b operand, _ *core.Place) code {
	switch name {
	case "DoubleAdd":
		return func(f frame) value { return double(a.get(f).double() + b.get(f).double()) }
	case "DoubleSubtract":
		return func(f frame) value { return double(a.get(f).double() - b.get(f).double()) }
	case "DoubleMultiply":
		return func(f frame) value { return double(a.get(f).double() * b.get(f).double()) }
	case "DoubleDivide":
		return func(f frame) value { return double(a.get(f).double() / b.get(f).double()) }
	case "DoubleEqual":
		return func(f frame) value { return truth(a.get(f).double() == b.get(f).double()) }
	case "DoubleLess":
		return func(f frame) value { return truth(a.get(f).double() < b.get(f).double()) }
	case "DoublePower":
		return func(f frame) value { return double(power(a.get(f).double(), b.get(f).double())) }
	case "SinglePower":
		return func(f frame) value { return double(singlePower(a.get(f).double(), b.get(f).double())) }
	case "DoubleEncode":
		return func(f frame) value { return double(encode(a.get(f), b.get(f).n)) }
	}
	return nil
}

// encode returns the Double nearest to m * 2^e.
func encode(m value, e int64) float64 {
	if m.p == nil && e == 0 {
		return float64(m.n)
	}
	const farOutside = 1 << 30
	exact := new(big.Float).SetInt(m.big())
	nearest, _ := exact.SetMantExp(exact, int(min(max(e, -farOutside), farOutside))).Float64()
	return nearest
}

// decode returns m and e such that x is m * 2^e, and m has 53 bits.
func decode(x float64) (m, e int64) {
	const hidden = 1 << 52
	if x == 0 {
		return 0, 0
	}
	bits := math.Float64bits(x)
	m, e = int64(bits%hidden), int64(bits>>52&0x7FF)
	if e == 0 {
		for e = 1; m < hidden; e-- {
			m <<= 1
		}
	}
	if m |= hidden; math.Signbit(x) {
		m = -m
	}
	return m, e - 1075
}

func truncate(x float64) value {
	if math.Abs(x) < 1<<63 {
		return word(int64(x))
	}
	m, e := decode(x)
	return integer(new(big.Int).Lsh(big.NewInt(m), uint(e)))
}
