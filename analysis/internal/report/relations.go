package report

import (
	"slices"
	"strings"

	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// NoRelation is a premise or query that fits no relation of its set.
type NoRelation struct {
	Label *syntax.Name // or nil
	// Types has the relations of the set. With IsTerm, the place is one term, and
	// Types has the only relation with the right number of terms, and the type of that one.
	Types  types.Bundle
	IsTerm bool
}

func (n NoRelation) word(w *writer) {
	relations, set := w.unpack(n.Types), "this rule set"
	if n.Label != nil {
		set = code(n.Label.String())
	}
	if n.IsTerm {
		w.say(CodeNoRelation, "%s does not fit %s, which relates %s here", quote(w.at, "this term"), set, w.value(relations[1]))
		relations = relations[:1]
	} else {
		w.say(CodeNoRelation, "this sequent fits no relation of %s", set)
	}
	w.note("It has %s.", series(each(relations, w.typ), "and"))
}

// AmbiguousRelation is a premise or query that fits several relations.
type AmbiguousRelation struct {
	Types types.Bundle
}

func (a AmbiguousRelation) word(w *writer) {
	w.say(CodeAmbiguous, "this sequent fits several relations: %s", series(each(w.unpack(a.Types), w.typ), "and"))
	w.note("Put a constructor in one of its terms, or give a variable a type, to choose one.")
}

// IsAmbiguity reports whether a problem would go away if more were known of some type.
func IsAmbiguity(problem Problem) bool {
	switch problem.Detail.(type) {
	case Ambiguous, AmbiguousCoercion, AmbiguousRelation:
		return true
	}
	return false
}

// IncompleteRules is a rule set that concludes nothing for some constructors of a phylum.
type IncompleteRules struct {
	Missing  []string // the constructors
	Outlines []string // a rule for each, with `_` for every other term
}

// Add adds a constructor that a relation with so many terms on each side misses.
func (i *IncompleteRules) Add(constructor *types.Constructor, left, right int) {
	blanks := func(n int) []string { return slices.Repeat([]string{"_"}, n) }
	name := constructor.Name.Text
	term := append([]string{name}, blanks(len(constructor.Fields))...)
	if strings.HasPrefix(name, ":") {
		term[0] = "(" + name + ")"
	}
	terms := append([]string{strings.Join(term, " ")}, blanks(right-1)...)
	i.Missing = append(i.Missing, name)
	i.Outlines = append(i.Outlines, strings.Join(blanks(left), ", ")+" |- "+strings.Join(terms, ", "))
}

func (IncompleteRules) warns() bool { return true }

func (i IncompleteRules) word(w *writer) {
	w.say(CodeIncomplete, "%s has no rule for %s", quote(w.at, "this rule set"), series(each(i.Missing, code), "or"))
}

// Narrowed is an unknown whose type is smaller than that of the place where it gets its value.
type Narrowed struct {
	Types types.Bundle // of the unknown, and of its place
}

func (Narrowed) warns() bool { return true }

func (n Narrowed) word(w *writer) {
	captured := w.unpack(n.Types)
	w.say(CodeNarrowed, "%s could be any %s here, but is used as %s",
		quote(w.at, "this unknown"), w.typ(captured[1]), w.value(captured[0]))
	w.note("It is tested when the program runs, and a solution in which it is anything else is dropped.")
	w.note("To drop those on purpose, write the constructors that you want in its place.")
}
