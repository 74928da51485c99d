package answer

import "sorrel/syntax"

// A Fold is a span of several lines that an editor may hide.
type Fold struct {
	Span syntax.Span
	Kind FoldKind
}

// FoldKind tells folds apart.
type FoldKind uint8

// The kinds of fold.
const (
	CodeFold FoldKind = iota
	CommentFold
	ImportsFold
)
