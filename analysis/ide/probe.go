package ide

// This file puts an unbound name where one is being typed, and closes what is
// still open around it, so that the tree and the types say what belongs there.

import (
	"context"
	"slices"
	"strings"

	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// A probe is a document with such a name. Its cursor has no path if the name could not be read.
type probe struct {
	*Document
	cursor
	facts *infer.Facts
}

const placeholder = "placeholder'"

func (c *completer) probe(ctx context.Context) probe {
	span, d := c.typed.whole, c.Document
	if !c.isUnbound(span) {
		edited, err := c.edited(ctx, c.placeholderEdits()...)
		if err != nil {
			return probe{Document: d, facts: &infer.Facts{}}
		}
		if d = edited; c.typed.operator {
			span.Start += len("`")
		}
	}
	at, ok := d.cursorAt(syntax.Span{Start: span.Start, End: span.Start + 1})
	if !ok {
		return probe{Document: d, facts: &infer.Facts{}}
	}
	return probe{d, at, d.facts(at.decl)}
}

// isUnbound reports whether the name at a span can serve as it is.
func (d *Document) isUnbound(span syntax.Span) bool {
	c, ok := d.cursorAt(span)
	if !ok || len(c.decl.Source.Piece.Errors) > 0 {
		return false
	}
	name, ok := c.innermost().(*syntax.Name)
	return ok && name.Span == c.span && is[*syntax.Reference](c.outward(1)) &&
		c.decl.Source.Local(name) == nil && d.module.Scope.Lookup(scope.Values, name) == nil
}

// placeholderEdits takes the first ending after the placeholder with which its declaration parses.
func (c *completer) placeholderEdits() []syntax.Edit {
	name, file := placeholder, c.module.File
	if c.typed.operator {
		name = "`" + name + "`"
	} else if isCapitalized(c.typed.text) || c.typed.qualifier != "" {
		name = "Placeholder'"
	}
	closers := c.typed.closers(c.Text()[c.typed.whole.End:])
	if c.typed.operator {
		closers = " " + placeholder + closers
	}
	for _, ending := range slices.Compact([]string{"", closers, closers + " -> " + placeholder, closers + " = " + placeholder}) {
		edits := file.KeepLayout([]syntax.Edit{{Span: c.typed.whole, Text: name + ending}})
		parsed := file.Update(syntax.Apply(file.Text, edits))
		if piece := parsed.PieceAt(c.typed.whole.Start); piece >= 0 && len(parsed.Pieces[piece].Errors) == 0 {
			return edits
		}
	}
	return file.KeepLayout([]syntax.Edit{{Span: c.typed.whole, Text: name}})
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
