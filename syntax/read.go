package syntax

// This file takes one piece from its text to its declarations.

import (
	"strings"
	"unicode/utf8"

	"sorrel/syntax/internal/concrete"
)

// A reader parses pieces, one at a time, and reuses its memory.
type reader struct {
	concrete.Flat        // in offsets of input, and at last of the piece
	input         string // what the parser is given: the piece with the patches made
	patches       []patch
	dialect       Dialect
	builder       builder
	keepsTrees    bool // or else a piece that is sound has none
}

// read fills in a piece. It takes over old, which may be nil, and returns the tree of the piece.
func (r *reader) read(piece *Piece, old *concrete.Tree) *concrete.Tree {
	tree := r.readOnce(piece, old)
	if len(piece.Errors) == 0 || piece.mode&unicodeSyntax != 0 || !hasUnicodeSigns(piece.Text) {
		return tree
	}
	// Without the extension, a sign such as `→` may be an operator of the program's own.
	other := Piece{Text: piece.Text, setting: piece.setting, dialect: piece.dialect, mode: piece.mode, plainSigns: true}
	r.readOnce(&other, nil).Close()
	if len(other.Errors) == 0 {
		*piece = other
	}
	return tree
}

func (r *reader) readOnce(piece *Piece, old *concrete.Tree) *concrete.Tree {
	tree, failure, ok := r.parse(piece, old)
	b := &r.builder
	b.reset(piece, r.Nodes, r.gaps(), failure)
	if ok {
		piece.Decls = b.file()
	}
	if stub, isStub := keywordStub(piece.Text); isStub && b.failure != nil {
		b.reset(piece, nil, nil, &Error{Span: stub.Span, Kind: PartialKeyword, Found: stub.text, Expected: completions(stub.text)})
		piece.Decls = []Decl{&BadDecl{Span: Span{0, len(piece.Text)}}}
	}
	if len(piece.Decls) == 0 && b.failure != nil {
		piece.Decls = []Decl{b.guess(Span{0, len(piece.Text)})}
	}
	piece.Additions, piece.Uses, piece.NameCount = b.additions, b.uses, b.nameCount

	if s := piece.setting; b.failure != nil {
		piece.Errors = []Error{*b.failure}
	} else if s.misplaced {
		first := tokenAfter(piece.Text, 0)
		piece.Errors = []Error{{Span: first.Span, Kind: s.fault, Found: first.text, Column: s.margin + 1}}
	}
	b.setAsideUnsupported(piece)
	return tree
}

// parse returns the tree of a piece and its first error. If ok, r.Flat is a tree
// without errors in offsets of the piece, of its text as repaired.
func (r *reader) parse(piece *Piece, old *concrete.Tree) (tree *concrete.Tree, failure *Error, ok bool) {
	r.input, r.patches, r.dialect = piece.masked(), r.patches[:0], piece.dialect
	if isTooLong(piece.Text) {
		r.input = ""
		return r.parseInput(old), &Error{Span: tokenAfter(piece.Text, 0).Span, Kind: TooLong}, false
	}
	indent := piece.setting.column
	if indent > 0 {
		r.apply(patch{text: strings.Repeat(" ", indent)})
	}
	tree = r.parseInput(old)

	ok = r.sound()
	if !ok {
		failure, ok = r.repair()
		failure.Span = failure.Shift(-indent)
		if failure.Reading != "" {
			failure.Opened = failure.Opened.Shift(-indent)
		}
		if failure.Kind == StrayCharacter {
			*failure = strayCharacter(piece.Text, failure.Start)
		}
	}
	if ok {
		r.unpatch()
	}
	return tree, failure, ok
}

func isTooLong(text string) bool {
	if len(text) <= MaxTokens {
		return false
	}
	count := 0
	for range tokensIn(text, Span{0, len(text)}) {
		if count++; count > MaxTokens {
			return true
		}
	}
	return false
}

// Haskell has no selectors, so there the parser is shown another symbol in place of `#`.
var withoutSelectors = strings.NewReplacer("#!", "#!", "#", "%")

// parseInput returns the tree of r.input, and writes it into r.Flat.
func (r *reader) parseInput(old *concrete.Tree) *concrete.Tree {
	input := withPlainDirectives(r.input)
	if r.dialect != Sorrel && strings.Contains(input, "#") {
		input = withoutSelectors.Replace(input)
	}
	if !r.keepsTrees && concrete.ParseDirectly(input, &r.Flat) {
		return nil
	}
	tree := concrete.Parse(input, old)
	tree.Flatten(&r.Flat)
	return tree
}

// plain returns text as the parser needs it, at the same offsets: a line feed for
// each lone carriage return, and a control character for each byte that is not text.
func plain(text string) string {
	if utf8.ValidString(text) && !strings.Contains(text, "\r") && !strings.Contains(text, "\x00") {
		return text
	}
	bytes := []byte(text)
	for i := 0; i < len(text); {
		r, size := utf8.DecodeRuneInString(text[i:])
		switch {
		case r == '\r' && !strings.HasPrefix(text[i+1:], "\n"):
			bytes[i] = '\n'
		case r == 0 || r == utf8.RuneError && size == 1:
			bytes[i] = '\x01'
		}
		i += size
	}
	return string(bytes)
}

// sound reports whether r.Flat is fit to build from.
func (r *reader) sound() bool {
	if r.Broken || r.Depth > MaxDepth {
		return false
	}
	for _, node := range r.Nodes {
		if tokenChecks[node.Token] != noCheck && r.misread(node) {
			return false
		}
	}
	return true
}

// The parser reads only the tokens that it can use. So it may take a reserved word
// for a name, or the start of an operator for a reserved one.
type tokenCheck uint8

const (
	noCheck tokenCheck = iota
	checkNotReserved
	checkWholeOperator
)

var tokenChecks = func() []tokenCheck {
	checks := make([]tokenCheck, concrete.SymbolCount())
	for i := range checks {
		switch name := concrete.Symbol(i).Name(); {
		case name == "variable" || name == "operator" || name == "constructor_operator":
			checks[i] = checkNotReserved
		case name == "star" || startsWith(name, symbolPart):
			checks[i] = checkWholeOperator
		}
	}
	return checks
}()

func (r *reader) misread(token concrete.Node) bool {
	if int(token.Token) >= len(tokenChecks) {
		return true
	}
	switch tokenChecks[token.Token] {
	case checkNotReserved:
		return isReserved(r.input[token.Start:token.End])
	case checkWholeOperator:
		return startsWith(r.input[token.End:], symbolPart)
	default:
		return false
	}
}

// tokens returns the leaves of r.Flat, with those of layout.
func (r *reader) tokens() []concrete.Node {
	var tokens []concrete.Node
	for i, node := range r.Nodes {
		if r.IsLeaf(i) && (node.Start < node.End || !node.Symbol.Named() || node.Symbol.Name() == "too_deep") {
			tokens = append(tokens, node)
		}
	}
	return tokens
}

func spanOf(node concrete.Node) Span { return Span{int(node.Start), int(node.End)} }
