package server

import (
	"go.lsp.dev/protocol"

	"sorrel/analysis/ide"
)

// kinds says what the protocol calls each ide.Kind.
var kinds = []struct {
	symbol     protocol.SymbolKind
	completion protocol.CompletionItemKind
	token      string
}{
	ide.Variable:     {protocol.SymbolKindVariable, protocol.CompletionItemKindVariable, "variable"},
	ide.Parameter:    {protocol.SymbolKindVariable, protocol.CompletionItemKindVariable, "parameter"},
	ide.Function:     {protocol.SymbolKindFunction, protocol.CompletionItemKindFunction, "function"},
	ide.Method:       {protocol.SymbolKindMethod, protocol.CompletionItemKindMethod, "method"},
	ide.Field:        {protocol.SymbolKindField, protocol.CompletionItemKindField, "property"},
	ide.Constructor:  {protocol.SymbolKindConstructor, protocol.CompletionItemKindConstructor, "enumMember"},
	ide.Type:         {protocol.SymbolKindStruct, protocol.CompletionItemKindStruct, "type"},
	ide.TypeVariable: {protocol.SymbolKindTypeParameter, protocol.CompletionItemKindTypeParameter, "typeParameter"},
	ide.Class:        {protocol.SymbolKindInterface, protocol.CompletionItemKindInterface, "interface"},
	ide.Instance:     {protocol.SymbolKindObject, protocol.CompletionItemKindClass, "class"},
	ide.RuleSet:      {protocol.SymbolKindNamespace, protocol.CompletionItemKindModule, "struct"},
	ide.Law:          {protocol.SymbolKindProperty, protocol.CompletionItemKindProperty, "decorator"},
	ide.Module:       {protocol.SymbolKindModule, protocol.CompletionItemKindModule, "namespace"},
	ide.Keyword:      {protocol.SymbolKindKey, protocol.CompletionItemKindKeyword, "keyword"},
}

// A client that lists no kinds knows only those of the protocol's first version, which has none closer to a type than a class.

func (c *client) symbolKind(kind ide.Kind) protocol.SymbolKind {
	if !c.allSymbolKinds && kinds[kind].symbol > protocol.SymbolKindArray {
		return protocol.SymbolKindClass
	}
	return kinds[kind].symbol
}

func (c *client) completionKind(kind ide.Kind) protocol.CompletionItemKind {
	if !c.allCompletionKinds && kinds[kind].completion > protocol.CompletionItemKindReference {
		return protocol.CompletionItemKindClass
	}
	return kinds[kind].completion
}
