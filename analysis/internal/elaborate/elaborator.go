package elaborate

import (
	"sorrel/analysis/core"
	"sorrel/analysis/internal/check"
	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// An elaborator builds the body of one global.
type elaborator struct {
	*Program
	module *check.Module
	unit   // empty for code that has no source

	locals    map[*syntax.Name]*core.Local
	variables map[*types.Type]*core.TypeVariable // those in scope
	converted map[*types.Type]core.Type          // under those variables
	givens    []given
}

// A unit is an inferred group, class or instance. All its globals share it.
type unit struct {
	root        hir.Item
	evidence    *infer.Evidence
	schemes     map[*syntax.Name]*types.Scheme // of its local variables
	definitions map[*syntax.Name]definition    // of its top-level variables, rule sets and methods
	// unmentioned has a type for each variable that only some bindings of a group quantify.
	unmentioned map[*types.Type]*types.Type
}

// A definition is one name of a binding.
type definition struct {
	binding *hir.Binding
	binder  *hir.Binder
}

// within returns an elaborator for code that has no source.
func (p *Program) within(m *check.Module) *elaborator {
	return &elaborator{Program: p, module: m, variables: map[*types.Type]*core.TypeVariable{}}
}

// explaining returns an elaborator for the group, class or instance that holds a declaration.
func (p *Program) explaining(m *check.Module, decl *scope.Decl) *elaborator {
	e := p.within(m)
	e.unit, e.locals = p.units[decl], map[*syntax.Name]*core.Local{}
	if e.root == nil {
		e.load(m.Explain(decl))
		p.units[decl] = e.unit
	}
	return e
}

func (e *elaborator) load(facts *infer.Facts) {
	e.unit = unit{
		root: facts.Tree.Root, evidence: &facts.Evidence, schemes: facts.Binders,
		definitions: map[*syntax.Name]definition{}, unmentioned: map[*types.Type]*types.Type{},
	}
	var bindings []*hir.Binding
	switch root := e.root.(type) {
	case *hir.Group:
		bindings = root.Bindings
		e.noteUnmentioned(root)
	case *hir.Class:
		bindings = root.Methods
	case *hir.Instance:
		bindings = root.Methods
	}
	for _, binding := range bindings {
		for _, binder := range binding.Binders {
			e.definitions[binder.Name] = definition{binding, binder}
		}
	}
}

// typeOf returns the type of a node, before any coercion.
func (e *elaborator) typeOf(node hir.Node) *types.Type { return e.settle(e.evidence.Type(node)) }

// useAt returns the types and predicates that a node passes to the scheme that it uses.
func (e *elaborator) useAt(node hir.Node) signature { return e.settled(e.evidence.Use(node)) }

// abstractions returns the types and predicates that a node takes, in the order of Evidence.Abstractions.
func (e *elaborator) abstractions(node hir.Node) (signatures []signature) {
	var assumed []types.Predicate
	for _, abstraction := range e.evidence.Abstractions(node) {
		s := e.settled(abstraction)
		assumed = append(assumed, s.context...)
		s.body = e.normal(s.body, assumed...)
		signatures = append(signatures, s)
	}
	return signatures
}

// settled puts in what the module decided for the variables that its groups share.
func (e *elaborator) settled(i *types.Instantiation) signature {
	s := signature{e.module.Decisions().ClosedArguments(i.Scheme, i.Arguments), withCode(i.Context), e.settle(i.Type)}
	for j := range s.context {
		s.context[j].Type = e.module.Decisions().Settle(s.context[j].Type)
	}
	return s
}

func (e *elaborator) settle(t *types.Type) *types.Type {
	return e.normal(e.module.Decisions().Settle(t))
}

// locate marks an expression of the user's with its place.
func (e *elaborator) locate(at syntax.Location, t term) term {
	if e.module.Mode != check.Program {
		return t
	}
	span := e.module.Span(at)
	place := &core.Place{Path: e.module.Path, Text: e.module.File.Text(), Module: e.module.Scope.Name, Offset: span.Start, End: span.End}
	return term{&core.Located{At: place, Expr: t.Expr}, t.typ}
}
