package core

// This file prints core for people. It leaves out type abstractions and type
// arguments, and the types of locals other than dictionaries.

import (
	"fmt"
	"math/big"
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// String returns the module's dictionary types and its globals.
func (m *Module) String() string {
	var paragraphs []text
	for _, data := range m.Data {
		paragraphs = append(paragraphs, newPrinter().data(data))
	}
	for _, global := range m.Globals {
		p := newPrinter()
		paragraph := word(prefix(global.Name) + " :: " + p.typ(global.Type, loosest))
		if global.Body != nil {
			paragraph = join(paragraph, newline, p.definition(prefix(global.Name), global.Body()))
		}
		paragraphs = append(paragraphs, paragraph)
	}
	var b strings.Builder
	join(separated(join(newline, newline), paragraphs), newline).write(&b, 0)
	return b.String()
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

func (p *printer) locals(locals []*Local) string {
	var b strings.Builder
	for _, local := range locals {
		b.WriteString(" " + p.name(local, local.Name))
	}
	return b.String()
}

func (p *printer) definition(name string, value Expr) text {
	for {
		switch e := value.(type) {
		case *Generalize:
			value = e.Body
		case *Lambda:
			name, value = name+p.locals(e.Parameters), e.Body
		default:
			return p.headed(name+" =", value)
		}
	}
}

func (p *printer) headed(head string, body Expr) text { return hang(word(head), p.expr(body, loosest)) }

func (p *printer) expr(e Expr, at position) text {
	switch e := e.(type) {
	case *Local:
		return word(p.name(e, e.Name))
	case *Global:
		return word(prefix(e.Name))
	case *Constructor:
		return word(prefix(e.Name))
	case *Literal:
		written := literal(e.Value)
		_, isRatio := e.Value.(*big.Rat)
		return word(written).bracketed(at > loosest && (isRatio || written[0] == '-'))
	case *Located:
		return p.expr(e.Expr, at)
	case *Generalize:
		return p.expr(e.Body, at)
	case *Instantiate:
		return p.expr(e.Generic, at)
	case *Select:
		return join(p.expr(e.Dictionary, asArgument), word("."+prefix(e.Class.Fields[e.Index].Label)))
	case *Fall:
		return word("fall")
	case *Apply:
		if name, fields := construction(e); len(fields) > 1 && name[0] == '(' {
			return p.series("(", fields, ")")
		}
		if elements, ok := listed(e); ok {
			return p.series("[", elements, "]")
		}
		return hang(p.expr(e.Function, asOperand), p.exprs(e.Arguments, asArgument)...).bracketed(at == asArgument)
	}
	return p.block(e).bracketed(at > loosest)
}

func (p *printer) exprs(all []Expr, at position) []text {
	texts := make([]text, len(all))
	for i, e := range all {
		texts[i] = p.expr(e, at)
	}
	return texts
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

func (p *printer) series(opening string, elements []Expr, closing string) text {
	parts := p.exprs(elements, loosest)
	if line := join(word(opening), separated(word(", "), parts), word(closing)); line.fits() {
		return line
	}
	return join(word(opening), below(separated(join(word(","), newline), parts)), newline, word(closing))
}

func (p *printer) block(e Expr) text {
	var lines []text
	switch e := e.(type) {
	case *Lambda:
		return p.headed(`\`+strings.TrimSpace(p.locals(e.Parameters))+" ->", e.Body)
	case *Let:
		for _, binding := range e.Bindings {
			lines = append(lines, p.definition(p.name(binding.Local, binding.Local.Name), binding.Value))
		}
		return join(word("let"), below(lines...), newline, p.headed("in", e.Body))
	case *Otherwise:
		return join(p.headed("try", e.First), newline, p.headed("else", e.Second))
	case *Case:
		subject := p.expr(e.Subject, asOperand)
		for _, a := range e.Alternatives {
			lines = append(lines, p.headed(prefix(a.Constructor.Name)+p.typeBinders(" @", a.Types)+p.locals(a.Fields)+" ->", a.Body))
		}
		if e.Default != nil {
			lines = append(lines, p.headed("_ ->", e.Default))
		}
		return join(word("case "), subject, word(" of"), below(lines...))
	}
	return word("?")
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
		if digits := fmt.Sprint(value); !strings.ContainsAny(digits, ".eI") {
			return digits + ".0"
		}
	}
	return fmt.Sprint(value)
}

func escape(characters []rune, quote rune) string {
	var b strings.Builder
	for i, r := range characters {
		switch {
		case r == quote || r == '\\':
			b.WriteString(`\` + string(r))
		case r == '\n':
			b.WriteString(`\n`)
		case unicode.IsPrint(r):
			b.WriteRune(r)
		case i+1 < len(characters) && unicode.IsDigit(characters[i+1]):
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
	return bracket(name, !unicode.IsLetter(first) && !strings.ContainsRune("_([{", first))
}

func bracket(s string, needed bool) string {
	if needed {
		return "(" + s + ")"
	}
	return s
}
