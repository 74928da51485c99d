package analysis_test

// This file sends values between types that differ in their phyla, by every route that the language has.
// The checker may refuse a route. One that it accepts must bring no value to a match that lacks its case.

import (
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"sorrel/analysis/ide"
	"sorrel/internal/eval"
	"sorrel/internal/prompt"
	"sorrel/internal/testing/seeded"
)

const routesPreamble = `syntax Expr  ::= Lit Int | Name Char | Neg Expr
syntax Atom  ::= Lit | Name
syntax Value ::= Lit | Nil
syntax Any   ::= Lit | Name | Neg | Nil

onExpr :: Expr -> Int
onExpr e = case e of { Lit n -> n; Name _ -> 1; Neg inner -> onExpr inner }
onAtom :: Atom -> Int
onAtom a = case a of { Lit n -> n; Name _ -> 2 }
onValue :: Value -> Int
onValue v = case v of { Lit n -> n; Nil -> 3 }
onAny :: Any -> Int
onAny a = case a of { Lit n -> n; Name _ -> 4; Neg e -> onExpr e; Nil -> 5 }

data Size = Size Int
sizeOf :: Value -> Size
sizeOf v = Size (onValue v)
coercion sizeOf :: Value -> Size
onSize (Size n) = n

data Tree a = Leaf a | Fork (Tree a) (Tree a)
mapTree f t = case t of { Leaf a -> Leaf (f a); Fork l r -> Fork (mapTree f l) (mapTree f r) }
coercion mapTree :: (a -> b) -> Tree a -> Tree b
leaves t = case t of { Leaf a -> [a]; Fork l r -> leaves l ++ leaves r }

newtype Later a = Later (() -> a)
mapLater f (Later g) = Later (f . g)
coercion mapLater :: (a -> b) -> Later a -> Later b

newtype Check a = Check (a -> Int)
mapCheck f (Check g) = Check (g . f)
coercion mapCheck :: (b -> a) -> Check a -> Check b

data Sink a = Sink (a -> Int) | Shut
mapSink :: (a -> b) -> Sink a -> Sink b
mapSink _ _ = Shut
coercion mapSink :: (a -> b) -> Sink a -> Sink b

rules Same where
  x |- x
rules Member where
  x : _ |- x
  _ : rest |- x where
    rest |- x

`

// valuesOf has, for each base type, values that reach all its constructors.
var valuesOf = map[string][]string{
	"Expr": {"Lit 1", "Name 'x'", "Neg (Lit 2)"}, "Atom": {"Lit 1", "Name 'x'"}, "Value": {"Lit 1", "Nil"},
	"Any": {"Name 'x'", "Neg (Lit 2)", "Nil"}, "Size": {"Size 1"},
}

// A form is a type constructor, with the code that makes one of its values and that looks at all of one.
// There, A and B stand for its arguments, make and use for the same code for those, and it for the value.
type form struct{ typ, make, use string }

var typeForms = []form{
	{"[A]", "[makeA, makeA]", "sum (map useA it)"},
	{"Maybe A", "Just makeA", "maybe 0 useA it"},
	{"(A, B)", "(makeA, makeB)", "useA (fst it) + useB (snd it)"},
	{"A -> B", "\\a -> useA a `seq` makeB", "useB (it makeA)"},
	{"Tree A", "Fork (Leaf makeA) (Leaf makeA)", "sum (map useA (leaves it))"},
	{"Later A", "Later (const makeA)", "case it of { Later g -> useA (g ()) }"},
	{"Check A", "Check useA", "case it of { Check g -> g makeA }"},
	{"Sink A", "Sink useA", "case it of { Sink g -> g makeA; Shut -> 0 }"},
}

// routes take `from` to `to`. Each defines `result`, which has one number for each solution.
var routes = []string{
	"result = [to from]",
	"result = [to (if True then from else other)]",
	"result = map to [from, other]",
	"result = [to x | Same {from |- x}]",
	"result = [to x | Same {x |- from}]",
	"result = [to x | Same {(from, other) |- (x, _)}]",
	"result = [to y | Member {[from] |- x}, Same {x |- y}]",
	"result = [n | Route {() |- n}]\nrules Route where\n  () |- n where\n    let x = from\n    Same {x |- y}\n    let n = to y",
	"result = [to x | Route {() |- x}]\nrules Route where\n  () |- x where\n    let x = from\n  () |- x where\n    let x = other",
	"result = [n | Route {from |- n}]\nrules Route where\n  x |- n where\n    let n = to x\n  x |- n where\n    let n = back x",
}

// A generatedType has a base, or else a form and its arguments.
type generatedType struct {
	base      string
	form      form
	arguments []generatedType
}

type generator struct{ *rand.Rand }

func (g generator) base() generatedType {
	return generatedType{base: seeded.Pick(g.Rand, []string{"Expr", "Expr", "Atom", "Atom", "Value", "Any", "Any", "Size"})}
}

func (g generator) typ(depth int) generatedType {
	if depth == 0 {
		return g.base()
	}
	t := generatedType{form: seeded.Pick(g.Rand, typeForms), arguments: []generatedType{g.typ(g.IntN(depth))}}
	if strings.Contains(t.form.typ, "B") {
		t.arguments = append(t.arguments, g.typ(g.IntN(depth)))
	}
	return t
}

// vary changes some of the base types.
func (g generator) vary(t generatedType) generatedType {
	if t.base != "" && g.IntN(3) > 0 {
		return g.base()
	}
	t.arguments = slices.Clone(t.arguments)
	for i, argument := range t.arguments {
		t.arguments[i] = g.vary(argument)
	}
	return t
}

// fill replaces each word of a template that ends in the letter of an argument.
func fill(template, word string, t generatedType, code func(generatedType) string) string {
	var filled strings.Builder
	for template != "" {
		i := slices.IndexFunc([]string{"A", "B"}, func(letter string) bool { return strings.HasPrefix(template, word+letter) })
		if i < 0 {
			filled.WriteByte(template[0])
			template = template[1:]
			continue
		}
		filled.WriteString("(" + code(t.arguments[i]) + ")")
		template = template[len(word)+1:]
	}
	return filled.String()
}

func (t generatedType) String() string {
	return t.base + fill(t.form.typ, "", t, generatedType.String)
}

func (g generator) code(template string, t generatedType) string {
	return fill(fill(template, "make", t, g.maker), "use", t, g.user)
}

func (g generator) maker(t generatedType) string {
	if t.base != "" {
		return seeded.Pick(g.Rand, valuesOf[t.base]) + " :: " + t.base
	}
	return "(" + g.code(t.form.make, t) + ") :: " + t.String()
}

func (g generator) user(t generatedType) string {
	if t.base != "" {
		return "on" + t.base
	}
	return "(\\it -> " + g.code(t.form.use, t) + ") :: (" + t.String() + ") -> Int"
}

// route returns some declarations, all of whose names end in a number.
func (g generator) route(number int) string {
	from := g.typ(g.IntN(3))
	text := fmt.Sprintf("from = %s\nother = %s\nto = %s\nback = %s\n%s\n",
		g.maker(from), g.maker(g.vary(from)), g.user(g.vary(from)), g.user(from), seeded.Pick(g.Rand, routes))
	var numbered []string
	for _, name := range []string{"from", "other", "to", "back", "result", "Route"} {
		numbered = append(numbered, name, fmt.Sprint(name, number))
	}
	return strings.NewReplacer(numbered...).Replace(text)
}

func TestWellTypedProgramsFailNoMatch(t *testing.T) {
	const routesInAProgram = 100
	g := generator{seeded.Random(t)}
	outcomes := map[string]int{}
	for range seeded.Trials(3) {
		program, narrowed := routesPreamble, map[int]bool{}
		for number := range routesInAProgram {
			route := g.route(number)
			diagnostics := checkText(t, "A.srl", routesPreamble+route).Diagnostics()
			if slices.ContainsFunc(diagnostics, func(d ide.Diagnostic) bool { return d.Severity == ide.Error }) {
				outcomes["rejected"]++
				continue
			}
			if slices.ContainsFunc(diagnostics, func(d ide.Diagnostic) bool { return d.Code == "incomplete" }) {
				t.Fatalf("a match is called incomplete in\n%s", route)
			}
			program += route
			narrowed[number] = slices.ContainsFunc(diagnostics, func(d ide.Diagnostic) bool { return d.Code == "narrowed" })
		}
		checkText(t, "A.srl", program).wantSoundCore(t)
		runRoutes(t, program, narrowed, outcomes)
	}
	t.Log(outcomes)
	for _, outcome := range []string{"rejected", "arrived", "dropped"} {
		if outcomes[outcome] == 0 {
			t.Errorf("no value was %s", outcome)
		}
	}
}

// runRoutes wants each result to have a value, unless a warning said that it may be dropped.
func runRoutes(t *testing.T, program string, narrowed map[int]bool, outcomes map[string]int) {
	var output strings.Builder
	system := eval.System{Stdin: strings.NewReader(""), Stdout: &output, Stderr: &output}
	scope, err := prompt.Open(t.Context(), newProject(map[string]string{"A.srl": program}).Snapshot(), pathOf("A.srl"), system, filepath.Base)
	if err != nil {
		t.Fatal(err)
	}
	defer scope.Close()
	for number, warned := range narrowed {
		output.Reset()
		_, route, _ := strings.Cut(program, fmt.Sprint("\nfrom", number, " = "))
		route, _, _ = strings.Cut(route, "\nfrom")
		switch err := scope.Evaluate(t.Context(), fmt.Sprint("result", number)); {
		case err != nil:
			t.Errorf("%v, in\n%s", err, route)
		case output.String() != "[]\n":
			outcomes["arrived"]++
		case warned:
			outcomes["dropped"]++
		default:
			t.Errorf("a solution is dropped with no warning, in\n%s", route)
		}
	}
}
