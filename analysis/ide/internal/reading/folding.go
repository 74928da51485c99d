package reading

import (
	"cmp"
	"slices"

	"sorrel/analysis/ide/internal/answer"
	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/ide/internal/index"
	"sorrel/syntax"
)

// Folds implements ide.Document.Folds.
func Folds(d *document.Document) []answer.Fold {
	folds := commentFolds(d)
	for _, symbol := range index.Outline(d, d.Whole()) {
		if len(folds) == 0 || folds[len(folds)-1].Kind != answer.CodeFold || !folds[len(folds)-1].Span.Touches(symbol.Span) {
			folds = append(folds, answer.Fold{Span: symbol.Span})
		}
	}
	afterImport := false
	for decl, offset := range d.Decls(d.Whole()) {
		span, isImport := decl.Node.Range().Shift(offset), document.Is[*syntax.Import](decl.Node)
		if isImport && afterImport {
			folds[len(folds)-1].Span.End = span.End
		} else if isImport {
			folds = append(folds, answer.Fold{Span: span, Kind: answer.ImportsFold})
		}
		if afterImport = isImport; !isImport {
			syntax.Inspect(decl.Node, func(node syntax.Node) bool {
				if isFoldable(node) {
					folds = append(folds, answer.Fold{Span: node.Range().Shift(offset)})
				}
				return true
			})
		}
	}
	folds = slices.DeleteFunc(folds, func(fold answer.Fold) bool { return !document.HasLineBreak(d.TextOf(fold.Span)) })
	slices.SortStableFunc(folds, func(a, b answer.Fold) int {
		return cmp.Or(cmp.Compare(a.Span.Start, b.Span.Start), cmp.Compare(b.Span.End, a.Span.End))
	})
	return slices.CompactFunc(folds, func(a, b answer.Fold) bool {
		return !document.HasLineBreak(d.Text()[min(a.Span.Start, b.Span.Start):max(a.Span.Start, b.Span.Start)])
	})
}

func isFoldable(node syntax.Node) bool {
	switch node.(type) {
	case syntax.Decl, *syntax.Do, *syntax.Case, *syntax.MultiIf, *syntax.Alternative, *syntax.Let, *syntax.LetStatement, *syntax.Rule,
		*syntax.List, *syntax.Comprehension, *syntax.Tuple, *syntax.Record, *syntax.Row, *syntax.Constructor:
		return true
	}
	return false
}

// commentFolds joins the comments that start lines which follow each other.
func commentFolds(d *document.Document) (folds []answer.Fold) {
	open := false
	for token := range d.Module.File.Tokens(d.Whole()) {
		switch {
		case token.Kind != syntax.CommentToken:
			open = false
		case open && d.Layout().LineAround(token.Start).Start-folds[len(folds)-1].Span.End <= len(syntax.LineEnding(d.Text())):
			folds[len(folds)-1].Span.End = token.End
		default:
			folds = append(folds, answer.Fold{Span: token.Span, Kind: answer.CommentFold})
			open = d.Layout().StartsLine(token.Start)
		}
	}
	return folds
}
