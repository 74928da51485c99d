package eval

// This file runs the parsers of the library's module Sorrel.Parser, whose types say what each tag and field is.
// The stack is explicit, so that a parser can wait for an action and be resumed any number of times.

import "unsafe"

// The tags of ParsecT.
const (
	pureParser = iota
	bindParser
	thenParser
	beforeParser
	mapParser
	bothParser
	orParser
	tryParser
	aheadParser
	labelParser
	manyParser
	characterParser
	literalParser
	refuseParser
	inspectParser
	installParser
	liftParser
	// These two stand on the stack while the second part of a parser runs.
	afterBefore
	afterBoth
)

// The tags of Trail, but for Clear.
const (
	missedTrail = iota + 1
	refusedTrail
	labelledTrail
	mergedTrail
)

// The tags of Step.
const (
	parsedStep = iota
	failedStep
	suspendedStep
)

// A cursor is a State, with a count that grows whenever input is consumed.
type cursor struct {
	input, position, user value
	progress              int
}

// A pending is a parser that waits for the outcome of one of its parts.
type pending struct {
	tag    int
	parser value
	held   value // an earlier result or trail
	start  cursor
}

// A frozen stack is shared by all the runs that resume from it.
type frozen struct {
	top   []pending
	below *frozen
}

type phase uint8

const (
	starting phase = iota
	succeeding
	refusing
	waiting
)

// A parsing is one run, up to its end or its next action.
type parsing struct {
	invocation
	cursor
	phase phase
	// subject is the parser to start, the result, or the action to wait for.
	subject value
	trail   value
	stack   []pending
	shared  frozen
	// delayed has the procedures of thunks that apply a function to one argument, and to two.
	delayed [2]*procedure
}

func parserNatives() map[string]native {
	return map[string]native{"Parse": func(in invocation) value {
		p := parsing{invocation: in, subject: in.lazy(0), delayed: [2]*procedure{in.applying(1), in.applying(2)}}
		p.install(in.lazy(1))
		return p.run()
	}}
}

// applying returns a procedure that applies its first argument to some more.
func (m *Machine) applying(count int) *procedure {
	return &procedure{1 + count, func(f frame) value {
		arguments := [2]value{*f.at(1), *f.at(count)}
		p, held := m.finish(*f.at(0), f.from(1+count)).unpack(f)
		return m.enter(p, f, held+copy(f.from(held).slice(count), arguments[:count]))
	}}
}

// run returns a Step.
func (p *parsing) run() value {
	for {
		switch {
		case p.phase == starting:
			p.heed()
			p.start(p.force(p.subject))
		case p.phase == waiting:
			return p.suspend()
		case len(p.stack) == 0 && !p.thaw():
			return p.outcome()
		case p.phase == succeeding:
			p.succeed(p.pop())
		default:
			p.fail(p.pop())
		}
	}
}

func (p *parsing) outcome() value {
	if p.phase == refusing {
		return construct(failedStep, truth(p.progress > 0), p.trail)
	}
	return construct(parsedStep, truth(p.progress > 0), p.trail, p.subject, p.state())
}

func (p *parsing) state() value { return construct(0, p.input, p.position, p.user) }

func (p *parsing) install(state value) {
	state = p.force(state)
	p.input, p.position, p.user = state.field(0), p.force(state.field(1)), p.force(state.field(2))
}

func (p *parsing) give(result value) { p.phase, p.subject = succeeding, result }

func (p *parsing) enterParser(parser value) { p.phase, p.subject = starting, parser }

func (p *parsing) consume() { p.progress, p.trail = p.progress+1, unit }

// descendInto starts a part of a parser, which is then pending.
func (p *parsing) descendInto(part value, tag int, parser, held value) {
	if len(p.stack) == cap(p.stack) && uint64(len(p.stack))*uint64(unsafe.Sizeof(pending{})) > p.system.Memory/16 {
		panic(&Failure{Message: "stack overflow: the parser goes too deep, and perhaps is left-recursive"})
	}
	p.stack = append(p.stack, pending{tag, parser, held, p.cursor})
	p.enterParser(part)
}

// pop returns what is good until the next descent.
func (p *parsing) pop() *pending {
	top := &p.stack[len(p.stack)-1]
	p.stack = p.stack[:len(p.stack)-1]
	return top
}

// thaw moves the top of the shared stack to the run's own, and reports whether there was one.
func (p *parsing) thaw() bool {
	for len(p.shared.top) == 0 {
		if p.shared.below == nil {
			return false
		}
		p.shared = *p.shared.below
	}
	last := len(p.shared.top) - 1
	p.stack, p.shared.top = append(p.stack, p.shared.top[last]), p.shared.top[:last]
	return true
}

func (p *parsing) suspend() value {
	paused := *p
	if len(p.stack) > 0 {
		below := p.shared
		paused.shared = frozen{p.stack, &below}
	}
	paused.stack = nil
	resume := &procedure{1, func(f frame) value {
		resumed := paused
		resumed.arguments, resumed.free = f, f.from(1)
		resumed.give(resumed.lazy(0))
		return resumed.run()
	}}
	return construct(suspendedStep, p.subject, newFunction(resume))
}

func (p *parsing) start(parser value) {
	switch tag, first := parser.tag(), parser.field(0); tag {
	case pureParser:
		p.give(first)
	case bindParser, thenParser, beforeParser, mapParser, bothParser, orParser, manyParser:
		p.descendInto(first, tag, parser, unit)
	case tryParser, aheadParser:
		p.descendInto(first, tag, parser, p.trail)
	case labelParser:
		p.descendInto(first, tag, parser, p.trail)
		p.trail = unit
	case characterParser:
		p.character(parser)
	case literalParser:
		p.literal(parser)
	case refuseParser:
		p.phase, p.trail = refusing, construct(refusedTrail, p.trail, first, p.position)
	case inspectParser:
		p.enterParser(p.apply(p.free, first, p.state()))
	case installParser:
		if p.force(first) == truth(true) {
			p.consume()
		}
		p.install(parser.field(1))
		p.give(unit)
	case liftParser:
		p.phase, p.subject = waiting, first
	}
}

func (p *parsing) succeed(top *pending) {
	switch parser := top.parser; top.tag {
	case bindParser:
		p.enterParser(p.apply(p.free, parser.field(1), p.subject))
	case thenParser:
		p.enterParser(parser.field(1))
	case beforeParser:
		p.descendInto(parser.field(1), afterBefore, parser, p.subject)
	case afterBefore:
		p.give(top.held)
	case mapParser:
		p.give(newThunk(p.delayed[0], parser.field(1), p.subject))
	case bothParser:
		p.descendInto(parser.field(1), afterBoth, parser, p.subject)
	case afterBoth:
		p.give(newThunk(p.delayed[1], parser.field(2), top.held, p.subject))
	case aheadParser:
		p.cursor, p.trail = top.start, top.held
	case labelParser:
		p.label(top)
	case manyParser:
		p.repeat(top)
	}
}

func (p *parsing) fail(top *pending) {
	isEmpty := p.progress == top.start.progress
	switch {
	case top.tag == orParser && isEmpty:
		p.cursor = top.start
		p.enterParser(top.parser.field(1))
	case top.tag == manyParser && isEmpty:
		results := unit
		for reversed := top.held; reversed.p != nil; reversed = reversed.field(1) {
			results = cons(reversed.field(0), results)
		}
		p.cursor = top.start
		p.give(results)
	case top.tag == tryParser && !isEmpty:
		p.progress, p.trail = top.start.progress, construct(mergedTrail, top.held, p.trail)
	case top.tag == labelParser:
		p.label(top)
	}
}

func (p *parsing) label(top *pending) {
	switch {
	case p.progress != top.start.progress:
	case p.trail == unit:
		p.trail = top.held
	default:
		p.trail = construct(labelledTrail, top.held, top.parser.field(1), truth(p.phase == succeeding), p.trail)
	}
}

func (p *parsing) repeat(top *pending) {
	parser, results := top.parser, top.held
	if p.progress == top.start.progress {
		p.enterParser(parser.field(2))
		return
	}
	if p.force(parser.field(1)) == truth(true) {
		results = cons(p.subject, results)
	}
	p.trail = unit
	p.descendInto(parser.field(0), manyParser, parser, results)
}
