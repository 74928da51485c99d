package project

import (
	"fmt"
	"slices"
	"strings"
	"unicode"

	"sorrel/analysis"
	"sorrel/analysis/ide"
	"sorrel/syntax"
)

// A File is a project file that has been read.
type File struct {
	Path, Text string
	// Diagnostics has at most one about the file's form, since the others may follow from it.
	Diagnostics []ide.Diagnostic
}

const (
	malformedCode   = "bad-project"
	mostDiagnostics = 50
)

// fail notes that the file is malformed, unless that has been said.
func (f *File) fail(at syntax.Span, format string, arguments ...any) {
	if !slices.ContainsFunc(f.Diagnostics, func(d ide.Diagnostic) bool { return d.Code == malformedCode }) {
		f.add(ide.Diagnostic{
			Span: at, Code: malformedCode, Message: fmt.Sprintf(format, arguments...),
			Notes: []string{"The sources are still checked, with what could be read of this file."},
		})
	}
}

func (f *File) add(diagnostic ide.Diagnostic) {
	diagnostic.Span = syntax.Span{Start: min(diagnostic.Span.Start, len(f.Text)), End: min(diagnostic.Span.End, len(f.Text))}
	isSame := func(d ide.Diagnostic) bool { return d.Span == diagnostic.Span }
	if len(f.Diagnostics) < mostDiagnostics && !slices.ContainsFunc(f.Diagnostics, isSame) {
		f.Diagnostics = append(f.Diagnostics, diagnostic)
	}
}

// isExtension reports whether some GHC has an extension, and complains if not.
func (f *File) isExtension(name word) bool {
	known, similar := analysis.KnownExtension(name.text)
	if !known {
		diagnostic := ide.Diagnostic{Span: name.span(), Code: "unknown-extension", Message: fmt.Sprintf("there is no extension called `%s`", name)}
		if len(similar) > 0 {
			diagnostic.Notes = []string{fmt.Sprintf("Did you mean `%s`?", strings.Join(similar, "` or `"))}
		}
		f.add(diagnostic)
	}
	return known
}

// A word is a part of a file's text.
type word struct {
	text  string
	start int
}

// String returns the text as a message quotes it: one short line.
func (w word) String() string {
	const longest = 60
	line, _, _ := strings.Cut(w.text, "\n")
	return fmt.Sprintf("%.*s", longest, strings.TrimSpace(line))
}

func (w word) span() syntax.Span { return syntax.Span{Start: w.start, End: w.start + len(w.text)} }

func (w word) slice(from, to int) word { return word{w.text[from:to], w.start + from} }

func (w word) from(offset int) word { return w.slice(offset, len(w.text)) }

func (w word) trimmed() word {
	rest := w.from(len(w.text) - len(strings.TrimLeftFunc(w.text, unicode.IsSpace)))
	return rest.slice(0, len(strings.TrimRightFunc(rest.text, unicode.IsSpace)))
}

// items splits a list at its commas and spaces, but for those in quotes or braces.
func (w word) items() []word { return w.split(", \t\r\n") }

// split drops the empty parts, and the quotes around a part.
func (w word) split(separators string) (parts []word) {
	start, braces, inQuotes := 0, 0, false
	for i := 0; i <= len(w.text); i++ {
		switch {
		case i == len(w.text) || !inQuotes && braces == 0 && strings.IndexByte(separators, w.text[i]) >= 0:
			part := w.slice(start, i).trimmed()
			if len(part.text) >= 2 && strings.HasPrefix(part.text, `"`) && strings.HasSuffix(part.text, `"`) {
				part = part.slice(1, len(part.text)-1)
			}
			if part.text != "" {
				parts = append(parts, part)
			}
			start = i + 1
		case w.text[i] == '"':
			inQuotes = !inQuotes
		case w.text[i] == '{':
			braces++
		case w.text[i] == '}' && braces > 0:
			braces--
		}
	}
	return parts
}
