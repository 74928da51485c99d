package arrange

// This file decides where lines start. A line stays under the part of its construct
// that the author put it under, and otherwise goes one step right of what it continues.

const step = 2

// An indenter passes over the tokens in order.
type indenter struct {
	*plan
	visible  map[int][]int // by column, the starts of the earlier parts of constructs that may be open
	previous int           // the last token that is no comment
}

func (p *plan) indent() {
	in := indenter{plan: p, visible: map[int][]int{}, previous: None}
	for i, token := range p.tokens {
		if token.Kind == Comment {
			continue
		}
		if token.Opens {
			p.keepRight(i, token.Block, 1)
		}
		if p.leads(i) {
			in.keepBlocks(i)
			if !token.Pinned {
				in.place(i)
			}
		}
		if token.Reach > i {
			in.visible[token.Column] = append(in.visible[token.Column], i)
		}
		in.previous = i
	}
	p.indentComments()
}

// keepBlocks keeps a line left of the blocks that it ends, and right of the one that it is in.
func (in *indenter) keepBlocks(i int) {
	for _, block := range in.tokens[i].Closes {
		if in.leads(block) {
			in.keepRight(block, i, step)
		} else {
			in.keepRight(block, i, 1)
		}
	}
	in.keepRight(i, in.tokens[i].Block, 1)
}

func (in *indenter) place(i int) {
	token := &in.tokens[i]
	if in.join(i, token.Block) {
		return
	}
	for _, block := range token.Closes {
		if in.join(i, block) {
			return
		}
	}
	if token.Opens {
		in.hang(i, in.blockAnchor(i), step)
		return
	}
	if in.join(i, in.partAbove(i, i)) {
		return
	}

	anchor := in.anchor(i, true)
	if !in.join(i, anchor) && (anchor == None || !in.setBack(i)) {
		in.hang(i, anchor, step)
	}
}

// setBack keeps an operator where it is if that lines its operand up with the one before, and reports whether it does.
func (in *indenter) setBack(i int) bool {
	if in.tokens[i].isOperand() || in.tokens[i].Text == "{" || !in.follows(i+1) || !in.tokens[i+1].isOperand() {
		return false
	}
	above := in.partAbove(i+1, i)
	if !in.join(i+1, above) {
		return false
	}
	for !in.leads(above) && in.column(above) > in.column(i) {
		above--
	}
	if in.column(above) > in.column(i) {
		above = in.anchor(i, true)
	}
	if !in.join(i, above) {
		in.keepRight(i, above, in.column(i)-in.column(above))
	}
	return true
}

func (in *indenter) hang(i, anchor, distance int) {
	if anchor == None {
		in.stay(i)
	}
	in.keepRight(i, anchor, distance)
}

// partAbove returns an earlier part of a construct around the token line, in the column of the token i, or None.
func (in *indenter) partAbove(i, line int) int {
	column := in.column(i)
	parts := in.visible[column]
	for len(parts) > 0 && in.tokens[parts[len(parts)-1]].Reach < line {
		parts = parts[:len(parts)-1]
	}
	in.visible[column] = parts
	if len(parts) == 0 {
		return None
	}
	part := parts[len(parts)-1]
	above, token := &in.tokens[part], &in.tokens[i]
	related := !token.isOperand() && part >= in.tokens[line].Item
	if above.isOperand() {
		related = part == in.tokens[line].Parent || above.Parent == in.tokens[line].Parent
	}
	if !related {
		return None
	}
	return part
}

// anchor returns the nearest start of a construct around a token, or of such a
// start's line, that is not right of the token. It is None if there is none.
func (in *indenter) anchor(i int, midLine bool) int {
	best, outermost := None, in.tokens[i].Item
	consider := func(candidate int) {
		fits := in.column(candidate) < in.column(i) || midLine && in.column(candidate) == in.column(i)
		if candidate >= outermost && fits && (best == None || in.column(candidate) > in.column(best)) {
			best = candidate
		}
	}
	if before := &in.tokens[in.previous]; before.Kind == Sign && introduces[before.Text] {
		consider(in.starts[in.previous])
	}
	for start := in.tokens[i].Parent; start >= outermost; start = in.tokens[start].Parent {
		if midLine {
			consider(start)
		}
		consider(in.starts[start])
	}
	consider(outermost)
	return best
}

// introduces has the signs after which a new line is part of what the sign's line began.
var introduces = map[string]bool{"=": true, "->": true, "then": true, "else": true, "in": true, "where": true, "of": true}

// blockAnchor returns what a block that starts a line is indented from.
func (in *indenter) blockAnchor(i int) int {
	if keyword := in.tokens[i].Parent; keyword != None && in.column(keyword) < in.column(i) {
		if text := in.tokens[keyword].Text; text == "case" || text == "let" {
			return keyword
		}
	}
	return in.anchor(i, false)
}

// indentComments moves each comment that starts a line along with what it is in line with:
// a comment above, the code below, or the start of a line above.
func (p *plan) indentComments() {
	lineAbove := map[int]int{} // by column, within one declaration
	code := 0
	for i, token := range p.tokens {
		switch {
		case token.Kind != Comment:
			if token.Parent == None {
				clear(lineAbove)
			}
			if p.leads(i) || token.Opens {
				lineAbove[token.Column] = i
			}
		case p.leads(i) && !token.Pinned:
			for code < len(p.tokens) && (code < i || p.tokens[code].Kind == Comment) {
				code++
			}
			above, ok := lineAbove[token.Column]
			joined := i > 0 && p.tokens[i-1].Kind == Comment && p.join(i, i-1) ||
				code < len(p.tokens) && p.join(i, code) ||
				ok && p.join(i, above)
			if !joined {
				p.stay(i)
			}
		}
	}
}
