package hir

// This file lowers pattern synonyms, and their uses.

import (
	"slices"

	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A Synonym is the right-hand side of a pattern synonym. Its fields, if it has any, are functions of the same Group.
type Synonym struct {
	Pattern Pattern
	// Parameters has a use of the variable that each one stands for, or a Bad.
	Parameters []Expr
	// Builder is the function that the synonym stands for in an expression, or nil.
	Builder *Binding
}

// A SynonymPattern is the use of a pattern synonym.
type SynonymPattern struct {
	patternNode
	Synonym *Variable
	// Arguments are in the order in which they are matched, and Positions has the parameter of each.
	Arguments []Pattern
	Positions []int
}

// Shape returns that of the synonym.
func (p *SynonymPattern) Shape() *scope.Shape { return p.Synonym.Entity.Shape }

func isSynonym(v *Variable) bool { return v.Entity != nil && v.Entity.Kind == scope.PatternSynonym }

// synonym fills in a binding, whose Uses are those of the pattern alone.
func (l *Lowering) synonym(binding *Binding, written *syntax.PatternSynonym) {
	uses := len(l.uses)
	s := &Synonym{Pattern: l.pattern(written.Pattern)}
	binding.Synonym, binding.Binders, binding.Uses = s, binding.Binders[:1], l.usesSince(uses)
	var locals []*scope.Local
	for _, parameter := range written.Parameters {
		if local := l.source.Parameter(written, parameter); local != nil {
			locals, s.Parameters = append(locals, local), append(s.Parameters, l.useOf(local, local.Binder.Span))
		} else {
			s.Parameters = append(s.Parameters, &Bad{exprNode: exprNode{l.implicit(parameter.Span)}})
		}
	}
	switch {
	case written.Builder != nil && l.source.Blocks[written.Builder].Binds(written.Name.Text):
		s.Builder = l.binding(l.source.Blocks[written.Builder].Find(written.Name.Text))
	case written.Bidirectional && len(locals) == len(written.Parameters):
		s.Builder = l.inverse(binding.Written, locals)
	}
}

// inverse returns the builder of a synonym that is defined with `=`, or nil if its pattern is no expression.
func (l *Lowering) inverse(whole *scope.Binding, parameters []*scope.Local) *Binding {
	written, invertible := whole.Synonym(), true
	reject := func(part syntax.Node) {
		l.report(report.NotInvertible.At(l.source.At(part), written.Name.Text))
		invertible = false
	}
	expr := scope.Inverse(written.Pattern, reject)
	for _, name := range l.source.VariablesOf(written.Pattern) {
		if invertible && !slices.Contains(parameters, l.source.Local(name)) {
			reject(name)
		}
	}
	if !invertible {
		return nil
	}
	var patterns []Pattern
	for _, local := range parameters {
		patterns = append(patterns, l.binderOf(local))
	}
	return l.implicitFunction(whole, written.Name, l.expr(expr), patterns...)
}

// implicitFunction returns one clause that a synonym stands for, as a binding of one of its names.
func (l *Lowering) implicitFunction(whole *scope.Binding, name *syntax.Name, result Expr, patterns ...Pattern) *Binding {
	return &Binding{
		Written: &scope.Binding{Decls: whole.Decls, Names: []*syntax.Name{name}}, Binders: []*Binder{l.binder(name)},
		Clauses: []*Clause{l.implicitClause(name.Span, name, result, patterns...)},
	}
}

// withSelectors adds `x ~(P {x = v}) = v` for each field of the synonyms among some bindings.
func (l *Lowering) withSelectors(bindings []*Binding) []*Binding {
	for _, binding := range bindings {
		if binding.Synonym == nil {
			continue
		}
		l.source = binding.Written.Source()
		for i, label := range binding.Written.Names[1:] {
			at, value := label.Span, &scope.Local{Binder: l.unresolved(label.Span, "", label.Text)}
			synonym := l.implicitVariable(l.unresolved(at, scope.Self, binding.Written.Names[0].Text))
			var match Pattern = &BadPattern{patternNode: patternNode{l.implicit(at)}}
			if isSynonym(synonym) && synonym.Entity.Binder == binding.Written.Names[0] {
				match = &SynonymPattern{patternNode{l.implicit(at)}, synonym, []Pattern{l.binderOf(value)}, []int{i}}
			}
			selector := l.implicitFunction(binding.Written, label, l.useOf(value, at), &LazyPattern{patternNode{l.implicit(at)}, match})
			selector.Uses = []*Variable{synonym}
			bindings = append(bindings, selector)
		}
	}
	return bindings
}

// constructed returns a pattern as it is, unless its constructor is a synonym.
func (l *Lowering) constructed(p *ConstructorPattern) Pattern {
	if !isSynonym(p.Constructor) {
		return p
	}
	l.uses = append(l.uses, p.Constructor)
	arity, name := len(p.Constructor.Entity.Shape.Labels), p.Constructor.Name.String()
	var problem report.Problem
	switch {
	case l.term != nil:
		problem = report.NotATerm.At(p.At())
	case len(p.Arguments) != arity:
		problem = report.PatternArity.At(p.At(), name, report.Count{N: arity, Thing: "argument"}, report.Count{N: len(p.Arguments), Thing: "argument"})
	default:
		use := &SynonymPattern{patternNode: p.patternNode, Synonym: p.Constructor, Arguments: p.Arguments}
		for i := range arity {
			use.Positions = append(use.Positions, i)
		}
		return use
	}
	return &BadPattern{p.patternNode, &problem, p}
}

func (l *Lowering) recordSynonymPattern(p *RecordPattern) Pattern {
	l.uses = append(l.uses, p.Constructor)
	positions, problem := positionsOf(p.Constructor, p.Labels)
	if problem != nil {
		return &BadPattern{p.patternNode, problem, p}
	}
	return &SynonymPattern{p.patternNode, p.Constructor, p.Fields, positions}
}

// positionsOf returns the parameter of a synonym that each label names.
func positionsOf(synonym *Variable, labels []*Variable) (positions []int, problem *report.Problem) {
	for _, label := range labels {
		position := slices.Index(synonym.Entity.Shape.Labels, label.Name.Text)
		if position < 0 {
			return nil, new(report.NoSuchField.At(label.At(), synonym.Name.Text, label.Name.String()))
		}
		if earlier := slices.Index(positions, position); earlier >= 0 {
			return nil, new(report.FieldTwice.Between(label.At(), labels[earlier].At(), label.Name.Text))
		}
		if problem := scope.Unresolved(label.source, scope.Values, label.Name, label.Entity); problem != nil {
			return nil, problem
		}
		positions = append(positions, position)
	}
	return positions, nil
}

// built returns the use of a name as an expression, unless it is a synonym that only matches.
func (l *Lowering) built(v *Variable) Expr {
	if isSynonym(v) && !v.Entity.Shape.Builds {
		return &Bad{exprNode: v.exprNode, Problem: new(report.MatchesOnly.At(v.At(), v.Name.Text))}
	}
	return v
}

// construction returns one as it is, unless its constructor is a synonym, which is applied to the values.
func (l *Lowering) construction(c *Construction) Expr {
	if !isSynonym(c.Constructor) {
		return c
	}
	l.uses = append(l.uses, c.Constructor)
	var omitted report.Names
	call := l.withFields(c, func(position int) Expr {
		omitted = append(omitted, c.Constructor.Entity.Shape.Labels[position])
		return l.base(c.Constructor.Name.Span, "omittedField")
	})
	if len(omitted) > 0 && omitted[0] != "" {
		l.report(report.FieldsOmitted.At(c.Constructor.At(), c.Constructor.Name.String(), omitted))
	}
	return call
}

// withFields applies a synonym to the values of some labels, and to what other gives for its other parameters.
func (l *Lowering) withFields(c *Construction, other func(position int) Expr) Expr {
	positions, problem := positionsOf(c.Constructor, c.Labels)
	if problem != nil {
		return &Bad{c.exprNode, problem, c.Values}
	}
	arguments := make([]Expr, len(c.Constructor.Entity.Shape.Labels))
	for position := range arguments {
		if i := slices.Index(positions, position); i >= 0 {
			arguments[position] = c.Values[i]
		} else {
			arguments[position] = other(position)
		}
	}
	if len(arguments) == 0 {
		return &Paren{c.exprNode, l.built(c.Constructor)}
	}
	return &Apply{exprNode: c.exprNode, Function: l.built(c.Constructor), Arguments: arguments}
}

// update returns one as it is, unless its fields are those of a synonym, which takes the subject apart and builds it again.
func (l *Lowering) update(u *Update) Expr {
	if len(u.Labels) == 0 || u.Labels[0].Entity == nil || u.Labels[0].Entity.Shape == nil {
		return u
	}
	label := u.Labels[0]
	at, name := label.At().Span, types.Name{Module: label.Entity.Name.Module, Text: label.Entity.Shape.Name}
	use := func() *Variable {
		v := &Variable{exprNode: exprNode{l.implicit(at)}, Name: l.unresolved(at, "", name.Text)}
		v.Entity, v.Meaning = scope.InScope(l.env, scope.Values, name)
		l.uses = append(l.uses, v)
		return v
	}
	match := &SynonymPattern{patternNode: patternNode{l.implicit(at)}, Synonym: use()}
	if !isSynonym(match.Synonym) {
		return &Bad{u.exprNode, new(report.SynonymOutOfView.At(label.At(), label.Name.Text, name.Text)), append(u.Values, u.Subject)}
	}
	rebuilt := l.withFields(&Construction{exprNode{l.implicit(u.At().Span)}, use(), u.Labels, u.Values}, func(position int) Expr {
		kept := &scope.Local{Binder: l.unresolved(at, "", match.Shape().Labels[position])}
		match.Arguments, match.Positions = append(match.Arguments, l.binderOf(kept)), append(match.Positions, position)
		return l.useOf(kept, at)
	})
	return &Case{exprNode: u.exprNode, Scrutinee: u.Subject, Alternatives: []*Clause{l.implicitClause(at, nil, rebuilt, match)}, IsImplicit: true}
}
