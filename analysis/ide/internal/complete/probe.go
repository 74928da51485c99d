package complete

// This file puts an unbound name where one is being typed, and closes what is
// still open around it, so that the tree and the types say what belongs there.

import (
	"cmp"
	"slices"
	"strings"

	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/internal/infer"
	"sorrel/syntax"
)

// A probe is a copy of a declaration with such a name. Its cursor has no path if the name could not be read.
type probe struct {
	document.Cursor
	facts *infer.Facts
}

const placeholder = "placeholder'"

func (c *completer) probe() probe {
	file, start := c.withPlaceholder(), c.typed.whole.Start
	if c.typed.operator {
		start += len("`")
	}
	piece := file.PieceAt(start)
	if piece < 0 {
		return probe{facts: &infer.Facts{}}
	}
	at, ok := document.CursorIn(c.Module.Scope.Resolve(file.Piece(piece)), file.Offset(piece), syntax.Span{Start: start, End: start + 1})
	if !ok {
		return probe{facts: &infer.Facts{}}
	}
	var replaced *syntax.Piece
	if old := c.Module.File.PieceAt(start); old >= 0 {
		replaced = c.Module.File.Piece(old)
	}
	return probe{at, c.Module.Sketch(at.Decl, replaced)}
}

// withPlaceholder returns the file with the placeholder, and with the first ending after it that lets its declaration parse.
func (c *completer) withPlaceholder() *syntax.File {
	name, file := placeholder, c.Module.File
	if c.typed.operator {
		name = "`" + name + "`"
	} else if isCapitalized(c.typed.text) || c.typed.qualifier != "" {
		name = "Placeholder'"
	}
	closers := c.typed.closers(c.Text()[c.typed.whole.End:])
	if lacksBackquote(c.Document, c.typed) {
		name += "`"
	}
	if c.typed.operator || lacksBackquote(c.Document, c.typed) {
		closers = " " + placeholder + closers
	}
	var plain *syntax.File
	for _, ending := range slices.Compact([]string{"", closers, closers + " -> " + placeholder, closers + " = " + placeholder}) {
		lines := file.Lines()
		for _, change := range slices.Backward(file.KeepLayout([]syntax.Edit{{Span: c.typed.whole, Text: name + ending}})) {
			lines = lines.Edited(change)
		}
		parsed := file.UpdateLines(lines)
		if piece := parsed.PieceAt(c.typed.whole.Start); piece >= 0 && len(parsed.Piece(piece).Errors) == 0 {
			return parsed
		}
		plain = cmp.Or(plain, parsed)
	}
	return plain
}

// openings has what finishes each construct, and the tokens that take it a step on.
var openings = map[string]struct {
	closer string
	until  []string
}{
	"(":    {")", []string{")"}},
	"[":    {"]", []string{"]"}},
	"{":    {"}", []string{"}"}},
	"if":   {" then " + placeholder + " else " + placeholder, []string{"then"}},
	"then": {" else " + placeholder, []string{"else"}},
	"case": {" of _ -> " + placeholder, []string{"of"}},
	`\`:    {" -> " + placeholder, []string{"->", "case"}},
}

// closers returns the text that finishes what is open before the name, up to a bracket that the rest closes at once.
func (t typed) closers(rest string) string {
	var open []string
	for i, token := range t.before {
		if last := len(open) - 1; last >= 0 && slices.Contains(openings[open[last]].until, token) {
			open = open[:last]
		}
		if _, opens := openings[token]; opens && (token != "case" || i == 0 || t.before[i-1] != `\`) {
			open = append(open, token)
		}
	}
	var text strings.Builder
	for _, token := range slices.Backward(open) {
		if strings.HasPrefix(strings.TrimLeft(rest, " "), openings[token].closer) {
			break
		}
		text.WriteString(openings[token].closer)
	}
	return text.String()
}
