package elaborate

// This file translates rule sets and queries to the goals of the library's module Sorrel.Logic.

import (
	"fmt"
	"slices"

	"sorrel/analysis/core"
	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

const logicModule = "Sorrel.Logic"

func (e *elaborator) goalType() *types.Type { return e.libraryType(logicModule, "Goal") }

func (e *elaborator) termType(t *types.Type) *types.Type {
	return types.Apply(e.libraryType(logicModule, "Term"), t)
}

func (e *elaborator) logic(name string, result *types.Type, arguments ...term) term {
	return e.callNamed(types.Name{Module: logicModule, Text: name}, result, arguments...)
}

func (e *elaborator) goal(name string, arguments ...term) term {
	return e.logic(name, e.goalType(), arguments...)
}

// asFunction turns the signature of a relation into that of a function from terms to a goal.
func (e *elaborator) asFunction(s signature) signature {
	_, places := s.body.Spine()
	for i, place := range places {
		places[i] = e.termType(place)
	}
	s.body = types.Curried(places, e.goalType())
	return s
}

// relations returns a global for each relation of a rule set. One with no rule has none.
func (p *Program) relations(set *scope.Entity) []*core.Global {
	set = p.own(set)
	if known := p.ruleSets[set]; known != nil || set.Meaning == nil {
		return known
	}
	m, owner, outside := p.home(set), p.memberOf(set), p.within(p.home(set))
	for index, scheme := range set.Meaning.Relations {
		name := set.Name.Text
		if len(set.Meaning.Relations) > 1 {
			name = fmt.Sprint(name, "_", index+1)
		}
		t := outside.signatureType(outside.asFunction(signatureOf(scheme)), outside.convert)
		p.ruleSets[set] = append(p.ruleSets[set], p.declare(m, name, t, func() core.Expr {
			e := p.explaining(m, owner.group[0].Decls[0])
			own := e.definitions[set.Binder]
			s := e.abstractions(own.binder)[index]
			return e.abstract(s, func() core.Expr { return e.relation(set, own.binding.Rules, index, s.body).Expr })
		}))
	}
	return p.ruleSets[set]
}

func (e *elaborator) relation(set *scope.Entity, all []*hir.Rule, index int, t *types.Type) term {
	_, places := t.Spine()
	parameters := make([]term, len(places))
	for i, place := range places {
		parameters[i] = e.fresh("term", e.termType(place))
	}
	var rules []term
	ruleType := e.libraryType(logicModule, "Rule")
	for _, rule := range all {
		if e.evidence.Relation(rule.Conclusion) == index {
			p := e.newProof(rule, set)
			terms := p.patterns(rule.Conclusion.Terms)
			goal := p.matchAll(terms, parameters, func() term { return p.premises(rule.Premises) })
			rules = append(rules, e.logic("Rule", ruleType, p.keys(terms, parameters), goal))
		}
	}
	return lambda(e.goal("Rules", e.list(types.List(ruleType), rules...)), parameters...)
}

// A proof translates one rule or query.
type proof struct {
	*elaborator
	whole    hir.Node
	set      *scope.Entity // nil for a query
	unknowns map[*syntax.Name]term
	order    []*syntax.Name // those met so far
}

func (e *elaborator) newProof(whole hir.Node, set *scope.Entity) *proof {
	return &proof{elaborator: e, whole: whole, set: set, unknowns: map[*syntax.Name]term{}}
}

// query puts in front of last what each gives for every solution.
func (e *elaborator) query(node *hir.Sequent, last term, each func(tail func() term) term) term {
	p := e.newProof(node, nil)
	goal := p.premise(node, func() term {
		return p.inspecting(p.order, node, func() term {
			tail := e.fresh("later", last.typ)
			return e.goal("answer", lambda(each(func() term { return tail }), tail))
		})
	})
	return e.logic("query", last.typ, goal, last)
}

func (p *proof) premises(premises []hir.Statement) term {
	if len(premises) == 0 {
		return p.goal("Proved")
	}
	rest := func() term { return p.premises(premises[1:]) }
	switch premise := premises[0].(type) {
	case *hir.Sequent:
		if len(premises) == 1 {
			rest = nil
		}
		return p.premise(premise, rest)
	case *hir.LetStatement:
		return p.inspecting(p.mentioned(premise.Uses), premise, func() term {
			return p.block(premise.Block, func() term { return p.computed(premise.Results, rest()) })
		})
	default:
		condition := premise.(*hir.ExprStatement)
		return p.inspecting(p.mentioned(condition.Uses), premise, func() term {
			return p.choose(p.expr(condition.Expr), rest(), p.goal("Refuted"))
		})
	}
}

// premise proves a sequent, and then the rest, which is nil if there is none.
func (p *proof) premise(node *hir.Sequent, rest func() term) term {
	set := p.set
	if node.Label != nil {
		set = node.Label.Entity
	}
	if set.Meaning == nil {
		return p.goal("Refuted")
	}
	use := p.useAt(node)
	_, places := use.body.Spine()
	return p.buildAll(p.patterns(node.Terms), places, func(arguments []term) term {
		relation := p.instantiate(p.relations(set)[p.evidence.Relation(node)], p.asFunction(use))
		if rest == nil {
			return apply(relation, arguments...)
		}
		return p.goal("Both", apply(relation, arguments...), rest())
	})
}

// computed unifies the variables of a `let` premise with the unknowns that have their names.
func (p *proof) computed(results []*hir.Variable, rest term) term {
	for _, result := range results {
		rest = p.goal("unify", p.unknowns[result.Local.Equals.Binder], p.known(p.variable(result)), rest)
	}
	return rest
}

// mentioned returns the unknowns among the names that a premise uses.
func (p *proof) mentioned(uses []*hir.Variable) (binders []*syntax.Name) {
	for _, use := range uses {
		if local := use.Local; local != nil && slices.Contains(p.order, local.Binder) && !slices.Contains(binders, local.Binder) {
			binders = append(binders, local.Binder)
		}
	}
	return binders
}

// inspecting gives unknowns their present values, as ordinary variables.
func (p *proof) inspecting(binders []*syntax.Name, premise hir.Node, body func() term) term {
	if len(binders) == 0 {
		return body()
	}
	name, unknown := binders[0], p.unknowns[binders[0]]
	value, isWhole, anything := p.fresh(name.Text, valueType(unknown)), p.fresh("isWhole", types.Bool), p.libraryType(logicModule, "Any")
	p.locals[name] = value.Expr.(*core.Local)
	message := p.choose(isWhole, text("the unknown `"+name.Text+"` is still open"), text("a part of the unknown `"+name.Text+"` is still open"))
	open := lambda(p.locate(premise.At(), p.call("primError", anything, message)), isWhole)
	return p.goal("inspect", unknown, open, lambda(p.inspecting(binders[1:], premise, body), value))
}

// valueType returns the type that a term of Sorrel.Logic stands for.
func valueType(t term) *types.Type {
	_, value, _ := t.typ.Split()
	return value
}
