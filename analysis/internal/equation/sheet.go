package equation

// This file moves text of several lines to another column, with its layout intact.

import (
	"regexp"
	"strings"

	"sorrel/syntax"
)

// A sheet is a text that is being written into a file.
type sheet struct {
	before string // what precedes it in the file
	ending string // of the file's lines
	text   strings.Builder
}

func (s *sheet) emit(texts ...string) {
	for _, text := range texts {
		s.text.WriteString(text)
	}
}

// paste emits a span of a file's text.
func (s *sheet) paste(text string, span syntax.Span) {
	s.emitShifted(text[span.Start:span.End], s.shiftFor(text, span))
}

// lineStart finds a line break with the bird track and indentation after it.
var lineStart = regexp.MustCompile(`(?:\r\n?|\n)(>?)([ \t]*)`)

// shiftFor returns how many columns the later lines of a span move if it is emitted next.
// When one of them hangs left of the span's start, they never move further left.
func (s *sheet) shiftFor(text string, span syntax.Span) int {
	old := columnAfter(text[:span.Start])
	shift := columnAfter(lastLine(s.before)+s.text.String()) - old
	inside := text[span.Start:span.End]
	for _, found := range lineStart.FindAllStringIndex(inside, -1) {
		if columnAfter(inside[:found[1]]) < old && !isBlankLine(inside[found[1]:]) {
			return max(shift, 0)
		}
	}
	return shift
}

func (s *sheet) emitShifted(text string, shift int) {
	done := 0
	for _, found := range lineStart.FindAllStringSubmatchIndex(text, -1) {
		track := text[found[2]:found[3]]
		s.emit(text[done:found[0]], s.ending, track)
		if done = found[1]; !isBlankLine(text[done:]) {
			s.emit(strings.Repeat(" ", max(columnAfter(text[:done])+shift-len(track), 0)))
		}
	}
	s.emit(text[done:])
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
