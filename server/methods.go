package server

// This file lists all that the server answers. A new feature needs a handler
// in a file of its own, a line in requests, and one in capabilities.

import (
	"go.lsp.dev/protocol"

	"sorrel/analysis/ide"
)

// requests read a view and run side by side.
var requests = map[string]requestHandler{
	protocol.MethodCallHierarchyIncomingCalls:       request(incomingCalls),
	protocol.MethodCallHierarchyOutgoingCalls:       request(outgoingCalls),
	protocol.MethodInlayHintResolve:                 request(resolveHint),
	protocol.MethodTextDocumentCodeAction:           request(codeActions),
	protocol.MethodTextDocumentCodeLens:             spanning(codeLenses),
	protocol.MethodTextDocumentCompletion:           positional(complete),
	protocol.MethodTextDocumentDefinition:           navigation((*ide.Document).Definition),
	protocol.MethodTextDocumentDocumentHighlight:    positional(highlights),
	protocol.MethodTextDocumentDocumentSymbol:       spanning(documentSymbols),
	protocol.MethodTextDocumentFoldingRange:         spanning(foldingRanges),
	protocol.MethodTextDocumentFormatting:           spanning(format),
	protocol.MethodTextDocumentHover:                request(hover),
	protocol.MethodTextDocumentImplementation:       navigation((*ide.Document).Implementations),
	protocol.MethodTextDocumentInlayHint:            spanning(inlayHints),
	protocol.MethodTextDocumentPrepareCallHierarchy: positional(prepareCalls),
	protocol.MethodTextDocumentPrepareRename:        positional(prepareRename),
	protocol.MethodTextDocumentRangeFormatting:      spanning(format),
	protocol.MethodTextDocumentReferences:           request(referencesOrWarning),
	protocol.MethodTextDocumentRename:               request(renameOrRefuse),
	protocol.MethodTextDocumentSelectionRange:       request(selectionRanges),
	protocol.MethodTextDocumentSemanticTokensFull:   spanning(semanticTokens),
	protocol.MethodTextDocumentSemanticTokensRange:  spanning(semanticTokens),
	protocol.MethodTextDocumentSignatureHelp:        positional(signatureHelp),
	protocol.MethodTextDocumentTypeDefinition:       navigation((*ide.Document).TypeDefinition),
	protocol.MethodWorkspaceExecuteCommand:          request(executeCommand),
	protocol.MethodWorkspaceSymbol:                  request(workspaceSymbols),
	"sorrel/stats":                                  request(stats),
}

// notifications change the server, one at a time. They must not block.
var notifications = map[string]notificationHandler{
	protocol.MethodCancelRequest:                      notification((*server).cancel),
	protocol.MethodInitialized:                        notification((*server).initialized),
	protocol.MethodTextDocumentDidChange:              notification((*server).didChange),
	protocol.MethodTextDocumentDidClose:               notification((*server).didClose),
	protocol.MethodTextDocumentDidOpen:                notification((*server).didOpen),
	protocol.MethodTextDocumentDidSave:                notification((*server).didSave),
	protocol.MethodWorkspaceDidChangeConfiguration:    notification((*server).didChangeConfiguration),
	protocol.MethodWorkspaceDidChangeWatchedFiles:     notification((*server).didChangeWatchedFiles),
	protocol.MethodWorkspaceDidChangeWorkspaceFolders: notification((*server).didChangeFolders),
}

func capabilities(c *client) protocol.ServerCapabilities {
	const yes = protocol.Boolean(true)
	return protocol.ServerCapabilities{
		PositionEncoding: c.encoding,
		TextDocumentSync: &protocol.TextDocumentSyncOptions{
			OpenClose: new(true),
			Change:    new(protocol.TextDocumentSyncKindIncremental),
			Save:      yes,
		},
		Workspace: &protocol.WorkspaceOptions{
			WorkspaceFolders: &protocol.WorkspaceFoldersServerCapabilities{Supported: new(true), ChangeNotifications: yes},
		},
		CallHierarchyProvider:           yes,
		CodeActionProvider:              codeActionProvider(c),
		CodeLensProvider:                &protocol.CodeLensOptions{},
		CompletionProvider:              &protocol.CompletionOptions{TriggerCharacters: []string{".", "#"}},
		DefinitionProvider:              yes,
		DocumentFormattingProvider:      yes,
		DocumentHighlightProvider:       yes,
		DocumentRangeFormattingProvider: yes,
		DocumentSymbolProvider:          yes,
		ExecuteCommandProvider:          executeCommandProvider(c),
		FoldingRangeProvider:            yes,
		HoverProvider:                   yes,
		ImplementationProvider:          yes,
		InlayHintProvider:               &protocol.InlayHintOptions{ResolveProvider: new(true)},
		ReferencesProvider:              yes,
		RenameProvider:                  renameProvider(c),
		SelectionRangeProvider:          yes,
		SemanticTokensProvider:          &protocol.SemanticTokensOptions{Legend: tokenLegend, Full: yes, Range: yes},
		SignatureHelpProvider:           &protocol.SignatureHelpOptions{TriggerCharacters: []string{" "}},
		TypeDefinitionProvider:          yes,
		WorkspaceSymbolProvider:         yes,
	}
}
