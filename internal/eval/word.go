package eval

// This file has the primitives on Word that differ from those on Int.

import (
	"math/big"

	"sorrel/analysis/core"
)

func onWords(name string, a, b operand, at *core.Place) code {
	switch name {
	case "WordShift":
		return func(f frame) value { return word(shiftWord(a.get(f).n, b.get(f).n)) }
	case "WordQuot":
		return func(f frame) value {
			x, y := uint64(a.get(f).n), uint64(b.get(f).n)
			if y == 0 {
				panic(badDivision(true, at))
			}
			return word(int64(x / y))
		}
	}
	return nil
}

func shiftWord(x, by int64) int64 {
	if by >= 0 {
		return x << by
	}
	return int64(uint64(x) >> uint64(-by))
}

func wordToInteger(x value) value {
	if x.n >= 0 {
		return x
	}
	return integer(new(big.Int).SetUint64(uint64(x.n)))
}
