package syntax

// A Pattern takes a value apart.
type Pattern interface {
	Node
	pattern()
}

type (
	// A VariablePattern is `x`, or `x@inner` when Inner is not nil.
	VariablePattern struct {
		Span
		Name  *Name
		Inner Pattern
	}

	// A Wildcard is `_`.
	Wildcard struct{ Span }

	// A ConstructorPattern is `C p q`.
	ConstructorPattern struct {
		Span
		Name      *Name
		Arguments []Pattern
	}

	// An InfixPattern is a chain `p : q : r` of constructor operators, flat like an Infix.
	InfixPattern struct {
		Span
		Operands  []Pattern
		Operators []*Name
	}

	// A RecordPattern is `C {x = p}`.
	RecordPattern struct {
		Span
		Name     *Name
		Fields   []*FieldPattern
		Wildcard *RecordWildcard // or nil
	}

	// A TuplePattern is `(p, q)`.
	TuplePattern struct {
		Span
		Elements []Pattern
	}

	// A ListPattern is `[p, q]` or `[]`.
	ListPattern struct {
		Span
		Elements []Pattern
	}

	// A ParenPattern is `(p)`.
	ParenPattern struct {
		Span
		Inner Pattern
	}

	// A LazyPattern is `~p`.
	LazyPattern struct {
		Span
		Inner Pattern
	}

	// A BangPattern is `!p`.
	BangPattern struct {
		Span
		Inner Pattern
	}

	// A ViewPattern is `f -> p`, without the parentheses around it.
	ViewPattern struct {
		Span
		View  Expr
		Inner Pattern
	}

	// A SuccessorPattern is `n + k`, without the parentheses around it.
	SuccessorPattern struct {
		Span
		Variable *VariablePattern
		Amount   *Literal
	}

	// An AnnotatedPattern is `p :: T`, without the parentheses around it.
	AnnotatedPattern struct {
		Span
		Inner Pattern
		Type  *QualifiedType
	}
)

// A FieldPattern is `x = p` in a RecordPattern or a RowPattern.
type FieldPattern struct {
	Span
	Label   *Name
	Pattern Pattern
	Pun     bool // it is only `x`; Pattern is a VariablePattern with a Name of its own, in the same place
}

func (*Bad) pattern()                {}
func (*Literal) pattern()            {}
func (*VariablePattern) pattern()    {}
func (*Wildcard) pattern()           {}
func (*ConstructorPattern) pattern() {}
func (*InfixPattern) pattern()       {}
func (*RecordPattern) pattern()      {}
func (*TuplePattern) pattern()       {}
func (*ListPattern) pattern()        {}
func (*ParenPattern) pattern()       {}
func (*LazyPattern) pattern()        {}
func (*BangPattern) pattern()        {}
func (*SuccessorPattern) pattern()   {}
func (*ViewPattern) pattern()        {}
func (*AnnotatedPattern) pattern()   {}
