package eval_test

// This file generates calls, as text that both Sorrel and GHC read.

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"

	"sorrel/syntax"
)

// A shape is a type with no variables.
type shape struct {
	name      string
	arguments []shape
}

func (s shape) String() string {
	parts := []string{s.name}
	if s.name == "->" {
		parts[0] = "(->)"
	}
	for _, argument := range s.arguments {
		parts = append(parts, argument.String())
	}
	return "(" + strings.Join(parts, " ") + ")"
}

func of(name string, arguments ...shape) shape { return shape{name, arguments} }

const (
	plain   = "Eq Ord Show Read NFData "
	whole   = plain + "Enum Ix Num Real Integral Bits UniformRange "
	sized   = whole + "Bounded FiniteBits Random Uniform"
	ratio   = plain + "Enum Num Real Fractional RealFrac "
	monadic = "Functor Applicative Monad Foldable Traversable "
)

// candidates has the types that a variable may stand for, by how many arguments it takes, each with its classes.
var candidates = [][]struct {
	shape
	classes string
}{
	{
		{of("Int"), sized}, {of("Int"), sized}, {of("Word8"), sized}, {of("Int16"), sized}, {of("Integer"), whole + "Random"}, {of("Natural"), whole},
		{of("Centi"), ratio}, {of("Text"), plain + "Semigroup Monoid"}, {of("StdGen"), "RandomGen"},
		{of("Double"), ratio + "Floating RealFloat Random UniformRange"}, {of("Float"), ratio + "Floating RealFloat"}, {of("Rational"), ratio},
		{of("Char"), plain + "Enum Ix Bounded"}, {of("String"), plain + "Semigroup Monoid"},
		{of("(,)", of("Bool"), of("Int")), plain + "Ix Bounded"},
	},
	{
		{of("[]"), monadic + "Alternative MonadPlus MonadFail NFData1"}, {of("Maybe"), monadic + "Alternative MonadPlus MonadFail"},
		{of("Either", of("Bool")), monadic}, {of("NonEmpty"), monadic}, {of("Map", of("Int")), "Functor Foldable Traversable"},
		{of("Seq"), monadic + "Alternative MonadPlus"}, {of("Tree"), monadic}, {of("IntMap"), "Functor Foldable Traversable"},
	},
	{{of("(,)"), "Bifunctor"}, {of("Either"), "Bifunctor NFData2"}},
}

type generator struct {
	*rand.Rand
	partial   bool // it may put in `undefined`
	stuck     bool // it has met a type of which it can make no value
	classes   map[string][]string
	variables map[string]shape
}

func (g *generator) pick(choices ...string) string { return choices[g.IntN(len(choices))] }

// call applies a function to values of its parameters, if it can make those and show the result.
func (g *generator) call(name, signature string, partial bool) (string, bool) {
	written := syntax.Parse("f :: "+signature, syntax.Haskell).Piece(0).Decls[0].(*syntax.Signature).Type
	g.partial, g.stuck, g.classes, g.variables = partial, false, map[string][]string{}, map[string]shape{}
	syntax.Inspect(written, func(node syntax.Node) bool {
		if applied, ok := node.(*syntax.AppliedType); ok {
			head, _ := applied.Head.(*syntax.NamedType)
			variable, isNamed := applied.Arguments[0].(*syntax.NamedType)
			class := map[string]string{"Array": "Ix", "Ratio": "Integral"}[head.Name.Text] // to make a value of it
			if slices.Contains(written.Context, syntax.Type(applied)) {
				class = head.Name.Text
			}
			if isNamed && class != "" {
				g.classes[variable.Name.Text] = append(g.classes[variable.Name.Text], class)
			}
		}
		return true
	})
	t := g.shape(written.Type)
	call := fmt.Sprintf("((%s) :: %s)", name, t)
	for ; t.name == "->"; t = t.arguments[1] {
		call += " " + g.value(t.arguments[0])
	}
	if t.name == "Splitter" {
		t = of("[]", t.arguments...)
		call = fmt.Sprintf("Data.List.Split.split (%s) %s", call, g.value(t))
	}
	g.value(t) // what can be made can be shown
	return call, !g.stuck && !strings.Contains(t.String(), "->")
}

func (g *generator) shape(written syntax.Type, arguments ...shape) shape {
	all := func(parts ...syntax.Type) (shapes []shape) {
		for _, part := range parts {
			shapes = append(shapes, g.shape(part))
		}
		return shapes
	}
	switch t := written.(type) {
	case *syntax.AppliedType:
		return g.shape(t.Head, all(t.Arguments...)...)
	case *syntax.FunctionType:
		return of("->", all(t.Parameter, t.Result)...)
	case *syntax.ListType:
		return of("[]", all(t.Element)...)
	case *syntax.TupleType:
		return of("("+strings.Repeat(",", len(t.Elements)-1)+")", all(t.Elements...)...)
	}
	name := written.(*syntax.NamedType).Name
	switch text := of("String"); {
	case name.Text == "ShowS":
		return of("->", text, text)
	case name.Text == "ReadS":
		return of("->", text, of("[]", of("(,)", arguments[0], text)))
	case name.Text == "Reader":
		return of("->", of("Text"), of("Either", text, of("(,)", arguments[0], of("Text"))))
	case name.Text == "Forest":
		return of("[]", of("Tree", arguments...))
	case name.Text == "Key" || name.Text == "Vertex":
		return of("Int")
	case name.Text == "Edge" || name.Text == "Bounds":
		return of("(,)", of("Int"), of("Int"))
	case name.IsConstructor():
		return of(name.Text, arguments...)
	}
	chosen := g.variable(name.Text, len(arguments))
	return of(chosen.name, slices.Concat(chosen.arguments, arguments)...)
}

func (g *generator) variable(name string, arity int) shape {
	if _, ok := g.variables[name]; !ok {
		var fitting []shape
		for _, candidate := range candidates[arity] {
			if candidate.name == "StdGen" && g.classes[name] == nil {
				continue // it lacks the order that a set or a map of it needs
			}
			if !slices.ContainsFunc(g.classes[name], func(class string) bool { return !slices.Contains(strings.Fields(candidate.classes), class) }) {
				fitting = append(fitting, candidate.shape)
			}
		}
		if fitting == nil {
			fitting = []shape{of("Unknown")}
		}
		g.variables[name] = fitting[g.IntN(len(fitting))]
	}
	return g.variables[name]
}

func (g *generator) value(t shape) string {
	text := g.defined(t)
	if g.partial && g.IntN(8) == 0 {
		text = "undefined"
	}
	return "(" + text + ")"
}

func (g *generator) defined(t shape) string {
	switch t.name {
	case "Int", "Integer", "Int16", "Word8":
		return fmt.Sprint(g.IntN(9) - 2)
	case "Natural":
		return fmt.Sprint(g.IntN(7))
	case "StdGen":
		return fmt.Sprint("System.Random.mkStdGen ", g.IntN(1000))
	case "Double", "Float", "Centi":
		return g.pick("0", "-0.0", "0.5", "-1.5", "2.5", "0.1", "3", "12.345", "-7.25e-3", "99.99")
	case "Rational", "Ratio":
		return fmt.Sprintf("(%d) Data.Ratio.%% %d", g.IntN(15)-5, g.IntN(4)+1)
	case "Char":
		return g.pick("'a'", "'b'", "'Z'", "' '", `'\n'`, "'7'", "'f'", "'+'", `'\233'`, `'\955'`, `'\0'`)
	case "String":
		if g.IntN(2) == 0 {
			return g.pick(`"12"`, `" -3 x"`, `"1.5e2,"`, `"0x1F"`, `"(True,4)"`, `"'a'"`, `"\"a\\n\""`, `"[1, 2]"`, `"1 % 2"`, `"ab\ncd ef\n"`, `"\\SOH"`)
		}
		return g.list(of("Char"))
	case "Bool":
		return g.pick("False", "True")
	case "Ordering":
		return g.pick("LT", "EQ", "GT")
	case "()":
		return "()"
	case "[]":
		return g.list(t.arguments[0])
	case "NonEmpty":
		return g.value(t.arguments[0]) + " :| " + g.value(of("[]", t.arguments...))
	case "Maybe":
		return g.pick("Nothing", "Just "+g.value(t.arguments[0]), "Just "+g.value(t.arguments[0]))
	case "Either":
		return g.pick("Left "+g.value(t.arguments[0]), "Right "+g.value(t.arguments[1]))
	case "->":
		return g.function(t)
	}
	if !strings.HasPrefix(t.name, "(,") {
		return g.container(t)
	}
	var elements []string
	for _, argument := range t.arguments {
		elements = append(elements, g.value(argument))
	}
	return strings.Join(elements, ", ")
}

// container makes a value of a type that the Prelude lacks.
func (g *generator) container(t shape) string {
	listOf := func(element ...shape) string { return g.value(of("[]", element...)) }
	switch t.name {
	case "Map":
		return "Data.Map.fromList " + listOf(of("(,)", t.arguments...))
	case "IntMap":
		return "Data.IntMap.fromList " + listOf(of("(,)", of("Int"), t.arguments[0]))
	case "Set":
		return "Data.Set.fromList " + listOf(t.arguments...)
	case "IntSet":
		return "Data.IntSet.fromList " + listOf(of("Int"))
	case "Seq":
		return "Data.Sequence.fromList " + listOf(t.arguments...)
	case "ViewL", "ViewR":
		return "Data.Sequence.view" + strings.ToLower(t.name[4:]) + " " + g.value(of("Seq", t.arguments...))
	case "Text":
		return "Data.Text.pack " + g.pick(g.value(of("String")), g.value(of("String")), `"a"`, `"ab"`, `" aab abA\n"`, `"-12.50e-1x"`, `"\223 \955"`)
	case "Array":
		return fmt.Sprintf("Data.Array.listArray (%s, %s) (cycle %s)", g.value(t.arguments[0]), g.value(t.arguments[0]), listOf(t.arguments[1]))
	case "Tree":
		return g.tree(t.arguments[0], 2)
	case "SCC":
		return g.pick("AcyclicSCC "+g.value(t.arguments[0]), "CyclicSCC "+listOf(t.arguments...))
	case "Graph":
		edges := "[]"
		for range g.IntN(12) {
			edges = fmt.Sprintf("(%d, %d) : %s", g.IntN(8)-2, g.IntN(8)-2, edges)
		}
		return "Data.Graph.buildG (-2, 6) (" + edges + ")"
	case "Splitter":
		splitter := "Data.List.Split.whenElt " + g.value(of("->", t.arguments[0], of("Bool")))
		for range g.IntN(4) {
			change := g.pick("dropDelims", "keepDelimsL", "keepDelimsR", "condense", "dropInitBlank", "dropFinalBlank", "dropInnerBlanks")
			splitter = fmt.Sprintf("Data.List.Split.%s (%s)", change, splitter)
		}
		return splitter
	}
	g.stuck = true
	return ""
}

func (g *generator) tree(label shape, depth int) string {
	var children []string
	for range g.IntN(depth + 1) {
		children = append(children, g.tree(label, depth-1))
	}
	return fmt.Sprintf("Node %s [%s]", g.value(label), strings.Join(children, ", "))
}

func (g *generator) list(element shape) (text string) {
	g.value(element) // even an empty list needs a type that can be shown
	for range g.IntN(5) {
		text += g.value(element) + " : "
	}
	if g.partial && g.IntN(3) == 0 {
		return text + "undefined"
	}
	return text + "[]"
}

// function gives one of its parameters or a constant, depending on how another is shown.
func (g *generator) function(t shape) string {
	var parameters []shape
	for ; t.name == "->"; t = t.arguments[1] {
		parameters = append(parameters, t.arguments[0])
	}
	head, results, tests := `\`, []string{g.value(t), g.value(t)}, []string{"True"}
	for i, parameter := range parameters {
		name := fmt.Sprint("x", i)
		if head += name + " "; parameter.String() == t.String() {
			results = append(results, name, name)
		}
		if !strings.Contains(parameter.String(), "->") {
			tests = append(tests, fmt.Sprintf("show %s < show (%s :: %s)", name, g.value(parameter), parameter), fmt.Sprintf("even (sum (map fromEnum (show %s)))", name))
		}
	}
	return fmt.Sprintf("%s-> if %s then %s else %s", head, g.pick(tests...), g.pick(results...), g.pick(results...))
}
