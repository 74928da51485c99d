package ir

// This file decides what becomes of a binding: it moves to its use, or stays a let.

import "slices"

func (s *simplifier) bindAll(variables []*Var, in *scope, values []suspended, inLambda bool, body func() Expr) Expr {
	if len(variables) == 0 {
		return body()
	}
	return s.bind(variables[0], in, values[0], inLambda || variables[0].inLambda, func() Expr {
		return s.bindAll(variables[1:], in, values[1:], inLambda, body)
	})
}

// bind moves a value to its only use, unless that could repeat its work.
func (s *simplifier) bind(v *Var, in *scope, value suspended, inLambda bool, body func() Expr) Expr {
	value = value.resolve()
	_, isLambda := value.Expr.(*Lambda)
	if v.uses == 0 || v.uses == 1 && (!inLambda || isLambda) {
		in.values[v], s.changed = value, true
		return body()
	}
	return s.name(s.value(value), func(name Expr) Expr {
		in.values[v] = suspended{Expr: name}
		return body()
	})
}

// name calls body with an expression that stands for a simplified value and is free to copy.
func (s *simplifier) name(value Expr, body func(Expr) Expr) Expr {
	if IsAtom(value) {
		return body(value)
	}
	v := s.program.variable()
	switch e := value.(type) {
	case *Let:
		if endsInValue(e) {
			s.changed = true
			return &Let{Var: e.Var, Value: e.Value, Body: s.name(e.Body, body)}
		}
	case *LetRec:
		if endsInValue(e) {
			s.changed = true
			return &LetRec{e.Vars, e.Values, s.name(e.Body, body)}
		}
	case *Apply:
		if arityOf(e.Function) > len(e.Arguments) {
			return s.atoms(e.Arguments, func(atoms []Expr) Expr { return body(&Apply{e.Function, atoms}) })
		}
	case *Lambda:
		v.evaluated, v.arity = true, len(e.Parameters)
	case *Construct:
		if v.evaluated = true; !slices.ContainsFunc(e.Fields, func(field Expr) bool { return !IsAtom(field) }) {
			v.known = e
		}
	}
	return sink(&Let{Var: v, Value: value, Body: body(v)})
}

// atoms binds each of some simplified values that is not an atom.
func (s *simplifier) atoms(values []Expr, body func([]Expr) Expr) Expr {
	atoms := slices.Clone(values)
	for i, value := range values {
		if !IsAtom(value) {
			atoms[i] = s.program.variable()
		}
	}
	result := body(atoms)
	for i, value := range values {
		if !IsAtom(value) {
			result = &Let{Var: atoms[i].(*Var), Value: value, Body: result}
		}
	}
	return result
}

func endsInValue(e Expr) bool {
	switch e := e.(type) {
	case *Let:
		return endsInValue(e.Body)
	case *LetRec:
		return endsInValue(e.Body)
	case *Apply:
		return arityOf(e.Function) > len(e.Arguments)
	case *Lambda:
		return true
	}
	return arityOf(e) > 0
}

// arityOf returns how many arguments a named function takes before it does any work, or 0.
func arityOf(function Expr) int {
	switch function := function.(type) {
	case *Var:
		return function.arity
	case *Global:
		return function.arity()
	}
	return 0
}
