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
	instance, _ := c.instance(module, decl)
	return instance, c.problems
}

func (c *converter) instance(module string, decl *scope.Decl) (*overload.Instance, types.Predicate) {
	var written *syntax.QualifiedType
	var head types.Predicate
	var ok bool
	switch node := decl.Node.(type) {
	case *syntax.Instance:
		written = node.Head
		head, ok = c.assertion(written.Type)
	case *syntax.StandaloneDeriving:
		written = node.Head
		head, ok = c.assertion(written.Type)
	case *syntax.OverloadInstance:
		written = node.Type
		head, ok = c.overloadAt(node.Name, written.Type)
	}
	if !ok || head.Type.Head() == types.Unknown {
		return nil, head
	}
	if head.Class == types.Equality {
		c.report(report.EqualityInstance.At(c.source.At(written.Type)))
		return nil, head
	}
	if head.Class.Name == overload.TypeableName || head.Class.Is(types.Coercible) {
		_, isDerived := decl.Node.(*syntax.StandaloneDeriving)
		if !isDerived || head.Class.Is(types.Coercible) { // to derive Typeable does nothing
			c.report(report.BuiltInInstance.At(c.source.At(written.Type), head.Class.Name.Text))
		}
		return nil, head
	}
	if head.Type.HasCall() {
		c.report(report.CallInHead.At(c.source.At(written.Type)))
		return nil, head
	}
	if _, isRecord := head.Type.Row(); isRecord && overload.IsStructural(head.Class) {
		c.report(report.RecordInstance.At(c.source.At(written.Type), head.Class.Name.Text))
		return nil, head
	}
	instance := &overload.Instance{Class: head.Class, Module: module, At: c.source.At(written.Type)}
	if node, ok := decl.Node.(*syntax.Instance); ok {
		instance.Overlap = OverlapOf(c.source, node.Overlap)
		c.checkPlainHead(written.Type, head)
	}
	context := c.instanceContext(instance, written.Context, head)
	instance.Scheme = c.graph.Freeze(c.withShown(context, head.Type), head.Type)
	return instance, head
}

// OverlapOf returns how an instance may overlap: as its pragma says, or else as the extensions of its module do.
func OverlapOf(source *scope.Source, pragma syntax.Overlap) syntax.Overlap {
	switch {
	case pragma != syntax.NoOverlap:
		return pragma
	case source.Has(lang.IncoherentInstances):
		return syntax.Incoherent
	case source.Has(lang.OverlappingInstances):
		return syntax.Overlaps
	}
	return syntax.NoOverlap
}

// checkPlainHead says if a head needs FlexibleInstances: Haskell 2010 allows only a constructor with distinct variables.
func (c *converter) checkPlainHead(written syntax.Type, head types.Predicate) {
	if c.source.Has(lang.FlexibleInstances) || head.Class.Flavor != types.TypeClass || types.Doubtful(head.Type) {
		return
	}
	isFlexible := func(t *types.Type) bool {
		_, arguments := t.Spine()
		return t.Con() == nil || slices.ContainsFunc(arguments, isNoVariable) || len(c.graph.Variables(types.Closed, arguments...)) < len(arguments)
	}
	if slices.ContainsFunc(head.Arguments(), isFlexible) {
		c.report(report.NeedsExtension.At(c.source.At(written), "an instance for anything but a constructor with distinct variables", "FlexibleInstances"))
	}
}

// instanceContext converts the context of an instance, and checks that the two keep to the conditions for termination and coverage.
func (c *converter) instanceContext(instance *overload.Instance, assertions []syntax.Type, head types.Predicate) (context []types.Predicate) {
	for _, predicate := range c.context(assertions, head.Type) {
		switch {
		case decreases(predicate.Predicate, head):
		case head.Class.Flavor == types.TypeClass && (c.source.Has(lang.UndecidableInstances) || decreasesWithKinds(predicate.Predicate, head)):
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
		!predicate.Type.HasCall() && smaller(determining(predicate), determining(head))
}

// decreasesWithKinds is decreases as GHC has it for a head whose class has kind variables, which count as arguments.
func decreasesWithKinds(predicate, head types.Predicate) bool {
	kind := head.Class.GeneralKind
	return kind != nil && predicate.Class.GeneralKind == nil &&
		smaller(predicate.Arguments(), append(slices.Repeat([]*types.Type{types.Star}, len(kind.Quantifiers)), head.Arguments()...))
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
