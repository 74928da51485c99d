package terminal

import (
	"sort"
	"strings"
	"unicode/utf8"

	"github.com/rivo/uniseg"

	"sorrel/syntax"
)

const (
	tabStop = 8 // as in the layout rule

	// A line of more than longLine bytes is cut to that many, starting
	// leadIn bytes before the place of interest.
	longLine = 200
	leadIn   = 60
	ellipsis = "..."
)

// A row is a line of source as a terminal shows it.
type row struct {
	text  string
	stops []stop // one for each character shown, and one for the end
}

// A stop says in which column the character at an offset appears.
type stop struct{ offset, column int }

// newRow lays out a line of text, or the part of it around focus.
func newRow(text string, line syntax.Span, focus int) row {
	shown := line
	if line.Len() > longLine {
		shown.Start = runeStart(text, max(line.Start, focus-leadIn), line.Start)
		shown.End = runeStart(text, min(line.End, shown.Start+longLine), shown.Start)
	}

	var out strings.Builder
	var stops []stop
	if shown.Start > line.Start {
		out.WriteString(ellipsis)
	}
	column := out.Len()
	for characters := uniseg.NewGraphemes(text[shown.Start:shown.End]); characters.Next(); {
		start, _ := characters.Positions()
		stops = append(stops, stop{shown.Start + start, column})
		character := Printable(characters.Str())
		if character == "\t" {
			character = strings.Repeat(" ", tabStop-column%tabStop)
		}
		out.WriteString(character)
		column += uniseg.StringWidth(character)
	}
	if shown.End < line.End {
		out.WriteString(ellipsis)
	}
	return row{out.String(), append(stops, stop{shown.End, column})}
}

// runeStart moves offset back to the start of its character, but not before least.
func runeStart(text string, offset, least int) int {
	for offset > least && offset < len(text) && !utf8.RuneStart(text[offset]) {
		offset--
	}
	return offset
}

func (r row) shows(offset int) bool {
	return r.stops[0].offset <= offset && offset <= r.stops[len(r.stops)-1].offset
}

// column returns where offset appears, or else the nearer end of the row.
func (r row) column(offset int) int {
	after := sort.Search(len(r.stops), func(i int) bool { return r.stops[i].offset > offset })
	return r.stops[max(after-1, 0)].column
}
