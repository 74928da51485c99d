package server_test

import (
	"fmt"
	"reflect"
	"strings"
	"testing"

	"go.lsp.dev/jsonrpc2"
	"go.lsp.dev/protocol"
	"go.lsp.dev/uri"

	"sorrel/internal/client"
	"sorrel/internal/testing/seeded"
	"sorrel/internal/testing/synth"
	"sorrel/syntax"
)

func at(line, start, end uint32) protocol.Range {
	return protocol.Range{Start: protocol.Position{Line: line, Character: start}, End: protocol.Position{Line: line, Character: end}}
}

func insertion(offset int, text string) syntax.Edit {
	return syntax.Edit{Span: syntax.Span{Start: offset, End: offset}, Text: text}
}

// sendChanges sends changes just as they are given, and leaves b's text alone.
func (s *session) sendChanges(b *client.Buffer, version int32, changes ...any) {
	s.t.Helper()
	s.notify(protocol.MethodTextDocumentDidChange, object{
		"textDocument":   object{"uri": b.URI, "version": version},
		"contentChanges": changes,
	})
}

// Each edit adds a digit to a name, so the name records the order in which they were made.
func TestEditsApplyInWireOrder(t *testing.T) {
	s := start(t)
	b := s.open("A.hs", "missing = ()\n")
	random := seeded.Random(t)
	name := "missing"
	for range 5000 {
		digit := fmt.Sprint(random.IntN(10))
		s.must(b.Change(s.ctx, insertion(len(name), digit)))
		name += digit
	}
	if got := s.hover(b, "missing"); !strings.Contains(got, name+" :: ()") {
		t.Errorf("the server has another name: %.200s", got)
	}

	last := int32(0)
	for _, published := range s.publications() {
		version, _ := published.Version.Get()
		if version <= last {
			t.Fatalf("version %d was published after version %d", version, last)
		}
		last = version
	}
	if last != b.Version {
		t.Errorf("the last version published is %d, want %d", last, b.Version)
	}
}

func TestColumnsCountInTheNegotiatedEncoding(t *testing.T) {
	const text = "x = (\"𐀀…\",\tmissing)\n"
	for _, test := range []struct {
		offered []protocol.PositionEncodingKind
		chosen  protocol.PositionEncodingKind
		column  uint32
	}{
		{nil, "utf-16", 12},
		{[]protocol.PositionEncodingKind{"utf-8", "utf-16"}, "utf-8", 16},
		{[]protocol.PositionEncodingKind{"ebcdic", "utf-32", "utf-8"}, "utf-32", 11},
	} {
		s := connect(t)
		if got := s.initialize(offering(test.offered...)).Capabilities.PositionEncoding; got != test.chosen {
			t.Errorf("of %q the server chose %q, want %q", test.offered, got, test.chosen)
		}
		b := s.open("A.hs", text)
		want := at(0, test.column, test.column+uint32(len("missing")))
		if got := s.diagnostics(b); len(got) != 1 || got[0].Range != want {
			t.Errorf("%s: got %+v, want one diagnostic at %v", test.chosen, got, want)
		}
		b.Version++
		s.sendChanges(b, b.Version, object{"range": want, "text": "()"})
		s.expect(b)
	}
}

func TestSeveralChangesInOneMessage(t *testing.T) {
	s := start(t)
	b := s.open("A.hs", "missing(")
	b.Version++
	s.sendChanges(b, b.Version,
		object{"text": "x = y\n"},
		object{"range": at(0, 0, 0), "text": "y = 'c'\n"},
		object{"range": at(1, 4, 5), "text": "[y]"},
		object{"range": at(1, 7, 99), "text": " ++ \"d\""},
		object{"range": at(9, 0, 0), "text": "z = missing"})
	if got := s.diagnostics(b); len(got) != 1 || got[0].Range != at(2, 4, 11) {
		t.Errorf("got %+v, want one diagnostic, at the last name", got)
	}
}

// No position lies inside a CRLF, but edits beside one can make it and break it.
func TestEditsAtACRLF(t *testing.T) {
	s := start(t)
	b := s.open("A.hs", "a = ()\rb = ()\nc = missing\r\n")
	for _, step := range []struct {
		change object
		line   uint32
	}{
		{object{"range": at(1, 0, 6), "text": ""}, 1},          // joins a CR and an LF
		{object{"range": at(0, 7, 7), "text": " -- note"}, 1},  // aims between them
		{object{"range": at(1, 0, 0), "text": "b = a\r"}, 2},   // leaves a lone CR
		{object{"range": at(2, 0, 0), "text": "\n"}, 2},        // completes it
		{object{"range": at(1, 5, 5), "text": "\rd = b\r"}, 4}, // puts a CR before a CRLF
	} {
		b.Version++
		s.sendChanges(b, b.Version, step.change)
		if got := s.diagnostics(b); len(got) != 1 || got[0].Range != at(step.line, 4, 11) {
			t.Fatalf("after %v: got %+v, want one diagnostic, on line %d", step.change, got, step.line)
		}
	}
}

func TestBadChangesAreLoggedAndChangeNothing(t *testing.T) {
	s := start(t)
	b := s.open("A.hs", average)
	good := object{"text": "x = missing"}
	s.sendChanges(b, 0, good)
	s.sendChanges(b, 2, good, object{"range": "here", "text": "x"})
	s.sendChanges(b, 3, good, object{"range": object{"start": object{"line": -1}}, "text": "x"})
	s.sendChanges(b, 4, good, object{"range": at(0, 0, 1)})
	s.sendChanges(&client.Buffer{URI: "untitled:not-open"}, 5, good)
	s.notify(protocol.MethodTextDocumentDidOpen, object{})
	s.notify(protocol.MethodTextDocumentDidClose, nil)

	if published := s.publications(); len(published) != 1 {
		t.Errorf("got %+v, want only the diagnostics of the first version", published)
	}
	if logged := s.log.FilterMessage("failed").Len(); logged != 7 {
		t.Errorf("%d failures were logged, want 7", logged)
	}
	s.replace(b, "average xs", "average  xs")
	s.expect(b, "needs-coercion")
}

func TestSpellingsOfAURIAreOneDocument(t *testing.T) {
	s := start(t)
	const first, second = "file:///C:/café (1)/A.hs", "file:///c%3A/caf%C3%A9%20%281%29/./A.hs"
	b := s.openURI(first, "haskell", average)
	s.expect(b, "needs-coercion")
	b.Version++
	s.sendChanges(&client.Buffer{URI: second}, b.Version, object{"text": "x = missing"})
	s.expect(b, "unbound")
	if got := s.await(protocol.MethodTextDocumentPublishDiagnostics); !strings.Contains(got, first) {
		t.Errorf("diagnostics do not use the client's spelling: %s", got)
	}
	if published := s.publications(); len(published) != 2 {
		t.Errorf("got %+v, want one publication for each version", published)
	}
}

func TestDialectComesFromTheNameOrElseTheLanguage(t *testing.T) {
	s := start(t)
	literate := "Prose.\n\n> " + strings.Replace(average, "\n", "\n> ", 1)
	s.expect(s.openURI("untitled:Untitled-1", "sorrel", average))
	s.expect(s.openURI("untitled:Untitled-2", "sorrel-haskell", average), "needs-coercion")
	s.expect(s.openURI("untitled:Untitled-3", "literate haskell", literate), "needs-coercion")
	s.expect(s.openURI(uri.File(s.path("A.srl")), "haskell", average))
	s.expect(s.openURI(uri.File(s.path("script")), "haskell", average), "needs-coercion")
}

func TestReindentingALetEqualsAFreshParse(t *testing.T) {
	s := start(t)
	b := s.open("A.hs", "f =\n  let a = 'a'\n      b = 'b'\n  in (a, b)\n")
	s.expect(b)
	s.replace(b, "let a", "let   a")
	if len(s.diagnostics(b)) == 0 {
		t.Error("bindings that do not line up have no error")
	}
	s.replace(b, "b = ", "  b = ")
	s.expect(b)
}

func TestIncrementalEqualsFresh(t *testing.T) {
	random := seeded.Random(t)
	s := start(t)
	for seed := range uint64(6) {
		b := s.open("A.hs", synth.Module(seed, 60))
		for range 8 {
			line := b.Lines().Span(random.IntN(b.Lines().Count()))
			column := uint32(random.IntN(line.Len() + 1))
			span := b.Span(at(b.Position(line.Start).Line, column, column+uint32(random.IntN(4))))
			s.must(b.Change(s.ctx, syntax.Edit{Span: span, Text: seeded.Pick(random, fragments)}))

			fresh := start(t)
			twin := fresh.openURI(b.URI, "haskell", b.Text())
			if got, want := s.diagnostics(b), fresh.diagnostics(twin); !reflect.DeepEqual(got, want) {
				t.Fatalf("got %+v\nwant %+v\nin:\n%s", got, want, b.Text())
			}
			if got, want := s.hinted(b), fresh.hinted(twin); got != want {
				t.Fatalf("got the hints:\n%s\nwant:\n%s", got, want)
			}
		}
	}
}

func TestADocumentThatIsTooLargeHasOneDiagnosticAndNoAnswers(t *testing.T) {
	s := start(t)
	b := s.open("A.hs", average+strings.Repeat(strings.Repeat(" ", 1023)+"\n", 16<<10))
	s.expect(b, "limit")
	s.refuses(protocol.MethodTextDocumentHover, b.At(0), jsonrpc2.Code(protocol.LSPErrorCodesRequestFailed))
	s.must(b.Change(s.ctx, syntax.Edit{Span: syntax.Span{Start: len(average), End: len(b.Text())}}))
	s.expect(b, "needs-coercion")
}

func TestAnEditCostsWhatItChanged(t *testing.T) {
	s := start(t)
	b := s.open(synth.ModuleName+".hs", synth.Module(1, 10_000))
	s.expect(b)
	for revision, addLine := range []bool{false, true, false} {
		before := s.settle()
		s.must(b.Change(s.ctx, synth.Edit(b.Text(), revision+1, addLine)))
		s.expect(b)
		if got, want := s.settle().Since(before), (client.Stats{DeclarationsParsed: 1, GroupsInferred: 1}); got != want {
			t.Errorf("edit %d cost %+v, want %+v", revision+1, got, want)
		}
	}
}
