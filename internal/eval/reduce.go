package eval

// This file is the inner loop: it runs procedures, evaluates thunks and applies functions.

import "unsafe"

// Code is a compiled expression. In a tail position it may give a thunk or a jump, for its caller to finish.
type code func(frame) value

// A procedure is a function with no free variables. Its arguments are the first slots of its frame.
type procedure struct {
	arity int
	body  code
}

func (p *procedure) jump() value { return value{jumpMark, unsafe.Pointer(p)} }

// failing returns a procedure that takes no arguments and fails.
func failing(failure *Failure) *procedure {
	return &procedure{body: func(frame) value { panic(failure) }}
}

// forward is the procedure of a thunk whose value is that of the thunk it holds.
var forward = &procedure{arity: 1, body: func(f frame) value { return *f.at(0) }}

// run calls a procedure whose arguments are in place, and evaluates its result.
func (m *Machine) run(p *procedure, f frame) value {
	for {
		var v value
		if uintptr(f.base) < m.limit.Load() {
			v = p.body(f)
		} else {
			v = m.beyondLimit(p, f)
		}
		switch {
		case v.isFinal():
			return v
		case v.n == thunkMark:
			return m.force(v, f)
		}
		p = (*procedure)(v.p)
	}
}

// finish evaluates what code in a tail position gave, with the stack from f on.
func (m *Machine) finish(v value, f frame) value {
	switch {
	case v.isFinal():
		return v
	case v.n == thunkMark:
		return m.force(v, f)
	}
	return m.run((*procedure)(v.p), f)
}

// force evaluates a thunk. If that ends in another thunk, the other is pointed at
// this one and its work is done here, so a chain of them needs no stack.
func (m *Machine) force(thunk value, f frame) value {
	t := thunk.closure()
	if t.procedure == nil {
		return t.first
	}
	for p := t.take(f, m.blackhole); ; {
		var v value
		if uintptr(f.base) < m.limit.Load() {
			v = p.body(f)
		} else {
			v = m.beyondLimit(p, f)
		}
		if v.is(jumpMark) {
			p = (*procedure)(v.p)
			continue
		}
		if v = v.shortcut(); v.isFinal() {
			t.procedure, t.first = nil, v
			return v
		}
		other := v.closure()
		p = other.take(f, m.blackhole)
		other.procedure, other.first = forward, value{thunkMark, unsafe.Pointer(t)}
	}
}

// take moves a thunk's arguments to a frame, so that it keeps nothing alive while it runs.
func (c *closure) take(f frame, blackhole *procedure) *procedure {
	p, held := c.procedure, c.held()
	for i := range p.arity {
		*f.at(i), held.at(i).p = *held.at(i), nil
	}
	c.procedure = blackhole
	return p
}

// unpack puts the arguments that a function holds in a frame.
func (v value) unpack(f frame) (p *procedure, count int) {
	c, count := v.closure(), int(functionMark-v.n)
	for i := range count {
		*f.at(i) = *c.held().at(i)
	}
	return c.procedure, count
}

// enter starts a procedure on any number of arguments that are in place. Its result is that of tail code.
func (m *Machine) enter(p *procedure, f frame, count int) value {
	for count > p.arity {
		var few [4]value
		extra := append(few[:0], f.slice(count)[p.arity:]...)
		p, count = m.run(p, f).unpack(f)
		count += copy(f.from(count).slice(len(extra)), extra)
	}
	if count == p.arity {
		return p.jump()
	}
	partial := newClosure(p, count)
	for i := range count {
		*partial.held().at(i) = *f.at(i)
	}
	return value{functionMark - int64(count), unsafe.Pointer(partial)}
}

// apply calls a function, which may be unevaluated, and evaluates its result.
func (m *Machine) apply(f frame, function value, arguments ...value) value {
	p, count := m.finish(function, f).unpack(f)
	count += copy(f.from(count).slice(len(arguments)), arguments)
	return m.finish(m.enter(p, f, count), f)
}

// perform runs an action, and returns its result unevaluated.
func (m *Machine) perform(f frame, action value) value { return m.apply(f, action, unit).result() }
