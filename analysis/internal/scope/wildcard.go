package scope

import (
	"slices"

	"sorrel/analysis/internal/lang"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// What `C {..}` binds depends on the declaration of C, which lies outside the piece. So a source
// keeps the labels that it was given, and is resolved again when they are no longer right.

// An Expansion is what the `..` of a record pattern or construction stands for.
type Expansion struct {
	// Variables are those that it binds or uses, each named like its field. Their place is that of the `..`.
	Variables []*syntax.Name
	// Fields has all those of a pattern. The variables at its end are in the order of the
	// constructor, so that it makes no difference which of them are written out.
	Fields []*syntax.FieldPattern
	// IsKnown is false if an error hides the fields of the constructor.
	IsKnown bool

	constructor *syntax.Name
	labels      []string // all of the constructor's that are in scope
}

// Expansion returns that of a wildcard of the piece.
func (s *Source) Expansion(wildcard *syntax.RecordWildcard) *Expansion {
	return s.implicit.expansions[wildcard]
}

// HasWildcards reports whether the piece has a `..` in a record.
func (s *Source) HasWildcards() bool { return s.implicit != nil && s.implicit.expansions != nil }

// expand makes a variable for each field that is not among the given ones, if includes holds for its label.
func (r *resolver) expand(wildcard *syntax.RecordWildcard, constructor *syntax.Name, given []string, includes func(string) bool) *Expansion {
	implicit := r.implicit()
	if implicit.expansions == nil {
		implicit.expansions = map[*syntax.RecordWildcard]*Expansion{}
	}
	expansion := &Expansion{constructor: constructor}
	expansion.labels, expansion.IsKnown = r.module.labelsInScope(constructor)
	for _, label := range expansion.labels {
		if !slices.Contains(given, label) && includes(label) {
			expansion.Variables = append(expansion.Variables, r.implicitName(label, wildcard.Span))
			implicit.labels = append(implicit.labels, label)
		}
	}
	implicit.expansions[wildcard] = expansion
	return expansion
}

// expandPattern returns the variables that the wildcard of a pattern binds.
func (r *resolver) expandPattern(node *syntax.RecordPattern) []*syntax.Name {
	if r.source.HasWildcards() && r.source.Expansion(node.Wildcard) != nil {
		return r.source.Expansion(node.Wildcard).Variables
	}
	var given []string
	for _, field := range node.Fields {
		given = append(given, field.Label.Text)
	}
	expansion := r.expand(node.Wildcard, node.Name, given, func(string) bool { return true })
	r.source.LosesLocals = r.source.LosesLocals || !expansion.IsKnown
	expansion.arrange(node.Fields)
	return expansion.Variables
}

func (e *Expansion) arrange(written []*syntax.FieldPattern) {
	e.Fields = slices.Clone(written)
	for _, name := range e.Variables {
		e.Fields = append(e.Fields, &syntax.FieldPattern{Span: name.Span, Label: name, Pattern: &syntax.VariablePattern{Span: name.Span, Name: name}})
	}
	start := len(written)
	for ; start > 0; start-- {
		if variable, ok := written[start-1].Pattern.(*syntax.VariablePattern); !ok || variable.Inner != nil {
			break
		}
	}
	slices.SortStableFunc(e.Fields[start:], func(a, b *syntax.FieldPattern) int {
		return slices.Index(e.labels, a.Label.Text) - slices.Index(e.labels, b.Label.Text)
	})
}

// FieldsOf returns those of a record pattern, with the ones that its wildcard stands for.
func (s *Source) FieldsOf(node *syntax.RecordPattern) []*syntax.FieldPattern {
	if node.Wildcard == nil || !s.HasWildcards() {
		return node.Fields
	}
	return s.Expansion(node.Wildcard).Fields
}

// expandConstruction fills in the fields whose labels are the names of local variables.
func (r *resolver) expandConstruction(node *syntax.Record) {
	var given []string
	for _, field := range node.Fields {
		given = append(given, field.Label.Text)
	}
	constructor := &syntax.Name{}
	if subject, ok := node.Subject.(*syntax.Reference); ok {
		constructor = subject.Name
	}
	expansion := r.expand(node.Wildcard, constructor, given, func(label string) bool { return r.visible[label] != nil })
	for _, variable := range expansion.Variables {
		r.use(variable)
	}
	if !expansion.IsKnown {
		for _, local := range r.stack {
			local.used = true
		}
	}
}

// label notes one that is written in a record. If its constructor decides which field it is, it mentions no variable of that name.
func (r *resolver) label(name *syntax.Name, hasConstructor bool) {
	if !hasConstructor || name.Qualifier != "" || !r.source.Has(lang.DisambiguateRecordFields) {
		r.mention(Values, name)
		return
	}
	implicit := r.implicit()
	implicit.labels = append(implicit.labels, name.Text)
}

// labelsInScope returns those of a constructor's fields that are in scope under any name.
func (m *Module) labelsInScope(constructor *syntax.Name) (labels []string, known bool) {
	entity := m.Lookup(Values, constructor)
	if entity == nil || entity.IsGuessed {
		return nil, false
	}
	all, known := m.labelsOf(entity)
	for _, label := range all {
		isReached := entity.Home == m.Path || m.reach(Values, types.Name{Module: entity.Name.Module, Text: label}) != nil
		if label != "" && isReached && !slices.Contains(labels, label) {
			labels = append(labels, label)
		}
	}
	return labels, known
}

// labelsOf reads those of the module's own constructors from their syntax, since they may not have their meanings yet.
func (m *Module) labelsOf(constructor *Entity) (labels []string, known bool) {
	if constructor.Shape != nil {
		return constructor.Shape.Labels, true
	}
	if written, ok := constructor.Node.(*syntax.Constructor); ok && constructor.Home == m.Path {
		for _, field := range written.Fields {
			if field.Label != nil {
				labels = append(labels, field.Label.Text)
			}
		}
		return labels, true
	}
	if constructor.Meaning == nil || constructor.Meaning.Constructor == nil {
		return nil, false
	}
	for _, field := range constructor.Meaning.Constructor.Fields {
		labels = append(labels, field.Label)
	}
	return labels, true
}

// InScope looks up an entity by its full name, under whatever qualifier it is in scope, and even if that is ambiguous.
func InScope(env Environment, namespace Namespace, name types.Name) (*Entity, *Meaning) {
	if entity, meaning := env.Lookup(namespace, &syntax.Name{Qualifier: Self, Text: name.Text}); entity != nil && entity.Name == name {
		return entity, meaning
	}
	return env.Lookup(namespace, &syntax.Name{Qualifier: anyQualifier + name.Module, Text: name.Text})
}

// FieldOf returns the field of a constructor, which may be nil, that DisambiguateRecordFields takes a label for, or nil.
func (s *Source) FieldOf(env Environment, constructor *Entity, label *syntax.Name) (*Entity, *Meaning) {
	if !s.Has(lang.DisambiguateRecordFields) || constructor == nil || label.Qualifier != "" {
		return nil, nil
	}
	return InScope(env, Values, types.Name{Module: constructor.Name.Module, Text: label.Text})
}

// isOutdated reports whether a wildcard of a source would now be given other labels.
func (m *Module) isOutdated(source *Source) bool {
	for _, expansion := range source.implicit.expansions {
		labels, known := m.labelsInScope(expansion.constructor)
		if known != expansion.IsKnown || !slices.Equal(labels, expansion.labels) {
			return true
		}
	}
	return false
}

// ExpandWildcards follows Update and SetImports. It resolves the outdated sources again, and adds that to the change from the version before.
func (m *Module) ExpandWildcards(before *Module, change Change) Change {
	if m.expanded.Len() == 0 {
		return change
	}
	suspects := change.Added
	if len(change.Names) > 0 || m.HidesNamesUnlike(before) || slices.ContainsFunc(change.Added, declaresConstructors) {
		suspects = InOrder(m.Layout, m.expanded.Keys(), (*Source).start)
	}
	var outdated, renewed []*Source
	for _, source := range suspects {
		if source.HasWildcards() && m.isOutdated(source) {
			outdated, renewed = append(outdated, source), append(renewed, m.Resolve(source.Piece))
		}
	}
	if outdated == nil {
		return change
	}
	for _, source := range renewed {
		m.places.Set(m.edit, source.Piece, place{source, m.places.Get(source.Piece).label})
	}
	return change.followedBy(m.exchange(outdated, renewed, 0, 0))
}

func declaresConstructors(source *Source) bool {
	for c := range source.claims {
		if c.Namespace == Values && (&syntax.Name{Text: c.Text}).IsConstructor() {
			return true
		}
	}
	return false
}

// followedBy returns the one change that does what two do in turn.
func (c Change) followedBy(next Change) Change {
	removedNext, addedFirst := setOf(next.Removed), setOf(c.Added)
	whole := Change{Names: slices.Concat(c.Names, next.Names)}
	whole.Removed = slices.Concat(c.Removed, slices.DeleteFunc(next.Removed, func(s *Source) bool { return addedFirst[s] }))
	whole.Added = slices.Concat(slices.DeleteFunc(slices.Clone(c.Added), func(s *Source) bool { return removedNext[s] }), next.Added)
	whole.Bindings = slices.Concat(slices.DeleteFunc(c.Bindings, func(b *Binding) bool { return removedNext[b.Source()] }), next.Bindings)
	for role := range whole.Roles {
		whole.Roles[role] = c.Roles[role] || next.Roles[role]
	}
	return whole
}

func setOf(sources []*Source) map[*Source]bool {
	set := make(map[*Source]bool, len(sources))
	for _, source := range sources {
		set[source] = true
	}
	return set
}
