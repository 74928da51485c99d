package syntax

import (
	"strings"
	"sync"

	"sorrel/syntax/internal/placed"
)

// Lines is an immutable text, which converts between byte offsets and positions. LF, CRLF and
// a lone CR each end a line. The text is shorter than 2 GiB. An edit costs only the part that it touches.
type Lines struct {
	text   *placed.Text
	starts placed.List[struct{}] // one for each line; never empty

	milestones sync.Map // of the long lines that were asked about
}

// NewLines indexes text.
func NewLines(text string) *Lines {
	starts := appendLineStarts(make([]int32, 1, strings.Count(text, "\n")+1), text, len(text), 0)
	l := &Lines{text: placed.NewText(text)}
	l.starts = l.starts.Splice(0, 0, make([]struct{}, len(starts)), starts, 0)
	return l
}

// Edited returns the text after edit.
func (l *Lines) Edited(edit Edit) *Lines {
	text := l.text.Replace(edit.Start, edit.End, edit.Text)
	// The byte before the edit is read again, and the one after it is looked at: a CR may gain or lose its LF.
	reread := Span{max(edit.Start-1, 0), edit.Start + len(edit.Text)}
	starts := appendLineStarts(nil, text.Slice(reread.Start, min(reread.End+1, text.Len())), reread.Len(), reread.Start)
	from, to := l.Line(reread.Start)+1, l.Line(edit.End)+1
	return &Lines{text: text, starts: l.starts.Splice(from, to, make([]struct{}, len(starts)), starts, text.Len()-l.Len())}
}

// appendLineStarts appends the start of each line whose predecessor ends in the first size bytes of a text that lies at an offset.
func appendLineStarts(starts []int32, text string, size, offset int) []int32 {
	for i := range size {
		if text[i] == '\n' || text[i] == '\r' && !strings.HasPrefix(text[i+1:], "\n") {
			starts = append(starts, int32(offset+i+1))
		}
	}
	return starts
}

// Text returns the whole text. After an edit, the first call copies it.
func (l *Lines) Text() string { return l.text.String() }

// Slice returns a part of the text.
func (l *Lines) Slice(span Span) string { return l.text.Slice(span.Start, span.End) }

// Len returns the number of bytes.
func (l *Lines) Len() int { return l.text.Len() }

// Equal reports whether two texts are the same.
func (l *Lines) Equal(other *Lines) bool {
	return l.Len() == other.Len() && l.changeTo(other).Start == l.Len()
}

// changeTo returns the part of next that takes the place of other text in l.
func (l *Lines) changeTo(next *Lines) Span {
	prefix, suffix := l.text.CommonEnds(next.text)
	return Span{prefix, next.Len() - suffix}
}

// Count returns the number of lines, which is one more than that of line ends.
func (l *Lines) Count() int { return l.starts.Len() }

// Line returns the line that holds offset, or else the nearest one.
func (l *Lines) Line(offset int) int { return max(l.starts.Find(offset), 0) }

// start returns the offset of a line. The one after the last starts at the end of the text.
func (l *Lines) start(line int) int {
	if line == l.Count() {
		return l.Len()
	}
	_, offset := l.starts.At(line)
	return offset
}

// Span returns the bytes of a line, without its line end. The line must exist.
func (l *Lines) Span(line int) Span {
	start, end := l.start(line), l.start(line+1)
	tail := max(start, end-len("\r\n"))
	return Span{start, tail + len(strings.TrimRight(l.text.Slice(tail, end), "\r\n"))}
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
