package document

import (
	"sorrel/internal/lazy"
	"sorrel/syntax"
)

var (
	// languagePragma matches a LANGUAGE pragma, which need not be closed yet, up to the start of a name in it.
	languagePragma = lazy.Regexp(`\{-#\s*(?i:LANGUAGE)\s[\w\s,]*$`)
	wordEnd        = lazy.Regexp(`\w*$`)
	wordStart      = lazy.Regexp(`^\w*`)
)

// ExtensionAt returns the span of the name, which may be empty, at an offset in a LANGUAGE pragma.
func (d *Document) ExtensionAt(offset int) (syntax.Span, bool) {
	file := d.Module.File
	if offset > d.Whole().End || file.PieceCount() > 0 && offset > file.Offset(0) {
		return syntax.Span{}, false
	}
	for token := range file.Tokens(Point(offset)) {
		before := d.TextOf(syntax.Span{Start: token.Start, End: max(offset, token.Start)})
		if at := languagePragma().FindStringIndex(before); token.Kind == syntax.CommentToken && at != nil && at[0] == 0 {
			after := d.TextOf(syntax.Span{Start: offset, End: token.End})
			return syntax.Span{Start: offset - len(wordEnd().FindString(before)), End: offset + len(wordStart().FindString(after))}, true
		}
	}
	return syntax.Span{}, false
}
