package analysis

import (
	"context"
	"sync/atomic"
)

// A turn is held by whoever is checking. Unlike with a mutex, waiting for
// it can be cancelled, and a holder whose work can wait gives way to any other.
type turn struct {
	held    chan struct{}
	waiting atomic.Int32                       // counts those whose work cannot wait
	giveWay atomic.Pointer[context.CancelFunc] // interrupts the holder, if its work can
}

// take fails only if ctx is done.
func (t *turn) take(ctx context.Context) error {
	t.waiting.Add(1)
	defer t.waiting.Add(-1)
	if interrupt := t.giveWay.Load(); interrupt != nil {
		(*interrupt)()
	}
	return t.await(ctx)
}

// takeIdly is take for work that can wait. It calls interrupt when the turn is wanted for work that cannot.
func (t *turn) takeIdly(ctx context.Context, interrupt context.CancelFunc) error {
	if err := t.await(ctx); err != nil {
		return err
	}
	t.giveWay.Store(&interrupt)
	if t.waiting.Load() > 0 {
		interrupt()
	}
	return nil
}

func (t *turn) await(ctx context.Context) error {
	select {
	case t.held <- struct{}{}:
		return nil
	case <-ctx.Done():
		return ctx.Err()
	}
}

func (t *turn) release() {
	t.giveWay.Store(nil)
	<-t.held
}
