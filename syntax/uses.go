package syntax

// This file lists the forms in a piece that need an extension.

import (
	"strings"
)

// A Use is a form that needs an extension of Haskell 98. The parser reads it whether or not that is on.
type Use struct {
	Span
	Extension string
	Form      string // a singular noun phrase, such as "a view pattern"
}

// The forms that other extensions than the one in their Use allow too.
const (
	EqualityForm    = "an equality of types"
	ExistentialForm = "a `forall` or a context on a constructor"
)

func (b *builder) use(span Span, extension, form string) {
	b.uses = append(b.uses, Use{span, extension, form})
}

func (b *builder) useNumber(n id) {
	text := b.source(n)
	switch {
	case len(text) < 3:
	case strings.EqualFold(text[:2], "0b"):
		b.use(b.span(n), "BinaryLiterals", "a binary literal")
	case strings.EqualFold(text[:2], "0x") && b.kind(n) == "float":
		b.use(b.span(n), "HexFloatLiterals", "a hexadecimal fraction")
	}
	if strings.Contains(text, "_") {
		b.use(b.span(n), "NumericUnderscores", "an underscore in a number")
	}
}

// useStatements notes a `do` block that starts in the column of the block around it.
func (b *builder) useStatements(do id, statements []id) {
	if len(statements) == 0 || b.kind(do+3) != "layout_open" {
		return
	}
	first := b.span(statements[0]).Start
	startsLine := strings.ContainsAny(b.text[b.span(do).Start:first], "\n\r")
	if startsLine && columnAt(b.text, first) == b.blockColumn() {
		b.use(b.span(do+1), "NondecreasingIndentation", "a `do` block that is not indented")
	}
}

// blockColumn returns that of the innermost block that is being built, or inBraces.
func (b *builder) blockColumn() int {
	if b.enclosing == 0 || b.kind(b.enclosing+1) != "layout_open" {
		return inBraces
	}
	return b.column(b.span(b.enclosing).Start)
}

// useUnicode notes the first sign that is spelt as UnicodeSyntax allows.
func (b *builder) useUnicode() {
	if !hasUnicodeSigns(b.text) {
		return
	}
	for n, node := range b.nodes {
		isSign := !node.Symbol.Named() || node.Symbol.Name() == "star"
		if isSign && hasUnicodeSigns(b.source(id(n))) {
			b.use(spanOf(node), "UnicodeSyntax", "`"+b.source(id(n))+"`")
			return
		}
	}
}

const unicodeSigns = "→←⇒∷∀★"

func hasUnicodeSigns(text string) bool {
	return strings.IndexByte(text, unicodeSigns[0]) >= 0 && strings.ContainsAny(text, unicodeSigns) // all start with one byte
}
