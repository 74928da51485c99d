package syntax

import (
	"sorrel/syntax/internal/placed"
	"strings"
	"sync/atomic"
	"unicode/utf16"
	"unicode/utf8"
)

// Lines is an immutable text, which converts between byte offsets and positions. LF, CRLF and
// a lone CR each end a line. The text is shorter than 2 GiB. An edit costs only the lines that it touches.
type Lines struct {
	lines  placed.List[string] // with their ends; never empty
	length int
	joined atomic.Pointer[string] // the whole text, once anyone has had it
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
	lines, starts := splitLines(text, 0)
	l := &Lines{length: len(text)}
	l.lines = l.lines.Splice(0, 0, lines, starts, 0)
	l.joined.Store(&text)
	return l
}

// Edited returns the text after edit.
func (l *Lines) Edited(edit Edit) *Lines {
	// The byte before the edit is read again: it may be a CR that gains or loses its LF.
	from, to := l.Line(edit.Start-1), l.Line(edit.End)+1
	start := l.start(from)
	// Unlike +, Join always copies, so that no line keeps a whole version alive.
	changed := strings.Join([]string{l.Slice(Span{start, edit.Start}), edit.Text, l.Slice(Span{edit.End, l.start(to)})}, "")
	lines, starts := splitLines(changed, start)
	if to < l.Count() {
		lines, starts = allButLast(lines), allButLast(starts) // what follows the last line end is there already
	}
	growth := len(edit.Text) - edit.Len()
	return &Lines{lines: l.lines.Splice(from, to, lines, starts, growth), length: l.length + growth}
}

// splitLines returns the lines of a text that lies at an offset, and where each starts.
func splitLines(text string, offset int) (lines []string, starts []int32) {
	count := strings.Count(text, "\n") + 1
	lines, starts = make([]string, 0, count), make([]int32, 0, count)
	for start := 0; ; {
		starts = append(starts, int32(offset+start))
		end := lineEnd(text, start)
		if end == len(text) {
			return append(lines, text[start:]), starts
		}
		end += len(LineEnding(text[end:]))
		lines, start = append(lines, text[start:end]), end
	}
}

// Text returns the whole text. After an edit, the first call copies it.
func (l *Lines) Text() string {
	if l.joined.Load() == nil {
		l.joined.Store(new(l.Slice(Span{0, l.length})))
	}
	return *l.joined.Load()
}

// Slice returns a part of the text.
func (l *Lines) Slice(span Span) string {
	if joined := l.joined.Load(); joined != nil {
		return (*joined)[span.Start:span.End]
	}
	from := l.Line(span.Start)
	var text strings.Builder
	text.Grow(span.Len())
	skipped := span.Start - l.start(from)
	for _, line := range l.lines.Range(from, l.Line(span.End)+1) {
		line, skipped = line[skipped:], 0
		text.WriteString(line[:min(len(line), span.Len()-text.Len())])
	}
	return text.String()
}

// Len returns the number of bytes.
func (l *Lines) Len() int { return l.length }

// Equal reports whether two texts are the same.
func (l *Lines) Equal(other *Lines) bool {
	return l.length == other.length && l.changeTo(other).Start == l.length
}

// changeTo returns the whole lines of next that take the place of others in l.
func (l *Lines) changeTo(next *Lines) Span {
	from, _, to := placed.Difference(l.lines, next.lines)
	return Span{next.start(from), next.start(to)}
}

// Count returns the number of lines, which is one more than that of line ends.
func (l *Lines) Count() int { return l.lines.Len() }

// Line returns the line that holds offset, or else the nearest one.
func (l *Lines) Line(offset int) int { return max(l.lines.Find(offset), 0) }

// start returns the offset of a line. The one after the last starts at the end of the text.
func (l *Lines) start(line int) int {
	if line == l.Count() {
		return l.length
	}
	_, offset := l.lines.At(line)
	return offset
}

// Span returns the bytes of a line, without its line end. The line must exist.
func (l *Lines) Span(line int) Span {
	text, start := l.content(line)
	return Span{start, start + len(text)}
}

// content returns a line without its end, and its offset.
func (l *Lines) content(line int) (text string, start int) {
	text, start = l.lines.At(line)
	return strings.TrimRight(text, "\r\n"), start
}

// Position returns the position of offset. An offset inside a CRLF, or outside
// the text, has the nearest position on its line.
func (l *Lines) Position(offset int, unit ColumnUnit) Position {
	line := l.Line(offset)
	text, start := l.content(line)
	text = text[:min(max(offset-start, 0), len(text))]
	if unit == Bytes {
		return Position{line, len(text)}
	}
	column := 0
	for _, r := range text {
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
	if p.Line >= l.Count() {
		return l.length, false
	}
	text, start := l.content(p.Line)
	for column := 0; offset < len(text); {
		r, size := utf8.DecodeRuneInString(text[offset:])
		if column += unit.width(r, size); column > p.Column {
			break
		}
		offset += size
	}
	return start + offset, true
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
