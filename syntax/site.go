package syntax

// This file finds the first token that the parser refused, and tells what was
// being read there and what could have come instead.

import (
	"slices"

	"sorrel/syntax/internal/concrete"
)

// inBraces stands for the column of a block with explicit braces.
const inBraces = -1

// A site is the surroundings of the first error in a reader's input.
type site struct {
	*reader
	accepted []concrete.Node  // the tokens before the error
	states   []concrete.State // states[i] is the one before accepted[i]; the last follows them all
	written  int              // how many are left without the layout tokens at their end
	found    lexeme           // the text after them
	refused  string           // the name of the token that was refused
}

func (r *reader) locate() site {
	s := site{reader: r, states: []concrete.State{concrete.Start()}}
	tokens := r.tokens()
	for i, token := range tokens {
		next := s.states[i].Next(token.Token, i)
		if next == nil || r.misread(token) {
			s.refused = token.Token.Name()
			break
		}
		s.accepted, s.states = tokens[:i+1], append(s.states, next)
		if token.Start < token.End {
			s.written = i + 1
		}
	}
	s.found = tokenAfter(r.input, s.last().End)
	return s
}

// last returns the span of the last token with text that was accepted.
func (s *site) last() Span {
	if s.written == 0 {
		return Span{}
	}
	return spanOf(s.accepted[s.written-1])
}

func (s *site) name(token int) string { return s.accepted[token].Token.Name() }

// enclosing returns the tokens that began what is unfinished after the first count tokens, outermost first.
func (s *site) enclosing(count int) []int {
	var open []int
	for _, token := range s.states[count].Pending() {
		switch s.name(token) {
		case ")", "]", "}", "layout_close":
			for len(open) > 0 {
				opener := s.name(open[len(open)-1])
				open = open[:len(open)-1]
				if isBracket(opener) || opener == "layout_open" {
					break
				}
			}
		default:
			open = append(open, token)
		}
	}
	return open
}

func isBracket(name string) bool { return name == "(" || name == "[" || name == "{" }

func (s *site) opensBlock(token int) bool {
	return s.name(token) == "layout_open" || s.name(token) == "{" && s.states[token].Accepts("layout_open")
}

// block returns the column of the innermost block after the first count tokens.
func (s *site) block(count int) int {
	for _, token := range slices.Backward(s.enclosing(count)) {
		if s.name(token) == "layout_open" {
			return columnAt(s.input, tokenAfter(s.input, int(s.accepted[token].End)).Start)
		}
		if s.opensBlock(token) {
			break
		}
	}
	return inBraces
}

// construct returns the token that began the innermost construct after the first count tokens.
func (s *site) construct(count int) (name string, span Span) {
	for _, token := range s.enclosing(count) {
		switch next := s.name(token); next {
		case "=", "|":
			// These only part a data type, a synonym, a phylum, a law, a record or a comprehension.
			if slices.Contains([]string{"data", "newtype", "type", "syntax", "law"}, name) || isBracket(name) {
				continue
			}
			fallthrough
		case "(", "[", "{", "if", "case", "let", "do", `\`, "::", "where", "module", "import", "data", "newtype",
			"type", "deriving", "class", "instance", "default", "infix", "infixl", "infixr":
			members := next == "where" && (name == "class" || name == "instance" || name == "rules")
			lacks := next == `\` && !s.states[token].Accepts("if")
			if !members && !lacks && !s.opensBlock(token) {
				name, span = next, spanOf(s.accepted[token])
			}
		case "sort", "syntax", "rules", "law":
			if (name == "" || name == "class") && s.addedAt(token) != nil {
				name, span = next, spanOf(s.accepted[token])
			}
		}
	}
	return name, span
}

// bracket returns the innermost open bracket after the first count tokens.
func (s *site) bracket(count int) (name string, span Span) {
	for _, token := range s.enclosing(count) {
		if isBracket(s.name(token)) {
			name, span = s.name(token), spanOf(s.accepted[token])
		}
	}
	return name, span
}

// expected returns what must or may come next in a state, leaving out what merely makes a phrase longer.
func expected(state concrete.State, reading string) []string {
	var next []string
	startsExpression := state.Accepts("if") && state.Accepts("mark") // an argument may start with `if` too
	complete := state.Accepts("operator") && state.Accepts("`") && !startsExpression
	inType := state.Accepts("[") && !state.Accepts("integer")
	switch {
	case complete || state.Accepts("layout_close") || inType && (state.Accepts("->") || state.Accepts("=")):
	case startsExpression:
		next = append(next, ExpectExpression)
	case !inType && state.Accepts("wildcard") && (reading == `\` || !state.Accepts("do")):
		next = append(next, ExpectPattern)
	case !inType && state.Accepts("wildcard"):
		next = append(next, ExpectExpression)
	case inType && reading != "data" && reading != "newtype" && reading != "syntax":
		next = append(next, ExpectType)
	default:
		if state.Accepts("variable") && !inType {
			next = append(next, ExpectVariable)
		}
		if state.Accepts("constructor") {
			next = append(next, ExpectConstructor)
		}
	}
	if startsExpression {
		return next
	}
	closable := state.Accepts(")")
	for _, token := range []string{"=", "=>", "->", "|", ",", ")", "]", "}", "then", "else", "of", "in"} {
		endsBlock := token == "}" && state.Accepts("layout_close")
		makesRecord := closable && (token == "=" || token == "|")
		makesView := token == "->" && !inType && (closable || state.Accepts("]") || reading == "{")
		makesContext := token == "=>" && state.Accepts("->")
		if !endsBlock && !makesRecord && !makesView && !makesContext && state.Accepts(token) {
			next = append(next, token)
		}
	}
	if !complete && !closable && state.Accepts("::") {
		next = append(next, "::")
	}
	if (reading == "module" || inType && (reading == "class" || reading == "instance")) && state.Accepts("where") {
		next = append(next, "where")
	}
	return next
}
