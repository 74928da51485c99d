package scope

// This file lists the top-level names in types and patterns, which bind nothing that could capture them.

import "sorrel/syntax"

func (r *resolver) mention(namespace Namespace, name *syntax.Name) {
	r.mentions = append(r.mentions, Mention{namespace, name})
}

func (r *resolver) context(assertions []syntax.Type) {
	for _, assertion := range assertions {
		if overloaded, ok := assertion.(*syntax.LabelledType); ok {
			r.mention(Values, overloaded.Name)
		}
		r.typesIn(assertion)
	}
}

func (r *resolver) typesIn(root syntax.Node) {
	syntax.Inspect(root, func(node syntax.Node) bool {
		switch node := node.(type) {
		case *syntax.NamedType:
			if node.Name.IsConstructor() {
				r.mention(Types, node.Name)
			}
		case *syntax.QualifiedType:
			r.context(node.Context)
			r.typesIn(node.Type)
			return false
		}
		return true
	})
}

// constructorsIn mentions the constructors and labels of a pattern.
func (r *resolver) constructorsIn(pattern syntax.Pattern) {
	syntax.Inspect(pattern, func(node syntax.Node) bool {
		switch node := node.(type) {
		case *syntax.Name:
			if node.IsConstructor() {
				r.mention(Values, node)
			}
		case *syntax.Bad:
			r.source.LosesLocals = true
		case *syntax.RecordPattern:
			for _, field := range node.Fields {
				r.mention(Values, field.Label)
			}
		}
		return true
	})
}
