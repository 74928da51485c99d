package analysis_test

// This file changes programs at random.

import (
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"

	"sorrel/internal/testing/seeded"
	"sorrel/syntax"
)

// A tree is a parsed file with its nodes at hand.
type tree struct {
	*syntax.File
	random *rand.Rand
}

func parseTree(random *rand.Rand, name, text string) tree {
	dialect, _ := syntax.DialectOf(name)
	return tree{syntax.Parse(text, dialect), random}
}

// A placed is a node, with where its piece starts in the file.
type placed[N syntax.Node] struct {
	node   N
	offset int
}

func (p placed[N]) span(part syntax.Node) syntax.Span { return part.Range().Shift(p.offset) }

// someNode returns a random node of one type.
func someNode[N syntax.Node](t tree) (found placed[N], ok bool) {
	count := 0
	for i, piece := range t.Pieces() {
		for _, decl := range piece.Decls {
			syntax.Inspect(decl, func(node syntax.Node) bool {
				if node, is := node.(N); is {
					if count++; t.random.IntN(count) == 0 {
						found = placed[N]{node, t.Offset(i)}
					}
				}
				return true
			})
		}
	}
	return found, count > 0
}

// changing returns the mutation that changes one node. With none to change, the text stays.
func changing[N syntax.Node](change func(tree, placed[N]) string) func(tree) string {
	return func(t tree) string {
		if p, ok := someNode[N](t); ok {
			return change(t, p)
		}
		return t.Text()
	}
}

func (t tree) at(span syntax.Span) string { return t.Text()[span.Start:span.End] }

func (t tree) replace(span syntax.Span, text string) string {
	return t.Text()[:span.Start] + text + t.Text()[span.End:]
}

func (t tree) swap(a, b syntax.Span) string {
	if a.Start > b.Start {
		a, b = b, a
	}
	if a.End > b.Start {
		return t.Text()
	}
	return t.replace(a.To(b), t.at(b)+t.Text()[a.End:b.Start]+t.at(a))
}

// likeName returns a name that is used elsewhere in the file, and can be written in place of another.
func likeName[N syntax.Node](t tree, old *syntax.Name, nameOf func(N) *syntax.Name) string {
	for range 10 {
		if p, _ := someNode[N](t); nameOf(p.node).IsOperator() == old.IsOperator() {
			return nameOf(p.node).String()
		}
	}
	return old.String()
}

var literals = []string{"0", "2.5", "'c'", `"s"`, "True", "[]", "()", "undefined"}

// slips are the mistakes that people make, and mostly leave the syntax whole.
var slips = []func(tree) string{
	changing(func(t tree, p placed[*syntax.Application]) string {
		return t.swap(p.span(seeded.Pick(t.random, p.node.Arguments)), p.span(seeded.Pick(t.random, p.node.Arguments)))
	}),
	changing(func(t tree, p placed[*syntax.Infix]) string {
		return t.swap(p.span(seeded.Pick(t.random, p.node.Operands)), p.span(seeded.Pick(t.random, p.node.Operands)))
	}),
	changing(func(t tree, p placed[*syntax.Application]) string {
		return t.replace(p.span(seeded.Pick(t.random, p.node.Arguments)), "")
	}),
	changing(func(t tree, p placed[*syntax.Application]) string {
		argument := p.span(seeded.Pick(t.random, p.node.Arguments))
		return t.replace(argument, t.at(argument)+" "+seeded.Pick(t.random, []string{t.at(argument), seeded.Pick(t.random, literals)}))
	}),
	changing(func(t tree, p placed[*syntax.Literal]) string {
		return t.replace(p.span(p.node), seeded.Pick(t.random, literals))
	}),
	changing(func(t tree, p placed[*syntax.Reference]) string {
		return t.replace(p.span(p.node.Name), likeName(t, p.node.Name, func(r *syntax.Reference) *syntax.Name { return r.Name }))
	}),
	changing(func(t tree, p placed[*syntax.Application]) string {
		return t.replace(p.span(p.node), seeded.Pick(t.random, []string{"undefined", "mempty", "1", "(pure 1)", "(read [])"}))
	}),
	changing(func(t tree, p placed[*syntax.NamedType]) string {
		return t.replace(p.span(p.node), likeName(t, p.node.Name, func(n *syntax.NamedType) *syntax.Name { return n.Name }))
	}),
	changing(func(t tree, p placed[*syntax.FunctionType]) string {
		return t.replace(p.span(p.node), seeded.Pick(t.random, []string{t.at(p.span(p.node.Result)), "a -> " + t.at(p.span(p.node))}))
	}),
	changing(func(t tree, p placed[*syntax.Signature]) string { return t.replace(p.span(p.node), "") }),
}

var (
	word      = regexp.MustCompile(`[\pL_][\pL\d_']*|\d+`)
	fragments = []string{
		"(", ")", "[", "\"", "'", "{-", "-}", "--", "=", "::", "|", ",", ";", "\\", "\n", "\n  ", "\r\n", "\t", " ", "é", "𐀀",
		" where ", " let ", " do ", " of ", " _ ", " + 1", " `seq` ",
	}
	declarations = []string{
		"default (Int)", "default ()", "infixr 0 `seq`", "import Data.List", "import Prelude hiding (map, Show)", "import Nowhere",
		"{-# LANGUAGE NoMonomorphismRestriction #-}", "{-# LANGUAGE GADTs #-}", "module Other where", "length = 1", "data Int = Int",
		"instance Num Bool", "instance Show (a -> b)", "instance Eq (a -> b)", "coercion fromEnum :: Bool -> Int", "type String = Int",
	}
)

func (t tree) somePiece() syntax.Span {
	if t.PieceCount() == 0 {
		return syntax.Span{}
	}
	i := t.random.IntN(t.PieceCount())
	return syntax.Span{Start: t.Offset(i), End: t.Offset(i) + len(t.Piece(i).Text)}
}

func (t tree) someWord() syntax.Span {
	piece := t.somePiece()
	found := seeded.Pick(t.random, append(word.FindAllStringIndex(t.at(piece), -1), []int{0, 0}))
	return syntax.Span{Start: found[0], End: found[1]}.Shift(piece.Start)
}

func (t tree) before(span syntax.Span, text string) string { return t.replace(span, text+t.at(span)) }

// upheavals move, copy and break declarations.
var upheavals = []func(tree) string{
	func(t tree) string { return t.replace(t.somePiece(), "") },
	func(t tree) string { return t.swap(t.somePiece(), t.somePiece()) },
	func(t tree) string { return t.before(t.somePiece(), t.at(t.somePiece())+"\n") },
	func(t tree) string {
		return t.before(t.somePiece(), seeded.Pick(t.random, []string{"\n", "-- | Note.\n", " ", "-- "}))
	},
	func(t tree) string { return t.before(t.somePiece(), seeded.Pick(t.random, declarations)+"\n") },
	func(t tree) string { return seeded.Pick(t.random, declarations) + "\n" + t.Text() },
	func(t tree) string { return t.before(t.someWord(), seeded.Pick(t.random, fragments)) },
	func(t tree) string { return t.replace(t.someWord(), "") },
	func(t tree) string { return t.replace(t.someWord(), t.at(t.someWord())) },
	func(t tree) string { return t.replace(t.someWord(), t.at(t.someWord())) },
	func(t tree) string {
		piece := t.somePiece()
		return t.replace(piece, strings.ToValidUTF8(t.at(piece)[:t.random.IntN(piece.Len()+1)], ""))
	},
	// These keep the type of a body, and most of them what it refers to.
	changing(func(t tree, p placed[*syntax.Application]) string {
		call := p.span(p.node)
		return t.replace(call, seeded.Pick(t.random, []string{"(", "(id $ ", "( "})+t.at(call)+")")
	}),
	changing(func(t tree, p placed[*syntax.Literal]) string {
		other, _ := someNode[*syntax.Reference](t)
		return t.replace(p.span(p.node), "(const "+t.at(p.span(p.node))+" ("+other.name()+"))")
	}),
}

// name returns the name that a Reference refers to, or nothing.
func (p placed[N]) name() string {
	if reference, _ := syntax.Node(p.node).(*syntax.Reference); reference != nil {
		return reference.Name.String()
	}
	return ""
}

var allEdits = slices.Concat(slips, upheavals)

func randomEdit(random *rand.Rand, name, text string) string {
	return seeded.Pick(random, allEdits)(parseTree(random, name, text))
}
