package stream

import (
	"errors"
	"io"

	"golang.org/x/term"
)

// A Property is a constructor of the library's type of that name, which says what its numbers mean.
type Property int

// The properties.
const (
	Access Property = iota
	Seekable
	Terminal
	Echo
	Buffering
	Position
	Size
	Encoding
	Newlines
)

func flag(set bool) int64 {
	if set {
		return 1
	}
	return 0
}

func (h *Handle) isTerminal() bool { return h.file != nil && term.IsTerminal(int(h.file.Fd())) }

func (h *Handle) isSeekable() bool {
	if h.file == nil {
		return false
	}
	info, err := h.file.Stat()
	return err == nil && info.Mode().IsRegular()
}

// Get returns a property.
func (h *Handle) Get(property Property) (int64, error) {
	if property == Access {
		return [...]int64{flag(h.reader != nil) + 2*flag(h.writer != nil), -1, 0}[h.state], nil
	}
	if h.state == closed {
		return 0, h.usable()
	}
	switch property {
	case Seekable:
		return flag(h.isSeekable()), nil
	case Terminal:
		return flag(h.isTerminal()), nil
	case Echo:
		return flag(h.isTerminal() && h.echoes()), nil
	case Buffering:
		return h.buffering, nil
	case Encoding:
		return h.codec.number, nil
	case Newlines:
		return h.newlines, nil
	}
	if err := h.synchronize(); err != nil {
		return 0, err
	}
	if property == Position {
		return h.file.Seek(0, io.SeekCurrent)
	}
	info, err := h.file.Stat()
	if err != nil {
		return 0, err
	}
	return info.Size(), nil
}

// synchronize empties the buffers, so that the file's position is the handle's.
func (h *Handle) synchronize() (err error) {
	if !h.isSeekable() {
		return illegal("handle is not seekable")
	}
	err = h.drain()
	if h.reader != nil {
		err = errors.Join(err, h.unread())
	}
	return err
}

// Set changes a property.
func (h *Handle) Set(property Property, n int64) (err error) {
	if h.state == closed {
		return h.usable()
	}
	err = h.drain()
	switch property {
	case Echo:
		if h.isTerminal() {
			err = h.setEcho(n != 0)
		}
	case Buffering:
		if h.buffering = n; h.reader != nil && h.isTerminal() {
			err = h.setLineEditing(n != unbuffered)
		}
	case Encoding:
		h.codec = codecs[n+1]
		h.codec.number = n
	case Newlines:
		h.newlines = n
	case Position:
		if err = h.synchronize(); err == nil {
			_, err = h.file.Seek(n, io.SeekStart)
		}
	case Size:
		if err = h.synchronize(); err == nil {
			err = h.file.Truncate(n)
		}
	default:
		err = illegal("the property cannot be set")
	}
	return err
}

func (h *Handle) restoreTerminal() {
	if h.restore != nil {
		h.restore()
	}
	h.restore = nil
}
