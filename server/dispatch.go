package server

// This file routes each message to its handler. Whatever a handler does, a
// request gets one answer and the connection stays open.

import (
	"context"
	"errors"
	"time"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.uber.org/zap"
)

type (
	requestHandler      func(context.Context, *view, jsonrpc2.RawMessage) (any, error)
	notificationHandler func(*server, jsonrpc2.RawMessage) error
)

// request adapts a typed handler.
func request[P, R any](handle func(context.Context, *view, *P) (R, error)) requestHandler {
	return func(ctx context.Context, v *view, raw jsonrpc2.RawMessage) (any, error) {
		params, err := decode[P](raw)
		if err != nil {
			return nil, err
		}
		return handle(ctx, v, params)
	}
}

// notification adapts a typed handler.
func notification[P any](handle func(*server, *P) error) notificationHandler {
	return func(s *server, raw jsonrpc2.RawMessage) error {
		params, err := decode[P](raw)
		if err != nil {
			return err
		}
		return handle(s, params)
	}
}

// decode gives the zero value for absent parameters.
func decode[P any](raw []byte) (*P, error) {
	params := new(P)
	if len(raw) > 0 {
		if err := protocol.Unmarshal(raw, params); err != nil {
			return nil, jsonrpc2.Errorf(jsonrpc2.InvalidParams, "invalid parameters: %v", err)
		}
	}
	return params, nil
}

// handle is called by the reader, for each message in turn.
func (s *server) handle(ctx context.Context, message *jsonrpc2.Request) (result any, err error) {
	start := time.Now()
	err = survive(s.log, func() error {
		if !message.IsCall() {
			return s.apply(message)
		}
		result, err = s.answer(ctx, message)
		return err
	})

	method := zap.String("method", message.Method())
	switch {
	case err == nil:
		s.log.Debug("handled", method, zap.Duration("took", time.Since(start)))
		return result, nil
	case errors.Is(err, context.Canceled):
		s.log.Debug("cancelled", method)
		return nil, protocol.ErrRequestCancelled
	}
	s.log.Warn("failed", method, zap.Error(err))
	if !message.IsCall() {
		return nil, nil // an error here would close the connection
	}
	if _, coded := errors.AsType[*jsonrpc2.Error](err); !coded {
		err = jsonrpc2.NewError(jsonrpc2.Code(protocol.LSPErrorCodesRequestFailed), withoutLinks(err.Error()))
	}
	return nil, err
}

func (s *server) apply(message *jsonrpc2.Request) error {
	if message.Method() == protocol.MethodExit {
		s.stop(errors.New("the client said exit without a shutdown"))
		return nil
	}
	handler := notifications[message.Method()]
	if handler == nil || s.client == nil || s.shutDown.Load() {
		return nil
	}
	s.mu.Lock()
	defer s.mu.Unlock()
	s.ready = true
	return handler(s, message.Params())
}

func (s *server) answer(ctx context.Context, message *jsonrpc2.Request) (any, error) {
	method := message.Method()
	switch {
	case s.shutDown.Load():
		return nil, jsonrpc2.NewError(jsonrpc2.InvalidRequest, "the server has been shut down")
	case method == protocol.MethodInitialize:
		return s.initialize(message.Params())
	case s.client == nil:
		return nil, jsonrpc2.NewError(jsonrpc2.ServerNotInitialized, "the first request must be initialize")
	case method == protocol.MethodShutdown:
		s.shutdown()
		return nil, nil
	case requests[method] == nil:
		return nil, jsonrpc2.Errorf(jsonrpc2.MethodNotFound, "there is no method %q", method)
	}
	return s.runAside(ctx, message, s.viewFor(method))
}

// viewFor returns the view that a request is to see.
func (s *server) viewFor(method string) *view {
	s.mu.Lock()
	defer s.mu.Unlock()
	if method == protocol.MethodTextDocumentRename || method == protocol.MethodTextDocumentReferences {
		s.reread()
	}
	return s.view
}

// runAside lets the reader go on, and then runs a request on v.
//
// Its context does not derive from that of the message, as with
// jsonrpc2.CancelHandler. The library recycles that one, and a child that
// still watches it then crashes the process.
func (s *server) runAside(messageCtx context.Context, message *jsonrpc2.Request, v *view) (any, error) {
	ctx, cancel := context.WithCancel(s.lifetime)
	defer cancel()
	s.running.Store(message.ID(), cancel)
	defer s.running.Delete(message.ID())
	s.working.Add(1)
	defer s.working.Done()

	jsonrpc2.Async(messageCtx) // from here on, another goroutine is the reader
	result, err := requests[message.Method()](ctx, v, message.Params())
	if ctx.Err() != nil {
		return nil, ctx.Err() // the result may be partial
	}
	if errors.Is(err, errNotSource) {
		return nil, nil
	}
	return result, err
}

func (s *server) cancel(params *protocol.CancelParams) error {
	var id jsonrpc2.ID
	switch given := params.ID.(type) {
	case protocol.Integer:
		id = jsonrpc2.NewNumberID(int64(given))
	case protocol.String:
		id = jsonrpc2.NewStringID(string(given))
	}
	if cancel, ok := s.running.Load(id); ok {
		cancel.(context.CancelFunc)()
	}
	return nil
}

// survive runs work, and turns a panic into a logged error.
func survive(log *zap.Logger, work func() error) (err error) {
	defer func() {
		if cause := recover(); cause != nil {
			log.Error("panic", zap.Any("cause", cause), zap.Stack("stack"))
			err = jsonrpc2.Errorf(jsonrpc2.InternalError, "internal error in Sorrel: %v", cause)
		}
	}()
	return work()
}
