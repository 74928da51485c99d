package syntax

// This file finds documentation comments. It reads them from the text when asked,
// so that no piece depends on the comments around it.

import "strings"

// Doc returns the documentation of the declaration, constructor, field, method or
// local binding at a span of a piece, without its markers, or "" if it has none.
func (f *File) Doc(piece int, declaration Span) string {
	span := declaration.Shift(f.Offset(piece))
	from := f.Offset(piece)
	if declaration.Start == 0 {
		from = f.pieceEnd(piece - 1)
	}
	if doc := docBefore(f.code.Text(), Span{from, span.Start}); doc != "" {
		return doc
	}

	s := skim(f.code.Text(), span.End)
	next := s.next()
	if next.text == "," {
		next = s.next()
	}
	// At the end of a line, it belongs to the last constructor or argument if there is one.
	if declaration.Start == 0 && !next.leads {
		if _, isData := f.Piece(piece).Decls[0].(*Data); isData || lineEnd(f.code.Text(), span.Start) < span.End {
			return ""
		}
	}
	return readDoc(next, &s, "^")
}

// docBefore returns the last `-- |` comment in a span that no token follows, except for a separator.
func docBefore(code string, span Span) string {
	doc := ""
	s := skim(code[:span.End], span.Start)
	for next := s.next(); next.kind != endOfText; next = s.next() {
		switch next.text {
		case "=", "|", ",", "{":
		default:
			if text := readDoc(next, &s, "|"); text != "" || !next.isComment() {
				doc = text
			}
		}
	}
	return doc
}

// readDoc returns the text of a comment that has the marker, or "". A line
// comment goes on through the comments on the lines right below, which it takes from s.
func readDoc(comment lexeme, s *skimmer, marker string) string {
	if comment.kind != lineComment && comment.kind != blockComment {
		return ""
	}
	text, ok := strings.CutPrefix(strings.TrimPrefix(comment.text[2:], " "), marker)
	if !ok {
		return ""
	}
	if comment.kind == blockComment {
		text = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(strings.TrimSuffix(text, "-}"))
		return dedent(strings.Split(text, "\n"))
	}

	lines := []string{text}
	for {
		ahead := *s
		next := ahead.next()
		between := strings.Trim(s.text[s.offset:next.Start], " \t")
		if next.kind != lineComment || len(between) > 1 && between != "\r\n" ||
			strings.HasPrefix(next.text, "---") || strings.HasPrefix(next.text, "-- |") && marker == "^" {
			return dedent(lines)
		}
		*s, lines = ahead, append(lines, next.text[2:])
	}
}

// dedent joins lines, without the indentation that those after the first have in common.
func dedent(lines []string) string {
	margin := -1
	for i, line := range lines {
		lines[i] = strings.TrimRight(line, " \t")
		if indent := len(line) - len(strings.TrimLeft(line, " \t")); i > 0 && lines[i] != "" && (margin < 0 || indent < margin) {
			margin = indent
		}
	}
	for i, line := range lines {
		if i > 0 && line != "" {
			lines[i] = line[margin:]
		}
	}
	return strings.ToValidUTF8(strings.TrimSpace(strings.Join(lines, "\n")), "\uFFFD")
}
