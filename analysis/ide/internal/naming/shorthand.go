package naming

// This file names the fields of records. A pun or a wildcard stands for both a label and a variable.

import (
	"slices"

	"sorrel/analysis/ide/internal/document"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A Shorthand is a field `x = x` that is written as the pun `x`, or that a wildcard stands for.
type Shorthand struct {
	At              syntax.Span // of the pun or the wildcard, in its piece
	Label, Variable *syntax.Name
	IsWildcard      bool
}

func (n *namer) record(node *syntax.Record) {
	var constructor *scope.Entity
	if subject, ok := node.Subject.(*syntax.Reference); ok && subject.Name.IsConstructor() {
		constructor = n.module.Lookup(scope.Values, subject.Name)
	}
	for _, field := range node.Fields {
		n.field(constructor, field.Label)
		if value, ok := field.Value.(*syntax.Reference); ok && field.Pun {
			n.abbreviate(&Shorthand{At: field.Span, Label: field.Label, Variable: value.Name})
		}
	}
	n.wildcard(constructor, node.Wildcard)
}

func (n *namer) recordPattern(node *syntax.RecordPattern) {
	constructor := n.module.Lookup(scope.Values, node.Name)
	for _, field := range node.Fields {
		n.field(constructor, field.Label)
		if value, ok := field.Pattern.(*syntax.VariablePattern); ok && field.Pun {
			n.abbreviate(&Shorthand{At: field.Span, Label: field.Label, Variable: value.Name})
		}
	}
	n.wildcard(constructor, node.Wildcard)
}

func (n *namer) field(constructor *scope.Entity, label *syntax.Name) {
	if entity, _ := n.decl.Source.FieldOf(n.env, constructor, label); entity != nil {
		n.note(scope.Values, label, entity)
	}
}

func (n *namer) wildcard(constructor *scope.Entity, wildcard *syntax.RecordWildcard) {
	if wildcard == nil {
		return
	}
	for _, variable := range n.decl.Source.Expansion(wildcard).Variables {
		label := *variable
		entity, _ := scope.InScope(n.env, scope.Values, types.Name{Module: constructor.Name.Module, Text: label.Text})
		n.note(scope.Values, &label, entity)
		n.abbreviate(&Shorthand{At: wildcard.Span, Label: &label, Variable: variable, IsWildcard: true})
	}
}

func (n *namer) abbreviate(s *Shorthand) {
	if n.shorthands == nil {
		n.shorthands = map[*syntax.Name]*Shorthand{}
	}
	n.shorthands[s.Label], n.shorthands[s.Variable] = s, s
}

// expansion returns the label and then the variable of each field that a wildcard stands for.
func (n *namer) expansion(wildcard *syntax.RecordWildcard) (all []Occurrence) {
	for _, variable := range n.decl.Source.Expansion(wildcard).Variables {
		all = append(all, n.resolve(n.shorthands[variable].Label), n.resolve(variable))
	}
	return all
}

// IsImplicit reports whether a wildcard stands for the name.
func (o Occurrence) IsImplicit() bool { return o.Shorthand != nil && o.Shorthand.IsWildcard }

// withoutIdle drops the fields whose variables a wildcard binds for nothing.
func withoutIdle(all []Occurrence) []Occurrence {
	if !slices.ContainsFunc(all, Occurrence.IsImplicit) {
		return all
	}
	used := map[*syntax.Name]bool{}
	for _, o := range all {
		used[o.Binder] = used[o.Binder] || o.Binder != o.Name
		used[o.Name] = used[o.Name] || o.Binder != o.Name
	}
	return slices.DeleteFunc(all, func(o Occurrence) bool { return o.IsImplicit() && !used[o.Shorthand.Variable] })
}

// synonym takes the variables in the pattern of a record synonym for its fields, since they must have their names.
func (n *namer) synonym(node *syntax.PatternSynonym) {
	n.own(scope.Values, document.Binders(node)...)
	if !node.Record {
		return
	}
	syntax.Inspect(node.Pattern, func(part syntax.Node) bool {
		name, ok := part.(*syntax.Name)
		if !ok || n.decl.Source.Local(name) == nil {
			return true
		}
		isField := func(field *syntax.Name) bool {
			return n.decl.Source.Parameter(node, field) == n.decl.Source.Local(name)
		}
		if slices.ContainsFunc(node.Parameters, isField) {
			n.note(scope.Values, name, n.module.Own(scope.Values, name.Text))
		}
		return true
	})
}

// FieldsOf returns the field of the pun that a referent is the variable of, if that is known.
func FieldsOf(d *document.Document, r Referent) (fields []*scope.Entity) {
	for _, o := range Occurrences(d, r.Decl) {
		if o.Name == r.Shorthand.Label && o.Entity != nil {
			fields = append(fields, o.Entity)
		}
	}
	return fields
}
