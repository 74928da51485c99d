package hir

// The parser reads every minus sign as an operator. Under NegativeLiterals, this file joins one to the number that it touches.

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"sorrel/analysis/internal/lang"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// IsNegativeLiteral reports whether the text of a number is one token with its sign, so that no `negate` is called.
func IsNegativeLiteral(source *scope.Source, text string) bool {
	return source.Has(lang.NegativeLiterals) && len(text) > 1 && text[0] == '-' && unicode.IsDigit(rune(text[1]))
}

// withNegativeLiterals returns a chain as that extension reads it, or nil if that is no different.
func (l *Lowering) withNegativeLiterals(chain *syntax.Infix) syntax.Expr {
	joined, differs := &syntax.Infix{Span: chain.Span}, false
	for i, operand := range chain.Operands {
		if negation, ok := operand.(*syntax.Negation); ok {
			if parts := signed(negation.Start, negation.Operand); len(parts) == 1 {
				operand, differs = parts[0], true
			}
		}
		if i > 0 {
			operator := chain.Operators[i-1]
			if parts := signed(operator.Start, operand); parts != nil && l.isPrefixMinus(operator) {
				last := &joined.Operands[len(joined.Operands)-1]
				*last, differs = withArguments(*last, parts), true
				continue
			}
			joined.Operators = append(joined.Operators, operator)
		}
		joined.Operands = append(joined.Operands, operand)
	}
	switch {
	case !differs:
		return nil
	case len(joined.Operands) == 1:
		return joined.Operands[0]
	}
	return joined
}

func (l *Lowering) exprInPlaceOf(chain *syntax.Infix, joined syntax.Expr) Expr {
	expr := l.expr(joined)
	if l.options.MapsSource {
		l.chains[chain] = l.Associated(joined)
	}
	return expr
}

// isPrefixMinus is false for the sign in `x-1`, which touches what ends before it.
func (l *Lowering) isPrefixMinus(operator *syntax.Reference) bool {
	before, _ := utf8.DecodeLastRuneInString(l.source.Piece.Text[:operator.Start])
	return operator.Name.String() == "-" && (unicode.IsSpace(before) || strings.HasSuffix(l.source.Piece.Text[:operator.Start], "-}"))
}

// signed returns the atoms of an operand with a sign joined to the first, or nil unless that is a number right after the sign.
func signed(sign int, operand syntax.Expr) []syntax.Expr {
	atoms := []syntax.Expr{operand}
	if call, ok := operand.(*syntax.Application); ok {
		atoms = slices.Concat([]syntax.Expr{call.Function}, call.Arguments)
	}
	number, ok := atoms[0].(*syntax.Literal)
	if !ok || number.Kind > syntax.FractionalLiteral || number.Start != sign+1 {
		return nil
	}
	atoms[0] = &syntax.Literal{Span: syntax.Span{Start: sign, End: number.End}, Kind: number.Kind}
	return atoms
}

func withArguments(function syntax.Expr, arguments []syntax.Expr) syntax.Expr {
	span := function.Range().To(arguments[len(arguments)-1].Range())
	switch node := function.(type) {
	case *syntax.Negation:
		return &syntax.Negation{Span: span, Operand: withArguments(node.Operand, arguments)}
	case *syntax.Application:
		return &syntax.Application{Span: span, Function: node.Function, Arguments: slices.Concat(node.Arguments, arguments)}
	}
	return &syntax.Application{Span: span, Function: function, Arguments: arguments}
}
