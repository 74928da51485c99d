package analysis_test

// This file tests sorts and rows on generated programs, against what their definitions say.

import (
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"sorrel/internal/testing/seeded"
)

const sortCount = 4

// A signature is Nipkow's: an order on sorts, and the arities of constructors.
type signature struct {
	above   [sortCount][]int
	arities []arity
}

// An arity puts a constructor in a sort, given a sort for each argument, or -1 for any type.
type arity struct {
	constructor string
	arguments   []int
	sort        int
}

// A shape is a type, and with a variable at a leaf it is an expression of that type too.
type shape struct {
	head  string
	parts []shape
}

var constructorArities = map[string]int{"A": 0, "B": 0, "C": 0, "L": 1, "P": 2}

func (s shape) String() string {
	text := s.head
	for _, part := range s.parts {
		text += " (" + part.String() + ")"
	}
	return text
}

func (s shape) substitute(values map[string]shape) shape {
	if value, ok := values[s.head]; ok {
		return value
	}
	result := shape{head: s.head}
	for _, part := range s.parts {
		result.parts = append(result.parts, part.substitute(values))
	}
	return result
}

func randomShape(random *rand.Rand, depth int, leaves ...string) shape {
	if depth == 0 || random.IntN(4) == 0 {
		return shape{head: seeded.Pick(random, leaves)}
	}
	s := shape{head: seeded.Pick(random, []string{"L", "P"})}
	for range constructorArities[s.head] {
		s.parts = append(s.parts, randomShape(random, depth-1, leaves...))
	}
	return s
}

func randomSignature(random *rand.Rand) (s signature) {
	for sort := 1; sort < sortCount; sort++ {
		s.above[sort] = random.Perm(sort)[:random.IntN(sort+1)]
	}
	for _, constructor := range []string{"A", "B", "C", "L", "P"} {
		for _, sort := range random.Perm(sortCount)[:1+random.IntN(2)] {
			a := arity{constructor: constructor, sort: sort}
			for range constructorArities[constructor] {
				a.arguments = append(a.arguments, random.IntN(sortCount+1)-1)
			}
			s.arities = append(s.arities, a)
		}
	}
	return s
}

func (s signature) within(lower, upper int) bool {
	return upper == -1 || lower == upper || lower >= 0 && slices.ContainsFunc(s.above[lower], func(next int) bool { return s.within(next, upper) })
}

func (s signature) has(typ shape, sort int) bool {
	return sort == -1 || slices.ContainsFunc(s.arities, func(a arity) bool {
		fits := a.constructor == typ.head && s.within(a.sort, sort)
		for i, argument := range a.arguments {
			fits = fits && s.has(typ.parts[i], argument)
		}
		return fits
	})
}

// coregular reports whether, of the arities that put a constructor in a sort, one always asks the least.
func (s signature) coregular() bool {
	for _, a := range s.arities {
		for sort := range sortCount {
			rivals := slices.DeleteFunc(slices.Clone(s.arities), func(b arity) bool { return b.constructor != a.constructor || !s.within(b.sort, sort) })
			greatest := func(g arity) bool {
				return !slices.ContainsFunc(rivals, func(b arity) bool { return !slices.EqualFunc(b.arguments, g.arguments, s.within) })
			}
			if len(rivals) > 0 && !slices.ContainsFunc(rivals, greatest) {
				return false
			}
		}
	}
	return true
}

func (s signature) declarations() (lines []string) {
	lines = []string{"data A = A", "data B = B", "data C = C", "data L a = L a", "data P a b = P a b"}
	for sort, above := range s.above {
		var names []string
		for _, upper := range above {
			names = append(names, fmt.Sprint("S", upper))
		}
		lines = append(lines, strings.TrimSuffix(fmt.Sprintf("sort S%d < %s", sort, strings.Join(names, ", ")), " < "),
			fmt.Sprintf("in%d :: S%[1]d a => a -> ()\nin%[1]d _ = ()", sort))
	}
	for _, a := range s.arities {
		var context []string
		for i, argument := range a.arguments {
			if argument >= 0 {
				context = append(context, fmt.Sprintf("S%d %c", argument, 'a'+i))
			}
		}
		head := a.constructor + " a b"[:2*len(a.arguments)]
		lines = append(lines, fmt.Sprintf("instance (%s) => S%d (%s)", strings.Join(context, ", "), a.sort, head))
	}
	return lines
}

var sortedVariable = regexp.MustCompile(`S(\d) ([ab])`)

// The context inferred for `in (T a b)` must admit just those types for a and b that put T a b in the sort.
func TestWeakeningIsSortCorrectAndMostGeneral(t *testing.T) {
	random, weakened := seeded.Random(t), 0
	for range seeded.Trials(400) {
		s := randomSignature(random)
		text := strings.Join(seeded.Shuffled(random, s.declarations()), "\n")
		if codes := checkText(t, "A.srl", text).errorCodes(); s.coregular() != (codes == "") || strings.Trim(strings.ReplaceAll(codes, "not-coregular", ""), " ") != "" {
			t.Fatalf("coregular: %t, errors: %q\n%s", s.coregular(), codes, text)
		} else if codes != "" {
			continue
		}
		typ, sort := randomShape(random, 2, "a", "b", "a", "b", "A"), random.IntN(sortCount)
		c := checkText(t, "A.srl", fmt.Sprintf("%s\nuse a b = in%d (%s)", text, sort, typ))
		typing := c.Typings()[len(c.Typings())-1]
		for range 50 {
			values := map[string]shape{"a": randomShape(random, 1, "A", "B", "C"), "b": randomShape(random, 1, "A", "B", "C")}
			admitted := len(c.errors()) == 0
			for _, match := range sortedVariable.FindAllStringSubmatch(typing, -1) {
				admitted = admitted && s.has(values[match[2]], int(match[1][0]-'0'))
				weakened++
			}
			if admitted != s.has(typ.substitute(values), sort) {
				t.Fatalf("%s %q is wrong for %v in\n%s", typing, c.errors(), values, c.Text())
			}
		}
	}
	if weakened == 0 {
		t.Error("no variable was weakened")
	}
}

// randomRecord takes the order of its labels from a source of its own.
func randomRecord(random, order *rand.Rand, depth int) string {
	var fields []string
	for _, label := range random.Perm(4)[:1+random.IntN(3)] {
		value := seeded.Pick(random, []string{"'c'", "v", "w", "#l0 s", "undefined"})
		if depth > 0 && random.IntN(5) == 0 {
			value = randomRecord(random, order, depth-1)
		}
		fields = append(fields, fmt.Sprintf("l%d = %s", label, value))
	}
	return "(" + strings.Join(seeded.Shuffled(order, fields), ", ") + seeded.Pick(random, []string{"", " | r", " | s", " | undefined"}) + ")"
}

func TestOrderOfLabelsChangesNoType(t *testing.T) {
	random, accepted := seeded.Random(t), 0
	for range seeded.Trials(400) {
		seed := random.Uint64()
		version := func() checked {
			same := rand.New(rand.NewPCG(seed, 0))
			records := []string{randomRecord(same, random, 1), randomRecord(same, random, 1)}
			return checkText(t, "A.srl", "f r s v w = ["+strings.Join(seeded.Shuffled(random, records), ", ")+"]")
		}
		one, other := version(), version()
		if len(one.errors())+len(other.errors()) == 0 && normalTyping(one.Typings()[0]) == normalTyping(other.Typings()[0]) {
			accepted++
			checkText(t, "A.srl", other.Typings()[0]+"\n"+one.Text()).wantNoErrorsShowingLines(t)
		} else if len(one.errors()) == 0 || len(other.errors()) == 0 {
			t.Fatalf("%s gives %q %q\n%s gives %q %q", one.Text(), one.Typings(), one.errors(), other.Text(), other.Typings(), other.errors())
		}
	}
	if accepted == 0 {
		t.Error("no program was accepted")
	}
}
