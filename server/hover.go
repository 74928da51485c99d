package server

import (
	"context"

	"go.lsp.dev/protocol"

	"sorrel/analysis/ide"
)

// hoverParams may have a range: the selection, which our VS Code extension sends when the pointer is within it.
type hoverParams struct {
	documentParams
	Position protocol.Position `json:"position"`
}

func hover(ctx context.Context, v *view, params *hoverParams) (*protocol.Hover, error) {
	at := protocol.TextDocumentPositionParams{TextDocument: params.TextDocument, Position: params.Position}
	return atPosition(ctx, v, at, func(f file, offset int) (*protocol.Hover, error) {
		if params.Range != nil && f.Span(*params.Range).Len() > 0 {
			return f.hover(f.HoverOver(f.Span(*params.Range))), nil
		}
		return f.hover(f.Hover(offset)), nil
	})
}

func (f file) hover(found *ide.Hover) *protocol.Hover {
	if found == nil {
		return nil
	}
	text := newMarkup(f.view.client.markdownHovers, f.language)
	text.code(found.Signature)
	for _, detail := range found.Details {
		text.labelled(detail.Label+":", detail.Code)
	}
	text.prose(found.Doc)
	text.labelled("From", found.Origin)
	return &protocol.Hover{Contents: text.content(), Range: new(f.Range(found.Span))}
}
