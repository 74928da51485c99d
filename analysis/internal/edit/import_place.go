package edit

// This file finds where a new import goes, for every fix and completion.

import (
	"slices"
	"strings"

	"sorrel/internal/lazy"
	"sorrel/syntax"
)

// addImport returns the edit that puts an import after the others, or else before the first declaration.
func (l Layout) addImport(declaration string) syntax.Edit {
	top := l.topOfBody()
	if last, ok := l.lastImport(); ok {
		return l.importAfter(last, top, declaration)
	}
	switch {
	case top.hasBraces:
		return Insertion(top.first.End, " "+declaration+";")
	case top.first.Len() == 0:
		return Insertion(l.PastComment(top.start), l.NewItemAt(l.File.Offset(0))+declaration)
	}
	ending := syntax.LineEnding(l.File.Text())
	margin := strings.TrimPrefix(l.NewItemAt(top.first.Start), ending)
	start := l.startWithComments(top)
	if !l.StartsLine(start) {
		return Insertion(start, declaration+l.NewItemAt(start))
	}
	line := l.LineAround(start)
	if strings.HasPrefix(l.textOf(line), "\uFEFF") {
		line.Start += len("\uFEFF")
	}
	return Insertion(line.Start, margin+declaration+ending+ending)
}

// A bodyTop is the start of a module's imports and declarations.
type bodyTop struct {
	start     int           // past the header, or else past what only the top of a file may have
	comments  []syntax.Span // from there on, with the pragmas
	first     syntax.Span   // the token after those; empty if there is none
	hasBraces bool
}

var (
	// fileHeading matches the pragmas that count only before all code, a shebang, and a line marker.
	fileHeading = lazy.Regexp(`(?i)^(\{-#\s*(LANGUAGE|OPTIONS|INCLUDE)|#)`)
	// leadingNote matches the comments that belong to the next declaration, however far below it is.
	leadingNote = lazy.Regexp(`^(\{-#|(--|\{-) ?\|)`)
)

func (l Layout) topOfBody() (top bodyTop) {
	file := l.File
	if file.PieceCount() == 0 {
		return bodyTop{start: len(l.File.Text())}
	}
	firstPiece := syntax.Span{End: len(file.Piece(0).Text)}.Shift(file.Offset(0))
	inHeader := false
	for token := range file.Tokens(l.whole()) {
		text := l.textOf(token.Span)
		inHeader = inHeader && token.Start < firstPiece.End || token.Start == firstPiece.Start && text == "module"
		switch {
		case inHeader:
			top = bodyTop{start: token.End}
			inHeader = text != "where"
		case token.Kind != syntax.CommentToken:
			top.first, top.hasBraces = token.Span, text == "{"
			return top
		case token.Start < firstPiece.Start && fileHeading().MatchString(text):
			top = bodyTop{start: token.End}
		default:
			top.comments = append(top.comments, token.Span)
		}
	}
	return top
}

// startWithComments returns where the first declaration starts, with its pragmas, its documentation and the comments right above those.
func (l Layout) startWithComments(top bodyTop) int {
	spans := slices.Concat(top.comments, []syntax.Span{top.first})
	lines := l.File.Lines()
	first := slices.IndexFunc(spans, func(span syntax.Span) bool {
		return span == top.first || leadingNote().MatchString(l.textOf(span))
	})
	adjoins := func(end int, next syntax.Span) bool { return lines.Line(next.Start)-lines.Line(end) <= 1 }
	start := first
	for start > 0 && adjoins(spans[start-1].End, spans[start]) && l.StartsLine(spans[start-1].Start) {
		start--
	}
	// The comments right under a shebang may be options for the program that it names.
	if start == 0 && strings.HasPrefix(l.File.Text()[l.LineAround(top.start).Start:], "#!") && adjoins(top.start, spans[0]) {
		start = first
	}
	return spans[start].Start
}

// lastImport returns the span of the last import that no declaration precedes.
func (l Layout) lastImport() (last syntax.Span, ok bool) {
	for i, piece := range l.File.Pieces() {
		for _, decl := range piece.Decls {
			switch node := decl.(type) {
			case *syntax.Import:
				last, ok = node.Shift(l.File.Offset(i)), true
			case *syntax.BadDecl:
				if piece.Errors[0].IsUnsupported() && strings.HasPrefix(piece.Text[node.Start:], "import") {
					last, ok = node.Shift(l.File.Offset(i)), true
				}
			case *syntax.Header:
			default:
				return last, ok
			}
		}
	}
	return last, ok
}

func (l Layout) importAfter(last syntax.Span, top bodyTop, declaration string) syntax.Edit {
	if top.hasBraces && l.StartsLine(last.Start) {
		return Insertion(last.End, ";"+l.NewItemAt(last.Start)+declaration)
	}
	end, endsLine := l.pastTrailingComments(last.End)
	if top.hasBraces || !endsLine {
		return Insertion(last.End, "; "+declaration)
	}
	end += len(endsOfConditions().FindString(l.File.Text()[end:]))
	return Insertion(end, l.NewItemAt(top.first.Start)+declaration)
}

// endsOfConditions matches the lines that close the preprocessor's conditions around an import.
var endsOfConditions = lazy.Regexp(`^(\s+#\s*endif[^\r\n]*)+`)

// pastTrailingComments returns the end of the line that has an offset, or of the one on which a comment
// that starts there ends. It returns false if code comes first, or a pragma, which is a declaration.
func (l Layout) pastTrailingComments(offset int) (int, bool) {
	end := l.LineAround(offset).End
	for token := range l.File.Tokens(syntax.Span{Start: offset + 1, End: len(l.File.Text())}) {
		text := l.textOf(token.Span)
		if token.Start >= end {
			break
		}
		if token.Kind != syntax.CommentToken && text != ";" || strings.HasPrefix(text, "{-#") {
			return 0, false
		}
		end = l.LineAround(token.End).End
	}
	return end, true
}
