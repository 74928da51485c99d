package syntax

// This file describes the tokens of a file to the formatter.

import (
	"slices"
	"strings"
	"unicode/utf8"

	"sorrel/syntax/internal/arrange"
)

// A sheet is the tokens and comments of a file.
type sheet struct {
	*File
	text, code string
	tokens     []arrange.Token
	places     []place // one for each token
	edits      []Edit
	reader     reader
}

// A place is where a token is in the text.
type place struct {
	Span
	untouched bool // it is part of something that stays as it is
	within    bool // the gap before it stays as it is
}

func newSheet(f *File) *sheet {
	s := &sheet{File: f, text: f.Text(), code: f.code.Text()}
	for i, piece := range f.Pieces() {
		s.skimUpTo(f.Offset(i), false)
		if len(piece.Errors) > 0 || s.isRigid(i) {
			s.skimUpTo(f.pieceEnd(i), true)
		} else {
			s.addPiece(i)
		}
	}
	s.skimUpTo(len(s.code), false)
	return s
}

// isRigid reports whether a piece has tokens whose columns depend on the inside
// of a comment or string, may have a negative literal, or shares a line with another piece.
func (s *sheet) isRigid(piece int) bool {
	end := s.pieceEnd(piece)
	if piece+1 < s.PieceCount() && lineEnd(s.code, end) > s.Offset(piece+1) {
		return true
	}
	var previous lexeme
	scan := skim(s.code[:end], s.Offset(piece))
	for next := scan.next(); next.kind != endOfText; previous, next = next, scan.next() {
		if next.kind == quotedLexeme && isUneven(next.text) || s.mode&negativeLiterals != 0 && previous.text == "-" && previous.End == next.Start {
			return true
		}
		follows := previous.kind == blockComment && lineEnd(s.code[:next.Start], previous.End) == next.Start
		if follows && (next.leads && !next.isComment() || isUneven(previous.text)) {
			return true
		}
	}
	return false
}

// isUneven reports whether the column in which text ends does not simply follow from that in which it starts.
func isUneven(text string) bool { return strings.ContainsAny(text, "\t\n\f\r") }

// skimUpTo adds the lexemes between the last token and an offset: comments, or all of an untouched piece.
func (s *sheet) skimUpTo(end int, untouched bool) {
	scan, first := skim(s.code[:end], s.end()), len(s.tokens)
	scan.mode = s.mode
	for next := scan.next(); next.kind != endOfText; next = scan.next() {
		token := arrange.Token{Parent: arrange.None, Item: len(s.tokens), Block: arrange.None, Pinned: untouched}
		switch {
		case next.isComment():
			token.Kind = arrange.Comment
		case next.kind == symbolLexeme:
			token.Kind = arrange.Sign
		}
		if next.kind == lineComment {
			next.End = next.Start + len(strings.TrimRight(next.text, " \t"))
		}
		s.add(token, place{next.Span, untouched || next.kind == openComment, untouched && len(s.tokens) > first})
	}
}

func (s *sheet) end() int {
	if len(s.places) == 0 {
		return 0
	}
	return last(s.places).End
}

// add fills in the text and position of a token, and appends it.
func (s *sheet) add(token arrange.Token, at place) {
	token.Text = s.code[at.Start:at.End]
	token.Width = utf8.RuneCountInString(token.Text)
	gap := s.code[s.end():at.Start]
	breaks := strings.Count(gap, "\n") + strings.Count(gap, "\r") - strings.Count(gap, "\r\n")
	if breaks > 1 || len(s.tokens) == 0 {
		breaks = arrange.Apart
	}
	if len(s.tokens) > 0 {
		token.Line = last(s.tokens).Line + breaks
	}

	if breaks > 0 {
		token.Column = columnAt(s.code, at.Start)
		token.Pinned = token.Pinned || strings.ContainsAny(token.Text, "\n\r")
	} else {
		before := last(s.tokens)
		token.Column = columnAfter(columnAfter(before.Column, before.Text), gap)
		at.within = at.within || isUneven(before.Text)
		// The comments before a token that cannot move cannot move either.
		for i := len(s.tokens) - 1; token.Pinned && i >= 0 && s.tokens[i].Line == token.Line && !s.tokens[i].Pinned; i-- {
			s.tokens[i].Pinned = true
		}
	}
	s.tokens, s.places = append(s.tokens, token), append(s.places, at)
}

// A construct is a concrete node whose tokens are being added.
type construct struct {
	name  string
	next  int32 // the node after its last
	first int   // its first token, or None
	item  int   // the first token of the innermost item that it is in
	parts []int // the tokens that it is the Parent of
}

// addPiece adds the tokens of a piece without errors.
func (s *sheet) addPiece(piece int) {
	r := &s.reader
	tree, _, _ := r.parse(s.Piece(piece), nil)
	tree.Close()

	var open []construct
	var blocks, closed []int // by their first tokens
	for i, node := range r.Nodes {
		name := node.Symbol.Name()
		switch {
		case !r.IsLeaf(i):
			open = append(open, construct{name: name, next: node.Next, first: arrange.None})
		case name == "layout_open":
			blocks = append(blocks, arrange.None)
		case name == "layout_close":
			if last(blocks) != arrange.None {
				closed = append(closed, last(blocks))
			}
			blocks = allButLast(blocks)
		case node.Start < node.End:
			span := spanOf(node).Shift(s.Offset(piece))
			s.skimUpTo(span.Start, false)
			token := arrange.Token{Kind: tokenKind(name, node.Symbol.Named(), open), Closes: closed, Block: arrange.None}
			earlier := blocks
			if token.Opens = len(blocks) > 0 && last(blocks) == arrange.None; token.Opens {
				earlier, blocks[len(blocks)-1] = allButLast(blocks), len(s.tokens)
			}
			if len(earlier) > 0 {
				token.Block = last(earlier)
			}
			enter(&token, len(s.tokens), open)
			s.add(token, place{Span: span})
			closed = nil
		}
		for len(open) > 0 && int(last(open).next) == i+1 {
			for _, part := range last(open).parts {
				s.tokens[part].Reach = len(s.tokens) - 1
			}
			open = allButLast(open)
		}
	}
}

// enter links the token with an index to the constructs that are open.
func enter(token *arrange.Token, index int, open []construct) {
	begun := len(open) // how many have a token already
	for begun > 0 && open[begun-1].first == arrange.None {
		begun--
	}
	for i := begun; i < len(open); i++ {
		open[i].first, open[i].item = index, index
		if i > 0 && !isBlock(open[i-1].name) {
			open[i].item = open[i-1].item
		}
	}
	token.Owner = last(open).name
	if begun == 0 {
		token.Parent, token.Item, token.Pinned = arrange.None, index, true
		open[0].parts = append(open[0].parts, index)
		return
	}
	parent := &open[begun-1]
	token.Parent, token.Item, parent.parts = parent.first, parent.item, append(parent.parts, index)
}

func isBlock(rule string) bool {
	return slices.Contains([]string{"top_declarations", "declarations", "alternatives", "statements", "rules", "premises", "gadt_constructors", "equations"}, rule)
}

// tokenKind classifies a leaf of the innermost of the open constructs.
func tokenKind(name string, named bool, open []construct) arrange.Kind {
	owner := last(open)
	switch {
	case name == "integer" || name == "float":
		return arrange.Number
	case strings.HasSuffix(name, "operator"):
		return arrange.Operator
	case named || name == "(" || name == "[" || owner.first == arrange.None && name != "|" && name != "`" && name != "deriving":
		return arrange.Operand
	}
	return arrange.Sign
}
