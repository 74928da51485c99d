package ide

import (
	"cmp"
	"slices"
	"strings"

	"sorrel/syntax"
)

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

// Folds returns the folds of the document in source order. Two are nested or apart, and no two start on one line.
func (d *Document) Folds() []Fold {
	folds := d.commentFolds()
	for _, symbol := range d.outline(d.whole()) {
		if len(folds) == 0 || folds[len(folds)-1].Kind != CodeFold || !folds[len(folds)-1].Span.Touches(symbol.Span) {
			folds = append(folds, Fold{Span: symbol.Span})
		}
	}
	afterImport := false
	for decl, offset := range d.decls(d.whole()) {
		span, isImport := decl.Node.Range().Shift(offset), is[*syntax.Import](decl.Node)
		if isImport && afterImport {
			folds[len(folds)-1].Span.End = span.End
		} else if isImport {
			folds = append(folds, Fold{span, ImportsFold})
		}
		if afterImport = isImport; !isImport {
			syntax.Inspect(decl.Node, func(node syntax.Node) bool {
				if isFoldable(node) {
					folds = append(folds, Fold{Span: node.Range().Shift(offset)})
				}
				return true
			})
		}
	}
	folds = slices.DeleteFunc(folds, func(fold Fold) bool { return !hasLineBreak(d.textOf(fold.Span)) })
	slices.SortStableFunc(folds, func(a, b Fold) int {
		return cmp.Or(cmp.Compare(a.Span.Start, b.Span.Start), cmp.Compare(b.Span.End, a.Span.End))
	})
	return slices.CompactFunc(folds, func(a, b Fold) bool {
		return !hasLineBreak(d.Text()[min(a.Span.Start, b.Span.Start):max(a.Span.Start, b.Span.Start)])
	})
}

func hasLineBreak(text string) bool { return strings.ContainsAny(text, "\r\n") }

func isFoldable(node syntax.Node) bool {
	switch node.(type) {
	case syntax.Decl, *syntax.Do, *syntax.Case, *syntax.Alternative, *syntax.Let, *syntax.LetStatement, *syntax.Rule,
		*syntax.List, *syntax.Comprehension, *syntax.Tuple, *syntax.Record, *syntax.Row, *syntax.Constructor:
		return true
	}
	return false
}

// commentFolds joins the comments that start lines which follow each other.
func (d *Document) commentFolds() (folds []Fold) {
	open := false
	for token := range d.module.File.Tokens(d.whole()) {
		switch {
		case token.Kind != syntax.CommentToken:
			open = false
		case open && d.layout().LineAround(token.Start).Start-folds[len(folds)-1].Span.End <= len(syntax.LineEnding(d.Text())):
			folds[len(folds)-1].Span.End = token.End
		default:
			folds = append(folds, Fold{token.Span, CommentFold})
			open = d.layout().StartsLine(token.Start)
		}
	}
	return folds
}
