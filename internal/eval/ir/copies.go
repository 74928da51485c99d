package ir

// This file copies a local function for each list of constant dictionaries that it is used with.

import (
	"slices"

	"sorrel/analysis/core"
)

// maxCopies bounds the copies within one global.
const maxCopies = 2000

// copies are those of the bindings of one Let that its uses have asked for.
type copies struct {
	vars   []*Var
	locals []*core.Local
	given  [][]*Global
	index  map[*core.Local][]int
}

func (r *eraser) local(local *core.Local, given []*Global) Expr {
	if dictionary := r.dictionaries[local]; dictionary != nil {
		return dictionary
	}
	c := r.pending[local]
	if c == nil {
		return apply(r.bound[local], exprs(given)...)
	}
	for _, i := range c.index[local] {
		if slices.Equal(c.given[i], given) {
			return c.vars[i]
		}
	}
	if len(given) > 0 {
		if r.copies++; r.copies > maxCopies {
			return apply(r.local(local, nil), exprs(given)...)
		}
	}
	c.index[local] = append(c.index[local], len(c.vars))
	c.vars, c.locals, c.given = append(c.vars, r.variable()), append(c.locals, local), append(c.given, given)
	return c.vars[len(c.vars)-1]
}

func (r *eraser) let(e *core.Let) Expr {
	c, values := &copies{index: map[*core.Local][]int{}}, map[*core.Local]core.Expr{}
	for _, binding := range e.Bindings {
		r.pending[binding.Local], values[binding.Local] = c, binding.Value
	}
	result := &LetRec{Body: r.erase(e.Body, nil)}
	for len(result.Values) < len(c.vars) { // a copy may ask for further ones
		i := len(result.Values)
		result.Values = append(result.Values, r.erase(values[c.locals[i]], c.given[i]))
	}
	result.Vars = c.vars
	return result
}
