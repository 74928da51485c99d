package analysis_test

// This file tests coercions on generated programs, which have a typing by construction.

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"sorrel/analysis/core"
	"sorrel/internal/testing/ghc"
	"sorrel/internal/testing/seeded"
	"sorrel/syntax"
)

// subtypes has each type that the generator knows, with those that coerce to it.
var subtypes = map[string][]string{
	"Int": nil, "Float": nil, "Integer": {"Int"}, "Double": {"Int", "Integer", "Float"}, "Bool": nil,
	"[Int]": nil, "[Double]": {"[Int]"}, "Maybe Int": nil, "Maybe Double": {"Maybe Int"},
	"(Int, Int)": nil, "(Integer, Double)": {"(Int, Int)"},
	"Int -> Int": nil, "Double -> Double": nil, "Int -> Double": {"Int -> Int", "Double -> Double"},
}

var (
	numbers = []string{"Int", "Integer", "Float", "Double"}
	results = append([]string{"Bool", "[Double]", "Maybe Double", "(Integer, Double)", "Int -> Double", "Double"}, numbers...)
)

const coercionPrelude = `module Generated where

i :: Int
i = 1
z :: Integer
z = 2
f :: Float
f = 3
d :: Double
d = 4
`

// forms has the ways to write an expression of each type. In them, «T» is an expression
// that coerces to T, where N stands for one numeric type and * for the type of the whole.
var forms = map[string][]string{
	"Int":               {"i", "length «[Double]»", "«Int» `div` «Int»", "(round :: Double -> Int) «Double»", "fst «(Int, Int)»"},
	"Integer":           {"z", "«Integer» `mod` z", "fst «(Integer, Double)»"},
	"Float":             {"f", "«Float» / f"},
	"Double":            {"d", "sqrt «Double»", "«Double» / «Double»", "sum «[Double]»", "«Int -> Double» «Int»", "maybe d id «Maybe Double»", "exp $ «Double»"},
	"Bool":              {"True", "«N» < «N»", "even «Integer»", "«[Double]» == «[Double]»"},
	"[Int]":             {"[i]", "[«Int» .. i]", "replicate «Int» «Int»"},
	"[Double]":          {"[d]", "[«Double», «Double»]", "«Double» : «[Double]»", "map «Int -> Double» «[Int]»", "[k / «Double» | k <- «[Double]»]", "do { k <- «[Int]»; [k, «Double»] }"},
	"Maybe Int":         {"Just i", "Just «Int»"},
	"Maybe Double":      {"Just d", "Just «Double»", "fmap «Double -> Double» «Maybe Double»"},
	"(Int, Int)":        {"(i, i)", "divMod «Int» «Int»"},
	"(Integer, Double)": {"(z, d)", "(«Integer», «Double»)"},
	"Int -> Int":        {"(+ i)", "\\k -> k * «Int»"},
	"Double -> Double":  {"(+ d)", "(/ «Double»)", "sqrt . «Double -> Double»"},
	"Int -> Double":     {"(d ^^)", "\\k -> take k «[Double]» !! k"},
}

var (
	numericForms = []string{"«*» + «*»", "max «*» «*»", "- «*»", "2 * «*»"}
	generalForms = []string{
		"if «Bool» then «*» else «*»", "let v = «*» in v", "let same w = w in same «*»", "«*» :: *", "(\\v -> v) «*»",
		"case «Maybe Int» of { Nothing -> «*»; Just _ -> «*» }",
	}
)

func generate(random *rand.Rand, typ string, depth int) string {
	typ = seeded.Pick(random, append([]string{typ}, subtypes[typ]...))
	form := forms[typ][0]
	if choice := random.IntN(6); depth > 0 && choice == 0 {
		form = seeded.Pick(random, generalForms)
	} else if depth > 0 && choice == 1 && strings.Contains(strings.Join(numbers, " ")+" ", typ+" ") {
		form = seeded.Pick(random, numericForms)
	} else if depth > 0 {
		form = seeded.Pick(random, forms[typ])
	}
	form = strings.NewReplacer("«*»", "«"+typ+"»", ":: *", ":: "+typ, "«N»", "«"+seeded.Pick(random, numbers)+"»").Replace(form)
	parts := strings.Split(strings.ReplaceAll(form, "»", "«"), "«")
	for i := 1; i < len(parts); i += 2 {
		if parts[i] = generate(random, parts[i], depth-1); strings.Contains(parts[i], " ") {
			parts[i] = "(" + parts[i] + ")"
		}
	}
	return strings.Join(parts, "")
}

func generateBinding(random *rand.Rand, name string) string {
	typ := seeded.Pick(random, results)
	binding := fmt.Sprintf("%s = %s\n", name, generate(random, typ, 1+random.IntN(3)))
	if random.IntN(2) == 0 {
		return fmt.Sprintf("%s :: %s\n%s", name, typ, binding)
	}
	return binding
}

// explicitPrograms returns the explicit forms of generated programs, having checked both versions.
func explicitPrograms(t *testing.T) (programs []ghc.Program) {
	random, coercions := seeded.Random(t), 0
	for range seeded.Trials(30) {
		text := coercionPrelude
		for i := range 10 {
			text += generateBinding(random, fmt.Sprint("x", i))
		}
		implicit := checkText(t, "Generated.srl", text)
		if implicit.wantNoErrorsShowingLines(t) {
			coercions += len(implicit.module(t).Coercions())
			implicit.wantSoundCore(t)
			programs = append(programs, implicit.wantExplicitForm(t))
		}
	}
	if t.Logf("%d coercions", coercions); coercions == 0 {
		t.Error("the programs should need some")
	}
	return programs
}

func (c checked) wantNoErrorsShowingLines(t *testing.T) (ok bool) {
	t.Helper()
	for _, d := range c.Diagnostics() {
		if d.Severity.String() == "error" {
			t.Errorf("%s: %s\n%s", d.Code, d.Message, lineAt(syntax.NewLines(c.Text()), d.Span.Start))
		}
	}
	return len(c.errors()) == 0
}

// wantSoundCore has the checker of the core language, which shares no inference with ours, confirm the types.
func (c checked) wantSoundCore(t *testing.T) {
	t.Helper()
	program, err := c.snapshot.Program(t.Context(), pathOf(c.name))
	if err != nil {
		t.Fatal(err)
	}
	for _, global := range program.Core().Globals {
		if err := core.Check(global); err != nil {
			t.Errorf("%s: %v", c.name, err)
		}
	}
}

func (c checked) wantExplicitForm(t *testing.T) ghc.Program {
	t.Helper()
	text, err := c.Explicit(t.Context())
	if err != nil {
		t.Fatalf("%v\n%s", err, c.Text())
	}
	// In a Haskell file, a coercion that is left is an error.
	explicit := checkText(t, "Generated.hs", text)
	explicit.wantNoErrorsShowingLines(t)
	if before, after := firstDifference(c.Typings(), explicit.Typings()); before != after {
		t.Errorf("%s became %s in\n%s", before, after, text)
	}
	return ghc.File("Generated.hs", text)
}

func TestExplicitFormNeedsNoCoercion(t *testing.T) { explicitPrograms(t) }

func TestGHCAcceptsExplicitForms(t *testing.T) {
	var samples []sample
	for _, program := range explicitPrograms(t) {
		samples = append(samples, sample{"generated", program})
	}
	wantGHCToAgree(t, samples)
}

func TestSwappingSymmetricArgumentsChangesNothing(t *testing.T) {
	random := seeded.Random(t)
	for range seeded.Trials(300) {
		a, b := generate(random, seeded.Pick(random, results), 2), generate(random, seeded.Pick(random, results), 2)
		form := seeded.Pick(random, []string{"x p = [%s, %s]", "x p = max (%s) (%s)", "x p = if p then (%s) else (%s)", "x p = [p + (%s), p + (%s)]"})
		one := checkText(t, "Generated.srl", coercionPrelude+fmt.Sprintf(form, a, b))
		other := checkText(t, "Generated.srl", coercionPrelude+fmt.Sprintf(form, b, a))
		accepted := len(one.errors()) == 0
		if x, y := firstDifference(one.Typings(), other.Typings()); accepted != (len(other.errors()) == 0) || accepted && x != y {
			t.Errorf("%s gives %s %q, but swapped %s %q", fmt.Sprintf(form, a, b), x, one.errors(), y, other.errors())
		}
	}
}

// isSupported reports whether neither the file nor one that it imports has a form that is not checked.
func (c checked) isSupported(t *testing.T) bool {
	program, err := c.snapshot.Program(t.Context(), pathOf(c.name))
	if err != nil {
		t.Fatal(err)
	}
	for _, path := range program.Paths() {
		for _, d := range c.snapshot.Imported(path).Diagnostics() {
			if d.Code == "unsupported" {
				return false
			}
		}
	}
	return true
}

func TestCoreOfEveryCaseIsSound(t *testing.T) {
	for _, s := range soundParts(t) {
		if c := s.check(t); c.isSupported(t) && !strings.Contains(s.text(), "the file") {
			t.Run(s.name, c.wantSoundCore)
		}
	}
}
