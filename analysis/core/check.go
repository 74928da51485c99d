package core

// This file checks core from the types on its binders alone. It shares no code
// with inference, and infers nothing, so it catches what inference gets wrong.

import (
	"fmt"
	"math/big"
	"slices"
)

// Check reports the first way in which a global's definition lacks its type.
func Check(global *Global) error {
	if global.Body == nil {
		return nil
	}
	c := &checker{locals: map[*Local]bool{}, variables: map[*TypeVariable]bool{}}
	c.wellScoped(global.Type, map[Type]bool{})
	c.expect(global.Body(), global.Type, false)
	if c.err != nil {
		return fmt.Errorf("%s.%s: %w", global.Module, global.Name, c.err)
	}
	return nil
}

// A checker has what is in scope. After an error its methods may return nil types.
type checker struct {
	locals    map[*Local]bool
	variables map[*TypeVariable]bool
	// equalities has the two sides of each whose evidence is in scope.
	equalities [][]Type
	err        error
}

func (c *checker) require(holds bool, format string, arguments ...any) bool {
	if !holds && c.err == nil {
		for i, argument := range arguments {
			if t, ok := argument.(Type); ok {
				arguments[i] = newPrinter().typ(t, loosest)
			}
		}
		c.err = fmt.Errorf(format, arguments...)
	}
	return c.err == nil
}

func (c *checker) expect(e Expr, want Type, mayFall bool) {
	if assumesEquality(e) {
		c.expectAssuming(e, want, mayFall)
		return
	}
	got := c.typeOf(e, mayFall)
	c.require(c.equal(got, want), "%T has the type %s, not %s", e, got, want)
}

// typeOf is told whether e is a result of the First of an Otherwise.
func (c *checker) typeOf(e Expr, mayFall bool) Type {
	switch e := e.(type) {
	case *Local:
		c.require(c.locals[e], "%s is not in scope", e.Name)
		return e.Type
	case *Global:
		return e.Type
	case *Constructor:
		return constructorType(e)
	case *Literal:
		return c.literal(e)
	case *Located:
		return c.typeOf(e.Expr, mayFall)
	case *Apply:
		return c.apply(e)
	case *Lambda:
		defer c.bind(e.Parameters)()
		t := c.typeOf(e.Body, false)
		for _, parameter := range slices.Backward(e.Parameters) {
			t = Function(parameter.Type, t)
		}
		return t
	case *Generalize:
		defer enter(c, c.variables, e.Variables)()
		return &Forall{e.Variables, c.typeOf(e.Body, false)}
	case *Instantiate:
		return c.instantiate(e)
	case *Let:
		for _, binding := range e.Bindings {
			defer c.bind([]*Local{binding.Local})()
		}
		for _, binding := range e.Bindings {
			c.expect(binding.Value, binding.Local.Type, false)
		}
		return c.typeOf(e.Body, mayFall)
	case *Case:
		return c.caseOf(e, mayFall)
	case *Otherwise:
		t := c.typeOf(e.First, true)
		c.expect(e.Second, t, mayFall)
		return t
	case *Fall:
		c.require(mayFall, "nothing catches a fall")
		return e.Type
	case *Select:
		return c.field(e.Class, e.Index, c.typeOf(e.Dictionary, false))
	}
	c.require(false, "%T is no expression", e)
	return nil
}

func (c *checker) literal(e *Literal) Type {
	switch e.Value.(type) {
	case int64:
		return Builtin("Int")
	case float64:
		return Builtin("Double")
	case rune:
		return Builtin("Char")
	case []rune:
		return Applied(list, Builtin("Char"))
	case *big.Int:
		return Builtin("Integer")
	case *big.Rat:
		return Applied(Builtin("Ratio"), Builtin("Integer"))
	}
	c.require(false, "%T is no literal", e.Value)
	return nil
}

func constructorType(constructor *Constructor) Type {
	data := constructor.Data
	t := data.whole()
	for _, field := range slices.Backward(constructor.Fields) {
		t = Function(field.Type, t)
	}
	if len(data.Parameters)+len(constructor.Existentials) == 0 {
		return t
	}
	return &Forall{slices.Concat(data.Parameters, constructor.Existentials), t}
}

func (c *checker) apply(e *Apply) Type {
	t := c.typeOf(e.Function, false)
	for _, argument := range e.Arguments {
		parameter, result, ok := c.arrow(t)
		if !c.require(ok, "%s is applied, but is no function type", t) {
			return nil
		}
		c.expect(argument, parameter, false)
		t = result
	}
	return t
}

func (c *checker) instantiate(e *Instantiate) Type {
	t := c.typeOf(e.Generic, false)
	generic, ok := t.(*Forall)
	if !c.require(ok && len(generic.Variables) == len(e.Types), "%s does not take %d types", t, len(e.Types)) {
		return nil
	}
	for _, argument := range e.Types {
		c.wellScoped(argument, map[Type]bool{})
	}
	return substitute(generic.Body, generic.Variables, e.Types)
}

func (c *checker) caseOf(e *Case, mayFall bool) Type {
	subject := c.typeOf(e.Subject, false)
	var results []Type
	if e.Default != nil {
		results = append(results, c.typeOf(e.Default, mayFall))
	}
	covered := map[int]bool{}
	for _, alternative := range e.Alternatives {
		constructor := alternative.Constructor
		c.require(!covered[constructor.Tag], "%s has two alternatives", constructor.Name)
		if !c.require(len(alternative.Fields) == len(constructor.Fields), "%s has another number of fields", constructor.Name) {
			return nil
		}
		covered[constructor.Tag] = true
		results = append(results, c.alternative(alternative, subject, mayFall))
		if len(alternative.Types) > 0 {
			c.wellScoped(results[len(results)-1], map[Type]bool{})
		}
	}
	complete := e.Default != nil || len(covered) > 0 && len(covered) == len(e.Alternatives[0].Constructor.Data.Constructors)
	if !c.require(complete, "a case on %s misses a constructor", subject) {
		return nil
	}
	for _, result := range results[1:] {
		c.require(c.equal(result, results[0]), "a case gives both %s and %s", results[0], result)
	}
	return results[0]
}

func (c *checker) alternative(alternative Alternative, subject Type, mayFall bool) Type {
	constructor := alternative.Constructor
	c.arguments(constructor, subject)
	if !c.require(len(alternative.Types) == len(constructor.Existentials), "%s hides another number of types", constructor.Name) {
		return nil
	}
	defer enter(c, c.variables, alternative.Types)()
	defer c.bind(alternative.Fields)()
	for i, field := range alternative.Fields {
		c.expect(field, substitute(c.field(constructor, i, subject), constructor.Existentials, asTypes(alternative.Types)), false)
	}
	return c.typeOf(alternative.Body, mayFall)
}

// arguments returns those of a type that must be the constructor's.
func (c *checker) arguments(constructor *Constructor, whole Type) []Type {
	arguments, ok := constructor.Data.argumentsIn(whole)
	if !ok {
		arguments, ok = constructor.Data.argumentsIn(c.normal(whole))
	}
	c.require(ok, "%s builds no %s", constructor.Name, whole)
	return arguments
}

func (c *checker) field(constructor *Constructor, index int, whole Type) Type {
	arguments := c.arguments(constructor, whole)
	if !c.require(index < len(constructor.Fields), "%s has no field %d", constructor.Name, index) {
		return nil
	}
	return substitute(constructor.Fields[index].Type, constructor.Data.Parameters, arguments)
}

func (c *checker) bind(locals []*Local) (leave func()) {
	outer := c.equalities
	for _, local := range locals {
		c.wellScoped(local.Type, map[Type]bool{})
		if sides, ok := equalitySides(local.Type); ok {
			c.equalities = append(c.equalities, sides)
		}
	}
	exit := enter(c, c.locals, locals)
	return func() {
		exit()
		c.equalities = outer
	}
}

// enter adds variables to a scope. None may be there yet, so none can be captured.
func enter[V comparable](c *checker, scope map[V]bool, variables []V) (leave func()) {
	for _, variable := range variables {
		c.require(!scope[variable], "%v is bound twice", variable)
		scope[variable] = true
	}
	return func() {
		for _, variable := range variables {
			delete(scope, variable)
		}
	}
}

func (c *checker) wellScoped(t Type, seen map[Type]bool) {
	if seen[t] {
		return
	}
	seen[t] = true
	switch t := t.(type) {
	case *TypeVariable:
		c.require(c.variables[t], "the type variable %s is not in scope", t.Name)
	case *TypeApply:
		c.wellScoped(t.Function, seen)
		c.wellScoped(t.Argument, seen)
	case *Forall:
		defer enter(c, c.variables, t.Variables)()
		c.wellScoped(t.Body, seen)
	}
}
