package coverage

import (
	"strings"

	"sorrel/syntax"
)

// show writes the parameters of a clause, or the one pattern of an alternative.
func show(patterns []*pattern, alone bool) string {
	words := make([]string, len(patterns))
	for i, p := range patterns {
		text, compound := p.text()
		if words[i] = text; compound && !alone {
			words[i] = "(" + text + ")"
		}
	}
	return strings.Join(words, " ")
}

// text also reports whether the pattern needs parentheses as an argument.
func (p *pattern) text() (text string, compound bool) {
	switch {
	case p == nil:
		return "_", false
	case p.key == viewsKey:
		return p.viewText()
	case p.labels != nil:
		return "(" + p.list(func(i int) string { return p.labels[i] + " = " }) + " | _)", false
	case p.data == nil:
		return p.spelling, strings.HasPrefix(p.spelling, "-")
	case p.key == ":":
		return p.listText()
	case strings.HasPrefix(p.key, "(,"):
		return "(" + p.list(func(int) string { return "" }) + ")", false
	}
	name := syntax.Name{Qualifier: p.qualifier, Text: p.key}
	switch {
	case len(p.arguments) == 0:
		return name.String(), false
	case name.IsOperator() && len(p.arguments) == 2:
		return show(p.arguments[:1], false) + " " + name.String() + " " + show(p.arguments[1:], false), true
	case name.IsOperator():
		return "(" + name.String() + ") " + show(p.arguments, false), true
	}
	return name.String() + " " + show(p.arguments, false), true
}

func (p *pattern) listText() (text string, compound bool) {
	elements := &pattern{}
	for ; p != nil && p.key == ":"; p = p.arguments[1] {
		if head := p.arguments[0]; head != nil && strings.HasPrefix(head.spelling, `"`) && len(elements.arguments) == 0 {
			return head.spelling, false
		}
		elements.arguments = append(elements.arguments, p.arguments[0])
	}
	if p != nil {
		return "[" + elements.list(func(int) string { return "" }) + "]", false
	}
	var conses strings.Builder
	for i := range elements.arguments {
		conses.WriteString(show(elements.arguments[i:i+1], false) + " : ")
	}
	return conses.String() + "_", true
}

func (p *pattern) list(prefix func(i int) string) string {
	items := make([]string, len(p.arguments))
	for i := range items {
		items[i] = prefix(i) + show(p.arguments[i:i+1], true)
	}
	return strings.Join(items, ", ")
}
