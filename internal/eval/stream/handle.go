package stream

import (
	"bufio"
	"errors"
	"io"
	"io/fs"
	"os"
	"slices"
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
	// display lies between writer and a terminal. It is nil for any other output.
	display *display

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
	h.state = closed
	err = h.drain()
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
	switch err := h.codec.encode(h.writer, c); {
	case err != nil || h.buffering >= 0:
		return err
	case c == '\n':
		return h.Flush()
	case h.display != nil:
		if h == h.table.Standard[2] {
			h.table.showOutput()
		}
		return h.writer.Flush() // as far as the display
	}
	return nil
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
	return h.drain()
}

// drain empties the buffers for writing, if there are any.
func (h *Handle) drain() error {
	if h.writer == nil {
		return nil
	}
	if err := h.writer.Flush(); err != nil || h.display == nil {
		return err
	}
	return h.display.Flush()
}

func (t *Table) showOutput() {
	_ = t.Standard[1].drain() // the writer keeps its error for its own next use
}
