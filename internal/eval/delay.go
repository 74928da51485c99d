package eval

// This file compiles the expressions that are not evaluated yet. Their code only allocates.

import (
	"math/big"
	"slices"
	"unsafe"

	"sorrel/internal/eval/ir"
)

func constant(v value) operand {
	return operand{slot: -1, code: func(frame) value { return v }, constant: true}
}

// delay returns an operand that gives a value or a thunk for it.
func (c *compiler) delay(e ir.Expr) operand {
	switch e := e.(type) {
	case ir.Word:
		return constant(word(int64(e)))
	case *ir.Constant:
		if n, ok := e.Value.(*big.Int); ok {
			return constant(integer(n))
		}
		return constant(listOf(e.Value.([]rune), word, unit))
	case *ir.Global:
		return constant(c.global(e))
	case *ir.Var:
		if f := c.lifted[e]; f != nil {
			return c.holding(f, nil).operand()
		}
		slot := c.slotOf(e)
		return operand{slot: slot, code: func(f frame) value { return f.at(slot).shortcut() }}
	case *ir.Lambda:
		captured := c.needs(e)
		return c.holding(&function{procedure: c.procedure(slices.Concat(captured, e.Parameters), e.Body), captured: captured}, nil).operand()
	case *ir.Construct:
		return c.construct(e)
	case *ir.Apply:
		if f := c.known(e.Function); f != nil && len(e.Arguments) < len(f.strict) {
			return c.holding(f, e.Arguments).operand()
		}
	case *ir.Operation:
		if slots, ok := c.cheap(e, nil); ok {
			return speculate(slots, c.operation(e, &liveness{}), c.thunk(e).operand().code)
		}
	case *ir.Case:
		if slot, field, ok := c.selection(e); ok {
			return selectEarly(slot, field, c.thunk(e).operand().code)
		}
	}
	return c.thunk(e).operand()
}

// selection recognizes a case that only takes a field out of a variable.
func (c *compiler) selection(e *ir.Case) (slot, field int, ok bool) {
	whole, isVar := e.Subject.(*ir.Var)
	result, _ := e.Branches[0].Body.(*ir.Var)
	if field = slices.Index(e.Branches[0].Fields, result); !isVar || len(e.Branches) > 1 || field < 0 {
		return 0, 0, false
	}
	return c.slotOf(whole), field, true
}

// selectEarly takes the field at once if the whole is evaluated. A thunk would keep the other fields alive.
func selectEarly(slot, field int, later code) operand {
	return operand{slot: -1, code: func(f frame) value {
		if whole := f.at(slot).shortcut(); whole.isFinal() {
			return whole.field(field)
		}
		return later(f)
	}}
}

func (c *compiler) delayAll(parts []ir.Expr) []operand {
	operands := make([]operand, len(parts))
	for i, part := range parts {
		operands[i] = c.delay(part)
	}
	return operands
}

func (c *compiler) construct(e *ir.Construct) operand {
	fields := c.delayAll(e.Fields)
	if e.Tag != ir.Done {
		return object{mark: constructorMark(e.Tag, len(fields)), parts: fields}.operand()
	}
	result := fields[0]
	return operand{slot: -1, code: func(f frame) value { return done(result.get(f)) }}
}

// cheap reports whether an expression is safe arithmetic, and adds the slots that it reads.
func (c *compiler) cheap(e ir.Expr, slots []int) ([]int, bool) {
	switch e := e.(type) {
	case ir.Word:
		return slots, true
	case *ir.Var:
		if c.lifted[e] == nil {
			return append(slots, c.slotOf(e)), true
		}
	case *ir.Operation:
		ok := e.Cheap()
		for i := 0; ok && i < len(e.Arguments); i++ {
			slots, ok = c.cheap(e.Arguments[i], slots)
		}
		return slots, ok
	}
	return nil, false
}

// speculate does arithmetic at once if its operands are small numbers already, which costs less than a thunk.
func speculate(slots []int, now, later code) operand {
	return operand{slot: -1, code: func(f frame) value {
		for _, slot := range slots {
			if v := f.at(slot); v.p != nil {
				if *v = v.shortcut(); v.p != nil {
					return later(f)
				}
			}
		}
		return now(f)
	}}
}

// An object is the plan of a closure, or with no procedure, of a constructor.
type object struct {
	mark      int64
	procedure *procedure
	parts     []operand
}

// holding plans a known function with some arguments, which is a thunk if they are all.
func (c *compiler) holding(f *function, arguments []ir.Expr) object {
	o := object{thunkMark, f.procedure, c.delayAll(f.passing(arguments))}
	if len(o.parts) < f.procedure.arity {
		o.mark = functionMark - int64(len(o.parts))
	}
	return o
}

// passing returns what a function's procedure is given for some arguments.
func (f *function) passing(arguments []ir.Expr) []ir.Expr {
	all := make([]ir.Expr, 0, len(f.captured)+len(arguments))
	for _, v := range f.captured {
		all = append(all, v)
	}
	return append(all, arguments...)
}

func (c *compiler) thunk(e ir.Expr) object {
	if call, ok := e.(*ir.Apply); ok && !slices.ContainsFunc(call.Arguments, c.allocates) {
		if f := c.known(call.Function); f != nil && len(call.Arguments) == len(f.strict) {
			return c.holding(f, call.Arguments)
		}
	}
	captured := c.needs(e)
	return c.holding(&function{procedure: c.procedure(captured, e), captured: captured}, nil)
}

func (c *compiler) allocates(e ir.Expr) bool {
	v, isVar := e.(*ir.Var)
	return !ir.IsAtom(e) || isVar && c.lifted[v] != nil
}

func (o *object) allocate() value {
	if o.procedure == nil {
		return value{o.mark, newFields(len(o.parts))}
	}
	return value{o.mark, unsafe.Pointer(newClosure(o.procedure, len(o.parts)))}
}

func (o *object) fill(v value, f frame) {
	row := frame{v.p}
	if o.procedure != nil {
		row = v.closure().held()
	}
	for i := range o.parts {
		*row.at(i) = o.parts[i].get(f)
	}
}

func (o object) operand() operand {
	build := o.builder()
	if o.mark != thunkMark && !slices.ContainsFunc(o.parts, func(part operand) bool { return !part.constant }) {
		return constant(build(frame{}))
	}
	return operand{slot: -1, code: build}
}

// builder has code of its own for the commonest shapes.
func (o object) builder() code {
	mark, p := o.mark, o.procedure
	var first [3]operand
	copy(first[:], o.parts)
	a, b, c := first[0], first[1], first[2]
	switch count := len(o.parts); {
	case p == nil && count == 2:
		return func(f frame) value { return value{mark, unsafe.Pointer(&[2]value{a.get(f), b.get(f)})} }
	case p != nil && count == 1:
		return func(f frame) value { return value{mark, unsafe.Pointer(&closure{p, a.get(f)})} }
	case p != nil && count == 2:
		return func(f frame) value {
			return value{mark, unsafe.Pointer(&holding[[2]value]{p, [2]value{a.get(f), b.get(f)}})}
		}
	case p != nil && count == 3:
		return func(f frame) value {
			return value{mark, unsafe.Pointer(&holding[[3]value]{p, [3]value{a.get(f), b.get(f), c.get(f)}})}
		}
	}
	return func(f frame) value {
		v := o.allocate()
		o.fill(v, f)
		return v
	}
}
