package terminal

import (
	"strings"
	"testing"

	"sorrel/analysis/ide"
	"sorrel/syntax"
)

// marked returns the text without « and », and the span that they enclosed.
func marked(text string) (Source, syntax.Span) {
	before, rest, _ := strings.Cut(text, "«")
	inside, after, _ := strings.Cut(rest, "»")
	source := Source{Name: "a.hs", Lines: syntax.NewLines(before + inside + after)}
	return source, syntax.Span{Start: len(before), End: len(before + inside)}
}

func report(colour bool, source Source, d ide.Diagnostic, fixes ...string) string {
	var out strings.Builder
	(&Printer{Out: &out, Colour: colour}).Report(source, d, fixes)
	return out.String()
}

func TestCaretsStandUnderTheirCode(t *testing.T) {
	for _, test := range []struct{ name, text, place, want string }{
		{"tabs", "f\tx =\t«g\ty»", "1:7", `
1 | f       x =     g       y
  |                 ^^^^^^^^^`},
		{"wide and combining characters", "s = \"平e\u0301😀\" «平»", "1:12", "\n1 | s = \"平e\u0301😀\" 平" + `
  |             ^^`},
		{"control characters", "x = \"\x1b[2J\u202E\x9B\" «y»\r\n", "1:14", `
1 | x = "␛[2J��" y
  |              ^`},
		{"an empty span at the end", "x = (\n«»", "2:1", `
2 |
  | ^`},
		{"a line end", "x = («\r\n»y", "1:6", `
1 | x = (
  |      ^`},
		{"several lines", "x = «do\n\n  a» b", "1:5", `
1 | x = do
  |     ^^
  :
3 |   a b
  |   ^`},
		{"many lines", "x = «do\n a\n b\n c\n d\n e\n f\n g\n h\n i»", "1:5", `
 1 | x = do
   |     ^^
 2 |  a
   |  ^
   :
10 |  i
   |  ^`},
		{"a long line", strings.Repeat("a", 500) + "«b»" + strings.Repeat("c", 500), "1:501",
			"\n1 | ..." + strings.Repeat("a", 60) + "b" + strings.Repeat("c", 139) + "...\n  | " + strings.Repeat(" ", 63) + "^"},
	} {
		source, span := marked(test.text)
		got := strings.SplitN(report(false, source, ide.Diagnostic{Span: span, Severity: ide.Error, Code: "c", Message: "m"}), "\n", 3)
		if got[0] != "a.hs:"+test.place+": error[c]: m" || got[2] != test.want[1:]+"\n" {
			t.Errorf("%s: got\n%s\nwant %s and%s", test.name, strings.Join(got, "\n"), test.place, test.want)
		}
	}
}

func TestRelatedPlacesNotesAndFixes(t *testing.T) {
	source, span := marked("f :: Int\n\nf = g «x»\n")
	got := report(false, source, ide.Diagnostic{
		Span: span, Severity: ide.Warning, Code: "c", Message: "m",
		Notes:   []string{"A note."},
		Related: []ide.Related{{Span: span.Shift(-2), Message: "same line"}, {Span: syntax.Span{Start: 5, End: 8}, Message: "earlier"}},
	}, "one\ntwo")
	const want = `a.hs:3:7: warning[c]: m
  |
1 | f :: Int
  |      --- earlier
  :
3 | f = g x
  |       ^
  |     - same line
  = note: A note.
  = fix: one
         two
`
	if got != want {
		t.Errorf("got\n%s\nwant\n%s", got, want)
	}
}

func TestOnlyOurOwnEscapesAreWritten(t *testing.T) {
	const escape = "\x1b]0;title\a"
	source, span := marked("«" + escape + "»")
	source.Name = escape
	d := ide.Diagnostic{Span: span, Message: escape, Notes: []string{escape}, Related: []ide.Related{{Span: span, Message: escape}}}
	if got := report(false, source, d, escape); strings.ContainsAny(got, "\x1b\a") {
		t.Errorf("without colour: %q", got)
	}
	if got := report(true, source, d, escape); strings.Contains(got, "\x1b]") || !strings.Contains(got, "\x1b[1;31merror") {
		t.Errorf("with colour: %q", got)
	}
}
