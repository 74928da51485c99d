package client

import "go.lsp.dev/protocol"

// Capabilities returns those of an editor that lacks nothing, and counts
// columns in the given encoding.
func Capabilities(encoding protocol.PositionEncodingKind) protocol.ClientCapabilities {
	diagnostics := &protocol.PublishDiagnosticsClientCapabilities{VersionSupport: new(true)}
	diagnostics.RelatedInformation = new(true)
	diagnostics.TagSupport.ValueSet = []protocol.DiagnosticTag{protocol.DiagnosticTagUnnecessary}
	actions := &protocol.CodeActionClientCapabilities{IsPreferredSupport: new(true)}
	actions.CodeActionLiteralSupport.CodeActionKind.ValueSet = []protocol.CodeActionKind{
		protocol.CodeActionKindQuickFix, protocol.CodeActionKindRefactor, protocol.CodeActionKindSource,
	}
	markdown := []protocol.MarkupKind{protocol.MarkupKindMarkdown}
	return protocol.ClientCapabilities{
		Window:  &protocol.WindowClientCapabilities{WorkDoneProgress: new(true)},
		General: &protocol.GeneralClientCapabilities{PositionEncodings: []protocol.PositionEncodingKind{encoding}},
		TextDocument: &protocol.TextDocumentClientCapabilities{
			CodeAction: actions,
			Hover:      &protocol.HoverClientCapabilities{ContentFormat: markdown},
			Completion: &protocol.CompletionClientCapabilities{
				CompletionItem:     &protocol.ClientCompletionItemOptions{DocumentationFormat: markdown, LabelDetailsSupport: new(true), SnippetSupport: new(true)},
				CompletionItemKind: &protocol.ClientCompletionItemOptionsKind{ValueSet: []protocol.CompletionItemKind{protocol.CompletionItemKindStruct}},
			},
			DocumentSymbol: &protocol.DocumentSymbolClientCapabilities{
				HierarchicalDocumentSymbolSupport: new(true),
				SymbolKind:                        &protocol.ClientSymbolKindOptions{ValueSet: []protocol.SymbolKind{protocol.SymbolKindStruct}},
			},
			InlayHint: &protocol.InlayHintClientCapabilities{ResolveSupport: protocol.ClientInlayHintResolveOptions{Properties: []string{"textEdits"}}},
			Rename:    &protocol.RenameClientCapabilities{PrepareSupport: new(true)},
			SignatureHelp: &protocol.SignatureHelpClientCapabilities{SignatureInformation: &protocol.ClientSignatureInformationOptions{
				DocumentationFormat:  markdown,
				ParameterInformation: &protocol.ClientSignatureParameterInformationOptions{LabelOffsetSupport: new(true)},
			}},
			PublishDiagnostics: diagnostics,
		},
		Workspace: &protocol.WorkspaceClientCapabilities{
			ApplyEdit:             new(true),
			Configuration:         new(true),
			DidChangeWatchedFiles: &protocol.DidChangeWatchedFilesClientCapabilities{DynamicRegistration: new(true)},
			InlayHint:             &protocol.InlayHintWorkspaceClientCapabilities{RefreshSupport: new(true)},
			WorkspaceEdit:         &protocol.WorkspaceEditClientCapabilities{DocumentChanges: new(true)},
		},
	}
}
