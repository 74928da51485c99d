package syntax

import (
	"slices"
	"strings"
	"unicode/utf16"
	"unicode/utf8"
)

// Lines converts between byte offsets and positions in one immutable text.
// LF, CRLF and a lone CR each end a line. The text is shorter than 2 GiB.
type Lines struct {
	text   string
	starts []int32 // the offset of each line; never empty
}

// A Position is a line and a column, both counted from 0.
type Position struct {
	Line, Column int
}

// A ColumnUnit is what columns count. A tab is one of any unit, and so is a
// byte that is not UTF-8.
type ColumnUnit uint8

// The units of UTF-8, UTF-16 and UTF-32.
const (
	Bytes ColumnUnit = iota
	UTF16Units
	CodePoints
)

// NewLines indexes text.
func NewLines(text string) *Lines {
	starts := make([]int32, 1, strings.Count(text, "\n")+1)
	return &Lines{text, appendLineStarts(starts, text, Span{0, len(text)})}
}

// Edited returns the index of the text after edit. It reads only the new bytes.
func (l *Lines) Edited(edit Edit) *Lines {
	text := l.text[:edit.Start] + edit.Text + l.text[edit.End:]

	// The byte before the edit is read again: it may be a CR that gains or loses its LF.
	reread := Span{max(edit.Start-1, 0), edit.Start + len(edit.Text)}
	before, after := l.starts[:l.Line(reread.Start)+1], l.starts[l.Line(edit.End)+1:]

	starts := make([]int32, 0, len(before)+strings.Count(edit.Text, "\n")+1+len(after))
	starts = appendLineStarts(append(starts, before...), text, reread)
	for _, start := range after {
		starts = append(starts, start+int32(len(text)-len(l.text)))
	}
	return &Lines{text, starts}
}

// appendLineStarts appends the start of each line whose predecessor ends within span.
func appendLineStarts(starts []int32, text string, span Span) []int32 {
	for i := span.Start; i < span.End; i++ {
		if text[i] == '\n' || text[i] == '\r' && !strings.HasPrefix(text[i+1:], "\n") {
			starts = append(starts, int32(i+1))
		}
	}
	return starts
}

// Text returns the text that l indexes.
func (l *Lines) Text() string { return l.text }

// Count returns the number of lines, which is one more than that of line ends.
func (l *Lines) Count() int { return len(l.starts) }

// Line returns the line that holds offset, or else the nearest one.
func (l *Lines) Line(offset int) int {
	line, found := slices.BinarySearch(l.starts, int32(min(max(offset, 0), len(l.text))))
	if found {
		return line
	}
	return max(line-1, 0)
}

// Span returns the bytes of a line, without its line end. The line must exist.
func (l *Lines) Span(line int) Span {
	start, end := int(l.starts[line]), len(l.text)
	if line+1 < len(l.starts) {
		end = int(l.starts[line+1])
	}
	return Span{start, start + len(strings.TrimRight(l.text[start:end], "\r\n"))}
}

// Position returns the position of offset. An offset inside a CRLF, or outside
// the text, has the nearest position on its line.
func (l *Lines) Position(offset int, unit ColumnUnit) Position {
	line := l.Line(offset)
	span := l.Span(line)
	offset = min(max(offset, span.Start), span.End)
	if unit == Bytes {
		return Position{line, offset - span.Start}
	}
	column := 0
	for _, r := range l.text[span.Start:offset] {
		column += unit.width(r, 0)
	}
	return Position{line, column}
}

// Offset returns the offset of p. A column past the end of its line means that
// end, and one inside a character means its start. If there is no such line,
// the result is the nearer end of the text and false.
func (l *Lines) Offset(p Position, unit ColumnUnit) (offset int, ok bool) {
	if p.Line < 0 {
		return 0, false
	}
	if p.Line >= len(l.starts) {
		return len(l.text), false
	}
	span := l.Span(p.Line)
	offset = span.Start
	for column := 0; offset < span.End; {
		r, size := utf8.DecodeRuneInString(l.text[offset:span.End])
		if column += unit.width(r, size); column > p.Column {
			break
		}
		offset += size
	}
	return offset, true
}

// width returns how many columns r takes, given that it is size bytes long.
func (u ColumnUnit) width(r rune, size int) int {
	switch u {
	case Bytes:
		return size
	case UTF16Units:
		return utf16.RuneLen(r)
	default:
		return 1
	}
}

// LineEnding returns what ends the first line of text, or "\n" if nothing does.
func LineEnding(text string) string {
	switch i := strings.IndexAny(text, "\r\n"); {
	case i < 0 || text[i] == '\n':
		return "\n"
	case strings.HasPrefix(text[i:], "\r\n"):
		return "\r\n"
	default:
		return "\r"
	}
}
