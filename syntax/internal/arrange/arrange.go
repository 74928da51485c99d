// Package arrange chooses a column for every token of a file, and keeps each on its line.
//
// Spacing, indentation and alignment each state rules of two kinds: a token lies at
// least so far right of one that is now to its left, or shares the column of one that
// now shares it. So a single sweep from left to right finds the tightest arrangement,
// and layout blocks stay intact because their rules are among those that it obeys.
package arrange

import (
	"cmp"
	"slices"
)

// None stands for the index of a token that does not exist.
const None = -1

// A Token is a lexeme or a comment, with its place in the text and in the concrete tree.
type Token struct {
	Text          string
	Kind          Kind
	Line          int // one more than on the line above, and Apart more after lines without tokens
	Column, Width int
	Pinned        bool // it stays in its column

	Owner  string // the rule of the grammar that it is a direct part of, or "" if it was not parsed
	Parent int    // the first token of the smallest construct around it that starts earlier, or None
	Reach  int    // the last token of that construct
	Item   int    // the first token of the innermost item of a block that it is in and that starts earlier
	Block  int    // the first token of the innermost layout block that starts earlier, or None
	Closes []int  // the first tokens of the layout blocks that end just before it
	Opens  bool   // it is the first token of a layout block
}

// Kind is the part that a token plays in a line.
type Kind uint8

// The kinds of token.
const (
	Operand Kind = iota // or the start of one, such as `(` or `if`
	Number
	Operator
	Sign // a keyword or punctuation that goes on with a construct
	Comment
)

// Arrange moves the tokens to their columns. Arranging them again moves none.
// It reports false if it found no such arrangement.
func Arrange(tokens []Token) bool {
	const attempts = 8 // a move can put a token in line with another, which adds a rule
	for range attempts {
		p := newPlan(tokens)
		p.space()
		p.indent()
		p.align()
		if !p.solve() {
			return true
		}
	}
	return false
}

// A plan is the rules for the next columns of the tokens.
type plan struct {
	tokens  []Token
	starts  []int // the first token on the line of each
	spacing []int // the least gap before each token that starts no line
	bounds  []bound
	groups  []int // a forest, in which the tokens of a tree share a column
}

// A bound puts token at least distance columns right of base, or of the margin if that is None.
type bound struct{ token, base, distance int }

func newPlan(tokens []Token) *plan {
	count := len(tokens)
	p := &plan{tokens: tokens, starts: make([]int, count), spacing: make([]int, count), groups: make([]int, count)}
	for i := range tokens {
		p.starts[i], p.groups[i] = i, i
		if i > 0 && tokens[i-1].Line == tokens[i].Line {
			p.starts[i] = p.starts[i-1]
		}
	}
	return p
}

func (p *plan) leads(i int) bool { return p.starts[i] == i }

func (p *plan) column(i int) int { return p.tokens[i].Column }

func (p *plan) end(i int) int { return p.tokens[i].Column + p.tokens[i].Width }

// gap returns the white space before a token that starts no line.
func (p *plan) gap(i int) int { return p.column(i) - p.end(i-1) }

// follows reports whether there is a token at i, on the line of the one before it.
func (p *plan) follows(i int) bool { return i < len(p.tokens) && !p.leads(i) }

// keepRight adds a bound, provided that token is right of base now.
func (p *plan) keepRight(token, base, distance int) {
	if base != None && p.column(base) < p.column(token) {
		p.bounds = append(p.bounds, bound{token, base, distance})
	}
}

// stay keeps a token from moving left.
func (p *plan) stay(token int) { p.bounds = append(p.bounds, bound{token, None, p.column(token)}) }

// join keeps two tokens in one column if they are now, and reports whether they are.
func (p *plan) join(a, b int) bool {
	if b == None || p.column(a) != p.column(b) {
		return false
	}
	p.groups[p.group(a)] = p.group(b)
	return true
}

func (p *plan) group(i int) int {
	for p.groups[i] != i {
		p.groups[i] = p.groups[p.groups[i]]
		i = p.groups[i]
	}
	return i
}

// solve moves each token to the least column that the rules allow, and reports whether any moved.
func (p *plan) solve() (moved bool) {
	for i, token := range p.tokens {
		if token.Pinned {
			p.stay(i)
		}
	}
	slices.SortFunc(p.bounds, func(a, b bound) int { return cmp.Compare(p.column(a.token), p.column(b.token)) })

	columns := make([]int, len(p.tokens)) // by group
	next := func(i int) int {
		if p.tokens[i].Pinned {
			return p.column(i)
		}
		return columns[p.group(i)]
	}
	for _, b := range p.bounds {
		least := b.distance
		if b.base != None {
			least += next(b.base)
		}
		group := p.group(b.token)
		columns[group] = max(columns[group], least)
	}
	for i := range p.tokens {
		column := next(i)
		moved = moved || column != p.column(i)
		p.tokens[i].Column = column
	}
	return moved
}
