package scope

// This file resolves and declares pattern synonyms. Each is a binding, whose names are its own and those of its fields.

import (
	"slices"

	"sorrel/analysis/internal/digraph"
	"sorrel/analysis/internal/report"
	"sorrel/syntax"
)

// A Shape is all that the users of a pattern synonym know of it, but for its type.
type Shape struct {
	Name string
	// Labels has one for each parameter. They are empty unless it is a record.
	Labels []string
	// Builds is set if it may be used in expressions too.
	Builds bool
	// Complete has the sets of constructors and synonyms that it is in, each of which matches every value.
	Complete [][]Alternative
}

// An Alternative is a member of a COMPLETE set. Its arity is known only if the same module declares it.
type Alternative struct {
	Name  string
	Arity int
}

// Equal reports whether two shapes, which may be nil, are the same.
func (s *Shape) Equal(other *Shape) bool {
	if s == nil || other == nil {
		return s == other
	}
	return s.Name == other.Name && slices.Equal(s.Labels, other.Labels) && s.Builds == other.Builds &&
		slices.EqualFunc(s.Complete, other.Complete, slices.Equal)
}

// Synonym returns the declaration if this is a pattern synonym, and otherwise nil.
func (b *Binding) Synonym() *syntax.PatternSynonym {
	synonym, _ := b.Decls[0].Node.(*syntax.PatternSynonym)
	return synonym
}

// NamesOfSynonym returns its own, and those of its fields.
func NamesOfSynonym(node *syntax.PatternSynonym) []*syntax.Name {
	if node.Record {
		return append([]*syntax.Name{node.Name}, node.Parameters...)
	}
	return []*syntax.Name{node.Name}
}

// Parameter returns the variable in the pattern of a synonym that one of its parameters stands for, or nil.
func (s *Source) Parameter(synonym *syntax.PatternSynonym, parameter *syntax.Name) *Local {
	for _, name := range s.VariablesOf(synonym.Pattern) {
		if name.Text == parameter.Text {
			return s.Local(name)
		}
	}
	return nil
}

func (r *resolver) patternSynonym(node *syntax.PatternSynonym) {
	depth := r.bindPatterns(node.Span, node.Pattern)
	seen := Firsts{}
	for _, parameter := range node.Parameters {
		first, at := seen.Add(parameter), r.source.At(parameter)
		switch {
		case r.visible[parameter.Text] == nil:
			if !r.source.LosesLocals {
				r.report(report.UnmatchedParameter.At(at, parameter.Text, node.Name.Text))
			}
		case node.Record: // it declares a field
		case first != nil:
			r.report(report.DefinedTwice.Between(at, r.source.At(first), parameter.Text))
		default:
			r.use(parameter)
		}
	}
	r.unbind(depth)
	if node.Builder == nil {
		return
	}
	for _, builder := range r.members(node.Builder).Bindings {
		if name := builder.Names[0]; name.String() != node.Name.Text {
			r.report(report.ForeignBuilder.At(r.source.At(name), name.String(), node.Name.Text))
		}
	}
	if len(node.Builder.Decls) == 0 && len(r.source.Piece.Errors) == 0 {
		r.report(report.EmptyBuilder.At(r.source.At(node.Name), node.Name.Text))
	}
}

// shapeSynonyms follows declareBindings.
func (c *cluster) shapeSynonyms(decls []*Decl) {
	for _, binding := range c.block.Bindings {
		if node := binding.Synonym(); node != nil {
			c.shape(node)
		}
	}
	for _, decl := range decls {
		if node, ok := decl.Node.(*syntax.Complete); ok {
			c.complete(node)
		}
	}
}

func (c *cluster) shape(node *syntax.PatternSynonym) {
	shape := &Shape{Name: node.Name.Text, Labels: make([]string, len(node.Parameters)), Builds: node.Bidirectional || node.Builder != nil}
	for i, name := range NamesOfSynonym(node) {
		if i > 0 {
			shape.Labels[i-1] = name.Text
		}
		if entity := c.own[Values][name.Text]; entity.Binder == name {
			entity.Shape = shape
		}
	}
	if entity := c.own[Values][node.Name.Text]; entity.Shape == shape {
		entity.Kind = PatternSynonym
	}
}

func (c *cluster) complete(node *syntax.Complete) {
	var set []Alternative
	for _, name := range node.Constructors {
		set = append(set, Alternative{name.Text, arityOf(c.own[Values][name.Text])})
	}
	for _, name := range node.Constructors {
		if entity := c.own[Values][name.Text]; entity != nil && entity.Kind == PatternSynonym {
			entity.Shape.Complete = append(entity.Shape.Complete, set)
		}
	}
}

func arityOf(constructor *Entity) int {
	if constructor != nil {
		switch node := constructor.Node.(type) {
		case *syntax.Constructor:
			return len(node.Fields)
		case *syntax.PatternSynonym:
			return len(node.Parameters)
		}
	}
	return 0
}

// synonymProblems returns the synonyms whose patterns lead back to them, and the wrong names in COMPLETE pragmas.
func (m *Module) synonymProblems() (problems []report.Problem) {
	decls := m.Decls(patternSynonyms)
	indexes := make(map[*Decl]int, len(decls))
	for i, decl := range decls {
		indexes[decl] = i
	}
	edges := make([][]int, len(decls))
	for i, decl := range decls {
		synonym, isSynonym := decl.Node.(*syntax.PatternSynonym)
		for _, mention := range decl.Mentions {
			if !isSynonym {
				if problem := Unresolved(decl.Source, mention.Namespace, mention.Name, m.Lookup(mention.Namespace, mention.Name)); problem != nil {
					problems = append(problems, *problem)
				}
			} else if used := m.Dependency(mention); used != nil && used.Shape != nil && synonym.Pattern.Range().Covers(mention.Name.Span) {
				edges[i] = append(edges[i], indexes[used.Decl])
			}
		}
	}
	for _, component := range digraph.Components(edges) {
		if digraph.Cyclic(edges, component) {
			first := decls[slices.Min(component)]
			name := first.Node.(*syntax.PatternSynonym).Name
			problems = append(problems, report.RecursiveSynonym.At(first.Source.At(name), name.Text))
		}
	}
	return problems
}

// bundle exports a pattern synonym, or a field of one, as a member of a data type. It reports whether a name is one.
func (e *exporter) bundle(item *syntax.Item, parent *Entity, name *syntax.Name) bool {
	candidates := []*Entity{e.Own(Values, name.Text)}
	for _, imported := range e.Imports {
		candidates = append(candidates, imported.provides(Values, name.Text))
	}
	i := slices.IndexFunc(candidates, func(entity *Entity) bool { return entity != nil && entity.Shape != nil })
	if i < 0 || parent.Kind != DataType {
		return false
	}
	whole, member := *e.exports.names[Types].Get(parent.Name.Text), *candidates[i]
	if !mayMatch(&member, parent) {
		e.report(report.BundledWrongly.At(e.Header.Source.At(name), name.Text, parent.Name.Text))
	}
	e.add(item, &member)
	member.Parent, whole.Members = &whole, append(slices.Clip(whole.Members), &member)
	e.exports.names[Types].Set(e.edit, whole.Name.Text, &whole)
	e.exports.names[Values].Set(e.edit, member.Name.Text, &member)
	return true
}

// mayMatch is false if a synonym is known to match another type than a data type.
func mayMatch(synonym, data *Entity) bool {
	if synonym.Kind != PatternSynonym || synonym.Meaning == nil {
		return true
	}
	matched := synonym.Meaning.Scheme.Body
	for range synonym.Shape.Labels {
		_, result, ok := matched.Arrow()
		if !ok {
			return true
		}
		matched = result
	}
	return matched.Con() == nil || matched.Con().Name == data.Name
}
