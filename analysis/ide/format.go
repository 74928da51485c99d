package ide

import (
	"slices"

	"sorrel/syntax"
)

// Format returns the edits that tidy the declarations which touch a span, and the blank lines within it.
func (d *Document) Format(span syntax.Span) []syntax.Edit {
	if isLibrary(d.module.Path) {
		return nil
	}
	// The indentation of a declaration's lines holds together, so it changes for all of them or none.
	for decl, offset := range d.decls(span) {
		if piece := (syntax.Span{End: len(decl.Source.Piece.Text)}).Shift(offset); piece.Touches(span) {
			span = syntax.Span{Start: min(span.Start, d.layout().LineAround(piece.Start).Start), End: max(span.End, d.layout().LineAround(piece.End).End)}
		}
	}
	return slices.DeleteFunc(d.module.File.Format(), func(edit syntax.Edit) bool { return !span.Covers(edit.Span) })
}
