package showiface

// This file parses types as GHC prints them.

import (
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"sorrel/internal/digest"
	"sorrel/internal/lazy"
)

// A node is a type, a kind, or a constructor with its fields.
type node struct {
	form  form
	text  string
	parts []*node
}

type form uint8

const (
	unknown    form = iota // what Sorrel has no way to say: promoted, unboxed or a literal
	variable               // text
	named                  // text, as written
	applied                // the head, and its arguments
	function               // the parameter and the result
	list                   // the element
	tuple                  // the elements
	quantified             // the binders, and last the body
	binder                 // text, and perhaps a kind
	qualified              // the context and the body
	strict                 // the type of a field
	record                 // the labelled fields
	labelled               // text, and a type
	implicit               // a constraint such as ?callStack::CallStack
)

const (
	symbols = `[!#$%&*+./<=>?@\\^|~:\p{Sm}\p{So}\p{Sk}\p{Sc}-]`
	// deepest bounds the nesting of a type.
	deepest = 200
)

var tokenPattern = lazy.Regexp(`\{-#.*?#-\}|"(?:[^"\\]|\\.)*"|\(#[\s,|#]|#\)|\?\p{Ll}\w*|` +
	`(?:\p{Lu}[\pL\pN_']*\.)*(?:[\pL_][\pL\pN_']*#*|` + symbols + `+)|\d+|\S`)

type parser struct {
	tokens []string
	depth  int
	failed bool
}

func newParser(text string) *parser {
	p := &parser{}
	for rest := tokenPattern().FindAllString(text, -1); len(rest) > 0; rest = rest[1:] {
		if !strings.HasPrefix(rest[0], "{-#") {
			p.tokens = append(p.tokens, rest[0])
		} else if len(p.tokens) > 0 && p.tokens[len(p.tokens)-1] == "!" && len(rest) > 1 && rest[1] == "(" { // as in `! {-# UNPACK #-}(N:Pos[0])Pos`
			rest = rest[groupLength(rest[1:]):]
		}
	}
	return p
}

// groupLength counts the tokens of the parentheses that some tokens start with.
func groupLength(tokens []string) int {
	depth := 0
	for i, token := range tokens {
		depth += strings.Count(token, "(") - strings.Count(token, ")")
		if depth <= 0 {
			return i + 1
		}
	}
	return 0
}

// parseType returns an unknown one if the text is not understood.
func parseType(text string) *node {
	p := newParser(text)
	if t := p.annotated(); p.isDone() {
		return t
	}
	return &node{}
}

func (p *parser) isDone() bool { return len(p.tokens) == 0 && !p.failed }

func (p *parser) peek() string {
	if len(p.tokens) == 0 {
		return ""
	}
	return p.tokens[0]
}

func (p *parser) next() string {
	token := p.peek()
	if token == "" {
		p.fail()
	} else {
		p.tokens = p.tokens[1:]
	}
	return token
}

func (p *parser) fail() { p.tokens, p.failed = nil, true }

func (p *parser) accept(token string) bool {
	if p.peek() != token {
		return false
	}
	p.next()
	return true
}

func (p *parser) expect(token string) {
	if !p.accept(token) {
		p.fail()
	}
}

// annotated drops the kind after a type.
func (p *parser) annotated() *node {
	t := p.typ()
	if p.accept("::") {
		p.typ()
	}
	return t
}

func (p *parser) typ() *node {
	p.depth++
	defer func() { p.depth-- }()
	if p.depth > deepest {
		p.fail()
		return &node{}
	}
	if p.accept("forall") {
		binders := p.binders()
		if !p.accept("->") {
			p.expect(".")
		}
		return &node{form: quantified, parts: append(binders, p.typ())}
	}
	left := p.infix()
	if p.accept("%") { // a multiplicity
		p.atom()
	}
	switch {
	case p.accept("->"):
		return &node{form: function, parts: []*node{left, p.typ()}}
	case p.accept("=>"):
		return &node{form: qualified, parts: []*node{left, p.typ()}}
	}
	return left
}

// binders reads `a`, `(a :: k)` and `{a :: k}`. The text of the last kind keeps its braces.
func (p *parser) binders() (binders []*node) {
	for {
		closer := map[string]string{"(": ")", "{": "}"}[p.peek()]
		if closer == "" && !isVariable(p.peek()) {
			return binders
		}
		if closer != "" {
			p.next()
		}
		b := &node{form: binder, text: p.next()}
		if closer != "" && p.accept("::") {
			b.parts = []*node{p.typ()}
		}
		if closer != "" {
			p.expect(closer)
		}
		if closer == "}" {
			b.text = "{" + b.text + "}"
		}
		binders = append(binders, b)
	}
}

// infix needs no fixities, since GHC puts parentheses around every operand that has an operator.
func (p *parser) infix() *node {
	left := p.application()
	for {
		isPromoted := len(p.tokens) > 1 && isOperator(p.tokens[1]) && p.accept("'")
		if !isOperator(p.peek()) {
			return left
		}
		operator := &node{form: named, text: p.next()}
		if isPromoted {
			operator = &node{}
		}
		left = &node{form: applied, parts: []*node{operator, left, p.application()}}
	}
}

func (p *parser) application() *node {
	parts := []*node{p.atom()}
	for p.startsAtom() {
		if p.accept("@") {
			p.atom()
		} else {
			parts = append(parts, p.atom())
		}
	}
	if len(parts) == 1 {
		return parts[0]
	}
	return &node{form: applied, parts: parts}
}

func (p *parser) startsAtom() bool {
	switch token := p.peek(); token {
	case "", ")", "]", "}", "#)", ",", "where":
		return false
	case "'":
		return len(p.tokens) > 1 && !isOperator(p.tokens[1])
	case "*", "!", "@":
		return true
	default:
		return !isSymbolic(token) || token[0] == '?'
	}
}

func (p *parser) atom() *node {
	switch token := p.next(); {
	case token == "(":
		return p.parenthesized()
	case token == "[":
		switch elements := p.sequence("]", p.annotated); len(elements) {
		case 0:
			return &node{form: named, text: "[]"}
		case 1:
			return &node{form: list, parts: elements}
		}
	case token == "{":
		return &node{form: record, parts: p.sequence("}", p.field)}
	case strings.HasPrefix(token, "(#"):
		p.skipUnboxed()
	case token == "!":
		return &node{form: strict, parts: []*node{p.atom()}}
	case token == "'":
		p.atom()
	case strings.HasPrefix(token, "?"):
		p.expect("::")
		p.typ()
		return &node{form: implicit}
	case isVariable(token):
		return &node{form: variable, text: token}
	case token == "*" || isConstructor(token):
		return &node{form: named, text: token}
	}
	return &node{}
}

func (p *parser) skipUnboxed() {
	for depth := 1; depth > 0 && !p.failed; {
		if token := p.next(); token == "#)" {
			depth--
		} else if strings.HasPrefix(token, "(#") {
			depth++
		}
	}
}

func (p *parser) parenthesized() *node {
	if p.peek() == "," {
		text := "("
		for p.accept(",") {
			text += ","
		}
		p.expect(")")
		return &node{form: named, text: text + ")"}
	}
	if len(p.tokens) > 1 && p.tokens[1] == ")" && isSymbolic(p.peek()) {
		defer p.next()
		return &node{form: named, text: p.next()}
	}
	elements := p.sequence(")", p.annotated)
	if len(elements) == 1 {
		return elements[0]
	}
	return &node{form: tuple, parts: elements}
}

func (p *parser) field() *node {
	label := p.atom()
	p.expect("::")
	return &node{form: labelled, text: label.text, parts: []*node{p.typ()}}
}

func (p *parser) sequence(closer string, element func() *node) (elements []*node) {
	for !p.accept(closer) && !p.failed {
		if elements != nil {
			p.expect(",")
		}
		elements = append(elements, element())
	}
	return elements
}

func initialOf(token string) rune {
	initial, _ := utf8.DecodeRuneInString(digest.Origin(token).Text())
	return initial
}

func isVariable(token string) bool {
	return token != "where" && (unicode.IsLower(initialOf(token)) || initialOf(token) == '_')
}

func isConstructor(token string) bool { return unicode.IsUpper(initialOf(token)) }

func isSymbolic(token string) bool {
	initial := initialOf(token)
	return token != "" && (unicode.IsSymbol(initial) || strings.ContainsRune(`!#%&*./?@\:-`, initial))
}

func isOperator(token string) bool {
	return isSymbolic(token) && !slices.Contains([]string{"->", "=>", "::", "=", "|", ".", "%", "#)"}, token)
}

// spine returns the head of an application, and all its arguments.
func (n *node) spine() (head *node, arguments []*node) {
	if n.form != applied {
		return n, nil
	}
	head, arguments = n.parts[0].spine()
	return head, slices.Concat(arguments, n.parts[1:])
}

func (n *node) last() *node { return n.parts[len(n.parts)-1] }

// unwrapped returns what follows the binders and the context.
func (n *node) unwrapped() *node {
	for n.form == quantified || n.form == qualified {
		n = n.last()
	}
	return n
}

func (n *node) has(test func(*node) bool) bool {
	return test(n) || n.form != binder && slices.ContainsFunc(n.parts, func(part *node) bool { return part.has(test) })
}
