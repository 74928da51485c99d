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
