package ir

// This file finds the parameters and lets that are sure to be evaluated, which
// can then be evaluated at once and need no thunk.

import "slices"

// A demand is the variables that evaluating an expression is sure to evaluate.
type demand struct {
	all  bool // it ends in a failed match or a loop, so anything may be evaluated first
	vars []*Var
}

// maxDemand bounds a demand. Forgetting a variable only leaves it lazy.
const maxDemand = 64

func (d demand) has(v *Var) bool { return d.all || slices.Contains(d.vars, v) }

func (d demand) and(other demand) demand {
	both := demand{d.all || other.all, slices.Clip(d.vars)}
	for _, v := range other.vars {
		if len(both.vars) < maxDemand && !slices.Contains(d.vars, v) {
			both.vars = append(both.vars, v)
		}
	}
	return both
}

func (d demand) or(other demand) demand {
	if d.all {
		return other
	}
	return demand{vars: slices.DeleteFunc(slices.Clone(d.vars), func(v *Var) bool { return !other.has(v) })}
}

type strictness struct {
	joins map[*Var]demand
}

// findStrictness marks the parameters and lets of a global's definition, and reports whether any let is strict.
func findStrictness(g *Global, body Expr) (found bool) {
	s := strictness{map[*Var]demand{}}
	if lambda, ok := body.(*Lambda); ok {
		g.strict = slices.Repeat([]bool{true}, len(lambda.Parameters))
		for again := true; again; {
			again = s.narrow(g.strict, lambda)
		}
	} else {
		s.demand(body)
	}
	walk(body, func(e Expr) {
		let, ok := e.(*Let)
		found = found || ok && let.Strict
	})
	return found
}

// narrow takes back the parameters that a function may not evaluate, and reports whether there were any.
func (s strictness) narrow(strict []bool, function *Lambda) (narrowed bool) {
	d := s.demand(function.Body)
	for i, parameter := range function.Parameters {
		if strict[i] && (!d.has(parameter) || parameter.uses == 0) {
			strict[i], narrowed = false, true
		}
	}
	return narrowed
}

// define finds the strict parameters of local functions, starting from the guess that all are.
func (s strictness) define(variables []*Var, values []Expr, recursive bool) {
	for i, value := range values {
		if lambda, ok := value.(*Lambda); ok && variables[i].Strict == nil {
			variables[i].Strict = slices.Repeat([]bool{true}, len(lambda.Parameters))
		}
	}
	for again := true; again; {
		again = false
		for i, value := range values {
			if lambda, ok := value.(*Lambda); !ok {
				s.demand(value)
			} else if s.narrow(variables[i].Strict, lambda) {
				again = recursive
			}
		}
	}
}

func (s strictness) demand(e Expr) demand {
	switch e := e.(type) {
	case *Var:
		return demand{vars: []*Var{e}}
	case *Construct:
		s.arguments(e.Fields, nil)
	case *Operation:
		d := s.arguments(e.Arguments, e.Strict)
		d.all = d.all || e.Name == "NoMatch"
		return d
	case *Apply:
		return s.demand(e.Function).and(s.arguments(e.Arguments, strictParameters(e.Function)))
	case *Lambda:
		s.demand(e.Body)
	case *Let:
		return s.let(e)
	case *LetRec:
		s.define(e.Vars, e.Values, true)
		return s.demand(e.Body)
	case *Case:
		branches := demand{all: true}
		for _, branch := range e.Branches {
			branches = branches.or(s.demand(branch.Body))
		}
		if e.Branches[0].Tag == Done { // what follows an action must wait for it
			return s.demand(e.Subject)
		}
		return s.demand(e.Subject).and(branches)
	case *Join:
		target := s.demand(e.Target)
		s.joins[e.Label], e.Label.Strict = target, make([]bool, len(e.Parameters))
		for i, parameter := range e.Parameters {
			e.Label.Strict[i] = slices.Contains(target.vars, parameter)
		}
		return s.demand(e.Body)
	case *Jump:
		return s.joins[e.Label].and(s.arguments(e.Arguments, e.Label.Strict))
	}
	return demand{}
}

func (s strictness) let(e *Let) demand {
	if _, isFunction := e.Value.(*Lambda); isFunction {
		s.define([]*Var{e.Var}, []Expr{e.Value}, false)
		return s.demand(e.Body)
	}
	value, body := s.demand(e.Value), s.demand(e.Body)
	if e.Strict = slices.Contains(body.vars, e.Var); e.Strict {
		return body.and(value)
	}
	return body
}

// strictParameters is nil for a function that is not known, or not yet.
func strictParameters(function Expr) []bool {
	switch function := function.(type) {
	case *Var:
		return function.Strict
	case *Global:
		return function.strict
	}
	return nil
}

func (s strictness) arguments(arguments []Expr, strict []bool) (d demand) {
	for i, argument := range arguments {
		if needs := s.demand(argument); i < len(strict) && len(strict) <= len(arguments) && strict[i] {
			d = d.and(needs)
		}
	}
	return d
}
