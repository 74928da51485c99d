package elaborate

// A pattern synonym becomes two functions. Its builder has its name and type. Its
// matcher takes the value, and gives `Just` the tuple of the arguments, or `Nothing`.

import (
	"sorrel/analysis/core"
	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
)

func (p *Program) synonymGlobals(entity *scope.Entity) []*core.Global {
	if !entity.Shape.Builds {
		return []*core.Global{p.matcherOf(entity)}
	}
	return []*core.Global{p.matcherOf(entity), p.Global(entity)}
}

// ofMatcher returns the signature of a synonym as that of its matcher.
func (p *Program) ofMatcher(s signature, shape *scope.Shape) signature {
	parameters, matched := split(s.body, len(shape.Labels))
	arguments := types.Tuple(parameters...)
	if len(parameters) == 1 {
		arguments = parameters[0]
	}
	s.body = types.Function(matched, types.Apply(p.libraryType(types.BaseModule, "Maybe"), arguments))
	return s
}

func (p *Program) baseConstructor(text string) *types.Constructor {
	return p.entity(scope.Values, types.Base(text)).Meaning.Constructor
}

func (p *Program) matcherOf(entity *scope.Entity) *core.Global {
	entity = p.own(entity)
	if p.matchers[entity] != nil {
		return p.matchers[entity]
	}
	m := p.home(entity)
	outside := p.within(m)
	t := outside.signatureType(p.ofMatcher(signatureOf(entity.Meaning.Scheme), entity.Shape), outside.convert)
	p.matchers[entity] = p.declare(m, "match'"+entity.Name.Text, t, func() core.Expr {
		e := p.explaining(m, p.memberOf(entity).group[0].Decls[0])
		own := e.definitions[entity.Binder]
		s := p.ofMatcher(e.abstractions(own.binder)[0], entity.Shape)
		return e.abstract(s, func() core.Expr { return e.matchSynonym(own.binding.Synonym, s.body).Expr })
	})
	return p.matchers[entity]
}

func (e *elaborator) matchSynonym(synonym *hir.Synonym, t *types.Type) term {
	matched, result := split(t, 1)
	found := func() term {
		arguments := e.exprs(synonym.Parameters)
		if len(arguments) == 1 {
			return e.construct(e.baseConstructor("Just"), result, arguments[0])
		}
		return e.construct(e.baseConstructor("Just"), result, e.tuple(arguments...))
	}
	return e.matchParameters(matched, []row{{[]pattern{e.pattern(synonym.Pattern)}, found}}, e.construct(e.baseConstructor("Nothing"), result))
}

func (e *elaborator) synonymPattern(node *hir.SynonymPattern) pattern {
	return pattern{step: func(subject term, t *types.Type, rest func() term) term {
		arity := len(node.Shape().Labels)
		use := e.useAt(node.Synonym)
		parameters, _ := split(use.body, arity)
		arguments := make([]term, arity)
		for i, parameter := range parameters {
			arguments[i] = e.fresh("v", parameter)
		}
		var subjects []term
		for _, position := range node.Positions {
			subjects = append(subjects, arguments[position])
		}
		body := e.match(subjects, []row{{e.patterns(node.Arguments), rest}}, t)
		if arity != 1 {
			tuple := e.fresh("arguments", types.Tuple(parameters...))
			only := e.alternative(types.TupleConstructor(arity), arguments, body)
			arguments, body.Expr = []term{tuple}, &core.Case{Subject: tuple.Expr, Alternatives: []core.Alternative{only}}
		}
		matcher := e.instantiate(e.matcherOf(node.Synonym.Entity), e.ofMatcher(use, node.Shape()))
		found := e.alternative(e.baseConstructor("Just"), arguments, body)
		return e.complete(&core.Case{Subject: apply(matcher, subject).Expr, Alternatives: []core.Alternative{found}}, e.fall(t))
	}}
}

func (e *elaborator) viewPattern(node *hir.ViewPattern) pattern {
	return pattern{step: func(subject term, t *types.Type, rest func() term) term {
		return e.matchValue(apply(e.expr(node.View), subject), []row{{[]pattern{e.pattern(node.Inner)}, rest}}, t)
	}}
}
