package syntax

// The builder turns a concrete tree without errors into the syntax tree. The
// grammar accepts more than the language, so the builder rejects the rest.
// This file has what all of its parts use.

import (
	"slices"
	"strings"

	"sorrel/syntax/internal/concrete"
)

// An id is the index of a concrete node.
type id = int32

type builder struct {
	text    string
	dialect Dialect
	mode    mode
	indent  int // the column at which text starts
	nodes   []concrete.Node
	gaps    []int // where repairs cut something short, in items that are not built yet

	failure  *Error // the first error
	repaired bool   // failure is the parser's, and the builder's own may only follow from it
	failures int    // how many errors the builder has found
	madeUp   int    // how many names it has met that a repair made up

	home      home
	inHead    bool // a type is being built for the head of a declaration
	enclosing id   // the innermost block

	additions []Addition
	uses      []Use
	names     []Name // not used yet
	nameCount int
	lists     []id // holds the results of parts
}

func (b *builder) reset(piece *Piece, nodes []concrete.Node, gaps []int, failure *Error) {
	*b = builder{
		text: piece.Text, dialect: piece.dialect, mode: piece.mode, indent: piece.setting.column, nodes: nodes, gaps: gaps,
		failure: failure, repaired: failure != nil, lists: b.lists[:0], names: b.names,
	}
}

func (b *builder) kind(n id) string { return b.nodes[n].Symbol.Name() }

func (b *builder) span(n id) Span { return spanOf(b.nodes[n]) }

func (b *builder) spanOfAll(nodes []id) Span { return b.span(nodes[0]).To(b.span(last(nodes))) }

func (b *builder) source(n id) string { return b.text[b.nodes[n].Start:b.nodes[n].End] }

// column returns the column that an offset has in the file.
func (b *builder) column(offset int) int {
	text := strings.Repeat(" ", b.indent) + b.text[:offset]
	return columnAt(text, len(text))
}

// parts returns the children of n, without keywords, punctuation and layout.
func (b *builder) parts(n id) []id {
	start := len(b.lists)
	for child := n + 1; child < b.nodes[n].Next; child = b.nodes[child].Next {
		if b.nodes[child].Symbol.Named() {
			b.lists = append(b.lists, child)
		}
	}
	return slices.Clip(b.lists[start:])
}

// token returns the child of n that is the given keyword or punctuation, or 0.
func (b *builder) token(n id, text string) id {
	for child := n + 1; child < b.nodes[n].Next; child = b.nodes[child].Next {
		if !b.nodes[child].Symbol.Named() && b.kind(child) == text {
			return child
		}
	}
	return 0
}

// each builds every node of a list.
func each[T any](nodes []id, build func(id) T) []T {
	if len(nodes) == 0 {
		return nil
	}
	results := make([]T, len(nodes))
	for i, n := range nodes {
		results[i] = build(n)
	}
	return results
}

// eachItem builds every item of a block.
func eachItem[T any](b *builder, block id, build func(id) T) []T {
	outer := b.enclosing
	b.enclosing = block
	items := each(b.parts(block), build)
	b.enclosing = outer
	return items
}

func last[T any](list []T) T { return list[len(list)-1] }

func allButLast[T any](list []T) []T { return list[:len(list)-1] }

// report records an error, and returns a node to stand for its span.
func (b *builder) report(e Error) *Bad {
	b.failures++
	if b.failure == nil || !b.repaired && e.Start < b.failure.Start {
		b.failure = &e
	}
	return &Bad{e.Span}
}

// reject reports that a node is wrong, and quotes it.
func (b *builder) reject(kind ErrorKind, n id) *Bad {
	return b.report(Error{Span: b.span(n), Kind: kind, Found: b.source(n)})
}

// cutShort reports whether a repair cut short something in a span, or the span itself.
func (b *builder) cutShort(span Span) bool {
	for _, gap := range b.gaps {
		if span.Start <= gap && gap <= span.End {
			return true
		}
	}
	return false
}

// contain keeps the gaps in an item of a block from spoiling what is around the block.
func (b *builder) contain(item id) {
	if span := b.span(item); len(b.gaps) > 0 {
		b.gaps = slices.DeleteFunc(b.gaps, func(gap int) bool { return span.Start <= gap && gap <= span.End })
	}
}

func (b *builder) newName(span Span, text string) *Name {
	if len(b.names) == 0 {
		// Most pieces have a name for every three or four nodes. What is left over goes to the next piece.
		b.names = slices.Grow([]Name(nil), min(max(len(b.nodes)/3-b.nameCount, 2), 256))
		b.names = b.names[:cap(b.names)]
	}
	name := &b.names[0]
	*name = Name{Span: span, Text: text, Index: b.nameCount}
	b.names = b.names[1:]
	b.nameCount++
	return name
}

// name builds a name, which may be in parentheses or backquotes.
func (b *builder) name(n id) *Name {
	kind := b.kind(n)
	if kind == "prefix_name" || kind == "infix_name" {
		n = b.nodes[n+1].Next
		kind = b.kind(n)
	}
	if kind == "ERROR" {
		b.madeUp++
	}
	name := b.newName(b.span(n), b.source(n))
	if strings.HasPrefix(kind, "qualified_") {
		name.splitQualifier()
	}
	return name
}

// splitQualifier moves the qualifier, if there is one, out of the text.
func (n *Name) splitQualifier() {
	end := 0
	for startsUpper(n.Text[end:]) {
		dot := skipClass(n.Text, end, namePart)
		if dot >= len(n.Text)-1 || n.Text[dot] != '.' {
			break
		}
		end = dot + 1
	}
	if end > 0 {
		n.Qualifier, n.Text = n.Text[:end-1], n.Text[end:]
	}
}

// moduleName builds a name that keeps its dots.
func (b *builder) moduleName(n id) *Name { return b.newName(b.span(n), b.source(n)) }

// binder builds a name that is being declared.
func (b *builder) binder(n id) *Name {
	name := b.name(n)
	b.unqualified(name)
	return name
}

// unqualified checks a name that is being bound.
func (b *builder) unqualified(name *Name) {
	if name.Text == "_" {
		b.report(Error{Span: name.Span, Kind: ReservedWord, Found: name.Text})
	}
	if name.Qualifier != "" {
		b.report(Error{Span: name.Span, Kind: QualifiedName, Found: name.String()})
	}
}

// variable checks that a name is not a constructor.
func (b *builder) variable(name *Name) *Name {
	if name.IsConstructor() {
		b.report(Error{Span: name.Span, Kind: NotAVariable, Found: name.String()})
	}
	return name
}

func (b *builder) variableBinder(n id) *Name { return b.variable(b.binder(n)) }

// builtInName builds `()`, `(,)`, `[]` or `(->)`.
func (b *builder) builtInName(n id) *Name { return b.builtInNameAt(b.span(n), n+1, b.nodes[n].Next) }

// builtInNameAt builds one from the tokens from first up to end.
func (b *builder) builtInNameAt(span Span, first, end id) *Name {
	text := ""
	for token := first; token < end; token++ {
		text += b.kind(token)
	}
	if text == "(->)" {
		return b.newName(b.span(first+1), "->")
	}
	return b.newName(span, text)
}
