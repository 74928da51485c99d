package server

import (
	"context"
	"slices"
	"strings"

	"go.lsp.dev/protocol"

	"sorrel/analysis/ide"
)

// actionKinds is indexed by ide.ActionKind.
var actionKinds = []protocol.CodeActionKind{
	ide.QuickFix: protocol.CodeActionKindQuickFix,
	ide.Rewrite:  protocol.CodeActionKindRefactorRewrite,
	ide.FixAll:   protocol.CodeActionKindSourceFixAll + ".sorrel",
}

func codeActionProvider(c *client) protocol.CodeActionProvider {
	if c.needsCommands {
		return protocol.Boolean(true)
	}
	return &protocol.CodeActionOptions{CodeActionKinds: actionKinds}
}

func codeActions(ctx context.Context, v *view, params *protocol.CodeActionParams) ([]protocol.CommandOrCodeAction, error) {
	f, err := v.query(ctx, params.TextDocument.URI)
	if err != nil {
		return nil, err
	}
	offers := []protocol.CommandOrCodeAction{}
	var wanted []ide.ActionKind
	for kind, name := range actionKinds {
		if isWanted(name, params.Context.Only) {
			wanted = append(wanted, ide.ActionKind(kind))
		}
	}
	if _, ok := f.Offset(params.Range.Start); !ok || len(wanted) == 0 {
		return offers, nil
	}
	for _, action := range f.Actions(ctx, f.Span(params.Range), wanted...) {
		offer, err := v.client.offer(f.document, action)
		if err != nil {
			return nil, err
		}
		offers = append(offers, offer)
	}
	return offers, nil
}

// isWanted reports whether kind is one of only, or a refinement of one.
func isWanted(kind protocol.CodeActionKind, only []protocol.CodeActionKind) bool {
	return len(only) == 0 || slices.ContainsFunc(only, func(wanted protocol.CodeActionKind) bool {
		return wanted == "" || strings.HasPrefix(string(kind)+".", string(wanted)+".")
	})
}

func (c *client) offer(d *document, action ide.Action) (protocol.CommandOrCodeAction, error) {
	edit := c.workspaceEdit(textChange{d, action.Edits})
	if c.needsCommands {
		argument, err := protocol.Marshal(edit)
		return &protocol.Command{Title: action.Title, Command: applyEditCommand, Arguments: []protocol.LSPAny{argument}}, err
	}
	result := &protocol.CodeAction{Title: action.Title, Kind: new(actionKinds[action.Kind]), Edit: edit}
	if len(action.Fixes) > 0 {
		result.Diagnostics = c.diagnostics(d, action.Fixes)
	}
	if action.Preferred && c.preferredActions {
		result.IsPreferred = new(true)
	}
	return result, nil
}
