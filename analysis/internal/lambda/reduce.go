package lambda

// This file substitutes and reduces in one pass. It gives each binder that it
// passes a new variable, so nothing is ever captured.

import "slices"

// A Budget bounds the work on terms, since a normal form can be enormous and a
// search endless. A step builds or visits one use of an atom.
type Budget struct{ left int }

// NewBudget returns a budget of so many steps.
func NewBudget(steps int) *Budget { return &Budget{steps} }

// Spent reports whether the budget has run out. The terms made since then mean nothing.
func (b *Budget) Spent() bool { return b.left < 0 }

func (b *Budget) spend(steps int) bool {
	b.left -= steps
	return !b.Spent()
}

// Apply returns the normal form of a function applied to arguments.
func (b *Budget) Apply(function *Term, arguments ...*Term) *Term {
	count := min(len(function.Binders), len(arguments))
	if count == 0 {
		return newTerm(function.Binders, function.Head, slices.Concat(function.Arguments, arguments))
	}
	body := newTerm(function.Binders[count:], function.Head, function.Arguments)
	return b.Apply(b.substitute(body, replacing(function.Binders[:count], arguments, nil)), arguments[count:]...)
}

// Abstract returns the function that takes some atoms, which may be constants, to a body.
func (b *Budget) Abstract(parameters []*Atom, body *Term) *Term {
	return b.substitute(under(parameters, body), nil)
}

func under(binders []*Atom, body *Term) *Term {
	return newTerm(slices.Concat(binders, body.Binders), body.Head, body.Arguments)
}

// A substitution returns the term for an atom, or nil to keep it. The nil substitution keeps all.
type substitution func(*Atom) *Term

// replacing returns a substitution that puts terms for atoms, and leaves the others to outer.
func replacing(atoms []*Atom, terms []*Term, outer substitution) substitution {
	if len(atoms) == 0 {
		return outer
	}
	return func(atom *Atom) *Term {
		for i, replaced := range slices.Backward(atoms) {
			if replaced.Is(atom) {
				return terms[i]
			}
		}
		return outer.of(atom)
	}
}

func (s substitution) of(atom *Atom) *Term {
	if s == nil {
		return nil
	}
	return s(atom)
}

func (b *Budget) substitute(t *Term, s substitution) *Term {
	if !b.spend(1) {
		return t
	}
	binders := make([]*Atom, len(t.Binders))
	for i, binder := range t.Binders {
		binders[i] = &Atom{Kind: Bound, Name: binder.Name, Type: binder.Type}
	}
	s = replacing(t.Binders, termsOf(binders), s)
	arguments := make([]*Term, len(t.Arguments))
	for i, argument := range t.Arguments {
		arguments[i] = b.substitute(argument, s)
	}
	// A replacement is shared, not copied, but is paid for: later traversals visit it once for each use.
	if replacement := s.of(t.Head); replacement != nil && b.spend(replacement.size) {
		return under(binders, b.Apply(replacement, arguments...))
	}
	return newTerm(binders, t.Head, arguments)
}
