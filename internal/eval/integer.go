package eval

// This file has the primitives on Integer. One that fits in an int64 is always held as one.

import (
	"math"
	"math/big"
	"math/bits"
	"strconv"
	"unsafe"

	"sorrel/analysis/core"
)

func integer(n *big.Int) value {
	if n.IsInt64() {
		return word(n.Int64())
	}
	return value{bigMark, unsafe.Pointer(n)}
}

// big returns an Integer, which must not be written to.
func (v value) big() *big.Int {
	if v.p == nil {
		return big.NewInt(v.n)
	}
	return (*big.Int)(v.p)
}

func small(x, y value) bool { return x.p == nil && y.p == nil }

func onIntegers(name string, a, b operand, at *core.Place) code {
	switch name {
	case "IntegerAdd":
		return func(f frame) value {
			x, y := a.get(f), b.get(f)
			if sum := x.n + y.n; small(x, y) && (sum^x.n)&(sum^y.n) >= 0 {
				return word(sum)
			}
			return addLarge(x, y)
		}
	case "IntegerSubtract":
		return func(f frame) value {
			x, y := a.get(f), b.get(f)
			if difference := x.n - y.n; small(x, y) && (x.n^y.n)&(x.n^difference) >= 0 {
				return word(difference)
			}
			return subtractLarge(x, y)
		}
	case "IntegerMultiply":
		return func(f frame) value { return multiply(a.get(f), b.get(f), at) }
	case "IntegerEqual":
		return func(f frame) value {
			x, y := a.get(f), b.get(f)
			return truth(x == y || x.p != nil && y.p != nil && compareLarge(x, y) == 0)
		}
	case "IntegerLess":
		return func(f frame) value {
			x, y := a.get(f), b.get(f)
			if small(x, y) {
				return truth(x.n < y.n)
			}
			return truth(compareLarge(x, y) < 0)
		}
	case "IntegerQuot", "IntegerRem", "IntegerDiv", "IntegerMod":
		d := divisionOf(name)
		return func(f frame) value {
			x, y := a.get(f), b.get(f)
			if small(x, y) && y.n != 0 && x.n != math.MinInt64 {
				return word(d.small(x.n, y.n))
			}
			return d.large(x, y, at)
		}
	case "IntegerAnd":
		return func(f frame) value { return integer(new(big.Int).And(a.get(f).big(), b.get(f).big())) }
	case "IntegerShift":
		return func(f frame) value { return shiftInteger(a.get(f), b.get(f).n, at) }
	}
	return nil
}

// The functions on large numbers are apart, to keep the frames of the usual cases small.

func addLarge(x, y value) value { return integer(new(big.Int).Add(x.big(), y.big())) }

func subtractLarge(x, y value) value { return integer(new(big.Int).Sub(x.big(), y.big())) }

func compareLarge(x, y value) int { return x.big().Cmp(y.big()) }

// maxBits bounds an Integer, since no watchdog can interrupt one operation.
const maxBits = 1 << 30

func tooLarge(at *core.Place) *Failure {
	return &Failure{Message: "out of memory: an Integer would have more than 2^30 bits", At: at}
}

func multiply(x, y value, at *core.Place) value {
	if small(x, y) {
		high, low := bits.Mul64(uint64(x.n), uint64(y.n))
		if signed := int64(high) - x.n>>63&y.n - y.n>>63&x.n; signed == int64(low)>>63 {
			return word(int64(low))
		}
	}
	left, right := x.big(), y.big()
	if left.BitLen()+right.BitLen() > maxBits {
		panic(tooLarge(at))
	}
	return integer(new(big.Int).Mul(left, right))
}

func (d division) large(x, y value, at *core.Place) value {
	if y == word(0) {
		panic(badDivision(true, at))
	}
	divisor := y.big()
	q, r := new(big.Int).QuoRem(x.big(), divisor, new(big.Int))
	if d.floors && r.Sign() == -divisor.Sign() {
		q.Sub(q, big.NewInt(1))
		r.Add(r, divisor)
	}
	if d.remainder {
		return integer(r)
	}
	return integer(q)
}

func shiftInteger(x value, by int64, at *core.Place) value {
	switch {
	case x.p == nil && (by <= 0 || x.n == 0 || by < 63 && x.n<<by>>by == x.n):
		return word(shift(x.n, by))
	case by < 0:
		return integer(new(big.Int).Rsh(x.big(), uint(-by)))
	case by > maxBits:
		panic(tooLarge(at))
	}
	return integer(new(big.Int).Lsh(x.big(), uint(by)))
}

func lowBits(x value) value {
	if x.p == nil {
		return x
	}
	if x.big().IsUint64() {
		return word(int64(x.big().Uint64()))
	}
	return word(int64(new(big.Int).And(x.big(), new(big.Int).SetUint64(math.MaxUint64)).Uint64()))
}

func popCount(x value) value {
	count := 0
	for _, digit := range x.big().Bits() {
		count += bits.OnesCount(uint(digit))
	}
	return word(count)
}

func decimal(x value) value {
	var buffer [20]byte
	digits := strconv.AppendInt(buffer[:0], x.n, 10)
	if x.p != nil {
		digits = x.big().Append(nil, 10)
	}
	return listOf(digits, func(digit byte) value { return word(int(digit)) }, unit)
}
