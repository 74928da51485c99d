package syntax

// This file recognizes broken added declarations. Their keywords are ordinary
// names, so the parser takes one with a fault in its head for a binding.

import "slices"

// headSigns has the token that ends the head of each added declaration.
var headSigns = map[string]string{
	"coercion": "::", "overload": "::", "sort": "<", "syntax": "::=", "rules": "where", "law": ":",
}

// isAdded reports whether words look more like an added declaration than like a
// binding or a signature of its keyword.
func (w words) isAdded(dialect Dialect) bool {
	keyword, name := w.at(0), w.at(1)
	sign, isKeyword := headSigns[keyword]
	named := startsUpper(name)
	switch keyword {
	case "coercion", "overload":
		named = named || isVariable(name) || name == "("
	case "law":
		named = isVariable(name)
	}
	if !isKeyword || !named {
		return false
	}
	if at := w.index(sign); at < w.index("=", "|") && (sign != ":" || !slices.Contains([]string{"(", "["}, w.at(at-2))) {
		return true
	}
	withWrongSign := keyword == "syntax" && w.at(2) == "=" && w.index("|") < len(w)
	return dialect == Sorrel && (w.index("=") == len(w) || withWrongSign)
}

// addedAt returns the words of the added declaration that a token seems to start, or nil.
func (s *site) addedAt(token int) words {
	name := s.name(token)
	if headSigns[name] == "" || !s.states[token].Accepts("infix") {
		return nil
	}
	first := tokenAfter(s.input, int(s.accepted[token].Start))
	if all := wordsIn(s.input, Span{first.Start, s.itemEnd(first, s.block(token))}); all.isAdded(s.dialect) {
		return all
	}
	return nil
}

// unsignedHead returns the error of an added declaration at the top level whose
// name is not followed by its sign.
func (s *site) unsignedHead() (Error, bool) {
	const keyword = 1 // after the token that opens the module's block
	if len(s.accepted) <= keyword {
		return Error{}, false
	}
	all := s.addedAt(keyword)
	sign, at := headSigns[all.at(0)], 2
	if all.at(1) == "(" {
		at = 4
	}
	for all.at(0) == "law" && isVariable(all.at(at)) {
		at++
	}
	if at > len(all) || all[at-1].End > s.last().End || slices.Contains([]string{sign, "."}, all.at(at)) {
		return Error{}, false
	}

	e := Error{Span: all[at-1].Span, Kind: Unfinished, Reading: all[0].text, Opened: all[0].Span, Expected: []string{sign}}
	next := tokenAfter(s.input, e.End)
	switch {
	case next.text == sign || sign == "<" && (next.kind == endOfText || next.text == ";"):
		return Error{}, false
	case next.text == ":" && sign == "::":
		e = Error{Span: next.Span, Kind: SingleColon, Found: next.text}
	case next.kind != endOfText && !next.leads:
		e.Span, e.Kind, e.Found = next.Span, Unexpected, next.text
	}
	return e, true
}
