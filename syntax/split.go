package syntax

// This file cuts a file into pieces. A piece ends before the next line that could
// start a declaration and is not indented further than the piece's first token.
// Brackets do not count, so an unclosed one costs only its own declaration.

import (
	"slices"
	"strings"
)

// lookAhead bounds the search for the end of a brace or a header, in bytes, so
// that a file full of unclosed ones takes linear time. The first piece has no bound.
const lookAhead = 32 << 10

// A cut is where a piece lies.
type cut struct {
	Span
	setting setting
}

// A setting is all that a piece depends on besides its text, and all that the next
// piece depends on. Equal text in an equal setting gives an equal piece.
type setting struct {
	column      int // of its first token
	overhang    int // how far that is left of the indented declarations before it
	role        role
	open        bool // it has a brace or a header whose end was sought in vain in the text after it
	endsImports bool // it is a header or an import, and a pragma that is a declaration follows it
	indented    bool // it and the declaration before it start in one column, which is not the first
	misplaced   bool // it cannot follow the piece before it,
	fault       ErrorKind
	margin      int // whose column this is, if that is the fault
}

type role uint8

const (
	unknownRole role = iota // perhaps a half-typed import
	headerRole
	importRole
	declarationRole
	moduleRole // a whole module in braces
)

type splitter struct {
	skimmer
	upcoming lexeme
	previous *setting // nil before the first piece
	pragma   int      // where the last MINIMAL or COMPLETE pragma ends, which belongs to the piece before it
	declared bool     // a pragma that is a declaration comes right before upcoming
	reach    int      // how far the text was read in searches that failed
	errors   []Error
}

// split returns a splitter at the start of code, or at the start of a piece that follows previous.
func split(code string, offset int, previous *setting, m mode) *splitter {
	s := &splitter{skimmer: skim(code, offset), previous: previous}
	s.mode = m & verbatimModes
	s.advance()
	return s
}

func (s *splitter) advance() {
	s.declared = false
	for s.upcoming = s.next(); s.upcoming.isComment(); s.upcoming = s.next() {
		if s.upcoming.kind == openComment {
			opener := Span{s.upcoming.Start, s.upcoming.Start + len("{-")}
			s.errors = append(s.errors, Error{Span: opener, Kind: UnterminatedComment})
		}
		name, _ := readPragma(s.upcoming)
		if name == "MINIMAL" || name == "COMPLETE" {
			s.pragma = s.upcoming.End
		}
		s.declared = s.declared || slices.Contains(declarationPragmas, name) && name != "OPAQUE" // which GHC 9.0 ignores
	}
}

// cut returns the next piece, if there is one.
func (s *splitter) cut() (cut, bool) {
	first := s.upcoming
	if first.kind == endOfText {
		return cut{}, false
	}
	c := cut{first.Span, setting{column: columnAt(s.text, first.Start)}}
	afterPragma := s.previous == nil && s.declared || s.previous != nil && s.previous.endsImports
	for s.previous == nil && s.upcoming.kind == directiveLexeme { // those before the header are part of it
		c.End = s.upcoming.End
		s.advance()
	}
	switch {
	case s.upcoming.text == "module":
		s.header(&c)
	case s.upcoming != first:
	case first.text == "import":
		c.setting.role = importRole
		s.declaration(&c)
	default:
		s.declaration(&c)
	}
	if c.setting.role == headerRole || c.setting.role == importRole {
		c.setting.endsImports = s.declared
		if afterPragma {
			c.setting.misplaced, c.setting.fault = true, AfterPragma
		}
	}
	if s.previous != nil {
		c.setting.follow(*s.previous)
	}
	last := c.setting
	s.previous = &last
	return c, true
}

// header reads up to `where`. Layout has not begun, so any line may belong to it.
func (s *splitter) header(c *cut) {
	c.setting.role = headerRole
	found := s.seek(func(text string) (found, hopeless bool) {
		switch text {
		case "=", "::", "import", "data", "newtype", "class", "instance":
			return false, true
		}
		return text == "where", false
	})
	if !found {
		c.setting.open = true
		s.declaration(c)
		return
	}
	c.End = s.upcoming.End
	if s.advance(); s.upcoming.text == "{" {
		s.declaration(c)
	}
}

func (s *splitter) declaration(c *cut) {
	if s.upcoming.text == "{" {
		c.setting.role = moduleRole
	}
	if s.previous != nil && s.previous.indented { // or one line too far left would take in the rest of the file
		c.setting.overhang = max(s.previous.column-c.setting.column, 0)
	}
	for braces := 0; ; {
		switch s.upcoming.text {
		case "{":
			braces++
		case "}":
			braces = max(braces-1, 0)
		case "=", "::", "where", "data", "class", "instance", "infix", "infixl", "infixr":
			if c.setting.role == unknownRole {
				c.setting.role = declarationRole
			}
		}
		c.End = s.upcoming.End
		afterIf := s.upcoming.text == "if"
		s.advance()
		c.End = max(c.End, s.pragma)
		if s.upcoming.kind == endOfText {
			return
		}
		if !s.upcoming.leads || columnAt(s.text, s.upcoming.Start) > c.setting.column+c.setting.overhang || !startsItem(s.text, s.upcoming) {
			continue
		}
		if s.upcoming.kind == directiveLexeme && continuesDeclaration(s.upcoming, c.setting.column) {
			continue
		}
		if afterIf && s.startsCondition() || c.setting.role == headerRole && s.upcoming.text == "(" {
			continue
		}
		if braces == 0 {
			return
		}
		// Layout is off inside braces, if they ever close.
		if !s.seekBrace(braces) {
			c.setting.open = true
			return
		}
		braces = 0
	}
}

// startsCondition reports whether the upcoming line may be the condition of an `if`, which layout passes
// over. One that looks like a declaration is not, so that a half-typed `if` does not take it.
func (s *splitter) startsCondition() bool {
	depth := 0
	for token := range tokensIn(s.text, Span{s.upcoming.Start, lineEnd(s.text, s.upcoming.Start)}) {
		switch token.text {
		case "then":
			return true
		case "import", "data", "newtype", "type", "class", "instance", "infix", "infixl", "infixr":
			return false
		case "(", "[", "{", "let":
			depth++
		case ")", "]", "}", "in":
			depth--
		case "=", "::", "|":
			if depth == 0 {
				return false
			}
		}
	}
	return true
}

func (s *splitter) seekBrace(depth int) bool {
	if rest := s.text[s.upcoming.Start:]; s.previous != nil && !strings.Contains(rest[:min(len(rest), lookAhead+1)], "}") {
		s.reach = max(s.reach, s.upcoming.Start+lookAhead+1)
		return false // much faster than skimming
	}
	return s.seek(func(text string) (found, hopeless bool) {
		switch text {
		case "{":
			depth++
		case "}":
			depth--
		}
		return depth == 0, false
	})
}

// seek moves to the first token that test finds, or stays if there is none.
func (s *splitter) seek(test func(text string) (found, hopeless bool)) bool {
	ahead := s.skimmer
	for next := s.upcoming; next.kind != endOfText; next = ahead.token() {
		found, hopeless := test(next.text)
		if hopeless || s.previous != nil && next.Start > s.upcoming.Start+lookAhead {
			break
		}
		if found {
			s.skimmer, s.upcoming = ahead, next
			return true
		}
	}
	s.reach = max(s.reach, ahead.offset)
	return false
}

// startsItem reports whether a token of text can be the first of a declaration,
// a statement or an alternative. A preprocessor line counts as one.
func startsItem(text string, token lexeme) bool {
	switch token.text {
	case "deriving":
		return isStandaloneDeriving(text, token)
	case "where", "then", "else", "of", "in", ")", "]", "{", "}", ",", ";", "`":
		return false
	case "!", "~", "-", `\`:
		return !startsWith(text[token.End:], whiteSpace)
	}
	return token.kind != symbolLexeme || strings.HasPrefix(token.text, "#")
}

// isStandaloneDeriving reports whether `deriving` is followed by `instance` or `via`, with or without a strategy between.
func isStandaloneDeriving(text string, keyword lexeme) bool {
	next := tokenAfter(text, keyword.End)
	if strategies[next.text] != NoStrategy {
		next = tokenAfter(text, next.End)
	}
	return next.text == "instance" || next.text == "via"
}

// follow notes what is wrong with coming after previous.
func (s *setting) follow(previous setting) {
	s.indented = s.column > 0 && s.column == previous.column && previous.role != headerRole
	switch {
	case s.role == headerRole:
		s.fault = MisplacedHeader
	case previous.role == moduleRole && !previous.open:
		s.fault = Unexpected
	case previous.role != headerRole && s.column < previous.column:
		s.fault, s.margin = Misaligned, previous.column
	case s.role == importRole && previous.role == declarationRole:
		s.fault = MisplacedImport
	default:
		return
	}
	s.misplaced = true
}
