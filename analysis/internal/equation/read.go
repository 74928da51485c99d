// Package equation reads laws and expressions as lambda terms, unifies them, and
// writes the outcome back as source text.
package equation

import (
	"slices"

	"sorrel/analysis/internal/check"
	"sorrel/analysis/internal/edit"
	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/lambda"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// The identities of constants, besides the types.Name of a top-level entity and the shape of an opaque form.
type (
	local       string // a local variable, by its name
	literal     string
	conditional struct{} // `if`, as a function of its three parts
)

// A notation is the Note of a constant: how it was written.
type notation struct {
	fixity scope.Fixity
	isSign bool // it is `negate`, written `-`
	infix  bool
	inList bool // it is `:`, within `[a, b]`
	opaque *opaque
}

// A part is an expression as the user wrote it.
type part struct {
	term  *lambda.Term
	span  syntax.Span // in the file
	shape edit.Shape
}

// readingSteps bounds the reduction of one expression.
const readingSteps = 20_000

// A reader turns the expressions of one top-level declaration into terms.
type reader struct {
	module   *check.Module
	source   *scope.Source
	facts    *infer.Facts
	typeAt   map[syntax.Span]*types.Type
	copier   *types.Rewriter
	unknowns map[*syntax.Name]*lambda.Atom // by their binders

	// These are about the latest expression.
	budget *lambda.Budget
	parts  []part
	failed bool
}

// newReader returns a reader that puts a new variable for each one in the declaration's types.
func newReader(module *check.Module, decl *scope.Decl, variable func() *types.Type) *reader {
	r := &reader{module: module, source: decl.Source, facts: module.Explain(decl), typeAt: map[syntax.Span]*types.Type{}}
	if r.facts == nil {
		r.facts = &infer.Facts{}
	}
	for _, fact := range r.facts.All {
		if fact.At.Piece == r.source.Piece {
			r.typeAt[fact.At.Span] = fact.Type
		}
	}
	r.copier = &types.Rewriter{Leaf: func(leaf *types.Type) *types.Type {
		if decided := module.Decisions().Decided(leaf); decided != leaf {
			return r.copier.Rewrite(decided)
		}
		if leaf.Form() == types.Variable || leaf.Form() == types.Rigid {
			return variable()
		}
		return leaf
	}}
	return r
}

func (r *reader) predicates(context []types.Predicate) []types.Predicate {
	copies := slices.Clone(context)
	for i := range copies {
		copies[i].Type = r.copier.Rewrite(copies[i].Type)
	}
	return copies
}

func (r *reader) inFile(node syntax.Node) syntax.Span { return r.module.Span(r.source.At(node)) }

// read fails for an expression that has an error or a coercion in it, or that takes too long to reduce.
func (r *reader) read(expr syntax.Expr) (*lambda.Term, bool) {
	if r.hasError(expr) || slices.ContainsFunc(r.facts.Conversions, func(c infer.Conversion) bool {
		return c.Term != nil && c.At.Piece == r.source.Piece && expr.Range().Covers(c.At.Span) && c.At.Span != expr.Range()
	}) {
		return nil, false
	}
	r.budget, r.parts, r.failed = lambda.NewBudget(readingSteps), nil, false
	term := r.term(expr)
	return term, !r.failed && !r.budget.Spent()
}

func (r *reader) hasError(node syntax.Node) bool {
	return slices.ContainsFunc(r.module.AllDiagnostics(), func(d check.Diagnostic) bool { return d.IsError() && d.Span.Touches(r.inFile(node)) })
}

func (r *reader) typeOf(node syntax.Node) *types.Type {
	t := r.typeAt[node.Range()]
	if t == nil {
		r.failed = true
		return types.Unknown
	}
	return r.copier.Rewrite(t)
}

func (r *reader) term(expr syntax.Expr) *lambda.Term {
	if paren, ok := expr.(*syntax.Paren); ok {
		return r.widened(expr, r.term(paren.Inner))
	}
	expr = r.facts.Tree.Associated(expr)
	term := r.widened(expr, r.form(expr))
	r.parts = append(r.parts, part{term, r.inFile(expr), r.fixities().ShapeOf(expr)})
	return term
}

// widened gives a term the type of the larger phylum in whose place it stands.
func (r *reader) widened(expr syntax.Expr, term *lambda.Term) *lambda.Term {
	for _, conversion := range r.facts.Conversions {
		if conversion.Term == nil && conversion.At == r.source.At(expr) && term.Head.Kind == lambda.Constant && len(term.Binders) == 0 {
			head := *term.Head
			head.Type = types.Curried(typesOf(term.Arguments), r.copier.Rewrite(conversion.To))
			return head.Term(term.Arguments...)
		}
	}
	return term
}

func typesOf(terms []*lambda.Term) []*types.Type {
	all := make([]*types.Type, len(terms))
	for i, term := range terms {
		all[i] = term.Type()
	}
	return all
}

func (r *reader) terms(exprs ...syntax.Expr) []*lambda.Term {
	terms := make([]*lambda.Term, len(exprs))
	for i, expr := range exprs {
		terms[i] = r.term(expr)
	}
	return terms
}

func (r *reader) form(expr syntax.Expr) *lambda.Term {
	switch node := expr.(type) {
	case *syntax.Reference:
		return r.reference(node, false)
	case *syntax.Literal:
		return r.built(node, literal(r.source.At(node).Text()), notation{})
	case *syntax.Application:
		if operator := edit.InfixOperator(node); operator != nil {
			return r.budget.Apply(r.reference(operator, true), r.terms(node.Arguments...)...)
		}
		return r.budget.Apply(r.term(node.Function), r.terms(node.Arguments...)...)
	case *syntax.Negation:
		if operand, ok := node.Operand.(*syntax.Literal); ok {
			return r.built(node, literal("-"+r.source.At(operand).Text()), notation{})
		}
		return r.built(node, types.Base("negate"), notation{isSign: true}, r.term(node.Operand))
	case *syntax.Section:
		return r.section(node)
	case *syntax.If:
		return r.built(node, conditional{}, notation{}, r.terms(node.Condition, node.Then, node.Else)...)
	case *syntax.List:
		list := r.built(node, types.ListData.Constructors[0].Name, notation{})
		for _, element := range slices.Backward(node.Elements) {
			list = r.built(node, types.ListData.Constructors[1].Name, notation{fixity: consFixity, inList: true}, r.term(element), list)
		}
		return list
	case *syntax.Tuple:
		if !slices.Contains(node.Elements, nil) {
			return r.built(node, types.TupleCon(len(node.Elements)).Name, notation{}, r.terms(node.Elements...)...)
		}
	case *syntax.Annotated:
		if inner := r.term(node.Inner); types.Same(inner.Type(), r.typeOf(node)) {
			return inner
		}
	case *syntax.Lambda:
		if parameters, ok := r.parameters(node); ok {
			return r.budget.Abstract(parameters, r.term(node.Body))
		}
	}
	return r.opaque(expr)
}

// built returns a constant applied to arguments, at the type that gives it that of a node.
func (r *reader) built(node syntax.Node, identity any, note notation, arguments ...*lambda.Term) *lambda.Term {
	head := &lambda.Atom{Identity: identity, Type: types.Curried(typesOf(arguments), r.typeOf(node)), Note: note}
	return head.Term(arguments...)
}

func variable(name string, t *types.Type) *lambda.Atom {
	return &lambda.Atom{Name: name, Type: t, Identity: local(name)}
}

// nameless returns a constant that equals no other, to be abstracted.
func nameless(t *types.Type) *lambda.Atom { return &lambda.Atom{Type: t, Identity: new(int)} }

var consFixity = scope.Fixity{Precedence: 5, Associativity: syntax.RightAssociative}

func (r *reader) fixities() edit.Fixities { return r.fixityOf }

func (r *reader) fixityOf(operator *syntax.Name) scope.Fixity {
	return r.source.FixityOf(r.module.Environment(), operator)
}

func (r *reader) reference(node *syntax.Reference, infix bool) *lambda.Term {
	note := notation{fixity: r.fixityOf(node.Name), infix: infix}
	if bound := r.source.LocalIn(r.module.Environment(), node.Name); bound != nil {
		if unknown := r.unknowns[bound.Binder]; unknown != nil {
			return unknown.Term()
		}
		return r.built(node, local(node.Name.Text), note)
	}
	entity := r.module.Scope.Lookup(scope.Values, node.Name)
	if entity == nil || entity.Meaning == nil {
		r.failed = true
		return nameless(types.Unknown).Term()
	}
	if function, _, ok := r.typeOf(node).Arrow(); ok && hir.IsApplication(entity) {
		f := nameless(function)
		return r.budget.Abstract([]*lambda.Atom{f}, f.Term())
	}
	return r.built(node, entity.Name, note)
}

func (r *reader) section(node *syntax.Section) *lambda.Term {
	operator := r.reference(node.Operator, true)
	if node.Left != nil {
		return r.budget.Apply(operator, r.term(node.Left))
	}
	parameter, _, ok := r.typeOf(node).Arrow()
	if !ok {
		return r.opaque(node)
	}
	x := nameless(parameter)
	return r.budget.Abstract([]*lambda.Atom{x}, r.budget.Apply(operator, x.Term(), r.term(node.Right)))
}

// parameters fails for a lambda that takes an argument apart.
func (r *reader) parameters(node *syntax.Lambda) (parameters []*lambda.Atom, ok bool) {
	all, _ := r.typeOf(node).Parameters()
	for i, pattern := range node.Parameters[:min(len(all), len(node.Parameters))] {
		switch pattern := pattern.(type) {
		case *syntax.Wildcard:
			parameters = append(parameters, nameless(all[i]))
		case *syntax.VariablePattern:
			if pattern.Inner == nil {
				parameters = append(parameters, variable(pattern.Name.Text, all[i]))
			}
		}
	}
	return parameters, len(parameters) == len(node.Parameters)
}
