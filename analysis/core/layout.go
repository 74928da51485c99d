package core

// This file breaks and indents printed core, in time that is linear in its size.

import "strings"

const (
	// width is the length past which a line is broken.
	width = 80
	// deepest is the level past which nothing is indented further.
	deepest = 40
)

// A text is a word, or else a row of parts.
type text struct {
	word     string
	parts    []text
	indented bool // its line breaks start one level further in
	length   int  // more than width if it has a line break
}

var newline = text{word: "\n", length: width + 1}

func word(s string) text { return text{word: s, length: len(s)} }

func join(parts ...text) text {
	whole := text{parts: parts}
	for _, part := range parts {
		whole.length += part.length
	}
	return whole
}

func separated(separator text, items []text) text {
	var parts []text
	for i, item := range items {
		if i > 0 {
			parts = append(parts, separator)
		}
		parts = append(parts, item)
	}
	return join(parts...)
}

// below puts each block on indented lines of its own.
func below(blocks ...text) text {
	if len(blocks) == 0 {
		return text{}
	}
	whole := join(newline, separated(newline, blocks))
	whole.indented = true
	return whole
}

// hang puts some blocks after their head if all fit in a line, and otherwise below it.
func hang(head text, blocks ...text) text {
	if line := join(head, word(" "), separated(word(" "), blocks)); line.fits() {
		return line
	}
	return join(head, below(blocks...))
}

func (t text) fits() bool { return t.length <= width }

func (t text) bracketed(needed bool) text {
	if needed {
		return join(word("("), t, word(")"))
	}
	return t
}

func (t text) write(b *strings.Builder, level int) {
	if b.WriteString(t.word); t.word == newline.word {
		b.WriteString(strings.Repeat("  ", min(level, deepest)))
	}
	if t.indented {
		level++
	}
	for _, part := range t.parts {
		part.write(b, level)
	}
}
