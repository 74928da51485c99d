package synth

// This file makes programs that pass a limit of the checker, or nearly do.

import (
	"fmt"
	"strings"

	"sorrel/syntax"
)

// An Excess is a Sorrel program whose only error is `limit`.
type Excess struct {
	Name string
	// Message is a part of that error's, which tells the limits apart.
	Message string
	Text    func() string
}

// OversizedFile is the one Excess in which nothing else is checked.
var OversizedFile = Excess{"A file", "16 MiB", func() string { return strings.Repeat("x = 1\n", 3<<20) }}

// Excesses pass each of the limits within a file.
var Excesses = []Excess{
	{"Tokens", "tokens", func() string { return "xs = [0" + strings.Repeat(",1", syntax.MaxTokens/2) + "]\n" }},
	{"Levels of syntax", "nested too deeply", func() string { return "x = " + nest("", syntax.MaxDepth+1) + "\n" }},
	{"Layout blocks", "nested too deeply", func() string { return "x = " + strings.Repeat("do ", syntax.MaxBlocks) + "[]\n" }},
	{"A chain of operators", "too long", func() string { return "x = []" + strings.Repeat("++[]", 151_000) + "\n" }},
	{"A type that doubles", "too large", func() string { return doubling(40) }},
	{"Synonyms that double", "too large", func() string { return synonyms("T", 40) + "instance Num (T40 a)\n" }},
	{"A large type used often", "too large", func() string { return doubling(13) + "y = id" + strings.Repeat(" . p13", 100) + "\n" }},
	{"Fields", "too large", func() string { return Selections(1100) }},
	{"Unification", "too large", func() string {
		return deepening("t", "T") + deepening("u", "U") + "x = [" + nest("t", 100) + strings.Repeat(", v", 100) + "] where v = " + nest("u", 100) + "\n"
	}},
	{"A predicate", "too large", func() string { return DeepPredicates(100) }},
	{"The search for coercions", "too many ways to place the coercions", func() string { return Ties(3000) }},
	{"Phyla", "256 phyla", func() string {
		return Repeat(5000, "syntax P# ::= C# P@\n") + "syntax P5000 ::= C\nx = show (C0 (C1 undefined))\n"
	}},
	{"Intersections of phyla", "256 phyla", func() (text string) {
		for i := range 10 { // each lacks another constructor, so every set of them is an intersection
			text += fmt.Sprintf("syntax P%d ::= All%s\n", i, strings.Replace(Repeat(10, " | C#"), fmt.Sprint(" | C", i), "", 1))
		}
		return text + "f :: P0 -> P0 & P1\nf C1 = All\n"
	}},
}

// NearLimits are Sorrel programs without errors, each of a size that is just allowed.
var NearLimits = []Shape{
	{"16 MiB of usual code", 16 << 20, func(size int) string { return upTo(size, Module(1, size/24), "\n\n-- ") }},
	{"16 MiB of tiny declarations", 16 << 20, func(size int) string { return upTo(size, Repeat(size/10, "x# = ()\n"), "\n") }},
	{"tokens", syntax.MaxTokens - 10, func(n int) string { return "xs = [0" + strings.Repeat(",1", n/2) + "]\n" }},
	{"levels of syntax", syntax.MaxDepth - 10, func(n int) string { return "x = " + nest("", n) + "\n" }},
	{"layout blocks", syntax.MaxBlocks - 10, func(n int) string { return "x = " + strings.Repeat("do ", n) + "[]\n" }},
	{"a chain of operators", 149_990, func(n int) string { return "x = []" + strings.Repeat("++[]", n) + "\n" }},
	{"a type that doubles", 14, doubling},
	{"fields", 1000, Selections},
	{"phyla", 255, func(n int) string {
		return Repeat(n, "syntax P# ::= C# P@\n") + fmt.Sprintf("syntax P%d ::= C\nx = show (C0 (C1 undefined))\n", n)
	}},
}

// upTo cuts a text at the last separator that leaves it shorter than size.
func upTo(size int, text, separator string) string {
	return text[:strings.LastIndex(text[:size-1], separator)+1]
}

// Selections selects so many fields of one record.
func Selections(count int) string {
	return "f r = [()" + strings.ReplaceAll(Repeat(count, ", %a# r"), "%", "#") + "]\n"
}

// DeepPredicates shows a value so many times, which lies inside 4,096 times as many pairs.
func DeepPredicates(count int) string {
	return deepening("t", "T") + `x = [""` + strings.Repeat(", show v", count) + "] where v = " + nest("t", count) + "\n"
}

// Ties has so many lists of an A and a B. Both are below C and D, so no type is the least above them.
func Ties(count int) string {
	const step = "%[1]s%[2]s %[3]s = %[4]s\ncoercion %[1]s%[2]s :: %[3]s -> %[4]s\n"
	text := "data A = A\ndata B = B\ndata C = C\ndata D = D\n"
	for _, ends := range [][2]string{{"A", "C"}, {"A", "D"}, {"B", "C"}, {"B", "D"}} {
		text += fmt.Sprintf(step, strings.ToLower(ends[0]), ends[1], ends[0], ends[1])
	}
	return text + "f z = [()" + strings.Repeat(", const () [z, A, B]", count) + "]\n"
}

// doubling declares functions, each of whose types has twice the depth of the one before.
func doubling(count int) string { return "p0 x = (x, x)\n" + Repeat(count, "p@ x = p# (p# x)\n") }

// synonyms is doubling for synonyms with a name.
func synonyms(name string, count int) string {
	return strings.ReplaceAll("type S0 a = (a, a)\n"+Repeat(count, "type S@ a = S# (S# a)\n"), "S", name)
}

// deepening declares a function that puts its argument inside 4,096 pairs, with a type that stays small while it is folded.
func deepening(function, synonym string) string {
	return synonyms(synonym, 12) + fmt.Sprintf("%[1]s :: a -> %[2]s12 a\n%[1]s = undefined\n", function, synonym)
}

// nest applies a function to a character so many times.
func nest(function string, depth int) string {
	return strings.Repeat(function+" (", depth) + "'c'" + strings.Repeat(")", depth)
}
