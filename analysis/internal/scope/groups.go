package scope

// This file finds the order in which to check top-level declarations.

import "sorrel/analysis/internal/digraph"

// groupBindings leaves out the uses of a variable with a signature, which need nothing from its body.
func (m *Module) groupBindings() [][]*Binding {
	bindings := m.block.Bindings
	edges := make([][]int, len(bindings))
	for i, binding := range bindings {
		for _, decl := range binding.Decls {
			for _, mention := range decl.Mentions {
				entity := m.ownEntity(mention.Namespace, mention.Name)
				if entity == nil || entity.Signature != nil {
					continue
				}
				if at, ok := m.ownerOf(entity); ok {
					edges[i] = append(edges[i], at.binding)
				}
			}
		}
	}
	return digraph.Group(bindings, edges)
}

func (m *Module) groupTypes(decls []*Decl) [][]*Decl {
	indexes := make(map[*Decl]int, len(decls))
	for i, decl := range decls {
		indexes[decl] = i
	}
	edges := make([][]int, len(decls))
	lastPhylum := -1
	for i, decl := range decls {
		for _, mention := range decl.Mentions {
			if entity := m.ownEntity(mention.Namespace, mention.Name); entity != nil && entity.Kind >= Overload {
				if j, ok := indexes[entity.Decl]; ok {
					edges[i] = append(edges[i], j)
				}
			}
		}
		if isPhylum(decl) {
			if lastPhylum >= 0 {
				edges[i], edges[lastPhylum] = append(edges[i], lastPhylum), append(edges[lastPhylum], i)
			}
			lastPhylum = i
		}
	}
	return digraph.Group(decls, edges)
}
