package syntax

// This file decides what the first error in a piece is, and how to get past it.

import (
	"slices"
	"strings"
)

// diagnose returns the first error in r.input, and a patch for it or nil.
func (r *reader) diagnose() (Error, *patch) {
	s := r.locate()
	if s.refused == "too_deep" || s.refused == "" && !r.Broken || len(last(s.states).Pending()) > MaxDepth {
		return Error{Span: tokenAfter(r.input, 0).Span, Kind: TooDeep}, nil
	}
	if failure, ok := s.unsignedHead(); ok {
		return failure, nil
	}
	if failure, fix := s.emptyDo(); fix != nil {
		return failure, fix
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
		if failure, fix := s.unseparated(block); fix != nil {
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

// emptyDo handles a `do` with nothing in it yet, which took the next declaration or alternative for its statement.
func (s *site) emptyDo() (Error, *patch) {
	if !slices.Contains([]string{"=", "|", "->"}, s.found.text) {
		return Error{}, nil
	}
	for _, token := range slices.Backward(s.enclosing(s.written)) {
		if s.name(token) != "layout_open" {
			continue
		}
		if token == 0 || s.name(token-1) != "do" || s.block(token+1) != s.block(token) {
			break
		}
		keyword := spanOf(s.accepted[token-1])
		e := Error{Span: keyword, Kind: Unfinished, Reading: "do", Opened: keyword, Expected: []string{ExpectExpression}}
		return e, s.replace(Span{keyword.End, keyword.End}, []string{"variable"}, true)
	}
	return Error{}, nil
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

// unseparated handles a line that looks like a new item, but was read as more of
// what precedes it: it is indented too far, or the keyword of its block is missing.
func (s *site) unseparated(block int) (Error, *patch) {
	if !slices.Contains([]string{"=", "<-", "->", "|", "::"}, s.found.text) || s.found.leads || block == inBraces {
		return Error{}, nil
	}
	first, line := s.written, lineStart(s.input, s.found.Start)
	for first > 0 && int(s.accepted[first-1].Start) >= line {
		first--
		if name := s.name(first); isReserved(name) || strings.HasPrefix(name, "layout_") {
			return Error{}, nil
		}
	}
	if first == 0 || first == s.written {
		return Error{}, nil
	}
	token, state := tokenAfter(s.input, int(s.accepted[first].Start)), s.states[first]
	if !startsItem(s.input, token) || columnAt(s.input, token.Start) <= block {
		return Error{}, nil
	}

	e := s.describe(OverIndented, first)
	keyword := map[string]string{"case": "of", "class": "where", "instance": "where"}[e.Reading]
	if keyword != "" && state.Accepts(keyword) && (!state.Accepts("|") || state.Accepts("=>")) {
		before := spanOf(s.accepted[first-1])
		e.Kind, e.Span, e.Found, e.Expected = Unfinished, before, token.text, []string{keyword}
		return e, s.replace(Span{before.End, before.End}, e.Expected, false)
	}
	if !state.Accepts("layout_close") {
		return Error{}, nil
	}
	e.Span, e.Column = token.Span, block+1
	return e, reindent(token, block)
}

// unfinished handles an item that ends after the first count tokens, but needs more.
func (s *site) unfinished(count int) (Error, *patch) {
	completion, ok := complete(s.states[count])
	if s.found.kind == endOfText && s.block(count) == inBraces && s.states[count].Accepts("layout_close") {
		completion = append(completion, "}")
	}
	e := s.describe(Unfinished, count)
	e.Span, e.Expected = s.last(), expected(s.states[count], e.Reading)
	if s.found.kind != endOfText {
		e.Column = s.block(count) + 1
	}
	if len(completion) > 0 && s.listsOverLines(count, completion[0]) {
		e.Expected = completion[:1]
	} else if !s.missesCloser(&e, completion, count) && e.Reading == "" && slices.Equal(completion, []string{"=", "variable"}) {
		e.Kind, e.Span = BareExpression, s.itemStart(count).To(s.last())
	}
	s.checkColon(&e, count)
	if !ok || len(completion) == 0 {
		return e, nil
	}
	end := s.last().End
	return e, s.replace(Span{end, end}, completion, true)
}

// listsOverLines reports whether what is missing is the closer of a bracket that has
// separators of its own on later lines. It is then missing at the end, and not near the opener.
func (s *site) listsOverLines(count int, missing string) bool {
	_, opener := s.bracket(count)
	if opener.Len() == 0 || missing != ")" && missing != "]" && missing != "}" {
		return false
	}
	depth, isLaterLine := 0, false
	for token := range tokensIn(s.input, Span{opener.End, s.last().End}) {
		isLaterLine = isLaterLine || token.leads
		switch token.text {
		case "(", "[", "{":
			depth++
		case ")", "]", "}":
			depth--
		case ",", "|":
			if depth == 0 && isLaterLine {
				return true
			}
		}
	}
	return false
}

// checkColon makes e more precise if it is in a signature written with `:`.
func (s *site) checkColon(e *Error, count int) {
	name := s.itemStart(count)
	colon := tokenAfter(s.input, name.End)
	inLeftSide := e.Reading == "" || e.Reading == "where" || e.Reading == "class" || e.Reading == "let"
	if inLeftSide && colon.text == ":" && isVariable(s.input[name.Start:name.End]) {
		*e = Error{Span: colon.Span, Kind: SingleColon, Found: colon.text}
	}
}

// itemStart returns the first token of the item that the first count tokens end in.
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
		s.checkColon(&e, count)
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
	// A statement `x = 1` is read as `x <- ...`, so that the uses of x are no further errors.
	if e.Found == "=" && e.Reading == "do" && state.Accepts("<-") {
		dropped.Start, completion = s.found.Start, []string{"<-", "variable"}
	}
	atItemStart := count > 0 && (s.opensBlock(count-1) || s.name(count-1) == ";" || s.name(count-1) == "layout_semicolon")
	return e, s.replace(dropped, completion, !atItemStart)
}
