package eval

import (
	"context"
	"errors"
	"fmt"
	"time"

	"sorrel/analysis/core"
)

// A Verdict is what became of the trials of a law.
type Verdict struct {
	Passed int
	Failed bool
	// Arguments are those of the trial that failed.
	Arguments string
	// Cause is why that trial gave no answer, or nil if its sides differ.
	Cause error
}

// patience is how long one trial may take.
const patience = 2 * time.Second

var errEndless = fmt.Errorf("it does not end within %v", patience)

// Try runs the trials of a law until one fails. It ends early if no further one can be
// generated. Its error is a Halt or the cause of ctx.
func (m *Machine) Try(ctx context.Context, trials *core.Global) (verdict Verdict, err error) {
	limited, cancel := context.WithCancelCause(ctx)
	defer cancel(nil)
	err = m.attempt(limited, func(f frame) {
		in, all := invocation{Machine: m, free: f}, m.valueOf(trials, f)
		timer := time.AfterFunc(patience, func() { cancel(errEndless) })
		defer timer.Stop()
		for list := in.force(all); list.p != nil && !verdict.Failed; list = in.force(list.field(1)) {
			timer.Reset(patience)
			verdict.Failed = true
			if in.force(in.force(list.field(0)).field(1)) == truth(true) {
				verdict.Passed, verdict.Failed = verdict.Passed+1, false
			}
		}
	})
	if halt, halted := errors.AsType[Halt](err); halted {
		return verdict, halt
	}
	if !verdict.Failed || ctx.Err() != nil {
		return verdict, context.Cause(ctx)
	}
	// The trial may have been cut short within its arguments, so they are generated afresh.
	verdict.Cause = err
	err = m.attempt(ctx, func(f frame) {
		in := invocation{Machine: m, free: f}
		list := in.force(m.valueOf(trials, f))
		for range verdict.Passed {
			list = in.force(list.field(1))
		}
		verdict.Arguments = in.text(in.force(list.field(0)).field(0))
	})
	return verdict, err
}
