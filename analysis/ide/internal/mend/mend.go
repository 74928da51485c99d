// Package mend proposes small edits of the text around an error that has no tree to work on, or the wrong one.
// It knows nothing of what they do: whoever asks tries them, from the cheapest.
package mend

import (
	"cmp"
	"slices"
	"strings"

	"sorrel/syntax"
)

// A Proposal is some edits that might be meant. Its cost says how unlikely that is.
type Proposal struct {
	Title string
	Edits []syntax.Edit
	Cost  int
}

// Likely is the most that a proposal may cost to be believed, even if other errors come to light with it.
const Likely = 12

// A site is the surroundings of an error.
type site struct {
	file   *syntax.File
	lines  *syntax.Lines
	at     syntax.Span
	piece  syntax.Span    // the declaration that has it
	window syntax.Span    // the whole lines that are edited
	tokens []syntax.Token // of those, without comments
	all    []Proposal
}

// These bound the window.
const (
	mostLines   = 6
	mostTokens  = 40
	longestLine = 400
)

// Around returns the proposals for an error at a span, the cheapest first.
func Around(file *syntax.File, at syntax.Span) []Proposal {
	s := newSite(file, at)
	if s.window.Len() > mostLines*longestLine {
		return nil
	}
	s.rewrite()
	s.respell()
	s.insert()
	s.enclose()
	s.complete()
	s.reindent()
	slices.SortStableFunc(s.all, func(a, b Proposal) int { return cmp.Compare(a.Cost, b.Cost) })
	return s.all
}

func newSite(file *syntax.File, at syntax.Span) *site {
	s := &site{file: file, lines: file.Lines(), at: at, piece: at}
	if i := file.PieceAt(at.Start); i >= 0 {
		s.piece = syntax.Span{Start: file.Offset(i), End: max(file.Offset(i)+len(file.Piece(i).Text), at.End)}
	}
	line := s.lines.Line(at.Start)
	first := max(s.previousLine(line), s.lines.Line(s.piece.Start))
	last := min(max(s.lines.Line(at.End), line+1), s.lines.Line(s.piece.End-1), first+mostLines-1)
	s.window = s.lines.Span(first).To(s.lines.Span(max(last, line)))
	for token := range file.Tokens(s.window) {
		if token.Kind != syntax.CommentToken && s.window.Covers(token.Span) {
			s.tokens = append(s.tokens, token)
		}
	}
	if excess := len(s.tokens) - mostTokens; excess > 0 {
		start := min(max(s.indexAt(at.Start)-mostTokens/2, 0), excess)
		s.tokens = s.tokens[start : start+mostTokens]
	}
	return s
}

func (s *site) text(span syntax.Span) string { return s.lines.Slice(span) }

// previousLine returns the nearest one above that is not blank, or the line itself.
func (s *site) previousLine(line int) int {
	for above := line - 1; above >= 0 && line-above <= mostLines; above-- {
		if strings.TrimSpace(s.text(s.lines.Span(above))) != "" {
			return above
		}
	}
	return line
}

// indexAt counts the tokens that end at or before an offset.
func (s *site) indexAt(offset int) int {
	i, _ := slices.BinarySearchFunc(s.tokens, offset, func(token syntax.Token, offset int) int { return cmp.Compare(token.End, offset+1) })
	return i
}

// add makes a proposal dearer, the further it is from the error.
func (s *site) add(title string, cost int, edits ...syntax.Edit) {
	const farthest = 6
	i := s.indexAt(edits[0].Start)
	distance := max(s.indexAt(s.at.Start)-i, i-s.indexAt(s.at.End), 0)
	s.all = append(s.all, Proposal{Title: title, Edits: edits, Cost: cost + min((distance+1)/2, farthest)})
}

func inserting(offset int, text string) syntax.Edit {
	return syntax.Edit{Span: syntax.Span{Start: offset, End: offset}, Text: text}
}
