package types

// This file lays out each form of type as text.

import (
	"unicode"
	"unicode/utf8"
)

// A position says how tightly a type's surroundings bind.
type position uint8

const (
	anywhere position = iota
	beforeArrow
	asOperand
	asArgument
)

func (p *Printer) write(t *Type, at position) {
	if len(p.text) > maxPrinted {
		return
	}
	head, arguments := p.visibleSpine(t)
	con := head.con
	if con == nil {
		p.application(head, arguments, at)
		return
	}
	switch arity, isTuple := TupleArity(con.Name.Text); {
	case con == ArrowCon && len(arguments) == 2:
		p.enclose(at >= beforeArrow, func() {
			p.write(arguments[0], beforeArrow)
			p.emit(" -> ")
			p.write(arguments[1], anywhere)
		})
	case con.Polytype != nil:
		p.enclose(at >= beforeArrow, func() { p.polytype(Apply(head, arguments...)) })
	case len(arguments) == 2 && con.Name.Module != "" && isOperator(con.Name.Text):
		p.enclose(at > beforeArrow, func() {
			p.write(arguments[0], asOperand)
			p.emit(" " + p.Name(con.Name) + " ")
			p.write(arguments[1], asOperand)
		})
	case con == ListCon && len(arguments) == 1:
		p.list(arguments[0])
	case isTuple && len(arguments) == arity:
		p.enclose(true, func() { p.series(arguments) })
	case con == RecordCon && len(arguments) == 1:
		p.row(arguments[0])
	case con.label != "" && len(arguments) == 2:
		p.row(t)
	case con.turnstile > 0:
		p.series(arguments[:con.turnstile])
		p.emit(" |- ")
		p.series(arguments[con.turnstile:])
	case con.Phylum != nil && con.Phylum.Parts != nil:
		p.enclose(at >= asOperand, func() {
			for i, part := range con.Phylum.Parts {
				p.separate(i, " & ")
				p.emit(p.Name(part))
			}
		})
	default:
		p.application(head, arguments, at)
	}
}

// visibleSpine keeps the synonyms that are in scope folded, and unfolds the others.
func (p *Printer) visibleSpine(t *Type) (*Type, []*Type) {
	head, arguments := t.writtenSpine()
	for head.form == Alias {
		inner := head.left
		if _, inScope := p.spell(head.con.Name); !inScope {
			inner = head.unfold()
		}
		var first []*Type
		head, first = inner.writtenSpine()
		arguments = append(first, arguments...)
	}
	return head, arguments
}

func (p *Printer) application(head *Type, arguments []*Type, at position) {
	stems := typeStems
	if len(arguments) > 0 {
		stems = constructorStems
	}
	p.enclose(at == asArgument && len(arguments) > 0, func() {
		p.emit(p.leaf(head, stems))
		for _, argument := range arguments {
			p.emit(" ")
			p.write(argument, asArgument)
		}
	})
}

func (p *Printer) list(element *Type) {
	if element = element.Resolve(); element.form == Constant && element.con.Is(Char.con) {
		if spelling, inScope := p.spell(String.con.Name); inScope {
			p.emit(spelling)
			return
		}
	}
	p.emit("[")
	p.write(element, anywhere)
	p.emit("]")
}

func (p *Printer) row(row *Type) {
	fields, tail := Fields(row)
	p.emit("(")
	for i, field := range fields {
		p.separate(i, ", ")
		p.emit(field.Label + " :: ")
		p.write(field.Type, anywhere)
	}
	if tail != EmptyRow {
		p.separate(len(fields), " ")
		p.emit("| " + p.leaf(tail, rowStems))
	} else if len(fields) == 0 {
		p.emit("|")
	}
	p.emit(")")
}

// nameFrom gives t a name that suits its kind, if it is a variable that has none yet.
func (p *Printer) nameFrom(stems []string, t *Type) {
	if t = t.Resolve(); t.form <= Quantified {
		p.variable(t, stems)
	}
}

func (p *Printer) leaf(t *Type, stems []string) string {
	p.Lossy = p.Lossy || t.Tainted()
	switch {
	case t.form == Unknowable, t.tainted && p.Blanks && t.form != Rigid && t.label() == "":
		return "_"
	case t.con == ArrowCon:
		return "(->)"
	case t.con != nil && t.con.Name.Module != "" && isOperator(t.con.Name.Text):
		return "(" + p.Name(t.con.Name) + ")"
	case t.con != nil:
		return p.Name(t.con.Name)
	}
	return p.variable(t, stems)
}

func isOperator(text string) bool {
	first, _ := utf8.DecodeRuneInString(text)
	return !unicode.IsLetter(first) && first != '_'
}

func (p *Printer) series(items []*Type) {
	for i, item := range items {
		p.separate(i, ", ")
		p.write(item, anywhere)
	}
}

// separate comes before the i'th item of a list.
func (p *Printer) separate(i int, separator string) {
	if i > 0 {
		p.emit(separator)
	}
}

func (p *Printer) enclose(needed bool, inside func()) {
	if needed {
		p.emit("(")
		defer p.emit(")")
	}
	inside()
}

func (p *Printer) emit(text string) { p.text = append(p.text, text...) }
