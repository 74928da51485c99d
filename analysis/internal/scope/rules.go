package scope

// This file resolves the variables of rule sets and queries.

import (
	"sorrel/analysis/internal/report"
	"sorrel/syntax"
)

// rule binds each variable of a term where it first occurs, for the rest of the rule.
func (r *resolver) rule(rule *syntax.Rule) {
	depth := len(r.stack)
	r.sequent(rule.Conclusion, rule.Span, false)
	for _, premise := range rule.Premises {
		switch premise := premise.(type) {
		case *syntax.Sequent:
			r.sequent(premise, rule.Span, false)
		case *syntax.LetStatement:
			r.computation(premise, rule.Span)
		case *syntax.ExprStatement:
			r.expr(premise.Expr)
		}
	}
	r.unbind(depth)
}

// computation resolves a `let` premise. A name that the rule already has is given its value by it.
func (r *resolver) computation(let *syntax.LetStatement, rule syntax.Span) {
	depth := len(r.stack)
	r.block(let.Block, let.To(rule))
	for _, local := range r.stack[depth:] {
		if earlier := local.shadowed; earlier != nil && earlier.Unknown {
			local.Equals, local.used = earlier, true
		}
	}
}

func (r *resolver) sequent(sequent *syntax.Sequent, scope syntax.Span, isQuery bool) {
	if sequent.Label != nil {
		r.mention(Types, sequent.Label)
	}
	visit := func(node syntax.Node) bool {
		reference, ok := node.(*syntax.Reference)
		if !ok {
			return r.visit(node)
		}
		name := reference.Name
		if isVariable(name) && r.visible[name.Text] == nil {
			local := r.bind(name, scope, len(r.stack), report.BoundTwice)
			if local.Unknown, local.tentative = true, isQuery; isQuery {
				r.mention(Values, name)
			}
		}
		r.use(name)
		return false
	}
	for _, side := range [][]syntax.Expr{sequent.Left, sequent.Right} {
		for _, term := range side {
			syntax.Inspect(term, visit)
		}
	}
}

func isVariable(name *syntax.Name) bool {
	return name.Qualifier == "" && !name.IsConstructor() && !name.IsOperator()
}

// LocalIn is Local, except that a variable of a query is no local if the module has one by that name.
func (s *Source) LocalIn(env Environment, name *syntax.Name) *Local {
	local := s.Local(name)
	if local != nil && local.tentative {
		if entity, _ := env.Lookup(Values, name); entity != nil && entity != Hidden {
			return nil
		}
	}
	return local
}

// Term returns a term of a sequent as the pattern that has its shape. Its variables
// may occur again elsewhere. Each part that is no term is given to reject, and becomes Bad.
func Term(expr syntax.Expr, reject func(syntax.Expr)) syntax.Pattern {
	all := func(parts []syntax.Expr) []syntax.Pattern {
		terms := make([]syntax.Pattern, len(parts))
		for i, part := range parts {
			terms[i] = Term(part, reject)
		}
		return terms
	}
	switch node := expr.(type) {
	case *syntax.Bad:
		return node
	case *syntax.Literal:
		return node
	case *syntax.Hole:
		return &syntax.Wildcard{Span: node.Span}
	case *syntax.Paren:
		return &syntax.ParenPattern{Span: node.Span, Inner: Term(node.Inner, reject)}
	case *syntax.List:
		return &syntax.ListPattern{Span: node.Span, Elements: all(node.Elements)}
	case *syntax.Reference:
		if node.Name.IsConstructor() {
			return &syntax.ConstructorPattern{Span: node.Span, Name: node.Name}
		}
		return &syntax.VariablePattern{Span: node.Span, Name: node.Name}
	case *syntax.Negation:
		if number, ok := node.Operand.(*syntax.Literal); ok && number.Kind <= syntax.FractionalLiteral {
			return &syntax.Literal{Span: node.Span, Kind: number.Kind}
		}
	case *syntax.Application:
		if head, ok := node.Function.(*syntax.Reference); ok && head.Name.IsConstructor() {
			return &syntax.ConstructorPattern{Span: node.Span, Name: head.Name, Arguments: all(node.Arguments)}
		}
	case *syntax.Tuple:
		if isComplete(node) {
			return &syntax.TuplePattern{Span: node.Span, Elements: all(node.Elements)}
		}
	case *syntax.Infix:
		if operators := constructorsOf(node); operators != nil {
			return &syntax.InfixPattern{Span: node.Span, Operands: all(node.Operands), Operators: operators}
		}
	}
	reject(expr)
	return &syntax.Bad{Span: expr.Range()}
}

func isComplete(tuple *syntax.Tuple) bool {
	for _, element := range tuple.Elements {
		if element == nil {
			return false
		}
	}
	return true
}

// constructorsOf returns the operators of a chain, or nil unless all are constructors.
func constructorsOf(chain *syntax.Infix) (names []*syntax.Name) {
	for _, operator := range chain.Operators {
		if !operator.Name.IsConstructor() {
			return nil
		}
		names = append(names, operator.Name)
	}
	return names
}
