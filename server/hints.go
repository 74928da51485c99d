package server

import (
	"context"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"sorrel/analysis/ide"
	"sorrel/syntax"
)

// A client that cannot resolve hints gets the edits of the first few at once, and seldom uses one.
const (
	mostEagerHints = 50
	// Those with no draft need a trial, which costs as much as a screenful of hints. A long file gets few.
	mostTriedHints, longFileLines = 2, 300
)

// hintKey finds a hint again when the client asks for its edits.
type hintKey struct {
	URI     uri.URI `json:"uri"`
	Version int32   `json:"version"`
}

func inlayHints(ctx context.Context, f file, span syntax.Span) ([]protocol.InlayHint, error) {
	key, err := protocol.Marshal(hintKey{f.uri, f.version})
	hints := []protocol.InlayHint{}
	trials := mostEagerHints
	if f.document.Lines().Count() > longFileLines {
		trials = mostTriedHints
	}
	for i, hint := range f.Hints(span, f.view.server.settings.Load().InlayHints.kinds()...) {
		result := inlayHint(f.document, hint)
		if f.view.client.resolvesHints {
			result.Data = key
		} else if i < mostEagerHints {
			edits, drafted := hint.Draft()
			if !drafted && trials > 0 {
				edits = hint.Edits(ctx)
				trials--
			}
			result.TextEdits = f.hintEdits(edits)
		}
		hints = append(hints, result)
	}
	return hints, err
}

// resolveHint adds the edits, unless the hint has no key, or the text has changed since it was made.
func resolveHint(ctx context.Context, v *view, asked *protocol.InlayHint) (*protocol.InlayHint, error) {
	key, err := decode[hintKey](asked.Data)
	if err != nil {
		return nil, err
	}
	if key.URI == "" {
		return asked, nil
	}
	f, err := v.query(ctx, key.URI)
	if err != nil || f.version != key.Version {
		return asked, err
	}
	span := f.Span(protocol.Range{Start: asked.Position, End: asked.Position})
	for _, hint := range f.Hints(span, v.server.settings.Load().InlayHints.kinds()...) {
		if asked.Label == protocol.String(hint.Label) {
			asked.TextEdits = f.hintEdits(hint.Edits(ctx))
		}
	}
	return asked, nil
}

func (f file) hintEdits(edits []syntax.Edit) []protocol.TextEdit {
	if len(edits) == 0 {
		return nil
	}
	return f.TextEdits(edits)
}

func inlayHint(d *document, hint ide.Hint) protocol.InlayHint {
	result := protocol.InlayHint{Position: d.Position(hint.Offset), Label: protocol.String(hint.Label)}
	switch {
	case hint.Tight:
	case hint.Before:
		result.PaddingRight = new(true)
	default:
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

func (s hintSettings) kinds() (kinds []ide.HintKind) {
	shown := []bool{ide.CoercionHint: s.Coercions, ide.DefaultHint: s.Defaults, ide.SignatureHint: s.Signatures, ide.LocalHint: s.Locals}
	for kind, shows := range shown {
		if shows {
			kinds = append(kinds, ide.HintKind(kind))
		}
	}
	return kinds
}

// refreshHints has the client ask for hints and colours again, after a change that it cannot see in the text.
func (s *server) refreshHints() {
	if s.client.refreshesHints {
		s.ask(protocol.MethodWorkspaceInlayHintRefresh, nil)
	}
	if s.client.refreshesTokens {
		s.ask(protocol.MethodWorkspaceSemanticTokensRefresh, nil)
	}
}
