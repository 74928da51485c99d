package core

import (
	"cmp"
	"strings"
)

func (p *printer) data(data *Data) text {
	head := p.typ(data.whole(), loosest)
	var lines []text
	if data.Form == Class {
		for _, field := range data.Constructors[0].Fields {
			lines = append(lines, word(prefix(field.Label)+" :: "+p.typ(field.Type, loosest)))
		}
		return join(word("dictionary "+head), below(lines...))
	}
	separator := "= "
	for _, constructor := range data.Constructors {
		line := separator + prefix(constructor.Name)
		if len(constructor.Existentials) > 0 {
			line = separator + "forall" + p.typeBinders(" ", constructor.Existentials) + ". " + prefix(constructor.Name)
		}
		for _, field := range constructor.Fields {
			if line += " "; field.Strict {
				line += "!"
			}
			line += p.typ(field.Type, asArgument)
		}
		lines, separator = append(lines, word(line)), "| "
	}
	if data.Form == Newtype {
		return join(word("newtype "+head+" "), lines[0])
	}
	return join(word("data "+head), below(lines...))
}

func (p *printer) typ(t Type, at position) string {
	if p.budget--; p.budget < 0 {
		return "..."
	}
	switch t := t.(type) {
	case *TypeVariable:
		return p.name(t, t.Name)
	case TypeCon:
		return prefix(t.Name)
	case *Family:
		return prefix(t.Con.Name)
	case *Forall:
		binders := "forall" + p.typeBinders(" ", t.Variables)
		return bracket(binders+". "+p.typ(t.Body, loosest), at > loosest)
	case *TypeApply:
		return p.appliedType(t, at)
	}
	return "?"
}

func (p *printer) typeBinders(before string, variables []*TypeVariable) (binders string) {
	for _, variable := range variables {
		binders += before + p.name(variable, variable.Name)
	}
	return binders
}

func (p *printer) appliedType(t Type, at position) string {
	if parameter, result, ok := Arrow(t); ok {
		return bracket(p.typ(parameter, asOperand)+" -> "+p.typ(result, loosest), at > loosest)
	}
	head, arguments := Spine(t)
	each := func(at position, separator string) string {
		parts := make([]string, len(arguments))
		for i, argument := range arguments {
			parts[i] = p.typ(argument, at)
		}
		return strings.Join(parts, separator)
	}
	switch {
	case head == TypeCon{Name: "record"}:
		return p.row(arguments[0])
	case head == list:
		return "[" + each(loosest, "") + "]"
	case head == TypeCon{Name: "(" + strings.Repeat(",", len(arguments)-1) + ")"}:
		return "(" + each(loosest, ", ") + ")"
	}
	return bracket(p.typ(head, asArgument)+" "+each(asArgument, " "), at == asArgument)
}

func (p *printer) row(row Type) string {
	var fields []string
	for label, field, rest := firstField(row); label != ""; label, field, rest = firstField(row) {
		fields, row = append(fields, label+" "+p.typ(field, loosest)), rest
	}
	inside := strings.Join(fields, ", ")
	if row != (TypeCon{Name: EmptyRecord}) {
		inside += " | " + p.typ(row, loosest)
	}
	return "(" + cmp.Or(strings.TrimSpace(inside), "|") + ")"
}
