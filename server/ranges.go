package server

import (
	"context"
	"slices"

	"go.lsp.dev/protocol"

	"sorrel/analysis/ide"
	"sorrel/syntax"
)

// foldKinds is indexed by ide.FoldKind.
var foldKinds = []protocol.FoldingRangeKind{
	ide.CommentFold: protocol.FoldingRangeKindComment,
	ide.ImportsFold: protocol.FoldingRangeKindImports,
}

// foldingRanges gives whole lines, which every client takes.
func foldingRanges(_ context.Context, f file, _ syntax.Span) ([]protocol.FoldingRange, error) {
	folds := f.Folds()
	if most := f.view.client.mostFolds; most > 0 {
		folds = folds[:min(len(folds), most)]
	}
	return convert(folds, func(fold ide.Fold) protocol.FoldingRange {
		at := f.Range(fold.Span)
		return protocol.FoldingRange{StartLine: at.Start.Line, EndLine: at.End.Line, Kind: foldKinds[fold.Kind]}
	}), nil
}

func selectionRanges(ctx context.Context, v *view, params *protocol.SelectionRangeParams) ([]*protocol.SelectionRange, error) {
	f, err := v.query(ctx, params.TextDocument.URI)
	if err != nil {
		return nil, err
	}
	return convert(params.Positions, func(position protocol.Position) (innermost *protocol.SelectionRange) {
		offset, _ := f.Offset(position)
		for _, span := range slices.Backward(f.Selections(offset)) {
			innermost = &protocol.SelectionRange{Range: f.Range(span), Parent: innermost}
		}
		return innermost
	}), nil
}
