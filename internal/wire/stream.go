// Package wire holds what both ends of an LSP connection need: framing, the
// JSON codec, and the conversion of positions.
package wire

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"io"
	"strconv"

	"go.lsp.dev/jsonrpc2"
	"go.uber.org/zap"

	"sorrel/internal/lazy"
)

// MaxMessageSize is the length in bytes of the largest message that is read.
const MaxMessageSize = 64 << 20

// A Stream frames messages as LSP does. Unlike that of jsonrpc2, it outlives a
// malformed or oversized message: it logs it, answers it and reads on.
type Stream struct {
	jsonrpc2.Stream // writes and closes

	in    *bufio.Reader
	log   *zap.Logger
	ended chan struct{}
}

// NewStream returns a stream over connection.
func NewStream(connection io.ReadWriteCloser, log *zap.Logger) *Stream {
	return &Stream{
		Stream: jsonrpc2.NewHeaderStream(connection),
		in:     bufio.NewReader(connection),
		log:    log,
		ended:  make(chan struct{}),
	}
}

// Ended is closed when the input has ended, even if handlers are still running.
func (s *Stream) Ended() <-chan struct{} { return s.ended }

// Read returns the next well-formed message. It must not be called after an error.
func (s *Stream) Read(ctx context.Context) (jsonrpc2.Message, int64, error) {
	for {
		message, size, err := s.readMessage()
		if fault, ok := errors.AsType[*jsonrpc2.Error](err); ok {
			s.log.Warn("malformed message", zap.Error(fault))
			if _, err = s.Write(ctx, jsonrpc2.NewResponse(jsonrpc2.ID{}, nil, fault)); err == nil {
				continue
			}
		}
		if err != nil {
			close(s.ended)
		}
		return message, size, err
	}
}

// readMessage fails with a *jsonrpc2.Error if only this message is lost.
func (s *Stream) readMessage() (jsonrpc2.Message, int64, error) {
	size, err := s.readHeader()
	if err != nil {
		return nil, 0, err
	}
	if size > MaxMessageSize {
		if _, err := io.CopyN(io.Discard, s.in, size); err != nil {
			return nil, 0, err
		}
		return nil, 0, jsonrpc2.Errorf(jsonrpc2.InvalidRequest, "a message of %d bytes exceeds the limit of %d", size, MaxMessageSize)
	}
	body := make([]byte, size)
	if _, err := io.ReadFull(s.in, body); err != nil {
		return nil, 0, err
	}
	message, err := jsonrpc2.DecodeMessage(body)
	return message, size, err
}

// contentLength is not anchored at the start of its line, so that the next
// header is found after a message that was longer than it claimed.
var contentLength = lazy.Regexp(`(?i)content-length:\s*(\d{1,18})\s*$`)

// readHeader reads up to a blank line, and returns the length of the body.
func (s *Stream) readHeader() (int64, error) {
	size, empty := int64(-1), true
	for {
		line, err := s.in.ReadSlice('\n')
		if err != nil && !errors.Is(err, bufio.ErrBufferFull) {
			return 0, err
		}
		if match := contentLength().FindSubmatch(line); match != nil {
			size, _ = strconv.ParseInt(string(match[1]), 10, 64) // 18 digits always fit
		}
		switch {
		case len(bytes.TrimSpace(line)) > 0:
			empty = false
		case size >= 0:
			return size, nil
		case !empty:
			return 0, jsonrpc2.NewError(jsonrpc2.ParseError, "a message has no valid Content-Length")
		}
	}
}
