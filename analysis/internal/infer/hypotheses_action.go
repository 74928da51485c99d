package infer

// This file has the hypotheses about actions and their values.

import (
	"slices"
	"strings"

	"sorrel/analysis/internal/report"
	"sorrel/syntax"
)

// do looks at the statement that has an error, and at those before it.
func (g *guesser) do(block *syntax.Do, near syntax.Span) {
	for _, statement := range slices.Backward(block.Statements) {
		switch node := statement.(type) {
		case *syntax.LetStatement:
			if node.Start < near.Start {
				g.bind(node)
			}
		case *syntax.BindStatement:
			if node.Source.Range().Covers(near) {
				g.wrap(report.ValueForAction, node.Source, "return", nil)
			}
		case *syntax.ExprStatement:
			if applied, ok := node.Expr.(*syntax.Application); ok && node.End <= near.Start {
				g.mapped(applied)
			}
			if node.Covers(near) && statement == block.Statements[len(block.Statements)-1] {
				g.wrap(report.ValueForAction, node.Expr, "return", nil)
			}
		}
	}
}

func (g *guesser) bind(let *syntax.LetStatement) {
	if len(let.Block.Decls) != 1 {
		return
	}
	clause, ok := let.Block.Decls[0].(*syntax.Clause)
	if !ok || len(clause.Parameters) > 0 || clause.Body.Where != nil || len(clause.Body.Branches[0].Guards) > 0 {
		return
	}
	source := clause.Body.Branches[0].Result
	g.add(report.LetForBind, let,
		&syntax.BindStatement{Span: let.Span, Pattern: &syntax.VariablePattern{Span: clause.Name.Span, Name: clause.Name}, Source: source},
		replace(syntax.Span{Start: let.Start, End: source.Range().Start}, clause.Name.Text+" <- "))
}

// action supposes that the last argument of a call is an action, whose value was meant.
func (g *guesser) action(node *syntax.Application, near syntax.Span) {
	last := len(node.Arguments) - 1
	function, argument := call(node.Function, node.Arguments[:last]...), node.Arguments[last]
	if !argument.Range().Covers(near) {
		return
	}
	between := syntax.Span{Start: function.Range().End, End: function.Range().End}
	add := func(kind report.SlipKind, operator string) {
		g.add(kind, node, call(g.name(operator, between), function, argument), replace(between, " "+operator))
	}
	add(report.UnboundAction, "=<<")
	add(report.UnmappedAction, "<$>")
}

// mapped supposes that a call of `map` was meant to run its actions.
func (g *guesser) mapped(node *syntax.Application) {
	if function, ok := node.Function.(*syntax.Reference); ok && function.Name.String() == "map" {
		g.add(report.MappedActions, node, call(g.name("mapM_", function.Span), node.Arguments...), replace(function, "mapM_"))
	}
}

// missingDo supposes that a call is several statements, if some of its arguments line up with its function.
func (g *guesser) missingDo(node *syntax.Application) {
	indent := g.indentOf(node)
	if indent == "" {
		return
	}
	block := &syntax.Do{Span: node.Span}
	parts := partsOf(node)
	for start, end := 0, 1; end <= len(parts); end++ {
		if end == len(parts) || g.indentOf(parts[end]) == indent {
			action := call(parts[start], parts[start+1:end]...)
			block.Statements, start = append(block.Statements, &syntax.ExprStatement{Span: action.Range(), Expr: action}), end
		}
	}
	if len(block.Statements) > 1 {
		before := len(strings.TrimRight(g.piece.Text[:node.Start], " \t\r\n"))
		h := g.add(report.MissingDo, node, block, replace(syntax.Span{Start: before, End: before}, " do"))
		h.At.Span.Start = before
	}
}

// indentOf returns the space before a node that starts its line, and otherwise "".
func (g *guesser) indentOf(node syntax.Node) string {
	before := g.piece.Text[:node.Range().Start]
	rest := strings.TrimRight(before, " \t")
	if !strings.HasSuffix(rest, "\n") && !strings.HasSuffix(rest, "\r") {
		return ""
	}
	return before[len(rest):]
}

// unreturn supposes that the `return` of `return x` or `return $ x` is too many.
func (g *guesser) unreturn(expr syntax.Expr) {
	var function, value syntax.Expr
	switch node := expr.(type) {
	case *syntax.Application:
		if len(node.Arguments) == 1 {
			function, value = node.Function, node.Arguments[0]
		}
	case *syntax.Infix:
		if node.Operators[0].Name.Text == "$" {
			function, value = node.Operands[0], node.Operands[1]
		}
		if value != nil && len(node.Operators) > 1 {
			value = &syntax.Infix{Span: value.Range().To(node.Span), Operands: node.Operands[1:], Operators: node.Operators[1:]}
		}
	}
	if name, ok := function.(*syntax.Reference); ok && name.Name.Text == "return" {
		g.add(report.ActionForValue, expr, value, replace(syntax.Span{Start: name.Start, End: value.Range().Start}, ""))
	}
}
