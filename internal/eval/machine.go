// Package eval runs core lazily.
//
// Package ir simplifies each definition, and this package compiles that to Go
// closures when it first runs. Local functions are lifted to the top, so a function
// value and a thunk are both just a procedure with some of its arguments.
package eval

import (
	"context"
	"fmt"
	"io"
	"runtime/debug"
	"sync/atomic"
	"time"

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
	ofIO    bool        // a handler may catch it
	limit   bool        // the program ran out of stack or memory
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
			err = m.handles.FlushAll()
			return
		case abort:
			err = cause.error
			m.EndLine()
		case *Failure:
			err = cause
			m.EndLine()
		case Exit:
			err = cause
		default:
			panic(cause)
		}
		_ = m.handles.FlushAll() // the first error is the one to tell
		m.sweep(0)
		m.resetConstants()
	}()
	work(m.segment.bottom())
	return nil
}

// keepTrace adds this goroutine's stack to a panic that is a fault of our own.
func keepTrace(cause any) any {
	switch cause.(type) {
	case nil, abort, *Failure, Exit:
		return cause
	}
	return fmt.Sprintf("%v\n\n%s", cause, debug.Stack())
}

// heed ends the run if the watchdog has asked for that.
func (m *Machine) heed() {
	if reason := m.stop.Load(); reason != nil {
		panic(abort{*reason})
	}
}

const (
	watchInterval = 20 * time.Millisecond
	// nursery is how much is allocated between collections, while less than that is alive.
	nursery   = 64 << 20
	liveBytes = "/gc/heap/live:bytes"
)

// watch has the stack swept now and then, paces the collector, and stops a run that must end.
func (m *Machine) watch(ctx context.Context, finished <-chan struct{}, watched chan<- struct{}) {
	defer close(watched)
	ticker := time.NewTicker(watchInterval)
	defer ticker.Stop()
	live := metric(liveBytes)
	before := debug.SetGCPercent(m.collectorPercent(live))
	defer debug.SetGCPercent(before)
	for {
		select {
		case <-finished:
			return
		case <-ticker.C:
		}
		if now := metric(liveBytes); now != live {
			live = now
			debug.SetGCPercent(m.collectorPercent(live))
		}
		if reason := context.Cause(ctx); reason != nil {
			m.stop.Store(&reason)
		} else if live > m.system.Memory {
			reason = m.outOfMemory()
			m.stop.Store(&reason)
		}
		m.limit.Store(0)
	}
}

// collectorPercent says how much may be allocated before the next collection, as GOGC does.
func (m *Machine) collectorPercent(live uint64) int {
	live = max(live, 4<<20)
	allowance := min(max(nursery, 2*live), m.system.Memory-min(live, m.system.Memory)+m.system.Memory/8)
	return int(100 * allowance / live)
}

func (m *Machine) outOfMemory() *Failure {
	return &Failure{Message: fmt.Sprintf("out of memory: the program needs more than %d MiB", m.system.Memory>>20), limit: true}
}
