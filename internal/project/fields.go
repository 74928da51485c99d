package project

// This file parses the syntax that *.cabal and cabal.project share: fields and sections, nested by layout or braces.

import (
	"slices"
	"strings"
)

// An entry is a field, as in `name: value`, or a section, as in `executable name`.
type entry struct {
	name      word // in lower case
	value     word // of a section, its arguments
	isSection bool
	entries   []entry
}

// deepest bounds the nesting of sections and of parentheses.
const deepest = 100

type fieldParser struct {
	file *File
	text string // with its comments blanked
	at   int
	// fieldNames are taken for fields even if their colon is missing.
	fieldNames []string
}

// parseFields goes on after an error, from the next line.
func parseFields(file *File, fieldNames []string) (entries []entry) {
	p := &fieldParser{file: file, text: withoutComments(file.Text), fieldNames: fieldNames}
	for {
		entries = append(entries, p.block(0, 0)...)
		if p.at == len(p.text) {
			return entries
		}
		file.fail(p.take(p.at+1).span(), "this `}` closes nothing")
	}
}

// withoutComments blanks the lines that are comments, and a byte order mark.
func withoutComments(text string) string {
	var blanked strings.Builder
	for line := range strings.Lines(text) {
		if rest, marked := strings.CutPrefix(line, "\ufeff"); marked {
			line = "\r\r\r" + rest
		}
		if strings.HasPrefix(strings.TrimSpace(line), "--") {
			body := strings.TrimSuffix(line, "\n")
			line = strings.Repeat(" ", len(body)) + line[len(body):]
		}
		blanked.WriteString(strings.ReplaceAll(line, "\u00a0", "  "))
	}
	return blanked.String()
}

// take moves to an offset, and returns what it passed.
func (p *fieldParser) take(end int) word {
	taken := word{p.text[p.at:end], p.at}
	p.at = end
	return taken
}

// next returns the offset of the first of some characters, or the end of the text.
func (p *fieldParser) next(from int, characters string) int {
	if i := strings.IndexAny(p.text[from:], characters); i >= 0 {
		return from + i
	}
	return len(p.text)
}

// after returns the offset of the first character that is not one of some.
func (p *fieldParser) after(from int, characters string) int {
	return len(p.text) - len(strings.TrimLeft(p.text[from:], characters))
}

const (
	spaces      = " \t\r\n"
	letters     = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ"
	nameLetters = letters + "0123456789-_.'"
)

func (p *fieldParser) has(offset int, character byte) bool {
	return offset < len(p.text) && p.text[offset] == character
}

// indentAt returns false if something else comes before an offset on its line.
func (p *fieldParser) indentAt(offset int) (indent int, startsLine bool) {
	before := strings.TrimRight(p.text[:offset], " \t")
	indent = offset - len(before)
	before = strings.TrimRight(before, "\r")
	return indent, before == "" || strings.HasSuffix(before, "\n")
}

// block reads entries up to a closing brace, or to a line with a smaller indent.
func (p *fieldParser) block(leastIndent, depth int) (entries []entry) {
	for {
		p.at = p.after(p.at, spaces)
		indent, startsLine := p.indentAt(p.at)
		if p.at == len(p.text) || p.has(p.at, '}') || startsLine && indent < leastIndent {
			return entries
		}
		name := p.take(p.after(p.at, nameLetters))
		name.text = strings.ToLower(name.text)
		p.at = p.after(p.at, " \t")
		switch {
		case strings.HasPrefix(name.text, "--"):
			p.at = p.next(p.at, "\n")
		case name.text == "":
			line := p.take(p.next(p.at, "\n")).trimmed()
			p.file.fail(line.span(), "expected a field or a section, but found `%s`", line)
		case depth > deepest:
			p.file.fail(name.span(), "the sections are nested too deeply")
			p.at = len(p.text)
		case p.has(p.at, ':'):
			p.at++
			entries = append(entries, entry{name: name, value: p.value(indent, startsLine)})
		case slices.Contains(p.fieldNames, name.text):
			p.file.fail(name.span(), "the field `%s` needs a colon after its name", name)
			entries = append(entries, entry{name: name, value: p.value(indent, startsLine)})
		default:
			entries = append(entries, p.section(name, indent, depth))
		}
	}
}

// value reads the rest of a field's line, and the lines that are indented more.
func (p *fieldParser) value(indent int, startsLine bool) word {
	if opener := p.after(p.at, spaces); p.has(opener, '{') && p.after(opener+1, spaces) > opener+1 { // and not a pattern such as {a,b}/
		p.at = opener + 1
		value := p.take(p.next(p.at, "}"))
		p.close(opener)
		return value.trimmed()
	}
	if !startsLine {
		return p.take(p.next(p.at, "}\n")).trimmed()
	}
	end := p.next(p.at, "\n")
	for {
		next := p.after(end, spaces)
		if nextIndent, _ := p.indentAt(next); next == len(p.text) || nextIndent <= indent {
			return p.take(end).trimmed()
		}
		end = p.next(next, "\n")
	}
}

func (p *fieldParser) section(name word, indent, depth int) entry {
	arguments := p.take(p.next(p.at, "{}\n"))
	if i := strings.Index(" "+arguments.text, " --"); i >= 0 {
		arguments = arguments.slice(0, i)
		p.at = p.next(p.at, "\n")
	}
	section := entry{name: name, value: arguments.trimmed(), isSection: true}
	if opener := p.after(p.at, spaces); p.has(opener, '{') {
		p.at = opener + 1
		section.entries = p.block(0, depth+1)
		p.close(opener)
	} else {
		section.entries = p.block(indent+1, depth+1)
	}
	return section
}

func (p *fieldParser) close(opener int) {
	if p.has(p.at, '}') {
		p.at++
	} else {
		p.file.fail(word{"{", opener}.span(), "this `{` is never closed")
	}
}

// walk visits the entries that are not conditionals, those within conditionals included. It tells whether each applies.
func walk(file *File, entries []entry, flags flagValues, visit func(e entry, applies bool)) {
	inChain, isSettled := false, false // an `if` came before; one of its branches was taken
	for _, e := range entries {
		keyword := e.name.text
		if !e.isSection || keyword != "if" && keyword != "elif" && keyword != "else" {
			inChain = false
			visit(e, true)
			continue
		}
		if keyword == "if" {
			isSettled = false
		} else if !inChain {
			file.fail(e.name.span(), "this `%s` follows no `if`", keyword)
		}
		holds := keyword == "else" || evaluate(file, e.value, flags)
		isTaken := holds && !isSettled
		inChain, isSettled = keyword != "else", isSettled || holds
		walk(file, e.entries, flags, func(inner entry, applies bool) { visit(inner, applies && isTaken) })
	}
}
