package server

// This file lists all that the server answers. A new feature needs a handler
// in a file of its own, a line in requests, and one in capabilities.

import "go.lsp.dev/protocol"

// requests read a view and run side by side.
var requests = map[string]requestHandler{
	protocol.MethodTextDocumentCodeAction:  request(codeActions),
	protocol.MethodTextDocumentHover:       request(hover),
	protocol.MethodTextDocumentInlayHint:   request(inlayHints),
	protocol.MethodWorkspaceExecuteCommand: request(executeCommand),
	"sorrel/stats":                         request(stats),
}

// notifications change the server, one at a time. They must not block.
var notifications = map[string]notificationHandler{
	protocol.MethodCancelRequest:                   notification((*server).cancel),
	protocol.MethodInitialized:                     notification((*server).initialized),
	protocol.MethodTextDocumentDidChange:           notification((*server).didChange),
	protocol.MethodTextDocumentDidClose:            notification((*server).didClose),
	protocol.MethodTextDocumentDidOpen:             notification((*server).didOpen),
	protocol.MethodTextDocumentDidSave:             notification((*server).didSave),
	protocol.MethodWorkspaceDidChangeConfiguration: notification((*server).didChangeConfiguration),
	protocol.MethodWorkspaceDidChangeWatchedFiles:  notification((*server).didChangeWatchedFiles),
}

func capabilities(c *client) protocol.ServerCapabilities {
	return protocol.ServerCapabilities{
		PositionEncoding: c.encoding,
		TextDocumentSync: &protocol.TextDocumentSyncOptions{
			OpenClose: new(true),
			Change:    new(protocol.TextDocumentSyncKindIncremental),
			Save:      protocol.Boolean(true),
		},
		// Imports resolve from each file's own folder, so one server suits any number of roots.
		Workspace: &protocol.WorkspaceOptions{
			WorkspaceFolders: &protocol.WorkspaceFoldersServerCapabilities{Supported: new(true)},
		},
		CodeActionProvider:     codeActionProvider(c),
		ExecuteCommandProvider: executeCommandProvider(c),
		HoverProvider:          protocol.Boolean(true),
		InlayHintProvider:      protocol.Boolean(true),
	}
}
