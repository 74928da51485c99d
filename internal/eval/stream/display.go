package stream

import (
	"io"
	"sync"
	"time"
)

// displayDelay is the longest that a character waits for others to be shown with.
const displayDelay = 10 * time.Millisecond

// A display writes to a terminal. What it is given appears in a moment, even if the
// program then computes for long, and yet a character does not cost a system call.
type display struct {
	out io.Writer

	mu      sync.Mutex // guards the fields below, and out
	pending []byte
	timer   *time.Timer
	err     error
}

// mostPending is how many bytes a display holds before the program has to wait for the terminal.
const mostPending = 1 << 15

func (d *display) Write(data []byte) (int, error) {
	d.mu.Lock()
	defer d.mu.Unlock()
	if d.timer == nil {
		d.timer = time.AfterFunc(displayDelay, func() { _ = d.Flush() }) // the next write returns the error
	}
	d.pending = append(d.pending, data...)
	if len(d.pending) >= mostPending {
		d.show()
	}
	return len(data), d.err
}

// Flush shows what is pending at once.
func (d *display) Flush() error {
	d.mu.Lock()
	defer d.mu.Unlock()
	d.show()
	return d.err
}

func (d *display) show() {
	if d.timer == nil {
		return
	}
	d.timer.Stop()
	if d.err == nil {
		_, d.err = d.out.Write(d.pending)
	}
	d.timer, d.pending = nil, d.pending[:0]
}
