package hir

// This file lowers expressions and statements.

import (
	"strings"

	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

func (l *Lowering) exprs(written []syntax.Expr) []Expr {
	return lowerAll(l, &l.arena.exprLists, written, (*Lowering).expr)
}

// expr returns nil for nil.
func (l *Lowering) expr(expr syntax.Expr) Expr {
	switch written := expr.(type) {
	case nil:
		return nil
	case *syntax.Reference:
		return l.reference(written)
	case *syntax.Literal:
		if l.source.Conversion(written.Kind) != "" {
			return l.reboundLiteral(l.node(written), written)
		}
		return l.arena.literals.add(Literal{exprNode{l.node(written)}, written.Kind})
	case *syntax.Application:
		return l.application(written)
	case *syntax.Infix:
		return l.exprChain(written)
	case *syntax.Negation:
		operand := l.expr(written.Operand)
		return l.negate(l.node(written), operand)
	case *syntax.Paren:
		return l.arena.parens.add(Paren{exprNode{l.node(written)}, l.expr(written.Inner)})
	}
	return l.compound(exprNode{l.node(expr)}, expr)
}

func (l *Lowering) compound(n exprNode, expr syntax.Expr) Expr {
	switch written := expr.(type) {
	case *syntax.Hole:
		return &Hole{n}
	case *syntax.Section:
		return l.section(n, written)
	case *syntax.Tuple:
		return &Tuple{n, l.exprs(written.Elements)}
	case *syntax.List:
		return &List{n, l.exprs(written.Elements)}
	case *syntax.Sequence:
		return l.sequence(n, written)
	case *syntax.Comprehension:
		return &Comprehension{exprNode: n, Qualifiers: l.statements(written.Qualifiers), Element: l.expr(written.Element)}
	case *syntax.Lambda:
		return &Lambda{n, l.strictAll(l.patterns(written.Parameters)), l.expr(written.Body)}
	case *syntax.Let:
		return &Let{n, l.block(written.Block), l.expr(written.Body)}
	case *syntax.MultiIf:
		body := Body{Start: written.Start, Branches: lowerAll(l, &l.arena.branches, written.Branches, (*Lowering).branch)}
		return &MultiIf{n, &Clause{node: l.implicit(written.Span), Body: body}}
	case *syntax.If:
		if l.rebinds() {
			return l.rebound(n.node, scope.Keyword(written, "if"), "ifThenElse", l.expr(written.Condition), l.expr(written.Then), l.expr(written.Else))
		}
		return &If{n, l.expr(written.Condition), l.expr(written.Then), l.expr(written.Else)}
	case *syntax.Case:
		return &Case{n, l.expr(written.Scrutinee), lowerAll(l, &l.arena.clauseLists, written.Alternatives, (*Lowering).alternative), false}
	case *syntax.Do:
		if l.rebinds() {
			return l.reboundDo(n, written.Statements)
		}
		return &Do{n, l.statements(written.Statements)}
	case *syntax.Record:
		return l.record(n, written)
	case *syntax.Row:
		row := &Row{exprNode: n}
		for _, field := range written.Fields {
			row.Labels, row.Values = append(row.Labels, field.Label), append(row.Values, l.expr(field.Value))
		}
		row.Rest = l.expr(written.Rest)
		return row
	case *syntax.Selector:
		return &Selector{n, written.Label}
	case *syntax.Annotated:
		return &Annotated{n, l.expr(written.Inner), written.Type}
	}
	return &Bad{exprNode: n}
}

// global resolves a name that no local can capture.
func (l *Lowering) global(written syntax.Node, namespace scope.Namespace, name *syntax.Name) *Variable {
	v := l.arena.variables.add(Variable{exprNode: exprNode{l.node(written)}, Name: name})
	v.Entity, v.Meaning = l.env.Lookup(namespace, name)
	return v
}

func (l *Lowering) variable(written syntax.Node, name *syntax.Name) (v *Variable) {
	if local := l.source.LocalIn(l.env, name); local != nil {
		v = l.arena.variables.add(Variable{exprNode: exprNode{l.node(written)}, Name: name, Local: local})
	} else {
		v = l.global(written, scope.Values, name)
	}
	l.uses = append(l.uses, v)
	return v
}

func (l *Lowering) reference(written *syntax.Reference) Expr {
	v := l.variable(written, written.Name)
	if v.Local == nil && v.Entity == nil && v.Name.Qualifier == "" && strings.HasPrefix(v.Name.Text, "_") {
		return &Hole{v.exprNode}
	}
	return l.built(v)
}

func (l *Lowering) apply(n node, function Expr, arguments []Expr) Expr {
	dollar, isName := function.(*Variable)
	if !isName || len(arguments) != 2 || !IsApplication(dollar.Entity) {
		return l.arena.applies.add(Apply{exprNode: exprNode{n}, Function: function, Arguments: arguments})
	}
	call := Apply{exprNode: exprNode{n}, Function: arguments[0], Arguments: arguments[1:], Dollar: dollar}
	if inner, ok := call.Function.(*Apply); ok && inner.Dollar == nil && inner.Function.At().Span.Start == int(inner.start) {
		call.Function, call.Arguments = inner.Function, l.arena.exprLists.list(len(inner.Arguments)+1)
		copy(call.Arguments, inner.Arguments)
		call.Arguments[len(inner.Arguments)] = arguments[1]
	}
	return l.arena.applies.add(call)
}

func (l *Lowering) negate(n node, operand Expr) Expr {
	if l.rebinds() {
		return l.reboundNegation(n, operand)
	}
	if number, ok := operand.(*Literal); ok && number.Kind <= syntax.FractionalLiteral {
		return l.arena.literals.add(Literal{exprNode{n}, number.Kind})
	}
	return &Negate{exprNode{n}, operand}
}

func (l *Lowering) section(n exprNode, written *syntax.Section) Expr {
	section := &Section{exprNode: n, Operator: l.reference(written.Operator), IsRight: written.Left == nil, Problem: l.checkSection(written)}
	if section.IsRight {
		section.Operand = l.expr(written.Right)
	} else {
		section.Operand = l.expr(written.Left)
	}
	return section
}

func (l *Lowering) sequence(n exprNode, written *syntax.Sequence) Expr {
	s := &Sequence{exprNode: n, Method: "enumFrom", Bounds: append(l.arena.exprLists.list(3)[:0], l.expr(written.From)), HasStep: written.Then != nil}
	if s.HasStep {
		s.Method, s.Bounds = "enumFromThen", append(s.Bounds, l.expr(written.Then))
	}
	if written.Limit != nil {
		s.Method, s.Bounds = s.Method+"To", append(s.Bounds, l.expr(written.Limit))
	}
	return s
}

func (l *Lowering) statements(written []syntax.Statement) []Statement {
	return lowerAll(l, &l.arena.statementLists, written, (*Lowering).statement)
}

func (l *Lowering) statement(statement syntax.Statement) Statement {
	uses := len(l.uses)
	switch written := statement.(type) {
	case *syntax.BindStatement:
		return &BindStatement{statementNode: statementNode{l.node(written)}, Value: l.expr(written.Source), Pattern: l.strict(l.pattern(written.Pattern))}
	case *syntax.LetStatement:
		block := l.block(written.Block)
		return &LetStatement{statementNode: statementNode{l.node(written)}, Block: block, Uses: l.usesSince(uses)}
	case *syntax.ExprStatement:
		expr := l.expr(written.Expr)
		return l.arena.actions.add(ExprStatement{statementNode{l.node(written)}, expr, l.usesSince(uses)})
	}
	return l.sequent(statement.(*syntax.Sequent), statement)
}
