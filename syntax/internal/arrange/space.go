package arrange

// This file decides the gaps between the tokens of a line.

import (
	"slices"
	"strings"
)

// space keeps each token that starts no line clear of the one before it.
func (p *plan) space() {
	padding := p.bracketPadding()
	for i := range p.tokens {
		if p.leads(i) {
			continue
		}
		gap, ok := padding[i]
		if !ok || p.tokens[i].Kind == Comment || p.tokens[i-1].Kind == Comment {
			gap = p.gapBefore(i)
		}
		p.spacing[i] = gap
	}
	p.padNumbers()
	for i := range p.tokens {
		if !p.leads(i) {
			p.keepRight(i, i-1, p.tokens[i-1].Width+p.spacing[i])
		}
	}
}

// gapBefore returns the gap before a token. Where two styles are common, it is the author's.
func (p *plan) gapBefore(i int) int {
	a, b := &p.tokens[i-1], &p.tokens[i]
	either := min(p.gap(i), 1)
	switch {
	case b.Kind == Comment && strings.HasPrefix(b.Text, "--"):
		return max(p.gap(i), 1)
	case a.Kind == Comment || b.Kind == Comment:
		return p.gap(i)
	case a.Text == "{" || b.Text == "}" || b.Text == ";":
		return either
	case a.Text == "(" || a.Text == "[" || b.Text == ")" || b.Text == "]" || b.Text == ",":
		return 0
	case a.Owner == "infix_name" && b.Owner == "infix_name",
		a.Text == "#" && a.Owner == "selector",
		a.Text == "@" || b.Text == "@" && b.Owner != "type_argument",
		(a.Text == "!" || a.Text == "~") && a.Owner == "strict_type",
		b.Text == ":" && b.Owner == "law",
		a.isMark():
		return 0
	case a.Text == `\` && a.Owner != "lacks" && !b.isMark():
		return 0
	case a.Text == "-" && a.Owner == "negation",
		a.Kind == Operator && a.Owner == "right_section",
		b.Kind == Operator && b.Owner == "left_section" && p.follows(i+1) && p.tokens[i+1].Text == ")",
		b.Text == "." && b.Owner == "forall",
		a.Text == "∀",
		b.Text == "(" && b.Owner == "item",
		b.Text == "{" && (b.Owner == "record" || b.Owner == "record_constructor" || b.Owner == "pattern_synonym"):
		return either
	case p.isTightCons(i-1) || p.isTightCons(i):
		return 0
	}
	return 1
}

func (t *Token) isMark() bool { return t.Owner == "marked_pattern" && (t.Text == "!" || t.Text == "~") }

// isTightCons reports whether a token is the colon of an `x:xs`.
func (p *plan) isTightCons(i int) bool {
	return p.tokens[i].Text == ":" && p.tokens[i].Kind == Operator &&
		p.follows(i) && p.gap(i) == 0 && p.follows(i+1) && p.gap(i+1) == 0
}

// bracketPadding returns the gaps just inside the brackets that span lines, by the
// token after each gap. A first element lines up with those after leading commas.
func (p *plan) bracketPadding() map[int]int {
	padding := map[int]int{}
	var open []int
	for i, token := range p.tokens {
		switch {
		case token.Owner == "": // a comment, or part of a declaration whose brackets may not match
		case token.Text == "(" || token.Text == "[" || token.Text == "{":
			open = append(open, i)
		case token.Text == "," && len(open) > 0:
			if opener := open[len(open)-1]; p.leads(i) && p.column(i) == p.column(opener) {
				padding[opener+1] = 1
			}
		case token.Text == ")" || token.Text == "]" || token.Text == "}":
			opener := open[len(open)-1]
			open = open[:len(open)-1]
			for _, inside := range []int{opener + 1, i} {
				if p.follows(inside) && p.tokens[opener].Line < token.Line {
					padding[inside] = max(padding[inside], min(p.gap(inside), 1))
				}
			}
		}
	}
	return padding
}

// padNumbers keeps the gaps that line numbers up by their last digits, as in a table.
func (p *plan) padNumbers() {
	isNumber := func(i int) bool { return p.tokens[i].Kind == Number && !p.leads(i) }
	adjacent := func(above, below int) bool { return p.tokens[above].Line+1 == p.tokens[below].Line }
	for _, run := range p.runs(isNumber, p.end, adjacent) {
		if slices.ContainsFunc(run, func(i int) bool { return p.column(i) != p.column(run[0]) }) {
			for _, i := range run {
				p.spacing[i] = max(p.spacing[i], p.gap(i))
			}
		}
	}
}
