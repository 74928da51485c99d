package ide

// This file goes from offsets in the text to places in the syntax tree.

import (
	"iter"
	"slices"

	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A cursor is a span within a top-level declaration.
type cursor struct {
	decl   *scope.Decl
	offset int         // of the declaration's piece in the text
	span   syntax.Span // within that piece
	// path has the nodes that cover the span, from the declaration inward.
	path []syntax.Node
}

// cursorAt returns the cursor for a span of the text, unless no one declaration covers it.
func (d *Document) cursorAt(span syntax.Span) (cursor, bool) {
	piece := d.module.File.PieceAt(span.Start)
	if piece < 0 {
		return cursor{}, false
	}
	return cursorIn(d.module.Source(piece), d.module.File.Offset(piece), span)
}

// cursorIn is cursorAt for one piece, which starts at an offset.
func cursorIn(source *scope.Source, offset int, span syntax.Span) (cursor, bool) {
	span = span.Shift(-offset)
	for _, decl := range source.Decls {
		if decl.Node.Range().Covers(span) {
			return cursor{decl, offset, span, syntax.PathTo(decl.Node, span)}, true
		}
	}
	return cursor{}, false
}

// cursorNear returns the cursor on the token at an offset, or else on the one that ends there, or else between tokens.
func (d *Document) cursorNear(offset int) (cursor, bool) {
	c, ok := d.cursorAt(syntax.Span{Start: offset, End: offset + 1})
	if ok && isToken(c.innermost()) {
		return c, true
	}
	if before, ok := d.cursorAt(syntax.Span{Start: offset - 1, End: offset}); ok && isToken(before.innermost()) {
		return before, true
	}
	return c, ok
}

func isToken(node syntax.Node) bool {
	switch node.(type) {
	case *syntax.Name, *syntax.Literal, *syntax.Hole, *syntax.Wildcard:
		return true
	}
	return false
}

// decls yields the top-level declarations of the pieces that touch a span, each with the offset of its piece.
func (d *Document) decls(span syntax.Span) iter.Seq2[*scope.Decl, int] {
	return func(yield func(*scope.Decl, int) bool) {
		file := d.module.File
		for piece, last := max(file.PieceAt(span.Start), 0), file.PieceAt(span.End); piece <= last; piece++ {
			for _, decl := range d.module.Source(piece).Decls {
				if !yield(decl, file.Offset(piece)) {
					return
				}
			}
		}
	}
}

func (d *Document) whole() syntax.Span { return syntax.Span{End: len(d.Text())} }

func point(offset int) syntax.Span { return syntax.Span{Start: offset, End: offset} }

func holds(span syntax.Span, offset int) bool { return span.Start <= offset && offset <= span.End }

func (c cursor) innermost() syntax.Node { return c.path[len(c.path)-1] }

// outward returns the node some steps out from the innermost, or nil.
func (c cursor) outward(steps int) syntax.Node {
	if steps >= len(c.path) {
		return nil
	}
	return c.path[len(c.path)-1-steps]
}

// inText returns where a node of the cursor's declaration lies in the text.
func (c cursor) inText(node syntax.Node) syntax.Span { return node.Range().Shift(c.offset) }

// enclosing returns the innermost node of one type around the cursor.
func enclosing[N syntax.Node](c cursor) (found N, ok bool) {
	for _, node := range slices.Backward(c.path) {
		if found, ok = node.(N); ok {
			break
		}
	}
	return found, ok
}

// facts returns the types of the parts of a declaration. There are none if it has no expressions.
func (d *Document) facts(decl *scope.Decl) *infer.Facts {
	if facts := d.module.Explain(decl); facts != nil {
		return facts
	}
	return &infer.Facts{}
}

// factAt looks outward too, since parentheses around an operator and the sign of a number have no fact of their own.
func factAt(facts *infer.Facts, c cursor) (infer.Fact, bool) {
	if fact, ok := factAbout(facts, c.decl.Source.At(c.innermost())); ok {
		return fact, true
	}
	switch parent := c.outward(1).(type) {
	case *syntax.Reference, *syntax.Negation:
		return factAbout(facts, c.decl.Source.At(parent))
	}
	return infer.Fact{}, false
}

// printerFor returns a printer that names variables as the declaration of some facts does.
func (d *Document) printerFor(facts *infer.Facts) *types.Printer {
	printer := d.printer()
	printer.Reserve(facts.Roots...)
	for _, root := range facts.Roots {
		printer.Type(root)
	}
	return printer
}

// factAbout returns the first fact about the part of a piece that lies at exactly one span.
func factAbout(facts *infer.Facts, at syntax.Location) (infer.Fact, bool) {
	i := slices.IndexFunc(facts.All, func(fact infer.Fact) bool { return fact.At == at })
	if i < 0 {
		return infer.Fact{}, false
	}
	return facts.All[i], true
}

func is[T any](node any) bool {
	_, ok := node.(T)
	return ok
}
