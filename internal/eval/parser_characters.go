package eval

// This file has the parsers that take characters from a list or a Text.

// The tags of Test.
const (
	passingTest = iota
	amongTest
	outsideTest
)

// endOfInput stands for a character where there is none.
const endOfInput = -1

// front returns the first character of an input and the rest, given whether it is a Text.
func (p *parsing) front(isText, input value) (c int64, rest value) {
	input = p.force(input)
	if p.force(isText) == truth(true) {
		if text := input.characters(); len(text) > 0 {
			return int64(text[0]), textValue(text[1:])
		}
	} else if input.p != nil {
		return p.force(input.field(0)).n, input.field(1)
	}
	return endOfInput, input
}

func (p *parsing) character(parser value) {
	c, rest := p.front(parser.field(0), p.input)
	if c == endOfInput || !p.passes(p.force(parser.field(2)), c) {
		p.miss(parser, c)
		return
	}
	p.input, p.position = rest, past(p.position, c)
	p.consume()
	p.give(word(c))
}

func (p *parsing) passes(test value, c int64) bool {
	if test.tag() == passingTest {
		return p.apply(p.free, test.field(0), word(c)) == truth(true)
	}
	list := p.force(test.field(0))
	for list.p != nil && p.force(list.field(0)).n != c {
		p.heed()
		list = p.force(list.field(1))
	}
	return (list.p != nil) == (test.tag() == amongTest)
}

// literal consumes what matches, but blames a mismatch on the position of its start.
func (p *parsing) literal(parser value) {
	position := p.position
	for wanted := p.force(parser.field(2)); wanted.p != nil; wanted = p.force(wanted.field(1)) {
		c, rest := p.front(parser.field(0), p.input)
		if c != p.force(wanted.field(0)).n {
			p.miss(parser, c)
			return
		}
		p.heed()
		p.input, position = rest, past(position, c)
		p.consume()
	}
	p.position = position
	p.give(parser.field(2))
}

func (p *parsing) miss(parser value, found int64) {
	p.phase, p.trail = refusing, construct(missedTrail, p.trail, parser.field(1), word(found), p.position)
}

// past is the library's updatePosChar.
func past(position value, c int64) value {
	const tabWidth = 8
	name, line, column := position.field(0), position.field(1).n, position.field(2).n
	switch c {
	case '\n':
		line, column = line+1, 1
	case '\t':
		column += tabWidth - (column-1)&(tabWidth-1)
	default:
		column++
	}
	return construct(0, name, word(line), word(column))
}
