package hir_test

import (
	"testing"

	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// fixities is an environment in which an operator's first character gives its associativity, and its length
// its precedence. It also has `$`.
type fixities struct{}

func (fixities) Lookup(_ scope.Namespace, name *syntax.Name) (*scope.Entity, *scope.Meaning) {
	if name.Text == "$" {
		return &scope.Entity{Name: types.Base("$"), Fixity: scope.Fixity{Associativity: syntax.RightAssociative}}, nil
	}
	sides := map[byte]syntax.Associativity{'<': syntax.LeftAssociative, '>': syntax.RightAssociative, '?': syntax.NonAssociative}
	return &scope.Entity{Fixity: scope.Fixity{Associativity: sides[name.Text[0]], Precedence: int8(4 + len(name.Text))}}, nil
}

// lower returns the tree of `x = text`, with the expression as it is written and as it is lowered.
func lower(text string) (*hir.Tree, syntax.Expr, hir.Expr) {
	decl := scope.Resolve(syntax.Parse("x = "+text, syntax.Haskell).Piece(0)).Decls[0]
	l := hir.NewLowering(fixities{}, hir.Options{MapsSource: true})
	group := l.Group([]*scope.Binding{scope.Alone(decl)})
	return &l.Tree, decl.Node.(*syntax.Clause).Body.Branches[0].Result, group.Bindings[0].Clauses[0].Body.Branches[0].Result
}

func bracketed(piece *syntax.Piece, expr syntax.Expr) string {
	switch node := expr.(type) {
	case *syntax.Application:
		return "(" + bracketed(piece, node.Arguments[0]) + " " + bracketed(piece, node.Function) + " " + bracketed(piece, node.Arguments[1]) + ")"
	case *syntax.Negation:
		return "(-" + bracketed(piece, node.Operand) + ")"
	}
	return syntax.Location{Piece: piece, Span: expr.Range()}.Text()
}

func TestAssociate(t *testing.T) {
	const conflict = ""
	for chain, want := range map[string]string{
		"a < b < c":            "((a < b) < c)",
		"a > b > c":            "(a > (b > c))",
		"a < b << c < d":       "((a < (b << c)) < d)",
		"a >> b >>> c > d":     "((a >> (b >>> c)) > d)",
		"a ?? b ? c ?? d":      "((a ?? b) ? (c ?? d))",
		"-a << b":              "((-a) << b)",
		"-a <<< b << c":        "((-(a <<< b)) << c)",
		"a ? -b <<< c":         "(a ? (-(b <<< c)))",
		"a ? b ? c":            conflict,
		"a < b > c":            conflict,
		"a > b << c <<< d < e": conflict,
		"a << -b":              conflict,
		"a <<< -b":             conflict,
		"-a >> b":              conflict,
	} {
		tree, written, lowered := lower(chain)
		got := bracketed(lowered.At().Piece, tree.Associated(written))
		if bad, ok := lowered.(*hir.Bad); ok && bad.Problem != nil {
			got = conflict
		}
		if got != want {
			t.Errorf("%s gives %q, want %q", chain, got, want)
		}
	}
}

func prefixed(expr hir.Expr) string {
	switch node := expr.(type) {
	case *hir.Apply:
		text := prefixed(node.Function)
		for _, argument := range node.Arguments {
			text += " " + prefixed(argument)
		}
		return "(" + text + ")"
	case *hir.Negate:
		return "(negate " + prefixed(node.Operand) + ")"
	}
	return expr.At().Text()
}

func TestNotationsOfCalls(t *testing.T) {
	for text, want := range map[string]string{
		"f a $ b":       "(f a b)",
		"f $ g a $ b":   "(f (g a b))",
		"($) f a":       "(f a)",
		"f < g $ a":     "((< f g) a)",
		"($) f":         "(($) f)",
		"-1 << a":       "(<< -1 a)",
		"-1 <<< a":      "(negate (<<< 1 a))",
		"f $ -a << - 2": "f $ -a << - 2", // a conflict
	} {
		if _, _, lowered := lower(text); prefixed(lowered) != want {
			t.Errorf("%s gives %s, want %s", text, prefixed(lowered), want)
		}
	}
}
