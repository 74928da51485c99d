package elaborate

// This file translates polymorphic arguments and fields, and existential constructors.

import (
	"sorrel/analysis/core"
	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/types"
)

// openedPolytype returns one with new variables, after the leading types.
func openedPolytype(t *types.Type, leading ...*types.Type) signature {
	rigid := types.NewGraph().OpenPolytype(t, types.Rigid, leading...)
	return signature{rigid.Arguments, withCode(rigid.Context), rigid.Type}
}

// expr translates an expression. Where a polytype is expected of it, it takes the types and dictionaries.
func (e *elaborator) expr(node hir.Expr) term {
	general := e.evidence.Generalization(node)
	if general == nil {
		return e.coerced(node)
	}
	return term{e.abstract(e.settled(&general.Rigid), func() core.Expr { return e.coerced(node).Expr }), e.settle(general.Polytype)}
}

// pattern translates one. Unless it only names a polymorphic value, it matches one instance of it.
func (e *elaborator) pattern(node hir.Pattern) pattern {
	p := e.plainPattern(node)
	if e.evidence.Use(node) == nil {
		return p
	}
	return pattern{step: func(subject term, t *types.Type, rest func() term) term {
		return e.matchValue(e.instantiate(subject.Expr, e.useAt(node)), []row{{[]pattern{p}, rest}}, t)
	}}
}

// packing returns what a constructor of the type whole holds besides its fields, with its own type as the body.
func packing(constructor *types.Constructor, whole *types.Type) signature {
	_, arguments := whole.Spine()
	arguments = constructor.Data.Parameters(arguments)
	rigid := types.NewGraph().Open(constructor.Scheme, types.Rigid, arguments...)
	return signature{rigid.Arguments[len(arguments):], provided(constructor, rigid.Context), rigid.Type}
}

// provided returns the predicates of a constructor's context whose dictionaries it holds.
func provided(constructor *types.Constructor, context []types.Predicate) []types.Predicate {
	return withCode(context[len(context)-constructor.Provided:])
}

// unpack returns an alternative whose body has the types and dictionaries of a packing in scope.
func (e *elaborator) unpack(constructor *types.Constructor, s signature, body func(fields []term) term) core.Alternative {
	var fields []term
	var result term
	alternative := core.Alternative{Constructor: e.constructorOf(constructor)}
	alternative.Types, alternative.Fields = e.assuming(s, func() {
		fieldTypes, _ := split(s.body, len(constructor.Fields))
		for _, t := range fieldTypes {
			fields = append(fields, e.fresh("v", t))
		}
		result = body(fields)
	})
	alternative.Fields, alternative.Body = append(alternative.Fields, localsOf(fields)...), result.Expr
	return alternative
}

// orderedPattern matches some fields of a constructor, in the given order, in a case of its own.
func (e *elaborator) orderedPattern(node hir.Pattern, constructor *types.Constructor, order []int, patterns []pattern) pattern {
	return pattern{step: func(subject term, t *types.Type, rest func() term) term {
		s := packing(constructor, subject.typ)
		if constructor.IsExistential() {
			s = e.abstractions(node)[0]
		}
		only := e.unpack(constructor, s, func(fields []term) term {
			subjects := make([]term, len(order))
			for i, index := range order {
				subjects[i] = fields[index]
			}
			return e.match(subjects, []row{{patterns, rest}}, t)
		})
		return e.complete(&core.Case{Subject: subject.Expr, Alternatives: []core.Alternative{only}}, e.fall(t))
	}}
}

func (e *elaborator) constructorPattern(node *hir.ConstructorPattern) pattern {
	constructor, fields := node.Constructor.Constructor(), e.patterns(node.Arguments)
	if !constructor.IsExistential() {
		return pattern{constructor: constructor, fields: fields}
	}
	order := make([]int, len(fields))
	for i := range order {
		order[i] = i
	}
	return e.orderedPattern(node, constructor, order, fields)
}

// pack returns an existential constructor at some types, with its dictionaries.
func (e *elaborator) pack(constructor *types.Constructor, variables []*types.Type, t *types.Type) term {
	context := provided(constructor, constructor.Scheme.SubstituteContext(variables))
	return e.instantiate(e.constructorOf(constructor), signature{variables, context, t})
}

// describe gives the core of a constructor its hidden types and its fields, the dictionaries first.
func (e *elaborator) describe(constructor *core.Constructor, declared *types.Constructor, whole *types.Type) {
	s := packing(declared, whole)
	var leave func()
	constructor.Existentials, leave = e.bindTypes(s.variables)
	defer leave()
	for _, predicate := range s.context {
		constructor.Fields = append(constructor.Fields, core.Field{Type: e.dictionaryType(predicate)})
	}
	fieldTypes, _ := split(s.body, len(declared.Fields))
	for i, t := range fieldTypes {
		field := declared.Fields[i]
		constructor.Fields = append(constructor.Fields, core.Field{Label: field.Label, Type: e.convert(t), Strict: field.Strict})
	}
}
