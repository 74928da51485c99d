package syntax

// This file has the nodes of the forms that Sorrel adds to Haskell. Every dialect
// reads them alike, except for the Selector.

// An Addition is one use of a form that Haskell does not have.
type Addition struct {
	Span
	Form string // a plural noun phrase, such as "extensible records"
}

type (
	// A Coercion is `coercion f :: T -> U`.
	Coercion struct {
		Span
		Function *Reference
		Type     *QualifiedType
	}

	// An Overload is `overload f :: T`.
	Overload struct {
		Span
		Name *Name
		Type *QualifiedType
	}

	// An OverloadInstance is `instance f :: T = a`. The name may be qualified.
	OverloadInstance struct {
		Span
		Name *Name
		Type *QualifiedType
		Body *Body
	}

	// A Sort is `sort A < B, C` or `sort A < (B, C)`.
	Sort struct {
		Span
		Name   *Name
		Supers []*Name
	}

	// A Phylum is `syntax T ::= A Int | B`.
	Phylum struct {
		Span
		Name         *Name
		Constructors []*Constructor
	}

	// A RuleSet is `rules R where rules`.
	RuleSet struct {
		Span
		Name  *Name
		Rules []*Rule
	}

	// A Law is `law name x y: left = right`, at the top level or among the members of a class.
	Law struct {
		Span
		Name        *Name
		Parameters  []*Name
		Left, Right Expr
	}
)

// A Rule is `conclusion where premises`. A premise is a Sequent, a LetStatement
// or an ExprStatement.
type Rule struct {
	Span
	Conclusion *Sequent
	Premises   []Statement
}

// A Sequent is `a, b |- c, d` in a Rule, or `Label {a, b |- c, d}` as a premise or a
// qualifier of a Comprehension. Each side has at least one expression; the parser
// does not check that they are terms.
type Sequent struct {
	Span
	Label     *Name // or nil
	Left      []Expr
	Turnstile Span
	Right     []Expr
}

type (
	// A Row is the record `(x = a, y = b)`, `(x = a | rest)` or `(|)`.
	Row struct {
		Span
		Fields []*FieldValue
		Rest   Expr // or nil
	}

	// A Selector is `#x`, in the Sorrel dialect only.
	Selector struct {
		Span
		Label *Name
	}

	// A RowPattern is `(x = p, y = q)`, `(x = p | rest)` or `(|)`.
	RowPattern struct {
		Span
		Fields []*FieldPattern
		Rest   Pattern // or nil
	}
)

type (
	// A RowType is `(x :: T, y :: U)`, `(x :: T | r)`, `(| r)` or `(|)`.
	RowType struct {
		Span
		Fields []*LabelledType
		Rest   Type // or nil
	}

	// A LabelledType is `x :: T`: a field of a RowType, or the predicate of an
	// overload in a context. It stands nowhere else.
	LabelledType struct {
		Span
		Name *Name
		Type Type
	}

	// A Lacks is `r \ x`. It stands only in a context.
	Lacks struct {
		Span
		Row, Label *Name
	}

	// An Intersection is `A & B`, with two parts or more.
	Intersection struct {
		Span
		Parts []Type
	}
)

func (*Coercion) decl()         {}
func (*Overload) decl()         {}
func (*OverloadInstance) decl() {}
func (*Sort) decl()             {}
func (*Phylum) decl()           {}
func (*RuleSet) decl()          {}
func (*Law) decl()              {}

func (*Sequent) statement() {}

func (*Row) expr()           {}
func (*Selector) expr()      {}
func (*RowPattern) pattern() {}

func (*RowType) typ()      {}
func (*LabelledType) typ() {}
func (*Lacks) typ()        {}
func (*Intersection) typ() {}
