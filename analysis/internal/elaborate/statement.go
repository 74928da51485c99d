package elaborate

// This file translates `do` blocks and comprehensions.

import (
	"sorrel/analysis/core"
	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/types"
)

// statements translates the rest of a `do` block, whose type is t.
func (e *elaborator) statements(statements []hir.Statement, t *types.Type) term {
	rest := func() term { return e.statements(statements[1:], t) }
	switch statement := statements[0].(type) {
	case *hir.LetStatement:
		return e.block(statement.Block, rest)
	case *hir.BindStatement:
		action := e.expr(statement.Value)
		_, result, _ := action.typ.Split()
		rows := []row{{[]pattern{e.pattern(statement.Pattern)}, rest}}
		parameters := e.columns([]*types.Type{result}, rows)
		body := e.match(parameters, rows, t)
		if len(falls(&body.Expr, nil)) > 0 {
			body = firstOf(body, e.locate(statement.Pattern.At(), e.call("fail", t, text("Pattern match failure in do expression"))))
		}
		return e.call(">>=", t, action, lambda(body, parameters...))
	default:
		action := e.expr(statement.(*hir.ExprStatement).Expr)
		if len(statements) == 1 {
			return action
		}
		return e.call(">>", t, action, rest())
	}
}

// comprehension puts the elements in front of tail, so that no list is built only to be joined.
func (e *elaborator) comprehension(element hir.Expr, qualifiers []hir.Statement, tail func() term) term {
	if len(qualifiers) == 0 {
		return e.cons(e.expr(element), tail())
	}
	rest := func(tail func() term) term { return e.comprehension(element, qualifiers[1:], tail) }
	switch qualifier := qualifiers[0].(type) {
	case *hir.LetStatement:
		return e.block(qualifier.Block, func() term { return rest(tail) })
	case *hir.Sequent:
		return e.query(qualifier, tail(), rest)
	case *hir.BindStatement:
		return e.generator(e.pattern(qualifier.Pattern), e.expr(qualifier.Value), tail(), rest)
	default:
		return e.choose(e.expr(qualifier.(*hir.ExprStatement).Expr), rest(tail), tail())
	}
}

// generator loops over the elements of source that match a pattern, and ends with last.
func (e *elaborator) generator(element pattern, source, last term, each func(tail func() term) term) term {
	loop, list := e.fresh("each", types.Function(source.typ, last.typ)), e.fresh("list", source.typ)
	elementType, _ := source.typ.Element()
	others := e.fresh("others", source.typ)
	next := func() term { return apply(loop, others) }
	rows := []row{{[]pattern{element}, func() term { return each(next) }}}
	head := e.columns([]*types.Type{elementType}, rows)
	step := e.alternative(types.ListData.Constructors[1], []term{head[0], others}, firstOf(e.match(head, rows, last.typ), next()))
	body := e.complete(&core.Case{Subject: list.Expr, Alternatives: []core.Alternative{step}}, last)
	return let(loop, lambda(body, list), apply(loop, source))
}
