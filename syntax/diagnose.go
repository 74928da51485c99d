package syntax

// This file decides what the first error in a piece is, and how to get past it.

import (
	"slices"
	"strings"
	"unicode"
)

// diagnose returns the first error in r.input, and a patch for it or nil.
func (r *reader) diagnose() (Error, *patch) {
	s := r.locate()
	if s.refused == "too_deep" || s.refused == "" && !r.Broken {
		return Error{Span: tokenAfter(r.input, 0).Span, Kind: TooDeep}, nil
	}
	count := len(s.accepted)
	block := s.block(s.written)
	offside := s.found.leads && columnAt(s.input, s.found.Start) <= block

	if offside {
		if failure, fix := s.misindented(); fix != nil {
			return failure, fix
		}
		// Only `then` or `else` may follow a semicolon inside an `if`.
		if count > s.written && s.name(count-1) == "layout_semicolon" && !s.states[count].Accepts("layout_close") {
			return s.unfinished(count - 1)
		}
	}
	if s.found.kind == endOfText || offside && strings.HasPrefix(s.refused, "layout_") {
		return s.unfinished(count)
	}
	if !offside {
		if failure, fix := s.overIndented(block); fix != nil {
			return failure, fix
		}
	}

	// Go back over the blocks that were closed only in the hope that the token would fit outside.
	for i := count; i > s.written; i-- {
		if s.name(i-1) != "layout_close" {
			return s.unexpected(i)
		}
	}
	if offside {
		return s.unexpected(count)
	}
	return s.unexpected(s.written)
}

// describe returns an error at the token found, after the first count tokens.
func (s *site) describe(kind ErrorKind, count int) Error {
	e := Error{Span: s.found.Span, Kind: kind, Found: s.found.text}
	e.Reading, e.Opened = s.construct(count)
	return e
}

// misindented handles a line that would fit if it started further right.
func (s *site) misindented() (Error, *patch) {
	count := len(s.accepted)
	if startsItem(s.input, s.found) {
		if count == s.written || s.name(count-1) != "layout_close" || strings.HasPrefix(s.refused, "layout_") {
			return Error{}, nil
		}
		e, block := s.describe(Misaligned, count-1), s.block(count-1)
		if block <= columnAt(s.input, s.found.Start) {
			return Error{}, nil
		}
		e.Column = block + 1
		return e, reindent(s.found, block)
	}

	token := s.found.text
	if s.found.kind == symbolLexeme && !isReserved(token) {
		token = "operator"
	}
	for i := count; i >= s.written; i-- {
		if block := s.block(i); s.states[i].Accepts(token) && columnAt(s.input, s.found.Start) <= block {
			e := s.describe(UnderIndented, i)
			e.Column = block + 1
			return e, reindent(s.found, block+1)
		}
	}
	return Error{}, nil
}

// overIndented handles a line that looks like a new item, but was read as more of the one before.
func (s *site) overIndented(block int) (Error, *patch) {
	if !slices.Contains([]string{"=", "<-", "->", "|"}, s.found.text) || s.found.leads || block == inBraces {
		return Error{}, nil
	}
	first, line := s.written, lineStart(s.input, s.found.Start)
	for first > 0 && int(s.accepted[first-1].Start) >= line {
		first--
		if name := s.name(first); isReserved(name) || strings.HasPrefix(name, "layout_") {
			return Error{}, nil
		}
	}
	token := tokenAfter(s.input, line)
	if first == 0 || !s.states[first].Accepts("layout_close") || !startsItem(s.input, token) ||
		columnAt(s.input, token.Start) <= block {
		return Error{}, nil
	}
	e := s.describe(OverIndented, first)
	e.Span, e.Column = token.Span, block+1
	return e, reindent(token, block)
}

// unfinished handles an item that ends after the first count tokens, but needs more.
func (s *site) unfinished(count int) (Error, *patch) {
	completion, ok := complete(s.states[count])
	e := s.describe(Unfinished, count)
	e.Span, e.Expected = s.last(), expected(s.states[count], e.Reading)
	if s.found.kind != endOfText {
		e.Column = s.block(count) + 1
	}
	if !s.missesCloser(&e, completion, count) && e.Reading == "" && slices.Equal(completion, []string{"=", "variable"}) {
		e.Kind, e.Span = BareExpression, s.itemStart(count).To(s.last())
	}
	if !ok || len(completion) == 0 {
		return e, nil
	}
	end := s.last().End
	return e, s.replace(Span{end, end}, completion, true)
}

// itemStart returns the first token of the top-level item that the first count tokens end in.
func (s *site) itemStart(count int) Span {
	open := s.enclosing(count)
	for _, token := range slices.Backward(open) {
		if name := s.name(token); name == ";" || name == "layout_semicolon" || s.opensBlock(token) {
			return tokenAfter(s.input, int(s.accepted[token].End)).Span
		}
	}
	return tokenAfter(s.input, 0).Span
}

// missesCloser makes e more precise if what is missing is a closing bracket or an `else`.
func (s *site) missesCloser(e *Error, completion []string, count int) bool {
	if len(completion) == 0 {
		return false
	}
	switch completion[0] {
	case ")", "]", "}":
		e.Reading, e.Opened = s.bracket(count)
		e.Kind, e.Span, e.Expected = Unclosed, e.Opened, completion[:1]
	case "else":
		var unpaired []int
		for _, token := range s.enclosing(count) {
			switch s.name(token) {
			case "if":
				unpaired = append(unpaired, token)
			case "else":
				unpaired = unpaired[:len(unpaired)-1]
			}
		}
		e.Reading, e.Opened = "if", spanOf(s.accepted[unpaired[len(unpaired)-1]])
		e.Kind, e.Span = MissingElse, e.Opened
	default:
		return false
	}
	return true
}

// unexpected handles a token that cannot follow the first count tokens.
func (s *site) unexpected(count int) (Error, *patch) {
	state := s.states[count]
	completion, ok := complete(state)
	e := s.describe(s.classify(count), count)
	switch e.Kind {
	case Unexpected:
		e.Expected = expected(state, e.Reading)
		if slices.Contains([]string{")", "]", "}", "where", "in", "then", "else", "of"}, e.Found) {
			s.missesCloser(&e, completion, count)
		}
	case UnterminatedString:
		e.Found = ""
	}
	if !ok || e.Kind == ForeignInterface && s.written == 0 {
		return e, nil
	}

	dropped := Span{s.last().End, s.itemEnd(s.found, s.block(count))}
	if len(completion) > 0 && slices.Contains([]string{"where", "in", ";", "}"}, s.found.text) {
		dropped.End = dropped.Start
	}
	atItemStart := count > 0 && (s.opensBlock(count-1) || s.name(count-1) == ";" || s.name(count-1) == "layout_semicolon")
	return e, s.replace(dropped, completion, !atItemStart)
}

// classify returns the kind of error that the token found is, after the first count tokens.
func (s *site) classify(count int) ErrorKind {
	state, text := s.states[count], s.found.text
	switch {
	case s.found.kind == openString:
		return UnterminatedString
	case text == "'":
		return MalformedCharacter
	case s.found.kind == otherLexeme && !strings.Contains("()[]{},;`", text),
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
	reading, _ := s.construct(count)
	switch text {
	case "do", "case", "if", "let", `\`:
		if !named && reading != "" && state.Accepts("operator") {
			return BlockArgument
		}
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
