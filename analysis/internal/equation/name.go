package equation

// This file chooses the names with which a term is written, so that none is captured.

import (
	"slices"

	"sorrel/analysis/internal/lambda"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A Speller returns how to refer to a top-level entity where the text will stand.
type Speller func(scope.Namespace, types.Name) *syntax.Name

func (w *writer) spell(namespace scope.Namespace, name types.Name) *syntax.Name {
	if name.Module == "" {
		return &syntax.Name{Text: name.Text}
	}
	return w.speller(namespace, name)
}

// nameOf returns nil for a constant that has a form of its own.
func (w *writer) nameOf(atom *lambda.Atom) *syntax.Name {
	switch identity := atom.Identity.(type) {
	case types.Name:
		return w.spell(scope.Values, identity)
	case local:
		return &syntax.Name{Text: string(identity)}
	}
	return nil
}

// uses reports whether binding a name around a term would change its meaning.
func (w *writer) uses(t *lambda.Term, text string) bool {
	is := func(name *syntax.Name) bool { return name != nil && name.String() == text }
	return t.Any(func(use *lambda.Term) bool {
		note := noteOf(use.Head)
		if note.opaque != nil {
			return slices.ContainsFunc(note.opaque.globals, func(g global) bool { return is(g.written) })
		}
		return !note.isSign && is(w.nameOf(use.Head))
	})
}

// nameFor returns a name for the first binder of a term that captures nothing and is not taken.
func (w *writer) nameFor(t *lambda.Term, taken []string) string {
	binder := t.Binders[0]
	if !t.Mentions(binder) {
		return "_"
	}
	// The name in an opaque form comes first, since it leaves that as it is written.
	var names []string
	t.Any(func(use *lambda.Term) bool {
		for i := range arity(use.Head) {
			if o := noteOf(use.Head).opaque; o != nil && !o.inLaw && use.Arguments[i].Atom() == binder {
				names = append(names, o.gaps[i].name)
			}
		}
		return false
	})
	if names = append(names, binder.Name); binder.Name == "" {
		names = append(names, "x", "y", "z")
	}
	names = slices.DeleteFunc(names, func(name string) bool { return name == "" || syntax.IsOperator(name) })
	if len(names) == 0 {
		names = []string{"f"}
	}
	for primes := ""; ; primes += "'" {
		for _, name := range names {
			if name += primes; !slices.Contains(taken, name) && !w.uses(t, name) {
				return name
			}
		}
	}
}

// operator returns a constant as it stands between operands, if that is how to write it.
func (w *writer) operator(atom *lambda.Atom) (string, bool) {
	if noteOf(atom).isSign {
		return "", false
	}
	switch name := w.nameOf(atom); {
	case name == nil:
		return "", false
	case name.IsOperator():
		return name.String(), true
	default:
		return "`" + name.String() + "`", noteOf(atom).infix
	}
}
