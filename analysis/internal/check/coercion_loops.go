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
	if len(m.Scope.Coercions) == 0 {
		return nil
	}
	reached := map[types.Name]map[*scope.Decl]bool{}
	for _, coercion := range m.Coercions {
		for _, function := range coercion.Term.Functions() {
			definition := m.definitionOf(function)
			if definition == nil {
				continue
			}
			if reached[function] == nil {
				reached[function] = m.runBy(definition.Decl)
			}
			if reached[function][m.declAt(coercion.At)] {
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
		index, ok := m.jobIndexes.get(pending[0])
		if !ok || reached[pending[0]] {
			continue
		}
		for _, decl := range m.jobs.at(index).decls {
			if decl != nil {
				reached[decl] = true
				pending = append(pending, m.mentionedBy(decl)...)
			}
		}
		pending = append(pending, m.implicitlyUsed(m.Explain(pending[0]))...)
	}
	return reached
}

func (m *Module) mentionedBy(decl *scope.Decl) (decls []*scope.Decl) {
	for _, mention := range decl.Mentions {
		entity := m.Scope.Lookup(mention.Namespace, mention.Name)
		if entity != nil && entity.Decl != nil && (mention.Namespace == scope.Values || entity.Kind == scope.RuleSet) {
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
	const mostInstances = 1 << 16 // a type that is a graph may need exponentially many
	for next := 0; next < min(len(needed), mostInstances); next++ {
		predicate := types.Predicate{Class: needed[next].Class, Type: m.decisions.Settle(needed[next].Type)}
		instance, context := overload.Select(m.Instances, predicate)
		needed = append(needed, context...)
		if instance != nil && instance.Module == m.Scope.Name && !slices.Contains(decls, m.declAt(instance.At)) {
			decls = append(decls, m.declAt(instance.At))
		}
	}
	return decls
}

// declAt returns the top-level declaration that holds a place, or nil.
func (m *Module) declAt(at syntax.Location) *scope.Decl {
	if piece, ok := m.PieceIndex(at.Piece); ok {
		for _, decl := range m.Source(piece).Decls {
			if decl.Node.Range().Covers(at.Span) {
				return decl
			}
		}
	}
	return nil
}
