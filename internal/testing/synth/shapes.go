package synth

// This file makes Sorrel programs that are large in just one way.

import (
	"fmt"
	"regexp"
	"strconv"
	"strings"
)

// A Shape is one way to be large.
type Shape struct {
	Name string
	Size int // that people may really write
	Text func(size int) string
}

// Shapes are those whose checking must take linear time.
var Shapes = []Shape{
	{"Lets nested 500 deep", 500, func(n int) string {
		return "f x0 = " + Repeat(n, "\n  let x@ = x# + 1 in") + fmt.Sprintf(" x%d\n", n)
	}},
	{"5,000 locals in one `where`", 5000, func(n int) string {
		return fmt.Sprintf("f = g%d 1\n  where\n    g0 y = y\n", n) + Repeat(n, "    g@ y = g# y + 1\n")
	}},
	{"100,000 list elements", 100_000, func(n int) string { return "xs = [0" + Repeat(n, ", @") + "]\n" }},
	{"2,000 operands that need coercions", 2000, func(n int) string {
		return "f :: Int -> Double -> Double\nf i d = d" + strings.Repeat(" + d * i", n) + "\n"
	}},
}

// Repeat joins a copy of some text for each number below count, with that number for # and the next for @.
func Repeat(count int, template string) string {
	var text strings.Builder
	for i := range count {
		text.WriteString(strings.ReplaceAll(strings.ReplaceAll(template, "#", strconv.Itoa(i)), "@", strconv.Itoa(i+1)))
	}
	return text.String()
}

// Project returns the files of a program with so many modules, by name. Each imports
// two before it, so Main.hs needs them all. That is a Module, which Edit can change.
func Project(modules, linesEach int) map[string]string {
	files := map[string]string{}
	for i := range modules {
		imports := ""
		if i > 0 {
			imports = fmt.Sprintf("import qualified Part%d as A\nimport qualified Part%d as B\n\nlinked = A.probeTwice 1 + B.probeTwice 2\n", i-1, i/2)
		}
		name, file := fmt.Sprint("Part", i), fmt.Sprint("Part", i, ".hs")
		if i == modules-1 {
			name, file = "Main", "Main.hs"
			imports += "main = return ()\n"
		}
		files[file] = strings.Replace(Module(uint64(i), linesEach), ModuleName+" where\n\n", name+" where\n\n"+imports, 1)
	}
	return files
}

// WithConversions adds to a module so many functions that convert a number that they are a tenth
// of its top-level functions. It returns it with the conversions written out, and with them left implicit.
func WithConversions(module string) (explicit, implicit string) {
	const function = "\nshare# :: [Int] -> Double -> Double\nshare# parts whole\n" +
		"  | null parts = 0\n  | otherwise = whole * «sum parts» / «length parts + @»\n"
	functions := map[string]bool{}
	for _, match := range regexp.MustCompile(`(?m)^([a-z]+\d+) `).FindAllStringSubmatch(module, -1) {
		functions[match[1]] = true
	}
	module += Repeat(len(functions)/9, function)
	return strings.NewReplacer("«", "fromIntegral (", "»", ")").Replace(module), strings.NewReplacer("«", "(", "»", ")").Replace(module)
}

// AddedForms declares one of each of Sorrel's own forms, which no Module uses.
const AddedForms = `
overload combine :: a -> a -> a
instance combine :: Int -> Int -> Int = (+)

sort Small
instance Small Int

syntax Term ::= Number Int | Sum Term Term
syntax Result ::= Number

count :: Bool -> Int
count = fromEnum
coercion count :: Bool -> Int

origin = (x = 'x', y = 'y')
`

// Ring returns a program of so many functions that all call each other, and have no signatures.
func Ring(count int) string {
	return Repeat(count-1, "f# n = if n == 0 then # else f@ (n - 1)\n") + fmt.Sprintf("f%d n = f0 n\nmain = print (f0 5000)\n", count-1)
}

// Cases returns a type with so many constructors, and complete matches on one value of it and on two.
func Cases(count int) string {
	return "data T = C" + Repeat(count-1, " | C#") + "\nnumber C = 0\n" + Repeat(count-1, "number C# = @\n") +
		Repeat(count-1, "same C# C# = True\n") + "same _ _ = False\n"
}
