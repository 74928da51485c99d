package document

// This file reads the tokens before an offset, where the code seldom parses.

import (
	"strings"

	"sorrel/syntax"
)

// TokensBefore returns those of the last declaration that start before an offset, without comments.
// It returns false if the offset is within a comment, a literal or prose.
func (d *Document) TokensBefore(offset int) (tokens []syntax.Token, ok bool) {
	file, start, end := d.Module.File, 0, 0
	if piece := file.PieceAt(offset - 1); piece >= 0 {
		start = file.Offset(piece) + 1
	}
	for token := range file.Tokens(syntax.Span{Start: start, End: offset - 1}) {
		if end = token.End; token.Kind != syntax.CommentToken {
			tokens = append(tokens, token)
		}
		if text := d.TextOf(token.Span); token.Kind == syntax.CommentToken || token.Kind == syntax.QuotedToken {
			closed := strings.HasPrefix(text, "{-") && strings.HasSuffix(text, "-}") || token.Kind == syntax.QuotedToken && len(text) > 1 && text[0] == text[len(text)-1]
			if offset < token.End || offset == token.End && !closed {
				return nil, false
			}
		}
	}
	skipped := d.Text()[min(max(end, d.Layout().LineAround(offset).Start), offset):offset]
	return tokens, strings.Trim(skipped, " \t\f>\uFEFF") == ""
}

// StartsDeclaration reports whether a word at an offset would stand first on its line, and no further right than the declarations.
func (d *Document) StartsDeclaration(offset int) bool {
	if !d.Layout().StartsLine(offset) {
		return false
	}
	file := d.Module.File
	piece := file.PieceAt(offset - 1)
	return piece < 0 || file.PieceAt(offset) > piece || d.Column(offset) <= d.Column(file.Offset(piece))
}

// Column counts bytes, which is enough to compare two margins.
func (d *Document) Column(offset int) int { return offset - d.Layout().LineAround(offset).Start }
