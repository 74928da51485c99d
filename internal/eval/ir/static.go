package ir

// This file turns a recursive function that passes a function along unchanged, as
// `map` does, into one around a local loop. Inlining it then fits the loop to that function.

import "slices"

// withLoop returns the new definition of g, or nil if it has no such parameter.
func (g *Global) withLoop(function *Lambda) Expr {
	count := len(function.Parameters)
	static, called := slices.Repeat([]bool{true}, count), map[Expr]bool{}
	var calls []*Apply
	mentions := 0
	walk(function.Body, func(e Expr) {
		if e == Expr(g) {
			mentions++
		}
		call, ok := e.(*Apply)
		if !ok {
			return
		}
		if called[call.Function] = true; call.Function == Expr(g) && len(call.Arguments) >= count {
			calls = append(calls, call)
			for i, parameter := range function.Parameters {
				static[i] = static[i] && call.Arguments[i] == Expr(parameter)
			}
		}
	})
	worthwhile := false
	for i, parameter := range function.Parameters {
		worthwhile = worthwhile || static[i] && called[parameter]
	}
	if !worthwhile || mentions == 0 || mentions != len(calls) || !slices.Contains(static, false) {
		return nil
	}

	loop, outer := g.program.variable(), slices.Clone(function.Parameters)
	for i := range outer {
		if !static[i] {
			outer[i] = g.program.variable()
		}
	}
	for _, call := range calls {
		call.Function, call.Arguments = loop, changing(call.Arguments, static)
	}
	inner := &Lambda{changing(function.Parameters, static), function.Body}
	return &Lambda{outer, &LetRec{[]*Var{loop}, []Expr{inner}, apply(loop, exprs(changing(outer, static))...)}}
}

func changing[T any](arguments []T, static []bool) (kept []T) {
	for i, argument := range arguments {
		if i >= len(static) || !static[i] {
			kept = append(kept, argument)
		}
	}
	return kept
}
