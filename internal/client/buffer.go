package client

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"sorrel/internal/wire"
	"sorrel/syntax"
)

// A Buffer is the editor's copy of an open document.
type Buffer struct {
	wire.Mapper
	URI     uri.URI
	Version int32

	client *Client
	seen   int // how many messages had arrived when this version was sent
}

// Open opens a document at version 1.
func (c *Client) Open(ctx context.Context, u uri.URI, language protocol.LanguageKind, text string) (*Buffer, error) {
	b := &Buffer{Mapper: wire.NewMapper(text, c.encoding), URI: u, Version: 1, client: c, seen: c.count()}
	return b, c.Notify(ctx, protocol.MethodTextDocumentDidOpen, &protocol.DidOpenTextDocumentParams{
		TextDocument: protocol.TextDocumentItem{URI: u, LanguageID: language, Version: b.Version, Text: text},
	})
}

// Close closes the document.
func (b *Buffer) Close(ctx context.Context) error {
	return b.client.Notify(ctx, protocol.MethodTextDocumentDidClose, &protocol.DidCloseTextDocumentParams{TextDocument: b.ID()})
}

// ID identifies the document in a request.
func (b *Buffer) ID() protocol.TextDocumentIdentifier {
	return protocol.TextDocumentIdentifier{URI: b.URI}
}

// At identifies a place in a request.
func (b *Buffer) At(offset int) protocol.TextDocumentPositionParams {
	return protocol.TextDocumentPositionParams{TextDocument: b.ID(), Position: b.Position(offset)}
}

// Ask sends a request about a place, and decodes its answer into result.
func (b *Buffer) Ask(ctx context.Context, method string, offset int, result any) error {
	return b.client.Call(ctx, method, b.At(offset), result)
}

// Text returns the current text.
func (b *Buffer) Text() string { return b.Lines().Text() }

// Change makes the next version. Each edit counts in the result of the one before.
func (b *Buffer) Change(ctx context.Context, edits ...syntax.Edit) error {
	return b.Prepare(edits...)(ctx)
}

// Prepare is Change in two steps, so that a benchmark can leave out the client's own editing.
func (b *Buffer) Prepare(edits ...syntax.Edit) (send func(context.Context) error) {
	b.Version++
	b.seen = b.client.count()
	params := &protocol.DidChangeTextDocumentParams{
		TextDocument: protocol.VersionedTextDocumentIdentifier{TextDocumentIdentifier: b.ID(), Version: b.Version},
	}
	for _, edit := range edits {
		change := &protocol.TextDocumentContentChangePartial{Range: b.Range(edit.Span), Text: edit.Text}
		params.ContentChanges = append(params.ContentChanges, change)
		b.Mapper = b.Edited(edit)
	}
	return func(ctx context.Context) error {
		return b.client.Notify(ctx, protocol.MethodTextDocumentDidChange, params)
	}
}

// Diagnostics waits for those of the current version, and returns the latest.
func (b *Buffer) Diagnostics(ctx context.Context) ([]protocol.Diagnostic, error) {
	var params protocol.PublishDiagnosticsParams
	_, err := b.client.awaitFrom(ctx, b.seen, func(message Message) bool {
		params = protocol.PublishDiagnosticsParams{}
		return message.Method == protocol.MethodTextDocumentPublishDiagnostics &&
			protocol.Unmarshal(message.Params, &params) == nil &&
			sameURI(params.URI, b.URI) && params.Version == protocol.NewOptional(b.Version)
	})
	return params.Diagnostics, err
}

// sameURI compares a decoded URI, which is canonical, with one in any spelling.
func sameURI(decoded, spelled uri.URI) bool {
	canonical, err := uri.Parse(string(spelled))
	return err == nil && decoded == canonical
}

// Hover returns the text of the hover at offset, or "", and what it is about.
func (b *Buffer) Hover(ctx context.Context, offset int) (string, syntax.Span, error) {
	var hover struct {
		Contents protocol.MarkupContent `json:"contents"`
		Range    protocol.Range         `json:"range"`
	}
	err := b.Ask(ctx, protocol.MethodTextDocumentHover, offset, &hover)
	return hover.Contents.Value, b.Span(hover.Range), err
}

// WithHints returns the text with every inlay hint in place, as decorate writes it.
func (b *Buffer) WithHints(ctx context.Context, decorate func(label string) string) (string, error) {
	params := &protocol.InlayHintParams{TextDocument: b.ID(), Range: b.Range(syntax.Span{End: len(b.Text())})}
	var hints []protocol.InlayHint
	if err := b.client.Call(ctx, protocol.MethodTextDocumentInlayHint, params, &hints); err != nil {
		return "", err
	}
	edits := make([]syntax.Edit, len(hints))
	for i, hint := range hints {
		edits[i] = syntax.Edit{
			Span: b.Span(protocol.Range{Start: hint.Position, End: hint.Position}),
			Text: padding(hint.PaddingLeft) + decorate(fmt.Sprint(hint.Label)) + padding(hint.PaddingRight),
		}
	}
	return syntax.Apply(b.Text(), edits), nil
}

func padding(wanted *bool) string {
	if wanted != nil && *wanted {
		return " "
	}
	return ""
}

// Actions returns the code actions for span, of the given kinds if there are any.
func (b *Buffer) Actions(ctx context.Context, span syntax.Span, only ...protocol.CodeActionKind) (actions []protocol.CodeAction, err error) {
	params := &protocol.CodeActionParams{TextDocument: b.ID(), Range: b.Range(span), Context: protocol.CodeActionContext{Only: only}}
	err = b.client.Call(ctx, protocol.MethodTextDocumentCodeAction, params, &actions)
	return actions, err
}

// Apply makes the next version with an edit from the server, which must be to
// this document alone, and to its current version.
func (b *Buffer) Apply(ctx context.Context, edit *protocol.WorkspaceEdit) error {
	textEdits, err := b.textEdits(edit)
	if err != nil {
		return err
	}
	return b.Edit(ctx, textEdits...)
}

// Edit makes the next version with edits in source order, which all count in the current one.
func (b *Buffer) Edit(ctx context.Context, textEdits ...protocol.TextEdit) error {
	var edits []syntax.Edit
	for _, textEdit := range slices.Backward(textEdits) {
		edits = append(edits, syntax.Edit{Span: b.Span(textEdit.Range), Text: textEdit.NewText})
	}
	return b.Change(ctx, edits...)
}

func (b *Buffer) textEdits(edit *protocol.WorkspaceEdit) ([]protocol.TextEdit, error) {
	if edit == nil || len(edit.Changes)+len(edit.DocumentChanges) != 1 {
		return nil, errors.New("the edit is not to one document")
	}
	for u, edits := range edit.Changes {
		if !sameURI(u, b.URI) {
			return nil, fmt.Errorf("the edit is to %s", u)
		}
		return edits, nil
	}
	change, ok := edit.DocumentChanges[0].(*protocol.TextDocumentEdit)
	if !ok || !sameURI(change.TextDocument.URI, b.URI) || change.TextDocument.Version == nil || *change.TextDocument.Version != b.Version {
		return nil, fmt.Errorf("the edit is not to version %d of %s", b.Version, b.URI)
	}
	var edits []protocol.TextEdit
	for _, element := range change.Edits {
		if textEdit, ok := element.(*protocol.TextEdit); ok {
			edits = append(edits, *textEdit)
		}
	}
	return edits, nil
}
