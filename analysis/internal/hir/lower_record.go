package hir

// This file lowers the forms that have the labels of a constructor. A wildcard becomes the fields that it stands for.

import (
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

func (l *Lowering) record(n exprNode, written *syntax.Record) Expr {
	var constructor *Variable
	if subject, ok := written.Subject.(*syntax.Reference); ok && subject.Name.IsConstructor() {
		constructor = l.global(subject, scope.Values, subject.Name)
	}
	labels, values := make([]*Variable, 0, len(written.Fields)), l.arena.exprLists.list(len(written.Fields))
	for i, field := range written.Fields {
		labels = append(labels, l.label(constructor, field.Label))
		values[i] = l.expr(field.Value)
	}
	if constructor == nil {
		return l.update(&Update{n, l.expr(written.Subject), labels, values})
	}
	l.checkWildcard(constructor, written.Wildcard)
	if written.Wildcard != nil {
		for _, name := range l.source.Expansion(written.Wildcard).Variables {
			labels, values = append(labels, l.implicitLabel(constructor, name)), append(values, l.implicitVariable(name))
		}
	}
	return l.construction(&Construction{n, constructor, labels, values})
}

func (l *Lowering) recordPattern(n patternNode, written *syntax.RecordPattern) Pattern {
	record := &RecordPattern{patternNode: n, Constructor: l.name(written.Name)}
	l.checkWildcard(record.Constructor, written.Wildcard)
	for _, field := range l.source.FieldsOf(written) {
		if name := field.Label; l.source.IsImplicit(name) {
			record.Labels = append(record.Labels, l.implicitLabel(record.Constructor, name))
			record.Fields = append(record.Fields, &VariablePattern{patternNode: patternNode{l.implicit(name.Span)}, Name: name})
		} else {
			record.Labels, record.Fields = append(record.Labels, l.label(record.Constructor, name)), append(record.Fields, l.pattern(field.Pattern))
		}
	}
	if isSynonym(record.Constructor) {
		return l.recordSynonymPattern(record)
	}
	return record
}

// checkWildcard is given one that may be nil.
func (l *Lowering) checkWildcard(constructor *Variable, wildcard *syntax.RecordWildcard) {
	if wildcard == nil {
		return
	}
	l.HidesLocals = l.HidesLocals || !l.source.Expansion(wildcard).IsKnown
	if isPositional(constructor) {
		l.report(report.PositionalWildcard.At(l.source.At(wildcard), constructor.Name.String()))
	}
}

// label resolves one that is written. The constructor is nil in an update.
func (l *Lowering) label(constructor *Variable, name *syntax.Name) *Variable {
	label := l.name(name)
	if constructor != nil {
		if entity, meaning := l.source.FieldOf(l.env, constructor.Entity, name); entity != nil {
			label.Entity, label.Meaning = entity, meaning
		}
	}
	return label
}

func (l *Lowering) implicitLabel(constructor *Variable, name *syntax.Name) *Variable {
	label := &Variable{exprNode: exprNode{l.implicit(name.Span)}, Name: name}
	label.Entity, label.Meaning = scope.InScope(l.env, scope.Values, types.Name{Module: constructor.Entity.Name.Module, Text: name.Text})
	return label
}

// isPositional reports whether a constructor is known to have no labels.
func isPositional(constructor *Variable) bool {
	if isSynonym(constructor) {
		labels := constructor.Entity.Shape.Labels
		return len(labels) == 0 || labels[0] == ""
	}
	c := constructor.Constructor()
	return c != nil && (len(c.Fields) == 0 || c.Fields[0].Label == "")
}
