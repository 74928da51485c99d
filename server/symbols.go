package server

import (
	"context"

	"go.lsp.dev/protocol"

	"sorrel/analysis/ide"
	"sorrel/syntax"
)

func documentSymbols(_ context.Context, f file, _ syntax.Span) (any, error) {
	if f.view.client.nestedSymbols {
		return convert(f.Symbols(), f.nestedSymbol), nil
	}
	locator := f.view.newLocator()
	flat := convert(flatten(f.Symbols()), locator.symbol)
	return flat, locator.err
}

func flatten(symbols []ide.Symbol) (flat []ide.Symbol) {
	for _, symbol := range symbols {
		flat = append(append(flat, symbol), flatten(symbol.Children)...)
	}
	return flat
}

func (f file) nestedSymbol(symbol ide.Symbol) protocol.DocumentSymbol {
	return protocol.DocumentSymbol{
		Name: symbol.Name, Detail: optional(symbol.Detail), Kind: f.view.client.symbolKind(symbol.Kind),
		Range: f.Range(symbol.Span), SelectionRange: f.Range(symbol.NameSpan), Children: convert(symbol.Children, f.nestedSymbol),
	}
}

func workspaceSymbols(ctx context.Context, v *view, params *protocol.WorkspaceSymbolParams) ([]protocol.SymbolInformation, error) {
	locator := v.newLocator()
	symbols := convert(v.project.Symbols(ctx, params.Query), func(symbol ide.Symbol) protocol.SymbolInformation {
		symbol.Span = symbol.NameSpan // where the cursor is to go
		return locator.symbol(symbol)
	})
	return symbols, locator.err
}

func (l *locator) symbol(symbol ide.Symbol) protocol.SymbolInformation {
	result := protocol.SymbolInformation{Location: l.location(symbol.Location)}
	result.Name, result.Kind, result.ContainerName = symbol.Name, l.view.client.symbolKind(symbol.Kind), optional(symbol.Parent)
	return result
}

// optional returns nil for an empty text.
func optional(text string) *string {
	if text == "" {
		return nil
	}
	return &text
}
