package scope

// This file resolves the names that a form uses or binds without writing them.

import (
	"strings"

	"sorrel/analysis/internal/lang"
	"sorrel/syntax"
)

// implicit has those of one source.
type implicit struct {
	expansions map[*syntax.RecordWildcard]*Expansion
	rebound    map[reboundKey]*syntax.Name
	// labels are those of the fields that it may use under any qualifier.
	labels []string
}

type reboundKey struct {
	at   syntax.Span
	text string
}

func (r *resolver) implicit() *implicit {
	if r.source.implicit == nil {
		r.source.implicit = &implicit{}
	}
	return r.source.implicit
}

// implicitName returns a new name. The index Piece.NameCount is left to those that are never resolved.
func (r *resolver) implicitName(text string, at syntax.Span) *syntax.Name {
	s := r.source
	for len(s.bound) <= s.Piece.NameCount {
		s.bound = append(s.bound, nil)
	}
	s.bound = append(s.bound, nil)
	return &syntax.Name{Span: at, Text: text, Index: len(s.bound) - 1}
}

// IsImplicit reports whether a name is one that the piece stands for, but does not write.
func (s *Source) IsImplicit(name *syntax.Name) bool { return name.Index > s.Piece.NameCount }

// Rebound returns the use of a name that the form at a place makes under RebindableSyntax.
func (s *Source) Rebound(at syntax.Span, text string) *syntax.Name {
	if s.implicit != nil && s.implicit.rebound[reboundKey{at, text}] != nil {
		return s.implicit.rebound[reboundKey{at, text}]
	}
	return &syntax.Name{Span: at, Text: text, Index: s.Piece.NameCount}
}

// Conversion returns the function that RebindableSyntax applies to a literal, or "".
func (s *Source) Conversion(kind syntax.LiteralKind) string {
	switch {
	case !s.Has(lang.RebindableSyntax):
	case kind == syntax.IntegerLiteral:
		return "fromInteger"
	case kind == syntax.FractionalLiteral:
		return "fromRational"
	case kind == syntax.StringLiteral && s.Has(lang.OverloadedStrings):
		return "fromString"
	}
	return ""
}

// Keyword returns the place of the word or sign that a node starts with.
func Keyword(node syntax.Node, text string) syntax.Span {
	start := node.Range().Start
	return syntax.Span{Start: start, End: start + len(text)}
}

func (r *resolver) rebind(at syntax.Span, texts ...string) {
	if !r.source.Has(lang.RebindableSyntax) {
		return
	}
	implicit := r.implicit()
	if implicit.rebound == nil {
		implicit.rebound = map[reboundKey]*syntax.Name{}
	}
	for _, text := range texts {
		name := r.implicitName(text, at)
		implicit.rebound[reboundKey{at, text}] = name
		r.use(name)
	}
}

func (r *resolver) literal(node *syntax.Literal, isPattern bool) {
	conversion := r.source.Conversion(node.Kind)
	if conversion == "" {
		return
	}
	r.rebind(node.Span, conversion)
	if isPattern {
		r.rebind(node.Span, "==")
	}
	if strings.HasPrefix(r.source.At(node).Text(), "-") {
		r.rebind(Keyword(node, "-"), "negate")
	}
}

// do resolves the operators of each statement where that statement stands.
func (r *resolver) do(node *syntax.Do) {
	for i, statement := range node.Statements {
		switch statement.(type) {
		case *syntax.BindStatement:
			r.rebind(statement.Range(), ">>=", "fail")
			if conversion := r.source.Conversion(syntax.StringLiteral); conversion != "" { // for the message
				r.rebind(statement.Range(), conversion)
			}
		case *syntax.ExprStatement:
			if i < len(node.Statements)-1 {
				r.rebind(statement.Range(), ">>")
			}
		}
		r.statements(node.Statements[i:i+1], node.Span)
	}
}
