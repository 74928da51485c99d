package equation

// This file writes a term as an expression.

import (
	"cmp"
	"slices"
	"strings"

	"sorrel/analysis/internal/edit"
	"sorrel/analysis/internal/lambda"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

type writer struct {
	edit.Sheet
	speller Speller
	budget  *lambda.Budget
	// parts lie in original. A term that equals one is written as the user wrote that.
	parts    []part
	original string
	unknowns map[*lambda.Atom]string
	failed   bool
}

func noteOf(atom *lambda.Atom) notation {
	note, ok := atom.Note.(notation)
	if !ok {
		note.fixity = scope.Fixity{Precedence: 9}
	}
	return note
}

// arity returns how many arguments a constant cannot be written without.
func arity(atom *lambda.Atom) int {
	if note := noteOf(atom); note.opaque != nil {
		return len(note.opaque.gaps)
	}
	if atom.Identity == (conditional{}) {
		return 3
	}
	return 0
}

func (w *writer) write(t *lambda.Term, at edit.Place) {
	if w.budget.Spent() {
		return
	}
	if part, ok := w.partFor(t); ok {
		w.Enclose(at, part.shape, func(edit.Place) { w.Paste(w.original, part.span) })
	} else if t = w.contract(t); len(t.Binders) > 0 {
		w.function(t, at)
	} else {
		w.application(t, at)
	}
}

// contract shortens a function by η, unless that would break up a form, or make a section of what was written as a lambda.
func (w *writer) contract(t *lambda.Term) *lambda.Term {
	if elements, _ := elementsOf(t); elements != nil || len(t.Binders) == 0 {
		return t
	}
	shorter := t.Contract(arity(t.Head))
	if _, isOperator := w.operator(t.Head); isOperator && len(shorter.Arguments) == 1 && t.Binders[len(t.Binders)-1].Name != "" {
		return t
	}
	return shorter
}

// partFor returns the shortest text for a term, among those that are no mere part of another text for it.
func (w *writer) partFor(t *lambda.Term) (part, bool) {
	var outermost []part
	for _, p := range w.parts { // the parts come before their wholes
		if lambda.Equal(p.term, t) && types.Same(p.term.Type(), t.Type()) {
			outermost = append(slices.DeleteFunc(outermost, func(inner part) bool { return p.span.Covers(inner.span) }), p)
		}
	}
	if len(outermost) == 0 {
		return part{}, false
	}
	return slices.MinFunc(outermost, func(a, b part) int { return cmp.Compare(a.span.Len(), b.span.Len()) }), true
}

func (w *writer) function(t *lambda.Term, at edit.Place) {
	if operator, ok := w.operator(t.Head); ok && operator != "-" && isRightSection(t) {
		w.Emit("(", operator, " ")
		w.write(t.Arguments[1], edit.Anywhere.Operand(noteOf(t.Head).fixity, syntax.RightAssociative))
		w.Emit(")")
		return
	}
	var names []string
	for len(t.Binders) > 0 {
		name := w.nameFor(t, names)
		names, t = append(names, name), w.budget.Apply(t, variable(name, t.Binders[0].Type).Term())
		if w.budget.Spent() {
			return
		}
	}
	w.Enclose(at, edit.OpenShape, func(edit.Place) {
		w.Emit(`\`, strings.Join(names, " "), " -> ")
		w.write(t, edit.AsBody)
	})
}

// isRightSection reports whether a term is `\x -> x + b`, where the user gave x no name.
func isRightSection(t *lambda.Term) bool {
	x := t.Binders[0]
	return len(t.Binders) == 1 && x.Name == "" && len(t.Arguments) == 2 && t.Arguments[0].Atom() == x && !t.Arguments[1].Mentions(x)
}

func (w *writer) application(t *lambda.Term, at edit.Place) {
	head, arguments, note := t.Head, t.Arguments, noteOf(t.Head)
	operator, isOperator := w.operator(head)
	own := arity(head)
	if isOperator {
		own = 2
	}
	elements, brackets := elementsOf(t)
	switch {
	case elements != nil:
		w.series(brackets, elements)
	case note.isSign && len(arguments) == 1:
		w.Enclose(at, edit.Shape{Fixity: edit.SignFixity}, func(edit.Place) {
			w.Emit("-")
			w.write(arguments[0], edit.AsChain.Operand(edit.SignFixity, syntax.RightAssociative))
		})
	case len(arguments) > own:
		w.Enclose(at, edit.ApplicationShape, func(edit.Place) {
			w.application(head.Term(arguments[:own]...), edit.AsFunction)
			w.arguments(arguments[own:])
		})
	case isOperator && len(arguments) == 2:
		w.Enclose(at, edit.Shape{Fixity: note.fixity}, func(at edit.Place) {
			w.write(arguments[0], at.Operand(note.fixity, syntax.LeftAssociative))
			w.Emit(" ", operator, " ")
			w.write(arguments[1], at.Operand(note.fixity, syntax.RightAssociative))
		})
	case isOperator && len(arguments) == 1:
		w.Emit("(")
		w.write(arguments[0], edit.Anywhere.Operand(note.fixity, syntax.LeftAssociative))
		w.Emit(" ", operator, ")")
	case note.opaque != nil:
		w.opaque(note.opaque, arguments, at)
	case head.Identity == conditional{}:
		w.Enclose(at, edit.OpenShape, func(edit.Place) {
			for i, keyword := range []string{"if ", " then ", " else "} {
				w.Emit(keyword)
				w.write(arguments[i], edit.AsBody)
			}
		})
	default:
		w.atom(head, at)
	}
}

func (w *writer) arguments(arguments []*lambda.Term) {
	for _, argument := range arguments {
		w.Emit(" ")
		w.write(argument, edit.AsArgument)
	}
}

func (w *writer) atom(atom *lambda.Atom, at edit.Place) {
	if text, ok := atom.Identity.(literal); ok {
		s := edit.AtomShape
		if text[0] == '-' {
			s.Fixity = edit.SignFixity
		}
		w.Enclose(at, s, func(edit.Place) { w.Emit(string(text)) })
	} else if name := w.nameOf(atom); name != nil {
		w.Emit(syntax.PrefixForm(name.String()))
	} else {
		w.Emit(w.unknowns[atom])
		w.failed = w.failed || w.unknowns[atom] == ""
	}
}

// elementsOf takes apart a tuple, or a list that was written in brackets. It returns nil for any other term.
func elementsOf(t *lambda.Term) (elements []*lambda.Term, brackets string) {
	if name, ok := t.Head.Identity.(types.Name); ok {
		if arity, isTuple := types.TupleArity(name.Text); isTuple && arity > 0 && arity == len(t.Arguments) {
			return t.Arguments, "()"
		}
	}
	for ; noteOf(t.Head).inList && len(t.Arguments) == 2; t = t.Arguments[1] {
		elements = append(elements, t.Arguments[0])
	}
	if t.Head.Identity != types.ListData.Constructors[0].Name {
		return nil, ""
	}
	return elements, "[]"
}

func (w *writer) series(brackets string, elements []*lambda.Term) {
	before := brackets[:1]
	for _, element := range elements {
		w.Emit(before)
		w.write(element, edit.Anywhere)
		before = ", "
	}
	w.Emit(brackets[1:])
}
