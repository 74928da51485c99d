package hir

// This file lowers patterns, and the rules and sequents whose terms become patterns.

import (
	"slices"

	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

func (l *Lowering) patterns(written []syntax.Pattern) []Pattern {
	return lowerAll(l, &l.arena.patternLists, written, (*Lowering).pattern)
}

// pattern returns nil for nil.
func (l *Lowering) pattern(pattern syntax.Pattern) Pattern {
	switch written := pattern.(type) {
	case nil:
		return nil
	case *syntax.InfixPattern:
		return l.patternChain(written)
	}
	n := patternNode{l.node(pattern)}
	switch written := pattern.(type) {
	case *syntax.VariablePattern:
		if l.term != nil {
			return l.termVariable(n, written.Name)
		}
		return l.arena.names.add(VariablePattern{n, written.Name, l.pattern(written.Inner)})
	case *syntax.Wildcard:
		return &Wildcard{n}
	case *syntax.Literal:
		if l.source.Conversion(written.Kind) != "" && l.term == nil {
			return l.reboundPattern(n, written)
		}
		return &LiteralPattern{n, written.Kind}
	case *syntax.ConstructorPattern:
		return l.constructed(l.arena.constructors.add(ConstructorPattern{n, l.name(written.Name), l.patterns(written.Arguments)}))
	case *syntax.RecordPattern:
		return l.recordPattern(n, written)
	case *syntax.SuccessorPattern:
		return l.successor(n, written)
	case *syntax.ViewPattern:
		uses := len(l.uses)
		view := l.expr(written.View)
		return &ViewPattern{patternNode: n, View: view, Uses: l.usesSince(uses), Inner: l.pattern(written.Inner)}
	case *syntax.RowPattern:
		row := &RowPattern{patternNode: n, Rest: l.pattern(written.Rest)}
		for _, field := range written.Fields {
			row.Labels, row.Fields = append(row.Labels, field.Label), append(row.Fields, l.pattern(field.Pattern))
		}
		return row
	case *syntax.TuplePattern:
		return &TuplePattern{n, l.patterns(written.Elements)}
	case *syntax.ListPattern:
		return &ListPattern{n, l.patterns(written.Elements)}
	case *syntax.ParenPattern:
		return l.arena.wrapped.add(ParenPattern{n, l.pattern(written.Inner)})
	case *syntax.AnnotatedPattern:
		return &AnnotatedPattern{n, l.pattern(written.Inner), written.Type}
	case *syntax.LazyPattern:
		return &LazyPattern{n, l.pattern(written.Inner)}
	case *syntax.BangPattern:
		return &BangPattern{n, l.pattern(written.Inner)}
	}
	return &BadPattern{patternNode: n}
}

// successor lowers `n + k` to `(lessenedBy k -> Just n)`.
func (l *Lowering) successor(n patternNode, written *syntax.SuccessorPattern) Pattern {
	at := written.Span
	if l.rebinds() {
		return &BadPattern{n, new(report.UnsupportedForm.At(n.At(), "an `n + k` pattern", "RebindableSyntax")), l.pattern(written.Variable)}
	}
	view := &Apply{exprNode: exprNode{l.implicit(at)}, Function: l.base(at, "lessenedBy"), Arguments: []Expr{l.expr(written.Amount)}}
	inner := &ConstructorPattern{patternNode{l.implicit(at)}, l.base(at, "Just"), []Pattern{l.pattern(written.Variable)}}
	return &ViewPattern{patternNode: n, View: view, Inner: inner}
}

// name resolves a constructor or a label in a pattern.
func (l *Lowering) name(name *syntax.Name) *Variable { return l.global(name, scope.Values, name) }

// A termSetting is what surrounds the term that is being lowered.
type termSetting struct {
	proof    syntax.Span // the rule or query, whose unknowns are the variables bound within it
	inResult bool
}

func (l *Lowering) termVariable(n patternNode, name *syntax.Name) Pattern {
	v := l.variable(name, name)
	isUnknown := v.Local != nil && v.Local.Unknown && l.term.proof.Covers(v.Local.Binder.Span)
	return &TermVariable{patternNode: n, Variable: v, IsUnknown: isUnknown, InResult: l.term.inResult}
}

// sequent is given the rule of a conclusion or premise. A query is its own proof.
func (l *Lowering) sequent(written *syntax.Sequent, proof syntax.Node) *Sequent {
	s := &Sequent{statementNode: statementNode{l.node(written)}, Left: len(written.Left), Turnstile: written.Turnstile}
	if written.Label != nil {
		s.Label = l.global(written.Label, scope.Types, written.Label)
	}
	reject := func(part syntax.Expr) { s.Problems = append(s.Problems, report.NotATerm.At(l.source.At(part))) }
	rule, isRule := proof.(*syntax.Rule)
	for i, term := range slices.Concat(written.Left, written.Right) {
		l.term = &termSetting{proof: proof.Range(), inResult: isRule && rule.Conclusion == written && i >= s.Left}
		s.Terms = append(s.Terms, l.pattern(scope.Term(term, reject)))
	}
	l.term = nil
	return s
}

func (l *Lowering) rule(written *syntax.Rule) *Rule {
	rule := &Rule{node: l.node(written), Conclusion: l.sequent(written.Conclusion, written)}
	for _, premise := range written.Premises {
		if sequent, ok := premise.(*syntax.Sequent); ok {
			rule.Premises = append(rule.Premises, l.sequent(sequent, written))
			continue
		}
		statement := l.statement(premise)
		if let, ok := statement.(*LetStatement); ok {
			let.Results = l.results(let.Block)
		}
		rule.Premises = append(rule.Premises, statement)
	}
	return rule
}

func (l *Lowering) results(block *Block) (results []*Variable) {
	for _, binding := range block.Bindings() {
		for _, name := range binding.Written.Names {
			if l.source.Local(name).Equals != nil {
				results = append(results, l.variable(name, name))
			}
		}
	}
	return results
}
