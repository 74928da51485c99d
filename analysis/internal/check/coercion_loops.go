package check

// This file finds the coercions that are inserted in the very code that carries them out.

import (
	"slices"

	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// coercionLoops warns of each coercion that lies in the definition of one of its own functions, or in what that uses.
func (m *Module) coercionLoops() (warnings []report.Problem) {
	if !m.Scope.Has(scope.Coercions) {
		return nil
	}
	warned := map[syntax.Location]bool{}
	for _, rule := range m.Order.Rules() {
		definition := m.definitionOf(rule.Function)
		if definition == nil {
			continue
		}
		for _, j := range m.runBy(definition.Decl) {
			for _, coercion := range j.unit.result.Coercions {
				if !warned[coercion.At] && slices.Contains(coercion.Term.Functions(), rule.Function) {
					warned[coercion.At] = true
					warnings = append(warnings, report.CoercionLoop.Between(coercion.At, definition.Location(), rule.Function.Text))
				}
			}
		}
	}
	return warnings
}

// definitionOf returns the module's own value with a name, or nil.
func (m *Module) definitionOf(name types.Name) *scope.Entity {
	if name.Module != m.Scope.Name {
		return nil
	}
	return m.Scope.Own(scope.Values, name.Text)
}

// runBy returns the groups whose code may run when that of a declaration does.
func (m *Module) runBy(root *scope.Decl) (groups []*job) {
	reached := map[*job]bool{}
	for pending := []*scope.Decl{root}; len(pending) > 0; pending = pending[1:] {
		j := m.inferenceOf(pending[0])
		if j == nil || reached[j] {
			continue
		}
		reached[j], groups = true, append(groups, j)
		for _, decl := range j.decls {
			pending = append(pending, m.mentionedBy(decl)...)
		}
		pending = append(pending, m.implicitlyUsed(m.Explain(pending[0]))...)
	}
	return groups
}

func (m *Module) mentionedBy(decl *scope.Decl) (decls []*scope.Decl) {
	for _, mention := range decl.Mentions {
		entity := m.Scope.Dependency(mention)
		if entity != nil && (mention.Namespace == scope.Values || entity.Kind == scope.RuleSet) {
			decls = append(decls, entity.Decl)
		}
	}
	return decls
}

// implicitlyUsed returns the declarations of the coercions and instances that inference chose for a group.
func (m *Module) implicitlyUsed(facts *infer.Facts) (decls []*scope.Decl) {
	for _, conversion := range facts.Conversions {
		for _, function := range conversion.Term.Functions() {
			if definition := m.definitionOf(function); definition != nil {
				decls = append(decls, definition.Decl)
			}
		}
	}
	var needed []types.Predicate
	for _, fact := range facts.All {
		needed = append(needed, fact.Context...)
	}
	const mostInstances = 1 << 16                                   // a type that is a graph may need exponentially many
	for next := 0; next < min(len(needed), mostInstances); next++ { //nolint:intrange // the list grows
		predicate := types.Predicate{Class: needed[next].Class, Type: m.Decisions().Settle(needed[next].Type)}
		instance, context := overload.Select(m.Instances, predicate)
		needed = append(needed, context...)
		if instance != nil && instance.Module == m.Scope.Name && !slices.Contains(decls, m.DeclAt(instance.At)) {
			decls = append(decls, m.DeclAt(instance.At))
		}
	}
	return decls
}
