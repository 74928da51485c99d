package hir

// This file makes the nodes that a form stands for without writing them. The source map has nothing for those.

import (
	"math"

	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

func (l *Lowering) implicit(span syntax.Span) node {
	if l.options.MapsSource {
		l.written = append(l.written, nil)
	}
	return l.nodeAt(span)
}

// implicitVariable is a use of a name, resolved as if it were written.
func (l *Lowering) implicitVariable(name *syntax.Name) *Variable {
	v := l.variable(name, name)
	if l.options.MapsSource {
		l.written[v.id] = nil
	}
	return v
}

// base is a use of a value of the library's base module.
func (l *Lowering) base(at syntax.Span, text string) *Variable {
	return l.implicitVariable(l.unresolved(at, scope.Base, text))
}

// unresolved returns a name that no local captures.
func (l *Lowering) unresolved(at syntax.Span, qualifier, text string) *syntax.Name {
	return &syntax.Name{Span: at, Qualifier: qualifier, Text: text, Index: math.MaxInt}
}

// binderOf returns a pattern that binds a local again, or for the first time.
func (l *Lowering) binderOf(local *scope.Local) Pattern {
	return &VariablePattern{patternNode: patternNode{l.implicit(local.Binder.Span)}, Name: local.Binder}
}

func (l *Lowering) useOf(local *scope.Local, at syntax.Span) *Variable {
	return &Variable{exprNode: exprNode{l.implicit(at)}, Name: local.Binder, Local: local}
}

// implicitClause returns one with no guards.
func (l *Lowering) implicitClause(at syntax.Span, name *syntax.Name, result Expr, patterns ...Pattern) *Clause {
	return &Clause{node: l.implicit(at), Name: name, Patterns: patterns, Body: Body{Start: at.Start, Branches: []Branch{{Result: result}}}}
}

func (l *Lowering) report(problem report.Problem) { l.Problems = append(l.Problems, problem) }
