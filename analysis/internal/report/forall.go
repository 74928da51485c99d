package report

// This file words what has to do with `forall`.

import (
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// The rules for quantifiers, type applications and existential constructors.
var (
	UnlistedTypeVariable = &Rule{
		code: CodeUnbound, text: "the type variable `{0}` is not in scope",
		note: "A type that starts with `forall` has to list all its variables there.",
	}
	UnscopedTypeVariable = &Rule{
		code: CodeUnbound, text: "the type variable `{0}` is not in scope",
		note: "The variables of a signature can be used in its definition only if it lists them, as in `forall {0}. ...`.",
	}
	NestedPolytype = &Rule{
		code: CodeKind, text: "a type with `forall` or `=>` cannot be the argument of another type",
		note: "It can be that of a function, or a field. Wrap it in a `newtype`, and use that here.",
	}
	WrongKindSignature = &Rule{code: CodeKind, text: "this is not the kind of `{0}`, whose declaration gives it `{1}`"}
	DataKind           = &Rule{code: CodeKind, text: "the kind of a data type has to end in `Type`"}
	ExistentialNewtype = &Rule{code: CodeBadDeclaration, text: "the constructor of a `newtype` cannot hide a type or hold a constraint", note: "Use `data` instead."}
	TypeWildcard       = &Rule{
		code: CodeHole, text: "a type is missing here",
		note: "`_` stands for a type only in a type application. Write the type, or a variable.",
	}
	LateTypeArgument = &Rule{
		code: CodeMismatch, text: "this type argument comes too late",
		note: "Type arguments follow a name or an annotated expression directly, before any other argument.",
	}
	BindingBindsType = &Rule{
		code: CodeUnbound, text: "the type variable `{0}` is not in scope",
		note: "The pattern of a function or an alternative can bring in a type variable, but that of a `let` or `where` cannot.",
	}
	ForeignResult = &Rule{code: CodeBadDeclaration, text: "the constructor `{0}` has to give a `{1}`, the type that it is declared in"}
	HiddenField   = &Rule{
		code: CodeMismatch, text: "the type of the field `{0}` is hidden in its constructor, so it cannot be selected or updated",
		note: "Match the constructor to get at the field.",
	}
	LazyExistential = &Rule{
		code: CodeBadDeclaration, text: "a lazy pattern cannot match a constructor that hides a type or holds a constraint",
		note: "Leave out the `~`.",
	}
	QuantifiedTerm = &Rule{
		code: CodeUnsupported, text: "`{0}` has a `forall` or a context, so it cannot be in the term of a sequent",
		note: "Bind a variable here, and match it in a side condition.",
	}
	RefiningPattern = &Rule{
		code: CodeUnsupported, warning: true, text: "a match on `{0}` refines a type, which Sorrel does not support",
		note: "The types in this declaration are not checked. Its signature is trusted.",
	}
)

// A Skolem says where a rigid variable comes from. The zero Skolem is that of a signature.
type Skolem struct {
	Kind SkolemKind
	At   syntax.Location
}

// SkolemKind tells skolems apart.
type SkolemKind uint8

// The kinds of skolem, each with what its place is.
const (
	Promised SkolemKind = iota // none
	Demanded                   // the function or the label that needs a polymorphic value
	Hidden                     // the constructor that was matched
)

// noteEscape explains why a rigid variable cannot be in a type.
func (w *writer) noteEscape(rigid *types.Type, skolem Skolem) {
	switch skolem.Kind {
	case Promised:
		w.note("The signature promises any type for %s, but this ties it to a type from outside the definition.", w.typ(rigid))
	case Demanded:
		w.note("%s needs a value that works for every type %s. So that cannot be in its result, or in the type of a variable from outside.",
			capitalize(quote(skolem.At, "this place")), w.typ(rigid))
	case Hidden:
		w.note("%s is the type that %s hides. It is known only inside the match, and would escape from it here.", w.typ(rigid), quote(skolem.At, "the constructor"))
		w.point(skolem.At, "the match")
	}
}

// noteSkolem explains why a rigid variable is not some other type.
func (w *writer) noteSkolem(rigid, other *types.Type, skolem Skolem) {
	switch skolem.Kind {
	case Promised:
	case Demanded:
		w.note("This is not polymorphic enough: %s needs a value that works for every type %s, not just %s.",
			quote(skolem.At, "its place"), w.typ(rigid), w.typ(other))
	case Hidden:
		w.note("%s may hold any type for %s, not just %s.", capitalize(quote(skolem.At, "the constructor")), w.typ(rigid), w.typ(other))
		w.point(skolem.At, "the match")
	}
}

// noteUngiven explains why a predicate does not hold of a rigid variable that no signature has.
func (w *writer) noteUngiven(predicate string, skolem Skolem) {
	switch skolem.Kind {
	case Promised:
	case Demanded:
		w.note("This is not polymorphic enough: %s needs a value that works without %s.", quote(skolem.At, "its place"), predicate)
	case Hidden:
		w.note("%s hides that type. Add the constraint to its declaration, before a `=>`.", capitalize(quote(skolem.At, "the constructor")))
		w.point(skolem.At, "the match")
	}
}

// TooManyTypeArgumentsFor is a type application of a value that has fewer variables to choose.
type TooManyTypeArgumentsFor struct {
	Function     syntax.Location
	Takes, Given int
	HasInferred  bool // it has variables that no signature names
}

func (t TooManyTypeArgumentsFor) word(w *writer) {
	w.say(CodeMismatch, "%s takes %s, but it is given %d", quote(t.Function, "this expression"), count(t.Takes, "type argument"), t.Given)
	if t.HasInferred {
		w.note("Only the variables of a signature can be chosen with `@`, so give it one.")
	}
}
