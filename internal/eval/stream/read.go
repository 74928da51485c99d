package stream

// This file reads from a handle.

import (
	"errors"
	"io"
	"time"
)

// prepare readies a handle to be read.
func (h *Handle) prepare() error {
	if h.reader == nil {
		return illegal("handle is not open for reading")
	}
	if h.waiting != nil {
		h.await(nil)
		h.waiting = nil
	}
	if h.writer != nil {
		return h.drain()
	}
	return nil
}

func (h *Handle) readable() error {
	if err := h.usable(); err != nil {
		return err
	}
	return h.prepare()
}

// peek returns the next character, and how many bytes it takes.
func (h *Handle) peek() (c rune, size int, err error) {
	if h.reader.Buffered() == 0 {
		h.awaitInput()
	}
	c, size, err = h.codec.decode(h.reader, 0)
	if c == '\r' && h.newlines&readsCRLF != 0 {
		if next, more, _ := h.codec.decode(h.reader, size); next == '\n' {
			return next, size + more, nil
		}
	}
	return c, size, err
}

// heedInterval is how long a handle waits before it asks whether the run should end.
const heedInterval = 50 * time.Millisecond

// awaitInput comes before each read from the system, so that neither a silent stream nor an endless line holds a run up.
func (h *Handle) awaitInput() {
	if h.table.heed(); h.info != nil {
		return
	}
	h.table.showOutput() // a prompt comes before its answer
	for h.file != nil && !h.hasInput(heedInterval) {
		h.table.heed()
	}
}

func (h *Handle) next() (rune, error) {
	c, size, err := h.peek()
	if err == nil {
		_, err = h.reader.Discard(size)
	}
	return c, err
}

// Peek returns the next character without taking it.
func (h *Handle) Peek() (rune, error) {
	if err := h.readable(); err != nil {
		return 0, err
	}
	c, _, err := h.peek()
	return c, err
}

// ReadChar takes the next character.
func (h *Handle) ReadChar() (rune, error) {
	if err := h.readable(); err != nil {
		return 0, err
	}
	return h.next()
}

// ReadLine takes a line and drops its line break.
func (h *Handle) ReadLine() (line []rune, err error) {
	for err = h.readable(); err == nil; {
		var c rune
		if c, err = h.next(); c == '\n' || errors.Is(err, io.EOF) && line != nil {
			return line, nil
		}
		line = append(line, c)
	}
	return nil, err
}

// Surrender leaves the handle to ReadSome.
func (h *Handle) Surrender() error {
	err := h.readable()
	if err == nil {
		h.state = surrendered
	}
	return err
}

// ReadSome takes one character, and those that have arrived with it. At the end it closes the handle.
func (h *Handle) ReadSome() (text []rune, err error) {
	const longestCharacter = 8
	if h.state == closed {
		return nil, illegal("delayed read on closed handle")
	}
	for err = h.prepare(); err == nil && (text == nil || h.reader.Buffered() >= longestCharacter); {
		var c rune
		if c, err = h.next(); err == nil {
			text = append(text, c)
		}
	}
	if text != nil {
		return text, nil
	}
	if errors.Is(err, io.EOF) {
		err = errors.Join(err, h.Close())
	}
	return nil, err
}

// Wait reports whether Peek can answer within a time, or for a negative one, waits until it can.
func (h *Handle) Wait(limit time.Duration) (bool, error) {
	if h.waiting == nil {
		if err := h.readable(); err != nil || h.reader.Buffered() > 0 {
			return err == nil, err
		}
		if h.isSeekable() { // a file answers at once, however busy the machine is
			return true, nil
		}
		h.table.showOutput()
		waiting := make(chan struct{})
		h.waiting = waiting
		go func() {
			defer close(waiting)
			_, _ = h.reader.Peek(1) // the next read meets the same end
		}()
	}
	var expired <-chan time.Time
	if limit >= 0 {
		expired = time.After(limit + time.Millisecond)
	}
	return h.await(expired), nil
}

// await reports whether the read that Wait started ends in time.
func (h *Handle) await(expired <-chan time.Time) bool {
	for {
		select {
		case <-h.waiting:
			return true
		case <-expired:
			return false
		case <-time.After(heedInterval):
			h.table.heed()
		}
	}
}
