package eval

// This file calls the primitives that need a frame.
// The library's comment on each signature is its contract.

import (
	"maps"
	"strings"

	"sorrel/analysis/core"
	"sorrel/internal/eval/ir"
)

// A native is a primitive with a frame of its own, so it may evaluate and call. Its result is that of tail code.
type native func(invocation) value

// An invocation is one call of a native. The arguments that are strict have been evaluated.
type invocation struct {
	*Machine
	arguments frame
	free      frame // the stack above them
	at        *core.Place
}

func (c *compiler) callNative(run native, e *ir.Operation, live *liveness) code {
	m, count, at := c.Machine, len(e.Arguments), e.At
	p := &procedure{count, func(f frame) value {
		in := invocation{m, f, f.from(count), at}
		return run(in)
	}}
	return c.callKnown(&function{procedure: p, strict: e.Strict}, e.Arguments, live)
}

func (in invocation) force(v value) value { return in.finish(v, in.free) }

// lazy takes an argument out of the frame, which then no longer keeps it alive.
func (in invocation) lazy(i int) value {
	v := *in.arguments.at(i)
	in.arguments.at(i).p = nil
	return v
}

func (in invocation) value(i int) value { return in.force(in.lazy(i)) }

func (in invocation) int(i int) int { return int(in.value(i).n) }

// each calls visit with the evaluated elements of a list.
func (in invocation) each(list value, visit func(element value)) {
	for list = in.force(list); list.p != nil; list = in.force(list.field(1)) {
		in.heed()
		visit(in.force(list.field(0)))
	}
}

func (in invocation) text(list value) string {
	var text strings.Builder
	in.each(list, func(c value) { text.WriteRune(rune(c.n)) })
	return text.String()
}

func (in invocation) string(i int) string { return in.text(in.lazy(i)) }

// natives is filled in by init, since they run code that is compiled with it.
var natives = map[string]native{}

func init() {
	for _, table := range []map[string]native{
		handleNatives(), systemNatives(), cellNatives(), recordNatives(), logicNatives(), exceptionNatives(), textNatives(), sequenceNatives(),
		parserNatives(),
	} {
		maps.Copy(natives, table)
	}
}
