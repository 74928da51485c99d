package syntax

// This file has the declarations that GHC's extensions add to types and classes.

type (
	// A KindSignature is `type T :: K`.
	KindSignature struct {
		Span
		Name *Name
		Kind Type
	}

	// A RoleAnnotation is `type role T nominal _`.
	RoleAnnotation struct {
		Span
		Name  *Name
		Roles []Role
	}

	// A Family is `type family F a :: K` or `data family F a :: K`, at the top level or among the members of a class.
	Family struct {
		Span
		Data           bool
		Name           *Name
		Parameters     []*Name
		ParameterKinds []Type // as in Data
		Kind           Type   // of the result, or nil
		Closed         bool
		Equations      []*TypeInstance // of a closed family
	}

	// A TypeInstance is `type instance F A = B`. It is also an equation of a closed
	// family, a member of an instance, and as a member of a class a default.
	TypeInstance struct {
		Span
		Forall      *Forall // or nil
		Left, Right Type
	}

	// A DataInstance is `data instance F A = B`, at the top level or among the members of an instance.
	DataInstance struct {
		Span
		Forall *Forall // or nil
		Head   Type
		// Data has all else. It has no Parameters, and its Name is that of the family in Head.
		// Inspect visits its parts, but not the node itself.
		Data *Data
	}

	// A DefaultSignature is `default f :: T`, among the members of a class.
	DefaultSignature struct {
		Span
		Names []*Name
		Type  *QualifiedType
	}

	// A StandaloneDeriving is `deriving strategy instance context => C T`.
	StandaloneDeriving struct {
		Span
		Strategy Strategy
		Via      Type // nil unless Strategy is ViaStrategy
		Overlap  Overlap
		Head     *QualifiedType
	}
)

// A DerivingClause is `deriving strategy (C, D T)` or `deriving (C, D T) via U`.
type DerivingClause struct {
	Span
	Strategy Strategy
	Classes  []Type
	Via      Type // nil unless Strategy is ViaStrategy
}

// A Dependency is `a b -> c` in the head of a Class.
type Dependency struct {
	Span
	Determining, Determined []*Name
}

// Strategy is how an instance is derived.
type Strategy uint8

// The strategies of deriving.
const (
	NoStrategy Strategy = iota
	StockStrategy
	NewtypeStrategy
	AnyclassStrategy
	ViaStrategy
)

// Overlap is the pragma of an instance.
type Overlap uint8

// The pragmas OVERLAPPING, OVERLAPPABLE, OVERLAPS and INCOHERENT.
const (
	NoOverlap Overlap = iota
	Overlapping
	Overlappable
	Overlaps
	Incoherent
)

// Role is what a RoleAnnotation says of one parameter.
type Role uint8

// The roles `_`, `nominal`, `representational` and `phantom`.
const (
	InferredRole Role = iota
	NominalRole
	RepresentationalRole
	PhantomRole
)

func (*KindSignature) decl()      {}
func (*RoleAnnotation) decl()     {}
func (*Family) decl()             {}
func (*TypeInstance) decl()       {}
func (*DataInstance) decl()       {}
func (*DefaultSignature) decl()   {}
func (*StandaloneDeriving) decl() {}
