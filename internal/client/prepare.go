package client

import (
	"context"

	"go.lsp.dev/protocol"

	"sorrel/syntax"
)

// Prepare is Change in two steps, so that a benchmark can leave out the client's own editing.
func (b *Buffer) Prepare(edit syntax.Edit) (send func(context.Context) error) {
	params := &protocol.DidChangeTextDocumentParams{ContentChanges: []protocol.TextDocumentContentChangeEvent{
		&protocol.TextDocumentContentChangePartial{Range: b.Range(edit.Span), Text: edit.Text},
	}}
	b.Mapper, b.Version, b.seen = b.Edited(edit), b.Version+1, len(b.client.Received())
	params.TextDocument.URI, params.TextDocument.Version = b.URI, b.Version
	return func(ctx context.Context) error {
		return b.client.Notify(ctx, protocol.MethodTextDocumentDidChange, params)
	}
}
