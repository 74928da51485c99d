package eval

// This file compiles the expressions that are evaluated at once.

import (
	"slices"

	"sorrel/internal/eval/ir"
)

// A compiler compiles one procedure.
type compiler struct {
	*Machine
	slots []*ir.Var // those in scope
	joins map[*ir.Var]join
}

// A join is compiled once, and each jump to it runs that same code.
type join struct {
	first int // the slot of its first parameter
	code  code
}

func (m *Machine) newCompiler(parameters []*ir.Var) *compiler {
	return &compiler{m, slices.Clone(parameters), map[*ir.Var]join{}}
}

// A liveness has the variables that are still needed after an expression. It is nil in a tail position.
type liveness struct {
	variables
	outer *liveness
}

func (l *liveness) has(v *ir.Var) bool {
	for ; l != nil; l = l.outer {
		if l.variables.has(v) {
			return true
		}
	}
	return false
}

// before returns the liveness of what runs before some further expressions.
func (c *compiler) before(live *liveness, later ...ir.Expr) *liveness {
	live = &liveness{outer: live}
	for _, e := range later {
		live.variables = live.union(c.needs(e))
	}
	return live
}

// A site is a place where a frame waits for a call.
type site struct {
	top  int   // where the frame of the call begins
	dead []int // the slots that nothing reads again
}

func (c *compiler) site(live *liveness) *site {
	s := &site{top: max(len(c.slots), 1)}
	c.reserve(s.top)
	for slot, v := range c.slots {
		if !live.has(v) {
			s.dead = append(s.dead, slot)
		}
	}
	return s
}

// leave returns the frame for the call. What is dead must not stay alive: it may be the head of the list that the call consumes.
func (s *site) leave(f frame) frame {
	for _, slot := range s.dead {
		f.at(slot).p = nil
	}
	return f.from(s.top)
}

func (c *compiler) slotOf(v *ir.Var) int {
	for slot, other := range slices.Backward(c.slots) {
		if other == v {
			return slot
		}
	}
	panic("a variable has no slot")
}

// within compiles an expression with further variables in scope.
func (c *compiler) within(bound []*ir.Var, e ir.Expr, live *liveness) code {
	outer := len(c.slots)
	c.slots = append(c.slots, bound...)
	c.reserve(len(c.slots))
	compiled := c.compile(e, live)
	c.slots = c.slots[:outer]
	return compiled
}

func (c *compiler) compile(e ir.Expr, live *liveness) code {
	switch e := e.(type) {
	case *ir.Var, *ir.Global:
		if live != nil {
			return c.evaluated(e, live).code
		}
	case *ir.Operation:
		return c.operation(e, live)
	case *ir.Apply:
		return c.call(e, live)
	case *ir.Let:
		return c.let(e, live)
	case *ir.LetRec:
		return c.letRec(e, live)
	case *ir.Case:
		return c.caseOf(e, live)
	case *ir.Join:
		c.joins[e.Label] = join{len(c.slots), c.within(e.Parameters, e.Target, live)}
		c.lifted[e.Label] = &function{captured: c.needs(e.Target).without(e.Parameters), strict: e.Label.Strict}
		return c.compile(e.Body, live)
	case *ir.Jump:
		target, label := c.joins[e.Label], c.lifted[e.Label]
		if len(e.Arguments) == 0 {
			return target.code
		}
		return transfer(c.moves(e.Arguments, label.strict, target.first, &liveness{label.captured, live}), ending{code: target.code})
	}
	return c.delay(e).code
}

// An operand gives a value. One that is a variable is mostly read without a call.
type operand struct {
	slot int // or -1
	code code
	// constant is set if the code ignores its frame and always gives the same.
	constant bool
}

func (o *operand) get(f frame) value { return read(f, o.slot, o.code) }

// read is apart from get so that Go inlines both: it counts the call of a parameter as cheap.
func read(f frame, slot int, compute code) value {
	if slot >= 0 && f.at(slot).n != thunkMark {
		return *f.at(slot)
	}
	return compute(f)
}

// evaluated returns an operand that gives the value of an expression. Live is not nil.
func (c *compiler) evaluated(e ir.Expr, live *liveness) operand {
	if !ir.IsAtom(e) {
		return operand{slot: -1, code: c.compile(e, live)}
	}
	m, lazy, s := c.Machine, c.delay(e), c.site(live)
	if slot := lazy.slot; slot >= 0 {
		return operand{slot: slot, code: func(f frame) value {
			v := *f.at(slot)
			if v.is(thunkMark) {
				if v = v.shortcut(); !v.isFinal() {
					v = m.force(v, s.leave(f))
				}
				*f.at(slot) = v
			}
			return v
		}}
	}
	if !lazy.constant || lazy.code(frame{}).isFinal() {
		return lazy
	}
	thunk := lazy.code(frame{})
	return operand{slot: -1, code: func(f frame) value {
		if t := thunk.closure(); t.procedure == nil {
			return t.first
		}
		return m.force(thunk, s.leave(f))
	}}
}

func (c *compiler) let(e *ir.Let, live *liveness) code {
	var compute code
	switch _, isFunction := e.Value.(*ir.Lambda); {
	case isFunction:
		c.lift([]*ir.Var{e.Var}, []ir.Expr{e.Value})
		return c.compile(e.Body, live)
	case e.Strict:
		compute = c.compile(e.Value, c.before(live, e.Body))
	default:
		compute = c.delay(e.Value).code
	}
	slot, body := len(c.slots), c.within([]*ir.Var{e.Var}, e.Body, live)
	return func(f frame) value {
		*f.at(slot) = compute(f)
		return body(f)
	}
}

// letRec allocates every thunk before it fills any.
func (c *compiler) letRec(e *ir.LetRec, live *liveness) code {
	c.lift(e.Vars, e.Values)
	first := len(c.slots)
	defer func() { c.slots = c.slots[:first] }()
	var values []ir.Expr
	for i, v := range e.Vars {
		if c.lifted[v] == nil {
			c.slots, values = append(c.slots, v), append(values, e.Values[i])
		}
	}
	thunks := make([]object, len(values))
	for i, value := range values {
		thunks[i] = c.thunk(value)
	}
	body := c.within(nil, e.Body, live)
	if len(thunks) == 0 {
		return body
	}
	return func(f frame) value {
		for i := range thunks {
			*f.at(first + i) = thunks[i].allocate()
		}
		for i := range thunks {
			thunks[i].fill(*f.at(first + i), f)
		}
		return body(f)
	}
}
