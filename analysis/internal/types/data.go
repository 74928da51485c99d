package types

import "slices"

// A Data is the definition of a `data` or `newtype`.
type Data struct {
	Con          *Con
	Constructors []*Constructor
	IsNewtype    bool // it is declared as one, and has one constructor with one field
}

// Representation returns the type within a newtype that has these arguments.
func (d *Data) Representation(arguments []*Type) *Type {
	field, _, _ := d.Constructors[0].Scheme.Substitute(d.Parameters(arguments)).Arrow()
	return field
}

// A Constructor builds the values of a Data.
type Constructor struct {
	Name Name
	// Scheme quantifies the parameters of the type, in order, and takes one argument for each field.
	Scheme *Scheme
	Fields []Field
	Infix  bool
	Data   *Data
	Packing
}

// Packing is what a constructor holds besides its fields, and a match brings into scope.
type Packing struct {
	Existentials int // how many quantifiers of its scheme follow the parameters of the type
	Provided     int // how many predicates of its scheme, at the end, it holds
	// Refines marks one of a GADT whose result is not the whole type. All its quantifiers count as existential.
	Refines bool
}

// IsExistential reports whether a match on the constructor brings types or predicates into scope.
func (p Packing) IsExistential() bool { return p != Packing{} }

// A Field is one argument of a Constructor. Its label may be empty.
type Field struct {
	Label  string
	Strict bool
}

// FieldIndex returns the position of the field with this label, or -1.
func (c *Constructor) FieldIndex(label string) int {
	return slices.IndexFunc(c.Fields, func(field Field) bool { return field.Label == label })
}

// Equal reports whether the two definitions, which may be nil, are the same.
func (d *Data) Equal(other *Data) bool { return d == other || new(comparison).datas(d, other) }

// ListData defines lists by `[]` and `:`.
var ListData = func() *Data {
	g := NewGraph()
	element := g.FreshRigid("")
	list, data := List(element), &Data{Con: ListCon}
	data.Constructors = []*Constructor{
		{Name: Name{Text: "[]"}, Scheme: g.Freeze(nil, list), Data: data},
		{
			Name: Name{Text: ":"}, Scheme: g.Freeze(nil, Curried([]*Type{element, list}, list)),
			Fields: make([]Field, 2), Infix: true, Data: data,
		},
	}
	return data
}()

// TupleConstructor returns the constructor of the tuples with arity elements.
func TupleConstructor(arity int) *Constructor {
	g := NewGraph()
	elements := make([]*Type, arity)
	for i := range elements {
		elements[i] = g.FreshRigid("")
	}
	data := &Data{Con: TupleCon(arity)}
	data.Constructors = []*Constructor{{
		Name: data.Con.Name, Scheme: g.Freeze(nil, Curried(elements, Tuple(elements...))),
		Fields: make([]Field, arity), Data: data,
	}}
	return data.Constructors[0]
}

// BuiltinConstructor returns the constructor that text spells with built-in syntax, or nil.
func BuiltinConstructor(text string) *Constructor {
	switch text {
	case "[]":
		return ListData.Constructors[0]
	case ":":
		return ListData.Constructors[1]
	}
	if arity, ok := TupleArity(text); ok {
		return TupleConstructor(arity)
	}
	return nil
}
