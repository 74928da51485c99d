// Package eval runs core lazily.
//
// Package ir simplifies each definition, and this package compiles that to Go
// closures when it first runs. Local functions are lifted to the top, so a function
// value and a thunk are both just a procedure with some of its arguments.
package eval

import (
	"context"
	"errors"
	"fmt"
	"io"
	"runtime"
	"runtime/debug"
	"sync/atomic"

	"sorrel/analysis/core"
	"sorrel/internal/eval/ir"
	"sorrel/internal/eval/stream"
)

// A System is what a program can reach.
type System struct {
	Stdin          io.Reader
	Stdout, Stderr io.Writer
	// CommandLine has the path of the program, and then its arguments.
	CommandLine []string
	// Isolated keeps the program from files and from the environment.
	Isolated bool
	// Memory is how many bytes the process may keep alive; half of them may be stack. Zero means DefaultMemory.
	Memory uint64
	// Locate words a place for a call stack, as in "Main.hs:3:7". It may be nil.
	Locate func(*core.Place) string
}

// DefaultMemory is the limit on memory, unless the System has another.
const DefaultMemory = 4 << 30

// A Machine runs programs, one at a time. Their globals stay evaluated from one run to the next.
type Machine struct {
	// limit is the address from which a frame needs attention. The watchdog sets it to 0.
	limit        atomic.Uintptr
	stop         atomic.Pointer[error] // why the watchdog wants the run to end
	segment      *segment
	largestFrame int
	// blackhole is the procedure of the thunks that are being evaluated within the nearest handler.
	blackhole *procedure
	deadline  *deadline // the earliest of the timeouts that are running, or nil

	system  System
	handles *stream.Table
	program *ir.Program
	linker
}

// New returns a machine that has run nothing.
func New(system System) *Machine {
	if system.Memory == 0 {
		system.Memory = DefaultMemory
	}
	m := &Machine{system: system, segment: newSegment(), program: ir.NewProgram(), linker: newLinker(), largestFrame: 16}
	m.handles = stream.NewTable(system.Stdin, system.Stdout, system.Stderr, m.heed)
	return m
}

// A Failure is an error of the program's own.
type Failure struct {
	Message string
	At      *core.Place // or nil

	cause    value // what a handler sees; unit if none may catch it
	describe value // the function from cause to Message, if that is yet to be found
}

func (f *Failure) Error() string { return f.Message }

// An Exit is the status with which a program asked to end.
type Exit int

func (e Exit) Error() string { return fmt.Sprint("the program exited with status ", int(e)) }

// Run performs an IO action. Its error is a *Failure, an Exit or the cause of ctx.
func (m *Machine) Run(ctx context.Context, action *core.Global) error {
	return m.attempt(ctx, func(f frame) { m.perform(f, m.valueOf(action, f)) })
}

// Transient has a global evaluated anew for each use, so that a long list can be printed without being kept.
func (m *Machine) Transient(global *core.Global) { m.program.Transient(global) }

// Keep evaluates a global, and sees to it that it is never evaluated again.
func (m *Machine) Keep(ctx context.Context, global *core.Global) error {
	return m.attempt(ctx, func(f frame) { delete(m.constants, m.evaluate(global, f)) })
}

// EndLine ends a line that the program has left unfinished on a terminal.
func (m *Machine) EndLine() { m.handles.EndLine() }

// Close flushes and closes the files that programs have left open.
func (m *Machine) Close() error { return m.handles.CloseAll() }

// valueOf returns a global, unevaluated.
func (m *Machine) valueOf(global *core.Global, f frame) value {
	return m.newCompiler(nil).delay(m.program.Expr(global)).code(f)
}

func (m *Machine) evaluate(global *core.Global, f frame) *closure {
	v := m.valueOf(global, f)
	m.finish(v, f)
	return v.closure()
}

// An abort carries an error that is not the program's up to attempt.
type abort struct{ error }

// attempt runs work under the watchdog, and returns what stopped it.
func (m *Machine) attempt(ctx context.Context, work func(frame)) (err error) {
	if metric(liveBytes) > m.system.Memory {
		runtime.GC() // the figure may be that of an earlier run
	}
	m.stop.Store(nil)
	m.segment.start = stackBytes()
	m.setLimit(0)
	finished, watched := make(chan struct{}), make(chan struct{})
	go m.watch(ctx, finished, watched)
	defer func() {
		close(finished)
		<-watched
		switch cause := recover().(type) {
		case nil:
		case abort:
			err = cause.error
		case *Failure:
			err = cause
		default:
			panic(cause)
		}
		if err == nil {
			err = m.handles.FlushAll()
			return
		}
		if _, exits := errors.AsType[Exit](err); !exits {
			m.EndLine()
		}
		_ = m.handles.FlushAll() // the first error is the one to tell
		m.sweep(0)
		m.resetConstants()
	}()
	return m.uncaught(work)
}

// keepTrace adds this goroutine's stack to a panic that is a fault of our own.
func keepTrace(cause any) any {
	switch cause.(type) {
	case nil, abort, *Failure:
		return cause
	}
	return fmt.Sprintf("%v\n\n%s", cause, debug.Stack())
}
