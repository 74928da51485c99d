package blame

// This file proposes that something is written as in another language, or that a statement is of the wrong sort.

import (
	"strings"

	"sorrel/analysis/internal/report"
	"sorrel/syntax"
)

func (p proposer) notation() {
	node, ok := p.Node.(*syntax.Application)
	switch {
	case !ok:
	case isOperation(node):
		p.dotted(node)
	case len(node.Arguments) <= mostArguments:
		p.infix(node)
		p.index(node)
	}
}

// infix proposes that an operator is missing between the parts of what is read as a call.
func (p proposer) infix(node *syntax.Application) {
	for i, argument := range node.Arguments[:len(node.Arguments)-1] {
		name, ok := argument.(*syntax.Reference)
		if !ok || name.Name.IsOperator() || name.Name.IsConstructor() || p.source.Local(name.Name) != nil {
			continue
		}
		p.add(report.UnquotedOperator, min(i, 1)*invented, enclosing(name.Span, "`", "`"))
		for _, c := range confusions {
			if c.written == name.Name.Text && syntax.IsOperator(c.meant) {
				p.add(report.ConfusedName, c.extra, []syntax.Edit{replacing(name, c.meant)}, c.written, c.meant)
			}
		}
	}
	if number, ok := node.Function.(*syntax.Literal); ok && len(node.Arguments) == 1 && number.Kind <= syntax.FractionalLiteral {
		p.add(report.ImpliedProduct, 0, []syntax.Edit{between(number.End, node.Arguments[0].Range().Start, " * ")})
	}
}

// index proposes that a list of one element, which touches what is before it, is a position in that.
func (p proposer) index(node *syntax.Application) {
	before := node.Function
	for _, argument := range node.Arguments {
		if list, ok := argument.(*syntax.List); ok && len(list.Elements) == 1 && list.Start == before.Range().End {
			text := p.textOf(before) + " !! " + p.asArgument(list.Elements[0])
			if len(node.Arguments) > 1 {
				text = "(" + text + ")"
			}
			p.add(report.BracketedIndex, 0, []syntax.Edit{replacing(before.Range().To(list.Span), text)})
		}
		before = argument
	}
}

// dotted proposes that a `.` with no space around it selects a field.
func (p proposer) dotted(node *syntax.Application) {
	dot, record := node.Function.Range(), edge(node.Arguments[0], 1)
	field, ok := edge(node.Arguments[1], 0).(*syntax.Reference)
	if !ok || p.textOf(dot) != "." || record.Range().End != dot.Start || dot.End != field.Start {
		return
	}
	open, closing := "", ""
	if call, isCall := record.(*syntax.Application); isCall {
		record, open, closing = call.Arguments[len(call.Arguments)-1], "(", ")"
	}
	p.add(report.DottedField, 0, []syntax.Edit{replacing(record.Range().To(field.Span), open+p.textOf(field)+" "+p.textOf(record)+closing)})
}

func (p proposer) statement() {
	switch parent := p.parent.(type) {
	case *syntax.BindStatement:
		if !p.isPattern() {
			p.addAt(parent, report.BindForLet, 0, []syntax.Edit{inserting(parent.Start, "let "), between(parent.Pattern.Range().End, p.Range().Start, " = ")})
		}
	case *syntax.Branch:
		p.letForBind()
	}
	if _, isStatement := p.parent.(*syntax.ExprStatement); isStatement {
		p.deepStatement()
	} else if p.needs() == loose {
		p.missingDo()
	}
}

// letForBind proposes `x <- action` for a statement `let x = action`.
func (p proposer) letForBind() {
	for _, node := range p.path() {
		let, ok := node.(*syntax.LetStatement)
		if !ok || len(let.Block.Decls) != 1 || let.End != p.Range().End {
			continue
		}
		var bound syntax.Node
		switch decl := let.Block.Decls[0].(type) {
		case *syntax.Clause:
			if len(decl.Parameters) == 0 {
				bound = decl.Name
			}
		case *syntax.PatternBinding:
			bound = decl.Pattern
		}
		if bound != nil && strings.TrimSpace(p.source.Piece.Text[bound.Range().End:p.Range().Start]) == "=" {
			p.addAt(let, report.LetForBind, 0, []syntax.Edit{between(let.Start, bound.Range().Start, ""), between(bound.Range().End, p.Range().Start, " <- ")})
		}
	}
}

// missingDo proposes that an expression is several statements, if a later line of it starts where it does.
func (p proposer) missingDo() {
	text, start := p.source.Piece.Text, p.Range().Start
	before := len(strings.TrimRight(text[:start], " \t\r\n"))
	column := columnOf(text, start)
	for _, line := range p.laterLines() {
		if columnOf(text, line) != column {
			continue
		}
		if strings.Contains(text[before:start], "\n") {
			p.add(report.MissingDo, 0, []syntax.Edit{inserting(before, " do")})
			return
		}
		edits := []syntax.Edit{inserting(start, "do ")}
		for _, each := range p.laterLines() {
			edits = append(edits, inserting(each, "   "))
		}
		p.add(report.MissingDo, 0, edits)
		return
	}
}

// deepStatement proposes that the later lines of a statement are statements too, which are indented too far.
func (p proposer) deepStatement() {
	text := p.source.Piece.Text
	column := columnOf(text, p.Range().Start)
	var edits []syntax.Edit
	excess := 0
	for _, line := range p.laterLines() {
		if excess == 0 {
			excess = columnOf(text, line) - column
		}
		if excess > 0 && columnOf(text, line) >= column+excess {
			edits = append(edits, between(line-excess, line, ""))
		}
	}
	if edits != nil {
		p.add(report.DeepStatement, 0, edits)
	}
}

// laterLines returns where each line of the suspect, but its first, starts after its indentation.
func (p proposer) laterLines() (starts []int) {
	offset := p.Range().Start
	for line := range strings.Lines(p.textOf(p.Node)) {
		if rest := strings.TrimLeft(line, " \t"); offset > p.Range().Start && strings.TrimSpace(rest) != "" {
			starts = append(starts, offset+len(line)-len(rest))
		}
		offset += len(line)
	}
	return starts
}

func columnOf(text string, offset int) int {
	return offset - strings.LastIndexByte(text[:offset], '\n') - 1
}
