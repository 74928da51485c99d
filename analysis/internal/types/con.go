package types

import "slices"

// A Name identifies a top-level entity throughout a program.
type Name struct {
	Module, Text string
}

// A Con is a type constructor. Two are the same constructor when their names
// are, since declaring a type again after an edit makes a new Con.
type Con struct {
	Name    Name
	Kind    *Type
	Synonym *Synonym // or nil
	node    Type
}

// A Synonym is the definition of a type synonym.
type Synonym struct {
	Arity int
	Body  *Scheme // quantifies the parameters, in order
	// Regular synonyms use every parameter, so equal expansions have equal arguments.
	Regular bool
}

// NewCon returns a constructor. Its declaration may fill it in until it is published.
func NewCon(name Name, kind *Type) *Con {
	con := &Con{Name: name, Kind: kind}
	con.node = Type{form: Constant, con: con}
	return con
}

// Type returns the constructor as a type. For a synonym, use Fold.
func (c *Con) Type() *Type { return &c.node }

// Is reports whether c and other, which may be nil, are the same constructor.
func (c *Con) Is(other *Con) bool {
	return c == other || c != nil && other != nil && c.Name == other.Name
}

// Equal reports whether the two constructors also have the same definition.
func (c *Con) Equal(other *Con) bool { return c == other || new(comparison).cons(c, other) }

// A Class is a type class. Like constructors, classes are the same when their names are.
type Class struct {
	Name    Name
	Kind    *Type // of its parameter
	Supers  []*Class
	Methods []string
	// Minimal lists the sets of methods that each make a complete instance.
	Minimal [][]string
}

// Implies reports whether every instance of c is one of other.
func (c *Class) Implies(other *Class) bool {
	seen := make([]*Class, 1, 8)
	seen[0] = c
	for i := 0; i < len(seen); i++ {
		if seen[i].Name == other.Name {
			return true
		}
		for _, super := range seen[i].Supers {
			if !slices.Contains(seen, super) {
				seen = append(seen, super)
			}
		}
	}
	return false
}

// Equal reports whether the two classes, which may be nil, have the same definition.
func (c *Class) Equal(other *Class) bool { return c == other || new(comparison).classes(c, other) }

// A Predicate says that a type belongs to a class.
type Predicate struct {
	Class *Class
	Type  *Type
}
