// Package demo tells a short editing session. It runs the real server, speaks
// LSP to it as an editor would, and prints what comes back.
package demo

import (
	"context"
	_ "embed"
	"errors"
	"fmt"
	"slices"
	"strings"

	"go.lsp.dev/protocol"

	"sorrel/analysis/ide"
	"sorrel/internal/client"
	"sorrel/internal/terminal"
	"sorrel/server"
	"sorrel/syntax"
)

const exampleName = "Stats.hs"

//go:embed Stats.hs
var example string

type session struct {
	out    *terminal.Printer
	client *client.Client
	buffer *client.Buffer
}

// Run prints the demonstration. It reads and writes no file.
func Run(ctx context.Context, out *terminal.Printer) error {
	s := &session{out: out, client: client.Start(ctx, server.Options{})}
	return errors.Join(s.tell(ctx), s.client.Shutdown(ctx))
}

func (s *session) tell(ctx context.Context) error {
	capabilities := client.Capabilities(protocol.PositionEncodingKindUTF16)
	capabilities.TextDocument.Hover = nil // a terminal wants plain text
	if _, err := s.client.Initialize(ctx, &protocol.InitializeParams{Capabilities: capabilities}); err != nil {
		return err
	}
	s.out.Printf("This is Sorrel's language server, running now, as your editor would see it.\n")
	for i, step := range []struct {
		title, method string
		show          func(context.Context) error
	}{
		{"Open a Haskell file with two mistakes", protocol.MethodTextDocumentDidOpen, s.open},
		{"Hover for types", protocol.MethodTextDocumentHover, s.hover},
		{"See what is implicit", protocol.MethodTextDocumentInlayHint, s.hints},
		{"Read what is wrong", protocol.MethodTextDocumentPublishDiagnostics, s.diagnose},
		{"Fix each with a keystroke", protocol.MethodTextDocumentCodeAction, s.fix},
		{"Keep typing", protocol.MethodTextDocumentDidChange, s.edit},
	} {
		heading := fmt.Sprintf("%d. %s", i+1, step.title)
		s.out.Printf("\n%s  %s\n\n", s.out.Paint(terminal.Strong, heading), s.out.Paint(terminal.Faint, "("+step.method+")"))
		if err := step.show(ctx); err != nil {
			return fmt.Errorf("%s: %w", step.method, err)
		}
	}
	s.out.Printf("\nNow try your own code: sorrel check FILE\n")
	return nil
}

func (s *session) open(ctx context.Context) (err error) {
	s.buffer, err = s.client.Open(ctx, "untitled:"+exampleName, "haskell", example)
	for i, line := range lines(example) {
		s.code(i, "|", line)
	}
	return err
}

func (s *session) hover(ctx context.Context) error {
	for i, word := range []string{"sum xs", "average xs))"} {
		text, span, err := s.buffer.Hover(ctx, strings.Index(example, word))
		if err != nil {
			return err
		}
		if i > 0 {
			s.out.Printf("\n")
		}
		at := s.buffer.Position(span.Start)
		s.code(int(at.Line), "|", lines(example)[at.Line])
		indent := strings.Repeat(" ", len("1 | ")+int(at.Character))
		s.out.Printf("%s%s\n", indent, s.out.Paint(terminal.Frame, "╰"+strings.Repeat("─", max(span.Len()-1, 0))))
		for _, line := range lines(strings.ReplaceAll(text, "\n\n", "\n")) {
			s.out.Printf("%s %s\n", indent, s.out.Paint(terminal.Hint, line))
		}
	}
	return nil
}

func (s *session) hints(ctx context.Context) error {
	hinted, err := s.buffer.WithHints(ctx, func(label string) string { return s.out.Paint(terminal.Hint, "«"+label+"»") })
	s.changedLines(example, hinted, "|")
	return err
}

func (s *session) diagnose(ctx context.Context) error {
	diagnostics, err := s.buffer.Diagnostics(ctx)
	for i, diagnostic := range diagnostics {
		if i > 0 {
			s.out.Printf("\n")
		}
		s.out.Report(terminal.Source{Name: exampleName, Lines: s.buffer.Lines()}, s.fromProtocol(diagnostic), nil)
	}
	return err
}

// fix takes the first quick fix of the first diagnostic, until none is left.
func (s *session) fix(ctx context.Context) error {
	for {
		diagnostics, err := s.buffer.Diagnostics(ctx)
		if err != nil {
			return err
		}
		if len(diagnostics) == 0 {
			s.out.Printf("No diagnostic is left. The server tries each fix before it offers it.\n")
			return nil
		}
		actions, err := s.buffer.Actions(ctx, s.buffer.Span(diagnostics[0].Range), protocol.CodeActionKindQuickFix)
		if err != nil {
			return err
		}
		if len(actions) == 0 {
			return fmt.Errorf("there is no fix for %v", diagnostics[0].Code)
		}
		before := s.buffer.Text()
		if err := s.buffer.Apply(ctx, actions[0].Edit); err != nil {
			return err
		}
		s.out.Printf("%s\n", s.out.Paint(terminal.Fix, actions[0].Title))
		s.difference(before)
	}
}

func (s *session) edit(ctx context.Context) error {
	earlier, err := s.client.Stats(ctx)
	if err != nil {
		return err
	}
	before := s.buffer.Text()
	end := strings.Index(before, " / ")
	if err := s.buffer.Change(ctx, syntax.Edit{Span: syntax.Span{Start: end - len("sum xs"), End: end}, Text: "foldr (+) 0 xs"}); err != nil {
		return err
	}
	stats, err := s.client.Stats(ctx)
	cost := stats.Since(earlier)
	s.difference(before)
	s.out.Printf("An edit costs what it changed. Declarations parsed: %d. Groups inferred: %d.\n", cost.DeclarationsParsed, cost.GroupsInferred)
	return err
}

func (s *session) fromProtocol(d protocol.Diagnostic) ide.Diagnostic {
	message := lines(fmt.Sprint(d.Message))
	result := ide.Diagnostic{Span: s.buffer.Span(d.Range), Severity: ide.Error, Code: fmt.Sprint(d.Code), Message: message[0], Notes: message[1:]}
	if d.Severity == protocol.DiagnosticSeverityWarning {
		result.Severity = ide.Warning
	}
	for _, related := range d.RelatedInformation {
		result.Related = append(result.Related, ide.Related{Span: s.buffer.Span(related.Location.Range), Message: related.Message})
	}
	return result
}

// difference shows the lines that the last edit changed, before and after.
func (s *session) difference(before string) {
	s.changedLines(s.buffer.Text(), before, "-")
	s.changedLines(before, s.buffer.Text(), "+")
	s.out.Printf("\n")
}

// changedLines shows the lines of text that other does not have.
func (s *session) changedLines(other, text, sign string) {
	for i, line := range lines(text) {
		if !slices.Contains(lines(other), line) {
			s.code(i, sign, line)
		}
	}
}

func (s *session) code(index int, sign, line string) {
	s.out.Printf("%s\n", strings.TrimSpace(s.out.Paint(terminal.Frame, fmt.Sprint(index+1, " ", sign))+" "+line))
}

func lines(text string) []string { return strings.Split(strings.TrimSuffix(text, "\n"), "\n") }
