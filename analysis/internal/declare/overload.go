package declare

// This file checks overloads and their instances, after Blott (1991).

import (
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// overload gives an overload its signature. As a value it has that type, wherever its own predicate holds.
func (c *converter) overload(h *header, cyclic bool) {
	node := h.decl.Node.(*syntax.Overload)
	if cyclic {
		c.report(report.CyclicOverload.At(c.source.At(node.Name), node.Name.Text))
		c.group[node.Name] = nil
		return
	}
	c.unbound = implicit
	q := c.quantified(node.Type)
	context, body := q.context, q.body
	class := h.meaning.Class
	class.Signature = c.graph.Freeze(context, body)
	class.Dependencies = c.dependencies(node, class.Signature)
	own := types.NewPredicate(class, c.graph.Variables(types.Closed, body)...)
	h.meaning.Scheme = c.graph.Freeze([]types.Predicate{own}, body)
	h.meaning.Methods = []*types.Scheme{h.meaning.Scheme}
}

// overloadAt converts `name :: type`, in a context or as the head of an instance.
func (c *converter) overloadAt(name *syntax.Name, written syntax.Type) (types.Predicate, bool) {
	meaning, t := c.lookup(scope.Values, name), c.bounded(written, c.typ(written, types.Star))
	switch {
	case meaning == nil || types.Doubtful(t):
	case meaning.Class.Signature == nil: // a superclass is converted before it
		c.report(report.BadSuperclass.At(c.source.At(name)))
	default:
		if arguments, ok := meaning.Class.Signature.Match(t); ok {
			for i, argument := range arguments {
				if argument == nil { // a synonym drops it
					arguments[i] = types.Tuple()
				}
			}
			return types.NewPredicate(meaning.Class, arguments...), true
		}
		c.report(report.Problem{At: c.source.At(written), Detail: report.Misfit{Overload: meaning.Class}})
	}
	c.graph.Taint(t)
	return types.Predicate{}, false
}
