package blame

// This file proposes to add, drop or change brackets.

import (
	"slices"
	"strings"

	"sorrel/analysis/internal/report"
	"sorrel/syntax"
)

func (p proposer) regroup() {
	switch node := p.Node.(type) {
	case *syntax.Application:
		if isOperation(node) {
			p.regroupOperation(node)
		} else if len(node.Arguments) <= mostArguments {
			p.regroupCall(node)
			tuples(p, node, node.Arguments)
		}
	case *syntax.Lambda:
		tuples(p, node, node.Parameters)
	case *syntax.List:
		if len(node.Elements) == 1 {
			p.singleton(node.Elements[0])
		}
	case *syntax.ListPattern:
		if len(node.Elements) == 1 {
			p.singleton(node.Elements[0])
		}
	case *syntax.Tuple:
		p.add(report.MissingList, 0, p.rebracketing("[", "]"))
	}
	if clause := p.clause(); clause != nil && clause.Name.Start == clause.Start {
		tuples(p, clause, clause.Parameters)
	}
}

func (p proposer) rebracketing(open, closing string) []syntax.Edit {
	span := p.Range()
	return []syntax.Edit{between(span.Start, span.Start+1, open), between(span.End-1, span.End, closing)}
}

// singleton looks at `[x]`.
func (p proposer) singleton(element syntax.Node) {
	switch chain := element.(type) {
	case *syntax.Infix:
		if chain.Operators[0].Name.Text == ":" {
			p.add(report.BracketedCons, 0, p.rebracketing("(", ")"))
		}
	case *syntax.InfixPattern:
		if chain.Operators[0].Text == ":" {
			p.add(report.BracketedCons, 0, p.rebracketing("(", ")"))
		}
	}
	p.add(report.ExtraList, 0, p.keeping(element))
}

func (p proposer) regroupCall(node *syntax.Application) {
	all := node.Arguments
	for i, argument := range all {
		if _, isName := argument.(*syntax.Reference); isName {
			for _, last := range all[i+1:] {
				p.add(report.UngroupedArgument, 0, enclosing(argument.Range().To(last.Range()), "(", ")"))
			}
		}
		paren, ok := argument.(*syntax.Paren)
		if !ok || tightnessOf(paren.Inner) == atomic {
			continue
		}
		opening, closing := between(paren.Start, paren.Inner.Range().Start, ""), between(paren.Inner.Range().End, paren.End, "")
		if i+1 < len(all) { // the next argument belongs inside
			p.add(report.ExtraBrackets, -unusual, []syntax.Edit{closing, inserting(all[i+1].Range().End, ")")})
		}
		inner, isCall := paren.Inner.(*syntax.Application)
		if isCall || i == len(all)-1 && p.needs() == loose {
			p.add(report.ExtraBrackets, 0, []syntax.Edit{opening, closing})
		}
		if isCall && len(inner.Arguments) > 1 { // the last one inside belongs outside
			p.add(report.ExtraBrackets, -unusual, []syntax.Edit{inserting(inner.Arguments[len(inner.Arguments)-2].Range().End, ")"), closing})
		}
	}
}

// regroupOperation proposes other ways to group what stands around an operator.
func (p proposer) regroupOperation(node *syntax.Application) {
	operator, left, right := node.Function, node.Arguments[0], node.Arguments[1]
	before, after := edge(left, 1), edge(right, 0)
	group := func(extra cost, first, last syntax.Node) {
		p.add(report.UngroupedOperation, extra, enclosing(first.Range().To(last.Range()), "(", ")"))
	}
	if _, isNumber := after.(*syntax.Literal); isNumber && p.textOf(operator) == "-" && operator.Range().End == after.Range().Start {
		group(-1, operator, after)
	}
	if call, ok := before.(*syntax.Application); ok {
		last := call.Arguments[len(call.Arguments)-1]
		group(0, last, after)
		for whole := p.place; isOperation(whole.Node); whole = whole.outer {
			group(1, last, whole.Node)
			if !isOperation(whole.parent) {
				break
			}
		}
	}
	if call, ok := after.(*syntax.Application); ok { // as in `f . g x`
		group(invented, left, call.Function)
		if len(call.Arguments) > 1 {
			group(invented, left, call.Arguments[len(call.Arguments)-2])
		}
	}
	if call, ok := edge(right, 1).(*syntax.Application); ok && p.textOf(operator) == "." {
		p.applyComposition(node, call)
	}
	if isOperation(left) {
		group(unusual, left.(*syntax.Application).Arguments[1], right)
	}
	if isOperation(right) {
		group(unusual, left, right.(*syntax.Application).Arguments[0])
	}
}

// applyComposition proposes that `f . g x` is the composition applied to x.
func (p proposer) applyComposition(whole, last *syntax.Application) {
	dot := whole
	for isOperation(dot.Arguments[1]) {
		dot = dot.Arguments[1].(*syntax.Application)
	}
	p.add(report.ConfusedName, 0, []syntax.Edit{replacing(dot.Function, "$")}, ".", "$")
	before := append([]syntax.Expr{last.Function}, last.Arguments...)[len(last.Arguments)-1]
	p.add(report.ConfusedName, 1, []syntax.Edit{inserting(before.Range().End, " $")}, ".", "$")
	p.add(report.UngroupedOperation, 2*unusual, enclosing(whole.To(before.Range()), "(", ")"))
}

// edge returns the first or the last operand of a chain.
func edge(node syntax.Expr, side int) syntax.Expr {
	for isOperation(node) {
		node = node.(*syntax.Application).Arguments[side]
	}
	return node
}

// tuples proposes several arguments or parameters for one tuple, and the reverse.
func tuples[N syntax.Node](p proposer, whole syntax.Node, items []N) {
	for i, item := range items {
		var elements []string
		switch tuple := syntax.Node(item).(type) {
		case *syntax.Tuple:
			if !slices.Contains(tuple.Elements, nil) {
				for _, element := range tuple.Elements {
					elements = append(elements, p.asArgument(element))
				}
			}
		case *syntax.TuplePattern:
			for _, element := range tuple.Elements {
				elements = append(elements, p.textOf(element))
			}
		}
		if start := item.Range().Start; elements != nil {
			text := strings.Join(elements, " ")
			if !strings.ContainsAny(p.source.Piece.Text[start-1:start], " \t\n\\") {
				text = " " + text
			}
			p.addAt(whole, report.TupledArguments, 0, []syntax.Edit{replacing(item, text)})
		}
		if rest := items[i:]; len(rest) == 2 || len(rest) == 3 {
			texts := make([]string, len(rest))
			for j, each := range rest {
				texts[j] = p.textOf(bare(each))
			}
			span := item.Range().To(items[len(items)-1].Range())
			p.addAt(whole, report.UntupledArguments, 0, []syntax.Edit{replacing(span, "("+strings.Join(texts, ", ")+")")})
		}
	}
}
