package server_test

// This file has the verbs of markers that type, or that change the text.

import (
	"cmp"
	"fmt"
	"path/filepath"
	"slices"
	"strings"

	"go.lsp.dev/protocol"

	"sorrel/internal/wire"
	"sorrel/syntax"
)

// typing types the second argument after the first, and takes it back after the question.
func (m marker) typing(question func(at protocol.TextDocumentPositionParams) string) string {
	defer m.restore(m.buffer.Text())
	end, typed := m.span().End, strings.ReplaceAll(m.arguments[1], "\n", syntax.LineEnding(m.buffer.Text()))
	m.must(m.buffer.Change(m.ctx, syntax.Edit{Span: syntax.Span{Start: end, End: end}, Text: typed}))
	return question(m.buffer.At(end + len(typed)))
}

func (s *session) completions(at protocol.TextDocumentPositionParams) []protocol.CompletionItem {
	items := ask[protocol.CompletionList](s, protocol.MethodTextDocumentCompletion, at).Items
	slices.SortStableFunc(items, func(a, b protocol.CompletionItem) int { return strings.Compare(held(a.SortText), held(b.SortText)) })
	return items
}

func held(optional protocol.Optional[string]) string {
	text, _ := optional.Get()
	return text
}

func (m marker) completed() string {
	const shown = 5
	return m.typing(func(at protocol.TextDocumentPositionParams) string {
		items := m.completions(at)
		return list(items[:min(len(items), shown)], func(item protocol.CompletionItem) string {
			line := strings.TrimSuffix(item.Label+" :: "+held(item.Detail), " :: ")
			if item.LabelDetails != nil && *item.LabelDetails.Description != held(item.Detail) {
				line += "  -- " + *item.LabelDetails.Description
			}
			return line
		})
	})
}

func (m marker) picked() string {
	original := m.buffer.Text()
	return m.typing(func(at protocol.TextDocumentPositionParams) string {
		for _, item := range m.completions(at) {
			if item.Label != m.arguments[2] {
				continue
			}
			if item.InsertTextFormat == protocol.InsertTextFormatSnippet {
				m.t.Errorf("%s would be read as a snippet", item.Label)
			}
			m.must(m.buffer.Edit(m.ctx, append(item.AdditionalTextEdits, *item.TextEdit.(*protocol.TextEdit))...))
			return difference(original, m.buffer.Text()) + documentation(item.Documentation)
		}
		return "not offered"
	})
}

func documentation(text protocol.InlayHintTooltip) string {
	if content, ok := text.(*protocol.MarkupContent); ok {
		return content.Value
	}
	return ""
}

func (m marker) help() string {
	return m.typing(func(at protocol.TextDocumentPositionParams) string {
		help := ask[*protocol.SignatureHelp](m.session, protocol.MethodTextDocumentSignatureHelp, at)
		if help == nil {
			return "nothing"
		}
		signature := help.Signatures[0]
		active, _ := help.ActiveParameter.Get()
		ends := signature.Parameters[active].Label.(protocol.ParameterInformationLabelTuple)
		span := wire.NewMapper(signature.Label, m.Encoding()).Span(protocol.Range{
			Start: protocol.Position{Character: ends[0]}, End: protocol.Position{Character: ends[1]},
		})
		label := signature.Label
		return label[:span.Start] + "«" + label[span.Start:span.End] + "»" + label[span.End:] + "\n" + documentation(signature.Documentation)
	})
}

func (m marker) renamed() string {
	var prepared protocol.PrepareRenamePlaceholder
	if err := m.Call(m.ctx, protocol.MethodTextDocumentPrepareRename, m.at(), &prepared); err != nil {
		return "refused at once: " + err.Error()
	}
	if got := m.text(m.buffer.Span(prepared.Range)); got != prepared.Placeholder {
		m.t.Errorf("the range has %q, but the placeholder is %q", got, prepared.Placeholder)
	}
	var edit protocol.WorkspaceEdit
	if err := m.Call(m.ctx, protocol.MethodTextDocumentRename, &protocol.RenameParams{TextDocumentPositionParams: m.at(), NewName: m.arguments[1]}, &edit); err != nil {
		return "refused: " + err.Error()
	}
	return list(edit.DocumentChanges, func(each protocol.DocumentChange) string {
		change := each.(*protocol.TextDocumentEdit)
		file := m.saved(change.TextDocument.URI)
		var edits []syntax.Edit
		for _, element := range change.Edits {
			edit := element.(*protocol.TextEdit)
			edits = append(edits, syntax.Edit{Span: file.Span(edit.Range), Text: edit.NewText})
		}
		text := file.Lines().Text()
		return filepath.Base(change.TextDocument.URI.FsPath()) + "\n" + strings.TrimSuffix(difference(text, syntax.Apply(text, edits)), "\n")
	})
}

// effect shows what some edits do, and takes them back.
func (m marker) effect(edits []protocol.TextEdit) string {
	original := m.buffer.Text()
	defer m.restore(original)
	m.must(m.buffer.Edit(m.ctx, edits...))
	return cmp.Or(strings.TrimSuffix(difference(original, m.buffer.Text()), "\n"), "  no change")
}

func (m marker) formatted() string {
	method := protocol.MethodTextDocumentFormatting
	if len(m.arguments) > 0 {
		method = protocol.MethodTextDocumentRangeFormatting
	}
	return m.effect(ask[[]protocol.TextEdit](m.session, method, m.part()))
}

func (m marker) accepted() string {
	params := object{"textDocument": m.buffer.ID(), "range": m.buffer.Range(syntax.Span{End: len(m.buffer.Text())})}
	hints := ask[[]protocol.InlayHint](m.session, protocol.MethodTextDocumentInlayHint, params)
	for i, hint := range hints {
		hints[i] = ask[protocol.InlayHint](m.session, protocol.MethodInlayHintResolve, hint)
	}
	return list(hints, func(hint protocol.InlayHint) string { return fmt.Sprint(hint.Label, "\n", m.effect(hint.TextEdits)) })
}
