package hir

import (
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// An Expr is an expression.
type Expr interface {
	Node
	expr()
}

type exprNode struct{ node }

func (*exprNode) expr() {}

// A Variable is a use of a name: a variable, a constructor, a field's label or a rule set.
type Variable struct {
	exprNode
	Name *syntax.Name
	// Local is nil unless the name is bound within the declaration. Otherwise Entity and Meaning are the environment's answer.
	Local   *scope.Local
	Entity  *scope.Entity
	Meaning *scope.Meaning
}

// Constructor returns the one that v names, or nil.
func (v *Variable) Constructor() *types.Constructor {
	if v.Meaning == nil {
		return nil
	}
	return v.Meaning.Constructor
}

// Refers reports whether an expression is a name of the library's base module.
func Refers(expr Expr, text string) bool {
	v, ok := expr.(*Variable)
	return ok && v.Entity != nil && v.Entity.Name == types.Base(text)
}

// IsApplication reports whether an entity, which may be nil, is the operator that stands for application.
func IsApplication(entity *scope.Entity) bool { return entity != nil && entity.Name == types.Base("$") }

type (
	// A Hole is `_`, or a name that starts with one and is not in scope.
	Hole struct{ exprNode }

	// A Bad is an expression whose shape an error hides. Its parts can still be checked.
	Bad struct {
		exprNode
		Problem *report.Problem // or nil, if the error is reported elsewhere
		Parts   []Expr
	}

	// An Oversized is a chain of more than MaxDepth operands.
	Oversized struct{ exprNode }

	// A Literal has the text at its place as its value. That of a number may start with a minus sign.
	Literal struct {
		exprNode
		Kind syntax.LiteralKind
	}

	// An Apply is a call, or an operation. `f x $ y` is the call `f x y`, so that blame and coercions fall on y and not on `f x`.
	Apply struct {
		exprNode
		Function  Expr
		Arguments []Expr
		Dollar    *Variable // the `$` before the last argument, or nil
	}

	// A Negate is `-a`, where a is no number.
	Negate struct {
		exprNode
		Operand Expr
	}

	// A Section is `(a +)`, or `(+ a)` if IsRight.
	Section struct {
		exprNode
		Operator, Operand Expr
		IsRight           bool
		Problem           *report.Problem // or nil, if the operator takes all of the operand
	}

	// A Paren is kept since a message or a coercion may be about the place with the parentheses, or the one without.
	Paren struct {
		exprNode
		Inner Expr
	}

	// A Tuple has nil for each element that a tuple section leaves out.
	Tuple struct {
		exprNode
		Elements []Expr
	}

	List struct {
		exprNode
		Elements []Expr
	}

	// A Sequence is `[a, b .. c]`, which is a method of Enum applied to the bounds.
	Sequence struct {
		exprNode
		Method  string
		Bounds  []Expr
		HasStep bool
	}

	Comprehension struct {
		exprNode
		Element    Expr
		Qualifiers []Statement
	}

	Lambda struct {
		exprNode
		Parameters []Pattern
		Body       Expr
	}

	Let struct {
		exprNode
		Block *Block
		Body  Expr
	}

	If struct {
		exprNode
		Condition, Then, Else Expr
	}

	// A Case has a nil Scrutinee for `\case`. Each alternative is a clause of one pattern.
	Case struct {
		exprNode
		Scrutinee    Expr
		Alternatives []*Clause
		IsImplicit   bool // it stands for another form, and is not meant to cover every value
	}

	// A MultiIf is `if | guards -> a | guards -> b`, which is a clause with no patterns.
	MultiIf struct {
		exprNode
		Clause *Clause
	}

	Do struct {
		exprNode
		Statements []Statement
	}

	// A Construction is `C {x = a}`.
	Construction struct {
		exprNode
		Constructor *Variable
		Labels      []*Variable
		Values      []Expr
	}

	// An Update is `r {x = a}`.
	Update struct {
		exprNode
		Subject Expr
		Labels  []*Variable
		Values  []Expr
	}

	// A Row is an extensible record. Rest may be nil.
	Row struct {
		exprNode
		Labels []*syntax.Name
		Values []Expr
		Rest   Expr
	}

	// A Selector is `#x`.
	Selector struct {
		exprNode
		Label *syntax.Name
	}

	// An Annotated is `a :: T`.
	Annotated struct {
		exprNode
		Inner Expr
		Type  *syntax.QualifiedType
	}
)

// A Statement is a line of a `do` block, a qualifier of a comprehension, a guard or a premise.
type Statement interface {
	Node
	statement()
}

type statementNode struct{ node }

func (*statementNode) statement() {}

type (
	// A BindStatement is `pattern <- value`.
	BindStatement struct {
		statementNode
		Pattern Pattern
		Value   Expr
	}

	LetStatement struct {
		statementNode
		Block *Block
		// Results has a use of each variable that gives its value to an unknown of a rule, which is its Local.Equals.
		Results []*Variable
		Uses    []*Variable // the names in its expressions
	}

	// An ExprStatement is an action or a condition.
	ExprStatement struct {
		statementNode
		Expr Expr
		Uses []*Variable
	}

	// A Sequent is a conclusion, a premise or a query.
	Sequent struct {
		statementNode
		Label     *Variable // or nil
		Terms     []Pattern
		Left      int // how many of them precede the turnstile
		Turnstile syntax.Span
		Problems  []report.Problem // of the parts that are no terms
	}
)
