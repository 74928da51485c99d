package server_test

// This file has the verbs of markers that read.

import (
	"cmp"
	"fmt"
	"os"
	"path/filepath"
	"strings"

	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"sorrel/internal/wire"
	"sorrel/syntax"
)

func (m marker) at() protocol.TextDocumentPositionParams { return m.buffer.At(m.span().Start) }

// part returns the parameters of a request about the marker's text, or about the whole file if it has none.
func (m marker) part() object {
	if len(m.arguments) == 0 {
		return object{"textDocument": m.buffer.ID()}
	}
	return object{"textDocument": m.buffer.ID(), "range": m.buffer.Range(m.span())}
}

func (s *session) saved(u uri.URI) wire.Mapper {
	text, err := os.ReadFile(u.FsPath())
	s.must(err)
	return wire.NewMapper(string(text), s.Encoding())
}

// show returns a line with a range marked in it. A line of the library has no number, since that would change.
func (s *session) show(u uri.URI, at protocol.Range) string {
	file, place := s.saved(u), "library "+filepath.Base(u.FsPath())
	if name, own := strings.CutPrefix(u.FsPath(), s.folder+string(filepath.Separator)); own {
		place = fmt.Sprint(filepath.ToSlash(name), ":", at.Start.Line+1)
	}
	text, span, line := file.Lines().Text(), file.Span(at), file.Lines().Span(int(at.Start.Line))
	span.End = min(span.End, line.End)
	return fmt.Sprintf("%s: %s«%s»%s", place, text[line.Start:span.Start], text[span.Start:span.End], text[span.End:line.End])
}

func list[T any](all []T, line func(T) string) string {
	var lines []string
	for _, each := range all {
		lines = append(lines, line(each))
	}
	return cmp.Or(strings.Join(lines, "\n"), "nothing")
}

func leadsTo(method string) func(marker) string {
	return func(m marker) string {
		params := &protocol.ReferenceParams{TextDocumentPositionParams: m.at(), Context: protocol.ReferenceContext{IncludeDeclaration: true}}
		return list(ask[[]protocol.Location](m.session, method, params), func(l protocol.Location) string { return m.show(l.URI, l.Range) })
	}
}

func (m marker) highlights() string {
	return list(ask[[]protocol.DocumentHighlight](m.session, protocol.MethodTextDocumentDocumentHighlight, m.at()), func(h protocol.DocumentHighlight) string {
		return []string{2: "read  ", 3: "write "}[h.Kind] + m.show(m.buffer.URI, h.Range)
	})
}

func (m marker) typed() string {
	params := m.part()
	params["position"] = m.at().Position
	hover := ask[*protocol.Hover](m.session, protocol.MethodTextDocumentHover, params)
	if hover == nil {
		return "nothing"
	}
	return fmt.Sprintf("over %q\n%s", m.text(m.buffer.Span(*hover.Range)), hover.Contents.(*protocol.MarkupContent).Value)
}

var symbolKinds = map[protocol.SymbolKind]string{
	3: "rules", 6: "method", 7: "law", 8: "field", 9: "constructor", 11: "class", 12: "function", 13: "variable", 19: "instance", 23: "type",
}

func (m marker) symbols() string {
	var outline func(protocol.DocumentSymbol) string
	outline = func(s protocol.DocumentSymbol) string {
		if !m.buffer.Span(s.Range).Covers(m.buffer.Span(s.SelectionRange)) {
			m.t.Errorf("the name of %s is outside it", s.Name)
		}
		line := fmt.Sprintf("%s %s, lines %d-%d", symbolKinds[s.Kind], s.Name, s.Range.Start.Line+1, s.Range.End.Line+1)
		if s.Detail != nil {
			line += " :: " + *s.Detail
		}
		if len(s.Children) > 0 {
			line += strings.ReplaceAll("\n"+list(s.Children, outline), "\n", "\n  ")
		}
		return line
	}
	return list(ask[[]protocol.DocumentSymbol](m.session, protocol.MethodTextDocumentDocumentSymbol, m.part()), outline)
}

func (s *session) search(query string) string {
	return list(ask[[]protocol.SymbolInformation](s, protocol.MethodWorkspaceSymbol, object{"query": query}), func(found protocol.SymbolInformation) string {
		return fmt.Sprintf("%s in %s, %s", symbolKinds[found.Kind], *found.ContainerName, s.show(found.Location.URI, found.Location.Range))
	})
}

func (m marker) searched() string { return m.search(m.arguments[0]) }

func (m marker) calls() string {
	return list(ask[[]protocol.CallHierarchyItem](m.session, protocol.MethodTextDocumentPrepareCallHierarchy, m.at()), func(item protocol.CallHierarchyItem) string {
		lines := []string{m.show(item.URI, item.SelectionRange)}
		for _, call := range ask[[]protocol.CallHierarchyIncomingCall](m.session, protocol.MethodCallHierarchyIncomingCalls, object{"item": item}) {
			lines = append(lines, "called by "+call.From.Name, list(call.FromRanges, func(at protocol.Range) string { return "  " + m.show(call.From.URI, at) }))
		}
		for _, call := range ask[[]protocol.CallHierarchyOutgoingCall](m.session, protocol.MethodCallHierarchyOutgoingCalls, object{"item": item}) {
			lines = append(lines, "calls "+call.To.Name, list(call.FromRanges, func(at protocol.Range) string { return "  " + m.show(item.URI, at) }))
		}
		return strings.Join(lines, "\n")
	})
}

func (m marker) folds() string {
	return list(ask[[]protocol.FoldingRange](m.session, protocol.MethodTextDocumentFoldingRange, m.part()), func(fold protocol.FoldingRange) string {
		return strings.TrimSpace(fmt.Sprintf("%d-%d %s", fold.StartLine+1, fold.EndLine+1, fold.Kind))
	})
}

func (m marker) selections() string {
	params := object{"textDocument": m.buffer.ID(), "positions": []protocol.Position{m.at().Position}}
	var lines []string
	for r := &ask[[]protocol.SelectionRange](m.session, protocol.MethodTextDocumentSelectionRange, params)[0]; r != nil; r = r.Parent {
		if r.Range.Start.Line == r.Range.End.Line {
			lines = append(lines, m.text(m.buffer.Span(r.Range)))
		} else {
			lines = append(lines, fmt.Sprintf("lines %d-%d", r.Range.Start.Line+1, r.Range.End.Line+1))
		}
	}
	return strings.Join(lines, "\n")
}

// tokens shows each as `name‹type modifiers›`, where ! is a declaration and * is from the library.
func (m marker) tokens() string {
	method := protocol.MethodTextDocumentSemanticTokensFull
	if len(m.arguments) > 0 {
		method = protocol.MethodTextDocumentSemanticTokensRange
	}
	legend := m.capabilities.SemanticTokensProvider.(*protocol.SemanticTokensOptions).Legend
	var marks []syntax.Edit
	var at protocol.Position
	for data := ask[protocol.SemanticTokens](m.session, method, m.part()).Data; len(data) > 0; data = data[5:] {
		if at.Line += data[0]; data[0] > 0 {
			at.Character = 0
		}
		at.Character += data[1]
		end := protocol.Position{Line: at.Line, Character: at.Character + data[2]}
		mark := "‹" + legend.TokenTypes[data[3]] + []string{"", "!", "*", "!*"}[data[4]] + "›"
		marks = append(marks, syntax.Edit{Span: m.buffer.Span(protocol.Range{Start: end, End: end}), Text: mark})
	}
	return linesWith(syntax.Apply(m.buffer.Text(), marks), "‹")
}
