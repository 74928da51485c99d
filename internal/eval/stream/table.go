// Package stream is the files and standard streams of a running program, which behave as GHC's handles do.
package stream

import (
	"bufio"
	"crypto/rand"
	"errors"
	"io"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"syscall"
)

// A Table has the handles of one program.
type Table struct {
	Standard [3]*Handle
	files    []*Handle // those that are open
	heed     func()
}

// NewTable returns a table with the standard streams. While it reads or waits for input, it calls heed now and then.
func NewTable(stdin io.Reader, stdout, stderr io.Writer, heed func()) *Table {
	t := &Table{heed: heed}
	t.Standard = [3]*Handle{t.newHandle("<stdin>", stdin, nil), t.newHandle("<stdout>", nil, stdout), t.newHandle("<stderr>", nil, stderr)}
	t.Standard[2].buffering = unbuffered
	return t
}

func (t *Table) newHandle(name string, in io.Reader, out io.Writer) *Handle {
	h := &Handle{Name: name, table: t}
	if in != nil {
		h.reader = bufio.NewReader(in)
		h.file, _ = in.(*os.File)
	}
	if out != nil {
		h.file, _ = out.(*os.File)
		if h.isTerminal() {
			h.display = &display{out: out}
			out = h.display
		}
		h.writer = bufio.NewWriterSize(out, 1<<15)
	}
	if h.isTerminal() {
		h.buffering = byLines
	}
	return h
}

// A Mode says what a file is opened for.
type Mode int

// The modes.
const (
	Read Mode = iota
	Write
	Append
	ReadWrite
)

// Open opens a file. One that is open for writing cannot be open for anything
// else, so a program cannot empty a file that it has yet to read lazily.
func (t *Table) Open(path string, mode Mode) (*Handle, error) {
	if info, err := os.Stat(path); err == nil {
		if info.IsDir() {
			return nil, refusal{"inappropriate type", "is a directory"}
		}
		if info.Mode().IsRegular() && slices.ContainsFunc(t.files, func(h *Handle) bool {
			return os.SameFile(info, h.info) && (mode != Read || h.writer != nil)
		}) {
			return nil, refusal{"resource busy", "file is locked"}
		}
	}
	flags := [...]int{os.O_RDONLY, os.O_WRONLY | os.O_CREATE | os.O_TRUNC, os.O_WRONLY | os.O_CREATE | os.O_APPEND, os.O_RDWR | os.O_CREATE}
	return t.open(path, flags[mode], 0o666, mode)
}

// Temporary creates a file with a new name.
func (t *Table) Temporary(folder, prefix, suffix string, permissions fs.FileMode) (*Handle, error) {
	return t.open(filepath.Join(folder, prefix+rand.Text()[:10]+suffix), os.O_RDWR|os.O_CREATE|os.O_EXCL, permissions, ReadWrite)
}

func (t *Table) open(path string, flags int, permissions fs.FileMode, mode Mode) (*Handle, error) {
	file, err := os.OpenFile(path, flags, permissions)
	if err != nil {
		return nil, err
	}
	var in io.Reader
	var out io.Writer
	if mode == Read || mode == ReadWrite {
		in = file
	}
	if mode != Read {
		out = file
	}
	h := t.newHandle(path, in, out)
	if h.info, err = file.Stat(); err != nil {
		return nil, errors.Join(err, file.Close())
	}
	t.files = append(t.files, h)
	return h, nil
}

// FlushAll passes on all that has been written.
func (t *Table) FlushAll() error {
	var first error
	for _, h := range slices.Concat(t.Standard[1:], t.files) {
		if h.writer != nil && h.state == open {
			if err := h.Flush(); err != nil && first == nil {
				first = errors.New(Describe(err, h.Name, "hFlush"))
			}
		}
	}
	return first
}

// EndLine ends a line that is unfinished on a terminal, so that a message or a prompt can follow.
func (t *Table) EndLine() {
	if out := t.Standard[1]; out.midLine && out.isTerminal() {
		_ = errors.Join(out.WriteChar('\n'), out.Flush()) // the writer keeps its error for its own next use
	}
}

// CloseAll closes the files, and gives a terminal its settings back.
func (t *Table) CloseAll() error {
	err := t.FlushAll()
	for _, h := range slices.Clone(t.files) {
		err = errors.Join(err, h.Close())
	}
	for _, h := range slices.Backward(t.Standard[:]) {
		h.restoreTerminal()
	}
	return err
}

// A refusal is an error in GHC's words.
type refusal struct{ kind, detail string }

func (r refusal) Error() string { return r.kind + " (" + r.detail + ")" }

func illegal(detail string) error { return refusal{"illegal operation", detail} }

// Classify returns the kind of an error in GHC's words, and the details, which may be empty.
func Classify(err error) (kind, detail string) {
	if errors.Is(err, io.EOF) {
		return "end of file", ""
	}
	if refused, ok := errors.AsType[refusal](err); ok {
		return refused.kind, refused.detail
	}
	if number, ok := errors.AsType[syscall.Errno](err); ok {
		detail = number.Error()
		return kindOf(number), strings.ToUpper(detail[:1]) + detail[1:]
	}
	return "failed", err.Error()
}

// Describe words an error as GHC does, after the names of what it is about.
func Describe(err error, subjects ...string) string {
	reason, detail := Classify(err)
	if detail != "" {
		reason = refusal{reason, detail}.Error()
	}
	return strings.Join(append(subjects, reason), ": ")
}

func kindOf(number syscall.Errno) string {
	switch {
	case errors.Is(number, fs.ErrNotExist):
		return "does not exist"
	case errors.Is(number, fs.ErrPermission):
		return "permission denied"
	case errors.Is(number, fs.ErrExist):
		return "already exists"
	case number == syscall.ENOSPC || number == syscall.EMFILE:
		return "resource exhausted"
	case number == syscall.ENOTDIR || number == syscall.EISDIR:
		return "inappropriate type"
	case number == syscall.EPIPE:
		return "resource vanished"
	case number == syscall.EINVAL:
		return "invalid argument"
	}
	return "failed"
}
