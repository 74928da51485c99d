package server

import (
	"context"

	"go.lsp.dev/protocol"

	"sorrel/syntax"
)

// tokenLegend has a type for each ide.Kind, in order.
var tokenLegend = func() protocol.SemanticTokensLegend {
	legend := protocol.SemanticTokensLegend{TokenModifiers: []string{"declaration", "defaultLibrary"}}
	for _, kind := range kinds {
		legend.TokenTypes = append(legend.TokenTypes, kind.token)
	}
	return legend
}()

// The bits of the legend's modifiers.
const (
	declarationToken uint32 = 1 << iota
	libraryToken
)

func semanticTokens(_ context.Context, f file, span syntax.Span) (*protocol.SemanticTokens, error) {
	result := &protocol.SemanticTokens{}
	var previous protocol.Position
	for _, token := range f.Tokens(span) {
		at, modifiers := f.Range(token.Span), uint32(0)
		if token.Declares {
			modifiers |= declarationToken
		}
		if token.Library {
			modifiers |= libraryToken
		}
		if at.Start.Line != previous.Line {
			previous.Character = 0
		}
		result.Data = append(result.Data, at.Start.Line-previous.Line, at.Start.Character-previous.Character,
			at.End.Character-at.Start.Character, uint32(token.Kind), modifiers)
		previous = at.Start
	}
	return result, nil
}
