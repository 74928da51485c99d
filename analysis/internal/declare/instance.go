package declare

import (
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// Instance checks the head and context of an instance declaration. It returns
// nil if an error hides the class or the type.
func Instance(env scope.Environment, module string, decl *scope.Decl) (*overload.Instance, []report.Problem) {
	c := newConverter(env, decl.Source)
	var written *syntax.QualifiedType
	var head types.Predicate
	var ok bool
	switch node := decl.Node.(type) {
	case *syntax.Instance:
		written = node.Head
		head, ok = c.assertion(written.Type)
	case *syntax.OverloadInstance:
		written = node.Type
		head, ok = c.overloadAt(node.Name, written.Type)
	}
	if !ok || head.Type.Head() == types.Unknown {
		return nil, c.problems
	}
	if _, isRecord := head.Type.Row(); isRecord && overload.IsStructural(head.Class) {
		return nil, append(c.problems, report.RecordInstance.At(c.source.At(written.Type), head.Class.Name.Text))
	}
	var context []types.Predicate
	for _, assertion := range written.Context {
		predicate, ok := c.constraint(assertion)
		switch {
		case !ok || !c.unambiguous(assertion, predicate, head.Type):
		case predicate.Class.Flavor == types.Lacking || smaller(determining(predicate), determining(head)):
			context = append(context, predicate)
		default:
			c.report(report.NonDecreasing.At(c.source.At(assertion)))
			c.graph.Taint(predicate.Type)
		}
	}
	scheme := c.graph.Freeze(c.withShown(context, head.Type), head.Type)
	return &overload.Instance{Class: head.Class, Scheme: scheme, Module: module, At: c.source.At(written.Type)}, c.problems
}

// smaller reports whether some types together stay smaller than others, whatever their variables become.
func smaller(parts, wholes []*types.Type) bool {
	if len(parts) == 1 && len(wholes) == 1 && parts[0].Form() == types.Rigid { // which the whole is known to have
		return wholes[0].Expand().Form() == types.Application
	}
	const largest = 1 << 12
	part, whole := types.ExpandAll(types.Tuple(parts...)), types.ExpandAll(types.Tuple(wholes...))
	if types.Size(part, largest) >= types.Size(whole, largest) {
		return false
	}
	for _, leaf := range types.Leaves(part) {
		// Doubling one variable shows how often each side has it.
		growth := func(t *types.Type) int {
			doubled := types.Rewrite(t, func(other *types.Type) *types.Type {
				if other == leaf && leaf.Form() == types.Rigid {
					return types.Apply(leaf, leaf)
				}
				return other
			})
			return types.Size(doubled, 2*largest) - types.Size(t, 2*largest)
		}
		if growth(part) > growth(whole) {
			return false
		}
	}
	return true
}
