package declare

import (
	"maps"
	"slices"

	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

func (c *converter) superclasses(h *header, cyclic bool) {
	if name := h.decl.TypeName(); cyclic {
		c.report(report.CyclicClass.At(c.source.At(name), name.Text))
		return
	}
	node, ok := h.decl.Node.(*syntax.Class)
	if !ok {
		c.supersorts(h.meaning.Class, h.decl.Node.(*syntax.Sort))
		return
	}
	for _, assertion := range node.Context {
		super, ok := c.constraint(assertion)
		switch {
		case !ok || len(h.parameters) != 1:
		case super.Type != h.parameters[0] || super.Class.Flavor == types.Overload:
			c.report(report.BadSuperclass.At(c.source.At(assertion)))
		default:
			h.meaning.Class.Supers = append(h.meaning.Class.Supers, super.Class)
		}
	}
}

func (c *converter) supersorts(sort *types.Class, node *syntax.Sort) {
	for _, name := range node.Supers {
		if super := c.class(name); super != nil && super.Flavor != types.Sort {
			c.report(report.ClassAboveSort.At(c.source.At(name), name.String()))
		} else if super != nil {
			sort.Supers = append(sort.Supers, super)
		}
	}
}

// methods gives meanings to the methods of a class. The scheme of each has the
// class's parameter as its first quantifier, and the class as its first predicate.
func (c *converter) methods(h *header, node *syntax.Class) {
	if len(h.parameters) != 1 {
		return
	}
	class, members := h.meaning.Class, h.decl.Members()
	for _, signature := range members.Signatures {
		scheme := types.UnknownScheme
		if written, ok := signature.Node.(*syntax.Signature); ok {
			c.variables, c.implicit = maps.Clone(h.variables), true
			scheme = c.method(class, h.parameters[0], written)
		}
		for _, name := range signature.Signs() {
			class.Methods, h.meaning.Methods = append(class.Methods, name.Text), append(h.meaning.Methods, scheme)
			c.group[name] = &scope.Meaning{Scheme: scheme, Class: class}
		}
	}
	if class.Minimal = node.Minimal; class.Minimal == nil {
		class.Minimal = [][]string{slices.DeleteFunc(slices.Clone(class.Methods), members.Binds)}
	}
}

func (c *converter) method(class *types.Class, parameter *types.Type, written *syntax.Signature) *types.Scheme {
	context, body := c.qualified(written.Type)
	at, name := c.source.At(written.Type), new(types.Printer).Type(parameter)
	switch {
	case c.stray(parameter, body) != nil:
		c.report(report.MethodLacksParameter.At(at, name))
		return types.UnknownScheme
	case slices.ContainsFunc(context, func(p types.Predicate) bool { return p.Type == parameter && p.Class.Flavor == types.TypeClass }):
		c.report(report.MethodConstrainsParameter.At(at, name))
	}
	return c.graph.Freeze(slices.Insert(context, 0, types.Predicate{Class: class, Type: parameter}), body, parameter)
}
