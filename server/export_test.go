package server

import (
	"context"

	"go.lsp.dev/jsonrpc2"
)

// No real handler blocks or panics on demand, so the tests add some that do.
func init() {
	requests["test/block"] = func(ctx context.Context, _ *view, _ jsonrpc2.RawMessage) (any, error) {
		<-ctx.Done()
		return "partial", nil
	}
	requests["test/panic"] = func(context.Context, *view, jsonrpc2.RawMessage) (any, error) { panic("on purpose") }
	notifications["test/panic"] = func(*server, jsonrpc2.RawMessage) error { panic("on purpose") }
}
