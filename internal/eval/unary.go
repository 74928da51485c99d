package eval

// This file has the primitives on one argument that need no frame.

import (
	"math"
	"slices"
	"strings"
	"sync"
	"unicode"
)

func onOne(name string, a operand) code {
	switch name {
	case "Tag":
		return func(f frame) value { return word(a.get(f).tag()) }
	case "TextLength":
		return func(f frame) value { return word(len(a.get(f).characters())) }
	}
	if function := realFunction(name); function != nil {
		return func(f frame) value { return double(function(a.get(f).double())) }
	}
	if operate := unaries[name]; operate != nil {
		return func(f frame) value { return operate(a.get(f)) }
	}
	panic("there is no primitive " + name)
}

// unaries need nothing but their evaluated argument.
var unaries = map[string]func(value) value{
	"IntegerToInt":     lowBits,
	"IntegerBitLength": func(x value) value { return word(x.big().BitLen()) },
	"IntegerPopCount":  popCount,
	"IntegerDecimal":   decimal,
	"DoubleNegate":     func(x value) value { return word(x.n ^ math.MinInt64) },
	"DoubleSqrt":       func(x value) value { return double(math.Sqrt(x.double())) },
	"DoubleToSingle":   func(x value) value { return double(float64(float32(x.double()))) },
	"DoubleTruncate":   func(x value) value { return truncate(x.double()) },
	"DoubleDecode": func(x value) value {
		m, e := decode(x.double())
		return construct(0, word(m), word(e))
	},
	"TreeDeleteMin":  deleteMin,
	"TreeDeleteMax":  deleteMax,
	"WordToInteger":  wordToInteger,
	"SequenceLength": func(x value) value { return word(x.sequence().Len()) },
	"CharCategory":   func(c value) value { return word(category(rune(c.n))) },
	"CharUpper":      func(c value) value { return word(unicode.ToUpper(rune(c.n))) },
	"CharLower":      func(c value) value { return word(unicode.ToLower(rune(c.n))) },
	"CharTitle":      func(c value) value { return word(unicode.ToTitle(rune(c.n))) },
}

var categories = func() (tables []*unicode.RangeTable) {
	for _, name := range strings.Fields("Lu Ll Lt Lm Lo Mn Mc Me Nd Nl No Pc Pd Ps Pe Pi Pf Po Sm Sc Sk So Zs Zl Zp Cc Cf Cs Co") {
		tables = append(tables, unicode.Categories[name])
	}
	return tables
}()

var latinCategories = sync.OnceValue(func() (table []int) {
	for c := range rune(unicode.MaxLatin1 + 1) {
		table = append(table, searchCategories(c))
	}
	return table
})

func category(c rune) int {
	if c <= unicode.MaxLatin1 {
		return latinCategories()[c]
	}
	return searchCategories(c)
}

func searchCategories(c rune) int {
	if i := slices.IndexFunc(categories, func(table *unicode.RangeTable) bool { return unicode.Is(table, c) }); i >= 0 {
		return i
	}
	return len(categories)
}
