package hir

import (
	"slices"

	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// An Item is a top-level part of a module that holds expressions.
type Item interface{ item() }

type (
	// A Group is bindings that depend on each other.
	Group struct {
		Bindings []*Binding
		Written  []*scope.Binding
		// LocalGroups counts the groups in the blocks within it.
		LocalGroups int
	}

	// A Class has the default methods and the laws of one.
	Class struct {
		Decl    *scope.Decl
		Methods []*Binding
		Laws    []*Law
	}

	// An Instance has the methods of one. Head is the place of its context and type.
	Instance struct {
		Decl    *scope.Decl
		Head    *Binder
		Methods []*Binding
	}

	OverloadInstance struct {
		Decl *scope.Decl
		Head *Binder
		Body Body
	}

	Law struct {
		Decl        *scope.Decl
		Name        *Binder
		Parameters  []*Binder
		Left, Right Expr
	}

	// A Coercion has the function that a `coercion` declares to have a type.
	Coercion struct {
		Function Expr
		Type     *syntax.QualifiedType
	}
)

func (*Group) item()            {}
func (*Class) item()            {}
func (*Instance) item()         {}
func (*OverloadInstance) item() {}
func (*Law) item()              {}
func (*Coercion) item()         {}

// A Binder is a place where type variables or a name are introduced. The head of an instance has no Name.
type Binder struct {
	node
	Name *syntax.Name
}

// A Binding is a function with its Clauses, a Pattern with its Body, a set of Rules, or a pattern Synonym.
type Binding struct {
	Written *scope.Binding
	Binders []*Binder // one for each of Written.Names
	// Clauses has nil for one that could not be read.
	Clauses []*Clause
	Pattern Pattern
	Body    *Body
	Rules   []*Rule
	Synonym *Synonym
	// Uses has the variables and constructors in its expressions and terms.
	Uses []*Variable
}

// A Clause is an equation of a function, or an alternative, which has no Name.
type Clause struct {
	node
	Name     *syntax.Name
	Patterns []Pattern
	Body     Body
	Problem  *report.Problem // or nil, unless an infix operator does not take all of a parameter
}

// A Body is a right-hand side. It has at least one branch.
type Body struct {
	Start    int    // of its first `=`, `->` or `|`
	Where    *Block // or nil
	Branches []Branch
}

// A Branch is `| guards = result`.
type Branch struct {
	Guards []Statement
	Result Expr
}

// A Block is the bindings of a `let` or `where`. Each group comes after those whose types it needs.
type Block struct {
	Signatures []*scope.Decl
	Groups     []Group
}

// Bindings returns those of all the groups, in the order of the text.
func (b *Block) Bindings() (bindings []*Binding) {
	for _, group := range b.Groups {
		bindings = append(bindings, group.Bindings...)
	}
	slices.SortFunc(bindings, func(x, y *Binding) int { return x.Extent().Span.Start - y.Extent().Span.Start })
	return bindings
}

// Extent returns the place of a local binding, from its first clause to its last.
func (b *Binding) Extent() syntax.Location {
	decls := b.Written.Decls
	return decls[0].Source.At(decls[0].Node.Range().To(decls[len(decls)-1].Node.Range()))
}

// A Rule is a conclusion with its premises.
type Rule struct {
	node
	Conclusion *Sequent
	Premises   []Statement
}
