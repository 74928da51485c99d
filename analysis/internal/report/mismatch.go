package report

import (
	"strings"

	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// Mismatch is an expression or pattern whose type is not the expected one.
type Mismatch struct {
	// Types holds the actual type, the expected one, and the part of each that disagrees.
	Types     types.Bundle
	Conflict  types.ConflictKind
	Label     string // of the field that one row lacks
	Reason    Reason
	IsPattern bool
	Rigid     [2]bool   // which of the two parts is a rigid variable
	Skolems   [2]Skolem // where each of those comes from
}

func (m Mismatch) word(w *writer) {
	captured := w.unpack(m.Types)
	actual, expected, parts := captured[0], captured[1], captured[2:]
	subject := w.subject(m.IsPattern)
	if m.Label == "" {
		w.say(CodeMismatch, "%s%s, but %s", subject, w.value(actual), w.needs(m.Reason, w.value(expected)))
	}

	switch {
	case m.Conflict == types.Infinite:
		w.say(CodeInfiniteType, "%s, so its type would be infinite", w.message.Text)
		w.note("%s and %s cannot be the same type, because one contains the other.", w.typ(parts[0]), w.typ(parts[1]))
	case m.Conflict == types.LeftLacks:
		w.say(CodeMissingField, "%s%s, which lacks the field %s", subject, w.value(actual), code(m.Label))
		w.note("%s.", capitalize(w.needs(m.Reason, w.value(expected))))
	case m.Conflict == types.RightLacks:
		w.say(CodeMissingField, "%s%s, which has the extra field %s", subject, w.value(actual), code(m.Label))
		w.note("%s.", capitalize(w.needs(m.Reason, w.value(expected))))
	case m.Conflict == types.Escape:
		w.noteEscape(parts[0], m.Skolems[0])
	case m.Conflict == types.Impredicative:
		w.note("A type variable cannot stand for a type with `forall` in it. Apply such a function directly or with `$`, and give it a signature if you pass it on.")
	case m.Skolems[0].Kind != Promised:
		w.noteSkolem(parts[0], parts[1], m.Skolems[0])
	case m.Skolems[1].Kind != Promised:
		w.noteSkolem(parts[1], parts[0], m.Skolems[1])
	case w.noteStuck(parts...):
	case m.Rigid[0] && m.Rigid[1]:
		w.note("A caller may choose different types for %s and %s.", w.typ(parts[0]), w.typ(parts[1]))
	case m.Rigid[0]:
		w.noteRigid(parts[0], parts[1])
	case m.Rigid[1]:
		w.noteRigid(parts[1], parts[0])
	case w.explained:
	case parts[0].IsAction() && parts[1].Con() != nil && !m.IsPattern:
		w.note("An action is not the value that it gives. Run it in a `do` block, with `name <- action`, and use the name.")
	case actual.IsMaybe() && !expected.IsMaybe() && !m.IsPattern:
		w.note("A Maybe may be `Nothing`. Take it apart with `case`, or give a default with `fromMaybe`.")
	case !types.Same(parts[0], actual):
		w.note("They differ where one has %s and the other %s.", w.typ(parts[0]), w.typ(parts[1]))
	}
}

func (w *writer) noteRigid(rigid, other *types.Type) {
	if w.noteLowercaseType(rigid) {
		return
	}
	w.note("The signature lets a caller choose any type for %s, not just %s.", w.typ(rigid), w.typ(other))
}

// NotANumber is a mismatch between a type and a variable that has to be a number.
type NotANumber struct {
	Types     types.Bundle // the actual type, the expected one, and that variable
	Reason    Reason
	Origin    Origin // what makes it a number
	IsPattern bool
}

func (n NotANumber) word(w *writer) {
	captured := w.unpack(n.Types)
	describe := func(t *types.Type) string {
		if element, isList := t.Element(); isList && element == captured[2] {
			return "a list of numbers"
		} else if t == captured[2] {
			return "a number"
		}
		return w.value(t)
	}
	actual, expected := describe(captured[0]), describe(captured[1])
	w.say(CodeNoInstance, "%s%s, but %s", w.subject(n.IsPattern), actual, w.needs(n.Reason, expected))
	if !strings.Contains(actual+expected, "number") {
		w.note("Here %s has to be a number.", w.typ(captured[2]))
	}
	if n.Origin.At != n.Reason.At {
		w.point(n.Origin.At, "this makes it a number")
	}
}

// subject starts a sentence about the type at the problem's place.
func (w *writer) subject(isPattern bool) string {
	if isPattern {
		return "the pattern " + quote(w.at, "here") + " matches "
	}
	return quote(w.at, "this expression") + " is "
}

// TooManyArguments is an application of something that takes fewer.
type TooManyArguments struct {
	Function     syntax.Location
	Type         types.Bundle // of the function
	Takes, Given int
}

func (t TooManyArguments) word(w *writer) {
	function, typ := quote(t.Function, "this expression"), w.unpack(t.Type)[0]
	if t.Takes == 0 {
		w.say(CodeMismatch, "%s is %s, not a function, but it is given %s", function, w.value(typ), count(t.Given, "argument"))
		return
	}
	w.say(CodeMismatch, "%s takes %s, but it is given %d", function, count(t.Takes, "argument"), t.Given)
	w.note("Its type is %s.", w.typ(typ))
}

// TooManyParameters is a clause or lambda with more parameters than its type has arrows.
type TooManyParameters struct {
	Type       types.Bundle // the expected one
	Reason     Reason
	Takes, Has int
}

func (t TooManyParameters) word(w *writer) {
	w.say(CodeMismatch, "this function has %s, but %s", count(t.Has, "parameter"), w.needs(t.Reason, w.value(w.unpack(t.Type)[0])))
	w.note("That type takes %s.", count(t.Takes, "argument"))
}

// NeedsCoercion is a coercion in a Haskell file, where none is implicit.
type NeedsCoercion struct {
	Types  types.Bundle // from and to
	Reason Reason
}

func (n NeedsCoercion) word(w *writer) {
	captured := w.unpack(n.Types)
	w.say(CodeNeedsCoercion, "%s is %s, but %s",
		quote(w.at, "this expression"), w.value(captured[0]), w.needs(n.Reason, w.value(captured[1])))
}

// Misfit is a type for an overload that is no instance of its signature.
type Misfit struct {
	Overload *types.Class
}

func (m Misfit) word(w *writer) {
	w.say(CodeMismatch, "%s does not fit the overload %s, whose signature is %s",
		quote(w.at, "this type"), code(m.Overload.Name.Text), w.typ(m.Overload.Signature.Body))
}
