package infer

// This file has the hypotheses about a chain of operators.

import (
	"slices"

	"sorrel/analysis/internal/report"
	"sorrel/syntax"
)

// confusions has the operators that are often written for others.
var confusions = []struct {
	written, meant string
	kind           report.SlipKind
}{
	{":", "++", report.ConsForAppend}, {"++", ":", report.AppendForCons}, {"+", "++", report.AddedLists},
	{"/", "div", report.DividedIntegers}, {"**", "^", report.RaisedIntegers}, {".", "$", report.ComposedValue},
}

// chain looks at the operators nearest to an error.
func (g *guesser) chain(node *syntax.Infix, near syntax.Span) {
	const radius = 3
	centre := slices.IndexFunc(node.Operands, func(operand syntax.Expr) bool { return operand.Range().End >= near.End })
	for i := max(centre-radius, 0); i < min(centre+radius, len(node.Operators)); i++ {
		g.dotted(node, i)
		g.regroup(node, i)
		g.operator(node, i)
	}
}

func (g *guesser) operator(node *syntax.Infix, i int) {
	operator, left, right := node.Operators[i], node.Operands[i], node.Operands[i+1]
	with := func(text string, left, right syntax.Expr) *syntax.Infix {
		chain := &syntax.Infix{Span: node.Span, Operands: slices.Clone(node.Operands), Operators: slices.Clone(node.Operators)}
		if chain.Operands[i], chain.Operands[i+1] = left, right; text != "" {
			chain.Operators[i] = g.name(text, operator.Span)
		}
		return chain
	}
	written := operator.Name.String()
	for _, confusion := range confusions {
		if confusion.written == written {
			g.add(confusion.kind, node, with(confusion.meant, left, right), replace(operator, syntax.InfixForm(confusion.meant)))
		}
	}
	if written == ":" || written == "++" {
		g.add(report.AppendedElement, node, with("++", left, &syntax.List{Span: right.Range(), Elements: []syntax.Expr{right}}),
			append(enclose(right.Range(), "[", "]"), replace(operator, "++"))...)
	}
	if _, isCall := right.(*syntax.Application); len(node.Operators) == 1 && (isCall || isAtom(right)) {
		g.add(report.SwappedOperands, node, with("", right, left), g.exchange(left, right)...)
	}
}

// merged returns a chain with one operand in place of those from first to last.
func merged(node *syntax.Infix, first, last int, operand syntax.Expr) syntax.Expr {
	if len(node.Operators) == last-first {
		return operand
	}
	return &syntax.Infix{
		Span:      node.Span,
		Operands:  slices.Concat(node.Operands[:first], []syntax.Expr{operand}, node.Operands[last+1:]),
		Operators: slices.Concat(node.Operators[:first], node.Operators[last:]),
	}
}

// regroup supposes that the last argument before an operator was meant to go on through it.
func (g *guesser) regroup(node *syntax.Infix, i int) {
	add := func(last int, operand syntax.Expr, group syntax.Span) {
		g.add(report.UngroupedOperation, node, merged(node, i, last, operand), enclose(group, "(", ")")...)
	}
	parts := partsOf(node.Operands[i])
	function, arguments := parts[0], parts[1:]
	if number, ok := node.Operands[i+1].(*syntax.Literal); ok && node.Operators[i].Name.Text == "-" && node.Operators[i].End == number.Start {
		negative := &syntax.Negation{Span: node.Operators[i].To(number.Span), Operand: number}
		add(i+1, call(function, append(slices.Clip(arguments), negative)...), negative.Span)
	}
	if len(arguments) == 0 {
		return
	}
	for _, last := range slices.Compact([]int{i + 1, len(node.Operators)}) {
		first := arguments[len(arguments)-1]
		group := &syntax.Infix{
			Span:      first.Range().To(node.Operands[last].Range()),
			Operands:  append([]syntax.Expr{first}, node.Operands[i+1:last+1]...),
			Operators: node.Operators[i:last],
		}
		add(last, call(function, append(slices.Clone(arguments[:len(arguments)-1]), group)...), group.Span)
	}
}
