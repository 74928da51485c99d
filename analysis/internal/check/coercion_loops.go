package check

// This file finds the coercions that are inserted in the very code that carries them out.

import (
	"slices"

	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
)

// coercionLoops warns of each coercion that lies in the definition of one of its own functions, or in what that uses.
func (m *Module) coercionLoops() (warnings []report.Problem) {
	if !m.Scope.Has(scope.Coercions) {
		return nil
	}
	reached := map[types.Name]map[*scope.Decl]bool{}
	for _, coercion := range m.Coercions() {
		for _, function := range coercion.Term.Functions() {
			definition := m.definitionOf(function)
			if definition == nil {
				continue
			}
			if reached[function] == nil {
				reached[function] = m.runBy(definition.Decl)
			}
			if reached[function][m.DeclAt(coercion.At)] {
				warnings = append(warnings, report.CoercionLoop.Between(coercion.At, definition.Location(), function.Text))
				break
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

// runBy returns the declarations whose code may run when that of one does.
func (m *Module) runBy(root *scope.Decl) map[*scope.Decl]bool {
	reached := map[*scope.Decl]bool{}
	for pending := []*scope.Decl{root}; len(pending) > 0; pending = pending[1:] {
		j := m.inferenceOf(pending[0])
		if j == nil || reached[pending[0]] {
			continue
		}
		for _, decl := range j.decls {
			reached[decl] = true
			pending = append(pending, m.mentionedBy(decl)...)
		}
		pending = append(pending, m.implicitlyUsed(m.Explain(pending[0]))...)
	}
	return reached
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
