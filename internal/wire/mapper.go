package wire

import (
	"cmp"
	"slices"

	"go.lsp.dev/protocol"

	"sorrel/syntax"
)

// Units holds what a column counts in each position encoding.
var Units = map[protocol.PositionEncodingKind]syntax.ColumnUnit{
	protocol.PositionEncodingKindUTF8:  syntax.Bytes,
	protocol.PositionEncodingKindUTF16: syntax.UTF16Units,
	protocol.PositionEncodingKindUTF32: syntax.CodePoints,
}

// A Mapper converts between the byte offsets of one text and the protocol's
// positions. No other code does.
type Mapper struct {
	lines *syntax.Lines
	unit  syntax.ColumnUnit
}

// NewMapper returns a mapper for text, in one of the encodings of Units.
func NewMapper(text string, encoding protocol.PositionEncodingKind) Mapper {
	return Mapper{syntax.NewLines(text), Units[encoding]}
}

// Edited returns the mapper for the text after edit.
func (m Mapper) Edited(edit syntax.Edit) Mapper { return Mapper{m.lines.Edited(edit), m.unit} }

// Lines returns the text and its index.
func (m Mapper) Lines() *syntax.Lines { return m.lines }

// Offset returns the offset of p. Past the last line, it gives the end of the text and false.
func (m Mapper) Offset(p protocol.Position) (offset int, ok bool) {
	return m.lines.Offset(syntax.Position{Line: int(p.Line), Column: int(p.Character)}, m.unit)
}

// Span returns the part of the text that lies between the ends of r.
func (m Mapper) Span(r protocol.Range) syntax.Span {
	start, _ := m.Offset(r.Start)
	end, _ := m.Offset(r.End)
	return syntax.Span{Start: min(start, end), End: max(start, end)}
}

// Position returns the position of offset.
func (m Mapper) Position(offset int) protocol.Position {
	p := m.lines.Position(offset, m.unit)
	return protocol.Position{Line: uint32(p.Line), Character: uint32(p.Column)}
}

// Range returns the range of span.
func (m Mapper) Range(span syntax.Span) protocol.Range {
	return protocol.Range{Start: m.Position(span.Start), End: m.Position(span.End)}
}

// TextEdits returns edits that do what syntax.Apply does. Those that touch are
// joined, because clients disagree on the order of edits at one position.
func (m Mapper) TextEdits(edits []syntax.Edit) []protocol.TextEdit {
	var joined []syntax.Edit
	byStart := func(a, b syntax.Edit) int { return cmp.Compare(a.Start, b.Start) }
	for _, edit := range slices.SortedStableFunc(slices.Values(edits), byStart) {
		if last := len(joined) - 1; last >= 0 && joined[last].Touches(edit.Span) {
			joined[last].End = max(joined[last].End, edit.End)
			joined[last].Text += edit.Text
		} else {
			joined = append(joined, edit)
		}
	}
	result := make([]protocol.TextEdit, len(joined))
	for i, edit := range joined {
		result[i] = protocol.TextEdit{Range: m.Range(edit.Span), NewText: edit.Text}
	}
	return result
}
