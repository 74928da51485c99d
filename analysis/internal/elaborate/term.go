package elaborate

// This file builds terms.

import (
	"slices"

	"sorrel/analysis/core"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
)

// A term is an expression with its type.
type term struct {
	core.Expr
	typ *types.Type
}

func (e *elaborator) fresh(name string, t *types.Type) term {
	return term{&core.Local{Name: name, Type: e.convert(t)}, e.normal(t)}
}

func localsOf(variables []term) []*core.Local {
	locals := make([]*core.Local, len(variables))
	for i, variable := range variables {
		locals[i] = variable.Expr.(*core.Local)
	}
	return locals
}

func typesOf(terms []term) []*types.Type {
	all := make([]*types.Type, len(terms))
	for i, t := range terms {
		all[i] = t.typ
	}
	return all
}

func lambda(body term, parameters ...term) term {
	if len(parameters) == 0 {
		return body
	}
	return term{&core.Lambda{Parameters: localsOf(parameters), Body: body.Expr}, types.Curried(typesOf(parameters), body.typ)}
}

func apply(function term, arguments ...term) term {
	exprs := make([]core.Expr, len(arguments))
	for i, argument := range arguments {
		exprs[i] = argument.Expr
	}
	_, result := split(function.typ, len(arguments))
	return term{applyExpr(function.Expr, exprs), result}
}

func applyExpr(function core.Expr, arguments []core.Expr) core.Expr {
	if len(arguments) == 0 {
		return function
	}
	if inner, ok := function.(*core.Apply); ok {
		return &core.Apply{Function: inner.Function, Arguments: slices.Concat(inner.Arguments, arguments)}
	}
	return &core.Apply{Function: function, Arguments: arguments}
}

func bind(variable, value term) core.Binding {
	return core.Binding{Local: variable.Expr.(*core.Local), Value: value.Expr}
}

func let(variable, value, body term) term { return lets([]core.Binding{bind(variable, value)}, body) }

// lets binds variables one after another.
func lets(bindings []core.Binding, body term) term {
	for _, binding := range slices.Backward(bindings) {
		body.Expr = &core.Let{Bindings: []core.Binding{binding}, Body: body.Expr}
	}
	return body
}

// share calls body with a variable that holds value.
func (e *elaborator) share(name string, value term, body func(variable term) term) term {
	if _, ok := value.Expr.(*core.Local); ok {
		return body(value)
	}
	variable := e.fresh(name, value.typ)
	return let(variable, value, body(variable))
}

func force(subject core.Expr, body term) term {
	return term{&core.Case{Subject: subject, Default: body.Expr}, body.typ}
}

func (e *elaborator) choose(condition, then, otherwise term) term {
	truth := e.dataOf(e.entity(scope.Types, types.Base("Bool")).Meaning.Data).Constructors[1]
	alternatives := []core.Alternative{{Constructor: truth, Body: then.Expr}}
	return term{&core.Case{Subject: condition.Expr, Alternatives: alternatives, Default: otherwise.Expr}, then.typ}
}

func (e *elaborator) construct(constructor *types.Constructor, result *types.Type, fields ...term) term {
	return apply(e.constructor(constructor, types.Curried(typesOf(fields), result)), fields...)
}

func (e *elaborator) tuple(elements ...term) term {
	return e.construct(types.TupleConstructor(len(elements)), types.Tuple(typesOf(elements)...), elements...)
}

func (e *elaborator) cons(head, tail term) term {
	return e.construct(types.ListData.Constructors[1], tail.typ, head, tail)
}

// list is given the type of the whole.
func (e *elaborator) list(t *types.Type, elements ...term) term {
	list := e.construct(types.ListData.Constructors[0], t)
	for _, element := range slices.Backward(elements) {
		list = e.cons(element, list)
	}
	return list
}

func text(s string) term { return term{&core.Literal{Value: []rune(s)}, types.String} }

func number(n int) term { return term{&core.Literal{Value: int64(n)}, types.Int} }

// split takes count parameters off a function type.
func split(t *types.Type, count int) (parameters []*types.Type, result *types.Type) {
	parameters = make([]*types.Type, count)
	for i := range parameters {
		parameters[i], t, _ = t.Arrow()
	}
	return parameters, t
}
