package syntax

// This file converts between offsets and columns, in whichever unit an editor counts.

import (
	"sort"
	"unicode/utf16"
	"unicode/utf8"
)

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

// Position returns the position of offset. An offset inside a CRLF, or outside
// the text, has the nearest position on its line.
func (l *Lines) Position(offset int, unit ColumnUnit) Position {
	line := l.Line(offset)
	span := l.Span(line)
	span.End = min(max(offset, span.Start), span.End)
	if unit == Bytes {
		return Position{line, span.Len()}
	}
	column := 0
	if span.Len() >= milestoneDistance {
		milestones := l.milestonesOf(line, unit)
		passed := milestones[sort.Search(len(milestones), func(i int) bool { return milestones[i].offset > span.End })-1]
		span.Start, column = passed.offset, passed.column
	}
	for _, r := range l.Slice(span) {
		column += unit.width(r, 0)
	}
	return Position{line, column}
}

// A milestone is a character of a long line, from which later columns are counted.
type milestone struct{ offset, column int }

// milestoneDistance is about how many bytes lie between two milestones.
const milestoneDistance = 512

func (l *Lines) milestonesOf(line int, unit ColumnUnit) []milestone {
	key := [2]int{line, int(unit)}
	if known, ok := l.milestones.Load(key); ok {
		return known.([]milestone)
	}
	var milestones []milestone
	span, column := l.Span(line), 0
	for i, r := range l.Slice(span) {
		if i >= len(milestones)*milestoneDistance {
			milestones = append(milestones, milestone{span.Start + i, column})
		}
		column += unit.width(r, 0)
	}
	l.milestones.Store(key, milestones)
	return milestones
}

// Offset returns the offset of p. A column past the end of its line means that
// end, and one inside a character means its start. If there is no such line,
// the result is the nearer end of the text and false.
func (l *Lines) Offset(p Position, unit ColumnUnit) (offset int, ok bool) {
	if p.Line < 0 {
		return 0, false
	}
	if p.Line >= l.Count() {
		return l.Len(), false
	}
	span := l.Span(p.Line)
	text := l.Slice(span)
	for column := 0; offset < len(text); {
		r, size := utf8.DecodeRuneInString(text[offset:])
		if column += unit.width(r, size); column > p.Column {
			break
		}
		offset += size
	}
	return span.Start + offset, true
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
