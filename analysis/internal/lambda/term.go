// Package lambda has typed lambda terms, and their higher-order pre-unification
// with type variables, after Nipkow (1992, section 3.3).
package lambda

import (
	"slices"

	"sorrel/analysis/internal/types"
)

// An Atom is a constant or a variable. Each use of a polymorphic constant is an Atom with its own type.
type Atom struct {
	Kind Kind
	Name string // a hint for printing, which may be empty
	Type *types.Type
	// Identity is equal for all uses of one constant. A variable is its own identity.
	Identity any
	// Note is for the maker of a constant. Unification carries it along.
	Note any
}

// Kind tells atoms apart.
type Kind uint8

// The kinds of atom.
const (
	Constant  Kind = iota
	Unknown        // to be found by unification
	Bound          // by a Term around it
	arbitrary      // stands for a bound variable while unification is under its binder
)

// Is reports whether two atoms are the same variable or constant, at whatever types.
func (a *Atom) Is(other *Atom) bool {
	return a == other || a.Kind == Constant && other.Kind == Constant && a.Identity == other.Identity
}

// Term returns the atom applied to arguments.
func (a *Atom) Term(arguments ...*Term) *Term { return newTerm(nil, a, arguments) }

// A Term is `\binders -> head arguments`, so it is always in β-normal form. It is immutable.
type Term struct {
	Binders   []*Atom
	Head      *Atom
	Arguments []*Term
	size      int
}

func newTerm(binders []*Atom, head *Atom, arguments []*Term) *Term {
	size := 1
	for _, argument := range arguments {
		size += argument.size
	}
	return &Term{binders, head, arguments, size}
}

func termsOf(atoms []*Atom) []*Term {
	terms := make([]*Term, len(atoms))
	for i, atom := range atoms {
		terms[i] = atom.Term()
	}
	return terms
}

func typesOf(atoms []*Atom) []*types.Type {
	all := make([]*types.Type, len(atoms))
	for i, atom := range atoms {
		all[i] = atom.Type
	}
	return all
}

// Size counts the uses of atoms in t.
func (t *Term) Size() int { return t.size }

// Type returns the type of t, which is types.Unknown if its head takes fewer arguments than it has.
func (t *Term) Type() *types.Type {
	result := t.Head.Type
	for range t.Arguments {
		var ok bool
		if _, result, ok = result.Arrow(); !ok {
			return types.Unknown
		}
	}
	return types.Curried(typesOf(t.Binders), result)
}

// Any reports whether some use of an atom in t passes a test. It tries them from left to right.
func (t *Term) Any(test func(use *Term) bool) bool {
	return test(t) || slices.ContainsFunc(t.Arguments, func(argument *Term) bool { return argument.Any(test) })
}

// Mentions reports whether t uses an atom.
func (t *Term) Mentions(atom *Atom) bool {
	return t.Any(func(use *Term) bool { return use.Head.Is(atom) })
}

// Contract takes `\x -> f x` to `f` as often as it can, but leaves the head at least keep arguments.
func (t *Term) Contract(keep int) *Term {
	for len(t.Binders) > 0 && len(t.Arguments) > keep {
		binder, last := len(t.Binders)-1, len(t.Arguments)-1
		shorter := newTerm(t.Binders[:binder], t.Head, t.Arguments[:last])
		if t.Arguments[last].Atom() != t.Binders[binder] || shorter.Mentions(t.Binders[binder]) {
			break
		}
		t = shorter
	}
	return t
}

// Atom returns the atom that t equals modulo η, or nil.
func (t *Term) Atom() *Atom {
	if len(t.Binders) != len(t.Arguments) || len(t.Contract(0).Arguments) > 0 {
		return nil
	}
	return t.Head
}

// Equal reports whether two terms, with the types of their constants, are the same modulo α and η.
func Equal(left, right *Term) bool { return equal(left, right, nil) }

// equal takes the pairs of binders that are around the two terms, the innermost last.
func equal(left, right *Term, around [][2]*Atom) bool {
	left, right = left.Contract(0), right.Contract(0)
	if len(left.Binders) != len(right.Binders) {
		return false
	}
	for i, binder := range left.Binders {
		around = append(around, [2]*Atom{binder, right.Binders[i]})
	}
	return correspond(left.Head, right.Head, around) &&
		slices.EqualFunc(left.Arguments, right.Arguments, func(l, r *Term) bool { return equal(l, r, around) })
}

func correspond(left, right *Atom, around [][2]*Atom) bool {
	for _, pair := range slices.Backward(around) {
		if pair[0] == left || pair[1] == right {
			return pair == [2]*Atom{left, right}
		}
	}
	return left.Is(right) && types.Same(left.Type, right.Type)
}
