package eval

// This file raises and catches exceptions. One is a panic with a Failure that has a cause, which is a value of
// the library's type Cause. No handler runs for anything else, so a program cannot outlast a limit or an interrupt.

import (
	"fmt"
	"strings"

	"sorrel/analysis/core"
)

// The tags of Cause.
const (
	byError = iota
	byMatch
	byArithmetic
	byLoop
	byRefusal
	byExit
)

// raised returns a failure that a handler may catch.
func raised(message string, at *core.Place, tag int, fields ...value) *Failure {
	return &Failure{Message: message, At: at, cause: construct(tag, fields...)}
}

func (f *Failure) isException() bool { return f.cause.p != nil }

func exceptionNatives() map[string]native {
	return map[string]native{
		"Error": func(in invocation) value {
			message := in.string(0)
			stack := suspend(func(frame) value { return stringOf(in.callStack()) })
			panic(raised(message, in.at, byError, stringOf(message), stack))
		},
		"NoMatch": func(in invocation) value {
			message := in.string(0)
			panic(raised(message, in.at, byMatch, stringOf(message)))
		},
		"Raise":      func(in invocation) value { panic(&Failure{At: in.at, cause: in.value(0), describe: in.value(1)}) },
		"IOReraise":  func(in invocation) value { panic((*Failure)(in.value(0).p)) },
		"CauseOf":    func(in invocation) value { return (*Failure)(in.value(0).p).cause },
		"IOEvaluate": func(in invocation) value { return in.value(0) },
		"IOInterleave": func(in invocation) value {
			run := &procedure{arity: 1, body: func(f frame) value { return in.perform(f.from(1), *f.at(0)) }}
			return done(newThunk(run, in.lazy(0)))
		},
		"IOCatch": func(in invocation) value {
			var result value
			if failure := in.catching(func() { result = in.perform(in.free, in.lazy(0)) }); failure != nil {
				return in.handleWith(in.value(1), failure)
			}
			return done(result)
		},
	}
}

// handleWith starts a handler as a tail call, so that one may retry for ever.
func (in invocation) handleWith(handler value, failure *Failure) value {
	p, count := handler.unpack(in.arguments)
	*in.arguments.at(count), *in.arguments.at(count + 1) = opaque(failure), unit
	return in.enter(p, in.arguments, count+2)
}

// callStack words the place of a call of `error` or `undefined` as GHC does. It is empty for a call within the library.
func (in invocation) callStack() string {
	if in.at == nil || in.system.Locate == nil {
		return ""
	}
	written := in.at.Text[in.at.Offset:in.at.End]
	callee := written[strings.LastIndexByte(written, '.')+1:]
	if callee != "error" && callee != "undefined" {
		return ""
	}
	return fmt.Sprintf("CallStack (from HasCallStack):\n  %s, called at %s in main:%s", callee, in.system.Locate(in.at), in.at.Module)
}

func loop(frame) value { panic(raised("<<loop>>: a value depends on itself", nil, byLoop, unit)) }

// catching runs work, and returns the exception that ended it, or nil.
//
// The thunks that work leaves half evaluated share a black hole, which is then made to fail as they did.
func (m *Machine) catching(work func()) *Failure {
	outer, own := m.blackhole, &procedure{body: loop}
	m.blackhole = own
	cause := recovering(work)
	m.blackhole = outer
	if cause == nil {
		return nil
	}
	failure, ok := cause.(*Failure)
	if !ok {
		failure = &Failure{Message: "this value was interrupted as it was evaluated; bind it again"}
	}
	*own = *failing(failure)
	if !failure.isException() {
		panic(cause)
	}
	return failure
}

func recovering(work func()) (cause any) {
	defer func() { cause = keepTrace(recover()) }()
	work()
	return nil
}

// uncaught runs work, and returns the exception that nothing caught as an Exit or a *Failure with its message.
func (m *Machine) uncaught(work func(frame)) error {
	f := m.segment.bottom()
	in := invocation{Machine: m, free: f}
	failure := m.catching(func() { work(f) })
	for failure != nil {
		// To look at one exception may raise another, which then takes its place.
		var status error
		next := m.catching(func() {
			if failure.cause.tag() == byExit {
				status = Exit(in.force(failure.cause.field(0)).n)
			} else if failure.describe.p != nil {
				failure.Message = in.text(m.apply(f, failure.describe, failure.cause))
			}
		})
		switch {
		case status != nil:
			return status
		case next == nil:
			return failure
		}
		failure = next
	}
	return nil
}
