package edit

// This file adds and removes the items of a block, and keeps its layout.

import (
	"slices"
	"strings"

	"sorrel/syntax"
)

// A Layout makes edits that suit the lines and blocks of a file.
type Layout struct {
	File *syntax.File
}

func (l Layout) textOf(span syntax.Span) string { return l.File.Lines().Slice(span) }

func (l Layout) whole() syntax.Span { return syntax.Span{End: l.File.Lines().Len()} }

// LineAround returns the line that holds an offset, without its ending.
func (l Layout) LineAround(offset int) syntax.Span {
	lines := l.File.Lines()
	line := lines.Span(lines.Line(offset))
	if offset > line.End { // between the two bytes of a line's ending
		return point(offset)
	}
	return line
}

// NewItemAt returns the line break and margin that start another item in the
// block of the one at an offset. The margin keeps tabs and a literate file's mark.
func (l Layout) NewItemAt(offset int) string {
	margin := []rune(strings.TrimPrefix(l.textOf(syntax.Span{Start: l.LineAround(offset).Start, End: offset}), "\uFEFF"))
	for i, r := range margin {
		if r != '\t' && (i > 0 || r != '>' || l.File.Dialect != syntax.LiterateHaskell) {
			margin[i] = ' '
		}
	}
	return syntax.LineEnding(l.File.Text()) + string(margin)
}

// InsertItemBefore returns the edit that puts a declaration before the one that starts at an offset.
func (l Layout) InsertItemBefore(offset int, item string) syntax.Edit {
	return Insertion(offset, item+l.separatorAt(offset))
}

// StartsLine reports whether only white space, or a literate file's mark, precedes an offset on its line.
func (l Layout) StartsLine(offset int) bool {
	return strings.Trim(l.textOf(syntax.Span{Start: l.LineAround(offset).Start, End: offset}), " \t>\uFEFF") == ""
}

// FollowsSeparator reports whether the item at an offset is in a block with explicit braces or semicolons.
func (l Layout) FollowsSeparator(offset int) bool {
	before := ""
	start := l.File.Offset(max(l.File.PieceAt(offset), 0))
	for token := range l.File.Tokens(syntax.Span{Start: start + 1, End: offset - 1}) {
		if token.Kind != syntax.CommentToken {
			before = l.textOf(token.Span)
		}
	}
	return before == "{" || before == ";"
}

// separatorAt returns what parts the item at an offset from another.
func (l Layout) separatorAt(offset int) string {
	if l.FollowsSeparator(offset) {
		return "; "
	}
	return l.NewItemAt(offset)
}

// SeparatorAfter is separatorAt for an item that follows. A semicolon on the same line would go on with a block that the first leaves open.
func (l Layout) SeparatorAfter(item syntax.Span) string {
	if !l.FollowsSeparator(item.Start) {
		return l.NewItemAt(item.Start)
	}
	for token := range l.File.Tokens(syntax.Span{Start: item.Start + 1, End: item.End - 1}) {
		if slices.Contains([]string{"case", "do", "let", "where"}, l.textOf(token.Span)) {
			return l.NewItemAt(item.Start) + "; "
		}
	}
	return "; "
}

// InsertItemsAfter returns the edit that puts items after the one at a span.
func (l Layout) InsertItemsAfter(last syntax.Span, items ...string) syntax.Edit {
	end := last.End
	if !l.FollowsSeparator(last.Start) {
		end = l.PastComment(end)
	}
	return Insertion(end, l.SeparatorAfter(last)+strings.Join(items, l.separatorAt(last.Start)))
}

// PastComment returns the end of the line if only a comment follows an offset there, and else the offset.
func (l Layout) PastComment(offset int) int {
	end := l.LineAround(offset).End
	if rest := strings.TrimSpace(l.textOf(syntax.Span{Start: offset, End: end})); rest == "" || strings.HasPrefix(rest, "--") {
		return end
	}
	return offset
}

// RemoveItem returns the edit that deletes an item, with its lines if it has them to itself.
func (l Layout) RemoveItem(item syntax.Span) syntax.Edit {
	first, end := l.LineAround(item.Start), l.PastComment(item.End)
	if !l.StartsLine(item.Start) || end != l.LineAround(end).End {
		return syntax.Edit{Span: item}
	}
	if ending := syntax.LineEnding(l.File.Text()); strings.HasPrefix(l.File.Text()[end:], ending) {
		end += len(ending)
	}
	return syntax.Edit{Span: syntax.Span{Start: first.Start, End: end}}
}

func point(offset int) syntax.Span { return syntax.Span{Start: offset, End: offset} }

// Insertion returns the edit that puts a text at an offset.
func Insertion(offset int, text string) syntax.Edit {
	return syntax.Edit{Span: point(offset), Text: text}
}
