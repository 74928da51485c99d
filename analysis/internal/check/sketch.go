package check

import (
	"slices"

	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// Sketch is Explain for a declaration that is not in the module, but might take the place of a piece, which may be nil.
// The rest of the module is taken as it is, so the cost is that of the declaration alone.
func (m *Module) Sketch(decl *scope.Decl, replaced *syntax.Piece) *infer.Facts {
	var work infer.Work
	switch node := decl.Node.(type) {
	case *syntax.Clause:
		work = infer.Bindings{m.withClause(decl, node.Name, replaced)}
	case *syntax.PatternBinding, *syntax.RuleSet, *syntax.PatternSynonym:
		work = infer.Bindings{scope.Alone(decl)}
	case *syntax.Class:
		class, known := *node, m.Scope.Own(scope.Types, node.Name.Text)
		if known == nil || known.Kind != scope.Class {
			return &infer.Facts{}
		}
		class.Name = known.Binder // by which its methods are found
		work = infer.ClassBody{Decl: &scope.Decl{Source: decl.Source, Node: &class}}
	case *syntax.Instance, *syntax.OverloadInstance, *syntax.Law:
		work = workOn(decl)
	default:
		return &infer.Facts{}
	}
	return infer.Explain(infer.Task{Env: m.Environment(), Options: m.options(), Work: work})
}

// withClause returns a binding of a clause, with the signature of its function, or else with the clauses that tell its type.
func (m *Module) withClause(clause *scope.Decl, name *syntax.Name, replaced *syntax.Piece) *scope.Binding {
	binding := scope.Alone(clause)
	entity := m.Scope.Own(scope.Values, name.Text)
	if entity == nil {
		return binding
	}
	if entity.Signature != nil {
		binding.Signatures = []*scope.Decl{entity.Signature}
	} else if old := entity.Binding; old != nil && old.Pattern() == nil && len(old.Names) == 1 {
		others := slices.DeleteFunc(slices.Clone(old.Decls), func(decl *scope.Decl) bool { return decl.Source.Piece == replaced })
		if len(others) > 0 && others[0] == old.Decls[0] {
			binding.Names, binding.Decls = old.Names, slices.Concat(others, binding.Decls)
		} else {
			binding.Decls = append(binding.Decls, others...)
		}
	}
	return binding
}
