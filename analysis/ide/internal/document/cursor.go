package document

// This file goes from offsets in the text to places in the syntax tree.

import (
	"iter"
	"slices"
	"strings"

	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A Cursor is a span within a top-level declaration.
type Cursor struct {
	Decl   *scope.Decl
	Offset int         // of the declaration's piece in the text
	Span   syntax.Span // within that piece
	// Path has the nodes that cover the span, from the declaration inward.
	Path []syntax.Node
}

// CursorAt returns the cursor for a span of the text, unless no one declaration covers it.
func (d *Document) CursorAt(span syntax.Span) (Cursor, bool) {
	piece := d.Module.File.PieceAt(span.Start)
	if piece < 0 {
		return Cursor{}, false
	}
	return CursorIn(d.Module.Source(piece), d.Module.File.Offset(piece), span)
}

// CursorIn is CursorAt for one piece, which starts at an offset.
func CursorIn(source *scope.Source, offset int, span syntax.Span) (Cursor, bool) {
	span = span.Shift(-offset)
	for _, decl := range source.Decls {
		if decl.Node.Range().Covers(span) {
			return Cursor{decl, offset, span, syntax.PathTo(decl.Node, span)}, true
		}
	}
	return Cursor{}, false
}

// CursorNear returns the cursor on the token at an offset, or else on the one that ends there, or else between tokens.
func (d *Document) CursorNear(offset int) (Cursor, bool) {
	c, ok := d.CursorAt(syntax.Span{Start: offset, End: offset + 1})
	if ok && IsToken(c.Innermost()) {
		return c, true
	}
	if before, ok := d.CursorAt(syntax.Span{Start: offset - 1, End: offset}); ok && IsToken(before.Innermost()) {
		return before, true
	}
	return c, ok
}

func IsToken(node syntax.Node) bool {
	switch node.(type) {
	case *syntax.Name, *syntax.Literal, *syntax.Hole, *syntax.Wildcard:
		return true
	}
	return false
}

// Decls yields the top-level declarations of the pieces that touch a span, each with the offset of its piece.
func (d *Document) Decls(span syntax.Span) iter.Seq2[*scope.Decl, int] {
	return d.DeclsHaving(span, "")
}

// DeclsHaving is Decls for the pieces that have some text in them, or a wildcard that may stand for it.
func (d *Document) DeclsHaving(span syntax.Span, text string) iter.Seq2[*scope.Decl, int] {
	return func(yield func(*scope.Decl, int) bool) {
		file := d.Module.File
		for piece, last := max(file.PieceAt(span.Start), 0), file.PieceAt(span.End); piece <= last; piece++ {
			if !strings.Contains(file.Piece(piece).Text, text) && !d.Module.Source(piece).HasWildcards() {
				continue
			}
			for _, decl := range d.Module.Source(piece).Decls {
				if !yield(decl, file.Offset(piece)) {
					return
				}
			}
		}
	}
}

// Touching returns a test of whether a place touches a span. It looks up the offsets only of the places near that.
func (d *Document) Touching(span syntax.Span) func(syntax.Location) bool {
	file, offsets := d.Module.File, map[*syntax.Piece]int{}
	for piece, last := max(file.PieceAt(span.Start-1), 0), file.PieceAt(span.End); piece <= last; piece++ {
		offsets[file.Piece(piece)] = file.Offset(piece)
	}
	return func(at syntax.Location) bool {
		offset, isNear := offsets[at.Piece]
		return isNear && at.Span.Shift(offset).Touches(span)
	}
}

// Whole returns the span of all the text.
func (d *Document) Whole() syntax.Span { return syntax.Span{End: d.Module.File.Lines().Len()} }

func Point(offset int) syntax.Span { return syntax.Span{Start: offset, End: offset} }

func Holds(span syntax.Span, offset int) bool { return span.Start <= offset && offset <= span.End }

func (c Cursor) Innermost() syntax.Node { return c.Path[len(c.Path)-1] }

// Outward returns the node some steps out from the innermost, or nil.
func (c Cursor) Outward(steps int) syntax.Node {
	if steps >= len(c.Path) {
		return nil
	}
	return c.Path[len(c.Path)-1-steps]
}

// InText returns where a node of the cursor's declaration lies in the text.
func (c Cursor) InText(node syntax.Node) syntax.Span { return node.Range().Shift(c.Offset) }

// Enclosing returns the innermost node of one type around the cursor.
func Enclosing[N syntax.Node](c Cursor) (found N, ok bool) {
	for _, node := range slices.Backward(c.Path) {
		if found, ok = node.(N); ok {
			break
		}
	}
	return found, ok
}

// Facts returns the types of the parts of a declaration. There are none if it has no expressions.
func (d *Document) Facts(decl *scope.Decl) *infer.Facts {
	if facts := d.Module.Explain(decl); facts != nil {
		return facts
	}
	return &infer.Facts{}
}

// FactAt looks outward too, since parentheses around an operator and the sign of a number have no fact of their own.
func FactAt(facts *infer.Facts, c Cursor) (infer.Fact, bool) {
	if fact, ok := FactAbout(facts, c.Decl.Source.At(c.Innermost())); ok {
		return fact, true
	}
	switch parent := c.Outward(1).(type) {
	case *syntax.Reference, *syntax.Negation:
		return FactAbout(facts, c.Decl.Source.At(parent))
	}
	return infer.Fact{}, false
}

// PrinterFor returns a printer that names variables as the declaration of some facts does.
func (d *Document) PrinterFor(facts *infer.Facts) *types.Printer {
	printer := d.Printer()
	printer.Reserve(facts.Roots...)
	for _, root := range facts.Roots {
		printer.Type(root)
	}
	return printer
}

// FactAbout returns the first fact about the part of a piece that lies at exactly one span.
func FactAbout(facts *infer.Facts, at syntax.Location) (infer.Fact, bool) {
	i := slices.IndexFunc(facts.All, func(fact infer.Fact) bool { return fact.At == at })
	if i < 0 {
		return infer.Fact{}, false
	}
	return facts.All[i], true
}

func Is[T any](node any) bool {
	_, ok := node.(T)
	return ok
}
