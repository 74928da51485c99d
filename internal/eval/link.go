package eval

// This file turns globals and local functions into procedures, which are compiled when they first run.

import (
	"cmp"
	"slices"

	"sorrel/internal/eval/ir"
)

type linker struct {
	globals map[*ir.Global]value
	// constants has the procedure of each global that is a thunk.
	constants map[*closure]*procedure
	lifted    map[*ir.Var]*function
	free      map[ir.Expr]variables
}

func newLinker() linker {
	return linker{map[*ir.Global]value{}, map[*closure]*procedure{}, map[*ir.Var]*function{}, map[ir.Expr]variables{}}
}

// A function is one whose code is known. The label of a join is one with no procedure.
type function struct {
	procedure *procedure
	captured  variables // passed before its own parameters
	strict    []bool    // for each of those parameters
}

func (m *Machine) global(g *ir.Global) value {
	if v, ok := m.globals[g]; ok {
		return v
	}
	if lambda, ok := g.Body().(*ir.Lambda); ok {
		m.globals[g] = newFunction(m.procedure(lambda.Parameters, lambda.Body))
	} else {
		p := m.procedure(nil, g.Body())
		m.globals[g] = newThunk(p)
		m.constants[m.globals[g].closure()] = p
	}
	return m.globals[g]
}

// resetConstants forgets the values of globals, within which a run that was cut short may have left black holes.
func (m *Machine) resetConstants() {
	for thunk, p := range m.constants {
		*thunk = closure{procedure: p}
	}
}

func (m *Machine) procedure(parameters []*ir.Var, body ir.Expr) *procedure {
	p := &procedure{arity: len(parameters)}
	m.reserve(p.arity)
	p.body = func(f frame) value {
		p.body = m.newCompiler(parameters).compile(body, nil)
		return p.body(f)
	}
	return p
}

// reserve notes that a frame may have so many slots.
func (m *Machine) reserve(slots int) {
	if slots > maxFrame {
		panic(&Failure{Message: "a definition has too many variables to be run"})
	}
	m.largestFrame = max(m.largestFrame, slots)
}

// known returns the function that an expression names, or nil.
func (m *Machine) known(e ir.Expr) *function {
	switch e := e.(type) {
	case *ir.Var:
		return m.lifted[e]
	case *ir.Global:
		if _, ok := e.Body().(*ir.Lambda); ok {
			return &function{procedure: m.global(e).closure().procedure, strict: e.Strict()}
		}
	}
	return nil
}

// lift makes procedures of the lambdas among some bindings, which may call each other.
func (m *Machine) lift(names []*ir.Var, values []ir.Expr) {
	var captured variables
	var own []*ir.Var
	for i, value := range values {
		if _, ok := value.(*ir.Lambda); ok {
			captured, own = captured.union(m.needs(value)), append(own, names[i])
		}
	}
	captured = captured.without(own)
	for i, value := range values {
		if lambda, ok := value.(*ir.Lambda); ok {
			p := m.procedure(slices.Concat(captured, lambda.Parameters), lambda.Body)
			m.lifted[names[i]] = &function{p, captured, names[i].Strict}
		}
	}
}

// needs returns the variables whose slots an expression reads, itself or through the functions that it calls.
func (m *Machine) needs(e ir.Expr) variables {
	var plain, indirect variables
	for _, v := range m.freeIn(e) {
		if f := m.lifted[v]; f != nil {
			indirect = indirect.union(f.captured)
		} else {
			plain = append(plain, v)
		}
	}
	return plain.union(indirect)
}

func (m *Machine) freeIn(e ir.Expr) variables {
	if v, ok := e.(*ir.Var); ok {
		return variables{v}
	}
	free, ok := m.free[e]
	if !ok && !ir.IsAtom(e) {
		ir.Parts(e, func(part ir.Expr, bound ...*ir.Var) { free = free.union(m.freeIn(part).without(bound)) })
		m.free[e] = free
	}
	return free
}

// variables is an immutable set, in the order of ID.
type variables []*ir.Var

func byID(a, b *ir.Var) int { return cmp.Compare(a.ID, b.ID) }

func (s variables) has(v *ir.Var) bool {
	_, found := slices.BinarySearchFunc(s, v, byID)
	return found
}

func (s variables) union(other variables) variables {
	if len(s) < len(other) {
		s, other = other, s
	}
	if !slices.ContainsFunc(other, func(v *ir.Var) bool { return !s.has(v) }) {
		return s
	}
	both := slices.Concat(s, other)
	slices.SortFunc(both, byID)
	return slices.Compact(both)
}

func (s variables) without(bound []*ir.Var) variables {
	if !slices.ContainsFunc(bound, s.has) {
		return s
	}
	return slices.DeleteFunc(slices.Clone(s), func(v *ir.Var) bool { return slices.Contains(bound, v) })
}
