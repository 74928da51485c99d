package server

import (
	"strings"

	"go.lsp.dev/protocol"

	"sorrel/internal/lazy"
)

// A markup builds text for the client to show, in Markdown or plain. What it is
// given may come from any source file, so none of it can become a link, an
// image or HTML. Empty parts are left out.
type markup struct {
	markdown   bool
	grammar    string // highlights the code blocks
	paragraphs []string
}

func newMarkup(markdown bool, language protocol.LanguageKind) *markup {
	// A client that names one of our languages has our grammar.
	if strings.HasPrefix(string(language), "sorrel") {
		return &markup{markdown: markdown, grammar: "sorrel"}
	}
	return &markup{markdown: markdown, grammar: "haskell"}
}

func (m *markup) content() *protocol.MarkupContent {
	kind := protocol.MarkupKindPlainText
	if m.markdown {
		kind = protocol.MarkupKindMarkdown
	}
	return &protocol.MarkupContent{Kind: kind, Value: strings.Join(m.paragraphs, "\n\n")}
}

// documentation is content for where a client that lacks Markdown may expect a string. It is nil if there is no text.
func (m *markup) documentation() protocol.InlayHintTooltip {
	switch {
	case len(m.paragraphs) == 0:
		return nil
	case m.markdown:
		return m.content()
	}
	return protocol.String(m.content().Value)
}

// code adds a block of code.
func (m *markup) code(code string) {
	if code == "" {
		return
	}
	if m.markdown {
		fence := backticksAround(code, 3)
		code = fence + m.grammar + "\n" + code + "\n" + fence
	}
	m.paragraphs = append(m.paragraphs, code)
}

// labelled adds a line of code after a few words.
func (m *markup) labelled(label, code string) {
	code = strings.Join(strings.FieldsFunc(code, isLineEnd), " ")
	if code == "" {
		return
	}
	if m.markdown {
		ticks := backticksAround(code, 1)
		if len(ticks) > 1 {
			code = " " + code + " " // parts the code's own backticks from ours
		}
		label, code = escapeMarkdown(label), ticks+code+ticks
	}
	m.paragraphs = append(m.paragraphs, label+" "+code)
}

// prose adds plain text that may have `code` spans.
func (m *markup) prose(text string) {
	if text = strings.TrimSpace(text); text == "" {
		return
	}
	if m.markdown {
		text = escapeMarkdown(text)
	}
	m.paragraphs = append(m.paragraphs, text)
}

// withoutLinks is for a message, which is plain text. VS Code makes a link of `[text](target)` there all the same.
func withoutLinks(message string) string { return strings.ReplaceAll(message, "](", "] (") }

func isLineEnd(r rune) bool { return r == '\n' || r == '\r' }

// backticksAround returns a run of backticks that does not occur in code.
func backticksAround(code string, least int) string {
	run := 0
	for _, r := range code {
		if run++; r != '`' {
			run = 0
		}
		least = max(least, run+1)
	}
	return strings.Repeat("`", least)
}

var (
	lineEnd = lazy.Regexp(`\r\n?|\n`)
	// markdownSyntax matches a code span, or text whose last character has a
	// meaning. Bare web and mail addresses count, since they become links.
	markdownSyntax = lazy.Regexp("`[^`]+`|[`\\\\*_\\[\\]<>&#|~@$]|:/|(?i:www)\\.")
)

func escapeMarkdown(text string) string {
	lines := lineEnd().Split(text, -1)
	for i, line := range lines {
		line = strings.TrimSpace(line) // an indented line would show its backslashes
		if line != "" && strings.Trim(line, "-=: \t") == "" {
			line = `\` + line // it would make a heading or a table of the line above
		} else {
			line = markdownSyntax().ReplaceAllStringFunc(line, escapeMatch)
		}
		lines[i] = line
	}
	return strings.Join(lines, "\n")
}

func escapeMatch(match string) string {
	last := len(match) - 1
	if isCodeSpan := last > 0 && match[0] == '`'; isCodeSpan {
		return match
	}
	return match[:last] + `\` + match[last:]
}
