package syntax

// A Decl is a declaration. A Block holds only Clause, PatternBinding,
// Signature, Fixity and BadDecl; in a class also Law, DefaultSignature, Family
// and TypeInstance; and in an instance also TypeInstance and DataInstance.
type Decl interface {
	Node
	decl()
}

type (
	// A Clause is one equation of a function, or `x = a` when it has no
	// parameters. `a + b = c` and `(f . g) x = c` are clauses of their operators.
	Clause struct {
		Span
		Name       *Name
		Parameters []Pattern
		Body       *Body
	}

	// A PatternBinding is `(x, y) = a`.
	PatternBinding struct {
		Span
		Pattern Pattern
		Body    *Body
	}

	// A Signature is `f, g :: T`.
	Signature struct {
		Span
		Names []*Name
		Type  *QualifiedType
	}

	// A Fixity is `infixl 6 +, -`. Precedence is as written, and 9 when left out.
	Fixity struct {
		Span
		Associativity Associativity
		Precedence    int
		Names         []*Name
	}

	// A Data is a `data` or `newtype` declaration.
	Data struct {
		Span
		Newtype      bool
		Context      []Type
		Name         *Name
		Parameters   []*Name
		Constructors []*Constructor
		Deriving     []*Name // the classes that head those of Derivings

		ParameterKinds []Type // nil, or for each parameter its kind or nil
		Kind           Type   // of the result, as in `data T :: K`, or nil
		GADT           bool   // the constructors follow `where`, and each has a Result
		Derivings      []*DerivingClause
	}

	// A Synonym is `type T a = U`.
	Synonym struct {
		Span
		Name       *Name
		Parameters []*Name
		Type       Type

		ParameterKinds []Type // as in Data
	}

	// A Class is `class context => C a where members`. The parser accepts any
	// number of parameters.
	Class struct {
		Span
		Context    []Type
		Name       *Name
		Parameters []*Name
		Members    *Block     // or nil
		Minimal    [][]string // the sets of methods that each make a complete instance; nil without a MINIMAL pragma

		ParameterKinds []Type // as in Data
		Dependencies   []*Dependency
	}

	// An Instance is `instance context => C T where members`.
	Instance struct {
		Span
		Head     *QualifiedType
		Members  *Block  // or nil
		Overlaps bool    // it has an OVERLAPPING, OVERLAPPABLE, OVERLAPS or INCOHERENT pragma
		Overlap  Overlap // which one
	}

	// A Default is `default (T, U)`.
	Default struct {
		Span
		Types []Type
	}

	// A BadDecl is a declaration too broken to read. It keeps the names that it
	// seems to declare, so that their uses are not reported as well.
	BadDecl struct {
		Span
		Values []*Name // variables, constructors, fields and methods
		Types  []*Name // types and classes
		Form   BadForm
	}
)

// BadForm is what a BadDecl seems to be.
type BadForm uint8

// The forms of a broken declaration.
const (
	BadOther     BadForm = iota
	BadBinding           // a clause or pattern binding of its Values
	BadSignature         // a signature for its Values, which it does not bind
	BadType              // a data type, synonym or class
	BadInstance
	BadImport // an import, the module header, or a splice or directive that may declare anything
)

// Associativity is how a chain of operators of one precedence groups.
type Associativity uint8

// The associativities of `infixl`, `infixr` and `infix`.
const (
	LeftAssociative Associativity = iota
	RightAssociative
	NonAssociative
)

// A Constructor is one alternative of a Data or a Phylum. `A, B :: T` gives two that share all but their Name.
type Constructor struct {
	Span
	Name   *Name
	Infix  bool
	Fields []*Field // `x, y :: T` gives two fields that share a Type

	Forall  *Forall // or nil
	Context []Type
	Result  Type // nil unless it is written as in a GADT
}

// A Field is one argument of a Constructor.
type Field struct {
	Span
	Label  *Name // or nil
	Strict bool
	Type   Type
	Lazy   bool // it is marked with `~`
}

func (*Header) decl()         {}
func (*Import) decl()         {}
func (*Clause) decl()         {}
func (*PatternBinding) decl() {}
func (*Signature) decl()      {}
func (*Fixity) decl()         {}
func (*Data) decl()           {}
func (*Synonym) decl()        {}
func (*Class) decl()          {}
func (*Instance) decl()       {}
func (*Default) decl()        {}
func (*BadDecl) decl()        {}
