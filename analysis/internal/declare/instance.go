package declare

import (
	"slices"

	"sorrel/analysis/internal/lang"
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
	instance := &overload.Instance{Class: head.Class, Module: module, At: c.source.At(written.Type)}
	if node, ok := decl.Node.(*syntax.Instance); ok {
		instance.Overlap = node.Overlap
	}
	context := c.instanceContext(instance, written.Context, head)
	instance.Scheme = c.graph.Freeze(c.withShown(context, head.Type), head.Type)
	return instance, c.problems
}

// instanceContext converts the context of an instance, and checks that the two keep to the conditions for termination and coverage.
func (c *converter) instanceContext(instance *overload.Instance, assertions []syntax.Type, head types.Predicate) (context []types.Predicate) {
	for _, predicate := range c.context(assertions, head.Type) {
		switch {
		case decreases(predicate.Predicate, head):
		case head.Class.Flavor == types.TypeClass && c.has(lang.UndecidableInstances):
			instance.Undecidable = true
		default:
			rule := report.NonDecreasing
			if head.Class.Flavor == types.TypeClass {
				rule = report.UndecidableContext
			}
			c.report(rule.At(c.source.At(predicate.written)))
			c.graph.Taint(predicate.Type)
			continue
		}
		context = append(context, predicate.Predicate)
	}
	if head.Class.Flavor == types.TypeClass {
		c.checkCoverage(instance.At, head, context)
	}
	return context
}

// decreases reports whether a predicate of an instance's context keeps to the conditions of Paterson.
func decreases(predicate, head types.Predicate) bool {
	return predicate.Class.Flavor == types.Lacking || predicate.Class == types.Equality || predicate.Class.Arity() == 0 ||
		smaller(determining(predicate), determining(head))
}

// smaller reports whether some types together stay smaller than others, whatever their variables become.
func smaller(parts, wholes []*types.Type) bool {
	if len(parts) == 1 && len(wholes) == 1 && parts[0].Form() == types.Rigid {
		whole := types.ExpandAll(wholes[0])
		return whole.Form() == types.Application && (slices.Contains(types.Leaves(whole), parts[0]) || types.Doubtful(whole))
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
