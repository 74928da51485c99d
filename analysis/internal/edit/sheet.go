package edit

// This file moves text of several lines to another column, with its layout intact.

import (
	"strings"

	"sorrel/internal/lazy"
	"sorrel/syntax"
)

// A Sheet is a text that is being written into a file.
type Sheet struct {
	Before string // what precedes it in the file
	Ending string // of the file's lines
	text   strings.Builder
}

// String returns what has been emitted.
func (s *Sheet) String() string { return s.text.String() }

func (s *Sheet) Emit(texts ...string) {
	for _, text := range texts {
		s.text.WriteString(text)
	}
}

// Paste emits a span of a file's text.
func (s *Sheet) Paste(text string, span syntax.Span) {
	s.EmitShifted(text[span.Start:span.End], s.ShiftFor(text, span))
}

// lineStart finds a line break with the bird track and indentation after it.
var lineStart = lazy.Regexp(`(?:\r\n?|\n)(>?)([ \t]*)`)

// ShiftFor returns how many columns the later lines of a span move if it is emitted next.
// When one of them hangs left of the span's start, they never move further left.
func (s *Sheet) ShiftFor(text string, span syntax.Span) int {
	old := columnAfter(text[:span.Start])
	shift := columnAfter(lastLine(s.Before)+s.text.String()) - old
	inside := text[span.Start:span.End]
	for _, found := range lineStart().FindAllStringIndex(inside, -1) {
		if columnAfter(inside[:found[1]]) < old && !isBlankLine(inside[found[1]:]) {
			return max(shift, 0)
		}
	}
	return shift
}

// EmitShifted emits a text with its later lines moved by some columns.
func (s *Sheet) EmitShifted(text string, shift int) {
	done := 0
	for _, found := range lineStart().FindAllStringSubmatchIndex(text, -1) {
		track := text[found[2]:found[3]]
		s.Emit(text[done:found[0]], s.Ending, track)
		if done = found[1]; !isBlankLine(text[done:]) {
			s.Emit(strings.Repeat(" ", max(columnAfter(text[:done])+shift-len(track), 0)))
		}
	}
	s.Emit(text[done:])
}

func isBlankLine(rest string) bool { return rest != "" && (rest[0] == '\r' || rest[0] == '\n') }

func lastLine(text string) string { return text[strings.LastIndexAny(text, "\r\n")+1:] }

const tabStop = 8

// columnAfter returns the column, from 0, of what follows a text.
func columnAfter(text string) (column int) {
	for _, r := range lastLine(text) {
		if column++; r == '\t' {
			column += (tabStop - column%tabStop) % tabStop
		}
	}
	return column
}

// Enclose writes something of a shape, in parentheses if its place needs them.
func (s *Sheet) Enclose(at Place, shape Shape, write func(at Place)) {
	if at.Admits(shape) {
		write(at)
		return
	}
	s.Emit("(")
	write(Anywhere)
	s.Emit(")")
}
