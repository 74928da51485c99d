package edit

import (
	"strings"

	"sorrel/syntax"
)

// AddExtension returns the edit that puts a LANGUAGE pragma after the others, or else at the top of the file.
func (l Layout) AddExtension(name string) syntax.Edit {
	pragma := "{-# LANGUAGE " + name + " #-}"
	var heading, first syntax.Span // the last comment that must come before the pragma, and the first token
	for token := range l.File.Tokens(l.whole()) {
		if first.Len() == 0 {
			first = token.Span
		}
		if token.Kind != syntax.CommentToken {
			break
		}
		if fileHeading().MatchString(l.textOf(token.Span)) {
			heading = token.Span
		}
	}
	if heading.Len() > 0 {
		return Insertion(l.PastComment(heading.End), l.NewItemAt(heading.Start)+pragma)
	}
	if !strings.HasPrefix(l.textOf(first), "{-#") && l.File.Dialect != syntax.LiterateHaskell {
		pragma += syntax.LineEnding(l.File.Text())
	}
	return Insertion(first.Start, pragma+l.NewItemAt(first.Start))
}
