package report

import (
	"slices"

	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// An Origin is the piece of source that raised a predicate.
type Origin struct {
	Kind   OriginKind
	At     syntax.Location
	Reason Reason // what gave a literal its type
}

// OriginKind tells origins apart.
type OriginKind uint8

// The kinds of origin.
const (
	Use           OriginKind = iota // of an overloaded name, or of syntax such as `..`
	Literal                         // a number, or an overloaded string
	Do                              // the keyword of a `do` block
	FailingBind                     // a pattern in a `do` block that may not match
	Superclass                      // the head of an instance
	Deriving                        // a class in a `deriving` clause
	DefaultMethod                   // the head of an instance that leaves a method to a default with a signature
)

func (o Origin) subject() string {
	switch o.Kind {
	case Do:
		return "a `do` block"
	case FailingBind:
		return "a pattern that may not match"
	case Superclass:
		return "this instance"
	case DefaultMethod:
		return "a default method of this instance"
	case Deriving:
		return "deriving " + quote(o.At, "this class")
	case Use, Literal:
	}
	return quote(o.At, "this expression")
}

// NoInstance is a predicate that no instance and no context gives.
type NoInstance struct {
	Origin Origin
	// Missing is the class of the predicate that fails. It may be a step towards the Wanted one.
	Missing, Wanted *types.Class
	Types           types.Bundle // the types of those two predicates
	// Signature is the place whose context should have had the predicate, if it is on a variable.
	Signature syntax.Location
	Skolem    Skolem // of the variable that it is on
}

func (n NoInstance) word(w *writer) {
	if n.Missing.Is(types.Coercible) {
		n.wordCoercion(w)
		return
	}
	captured := w.unpack(n.Types)
	typ := captured[0]
	missing, wanted := w.predicate(n.Missing, typ), w.predicate(n.Wanted, captured[1])
	switch {
	case n.Missing.Flavor == types.Lacking && n.Signature.Piece == nil:
		w.say(CodeDuplicateField, "%s needs a record without the field %s, but %s has it",
			n.Origin.subject(), code(n.Missing.Name.Text), w.typ(types.Record(typ)))
		return
	case n.Missing == types.Equality && n.Signature.Piece == nil:
		w.say(CodeMismatch, "%s needs %s, but those are different types", n.Origin.subject(), missing)
		w.noteStuck(types.Predicate{Class: n.Missing, Type: typ}.Arguments()...)
	case n.Signature.Piece != nil:
		w.say(CodeNoInstance, "%s needs %s, which the context does not give", n.Origin.subject(), missing)
		if !w.noteLowercaseType(typ) {
			w.note("Add %s to the context, before a `=>`.", missing)
		}
		w.point(n.Signature, "this type has no %s", missing)
	case n.Skolem.Kind != Promised:
		w.say(CodeNoInstance, "%s needs %s, which nothing gives here", n.Origin.subject(), missing)
		w.noteUngiven(missing, n.Skolem)
	case n.Origin.Kind == Literal:
		what := "a number"
		if n.Missing.Name.Text == "Fractional" {
			what = "a fraction"
		} else if n.Wanted.Name.Text == "IsString" {
			what = "a string"
		}
		w.say(CodeNoInstance, "%s is %s, but %s", n.Origin.subject(), what, w.needs(n.Origin.Reason, w.value(typ)))
		w.note("There is no instance %s.", missing)
	default:
		w.say(CodeNoInstance, "%s needs %s, but there is no such instance", n.Origin.subject(), missing)
	}
	if wanted != missing {
		w.note("It is needed for %s.", wanted)
	}
	if _, _, isFunction := typ.Arrow(); isFunction && !w.explained && n.Origin.Kind != Deriving && n.Missing.Flavor == types.TypeClass {
		w.note("This is the type of a function, so an argument may be missing, or one too many.")
	}
}

// Ambiguous is a constrained variable that nothing decides. Its place is the
// expression that needs an annotation.
type Ambiguous struct {
	// Types has what the first use constrains, the type of that expression, the variable, and what each use constrains.
	Types types.Bundle
	Uses  []Constraint
	// Restricted is set when the monomorphism restriction kept the variable from being generalized.
	Restricted bool
}

// A Constraint is one use that needs an ambiguous variable to be in a class.
type Constraint struct {
	Class  *types.Class
	Origin Origin
	// OfOther is set if it constrains another type than the first use does, with the same variable in it.
	OfOther bool
}

// Classes returns the distinct classes of the type that the first use constrains.
func (a Ambiguous) Classes() []*types.Class {
	var classes []*types.Class
	for _, use := range a.Uses {
		if !use.OfOther && !slices.ContainsFunc(classes, use.Class.Is) {
			classes = append(classes, use.Class)
		}
	}
	return classes
}

// A Choice is a type that an ambiguous variable could be, with the type that the whole expression then has.
type Choice struct{ Variable, Whole *types.Type }

// Choices returns the ways to settle the ambiguity, the likeliest first.
func (a Ambiguous) Choices(surroundings Surroundings) (choices []Choice) {
	subject, inhabitants := a.inhabitants(surroundings)
	for _, inhabitant := range inhabitants {
		graph := types.NewGraph()
		if restored := graph.Restore(a.Types); graph.Unifies(restored[subject], inhabitant) {
			choices = append(choices, Choice{Variable: restored[2], Whole: restored[1]})
		}
	}
	return choices
}

// inhabitants returns the index of one of the Types, and what that could be.
func (a Ambiguous) inhabitants(surroundings Surroundings) (int, []*types.Type) {
	if !slices.ContainsFunc(a.Uses, func(use Constraint) bool { return use.Class.Flavor == types.TypeClass && use.Class.Arity() > 1 }) {
		return 0, surroundings.Inhabitants(a.Classes())
	}
	graph := types.NewGraph()
	restored := graph.Restore(a.Types)
	predicates := make([]types.Predicate, len(a.Uses))
	for i, use := range a.Uses {
		predicates[i] = types.Predicate{Class: use.Class, Type: restored[3+i]}
	}
	return 2, surroundings.Solutions(graph, restored[2], predicates)
}

func (a Ambiguous) word(w *writer) {
	captured := w.unpack(a.Types)
	whole, variable := captured[1], captured[2]
	var predicates []string
	for i, use := range a.Uses {
		predicate := w.predicate(use.Class, captured[3+i])
		if !slices.Contains(predicates, predicate) {
			predicates = append(predicates, predicate)
		}
		w.message.Related = append(w.message.Related, Related{use.Origin.At, use.Origin.subject() + " needs " + predicate})
	}
	w.say(CodeAmbiguous, "the type of %s is ambiguous: nothing chooses the %s in %s",
		quote(w.at, "this expression"), w.typ(variable), series(predicates, "and"))
	if whole != variable {
		w.note("Its type is %s.", w.typ(whole))
	}
	if choices := a.Choices(w.surroundings); len(choices) > 0 {
		w.note("Annotate it to choose one: %s would do.", series(each(choices, func(choice Choice) string { return w.typ(choice.Variable) }), "or"))
	} else {
		w.note("No type in scope would do.")
	}
	if a.Restricted {
		w.note("A binding with no arguments and no signature cannot be overloaded, so either of those would also settle it.")
	}
}

// AmbiguousCoercion is an expression that could be coerced to several types, with no least one.
type AmbiguousCoercion struct {
	Choices []*types.Type
}

func (a AmbiguousCoercion) word(w *writer) {
	w.say(CodeAmbiguous, "%s could be coerced to %s, and none of them is the least",
		quote(w.at, "this expression"), series(each(a.Choices, w.typ), "or"))
	w.note("Annotate it to choose one.")
}
