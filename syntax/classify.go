package syntax

// This file tells apart the ways in which one token can be wrong.

import (
	"slices"
	"strings"
	"unicode"
)

// classify returns the kind of error that the token found is, after the first count tokens.
func (s *site) classify(count int) ErrorKind {
	state, text := s.states[count], s.found.text
	switch {
	case s.found.kind == openString:
		return UnterminatedString
	case text == "'":
		return MalformedCharacter
	case s.found.kind == otherLexeme && !strings.ContainsAny(text, "()[]{},;`"),
		s.found.kind == wordLexeme && !startsLower(text) && !startsUpper(text) && !unicode.IsDigit(rune(text[0])):
		return StrayCharacter
	case text == "foreign" && state.Accepts("import"):
		return ForeignInterface
	case text == "@" && state.Accepts("operator"):
		return NotAnExpression
	case !isReserved(text) || s.found.kind != wordLexeme && text != `\` || !state.Accepts("variable"):
		return Unexpected
	}

	next := tokenAfter(s.input, s.found.End)
	named := slices.Contains([]string{"=", "::", "<-", "->", ",", ")", "]", ""}, next.text)
	switch text {
	case "do", "case", "if", "let", `\`:
		if !named || text == `\` {
			return Unexpected
		}
	case "then", "else", "of", "in", "where", "deriving", "_":
		if !named || next.text == "" || text == "_" {
			return Unexpected
		}
	case "import", "data", "newtype", "type", "class", "instance", "module":
		if startsUpper(next.text) {
			return Unexpected
		}
	}
	return ReservedWord
}
