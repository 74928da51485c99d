package server

import (
	"context"

	"go.lsp.dev/protocol"

	"sorrel/syntax"
)

// format ignores the client's options: there is one style, and layout rules out tabs.
func format(_ context.Context, f file, span syntax.Span) ([]protocol.TextEdit, error) {
	return f.TextEdits(f.Format(span)), nil
}
