package syntax

// This file finds the code that stands in comments. The files aside_pragma.go and aside_example.go read it.

import (
	"iter"
	"slices"
	"strings"
)

// An Aside is code that the parser takes for a comment: a pragma, or a comment with examples.
type Aside struct {
	Span // in the file, like all the spans of its parts

	file       *File
	isExamples bool
}

// An AsidePart is a name in an Aside, or a stretch of its code.
type AsidePart struct {
	Span
	Kind AsideKind
	Name *Name // of a part that is one name
	// Block is the one that the pragma of an AsideSubject or AsideSpecialized is an item of, or nil at the top level.
	Block *Block
	// Piece is an AsideCode within a declaration that has no other names. Its spans count from Offset.
	Piece  *Piece
	Offset int
	// Binds has the variables that the later parts see. Their spans count from Offset.
	Binds []*Name
	// Guesses has all that may be a name in an AsideUnread.
	Guesses []*Name
}

// AsideKind tells the parts of an Aside apart.
type AsideKind uint8

// The kinds of part.
const (
	AsideSubject     AsideKind = iota // a value that is declared beside the pragma
	AsideSpecialized                  // likewise, or else one that is imported
	AsideDeprecated                   // the module's own value, its own type, or both
	AsideValue
	AsideType
	AsideVariable // it follows the `forall` of a rewrite rule
	AsideCode
	AsideUnread // code that could not be parsed
	AsideRule   // the title of a rewrite rule, which sees no variable of an earlier one
)

// Pragmas yields those of the file in order. Neither it nor their Parts read the text of other declarations.
func (f *File) Pragmas() iter.Seq[Aside] {
	return func(yield func(Aside) bool) {
		for i := range f.pragmas.Len() {
			length, start := f.pragmas.At(i)
			if !yield(Aside{Span: Span{start, start + length}, file: f}) {
				return
			}
		}
	}
}

// Examples yields the comments that have any, in order. Line comments below each other count as one.
func (f *File) Examples() iter.Seq[Aside] {
	code := f.code.Text()
	var comments []Aside
	for comment := range f.commentsNear(examplePrompt, propertyPrompt) {
		pragma, _ := readPragma(comment)
		if pragma != "" || strings.Trim(code[lineStart(code, comment.Start):comment.Start], " \t"+byteOrderMark) != "" {
			continue
		}
		if n := len(comments) - 1; n >= 0 && nextLine(code, comments[n].End) == lineStart(code, comment.Start) {
			comments[n].End = comment.End
		} else {
			comments = append(comments, Aside{Span: comment.Span, file: f, isExamples: true})
		}
	}
	return slices.Values(slices.DeleteFunc(comments, func(a Aside) bool { return len(a.Examples()) == 0 }))
}

// Parts reads the aside, and returns its parts in order.
func (a Aside) Parts() []AsidePart {
	if a.isExamples {
		return a.exampleParts()
	}
	return a.pragmaParts()
}

// commentsNear yields the comments in and after each piece that has one of some marks in or after it.
func (f *File) commentsNear(marks ...string) iter.Seq[lexeme] {
	return func(yield func(lexeme) bool) {
		code := f.code.Text()
		for _, piece := range f.piecesWith(marks) {
			span := Span{End: len(code)}
			if piece >= 0 {
				span.Start = f.Offset(piece)
			}
			if piece+1 < f.PieceCount() {
				span.End = f.Offset(piece + 1)
			}
			s := skim(code[:span.End], span.Start)
			for next := s.next(); next.kind != endOfText; next = s.next() {
				if next.isComment() && !yield(next) {
					return
				}
			}
		}
	}
}

// piecesWith returns PieceAt for the places of some marks, in order and each once.
func (f *File) piecesWith(marks []string) (pieces []int) {
	code := f.code.Text()
	for _, mark := range marks {
		for offset := 0; ; offset += len(mark) {
			found := strings.Index(code[offset:], mark)
			if found < 0 {
				break
			}
			offset += found
			pieces = append(pieces, f.PieceAt(offset))
		}
	}
	slices.Sort(pieces)
	return slices.Compact(pieces)
}

// nextLine returns where the line after the one that holds offset starts.
func nextLine(text string, offset int) int {
	end := lineEnd(text, offset)
	if strings.HasPrefix(text[end:], "\r\n") {
		return end + 2
	}
	return min(end+1, len(text))
}

// A frame is the text that makes a declaration of some code.
type frame struct{ before, after string }

var (
	expressionFrame   = frame{"_ = (\n", "\n )"}
	statementFrame    = frame{"_ = do\n", ""}
	declarationsFrame = frame{"_ = do\n let\n", ""}
)

// parseIn reads the code at a span of the file in the first frame that suits it. Text is that code, byte for byte.
func (f *File) parseIn(span Span, text string, frames ...frame) AsidePart {
	indent := strings.Repeat(" ", f.columnAt(span.Start))
	for _, around := range frames {
		parsed := Parse(around.before+indent+text+around.after, min(f.Dialect, Haskell))
		if len(parsed.Errors) == 0 && parsed.PieceCount() == 1 && len(parsed.Piece(0).Errors) == 0 && len(parsed.Piece(0).Decls) == 1 {
			return AsidePart{Span: span, Kind: AsideCode, Piece: parsed.Piece(0), Offset: span.Start - len(around.before+indent)}
		}
	}
	return unreadPart(span, tokensOf(text, span.Start))
}

// columnAt returns the column of an offset for layout.
func (f *File) columnAt(offset int) int {
	before := f.code.Slice(Span{f.code.start(f.code.Line(offset)), offset})
	return columnAt(before, len(before))
}

// tokensIn returns the tokens of a span of the code.
func (f *File) tokensIn(span Span) (tokens []lexeme) {
	line := f.code.start(f.code.Line(span.Start)) // what a lexeme is may depend on whether it starts one
	for token := range tokensIn(f.code.Slice(Span{line, span.End}), span.Shift(-line)) {
		token.Span = token.Shift(line)
		tokens = append(tokens, token)
	}
	return tokens
}

// tokensOf returns the tokens of a text that stands at an offset.
func tokensOf(text string, offset int) (tokens []lexeme) {
	for token := range tokensIn(text, Span{End: len(text)}) {
		token.Span = token.Shift(offset)
		tokens = append(tokens, token)
	}
	return tokens
}

func unreadPart(span Span, tokens []lexeme) AsidePart {
	return AsidePart{Span: span, Kind: AsideUnread, Guesses: namesAmong(tokens)}
}

// namesAmong returns the names among some tokens, each joined with its qualifier.
func namesAmong(tokens []lexeme) (names []*Name) {
	for len(tokens) > 0 {
		var name *Name
		name, tokens = firstName(tokens)
		if isVariable(name.Text) || startsUpper(name.Text) || isOperatorName(name.Text) {
			names = append(names, name)
		}
	}
	return names
}

// firstName takes the first token, and with it those that it qualifies.
func firstName(tokens []lexeme) (name *Name, rest []lexeme) {
	name, rest = &Name{Span: tokens[0].Span, Text: tokens[0].text}, tokens[1:]
	for startsUpper(name.Text) && len(rest) > 0 && rest[0].Start == name.End && rest[0].text[0] == '.' {
		dot := rest[0]
		switch {
		case dot.text != ".": // an operator
			return &Name{Span: name.To(dot.Span), Qualifier: name.String(), Text: dot.text[1:]}, rest[1:]
		case len(rest) == 1 || rest[1].Start != dot.End || rest[1].kind != wordLexeme:
			return name, rest
		}
		name, rest = &Name{Span: name.To(rest[1].Span), Qualifier: name.String(), Text: rest[1].text}, rest[2:]
	}
	return name, rest
}

func nameParts(kind AsideKind, tokens []lexeme) (parts []AsidePart) {
	for _, name := range namesAmong(tokens) {
		if kind != AsideType || name.IsConstructor() { // a type variable there means nothing outside
			parts = append(parts, AsidePart{Span: name.Span, Kind: kind, Name: name})
		}
	}
	return parts
}
