package core

// This file prints core for people. It leaves out type abstractions and type
// arguments, and the types of locals other than dictionaries.

import (
	"fmt"
	"math/big"
	"slices"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// String returns the module's dictionary types and its globals.
func (m *Module) String() string {
	var paragraphs []string
	for _, data := range m.Data {
		paragraphs = append(paragraphs, newPrinter().data(data))
	}
	for _, global := range m.Globals {
		p := newPrinter()
		text := prefix(global.Name) + " :: " + p.typ(global.Type, loosest)
		if global.Body != nil {
			text += "\n" + p.definition(prefix(global.Name), global.Body())
		}
		paragraphs = append(paragraphs, text)
	}
	return strings.Join(paragraphs, "\n\n") + "\n"
}

// A printer gives the variables of one declaration distinct names.
type printer struct {
	names  map[any]string
	uses   map[string]int
	budget int // how many more nodes of types it will print
}

func newPrinter() *printer {
	return &printer{names: map[any]string{}, uses: map[string]int{}, budget: 2000}
}

// A position says how tightly the surroundings bind.
type position uint8

const (
	loosest position = iota
	asOperand
	asArgument
)

// width is the length past which a line is broken.
const width = 80

func (p *printer) name(variable any, hint string) string {
	if _, ok := p.names[variable]; !ok {
		key := fmt.Sprintf("%T %s", variable, hint)
		p.names[variable] = prefix(hint)
		if p.uses[key]++; p.uses[key] > 1 {
			p.names[variable] += "_" + strconv.Itoa(p.uses[key])
		}
	}
	return p.names[variable]
}

func (p *printer) locals(locals []*Local) (text string) {
	for _, local := range locals {
		text += " " + p.name(local, local.Name)
	}
	return text
}

func (p *printer) definition(name string, value Expr) string {
	for {
		switch e := value.(type) {
		case *Generalize:
			value = e.Body
		case *Lambda:
			name, value = name+p.locals(e.Parameters), e.Body
		default:
			return hang(name+" =", p.expr(value, loosest))
		}
	}
}

func (p *printer) expr(e Expr, at position) string {
	switch e := e.(type) {
	case *Local:
		return p.name(e, e.Name)
	case *Global:
		return prefix(e.Name)
	case *Constructor:
		return prefix(e.Name)
	case *Literal:
		text := literal(e.Value)
		return bracket(text, at > loosest && (text[0] == '-' || strings.Contains(text, " % ") && text[0] != '"'))
	case *Located:
		return p.expr(e.Expr, at)
	case *Generalize:
		return p.expr(e.Body, at)
	case *Instantiate:
		return p.expr(e.Generic, at)
	case *Select:
		return p.expr(e.Dictionary, asArgument) + "." + prefix(e.Class.Fields[e.Index].Label)
	case *Fall:
		return "fall"
	case *Apply:
		if name, fields := construction(e); len(fields) > 1 && name[0] == '(' {
			return p.series("(", fields, ")")
		}
		if elements, ok := listed(e); ok {
			return p.series("[", elements, "]")
		}
		return bracket(p.apply(e), at == asArgument)
	}
	return bracket(p.block(e), at > loosest)
}

// construction returns no name unless an expression is a constructor with all its fields.
func construction(e Expr) (name string, fields []Expr) {
	if call, ok := e.(*Apply); ok {
		e, fields = call.Function, call.Arguments
	}
	if instance, ok := e.(*Instantiate); ok {
		e = instance.Generic
	}
	if constructor, ok := e.(*Constructor); ok && len(fields) == len(constructor.Fields) {
		return constructor.Name, fields
	}
	return "", nil
}

// listed returns the elements of a list that is written out to its end.
func listed(e Expr) (elements []Expr, ok bool) {
	for {
		name, fields := construction(e)
		if name != ":" {
			return elements, name == "[]"
		}
		elements, e = append(elements, fields[0]), fields[1]
	}
}

func (p *printer) series(opening string, elements []Expr, closing string) string {
	parts := make([]string, len(elements))
	for i, element := range elements {
		parts[i] = p.expr(element, loosest)
	}
	if line := opening + strings.Join(parts, ", ") + closing; fits(line) {
		return line
	}
	return opening + indented(strings.Join(parts, ",\n")) + "\n" + closing
}

func (p *printer) apply(e *Apply) string {
	parts := []string{p.expr(e.Function, asOperand)}
	for _, argument := range e.Arguments {
		parts = append(parts, p.expr(argument, asArgument))
	}
	if line := strings.Join(parts, " "); fits(line) {
		return line
	}
	return parts[0] + indented(parts[1:]...)
}

func (p *printer) block(e Expr) string {
	var lines []string
	switch e := e.(type) {
	case *Lambda:
		return hang(`\`+strings.TrimSpace(p.locals(e.Parameters))+" ->", p.expr(e.Body, loosest))
	case *Let:
		for _, binding := range e.Bindings {
			lines = append(lines, p.definition(p.name(binding.Local, binding.Local.Name), binding.Value))
		}
		return "let" + indented(lines...) + "\n" + hang("in", p.expr(e.Body, loosest))
	case *Otherwise:
		return hang("try", p.expr(e.First, loosest)) + "\n" + hang("else", p.expr(e.Second, loosest))
	case *Case:
		head := "case " + p.expr(e.Subject, asOperand) + " of"
		for _, a := range e.Alternatives {
			lines = append(lines, hang(prefix(a.Constructor.Name)+p.locals(a.Fields)+" ->", p.expr(a.Body, loosest)))
		}
		if e.Default != nil {
			lines = append(lines, hang("_ ->", p.expr(e.Default, loosest)))
		}
		return head + indented(lines...)
	}
	return "?"
}

func literal(value any) string {
	switch value := value.(type) {
	case rune:
		return "'" + escape([]rune{value}, '\'') + "'"
	case []rune:
		return `"` + escape(value, '"') + `"`
	case *big.Rat:
		return value.Num().String() + " % " + value.Denom().String()
	case float64:
		if text := fmt.Sprint(value); !strings.ContainsAny(text, ".eI") {
			return text + ".0"
		}
	}
	return fmt.Sprint(value)
}

func escape(text []rune, quote rune) string {
	var b strings.Builder
	for i, r := range text {
		switch {
		case r == quote || r == '\\':
			b.WriteString(`\` + string(r))
		case r == '\n':
			b.WriteString(`\n`)
		case unicode.IsPrint(r):
			b.WriteRune(r)
		case i+1 < len(text) && unicode.IsDigit(text[i+1]):
			fmt.Fprintf(&b, `\%d\&`, r)
		default:
			fmt.Fprintf(&b, `\%d`, r)
		}
	}
	return b.String()
}

// prefix puts an operator in parentheses.
func prefix(name string) string {
	first, _ := utf8.DecodeRuneInString(name)
	return bracket(name, !unicode.IsLetter(first) && !slices.Contains([]rune("_([{"), first))
}

func bracket(text string, needed bool) string {
	if needed {
		return "(" + text + ")"
	}
	return text
}

func fits(line string) bool { return len(line) <= width && !strings.Contains(line, "\n") }

// hang puts a body after its head, or below it.
func hang(head, body string) string {
	if line := head + " " + body; fits(line) {
		return line
	}
	return head + indented(body)
}

// indented puts each block on lines of its own. Indenting a block takes time, so a huge one stays as it is.
func indented(blocks ...string) string {
	const huge = 1 << 16
	var b strings.Builder
	for _, block := range blocks {
		if len(block) < huge {
			block = strings.ReplaceAll(block, "\n", "\n  ")
		}
		b.WriteString("\n  " + block)
	}
	return b.String()
}
