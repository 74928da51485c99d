package infer

import (
	"slices"

	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A Law is a law with its type.
type Law struct {
	Decl  *scope.Decl
	Class *types.Class // or nil, at the top level
	// Scheme has the type of a function from its parameters to either side. In a
	// class, its first quantifier is the class's parameter.
	Scheme *types.Scheme
}

// A pendingLaw is a Law that is not frozen yet.
type pendingLaw struct {
	Law
	context      []types.Predicate
	subject, typ *types.Type
}

// TopLaw is the Work of a law at the top level.
type TopLaw struct{ Decl *scope.Decl }

func (l TopLaw) key() string { return "law " + l.Decl.Node.(*syntax.Law).Name.Text }

func (l TopLaw) check(c *checker) { c.law(l.Decl, nil) }

// law checks a law as a function of its parameters. The type of its abstraction
// is that function's, and in a class a pair of the class's parameter and that.
func (c *checker) law(decl *scope.Decl, class *types.Class) {
	c.source = decl.Source
	node := decl.Node.(*syntax.Law)
	let := c.enter()
	parameters, subject, side := c.graph.FreshList(len(node.Parameters)), c.graph.Fresh(), c.anything()
	for i, name := range node.Parameters {
		c.locals[name] = types.Mono(parameters[i])
		c.record(name, parameters[i], nil)
	}
	c.bindingTypes = append(c.bindingTypes, types.Curried(parameters, side.typ))
	c.coerce(node.Left, side)
	c.coerce(node.Right, c.because(report.LawSide, node.Left, side.typ))
	predicates := c.leave(let)

	law := pendingLaw{Law: Law{Decl: decl, Class: class}, subject: subject, typ: types.Curried(parameters, side.typ)}
	members := []member{{inferred: inferred{name: node.Name, typ: law.typ}, at: c.at(node.Name)}}
	if class != nil {
		if variable := subjectOf(class, predicates); variable != nil {
			c.graph.Unify(subject, variable)
		}
		predicates = append(predicates, wanted{Predicate: types.Predicate{Class: class, Type: subject}})
		members[0].typ = types.Tuple(subject, law.typ)
	}
	c.generalize(members, predicates, false)
	law.context = members[0].context
	c.laws, c.roots = append(c.laws, law), append(c.roots, law.typ)
}

// subjectOf returns the first variable that a law needs to be in its class, or failing that in a superclass.
func subjectOf(class *types.Class, predicates []wanted) *types.Type {
	for _, relates := range []func(*types.Class) bool{class.Is, class.Implies} {
		if i := slices.IndexFunc(predicates, func(p wanted) bool { return relates(p.Class) && p.Type.Form() == types.Variable }); i >= 0 {
			return predicates[i].Type
		}
	}
	return nil
}

func (c *checker) finishLaws() {
	for _, law := range c.laws {
		var leading []*types.Type
		if law.Class != nil {
			leading = append(leading, law.subject)
		}
		law.Scheme = c.graph.Freeze(law.context, law.typ, leading...)
		c.result.Laws = append(c.result.Laws, law.Law)
	}
}
