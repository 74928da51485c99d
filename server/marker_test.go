package server_test

// This file runs the archives in testdata/lsp. Each source file is written to
// disk and opened, without its markers. A marker ends a line, names a verb,
// and has quoted arguments, of which the first is some text on that line:
//
//	average xs = sum xs / length xs  -- @diag "length xs" "needs-coercion" @hover "sum"
//
// What a verb prints is compared with a section of the archive. Every
// diagnostic needs a @diag. Each archive runs in each position encoding and
// with each line ending, and has to print the same.

import (
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"go.lsp.dev/protocol"

	"sorrel/internal/client"
	"sorrel/internal/testing/golden"
	"sorrel/syntax"
)

var verbs = map[string]func(marker) string{
	"diag":    marker.diag,    // TEXT CODE: the diagnostic that underlines just that text
	"hover":   marker.hovered, // TEXT: the hover at its start
	"hints":   marker.hints,   // the lines of the file that have hints
	"actions": marker.offered, // TEXT: each action there, and what it does

	"accept":     marker.accepted,                                // what writing out each hint of the file does
	"calls":      marker.calls,                                   // TEXT: its callers and callees
	"complete":   marker.completed,                               // TEXT TYPED: the first completions, once TYPED is typed after TEXT
	"def":        leadsTo(protocol.MethodTextDocumentDefinition), // TEXT
	"folds":      marker.folds,
	"format":     marker.formatted,                                   // [TEXT]: what formatting the file, or that range, does
	"help":       marker.help,                                        // TEXT TYPED: the signature help
	"highlights": marker.highlights,                                  // TEXT
	"impl":       leadsTo(protocol.MethodTextDocumentImplementation), // TEXT
	"lenses":     marker.clicked,                                     // what each lens of the file does
	"pick":       marker.picked,                                      // TEXT TYPED LABEL: what picking a completion does
	"refs":       leadsTo(protocol.MethodTextDocumentReferences),     // TEXT
	"rename":     marker.renamed,                                     // TEXT NAME: what renaming does, or why it is refused
	"search":     marker.searched,                                    // QUERY: the workspace's symbols
	"select":     marker.selections,                                  // TEXT: how a selection grows from its start
	"symbols":    marker.symbols,
	"tokens":     marker.tokens,                                      // [TEXT]: the semantic tokens of the file, or of that range
	"type":       marker.typed,                                       // TEXT: the hover when that text is selected
	"typedef":    leadsTo(protocol.MethodTextDocumentTypeDefinition), // TEXT
}

type marker struct {
	*session
	buffer    *client.Buffer
	line      int
	verb      string
	arguments []string
}

func TestMarkers(t *testing.T) {
	golden.Run(t, "../testdata/lsp/*.txtar", func(t *testing.T, c *golden.Case) {
		t.Run("utf-16,LF", func(t *testing.T) { runMarkers(t, c, protocol.PositionEncodingKindUTF16, "\n") })
		t.Run("utf-8,CRLF", func(t *testing.T) { runMarkers(t, c, protocol.PositionEncodingKindUTF8, "\r\n") })
		t.Run("utf-32,CR", func(t *testing.T) { runMarkers(t, c, protocol.PositionEncodingKindUTF32, "\r") })
	})
}

var (
	markersPattern  = regexp.MustCompile(`(?m) *-- @.*$`)
	markerPattern   = regexp.MustCompile(`@(\w+)((?: ` + argumentPattern.String() + `)*)`)
	argumentPattern = regexp.MustCompile(`"(?:[^"\\]|\\.)*"`)
)

func runMarkers(t *testing.T, c *golden.Case, encoding protocol.PositionEncodingKind, ending string) {
	t.Helper()
	s := connect(t)
	texts := make([]string, len(c.Files))
	for i, file := range c.Files {
		texts[i] = strings.ReplaceAll(markersPattern.ReplaceAllString(string(file.Data), ""), "\n", ending)
		s.write(file.Name, texts[i])
	}
	s.initialize(offering(encoding), rootedAt(s.folder))
	for i, file := range c.Files {
		b := s.open(file.Name, texts[i])
		marked := 0
		for _, m := range parseMarkers(s, b, string(file.Data)) {
			name := strings.Join(append([]string{m.verb, fmt.Sprint(file.Name, ":", m.line+1)}, m.arguments...), " ")
			c.Expect(t, strings.ReplaceAll(strings.TrimSpace(name), "\n", "⏎"), verbs[m.verb](m))
			if m.verb == "diag" {
				marked++
			}
		}
		if diagnostics := s.diagnostics(b); len(diagnostics) != marked {
			t.Errorf("%s has %d @diag markers, but these diagnostics: %+v", file.Name, marked, diagnostics)
		}
	}
}

func parseMarkers(s *session, b *client.Buffer, source string) (markers []marker) {
	for line, text := range strings.Split(source, "\n") {
		for _, match := range markerPattern.FindAllStringSubmatch(markersPattern.FindString(text), -1) {
			m := marker{session: s, buffer: b, line: line, verb: match[1]}
			if verbs[m.verb] == nil {
				s.t.Fatalf("line %d: there is no verb @%s", line+1, m.verb)
			}
			for _, quoted := range argumentPattern.FindAllString(match[2], -1) {
				argument, err := strconv.Unquote(quoted)
				s.must(err)
				m.arguments = append(m.arguments, argument)
			}
			markers = append(markers, m)
		}
	}
	return markers
}

// span returns the last place on the marker's line that has its first argument.
func (m marker) span() syntax.Span {
	line := m.buffer.Lines().Span(m.line)
	start := strings.LastIndex(m.text(line), m.arguments[0])
	if start < 0 {
		m.t.Fatalf("line %d has no %q", m.line+1, m.arguments[0])
	}
	return syntax.Span{Start: start, End: start + len(m.arguments[0])}.Shift(line.Start)
}

func (m marker) text(span syntax.Span) string { return m.buffer.Text()[span.Start:span.End] }

func (m marker) diag() string {
	for _, d := range m.diagnostics(m.buffer) {
		if m.buffer.Span(d.Range) != m.span() || fmt.Sprint(d.Code) != m.arguments[1] {
			continue
		}
		severity := map[protocol.DiagnosticSeverity]string{1: "error", 2: "warning"}[d.Severity]
		if slices.Contains(d.Tags.Slice(), protocol.DiagnosticTagUnnecessary) {
			severity += ", faded"
		}
		lines := []string{fmt.Sprint(severity, ": ", d.Message)}
		for _, related := range d.RelatedInformation {
			at := related.Location.Range
			lines = append(lines, fmt.Sprintf("see line %d, %q: %s", at.Start.Line+1, m.text(m.buffer.Span(at)), related.Message))
		}
		return strings.Join(lines, "\n")
	}
	m.t.Errorf("line %d has no diagnostic %q among %+v", m.line+1, m.arguments, m.diagnostics(m.buffer))
	return ""
}

func (m marker) hovered() string {
	text, span, err := m.buffer.Hover(m.ctx, m.span().Start)
	m.must(err)
	if text == "" {
		return "nothing"
	}
	return fmt.Sprintf("over %q\n%s", m.text(span), text)
}

func (m marker) hints() string {
	return linesWith(m.hinted(m.buffer), "«")
}

func linesWith(text, mark string) string {
	return strings.Join(slices.DeleteFunc(linesOf(text), func(line string) bool { return !strings.Contains(line, mark) }), "\n")
}

// offered tries each action, and checks that one which claims a fix leaves fewer diagnostics of that code. It shows those that it adds.
func (m marker) offered() string {
	var out []string
	original, problems := m.buffer.Text(), countCodes(m.diagnostics(m.buffer))
	for i := range m.actions(m.buffer, m.span()) {
		action := m.actions(m.buffer, m.span())[i] // asked again, for the current version
		kind := string(*action.Kind)
		if action.IsPreferred != nil {
			kind += ", preferred"
		}
		m.must(m.buffer.Apply(m.ctx, action.Edit))
		changed := m.buffer.Text()
		out = append(out, fmt.Sprintf("%s (%s)\n", action.Title, kind), difference(original, changed))

		left, fixed := countCodes(m.diagnostics(m.buffer)), countCodes(action.Diagnostics)
		for _, code := range slices.Sorted(maps.Keys(left)) {
			if more := left[code] - (problems[code] - fixed[code]); more > 0 && fixed[code] > 0 {
				m.t.Errorf("line %d: %q leaves %d of %s", m.line+1, action.Title, left[code], code)
			} else if more > 0 {
				out = append(out, fmt.Sprintf("  then %d more of %s\n", more, code))
			}
		}
		if strings.ContainsAny(strings.ReplaceAll(changed, syntax.LineEnding(original), ""), "\r\n") {
			m.t.Errorf("line %d: %q mixes line endings: %q", m.line+1, action.Title, changed)
		}
		m.restore(original)
	}
	if len(out) == 0 {
		return "nothing"
	}
	return strings.Join(out, "")
}

func countCodes(diagnostics []protocol.Diagnostic) map[string]int {
	counts := map[string]int{}
	for _, diagnostic := range diagnostics {
		counts[fmt.Sprint(diagnostic.Code)]++
	}
	return counts
}

func (m marker) restore(text string) {
	m.must(m.buffer.Change(m.ctx, syntax.Edit{Span: syntax.Span{End: len(m.buffer.Text())}, Text: text}))
}

// difference returns the lines that a change removes and adds. Where it only adds, it shows the line before.
func difference(before, after string) string {
	old, now := linesOf(before), linesOf(after)
	// common[i][j] counts the lines that old[i:] and now[j:] share, in order.
	common := make([][]int, len(old)+1)
	for i := len(old); i >= 0; i-- {
		common[i] = make([]int, len(now)+1)
		for j := len(now) - 1; j >= 0 && i < len(old); j-- {
			if common[i][j] = max(common[i+1][j], common[i][j+1]); old[i] == now[j] {
				common[i][j] = common[i+1][j+1] + 1
			}
		}
	}
	var out strings.Builder
	write := func(mark, line string) { out.WriteString(strings.TrimRight("  "+mark+" "+line, " ") + "\n") }
	for i, j, shared := 0, 0, false; i < len(old) || j < len(now); {
		switch {
		case i < len(old) && j < len(now) && old[i] == now[j]:
			i, j, shared = i+1, j+1, true
		case j == len(now) || i < len(old) && common[i+1][j] >= common[i][j+1]:
			write("-", old[i])
			i, shared = i+1, false
		default:
			if shared {
				write(" ", old[i-1])
			}
			write("+", now[j])
			j, shared = j+1, false
		}
	}
	return out.String()
}

func linesOf(text string) []string { return strings.Split(text, syntax.LineEnding(text)) }
