package syntax

// An Expr is an expression.
type Expr interface {
	Node
	expr()
}

type (
	// A Reference is a use of a variable, constructor or operator. Its span
	// includes any parentheses or backquotes around the name.
	Reference struct {
		Span
		Name *Name
	}

	// A Hole is `_`.
	Hole struct{ Span }

	// An Application is `f a b`, with all of its arguments.
	Application struct {
		Span
		Function  Expr
		Arguments []Expr
	}

	// A TypeArgument is `@T`. It stands only among the Arguments of an Application.
	TypeArgument struct {
		Span
		Type Type
	}

	// An Infix is a chain `a + b * c`, flat because fixities are not known to the
	// parser. It has one more operand than operators, and at least one operator.
	Infix struct {
		Span
		Operands  []Expr
		Operators []*Reference
	}

	// A Negation is `-a`. In an Infix it holds only the operand right after the sign.
	Negation struct {
		Span
		Operand Expr
	}

	// A Section is `(a +)` or `(+ b)`. One of Left and Right is nil.
	Section struct {
		Span
		Left     Expr
		Operator *Reference
		Right    Expr
	}

	// A Paren is `(a)`.
	Paren struct {
		Span
		Inner Expr
	}

	// A Tuple is `(a, b)`. In a tuple section, the missing elements are nil.
	Tuple struct {
		Span
		Elements []Expr
	}

	// A List is `[a, b]` or `[]`.
	List struct {
		Span
		Elements []Expr
	}

	// A Sequence is `[from, then .. to]`. Then and Limit may be nil.
	Sequence struct {
		Span
		From, Then, Limit Expr
	}

	// A Comprehension is `[element | qualifiers]`.
	Comprehension struct {
		Span
		Element    Expr
		Qualifiers []Statement
	}

	// A Lambda is `\p q -> body`.
	Lambda struct {
		Span
		Parameters []Pattern
		Body       Expr
	}

	// A Let is `let declarations in body`.
	Let struct {
		Span
		Block *Block
		Body  Expr
	}

	// An If is `if condition then a else b`.
	If struct {
		Span
		Condition, Then, Else Expr
	}

	// A MultiIf is `if | guards -> a | guards -> b`.
	MultiIf struct {
		Span
		Branches []*Branch
	}

	// A Case is `case scrutinee of alternatives`, or `\case` when Scrutinee is nil. It may have no alternatives.
	Case struct {
		Span
		Scrutinee    Expr
		Alternatives []*Alternative
	}

	// A Do is a `do` block. The parser does not check what its last statement is.
	Do struct {
		Span
		Statements []Statement
	}

	// A Record is the construction `C {x = a}` when Subject refers to a
	// constructor, and otherwise the update `r {x = a}`.
	Record struct {
		Span
		Subject  Expr
		Fields   []*FieldValue
		Wildcard *RecordWildcard // or nil
	}

	// An Annotated is `a :: T`.
	Annotated struct {
		Span
		Inner Expr
		Type  *QualifiedType
	}
)

// A FieldValue is `x = a` in a Record or a Row.
type FieldValue struct {
	Span
	Label *Name
	Value Expr
	Pun   bool // it is only `x`; Value is a Reference with a Name of its own, in the same place
}

// A RecordWildcard is the `..` of a Record or a RecordPattern.
type RecordWildcard struct{ Span }

// An Alternative is one arm of a Case.
type Alternative struct {
	Span
	Pattern Pattern
	Body    *Body
}

// A Body is the right-hand side of a binding or an alternative.
type Body struct {
	Span
	Branches []*Branch // a single one without guards in `= a`
	Where    *Block    // or nil
}

// A Branch is `| guards = result`.
type Branch struct {
	Span
	Guards []Statement
	Result Expr
}

// A Block is the declarations of a `let`, `where`, class or instance.
type Block struct {
	Span
	Decls []Decl
}

// A Statement is a line of a `do` block, a qualifier of a comprehension, a guard or a premise.
type Statement interface {
	Node
	statement()
}

type (
	// A BindStatement is `pattern <- source`.
	BindStatement struct {
		Span
		Pattern Pattern
		Source  Expr
	}

	// A LetStatement is `let declarations`.
	LetStatement struct {
		Span
		Block *Block
	}

	// An ExprStatement is an action or a condition.
	ExprStatement struct {
		Span
		Expr Expr
	}
)

func (*Bad) expr()           {}
func (*Literal) expr()       {}
func (*Reference) expr()     {}
func (*Hole) expr()          {}
func (*Application) expr()   {}
func (*Infix) expr()         {}
func (*Negation) expr()      {}
func (*Section) expr()       {}
func (*Paren) expr()         {}
func (*Tuple) expr()         {}
func (*List) expr()          {}
func (*Sequence) expr()      {}
func (*Comprehension) expr() {}
func (*Lambda) expr()        {}
func (*Let) expr()           {}
func (*If) expr()            {}
func (*Case) expr()          {}
func (*Do) expr()            {}
func (*Record) expr()        {}
func (*Annotated) expr()     {}
func (*TypeArgument) expr()  {}
func (*MultiIf) expr()       {}

func (*BindStatement) statement() {}
func (*LetStatement) statement()  {}
func (*ExprStatement) statement() {}
