package syntax

// A Type is a type as written. Parentheses leave no node.
type Type interface {
	Node
	typ()
}

type (
	// A NamedType is a type variable or a type constructor, `()` and `(->)` included.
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
)

// A QualifiedType is `context => type`; the contexts of `A a => B a => a` are joined.
// The parser reads each assertion as a type, and leaves it to analysis to find the class in it.
type QualifiedType struct {
	Span
	Context []Type
	Type    Type
}

func (*Bad) typ()          {}
func (*NamedType) typ()    {}
func (*AppliedType) typ()  {}
func (*FunctionType) typ() {}
func (*ListType) typ()     {}
func (*TupleType) typ()    {}
