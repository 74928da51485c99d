package infer

// This file has the hypotheses that something is written as in another language, or as on paper.

import (
	"slices"

	"sorrel/analysis/internal/report"
	"sorrel/syntax"
)

// notation supposes that what is read as a call is none.
func (g *guesser) notation(node *syntax.Application) {
	if len(node.Arguments) > mostArguments {
		return
	}
	g.index(node)
	first := node.Arguments[0]
	if name, ok := first.(*syntax.Reference); ok && len(node.Arguments) == 2 && !name.Name.IsOperator() {
		g.add(report.UnquotedOperator, node, call(name, node.Function, node.Arguments[1]), enclose(name.Span, "`", "`")...)
	}
	if number, ok := node.Function.(*syntax.Literal); ok && len(node.Arguments) == 1 && number.End == first.Range().Start {
		between := syntax.Span{Start: number.End, End: number.End}
		g.add(report.ImpliedProduct, node, call(g.name("*", between), number, first), replace(between, " * "))
	}
}

// index supposes that a list of one element, which touches what is before it, is a position in that.
func (g *guesser) index(node *syntax.Application) {
	parts := partsOf(node)
	for i, part := range parts[1:] {
		list, ok := part.(*syntax.List)
		if !ok || len(list.Elements) != 1 || list.Start != parts[i].Range().End {
			continue
		}
		text := g.at(parts[i]).Text() + " !! " + g.asArgument(list.Elements[0])
		if len(parts) > 2 {
			text = "(" + text + ")"
		}
		span := parts[i].Range().To(list.Span)
		meant := slices.Replace(slices.Clone(parts), i, i+2, call(g.name("!!", span), parts[i], list.Elements[0]))
		g.add(report.BracketedIndex, node, call(meant[0], meant[1:]...), replace(span, text))
	}
}

// dotted supposes that a `.` with no space around it selects a field.
func (g *guesser) dotted(node *syntax.Infix, i int) {
	dot, left := node.Operators[i], node.Operands[i]
	field, ok := node.Operands[i+1].(*syntax.Reference)
	if !ok || dot.Name.String() != "." || left.Range().End != dot.Start || dot.End != field.Start {
		return
	}
	parts := partsOf(left)
	record := parts[len(parts)-1]
	text := g.at(field).Text() + " " + g.at(record).Text()
	if len(parts) > 1 {
		text = "(" + text + ")"
	}
	parts[len(parts)-1] = call(field, record)
	g.add(report.DottedField, node, merged(node, i, i+1, call(parts[0], parts[1:]...)), replace(record.Range().To(field.Span), text))
}
