package syntax

// A Span is the half-open range of bytes [Start, End). Spans in the syntax tree
// count from the start of their Piece, so moving a declaration changes no node.
type Span struct {
	Start, End int
}

// Range returns the span itself. Embedding a Span thus makes a type a Node.
func (s Span) Range() Span { return s }

// Len returns the number of bytes in s.
func (s Span) Len() int { return s.End - s.Start }

// Shift returns s moved by offset bytes.
func (s Span) Shift(offset int) Span { return Span{s.Start + offset, s.End + offset} }

// To returns the span from the start of s to the end of last.
func (s Span) To(last Span) Span { return Span{s.Start, last.End} }

// Covers reports whether inner lies within s.
func (s Span) Covers(inner Span) bool { return s.Start <= inner.Start && inner.End <= s.End }

// Touches reports whether the two spans overlap or meet at an end.
func (s Span) Touches(other Span) bool { return s.Start <= other.End && other.Start <= s.End }

// A Location is a span within a piece. It stays valid in every File that holds the piece.
type Location struct {
	Piece *Piece
	Span  Span
}

// Text returns the source text at l.
func (l Location) Text() string { return l.Piece.Text[l.Span.Start:l.Span.End] }
