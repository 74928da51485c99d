// Package server speaks the Language Server Protocol. It orders messages and
// converts positions; every answer comes from package ide.
//
// Three kinds of goroutine run, and they share little that changes:
//
//   - The reader takes messages in wire order and owns the server's fields.
//     A notification that changes a text makes a new immutable view.
//   - Each request runs by itself, on the view that was current when it was read.
//   - The publisher checks the latest view and sends its diagnostics.
package server

import (
	"cmp"
	"context"
	"errors"
	"io"
	"sync"
	"sync/atomic"

	"go.lsp.dev/jsonrpc2"
	"go.uber.org/zap"

	"sorrel/analysis"
	"sorrel/internal/wire"
)

// Options are what a server needs besides its connection.
type Options struct {
	Log     *zap.Logger // nil logs nothing
	Version string      // told to the client
}

// Serve serves one client until it says exit, goes away, or ctx is done. The
// result is nil if the client asked for a shutdown first, and else says what
// ended the session. Serve closes the connection.
func Serve(ctx context.Context, connection io.ReadWriteCloser, options Options) error {
	ctx, stop := context.WithCancelCause(ctx)
	defer stop(nil)

	log := cmp.Or(options.Log, zap.NewNop())
	stream := wire.NewStream(connection, log)
	s := &server{
		lifetime: ctx,
		stop:     stop,
		conn:     wire.NewConn(stream),
		log:      log,
		version:  options.Version,
		disk:     newDisk(),
	}
	s.workspace = analysis.NewWorkspace(s.disk.read)
	s.publisher = newPublisher(s.conn, log)
	s.settings.Store(new(defaultSettings))

	s.working.Go(func() { s.publisher.run(ctx) })
	s.conn.Go(ctx, s.handle)

	select {
	case <-ctx.Done():
	case <-stream.Ended():
		stop(errors.New("the client closed the connection without a shutdown"))
	}
	_ = stream.Close() // nothing is left to write
	if s.shutDown.Load() {
		return nil
	}
	return context.Cause(ctx)
}

type server struct {
	lifetime context.Context // done when Serve returns
	stop     context.CancelCauseFunc
	conn     jsonrpc2.Conn
	log      *zap.Logger
	version  string

	disk       *disk
	workspace  *analysis.Workspace
	publisher  *publisher
	working    sync.WaitGroup // the publisher, and the requests that are running
	running    sync.Map       // the context.CancelFunc of each request, by jsonrpc2.ID
	settings   atomic.Pointer[settings]
	latest     atomic.Pointer[view]
	progresses atomic.Int32 // counts their tokens
	shutDown   atomic.Bool

	client *client // set once, by initialize

	// Only the reader uses these. They are nil before initialize.
	view    *view
	folders []string        // the roots of the workspace
	listing func() []string // the paths of its source files, found on the first call
	loaded  chan struct{}   // closed when those have all been checked once
}

// ask sends a request whose answer is not needed. It does not wait, because
// the answer has to pass through the reader.
func (s *server) ask(method string, params any) {
	go s.call(method, params, nil)
}

// call sends a request and reports whether the client answered it.
func (s *server) call(method string, params, result any) bool {
	_, err := s.conn.Call(s.lifetime, method, params, result)
	if err != nil && s.lifetime.Err() == nil {
		s.log.Warn("the client refused a request", zap.String("method", method), zap.Error(err))
	}
	return err == nil
}
