package infer

import (
	"slices"

	"sorrel/analysis/internal/hir"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
)

// A Law is a law with its type.
type Law struct {
	Decl  *scope.Decl
	Class *types.Class // or nil, at the top level
	// Scheme has the type of a function from its parameters to either side. In a
	// class, its first quantifiers are the class's parameters.
	Scheme *types.Scheme
}

// A pendingLaw is a Law that is not frozen yet.
type pendingLaw struct {
	Law
	inferred
	subjects []*types.Type
}

// law checks a law as a function of its parameters.
func (c *checker) law(node *hir.Law, class *types.Class) {
	let := c.enter()
	parameters, side := c.graph.FreshList(len(node.Parameters)), c.anything()
	var subjects []*types.Type
	if class != nil {
		subjects = c.graph.FreshList(class.Arity())
	}
	for i, parameter := range node.Parameters {
		c.locals[parameter.Name] = types.Mono(parameters[i])
		c.explanation.noteType(parameter, parameters[i])
	}
	c.stacks.bindingTypes = append(c.stacks.bindingTypes, types.Curried(parameters, side.typ))
	c.coerce(node.Left, side)
	c.coerce(node.Right, because(report.LawSide, node.Left.At(), side.typ))
	predicates := c.leave(let)

	function := types.Curried(parameters, side.typ)
	members := []member{{inferred: inferred{binder: node.Name, typ: function}}}
	if class != nil {
		own := types.NewPredicate(class, subjects...)
		if variables := c.subjectOf(class, predicates); variables != nil {
			c.graph.Unify(own.Type, variables)
		}
		predicates = append(predicates, wanted{Predicate: own})
		members[0].typ = types.Tuple(own.Type, function) // so that the class's parameters are not ambiguous
	}
	c.generalize(members, predicates, false)
	law := pendingLaw{Law: Law{Decl: node.Decl, Class: class}, inferred: members[0].inferred, subjects: subjects}
	law.typ = function
	c.deferred.laws = append(c.deferred.laws, law)
	c.explanation.noteRoot(function)
}

// subjectOf returns the first distinct variables that a law needs to be in its class, or failing that in a superclass.
func (c *checker) subjectOf(class *types.Class, predicates []wanted) *types.Type {
	isGeneral := func(p wanted) bool {
		return len(c.graph.Variables(types.Closed, p.Type)) == class.Arity() &&
			!slices.ContainsFunc(p.Arguments(), func(argument *types.Type) bool { return !isFlexible(argument) })
	}
	for _, relates := range []func(*types.Class) bool{class.Is, class.Implies} {
		if i := slices.IndexFunc(predicates, func(p wanted) bool { return relates(p.Class) && isGeneral(p) }); i >= 0 {
			return predicates[i].Type
		}
	}
	return nil
}

func (c *checker) finishLaws() {
	for _, law := range c.deferred.laws {
		law.Scheme = c.freeze(law.inferred, law.subjects...)
		c.result.Laws = append(c.result.Laws, law.Law)
	}
}
