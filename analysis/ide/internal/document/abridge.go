package document

// This file shortens code for a title, a label or a hover.

import "strings"

// OneLine joins the lines of some code, without their comments.
func OneLine(code string) string {
	var words []string
	for line := range strings.FieldsFuncSeq(code, func(r rune) bool { return r == '\n' || r == '\r' }) {
		line, _, _ = strings.Cut(" "+strings.TrimSpace(line), " -- ")
		words = append(words, strings.Fields(line)...)
	}
	return strings.Join(words, " ")
}

// Abridged returns source text on one line, without the middle if it is long.
func Abridged(text string) string {
	const longest, kept = 48, 20
	if HasLineBreak(text) {
		text = strings.Join(strings.Fields(text), " ")
	}
	if runes := []rune(text); len(runes) > longest {
		return string(runes[:kept]) + " ... " + string(runes[len(runes)-kept:])
	}
	return text
}

func HasLineBreak(text string) bool { return strings.ContainsAny(text, "\r\n") }
