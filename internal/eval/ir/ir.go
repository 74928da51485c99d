// Package ir makes core ready to run. It erases types, copies overloaded code for
// the dictionaries that it is used with, inlines, and finds what need not be lazy.
//
// Each global is prepared when it is first asked for, so code that a program
// cannot reach costs nothing.
package ir

import "sorrel/analysis/core"

// An Expr is an untyped expression. Arguments, fields and the values of lets are lazy.
type Expr interface{ expr() }

type (
	// A Var is a local variable, or the label of a Join. Each is bound once.
	Var struct {
		ID int
		// Strict says which parameters are sure to be evaluated, if the variable is bound to a Lambda.
		Strict []bool

		uses        int
		depth       int  // how many lambdas are around its binder
		inLambda    bool // one of its uses lies under a further lambda
		arity       int  // of the lambda that it is bound to
		strictField bool // it is bound to one, so it is always evaluated
		evaluated   bool // in the branch being simplified
		known       Expr // likewise: a Word, or a Construct of atoms
	}

	// A Word is an Int, a Char, a small Integer, the bits of a Double, or the tag of a constructor with no fields.
	Word int64

	// A Constant holds a large Integer as *big.Int, or a String as []rune.
	Constant struct{ Value any }

	// A Construct gives a constructor all its fields, of which there is at least one.
	Construct struct {
		Tag    int
		Fields []Expr
	}

	// An Operation gives a primitive all its arguments.
	Operation struct {
		*Primitive
		Arguments []Expr
		At        *core.Place // to blame if it fails; may be nil
	}

	// An Apply passes arguments to a function.
	Apply struct {
		Function  Expr
		Arguments []Expr
	}

	// A Lambda is a function.
	Lambda struct {
		Parameters []*Var
		Body       Expr
	}

	// A Let binds a variable that its value does not mention.
	Let struct {
		Var         *Var
		Value, Body Expr
		Strict      bool // Body is sure to evaluate it
	}

	// A LetRec binds variables that are in scope in their values.
	LetRec struct {
		Vars   []*Var
		Values []Expr
		Body   Expr
	}

	// A Case evaluates its subject, calls it Var, and picks a branch by its tag.
	Case struct {
		Subject  Expr
		Var      *Var
		Branches []Branch
	}

	// A Join names Target, so that several results of Body can share it.
	Join struct {
		Label        *Var
		Parameters   []*Var
		Target, Body Expr
	}

	// A Jump goes on with the Target of a Join.
	Jump struct {
		Label     *Var
		Arguments []Expr
	}

	// A located gives a place to the operations in an expression. Simplifying removes it.
	located struct {
		at    *core.Place
		inner Expr
	}
)

// A Branch is one arm of a Case.
type Branch struct {
	Tag    int
	Fields []*Var
	Body   Expr
}

const (
	// Default is the tag of a last branch that takes any value.
	Default = -1
	// Done is the tag of the constructor around the result of an action. An action
	// is a function of one unused argument, and a Case on Done is what runs it.
	Done = -2
)

func (*Var) expr()       {}
func (*Global) expr()    {}
func (Word) expr()       {}
func (*Constant) expr()  {}
func (*Construct) expr() {}
func (*Operation) expr() {}
func (*Apply) expr()     {}
func (*Lambda) expr()    {}
func (*Let) expr()       {}
func (*LetRec) expr()    {}
func (*Case) expr()      {}
func (*Join) expr()      {}
func (*Jump) expr()      {}
func (*located) expr()   {}

// IsAtom reports whether copying an expression costs nothing.
func IsAtom(e Expr) bool {
	switch e.(type) {
	case *Var, *Global, Word, *Constant:
		return true
	}
	return false
}

// Parts calls visit with each expression directly within e, and the variables that e binds there.
func Parts(e Expr, visit func(part Expr, bound ...*Var)) {
	each := func(parts []Expr, bound ...*Var) {
		for _, part := range parts {
			visit(part, bound...)
		}
	}
	switch e := e.(type) {
	case *Construct:
		each(e.Fields)
	case *Operation:
		each(e.Arguments)
	case *Apply:
		visit(e.Function)
		each(e.Arguments)
	case *Lambda:
		visit(e.Body, e.Parameters...)
	case *Let:
		visit(e.Value)
		visit(e.Body, e.Var)
	case *LetRec:
		each(e.Values, e.Vars...)
		visit(e.Body, e.Vars...)
	case *Case:
		visit(e.Subject)
		for _, branch := range e.Branches {
			visit(branch.Body, append([]*Var{e.Var}, branch.Fields...)...)
		}
	case *Join:
		visit(e.Target, e.Parameters...)
		visit(e.Body, e.Label)
	case *Jump:
		visit(e.Label)
		each(e.Arguments)
	case *located:
		visit(e.inner)
	}
}

// walk visits an expression and all that is within it.
func walk(e Expr, visit func(Expr)) {
	visit(e)
	Parts(e, func(part Expr, _ ...*Var) { walk(part, visit) })
}

func apply(function Expr, arguments ...Expr) Expr {
	if len(arguments) == 0 {
		return function
	}
	return &Apply{function, arguments}
}

func exprs[E Expr](parts []E) []Expr {
	all := make([]Expr, len(parts))
	for i, part := range parts {
		all[i] = part
	}
	return all
}
