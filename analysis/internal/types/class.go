package types

import (
	"slices"
	"sync"
)

// A Class is a set of types that a context can name: a type class, an overload, a
// sort, or the rows that lack a label. Classes are the same when their names are.
type Class struct {
	Name    Name
	Flavor  Flavor
	Kind    *Type // of its parameter
	Supers  []*Class
	Methods []string
	// Minimal lists the sets of methods that each make a complete instance.
	Minimal [][]string
	// Signature is an overload's most general type, with what each instance requires as its context.
	Signature *Scheme
	// Dependencies say which of its arguments determine which others.
	Dependencies []Dependency
}

// A Dependency says that the arguments of a predicate at some positions determine those at others.
type Dependency struct{ From, To []int }

func (d Dependency) equal(other Dependency) bool {
	return slices.Equal(d.From, other.From) && slices.Equal(d.To, other.To)
}

// Arity returns how many arguments the predicates of c have. An overload has one for each variable of its signature.
func (c *Class) Arity() int {
	if c.Signature == nil {
		return 1
	}
	return len(c.Signature.Quantifiers)
}

// Flavor says how a class was declared.
type Flavor uint8

// The flavors.
const (
	TypeClass Flavor = iota
	Overload         // its one method has its name
	Sort
	Lacking // its name is the label
)

// HasCode reports whether the instances of c carry a dictionary. Those that do not are never ambiguous.
func (c *Class) HasCode() bool { return c.Flavor <= Overload }

// Is reports whether c and other are the same class.
func (c *Class) Is(other *Class) bool { return c.Name == other.Name }

// Implies reports whether every instance of c is one of other.
func (c *Class) Implies(other *Class) bool {
	return c.Is(other) || len(c.Supers) > 0 && slices.ContainsFunc(c.appendAncestors(make([]*Class, 0, 8)), other.Is)
}

// Ancestors returns c and every class above it, each once.
func (c *Class) Ancestors() []*Class { return c.appendAncestors(nil) }

func (c *Class) appendAncestors(seen []*Class) []*Class {
	seen = append(seen, c)
	for i := 0; i < len(seen); i++ {
		for _, super := range seen[i].Supers {
			if !slices.Contains(seen, super) {
				seen = append(seen, super)
			}
		}
	}
	return seen
}

// Equal reports whether the two classes, which may be nil, have the same definition.
func (c *Class) Equal(other *Class) bool { return c == other || new(comparison).classes(c, other) }

var lackingClasses sync.Map // from label to *Class

// Lacks returns the predicate that a row has no field with this label.
func Lacks(row *Type, label string) Predicate {
	class, ok := lackingClasses.Load(label)
	if !ok {
		class, _ = lackingClasses.LoadOrStore(label, &Class{Name: Name{Text: label}, Flavor: Lacking, Kind: RowKind})
	}
	return Predicate{class.(*Class), row}
}

// A Predicate says that a class relates some types, which are its arguments.
type Predicate struct {
	Class *Class
	// Type is the one argument, or else a tuple of them all, so that they are matched, unified and frozen as one.
	Type *Type
}

// NewPredicate returns the predicate of a class with as many arguments as its Arity.
func NewPredicate(class *Class, arguments ...*Type) Predicate {
	if len(arguments) == 1 {
		return Predicate{class, arguments[0]}
	}
	return Predicate{class, Tuple(arguments...)}
}

// Arguments returns the types that p is about.
func (p Predicate) Arguments() []*Type {
	if p.Class.Arity() == 1 {
		return []*Type{p.Type}
	}
	_, arguments := p.Type.Spine()
	return arguments
}

// Signature returns the type at which p has its overload.
func (p Predicate) Signature() *Type { return p.Class.Signature.Substitute(p.Arguments()) }

// Supers returns what holds wherever p does: its direct superclasses, or what its overload requires.
func (p Predicate) Supers() []Predicate {
	if p.Class.Flavor == Overload {
		return p.Class.Signature.SubstituteContext(p.Arguments())
	}
	supers := make([]Predicate, len(p.Class.Supers))
	for i, super := range p.Class.Supers {
		supers[i] = Predicate{super, p.Type}
	}
	return supers
}

// Assumable reports whether a context may have p. A class is assumed only of a
// variable or of a record that has one as its tail, and an overload of any type with a variable.
func (p Predicate) Assumable() bool {
	if row, isRecord := p.Type.Row(); isRecord {
		_, tail := Fields(row)
		return tail != EmptyRow
	}
	if p.Class.Flavor == Overload {
		return slices.ContainsFunc(Leaves(p.Type), func(leaf *Type) bool { return leaf.form != Constant })
	}
	return p.Type.Con() == nil
}
