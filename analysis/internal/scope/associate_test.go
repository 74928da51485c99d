package scope_test

import (
	"testing"

	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// fixities is an environment in which an operator's first character gives its associativity, and its length its precedence.
type fixities struct{}

func (fixities) Lookup(_ scope.Namespace, name *syntax.Name) (*scope.Entity, *scope.Meaning) {
	sides := map[byte]syntax.Associativity{'<': syntax.LeftAssociative, '>': syntax.RightAssociative, '?': syntax.NonAssociative}
	return &scope.Entity{Fixity: scope.Fixity{Associativity: sides[name.Text[0]], Precedence: int8(4 + len(name.Text))}}, nil
}

func bracketed(source *scope.Source, expr syntax.Expr) string {
	switch node := expr.(type) {
	case *syntax.Application:
		return "(" + bracketed(source, node.Arguments[0]) + " " + bracketed(source, node.Function) + " " + bracketed(source, node.Arguments[1]) + ")"
	case *syntax.Negation:
		return "(-" + bracketed(source, node.Operand) + ")"
	}
	return source.At(expr).Text()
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
		source := scope.Resolve(syntax.Parse("x = "+chain, syntax.Haskell).Piece(0))
		got := "no chain"
		syntax.Inspect(source.Decls[0].Node, func(node syntax.Node) bool {
			if infix, ok := node.(*syntax.Infix); ok {
				tree, problem := source.Associate(fixities{}, infix)
				if got = bracketed(source, tree); problem != nil {
					got = conflict
				}
			}
			return true
		})
		if got != want {
			t.Errorf("%s gives %q, want %q", chain, got, want)
		}
	}
}
