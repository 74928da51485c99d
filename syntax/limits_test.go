package syntax

import (
	"fmt"
	"strings"
	"testing"
)

func nest(depth int, before, inside, after string) string {
	return strings.Repeat(before, depth) + inside + strings.Repeat(after, depth)
}

// staircase nests blocks that each start on a line of their own.
func staircase(depth int) string {
	var text strings.Builder
	for i := range depth {
		text.WriteString("do\n" + strings.Repeat(" ", i+1))
	}
	return "f = " + text.String() + "a"
}

// zigzag nests blocks that start right and left of the enclosing one in turn.
func zigzag(depth int) string { return "f =\n " + nest(depth, "do a {x =\n   do a {x =\n ", "a", "}}") }

// A shape is a declaration that can be made in any size.
type shape struct {
	name string
	size int
	text func(size int) string
}

var longShapes = []shape{
	{"list", 100_000, func(n int) string { return "f = [" + strings.Repeat("1, ", n) + "1]" }},
	{"chain", 100_000, func(n int) string { return "f = " + strings.Repeat("1 + ", n) + "1" }},
	{"arguments", 20_000, func(n int) string { return "f = g" + strings.Repeat(" a", n) }},
	{"do", 20_000, func(n int) string { return "f = do\n" + strings.Repeat("  a <- b\n", n) + "  c" }},
	{"where", 20_000, func(n int) string { return "f = a where" + strings.Repeat("\n  a = b", n) }},
	{"guards", 20_000, func(n int) string { return "f" + strings.Repeat("\n  | a = b", n) }},
	{"constructors", 20_000, func(n int) string { return "data T = A" + strings.Repeat("\n  | B", n) }},
	{"blocks on a line", 20_000, func(n int) string { return "f = [" + strings.Repeat("do a, ", n) + "b]" }},
	{"nested comment", 100_000, func(n int) string { return "f = " + nest(n, "{-", "", "-}") + " a" }},
	{"let in let's body", 500, func(n int) string { return "f = " + nest(n, "let a = 1 in ", "a", "") }},
	{"let in let's binding", 500, func(n int) string { return "f = " + nest(n, "let a = (", "a", ") in a") }},
	{"do in do", MaxBlocks - 1, staircase},
	{"braces", MaxBlocks - 1, func(n int) string { return "f = " + nest(n, "do {", "a", "}") }},
	{"outdented blocks", MaxBlocks/8 - 1, zigzag},
	{"tabs on a line", 20_000, func(n int) string { return "f = [" + strings.Repeat("1,\t", n) + "1]" }},
}

func TestLongDeclarationsParse(t *testing.T) {
	for _, shape := range longShapes {
		t.Run(shape.name, func(t *testing.T) {
			t.Parallel()
			f := Parse(shape.text(shape.size), Haskell)
			if f.PieceCount() != 1 || errorsOf(f) != nil {
				t.Errorf("got %d pieces and the errors %+v", f.PieceCount(), errorsOf(f))
			}
		})
	}
}

// A block that is far from the enclosing one must give its column back when it ends.
func TestFarBlocksKeepTheirColumns(t *testing.T) {
	far := strings.Repeat(" ", 400)
	f := parseChecked(t, "f = do\n  do\n"+far+"a\n"+far+"b { x = do\n c\n d }\n"+far+"e\n  g", Haskell)
	if got, want := show(f), "(Clause f [(Do [(Do [a (Record b [(FieldValue x (Do [c d]))]) e]) g])])"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestDeepNestingIsAnError(t *testing.T) {
	const deep = 30_000
	for name, text := range map[string]string{
		"parentheses":      "f = " + nest(deep, "(", "a", ")"),
		"open brackets":    "f = " + nest(deep, "[", "", ""),
		"lambdas":          "f = " + nest(deep, `\a -> `, "a", ""),
		"arrows":           "f :: " + nest(deep, "a -> ", "a", ""),
		"patterns":         "f " + nest(deep, "a@(", "a", ")") + " = 1",
		"updates":          "f = " + nest(deep, "", "a", " {x = 1}"),
		"blocks":           "f = " + nest(deep, "do ", "a", ""),
		"one block extra":  staircase(MaxBlocks),
		"outdented blocks": zigzag(MaxBlocks / 4),
		"braces":           "f = " + nest(deep, "do {", "a", "}"),
	} {
		t.Run(name, func(t *testing.T) {
			t.Parallel()
			f := parseChecked(t, text+"\ng = 1\n", Haskell)
			if all := errorsOf(f); len(all) != 1 || all[0].Kind != TooDeep {
				t.Errorf("got the errors %+v", all)
			}
			if got := show(f); !strings.HasPrefix(got, "(BadDecl [f]") || !strings.HasSuffix(got, "(Clause g [1])") {
				t.Errorf("got %.100s", got)
			}
		})
	}
}

// The time for each byte should be the same at both sizes of a shape.
func BenchmarkLongDeclarations(b *testing.B) {
	for _, shape := range longShapes {
		for _, size := range []int{shape.size / 10, shape.size} {
			b.Run(fmt.Sprint(shape.name, "/", size), func(b *testing.B) {
				text := shape.text(size)
				b.SetBytes(int64(len(text)))
				for b.Loop() {
					Parse(text, Haskell)
				}
			})
		}
	}
}

func TestTooLongADeclarationCostsOnlyItself(t *testing.T) {
	f := Parse("xs = [0"+strings.Repeat(",1", MaxTokens/2)+"]\nys = xs\n", Haskell)
	if all := errorsOf(f); len(all) != 1 || all[0].Kind != TooLong {
		t.Errorf("the errors are %v", all)
	}
	if broken, ok := f.Piece(0).Decls[0].(*BadDecl); !ok || broken.Values[0].Text != "xs" {
		t.Error("the name of the declaration is lost")
	}
}
