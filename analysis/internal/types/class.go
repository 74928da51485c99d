package types

import (
	"maps"
	"slices"
	"sync"
)

// A Class is a set of types that a context can name: a type class, an overload, a
// sort, or the rows that lack a label. Classes are the same when their names are.
type Class struct {
	Name   Name
	Flavor Flavor
	Kind   *Type // of its parameter, or a tuple of those of all, as in a Predicate
	// Supers are the superclasses of Haskell 2010: those that constrain its one parameter, and have no Context.
	Supers []*Class
	// Context has any other superclasses, or is nil. It quantifies the parameters, in order.
	Context *Scheme
	// GeneralKind is nil unless the kind has variables. Kind has Star in their place.
	GeneralKind *Scheme
	Methods     []string
	// Defaults has, by its name, the scheme of each default method that has a signature of its own. It starts as that of a method does.
	Defaults map[string]*Scheme
	Families []Associated
	// Minimal lists the sets of methods that each make a complete instance.
	Minimal [][]string
	// Signature is an overload's most general type, with what each instance requires as its context.
	Signature *Scheme
	// Dependencies say which of its arguments determine which others.
	Dependencies []Dependency

	extraParameters int // how many it has beyond one
}

// NewClass returns a type class whose parameters have these kinds. Its declaration may fill it in until it is published.
func NewClass(name Name, kinds ...*Type) *Class {
	return &Class{Name: name, Kind: pack(kinds), extraParameters: len(kinds) - 1}
}

// A Dependency says that the arguments of a predicate at some positions determine those at others.
type Dependency struct{ From, To []int }

func (d Dependency) equal(other Dependency) bool {
	return slices.Equal(d.From, other.From) && slices.Equal(d.To, other.To)
}

// Arity returns how many arguments the predicates of c have. An overload has one for each variable of its signature.
func (c *Class) Arity() int {
	if c.Signature == nil {
		return 1 + c.extraParameters
	}
	return len(c.Signature.Quantifiers)
}

// SetDefault gives the default of a method a scheme of its own.
func (c *Class) SetDefault(method string, scheme *Scheme) {
	if c.Defaults == nil {
		c.Defaults = map[string]*Scheme{}
	}
	c.Defaults[method] = scheme
}

// Kinds returns that of each parameter of a type class.
func (c *Class) Kinds() []*Type { return Predicate{c, c.Kind}.Arguments() }

// MayImprove reports whether a predicate of c, or one that it implies, may decide a type.
func (c *Class) MayImprove() bool {
	return len(c.Dependencies) > 0 || c.Context != nil
}

// Flavor says how a class was declared.
type Flavor uint8

// The flavors.
const (
	TypeClass Flavor = iota
	Overload         // its one method has its name
	Sort
	Lacking  // its name is the label
	Equating // its instances are the equations of a family
)

// HasCode reports whether the instances of c carry a dictionary. Those that do not are never ambiguous.
func (c *Class) HasCode() bool { return c.Flavor <= Overload }

// Is reports whether c and other are the same class.
func (c *Class) Is(other *Class) bool { return c.Name == other.Name }

// Implies reports whether every instance of c is one of other, by way of Supers.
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
	return Predicate{class, pack(arguments)}
}

func pack(all []*Type) *Type {
	if len(all) == 1 {
		return all[0]
	}
	return Tuple(all...)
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
	if p.Class == Holding {
		return p.parts()
	}
	supers := make([]Predicate, 0, len(p.Class.Supers))
	for _, super := range p.Class.Supers {
		supers = append(supers, Predicate{super, p.Type})
	}
	if p.Class.Context != nil {
		supers = append(supers, p.Class.Context.SubstituteContext(p.Arguments())...)
	}
	return supers
}

// Assumable reports whether a context is the place for p. A sort is assumed only of a variable or of
// a record that has one as its tail, and a class or an overload of any types that have a variable.
func (p Predicate) Assumable() bool {
	if p.IsSimple() {
		return true
	}
	if _, isRecord := p.Type.Row(); isRecord || !p.Class.HasCode() {
		return false
	}
	return slices.ContainsFunc(Leaves(p.Type), func(leaf *Type) bool { return leaf.form != Constant })
}

// IsSimple reports whether a context may have p without FlexibleContexts: each
// argument has a variable at its head, or is a record that has one as its tail.
func (p Predicate) IsSimple() bool {
	if p.Class.Arity() == 1 {
		return p.Type.IsOpen()
	}
	return !slices.ContainsFunc(p.Arguments(), func(argument *Type) bool { return !argument.IsOpen() })
}

// IsOpen reports whether it is up to a variable what t is made with, or which fields it has.
func (t *Type) IsOpen() bool {
	if row, isRecord := t.Row(); isRecord {
		_, tail := Fields(row)
		return tail != EmptyRow
	}
	return t.Con() == nil
}

func (c *comparison) classes(left, right *Class) bool {
	if left == right || left == nil || right == nil {
		return left == right
	}
	return c.again(left, right) ||
		left.Name == right.Name && left.Flavor == right.Flavor && left.extraParameters == right.extraParameters &&
			c.identical(left.Kind, right.Kind) && c.schemes(left.GeneralKind, right.GeneralKind) &&
			c.schemes(left.Signature, right.Signature) && c.schemes(left.Context, right.Context) &&
			slices.Equal(left.Methods, right.Methods) && maps.EqualFunc(left.Defaults, right.Defaults, c.schemes) &&
			slices.EqualFunc(left.Dependencies, right.Dependencies, Dependency.equal) &&
			slices.EqualFunc(left.Families, right.Families, c.associated) &&
			slices.EqualFunc(left.Minimal, right.Minimal, slices.Equal) &&
			slices.EqualFunc(left.Supers, right.Supers, c.classes)
}
