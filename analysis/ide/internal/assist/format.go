package assist

import (
	"slices"

	"sorrel/analysis/ide/internal/document"
	"sorrel/syntax"
)

// Format implements ide.Document.Format.
func Format(d *document.Document, span syntax.Span) []syntax.Edit {
	if document.IsLibrary(d.Module.Path) {
		return nil
	}
	// The indentation of a declaration's lines holds together, so it changes for all of them or none.
	for decl, offset := range d.Decls(span) {
		if piece := (syntax.Span{End: len(decl.Source.Piece.Text)}).Shift(offset); piece.Touches(span) {
			span = syntax.Span{Start: min(span.Start, d.Layout().LineAround(piece.Start).Start), End: max(span.End, d.Layout().LineAround(piece.End).End)}
		}
	}
	return slices.DeleteFunc(d.Module.File.Format(), func(edit syntax.Edit) bool { return !span.Covers(edit.Span) })
}
