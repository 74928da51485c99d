package types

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
	Phylum  *Phylum  // or nil
	Family  *Family  // or nil
	Class   *Class   // of a class that is used as a type, or nil
	// Polytype is nil unless the constructor stands for a `forall`.
	Polytype *Polytype
	// GeneralKind is nil unless the kind has variables. Kind has Star in their place.
	GeneralKind *Scheme

	usages    []Usage // of the parameters of a data type
	label     string  // of the constructor that extends a row
	turnstile int     // how many terms precede it, for the constructor of a relation
	node      Type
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
