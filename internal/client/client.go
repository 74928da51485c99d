// Package client plays the editor's part, in real LSP messages. The demo, the
// server's tests and the benchmarks all drive the server through it.
package client

import (
	"context"
	"errors"
	"io"
	"net"
	"slices"
	"sync"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.uber.org/zap"

	"sorrel/internal/wire"
	"sorrel/server"
)

// A Client is one connection to a server.
type Client struct {
	// Answer, if set before the first message is sent, gives the results of
	// the server's requests. By default they are null.
	Answer func(method string) any

	conn     jsonrpc2.Conn
	stream   *wire.Stream
	served   func() error // waits for the server to end
	encoding protocol.PositionEncodingKind

	mu        sync.Mutex // guards the fields below
	received  []Message
	forgotten int           // how many messages came before those
	arrived   chan struct{} // closed and replaced when received grows
}

// A Message is a request or a notification from the server.
type Message struct {
	Method string
	Params []byte
}

// Start runs a server in this process, and connects to it.
func Start(ctx context.Context, options server.Options) *Client {
	ours, theirs := net.Pipe()
	served := make(chan error, 1)
	go func() { served <- server.Serve(ctx, theirs, options) }()
	return Connect(ctx, ours, func() error { return <-served })
}

// Connect talks to the server at the other end of connection, whose end wait awaits.
func Connect(ctx context.Context, connection io.ReadWriteCloser, wait func() error) *Client {
	stream := wire.NewStream(connection, zap.NewNop())
	c := &Client{conn: wire.NewConn(stream), stream: stream, served: sync.OnceValue(wait), arrived: make(chan struct{})}
	c.conn.Go(ctx, c.receive)
	return c
}

// Initialize starts the session.
func (c *Client) Initialize(ctx context.Context, params *protocol.InitializeParams) (*protocol.InitializeResult, error) {
	var result protocol.InitializeResult
	if err := c.Call(ctx, protocol.MethodInitialize, params, &result); err != nil {
		return nil, err
	}
	c.encoding = result.Capabilities.PositionEncoding
	return &result, c.Notify(ctx, protocol.MethodInitialized, &protocol.InitializedParams{})
}

// Shutdown ends the session in good order, and returns the server's result.
func (c *Client) Shutdown(ctx context.Context) error {
	err := c.Call(ctx, protocol.MethodShutdown, nil, nil)
	if err == nil {
		err = c.Notify(ctx, protocol.MethodExit, nil)
	}
	return errors.Join(err, c.Hangup())
}

// Hangup closes the connection without a word, and returns the server's result.
func (c *Client) Hangup() error {
	_ = c.stream.Close() // the server may have been first
	return c.Wait()
}

// Wait returns the server's result when it has ended.
func (c *Client) Wait() error { return c.served() }

// Encoding returns the unit of columns that the server chose.
func (c *Client) Encoding() protocol.PositionEncodingKind { return c.encoding }

// Call sends a request, and decodes its answer into result unless that is nil.
func (c *Client) Call(ctx context.Context, method string, params, result any) error {
	_, err := c.conn.Call(ctx, method, params, result)
	return err
}

// Notify sends a notification.
func (c *Client) Notify(ctx context.Context, method string, params any) error {
	return c.conn.Notify(ctx, method, params)
}

// Stats are the server's running totals.
type Stats struct {
	DeclarationsParsed  int `json:"declarationsParsed"`
	GroupsInferred      int `json:"groupsInferred"`
	LocalGroupsInferred int `json:"localGroupsInferred"`
}

// Since returns the work done after earlier was taken.
func (s Stats) Since(earlier Stats) Stats {
	return Stats{
		DeclarationsParsed:  s.DeclarationsParsed - earlier.DeclarationsParsed,
		GroupsInferred:      s.GroupsInferred - earlier.GroupsInferred,
		LocalGroupsInferred: s.LocalGroupsInferred - earlier.LocalGroupsInferred,
	}
}

// Stats returns when the diagnostics for all that was sent before have arrived.
func (c *Client) Stats(ctx context.Context) (stats Stats, err error) {
	err = c.Call(ctx, "sorrel/stats", nil, &stats)
	return stats, err
}

// Received returns all that the server has sent unasked, in order.
func (c *Client) Received() []Message {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.received
}

// Forget drops the messages so far, so that a long session needs no more memory than a short one.
func (c *Client) Forget() {
	c.mu.Lock()
	defer c.mu.Unlock()
	c.forgotten += len(c.received)
	c.received = nil
}

// count returns how many messages have come.
func (c *Client) count() int {
	c.mu.Lock()
	defer c.mu.Unlock()
	return c.forgotten + len(c.received)
}

// Await returns the latest message that matches, waiting for one if need be.
func (c *Client) Await(ctx context.Context, matches func(Message) bool) (Message, error) {
	return c.awaitFrom(ctx, 0, matches)
}

// awaitFrom is like Await, but ignores the first seen messages.
func (c *Client) awaitFrom(ctx context.Context, seen int, matches func(Message) bool) (Message, error) {
	for {
		c.mu.Lock()
		received, forgotten, arrived := c.received, c.forgotten, c.arrived
		c.mu.Unlock()
		for _, message := range slices.Backward(received[max(seen-forgotten, 0):]) {
			if matches(message) {
				return message, nil
			}
		}
		seen = forgotten + len(received)
		select {
		case <-arrived:
		case <-ctx.Done():
			return Message{}, ctx.Err()
		case <-c.stream.Ended():
			return Message{}, errors.New("the server closed the connection")
		}
	}
}

func (c *Client) receive(ctx context.Context, request *jsonrpc2.Request) (any, error) {
	request = request.Clone()
	c.mu.Lock()
	c.received = append(c.received, Message{request.Method(), request.Params()})
	close(c.arrived)
	c.arrived = make(chan struct{})
	c.mu.Unlock()

	if !request.IsCall() {
		return nil, nil
	}
	jsonrpc2.Async(ctx) // keep reading while the answer is written
	if c.Answer == nil {
		return nil, nil
	}
	return c.Answer(request.Method()), nil
}
