package scope

// This file lists the top-level names in types, which bind nothing that could capture them.

import "sorrel/syntax"

func (r *resolver) mention(namespace Namespace, name *syntax.Name) {
	r.mentions = append(r.mentions, Mention{namespace, name})
}

func (r *resolver) context(assertions []syntax.Type) {
	r.overloadsIn(assertions)
	for _, assertion := range assertions {
		r.typesIn(assertion)
	}
}

func (r *resolver) overloadsIn(assertions []syntax.Type) {
	for _, assertion := range assertions {
		if overloaded, ok := assertion.(*syntax.LabelledType); ok {
			r.mention(Values, overloaded.Name)
		}
	}
}

func (r *resolver) typesIn(root syntax.Node) {
	syntax.Inspect(root, func(node syntax.Node) bool {
		switch node := node.(type) {
		case *syntax.NamedType:
			if node.Name.IsTypeConstructor() {
				r.mention(Types, node.Name)
			}
		case *syntax.InfixType:
			for _, operator := range node.Operators {
				if operator.IsTypeConstructor() {
					r.mention(Types, operator)
				}
			}
		case *syntax.Constructor:
			r.overloadsIn(node.Context)
		case *syntax.QualifiedType:
			r.overloadsIn(node.Context)
		}
		return true
	})
}

// kinds mentions the names in the kinds of a declaration's parameters, and in that of its result.
func (r *resolver) kinds(parameters []syntax.Type, result syntax.Type) {
	for _, kind := range parameters {
		r.typesIn(kind)
	}
	r.typesIn(result)
}
