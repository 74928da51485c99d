package stream

import (
	"bufio"
	"errors"
	"io"
	"io/fs"
	"os"
	"slices"
	"time"
)

// A Handle reads and writes characters.
type Handle struct {
	Name string

	table  *Table
	reader *bufio.Reader // nil if it cannot be read
	writer *bufio.Writer // likewise
	file   *os.File      // or nil
	info   fs.FileInfo   // nil for a standard stream
	state  state

	midLine   bool // the last character written was no line break
	buffering int64
	newlines  int64
	codec     codec
	// waiting is closed when a read that Wait gave up on has ended. It is nil if there is none.
	waiting chan struct{}
	restore func() // gives its terminal the settings that it had, or is nil
}

type state uint8

const (
	open state = iota
	surrendered
	closed
)

// The values of the properties Buffering and Newlines.
const (
	unbuffered = -2
	byLines    = -1
	readsCRLF  = 1
	writesCRLF = 2
)

func (h *Handle) usable() error {
	switch h.state {
	case closed:
		return illegal("handle is closed")
	case surrendered:
		return illegal("handle is semi-closed")
	}
	return nil
}

// Close does nothing if the handle is closed. It leaves the process's own standard streams open.
func (h *Handle) Close() (err error) {
	if h.state == closed {
		return nil
	}
	if h.state = closed; h.writer != nil {
		err = h.writer.Flush()
	}
	if h.restoreTerminal(); h.info == nil {
		return err
	}
	h.table.files = slices.DeleteFunc(h.table.files, func(other *Handle) bool { return other == h })
	return errors.Join(err, h.file.Close())
}

func (h *Handle) writable() error {
	if h.state != open {
		return h.usable()
	}
	if h.writer == nil {
		return illegal("handle is not open for writing")
	}
	if h.reader != nil && h.reader.Buffered() > 0 {
		return h.unread()
	}
	return nil
}

// unread moves the file back over what was read ahead.
func (h *Handle) unread() error {
	_, err := h.file.Seek(-int64(h.reader.Buffered()), io.SeekCurrent)
	h.reader.Reset(h.file)
	return err
}

// WriteChar writes a character. Call Written after the last of a text.
func (h *Handle) WriteChar(c rune) error {
	if err := h.writable(); err != nil {
		return err
	}
	if h.midLine = c != '\n'; !h.midLine && h.newlines&writesCRLF != 0 {
		if err := h.codec.encode(h.writer, '\r'); err != nil {
			return err
		}
	}
	if err := h.codec.encode(h.writer, c); err != nil || c != '\n' || h.buffering >= 0 {
		return err
	}
	return h.Flush()
}

// Written passes a text on, if the handle has no buffer.
func (h *Handle) Written() error {
	if h.buffering == unbuffered {
		return h.Flush()
	}
	return h.writable()
}

// Flush passes on what has been written. Standard output goes before standard error, so a reader of both sees them in order.
func (h *Handle) Flush() error {
	if err := h.writable(); err != nil {
		return err
	}
	if h == h.table.Standard[2] {
		h.table.showOutput()
	}
	return h.writer.Flush()
}

func (t *Table) showOutput() {
	_ = t.Standard[1].writer.Flush() // the writer keeps its error for its own next use
}

// prepare readies a handle to be read.
func (h *Handle) prepare() error {
	if h.reader == nil {
		return illegal("handle is not open for reading")
	}
	if h.waiting != nil {
		<-h.waiting
		h.waiting = nil
	}
	if h.writer != nil {
		return h.writer.Flush()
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
	if h.info == nil && h.reader.Buffered() == 0 {
		h.table.showOutput() // a prompt comes before its answer
		for h.file != nil && !h.hasInput(50*time.Millisecond) {
			h.table.heed()
		}
	}
	c, size, err = h.codec.decode(h.reader, 0)
	if c == '\r' && h.newlines&readsCRLF != 0 {
		if next, more, _ := h.codec.decode(h.reader, size); next == '\n' {
			return next, size + more, nil
		}
	}
	return c, size, err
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
	select {
	case <-h.waiting:
		return true, nil
	case <-expired:
		return false, nil
	}
}
