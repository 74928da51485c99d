package syntax

// A Type is a type as written. Parentheses leave no node.
type Type interface {
	Node
	typ()
}

type (
	// A NamedType is a type variable or a type constructor, `()`, `(->)`, `(+)` and the kind `*` included.
	NamedType struct {
		Span
		Name *Name
	}

	// An AppliedType is `T a b`, with all of its arguments.
	AppliedType struct {
		Span
		Head      Type
		Arguments []Type
	}

	// A FunctionType is `a -> b`.
	FunctionType struct {
		Span
		Parameter, Result Type
	}

	// A ListType is `[a]`.
	ListType struct {
		Span
		Element Type
	}

	// A TupleType is `(a, b)`.
	TupleType struct {
		Span
		Elements []Type
	}

	// An InfixType is a chain `a :+: b ~ c`, flat like an Infix.
	InfixType struct {
		Span
		Operands  []Type
		Operators []*Name
	}

	// A KindedType is `(T :: K)`.
	KindedType struct {
		Span
		Type, Kind Type
	}

	// A WildcardType is `_`. A named wildcard, `_a`, is a NamedType.
	WildcardType struct{ Span }
)

// A QualifiedType is `forall a. context => type`; the contexts of `A a => B a => a` are joined.
// Inside another type, it has a Forall or a `=>`.
// The parser reads each assertion as a type, and leaves it to analysis to find the class in it.
type QualifiedType struct {
	Span
	Context []Type
	Type    Type
	Forall  *Forall // or nil
}

// A Forall is `forall a b.`, which may bind nothing.
type Forall struct {
	Span
	Binders []*TypeBinder
}

// A TypeBinder is `a`, `(a :: K)`, `{a}` or `{a :: K}`.
type TypeBinder struct {
	Span
	Name     *Name
	Kind     Type // or nil
	Inferred bool // it is in braces
}

func (*Bad) typ()           {}
func (*NamedType) typ()     {}
func (*AppliedType) typ()   {}
func (*FunctionType) typ()  {}
func (*ListType) typ()      {}
func (*TupleType) typ()     {}
func (*InfixType) typ()     {}
func (*KindedType) typ()    {}
func (*WildcardType) typ()  {}
func (*QualifiedType) typ() {}
