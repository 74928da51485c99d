package server

import (
	"slices"

	"go.lsp.dev/protocol"

	"sorrel/internal/wire"
)

// A client is what the editor said it can do. Whatever it did not mention, it lacks.
type client struct {
	encoding protocol.PositionEncodingKind

	markdownHovers      bool
	markdownCompletions bool
	markdownSignatures  bool
	parameterOffsets    bool
	labelDetails        bool
	nestedSymbols       bool
	allSymbolKinds      bool // and not just those of the first version of the protocol
	allCompletionKinds  bool
	preparesRenames     bool
	resolvesHints       bool // asks for a hint's edits when it needs them
	mostFolds           int  // or 0
	relatedLocations    bool
	fadedCode           bool
	preferredActions    bool
	versionedEdits      bool
	appliesEdits        bool
	needsCommands       bool // takes an action only as a command that sends its edit back

	givesSettings   bool
	watchesFiles    bool
	refreshesHints  bool
	refreshesTokens bool
	showsProgress   bool
}

func newClient(c protocol.ClientCapabilities) *client {
	text, workspace := value(c.TextDocument), value(c.Workspace)
	diagnostics, actions := value(text.PublishDiagnostics), value(text.CodeAction)
	completion, symbols := value(text.Completion), value(text.DocumentSymbol)
	item, signature := value(completion.CompletionItem), value(value(text.SignatureHelp).SignatureInformation)
	return &client{
		encoding: chooseEncoding(value(c.General).PositionEncodings),

		markdownHovers:      prefersMarkdown(value(text.Hover).ContentFormat),
		markdownCompletions: prefersMarkdown(item.DocumentationFormat),
		markdownSignatures:  prefersMarkdown(signature.DocumentationFormat),
		parameterOffsets:    value(value(signature.ParameterInformation).LabelOffsetSupport),
		labelDetails:        value(item.LabelDetailsSupport),
		nestedSymbols:       value(symbols.HierarchicalDocumentSymbolSupport),
		allSymbolKinds:      value(symbols.SymbolKind).ValueSet != nil,
		allCompletionKinds:  value(completion.CompletionItemKind).ValueSet != nil,
		preparesRenames:     value(value(text.Rename).PrepareSupport),
		resolvesHints:       slices.Contains(value(text.InlayHint).ResolveSupport.Properties, "textEdits"),
		mostFolds:           int(value(value(text.FoldingRange).RangeLimit)),
		relatedLocations:    value(diagnostics.RelatedInformation),
		fadedCode:           slices.Contains(diagnostics.TagSupport.ValueSet, protocol.DiagnosticTagUnnecessary),
		preferredActions:    value(actions.IsPreferredSupport),
		versionedEdits:      value(value(workspace.WorkspaceEdit).DocumentChanges),
		appliesEdits:        value(workspace.ApplyEdit),
		needsCommands:       actions.CodeActionLiteralSupport.CodeActionKind.ValueSet == nil && value(workspace.ApplyEdit),

		givesSettings:   value(workspace.Configuration),
		watchesFiles:    value(value(workspace.DidChangeWatchedFiles).DynamicRegistration),
		refreshesHints:  value(value(workspace.InlayHint).RefreshSupport),
		refreshesTokens: value(value(workspace.SemanticTokens).RefreshSupport),
		showsProgress:   value(value(c.Window).WorkDoneProgress),
	}
}

// chooseEncoding returns the client's favourite of those that we know.
func chooseEncoding(offered []protocol.PositionEncodingKind) protocol.PositionEncodingKind {
	for _, encoding := range offered {
		if _, known := wire.Units[encoding]; known {
			return encoding
		}
	}
	return protocol.PositionEncodingKindUTF16
}

func prefersMarkdown(formats []protocol.MarkupKind) bool {
	return len(formats) > 0 && formats[0] == protocol.MarkupKindMarkdown
}

// value returns what an optional field holds, or else the zero value.
func value[T any](optional *T) (held T) {
	if optional != nil {
		held = *optional
	}
	return held
}
