package syntax

// This file saves what it can of a piece with errors. It patches the text at the
// first error and parses it again, until it parses. A patch moves one line to its
// proper column, or ends the broken item early and drops the rest of it.

import (
	"slices"
	"strings"

	"sorrel/syntax/internal/concrete"
)

const (
	maxRepairs      = 24      // patches to one piece
	maxRepairedText = 1 << 20 // bytes parsed again for one piece
	maxCompletion   = 64      // tokens in one patch
)

// A patch replaces a span of the parser's input.
type patch struct {
	Span
	text string
	gap  bool // what ends at its start was cut short
}

// repair returns the first error in r.input, and reports whether patches got past all errors.
func (r *reader) repair() (first *Error, ok bool) {
	for spent := 0; !r.sound(); spent += len(r.input) {
		failure, fix := r.diagnose()
		if first == nil {
			first = &failure
		}
		if fix == nil || len(r.patches) >= maxRepairs || spent > maxRepairedText {
			return first, false
		}
		r.apply(*fix)
		r.parseInput(nil).Close()
	}
	return first, true
}

func (r *reader) apply(p patch) {
	r.input = r.input[:p.Start] + p.text + r.input[p.End:]
	r.patches = append(r.patches, p)
}

// undo returns what a span was before the patch. The patch's text stands for all that it replaced.
func (p patch) undo(span Span) Span {
	back := func(offset, inside int) int {
		switch {
		case offset <= p.Start:
			return offset
		case offset < p.Start+len(p.text):
			return inside
		}
		return offset - len(p.text) + p.Len()
	}
	end := back(span.End, p.End)
	if span.Len() == 0 {
		return Span{end, end}
	}
	return Span{back(span.Start, p.Start), end}
}

// unpatch takes r.Flat back to offsets of the piece. The names that patches made up become
// Invalid, and what a patch cut short takes in the text that it dropped.
func (r *reader) unpatch() {
	for _, p := range slices.Backward(r.patches) {
		written := Span{p.Start, p.Start + len(p.text)}
		onlyDrops := p.gap && strings.TrimSpace(p.text) == ""
		for i := range r.Nodes {
			node := &r.Nodes[i]
			span := spanOf(*node)
			if span.Len() > 0 && written.Covers(span) && node.Symbol.Named() && r.IsLeaf(i) {
				node.Symbol = concrete.Invalid
			}
			cutShort := onlyDrops && span.End == p.Start && !r.IsLeaf(i)
			if span = p.undo(span); cutShort {
				span.End = p.End
			}
			node.Start, node.End = int32(span.Start), int32(span.End)
		}
	}
}

// gaps returns the offsets in the piece at which patches cut something short.
func (r *reader) gaps() []int {
	var gaps []int
	for i, p := range r.patches {
		if !p.gap {
			continue
		}
		at := Span{p.Start, p.Start}
		for _, earlier := range slices.Backward(r.patches[:i]) {
			at = earlier.undo(at)
		}
		gaps = append(gaps, at.Start)
	}
	return gaps
}

// closers are the tokens that a completion may use, the most final first.
var closers = []string{")", "]", "}", "then", "else", "of", "in", "=", "->", "::", "variable", "constructor", "`", "{"}

// complete returns tokens that finish the innermost item of a state.
func complete(state concrete.State) (tokens []string, ok bool) {
	for !state.Accepts("layout_close") || len(tokens) > 0 && last(tokens) == "{" {
		next := slices.IndexFunc(closers, state.Accepts)
		if next < 0 || len(tokens) == maxCompletion {
			return tokens, state.Next(concrete.End, 0) != nil
		}
		tokens = append(tokens, closers[next])
		state = state.Next(concrete.Lookup(closers[next]), 0)
	}
	return tokens, true
}

var placeholders = strings.NewReplacer("variable", "x", "constructor", "X")

// replace returns a patch that puts tokens in place of a span, and keeps what follows in its column.
func (r *reader) replace(span Span, tokens []string, gap bool) *patch {
	text := " " + placeholders.Replace(strings.Join(tokens, " ")) + "\n"
	return &patch{span, text + strings.Repeat(" ", columnAt(r.input, span.End)), gap}
}

// reindent returns a patch that moves a token to a line of its own, at a column.
func reindent(token lexeme, column int) *patch {
	return &patch{Span: Span{token.Start, token.Start}, text: "\n" + strings.Repeat(" ", column)}
}

// itemEnd returns where the item of a block that holds the token first ends, or
// where a part of it begins that can be read by itself.
func (r *reader) itemEnd(first lexeme, block int) int {
	end, braces := first.End, 0
	if first.text == "{" {
		braces++
	}
	for token := range tokensIn(r.input, Span{first.End, len(r.input)}) {
		resumes := token.text == "where" || token.text == "in" || token.text == "|" && token.leads
		if block == inBraces {
			resumes = braces == 0 && (token.text == ";" || token.text == "}")
		}
		if resumes || token.leads && columnAt(r.input, token.Start) <= block {
			break
		}
		switch token.text {
		case "{":
			braces++
		case "}":
			braces--
		}
		end = token.End
	}
	return end
}
