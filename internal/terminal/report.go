package terminal

// This file lays out one diagnostic:
//
//	stats.hs:4:23: error[needs-coercion]: `length xs` is an Int, but `/` needs a Double here
//	  |
//	4 | average xs = sum xs / length xs
//	  |                       ^^^^^^^^^
//	  = fix: fromIntegral (length xs)

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"sorrel/analysis/ide"
	"sorrel/syntax"
)

// A Source is a text, and the name by which the user knows it.
type Source struct {
	Name  string
	Lines *syntax.Lines
}

// Place returns the line and column of offset, from 1 and in code points.
func (s Source) Place(offset int) (line, column int) {
	position := s.Lines.Position(offset, syntax.CodePoints)
	return position.Line + 1, position.Column + 1
}

// An underline marks part of one line.
type underline struct {
	line   int
	span   syntax.Span
	style  Style
	stroke string
	label  string
}

// Report writes a diagnostic, the code that it is about, and its fixes.
func (p *Printer) Report(source Source, d ide.Diagnostic, fixes []string) {
	style := Error
	if d.Severity == ide.Warning {
		style = Warning
	}
	line, column := source.Place(d.Span.Start)
	p.Printf("%s %s %s\n",
		p.Paint(Strong, fmt.Sprintf("%s:%d:%d:", source.Name, line, column)),
		p.Paint(style, fmt.Sprintf("%s[%s]:", d.Severity, d.Code)),
		p.Paint(Strong, d.Message))

	marks := underlines(source.Lines, underline{span: d.Span, style: style, stroke: "^"})
	for _, related := range d.Related {
		mark := underline{span: related.Span, style: Frame, stroke: "-", label: related.Message}
		marks = append(marks, underlines(source.Lines, mark)...)
	}
	slices.SortStableFunc(marks, func(a, b underline) int { return cmp.Compare(a.line, b.line) })
	margin := strings.Repeat(" ", len(strconv.Itoa(marks[len(marks)-1].line+1)))

	p.excerpt(source.Lines, marks, margin)
	for _, note := range d.Notes {
		p.footnote(margin, Strong, "note", note)
	}
	for _, fix := range fixes {
		p.footnote(margin, Fix, "fix", fix)
	}
}

// underlines cuts mark into lines. Of a long span it keeps the start and the end.
func underlines(lines *syntax.Lines, mark underline) []underline {
	const most = 4
	first, last := lines.Line(mark.span.Start), lines.Line(max(mark.span.Start, mark.span.End-1))
	var parts []underline
	for line := first; line <= last; line++ {
		if last-first >= most && line == first+most/2 {
			line = last
		}
		whole := lines.Span(line)
		start := whole.End - len(strings.TrimLeft(lines.Text()[whole.Start:whole.End], " \t"))
		if line == first {
			start = min(mark.span.Start, whole.End)
		} else if start == whole.End {
			continue
		}
		span := syntax.Span{Start: start, End: max(start, min(mark.span.End, whole.End))}
		parts = append(parts, underline{line: line, span: span, style: mark.style, stroke: mark.stroke})
	}
	parts[len(parts)-1].label = mark.label
	return parts
}

func (p *Printer) excerpt(lines *syntax.Lines, marks []underline, margin string) {
	bar := p.Paint(Frame, margin+" |")
	p.Printf("%s\n", bar)
	var row row
	for i, mark := range marks {
		if i > 0 && mark.line > marks[i-1].line+1 {
			p.Printf("%s\n", p.Paint(Frame, margin+" :"))
		}
		if i == 0 || mark.line != marks[i-1].line || !row.shows(mark.span.Start) {
			row = newRow(lines.Text(), lines.Span(mark.line), mark.span.Start)
			number := p.Paint(Frame, fmt.Sprintf("%*d |", len(margin), mark.line+1))
			p.Printf("%s\n", strings.TrimRight(number+" "+row.text, " "))
		}
		start, end := row.column(mark.span.Start), row.column(mark.span.End)
		strokes := strings.TrimSpace(strings.Repeat(mark.stroke, max(end-start, 1)) + " " + mark.label)
		p.Printf("%s %s%s\n", bar, strings.Repeat(" ", start), p.Paint(mark.style, strokes))
	}
}

func (p *Printer) footnote(margin string, style Style, kind, text string) {
	lead := p.Paint(Frame, margin+" =") + " " + p.Paint(style, kind+":")
	for line := range strings.Lines(text) {
		p.Printf("%s %s\n", lead, Printable(strings.TrimRight(line, "\r\n")))
		lead = margin + strings.Repeat(" ", len(" = :")+len(kind))
	}
}
