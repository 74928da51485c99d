package syntax

import (
	"strings"
	"unicode/utf8"
)

// A Node is a part of the syntax tree. Nodes are immutable once parsed, and a
// child is nil only where its field says so: what could not be read is a Bad node.
type Node interface {
	Range() Span
}

// A Name is one occurrence of an identifier or operator. Its span includes the
// qualifier, but no parentheses or backquotes.
//
// Built-in names are spelt without spaces: "()", "[]", "(,)", "(,,)", "->" and ":".
type Name struct {
	Span
	Qualifier string // "Data.Map" in Data.Map.insert
	Text      string // "insert"
	Index     int    // unique in the piece and below Piece.NameCount, for side tables
}

// String returns the name as written, with its qualifier.
func (n *Name) String() string {
	if n.Qualifier == "" {
		return n.Text
	}
	return n.Qualifier + "." + n.Text
}

// IsConstructor reports whether n names a constructor, type, class or module:
// it starts with a capital or a colon, or is built in.
func (n *Name) IsConstructor() bool {
	return startsUpper(n.Text) || strings.IndexAny(n.Text, ":([") == 0 || n.Text == "->"
}

// IsTypeConstructor is IsConstructor for a name within a type, where no operator is a variable.
func (n *Name) IsTypeConstructor() bool { return n.IsConstructor() || n.IsOperator() }

// IsOperator reports whether n is made of symbols, like `+` and `:|`.
func (n *Name) IsOperator() bool { return startsWith(n.Text, symbolPart) }

// IsOperator reports whether a name, written with or without its qualifier, is made of symbols.
func IsOperator(name string) bool {
	_, size := utf8.DecodeLastRuneInString(name)
	return startsWith(name[len(name)-size:], symbolPart)
}

// PrefixForm returns a name as it is written by itself, which for an operator is in parentheses.
func PrefixForm(name string) string {
	if IsOperator(name) {
		return "(" + name + ")"
	}
	return name
}

// InfixForm returns a name as it is written between operands, which for any but an operator is in backquotes.
func InfixForm(name string) string {
	if IsOperator(name) {
		return name
	}
	return "`" + name + "`"
}

// Bad stands for an expression, pattern or type that has a syntax error.
type Bad struct{ Span }

// A Literal is a number, character or string, as an expression or a pattern.
// Its value is the source text at its span; in a pattern, that may start with a minus sign.
type Literal struct {
	Span
	Kind LiteralKind
}

// LiteralKind tells the forms of Literal apart.
type LiteralKind uint8

// The kinds of literal.
const (
	IntegerLiteral LiteralKind = iota
	FractionalLiteral
	CharLiteral
	StringLiteral
)
