// Package server speaks the Language Server Protocol. It orders messages and
// converts positions; every answer comes from package ide.
//
// Four kinds of goroutine run, and they share little that changes:
//
//   - The reader takes messages in wire order.
//     A notification that changes a text makes a new immutable view.
//   - Each request runs by itself, on the view that was current when it was read.
//   - The publisher checks the open documents of the latest view, each by itself, and sends their diagnostics.
//   - The background then does the same for the workspace's closed files.
package server

import (
	"cmp"
	"context"
	"errors"
	"io"
	"strings"
	"sync"
	"sync/atomic"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.uber.org/zap"

	"sorrel/analysis"
	"sorrel/internal/links"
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
		limits:   defaultLimits,
		disk:     newDisk(),
		links:    new(links.Table),
	}
	s.workspace = analysis.NewLinkedWorkspace(s.disk.read, s.links)
	s.readProjects(map[string]*document{})
	s.publisher = newPublisher(ctx, s.conn, log)
	s.background = newBackground(s)
	s.settings.Store(new(defaultSettings))

	s.working.Go(func() { s.publisher.run(s.background.next) })
	s.working.Go(s.background.run)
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
	limits   limits

	disk       *disk
	links      *links.Table
	workspace  *analysis.Workspace
	publisher  *publisher
	background *background
	results    results
	working    sync.WaitGroup // the publisher, the background, and the requests that are running
	running    sync.Map       // the context.CancelFunc of each request, by jsonrpc2.ID
	settings   atomic.Pointer[settings]
	progresses atomic.Int32 // counts their tokens
	shutDown   atomic.Bool

	// These are set once, by initialize.
	client          *client
	initialSettings settings
	isUntrusted     bool // the workspace is, so no GHC is run

	// mu is held by whoever makes a view, which is mostly the reader. It guards the fields below, which are nil before initialize.
	mu       sync.Mutex
	view     *view
	folders  []string // the roots of the workspace, as the client names them
	listing  *listing
	projects projectFiles
	packages packages
	covered  map[string]bool // the files that have diagnostics while they are closed; nil until the background knows
	ready    bool            // the client has had the answer to initialize
	epoch    int             // counts the views that were made by anything but an edit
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

// tell shows the user a message, as one paragraph.
func (s *server) tell(kind protocol.MessageType, text string) {
	message := &protocol.ShowMessageParams{Type: kind, Message: withoutLinks(strings.ReplaceAll(text, "\n", "; "))}
	_ = s.conn.Notify(s.lifetime, protocol.MethodWindowShowMessage, message) // it fails only when the session ends
}

func (s *server) warn(text string) { s.tell(protocol.MessageTypeWarning, text) }
