package elaborate

import (
	"sorrel/analysis/core"
	"sorrel/analysis/internal/check"
	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// An elaborator builds the body of one global.
type elaborator struct {
	*Program
	module *check.Module
	source *scope.Source // of the declaration being translated

	explained   *infer.Facts
	types       map[syntax.Location]*types.Type
	conversions map[syntax.Location]infer.Conversion
	chosen      map[*syntax.Sequent]infer.Fact // the relation of each

	locals    map[*syntax.Name]*core.Local
	variables map[*types.Type]*core.TypeVariable // those in scope
	converted map[*types.Type]core.Type          // under those variables
	givens    []given
	// strays has a type for each variable that only some bindings of a group quantify.
	strays map[*types.Type]*types.Type
}

// within returns an elaborator for code that has no source.
func (p *Program) within(m *check.Module) *elaborator {
	return &elaborator{Program: p, module: m, variables: map[*types.Type]*core.TypeVariable{}}
}

// explaining returns an elaborator for the group, class or instance that holds a declaration.
func (p *Program) explaining(m *check.Module, decl *scope.Decl) *elaborator {
	if p.facts[decl] == nil {
		p.facts[decl] = m.Explain(decl)
	}
	e := p.within(m)
	e.source, e.explained, e.locals = decl.Source, p.facts[decl], map[*syntax.Name]*core.Local{}
	e.types = make(map[syntax.Location]*types.Type, len(e.explained.All))
	e.chosen = map[*syntax.Sequent]infer.Fact{}
	for _, fact := range e.explained.All {
		e.types[fact.At] = fact.Type
		if sequent, ok := fact.Node.(*syntax.Sequent); ok {
			e.chosen[sequent] = fact
		}
	}
	e.conversions = map[syntax.Location]infer.Conversion{}
	for _, conversion := range e.explained.Conversions {
		e.conversions[conversion.At] = conversion
	}
	return e
}

// typeOf returns the type of a node, before any coercion.
func (e *elaborator) typeOf(node syntax.Node) *types.Type {
	at := e.source.At(node)
	if e.types[at] == nil {
		panic("inference left no type for " + at.Text())
	}
	return e.settle(e.types[at])
}

func (e *elaborator) settle(t *types.Type) *types.Type { return e.module.Decisions().Settle(t) }

// abstractions returns the types at which a name or an annotation was checked, outermost first.
func (e *elaborator) abstractions(node syntax.Node) (checked []*types.Type) {
	for _, abstraction := range e.explained.Abstractions {
		if abstraction.Node == node {
			checked = append(checked, e.settle(abstraction.Type))
		}
	}
	return checked
}

func (e *elaborator) lookup(name *syntax.Name) *scope.Entity {
	return e.module.Scope.Lookup(scope.Values, name)
}

// locate marks an expression of the user's with its place.
func (e *elaborator) locate(node syntax.Node, t term) term {
	if e.module.Mode != check.Program {
		return t
	}
	at := &core.Place{Path: e.module.Path, Text: e.module.File.Text(), Offset: e.module.Span(e.source.At(node)).Start}
	return term{&core.Located{At: at, Expr: t.Expr}, t.typ}
}
