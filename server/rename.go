package server

import (
	"context"

	"go.lsp.dev/protocol"

	"sorrel/analysis/ide"
)

func renameProvider(c *client) protocol.RenameProvider {
	if c.preparesRenames {
		return &protocol.RenameOptions{PrepareProvider: new(true)}
	}
	return protocol.Boolean(true)
}

func prepareRename(_ context.Context, f file, offset int) (*protocol.PrepareRenamePlaceholder, error) {
	span, err := f.Renamable(offset)
	if err != nil {
		return nil, err
	}
	return &protocol.PrepareRenamePlaceholder{Range: f.Range(span), Placeholder: f.Text()[span.Start:span.End]}, nil
}

func rename(ctx context.Context, v *view, params *protocol.RenameParams) (*protocol.WorkspaceEdit, error) {
	return atPosition(ctx, v, params.TextDocumentPositionParams, func(f file, offset int) (*protocol.WorkspaceEdit, error) {
		changes, err := f.Rename(ctx, offset, params.NewName)
		if err != nil {
			return nil, err
		}
		locator := v.newLocator()
		texts := convert(changes, func(change ide.Change) textChange { return textChange{locator.document(change.Path), change.Edits} })
		return v.client.workspaceEdit(texts...), locator.err
	})
}
