package mend

// This file proposes other indentations.

import (
	"slices"
	"strings"

	"sorrel/syntax"
)

// step is how much further than its head a block is indented, where no line shows that.
const step = 2

// reach is how many lines are looked at for a column, or moved together.
const reach = 12

// indentation returns the white space at the start of a line, and whether there is more to it.
func (s *site) indentation(line int) (span syntax.Span, hasCode bool) {
	span = s.lines.Span(line)
	code := strings.TrimLeft(s.text(span), " \t")
	span.End -= len(code)
	return span, strings.TrimSpace(code) != ""
}

func (s *site) reindent() {
	line := s.lines.Line(s.at.Start)
	s.reindentLine(line, 8)
	if above := s.previousLine(line); above != line && above > s.lines.Line(s.piece.Start) {
		s.reindentLine(above, 12)
	}
	if line < s.lines.Line(s.piece.End-1) {
		s.reindentLine(line+1, 13)
	}
}

// reindentLine proposes each column for a line: alone, with those below that are as deep, and with all down to a blank one.
func (s *site) reindentLine(line, cost int) {
	own, _ := s.indentation(line)
	for rank, column := range s.columnsAbove(line) {
		edits := []syntax.Edit{{Span: own, Text: strings.Repeat(" ", column)}}
		if edits[0].Text == s.text(own) {
			continue
		}
		propose := func(title string, extra int) {
			s.all = append(s.all, Proposal{Title: title, Edits: slices.Clone(edits), Cost: cost + extra + rank})
		}
		propose("Line up the line", 0)
		for below := line + 1; below < min(line+reach, s.lines.Count()); below++ {
			other, hasCode := s.indentation(below)
			if !hasCode || other.Len() < own.Len() {
				break
			}
			edits = append(edits, syntax.Edit{Span: other, Text: strings.Repeat(" ", other.Len()-own.Len()+column)})
			propose("Line up the lines", 1)
		}
	}
}

var openers = strings.Fields("do of where let")

// columnsAbove returns those at which the lines above one start, or a block in them does, the nearest first.
func (s *site) columnsAbove(line int) (columns []int) {
	add := func(column int) {
		if !slices.Contains(columns, column) {
			columns = append(columns, column)
		}
	}
	for above := line - 1; above >= max(line-reach, 0); above-- {
		indentation, hasCode := s.indentation(above)
		if !hasCode {
			continue
		}
		span, opens := s.lines.Span(above), false
		for token := range s.file.Tokens(span) {
			if !span.Covers(token.Span) || token.Kind == syntax.CommentToken {
				continue
			}
			if opens || s.text(token.Span) == "|" {
				add(width(s.text(syntax.Span{Start: span.Start, End: token.Start})))
			}
			if opens {
				add(width(s.text(syntax.Span{Start: span.Start, End: token.Start})) + step)
			}
			opens = slices.Contains(openers, s.text(token.Span))
		}
		column := width(s.text(indentation))
		if column > 0 && !opens {
			add(column)
		}
		add(column + step)
		if column == 0 {
			break
		}
	}
	add(0)
	return columns
}

// width returns the columns that the start of a line takes. A tab goes on to the next multiple of 8.
func width(text string) (columns int) {
	const tab = 8
	for _, character := range text {
		columns++
		if character == '\t' {
			columns += (tab - columns%tab) % tab
		}
	}
	return columns
}

// Members returns the proposal to indent some declarations, from the piece with an index, into the block that is open before them.
func Members(file *syntax.File, first, count int) Proposal {
	lines, last := file.Lines(), first+count-1
	proposal := Proposal{Title: "Indent the methods"}
	end := file.Offset(last) + len(strings.TrimRight(file.Piece(last).Text, " \t\r\n"))
	for line := lines.Line(file.Offset(first)); line <= lines.Line(end); line++ {
		if span := lines.Span(line); span.Len() > 0 {
			proposal.Edits = append(proposal.Edits, inserting(span.Start, strings.Repeat(" ", step)))
		}
	}
	return proposal
}
