package mend

// This file proposes to add what is left out.

import (
	"slices"
	"strings"
	"unicode"

	"sorrel/syntax"
)

// An omission is a token that is often left out.
type omission struct {
	text string
	cost int
	// partners has the tokens of which the declaration must have one, unless it is empty.
	partners string
	// follows is set if it belongs to the token before it, and so most often ends a line.
	follows bool
}

var omissions = []omission{
	{"let ", 8, "do |", false}, {"in ", 10, "let", false}, {"then ", 10, "if", false}, {"else ", 12, "if", false}, {"if ", 14, "then", false},
	{"case ", 14, "of", false}, {"\\", 9, "->", false}, {"| ", 12, "", false}, {"(", 16, ")", false}, {"[", 16, "]", false}, {"data ", 16, "|", false},
	{" of", 9, "case", true}, {" do", 9, "<- let", true}, {" where", 9, "class instance module", true}, {" else return ()", 13, "do", true},
	{" =", 11, "", true}, {" ->", 11, `\ of ::`, true}, {" ::", 13, "", true}, {" =>", 12, "::", true}, {" deriving", 14, "data newtype", true},
	{")", 10, "(", true}, {"]", 10, "[", true}, {"}", 10, "{", true}, {",", 13, "( [ {", true}, {" _", 17, "", true}, {"`", 10, "`", true},
}

func (s *site) insert() {
	present := map[string]int{}
	for token := range s.file.Tokens(s.piece) {
		if s.piece.Covers(token.Span) {
			present[s.text(token.Span)]++
		}
	}
	for _, o := range omissions {
		partners, written := strings.Fields(o.partners), strings.TrimSpace(o.text)
		isBracket := len(partners) == 1 && strings.ContainsAny(written, "()[]{}")
		if len(partners) > 0 && !slices.ContainsFunc(partners, func(partner string) bool { return present[partner] > 0 }) ||
			isBracket && present[written] >= present[partners[0]] {
			continue
		}
		s.insertEverywhere(o, isBracket)
	}
	line := s.lines.Span(s.lines.Line(s.at.Start))
	if text := s.text(line); strings.Count(text, `"`)%2 == 1 {
		s.add(`Insert "`, 8, inserting(line.Start+len(strings.TrimRight(text, " )]")), `"`))
		s.add(`Insert "`, 9, inserting(line.Start+len(strings.TrimRight(text, " ")), `"`))
	}
}

func (s *site) insertEverywhere(o omission, isBracket bool) {
	const midLine = 3
	title := "Insert " + strings.TrimSpace(o.text)
	for i, token := range s.tokens {
		neighbour, offset := i-1, token.Start
		if o.follows {
			neighbour, offset = i+1, token.End
		}
		isAtEdge := neighbour < 0 || neighbour == len(s.tokens) || s.lines.Line(s.tokens[neighbour].Start) != s.lines.Line(token.Start)
		switch {
		case isAtEdge && isBracket && o.follows: // which is far from the bracket that the error is at
			s.all = append(s.all, Proposal{Title: title, Edits: []syntax.Edit{inserting(offset, o.text)}, Cost: o.cost + max(s.lines.Line(s.at.Start)-s.lines.Line(offset), 0)})
		case isAtEdge && o.text == "," && neighbour < len(s.tokens) && s.leadsWithCommas(token):
			start := s.tokens[neighbour].Start
			s.add(title, o.cost, syntax.Edit{Span: syntax.Span{Start: start - len(", "), End: start}, Text: ", "})
		case isAtEdge:
			s.add(title, o.cost, inserting(offset, o.text))
		default:
			s.add(title, o.cost+midLine, inserting(offset, o.text))
		}
	}
	if isBracket && o.follows && s.piece.End > s.window.End {
		s.add(title, o.cost, inserting(s.piece.Start+len(strings.TrimRightFunc(s.text(s.piece), unicode.IsSpace)), o.text))
	}
}

// leadsWithCommas reports whether the line of a token is an item of a list whose commas start its lines.
func (s *site) leadsWithCommas(token syntax.Token) bool {
	line := s.lines.Line(token.Start)
	next, _ := s.indentation(line + 1)
	return strings.IndexAny(strings.TrimSpace(s.text(s.lines.Span(line))), ",{[(") == 0 && next.Len() >= len(", ")
}

// longestRun is how many tokens are put in parentheses.
const longestRun = 7

// separators end a run.
var separators = strings.Fields("= | -> :: <- => , where of deriving")

// enclose proposes parentheses around a constructor with its arguments, a cons, or a negative number.
func (s *site) enclose() {
	var all []syntax.Edit
	for i, first := range s.tokens[:max(len(s.tokens)-1, 0)] {
		written := s.text(first.Span)
		if !unicode.IsUpper([]rune(written)[0]) && written != "-" && s.text(s.tokens[i+1].Span) != ":" {
			continue
		}
		depth := 0
		for j := i + 1; j < min(i+longestRun, len(s.tokens)) && depth >= 0; j++ {
			last := s.tokens[j]
			text := s.text(last.Span)
			if depth == 0 && slices.Contains(separators, text) || s.lines.Line(last.Start) != s.lines.Line(first.Start) {
				break
			}
			depth += strings.Count("([{", text) - strings.Count(")]}", text)
			if depth != 0 || last.Kind == syntax.SymbolToken {
				continue
			}
			edits := []syntax.Edit{inserting(first.Start, "("), inserting(last.End, ")")}
			s.add("Put "+s.text(first.To(last.Span))+" in parentheses", 10+(j-i)/2, edits...)
			if j == i+2 && s.text(s.tokens[i+1].Span) == ":" && s.lines.Line(first.Start) == s.lines.Line(s.at.Start) {
				all = append(all, edits...)
			}
		}
	}
	if len(all) > 2 {
		s.add("Put the patterns in parentheses", 12, all...)
	}
}

// complete proposes an argument for a type, and a parameter for a type variable that has none.
func (s *site) complete() {
	written := s.text(s.at)
	if written == "" || strings.ContainsAny(written, "\r\n") {
		return
	}
	s.add("Give "+written+" an argument", 13, inserting(s.at.End, " a"))
	s.add("Give "+written+" an argument", 14, inserting(s.at.Start, "("), inserting(s.at.End, " a)"))
	header := s.text(syntax.Span{Start: s.piece.Start, End: max(s.at.Start, s.piece.Start)})
	if head, _, found := strings.Cut(header, "="); found && unicode.IsLower([]rune(written)[0]) && !strings.Contains(written, " ") {
		end := s.piece.Start + len(strings.TrimRightFunc(head, unicode.IsSpace))
		if keyword, _, _ := strings.Cut(head, " "); keyword == "data" || keyword == "newtype" || keyword == "type" {
			s.all = append(s.all, Proposal{Title: "Make " + written + " a parameter", Edits: []syntax.Edit{inserting(end, " "+written)}, Cost: 8})
		}
	}
}
