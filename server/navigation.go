package server

import (
	"context"

	"go.lsp.dev/protocol"

	"sorrel/analysis/ide"
)

// navigation makes a handler of a query that leads from one place to others.
func navigation(find func(*ide.Document, context.Context, int) []ide.Location) requestHandler {
	return positional(func(ctx context.Context, f file, offset int) ([]protocol.Location, error) {
		locator := f.view.newLocator()
		locations := convert(find(f.Document, ctx, offset), locator.location)
		return locations, locator.err
	})
}

func references(ctx context.Context, v *view, params *protocol.ReferenceParams) ([]protocol.Location, error) {
	return atPosition(ctx, v, params.TextDocumentPositionParams, func(f file, offset int) ([]protocol.Location, error) {
		locator, locations := v.newLocator(), []protocol.Location{}
		for _, reference := range f.References(ctx, offset) {
			if params.Context.IncludeDeclaration || !reference.Declares {
				locations = append(locations, locator.location(reference.Location))
			}
		}
		return locations, locator.err
	})
}

func highlights(_ context.Context, f file, offset int) ([]protocol.DocumentHighlight, error) {
	return convert(f.Highlights(offset), func(reference ide.Reference) protocol.DocumentHighlight {
		highlight := protocol.DocumentHighlight{Range: f.Range(reference.Span), Kind: protocol.DocumentHighlightKindRead}
		if reference.Declares {
			highlight.Kind = protocol.DocumentHighlightKindWrite
		}
		return highlight
	}), nil
}
