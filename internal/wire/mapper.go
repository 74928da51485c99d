package wire

import (
	"cmp"
	"slices"
	"unicode/utf8"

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
	// latin1 is set if columns count the bytes that the text has once it is converted from Latin-1 to UTF-8.
	latin1 bool
}

// NewMapper returns a mapper for text, in one of the encodings of Units.
func NewMapper(text string, encoding protocol.PositionEncodingKind) Mapper {
	return Mapper{lines: syntax.NewLines(text), unit: Units[encoding]}
}

// NewSavedMapper is NewMapper for the text of a file that the editor will read by itself. One that
// counts in UTF-8 takes a file that is not valid for Latin-1, as Vim does. In other units, an invalid byte is one column anyway.
func NewSavedMapper(text string, encoding protocol.PositionEncodingKind) Mapper {
	m := NewMapper(text, encoding)
	m.latin1 = m.unit == syntax.Bytes && !utf8.ValidString(text)
	return m
}

// Edited returns the mapper for the text after edit.
func (m Mapper) Edited(edit syntax.Edit) Mapper {
	m.lines = m.lines.Edited(edit)
	return m
}

// Lines returns the text and its index.
func (m Mapper) Lines() *syntax.Lines { return m.lines }

// Offset returns the offset of p. Past the last line, it gives the end of the text and false.
func (m Mapper) Offset(p protocol.Position) (offset int, ok bool) {
	line, column := int(p.Line), int(p.Character)
	if m.latin1 && line < m.lines.Count() {
		text, left := m.lines.Slice(m.lines.Span(line)), column
		for column = 0; column < len(text) && left >= utf8.RuneLen(rune(text[column])); column++ {
			left -= utf8.RuneLen(rune(text[column]))
		}
		return m.lines.Span(line).Start + column, true
	}
	return m.lines.Offset(syntax.Position{Line: line, Column: column}, m.unit)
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
	if m.latin1 {
		for _, b := range []byte(m.lines.Slice(m.lines.Span(p.Line))[:p.Column]) {
			p.Column += utf8.RuneLen(rune(b)) - 1
		}
	}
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
