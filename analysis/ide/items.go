package ide

// This file adds and removes the items of a block, and keeps its layout.

import (
	"slices"
	"strings"

	"sorrel/syntax"
)

// lineAround returns the line that holds an offset, without its ending.
func (d *Document) lineAround(offset int) syntax.Span {
	text := d.Text()
	end := strings.IndexAny(text[offset:], "\r\n")
	if end < 0 {
		end = len(text) - offset
	}
	return syntax.Span{Start: strings.LastIndexAny(text[:offset], "\r\n") + 1, End: offset + end}
}

// newItemAt returns the line break and margin that start another item in the
// block of the one at an offset. The margin keeps tabs and a literate file's mark.
func (d *Document) newItemAt(offset int) string {
	margin := []rune(strings.TrimPrefix(d.Text()[d.lineAround(offset).Start:offset], "\uFEFF"))
	for i, r := range margin {
		if r != '\t' && (i > 0 || r != '>' || d.module.File.Dialect != syntax.LiterateHaskell) {
			margin[i] = ' '
		}
	}
	return syntax.LineEnding(d.Text()) + string(margin)
}

// insertItemBefore returns the edit that puts a declaration before the one that starts at an offset.
func (d *Document) insertItemBefore(offset int, item string) syntax.Edit {
	return insertion(offset, item+d.separatorAt(offset))
}

// startsLine reports whether only white space, or a literate file's mark, precedes an offset on its line.
func (d *Document) startsLine(offset int) bool {
	return strings.Trim(d.Text()[d.lineAround(offset).Start:offset], " \t>\uFEFF") == ""
}

// followsSeparator reports whether the item at an offset is in a block with explicit braces or semicolons.
func (d *Document) followsSeparator(offset int) bool {
	before := ""
	start := d.module.File.Offset(max(d.module.File.PieceAt(offset), 0))
	for token := range d.module.File.Tokens(syntax.Span{Start: start + 1, End: offset - 1}) {
		if token.Kind != syntax.CommentToken {
			before = d.textOf(token.Span)
		}
	}
	return before == "{" || before == ";"
}

// separatorAt returns what parts the item at an offset from another.
func (d *Document) separatorAt(offset int) string {
	if d.followsSeparator(offset) {
		return "; "
	}
	return d.newItemAt(offset)
}

// separatorAfter is separatorAt for an item that follows. A semicolon on the same line would go on with a block that the first leaves open.
func (d *Document) separatorAfter(item syntax.Span) string {
	if !d.followsSeparator(item.Start) {
		return d.newItemAt(item.Start)
	}
	for token := range d.module.File.Tokens(syntax.Span{Start: item.Start + 1, End: item.End - 1}) {
		if slices.Contains([]string{"case", "do", "let", "where"}, d.textOf(token.Span)) {
			return d.newItemAt(item.Start) + "; "
		}
	}
	return "; "
}

// insertItemsAfter returns the edit that puts items after the one at a span.
func (d *Document) insertItemsAfter(last syntax.Span, items ...string) syntax.Edit {
	end := last.End
	if !d.followsSeparator(last.Start) {
		end = d.pastComment(end)
	}
	return insertion(end, d.separatorAfter(last)+strings.Join(items, d.separatorAt(last.Start)))
}

// pastComment returns the end of the line if only a comment follows an offset there, and else the offset.
func (d *Document) pastComment(offset int) int {
	end := d.lineAround(offset).End
	if rest := strings.TrimSpace(d.Text()[offset:end]); rest == "" || strings.HasPrefix(rest, "--") {
		return end
	}
	return offset
}

// removeItem returns the edit that deletes an item, with its lines if it has them to itself.
func (d *Document) removeItem(item syntax.Span) syntax.Edit {
	first, end := d.lineAround(item.Start), d.pastComment(item.End)
	if !d.startsLine(item.Start) || end != d.lineAround(end).End {
		return syntax.Edit{Span: item}
	}
	if ending := syntax.LineEnding(d.Text()); strings.HasPrefix(d.Text()[end:], ending) {
		end += len(ending)
	}
	return syntax.Edit{Span: syntax.Span{Start: first.Start, End: end}}
}

func insertion(offset int, text string) syntax.Edit {
	return syntax.Edit{Span: point(offset), Text: text}
}
