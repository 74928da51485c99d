package elaborate

// This file translates types, and the two things that happen to a scheme:
// abstraction at a definition, and instantiation at a use.

import (
	"slices"

	"sorrel/analysis/core"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
)

// anyType stands for a variable that nothing constrains.
var anyType = core.TypeCon{Name: "Any"}

func (e *elaborator) convert(t *types.Type) core.Type {
	if t == nil {
		return anyType
	}
	if t = t.Resolve(); e.module != nil {
		t = e.module.Decisions().Decided(t)
	}
	if converted, ok := e.converted[t]; ok {
		return converted
	}
	var converted core.Type = anyType
	expanded := t.Expand()
	if expanded.IsPolytype() {
		converted = e.signatureType(openedPolytype(expanded), e.convert)
	} else if family, arguments, ok := expanded.Call(); ok {
		converted = core.Applied(e.familyOf(family), e.convertAll(arguments)...)
	} else if function, argument, ok := expanded.Split(); ok {
		converted = &core.TypeApply{Function: e.convert(function), Argument: e.convert(argument)}
	} else if con := expanded.Con(); con != nil {
		return typeCon(con)
	} else if variable := e.variables[expanded]; variable != nil {
		return variable
	} else if chosen := e.unmentioned[expanded]; chosen != nil {
		return e.convert(chosen)
	}
	if e.converted == nil {
		e.converted = map[*types.Type]core.Type{}
	}
	e.converted[t] = converted
	return converted
}

// bindTypes brings type variables into scope until leave is called.
func (e *elaborator) bindTypes(variables []*types.Type) (bound []*core.TypeVariable, leave func()) {
	if len(variables) == 0 {
		return nil, func() {}
	}
	for _, variable := range variables {
		bound = append(bound, &core.TypeVariable{Name: string(rune('a' + len(e.variables)%26))})
		e.variables[variable.Expand()] = bound[len(bound)-1]
	}
	outer := e.converted
	e.converted = nil
	return bound, func() {
		for _, variable := range variables {
			delete(e.variables, variable.Expand())
		}
		e.converted = outer
	}
}

// A signature is a scheme whose quantifiers have been replaced.
type signature struct {
	variables []*types.Type
	context   []types.Predicate // those that have dictionaries
	body      *types.Type
}

// opened returns a scheme with new variables, after the leading types.
func opened(scheme *types.Scheme, leading ...*types.Type) signature {
	rigid := types.NewGraph().Open(scheme, types.Rigid, leading...)
	return signature{rigid.Arguments, withCode(rigid.Context), rigid.Type}
}

// signatureOf returns a scheme with its own quantifiers.
func signatureOf(scheme *types.Scheme) signature {
	s := signature{context: withCode(scheme.Context), body: scheme.Body}
	for _, quantifier := range scheme.Quantifiers {
		s.variables = append(s.variables, quantifier.Type)
	}
	return s
}

// ofMethod leaves out what belongs to the class: the first variables and the first predicate.
func (s signature) ofMethod() signature {
	return signature{s.variables[s.context[0].Class.Arity():], s.context[1:], s.body}
}

// ofClass is what ofMethod leaves out.
func (s signature) ofClass() signature {
	return signature{s.variables[:s.context[0].Class.Arity()], s.context[:1], s.body}
}

func withCode(context []types.Predicate) []types.Predicate {
	return slices.DeleteFunc(slices.Clone(context), func(p types.Predicate) bool { return !p.Class.HasCode() })
}

func (e *elaborator) schemeType(scheme *types.Scheme) core.Type {
	return e.signatureType(signatureOf(scheme), e.convert)
}

// signatureType is given the function that converts the body.
func (e *elaborator) signatureType(s signature, convert func(*types.Type) core.Type) core.Type {
	variables, leave := e.bindTypes(s.variables)
	defer leave()
	t := convert(s.body)
	for _, predicate := range slices.Backward(s.context) {
		t = core.Function(e.dictionaryType(predicate), t)
	}
	if len(variables) == 0 {
		return t
	}
	return &core.Forall{Variables: variables, Body: t}
}

// abstract builds a body with the variables of s in scope and a parameter for each of its predicates.
func (e *elaborator) abstract(s signature, body func() core.Expr) (expr core.Expr) {
	variables, parameters := e.assuming(s, func() { expr = e.withEqualities(s.context, body()) })
	if parameters != nil {
		expr = &core.Lambda{Parameters: parameters, Body: expr}
	}
	if variables != nil {
		expr = &core.Generalize{Variables: variables, Body: expr}
	}
	return expr
}

// assuming calls build with the variables and predicates of s in scope, and returns their binders.
func (e *elaborator) assuming(s signature, build func()) (variables []*core.TypeVariable, dictionaries []*core.Local) {
	variables, leave := e.bindTypes(s.variables)
	defer leave()
	outer := len(e.givens)
	for _, predicate := range s.context {
		dictionary := &core.Local{Name: dictionaryName(predicate.Class), Type: e.dictionaryType(predicate)}
		dictionaries, e.givens = append(dictionaries, dictionary), append(e.givens, given{predicate, dictionary})
	}
	build()
	e.givens = e.givens[:outer]
	return variables, dictionaries
}

// instantiate passes the types and dictionaries of s to what abstract built.
func (e *elaborator) instantiate(generic core.Expr, s signature) term {
	if len(s.variables) > 0 {
		arguments := make([]core.Type, len(s.variables))
		for i, variable := range s.variables {
			arguments[i] = e.convert(variable)
		}
		generic = &core.Instantiate{Generic: generic, Types: arguments}
	}
	dictionaries := make([]core.Expr, len(s.context))
	for i, predicate := range s.context {
		dictionaries[i] = e.dictionary(predicate)
	}
	return term{applyExpr(generic, dictionaries), s.body}
}

// value returns a top-level value at the types of a signature.
func (e *elaborator) value(entity *scope.Entity, s signature) term {
	switch entity.Kind {
	case scope.Constructor:
		if constructor := entity.Meaning.Constructor; constructor.IsExistential() {
			return e.pack(constructor, s.variables, s.body)
		}
		return e.constructor(entity.Meaning.Constructor, s.body)
	case scope.Method:
		return e.instantiate(e.method(s.context[0], entity.Name.Text), s.ofMethod())
	case scope.Overload:
		return term{e.method(s.context[0], entity.Name.Text), s.body}
	}
	return e.instantiate(e.Global(entity), s)
}

// constructor takes the arguments of the data type as its own.
func (e *elaborator) constructor(constructor *types.Constructor, t *types.Type) term {
	if constructor.IsExistential() {
		return e.pack(constructor, argumentsFor(constructor.Scheme, t), t)
	}
	_, whole := split(t, len(constructor.Fields))
	_, arguments := whole.Spine()
	return e.instantiate(e.constructorOf(constructor), signature{variables: constructor.Data.Parameters(arguments), body: t})
}
