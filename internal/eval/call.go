package eval

// This file compiles calls. A tail call reuses its frame, and leaves the jump to the loop that runs it.

import "sorrel/internal/eval/ir"

func (c *compiler) call(e *ir.Apply, live *liveness) code {
	f := c.known(e.Function)
	switch {
	case f == nil:
		return c.callUnknown(e.Function, e.Arguments, live)
	case len(e.Arguments) < len(f.strict):
		return c.holding(f, e.Arguments).operand().code
	case len(e.Arguments) > len(f.strict):
		return c.callUnknown(&ir.Apply{Function: e.Function, Arguments: e.Arguments[:len(f.strict)]}, e.Arguments[len(f.strict):], live)
	}
	return c.callKnown(f, e.Arguments, live)
}

func (c *compiler) callKnown(callee *function, arguments []ir.Expr, live *liveness) code {
	m, p := c.Machine, callee.procedure
	arguments, strict := callee.passing(arguments), append(make([]bool, len(callee.captured)), callee.strict...)
	if live == nil {
		return transfer(c.moves(arguments, strict, 0, nil), ending{jump: p.jump()})
	}
	s := c.site(live)
	return transfer(c.moves(arguments, strict, s.top, live), ending{code: func(f frame) value { return m.run(p, s.leave(f)) }})
}

// A move puts an argument in a slot.
type move struct {
	operand
	to int
}

// moves compiles the arguments for the slots from first on, but for those that are there already.
func (c *compiler) moves(arguments []ir.Expr, strict []bool, first int, live *liveness) []move {
	inPlace := func(i int) bool { return first+i < len(c.slots) && arguments[i] == ir.Expr(c.slots[first+i]) }
	for i, argument := range arguments {
		if inPlace(i) {
			live = c.before(live, argument)
		}
	}
	var moves []move
	for i, argument := range arguments {
		switch {
		case inPlace(i):
		case strict[i] && c.allocates(argument):
			moves = append(moves, move{c.evaluated(argument, c.before(live, arguments[i+1:]...)), first + i})
		default:
			moves = append(moves, move{c.delay(argument), first + i})
		}
	}
	return moves
}

// An ending is what follows the moves: more code, or else a jump.
type ending struct {
	jump value
	code code
}

func (e *ending) run(f frame) value {
	if e.code == nil {
		return e.jump
	}
	return e.code(f)
}

// transfer computes every argument before it stores any, since they may overwrite what the others read.
func transfer(moves []move, end ending) code {
	switch len(moves) {
	case 1:
		a := moves[0]
		return func(f frame) value {
			*f.at(a.to) = a.get(f)
			return end.run(f)
		}
	case 2:
		a, b := moves[0], moves[1]
		return func(f frame) value {
			*f.at(a.to), *f.at(b.to) = a.get(f), b.get(f)
			return end.run(f)
		}
	case 3:
		a, b, c := moves[0], moves[1], moves[2]
		return func(f frame) value {
			*f.at(a.to), *f.at(b.to), *f.at(c.to) = a.get(f), b.get(f), c.get(f)
			return end.run(f)
		}
	case 4:
		a, b, c, d := moves[0], moves[1], moves[2], moves[3]
		return func(f frame) value {
			*f.at(a.to), *f.at(b.to), *f.at(c.to), *f.at(d.to) = a.get(f), b.get(f), c.get(f), d.get(f)
			return end.run(f)
		}
	}
	return func(f frame) value {
		moveAll(moves, f)
		return end.run(f)
	}
}

func moveAll(moves []move, f frame) {
	var few [8]value
	values := few[:0]
	for i := range moves {
		values = append(values, moves[i].get(f))
	}
	for i, v := range values {
		*f.at(moves[i].to) = v
	}
}

func (c *compiler) callUnknown(callee ir.Expr, arguments []ir.Expr, live *liveness) code {
	m, function, operands := c.Machine, c.evaluated(callee, c.before(live, arguments...)), c.delayAll(arguments)
	s := &site{}
	if live != nil {
		s = c.site(live)
	}
	c.reserve(len(c.slots) + len(arguments))
	start := func(p *procedure, f frame, count int) value {
		switch {
		case s.top == 0:
			return m.enter(p, f, count)
		case count == p.arity:
			return m.run(p, f)
		}
		return m.finish(m.enter(p, f, count), f)
	}
	switch len(operands) {
	case 1:
		a := operands[0]
		return func(f frame) value {
			g, x := function.get(f), a.get(f)
			f = s.leave(f)
			p, held := g.unpack(f)
			if *f.at(held) = x; s.top == 0 && p.arity == held+1 {
				return p.jump()
			}
			return start(p, f, held+1)
		}
	case 2:
		a, b := operands[0], operands[1]
		return func(f frame) value {
			g, x, y := function.get(f), a.get(f), b.get(f)
			f = s.leave(f)
			p, held := g.unpack(f)
			if *f.at(held), *f.at(held + 1) = x, y; s.top == 0 && p.arity == held+2 {
				return p.jump()
			}
			return start(p, f, held+2)
		}
	}
	return func(f frame) value { return start(place(function.get(f), operands, f, s)) }
}

// place puts any number of arguments after those that a function holds.
func place(function value, operands []operand, f frame, s *site) (p *procedure, callee frame, count int) {
	var few [4]value
	values := few[:0]
	for i := range operands {
		values = append(values, operands[i].get(f))
	}
	callee = s.leave(f)
	p, count = function.unpack(callee)
	for _, v := range values {
		*callee.at(count) = v
		count++
	}
	return p, callee, count
}
