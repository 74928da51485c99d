package syntax

import "iter"

// A Token is a word, operator, literal, comment or mark. A qualified name is
// several: its words, and the dots between them.
type Token struct {
	Span
	Kind TokenKind
}

// TokenKind tells tokens apart.
type TokenKind uint8

// The kinds of token. A string or comment that lacks its end counts all the same.
const (
	WordToken TokenKind = iota // a name, a keyword or a number
	SymbolToken
	QuotedToken // a string or a character
	MarkToken   // a bracket, a comma or any other single character
	CommentToken
)

// Tokens yields the tokens that touch a span of the text, whether or not they
// parse. The prose of a literate file has none.
func (f *File) Tokens(span Span) iter.Seq[Token] {
	return func(yield func(Token) bool) {
		start := 0
		if piece := f.PieceAt(span.Start - 1); piece >= 0 {
			start = f.Offset(piece)
		}
		s := skim(f.code.Text(), start)
		for next := s.next(); next.kind != endOfText && next.Start <= span.End; next = s.next() {
			if next.End >= span.Start && !yield(Token{next.Span, next.tokenKind()}) {
				return
			}
		}
	}
}

func (l lexeme) tokenKind() TokenKind {
	switch {
	case l.isComment():
		return CommentToken
	case l.kind == wordLexeme:
		return WordToken
	case l.kind == symbolLexeme:
		return SymbolToken
	case l.kind == otherLexeme:
		return MarkToken
	}
	return QuotedToken
}
