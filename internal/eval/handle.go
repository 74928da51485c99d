package eval

// This file has the primitives on handles. Package stream does the work.

import (
	"errors"
	"io"
	"os"
	"time"

	"sorrel/internal/eval/stream"
)

func (in invocation) handle() *stream.Handle { return (*stream.Handle)(in.value(0).p) }

// check raises an IOError if the system refused an operation. Before the operation's name may come that of a file.
func (in invocation) check(err error, subjects ...string) { in.checkOn(nil, err, subjects...) }

// checkOn is check for an operation on a handle, which may be nil.
func (in invocation) checkOn(h *stream.Handle, err error, subjects ...string) {
	if stopped, ok := errors.AsType[Halt](err); ok {
		panic(abort{stopped})
	}
	if err == nil {
		return
	}
	handle, file := unit, unit
	if h != nil {
		handle, subjects = construct(1, opaque(h)), append([]string{h.Name}, subjects...)
	}
	if len(subjects) > 1 {
		file = construct(1, stringOf(subjects[0]))
	}
	kind, detail := stream.Classify(err)
	refusal := construct(0, handle, stringOf(kind), stringOf(subjects[len(subjects)-1]), stringOf(detail), file)
	panic(raised(stream.Describe(err, subjects...), in.at, byRefusal, refusal))
}

// A Halt is an error with which a System's stream ends the run, whatever handlers the program has.
type Halt struct{ error }

// NewHalt returns a Halt with a message.
func NewHalt(message string) Halt { return Halt{errors.New(message)} }

// onHandle makes an action of an operation, which GHC knows by name.
func onHandle(name string, operate func(in invocation, h *stream.Handle) (value, error)) native {
	return func(in invocation) value {
		h := in.handle()
		result, err := operate(in, h)
		if err != nil {
			in.checkOn(h, err, name)
		}
		return done(result)
	}
}

func handleNatives() map[string]native {
	type handle = *stream.Handle
	return map[string]native{
		"HandleStandard": func(in invocation) value { return opaque(in.handles.Standard[in.int(0)]) },
		"HandleEqual":    func(in invocation) value { return truth(in.value(0) == in.value(1)) },
		"HandleName":     func(in invocation) value { return stringOf(in.handle().Name) },
		"HandleOpen": outside(func(in invocation) value {
			path := in.string(0)
			h, err := in.handles.Open(path, stream.Mode(in.int(1)))
			in.check(err, path, "openFile")
			return opaque(h)
		}),
		"HandleTemporary": outside(func(in invocation) value {
			folder := in.string(0)
			h, err := in.handles.Temporary(folder, in.string(1), in.string(2), os.FileMode(in.int(3)))
			in.check(err, folder, "openTempFile")
			return opaque(h)
		}),
		"HandleClose": onHandle("hClose", func(_ invocation, h handle) (value, error) { return unit, h.Close() }),
		"HandleFlush": onHandle("hFlush", func(_ invocation, h handle) (value, error) { return unit, h.Flush() }),
		"HandleWrite": onHandle("hPutStr", write),
		"HandleReadChar": onHandle("hGetChar", func(_ invocation, h handle) (value, error) {
			c, err := h.ReadChar()
			return word(c), err
		}),
		"HandleReadLine": onHandle("hGetLine", func(_ invocation, h handle) (value, error) {
			line, err := h.ReadLine()
			return listOf(line, word, unit), err
		}),
		"HandleReadRest": onHandle("hGetContents", func(in invocation, h handle) (value, error) { return in.rest(h), h.Surrender() }),
		"HandlePeek": onHandle("hLookAhead", func(_ invocation, h handle) (value, error) {
			c, err := h.Peek()
			if errors.Is(err, io.EOF) {
				return word(-1), nil
			}
			return word(c), err
		}),
		"HandleWait": onHandle("hWaitForInput", func(in invocation, h handle) (value, error) {
			ready, err := h.Wait(time.Duration(in.int(1)) * time.Millisecond)
			return truth(ready), err
		}),
		"HandleGet": onHandle("hGetProperty", func(in invocation, h handle) (value, error) {
			n, err := h.Get(stream.Property(in.int(1)))
			return word(n), err
		}),
		"HandleSet": onHandle("hSetProperty", func(in invocation, h handle) (value, error) {
			return unit, h.Set(stream.Property(in.int(1)), in.value(2).n)
		}),
	}
}

func write(in invocation, h *stream.Handle) (value, error) {
	in.each(in.lazy(1), func(c value) {
		if err := h.WriteChar(rune(c.n)); err != nil {
			in.checkOn(h, err, "hPutStr")
		}
	})
	return unit, h.Written()
}

// rest returns what is left to read of a handle, as a thunk.
func (in invocation) rest(h *stream.Handle) value {
	return suspend(func(frame) value {
		text, err := h.ReadSome()
		if errors.Is(err, io.EOF) {
			return unit
		}
		in.checkOn(h, err, "hGetContents")
		return listOf(text, word, in.rest(h))
	})
}
