package server

import (
	"context"

	"go.lsp.dev/protocol"
)

func hover(ctx context.Context, v *view, params *protocol.HoverParams) (*protocol.Hover, error) {
	f, err := v.check(ctx, params.TextDocument.URI)
	if err != nil {
		return nil, err
	}
	offset, ok := f.Offset(params.Position)
	if !ok {
		return nil, nil
	}
	found := f.Hover(offset)
	if found == nil {
		return nil, nil
	}

	text := newMarkup(v.client.markdownHovers, f.language)
	text.code(found.Signature)
	for _, detail := range found.Details {
		text.labelled(detail.Label+":", detail.Code)
	}
	text.prose(found.Doc)
	text.labelled("From", found.Origin)
	return &protocol.Hover{Contents: text.content(), Range: new(f.Range(found.Span))}, nil
}
