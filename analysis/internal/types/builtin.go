package types

import (
	"slices"
	"strings"
	"sync"
)

// BaseModule is the library module that declares what the language itself refers to.
const BaseModule = "Sorrel.Base"

// Base returns the name of an entity of BaseModule.
func Base(text string) Name { return Name{BaseModule, text} }

// Star is the kind of the types that have values.
var Star = func() *Type {
	star := NewCon(Name{Text: "*"}, nil)
	star.Kind = star.Type()
	return star.Kind
}()

// ConstraintKind is the kind of predicates.
var ConstraintKind = NewCon(Name{"Data.Kind", "Constraint"}, Star).Type()

// The constructors that have syntax of their own. They belong to no module.
var (
	ArrowCon = func() *Con {
		arrow := NewCon(Name{Text: "->"}, nil).using(Consumes, Produces)
		arrow.Kind = Apply(arrow.Type(), Star, Apply(arrow.Type(), Star, Star))
		return arrow
	}()
	ListCon = NewCon(Name{Text: "[]"}, Function(Star, Star)).using(Stores)
)

// The library's types that literals, conditions and defaulting need.
var (
	Bool    = NewCon(Base("Bool"), Star).Type()
	Char    = NewCon(Base("Char"), Star).Type()
	Int     = NewCon(Base("Int"), Star).Type()
	Integer = NewCon(Base("Integer"), Star).Type()
	Double  = NewCon(Base("Double"), Star).Type()
	IO      = NewCon(Base("IO"), Function(Star, Star)).using(Produces).Type()
	String  = func() *Type {
		con := NewCon(Base("String"), Star)
		con.Synonym = &Synonym{Body: Mono(List(Char)), Regular: true}
		return Fold(con)
	}()
)

// Function returns the type `parameter -> result`.
func Function(parameter, result *Type) *Type { return Apply(ArrowCon.Type(), parameter, result) }

// Curried returns the function type that takes parameters one after another.
func Curried(parameters []*Type, result *Type) *Type {
	for i := len(parameters) - 1; i >= 0; i-- {
		result = Function(parameters[i], result)
	}
	return result
}

// List returns the type `[element]`.
func List(element *Type) *Type { return Apply(ListCon.Type(), element) }

// Tuple returns the type of a tuple, which is `()` when there are no elements.
func Tuple(elements ...*Type) *Type { return Apply(TupleCon(len(elements)).Type(), elements...) }

var tupleCons sync.Map // from arity to *Con

// TupleCon returns the constructor of the tuples with arity elements.
func TupleCon(arity int) *Con {
	con, ok := tupleCons.Load(arity)
	if !ok {
		kind := Star
		for range arity {
			kind = Function(Star, kind)
		}
		name := Name{Text: "(" + strings.Repeat(",", max(arity-1, 0)) + ")"}
		con, _ = tupleCons.LoadOrStore(arity, NewCon(name, kind).using(slices.Repeat([]Usage{Stores}, arity)...))
	}
	return con.(*Con)
}

// TupleArity returns how many elements the tuple constructor spelt text takes.
func TupleArity(text string) (arity int, ok bool) {
	if text == "()" {
		return 0, true
	}
	return len(text) - 1, strings.HasPrefix(text, "(,")
}

// BuiltinCon returns the constructor that text spells with built-in syntax, or nil.
func BuiltinCon(text string) *Con {
	switch text {
	case "->":
		return ArrowCon
	case "[]":
		return ListCon
	case "*":
		return Star.con
	}
	if arity, ok := TupleArity(text); ok {
		return TupleCon(arity)
	}
	return nil
}
