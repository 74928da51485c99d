package infer

import (
	"slices"

	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/lang"
	"sorrel/syntax"
)

// isMonomorphic reports whether MonoLocalBinds keeps a local group from being generalized:
// it uses a parameter, or another variable whose type is not closed.
func (c *checker) isMonomorphic(group *hir.Group) bool {
	source := group.Written[0].Source()
	if !source.Has(lang.MonoLocalBinds) {
		return false
	}
	var own extents
	for _, binding := range group.Bindings {
		own = append(own, binding.Extent())
	}
	isOpen := func(use *hir.Variable) bool {
		if use.Local == nil {
			return use.Entity != nil && c.locals[use.Entity.Binder] != nil && !c.locals[use.Entity.Binder].IsClosed()
		}
		_, isInside := own.relative(source.At(use.Local.Binder))
		return !isInside && (!use.Local.IsLetBound() || c.scopes.ungeneralized[use.Local.Binder] || !c.localSignature(use.Local.Binder).IsClosed())
	}
	return slices.ContainsFunc(group.Bindings, func(binding *hir.Binding) bool { return slices.ContainsFunc(binding.Uses, isOpen) })
}

// keepMonomorphic gives the variables of a group's types to the let around it.
func (c *checker) keepMonomorphic(members []member) {
	if c.scopes.ungeneralized == nil {
		c.scopes.ungeneralized = map[*syntax.Name]bool{}
	}
	for _, m := range members {
		c.graph.Lower(m.typ, c.graph.Rank())
		c.scopes.ungeneralized[m.binder.Name] = m.signature == nil
	}
}
