package syntax

// This file formats a file: it has its tokens arranged, and rewrites the white space between them.

import (
	"slices"
	"strings"

	"sorrel/syntax/internal/arrange"
	"sorrel/syntax/internal/placed"
)

// Format returns the edits that tidy a file, sorted and apart from one another.
// They change only white space, and neither the syntax tree nor where lines break.
//
// Tokens get one space between them or none, except where the author lined them up.
// A line is indented by two spaces, unless it stands under an earlier part of its
// construct. Runs of blank lines become one, and the file ends with one line end.
// A formatted file needs no edits.
//
// These stay as they are: a declaration with a syntax error, an unsupported form or a string that
// spans lines; the prose of a literate file; and all of a file that is preprocessed.
func (f *File) Format() []Edit {
	if f.mode&preprocessor != 0 {
		return nil
	}
	s := newSheet(f)
	edits := s.format()
	if len(edits) == 0 || !s.sameTree(newSheet(f.Update(Apply(f.Text(), edits)))) {
		return nil // a mistake of the formatter must not cost anyone their program
	}
	return edits
}

func (s *sheet) sameTree(other *sheet) bool {
	return slices.EqualFunc(s.tokens, other.tokens, func(a, b arrange.Token) bool {
		return a.Text == b.Text && a.Kind == b.Kind && a.Owner == b.Owner && a.Parent == b.Parent && a.Reach == b.Reach
	})
}

// format arranges the tokens, and returns the edits that put them in their new places.
func (s *sheet) format() []Edit {
	if !arrange.Arrange(s.tokens) {
		return nil
	}
	gap := Span{Start: skim(s.text, 0).offset}
	for i, token := range s.tokens {
		gap.End = s.places[i].Start
		switch {
		case s.places[i].within:
		case i > 0 && token.Line == s.tokens[i-1].Line:
			if !token.Pinned {
				s.rewrite(gap, strings.Repeat(" ", token.Column-s.tokens[i-1].Column-s.tokens[i-1].Width))
			}
		default:
			s.indent(i, s.tidyLines(i, gap))
		}
		gap.Start = s.places[i].End
	}
	gap.End = len(s.text)
	s.finish(gap)
	return s.edits
}

// rewrite replaces as little of a span of white space as it can.
func (s *sheet) rewrite(span Span, text string) {
	if old := s.text[span.Start:span.End]; old != text {
		prefix, suffix := placed.CommonEnds(old, text)
		s.edits = append(s.edits, Edit{Span{span.Start + prefix, span.End - suffix}, text[prefix : len(text)-suffix]})
	}
}

func (s *sheet) isBlank(span Span) bool {
	return strings.Trim(s.text[span.Start:span.End], " \t") == ""
}

// tidyLines trims the lines that end in the gap before a token, and drops surplus blank
// ones. It returns the rest of the gap. The token after the last is the end of the file.
func (s *sheet) tidyLines(token int, gap Span) Span {
	afterToken := token > 0
	dropsBlank := !afterToken || token == len(s.tokens)
	for {
		line := Span{gap.Start, lineEnd(s.text[:gap.End], gap.Start)}
		if line.End == gap.End {
			return line
		}
		gap.Start = line.End + len(LineEnding(s.text[line.End:]))
		switch {
		case afterToken:
			if !s.places[token-1].untouched {
				s.rewrite(line, "")
			}
		case s.Dialect == LiterateHaskell:
		case !s.isBlank(line):
			dropsBlank = token == len(s.tokens)
		case dropsBlank:
			s.drop(Span{line.Start, gap.Start})
		default:
			s.rewrite(line, "")
			dropsBlank = true
		}
		afterToken = false
	}
}

// drop removes a span, in one edit with any removal just before it.
func (s *sheet) drop(span Span) {
	if len(s.edits) > 0 && last(s.edits).End == span.Start {
		s.edits[len(s.edits)-1].End = span.End
	} else if span.Len() > 0 {
		s.edits = append(s.edits, Edit{Span: span})
	}
}

// indent rewrites the margin before a token that starts a line.
func (s *sheet) indent(token int, margin Span) {
	if s.tokens[token].Pinned {
		return
	}
	column := s.tokens[token].Column
	if s.text[margin.Start] != s.code[margin.Start] { // a bird track
		margin.Start++
		column--
	}
	s.rewrite(margin, strings.Repeat(" ", max(column, 0)))
}

// finish tidies the gap after the last token.
func (s *sheet) finish(gap Span) {
	rest := s.tidyLines(len(s.tokens), gap)
	switch {
	case rest == gap && len(s.tokens) > 0:
		if !last(s.places).untouched {
			s.rewrite(rest, LineEnding(s.text))
		}
	case s.Dialect != LiterateHaskell && s.isBlank(rest):
		s.drop(rest)
	}
}
