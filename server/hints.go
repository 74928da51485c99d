package server

import (
	"context"

	"go.lsp.dev/protocol"

	"sorrel/analysis/ide"
)

func inlayHints(ctx context.Context, v *view, params *protocol.InlayHintParams) ([]protocol.InlayHint, error) {
	f, err := v.check(ctx, params.TextDocument.URI)
	if err != nil {
		return nil, err
	}
	wanted := v.server.settings.Load().InlayHints
	hints := []protocol.InlayHint{}
	for _, hint := range f.Hints(f.Span(params.Range)) {
		if wanted.shows(hint.Kind) {
			hints = append(hints, inlayHint(f.document, hint))
		}
	}
	return hints, nil
}

func inlayHint(d *document, hint ide.Hint) protocol.InlayHint {
	result := protocol.InlayHint{Position: d.Position(hint.Offset), Label: protocol.String(hint.Label)}
	if hint.Before {
		result.PaddingRight = new(true)
	} else {
		result.PaddingLeft = new(true)
	}
	if hint.Kind != ide.CoercionHint {
		result.Kind = protocol.InlayHintKindType
	}
	if hint.Tooltip != "" {
		result.Tooltip = protocol.String(hint.Tooltip)
	}
	return result
}

func (s hintSettings) shows(kind ide.HintKind) bool {
	switch kind {
	case ide.CoercionHint:
		return s.Coercions
	case ide.DefaultHint:
		return s.Defaults
	default:
		return s.Signatures
	}
}

// refreshHints has the client ask for hints again, after a change that it cannot see in the text.
func (s *server) refreshHints() {
	if s.client.refreshesHints {
		s.ask(protocol.MethodWorkspaceInlayHintRefresh, nil)
	}
}
