package check

import (
	"slices"

	"sorrel/analysis/internal/coerce"
	"sorrel/analysis/internal/declare"
	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// This file has the stages that need no inference.

// declared is a value with the problems met in making it.
type declared[T any] struct {
	value    T
	problems []report.Problem
}

// declareWith memoizes work that returns problems, and reports them.
func declareWith[T any](c *checker, stage stage, decls []*scope.Decl, work func(infer.Environment) (T, []report.Problem)) T {
	outcome := memoize(c, stage, decls, nil, func(env infer.Environment) declared[T] {
		value, problems := work(env)
		return declared[T]{value, problems}
	})
	c.report(outcome.problems...)
	return outcome.value
}

func (c *checker) declareTypes() {
	for _, group := range c.m.Scope.TypeGroups {
		meanings := declareWith(c, declaring, group, func(env infer.Environment) (declare.Meanings, []report.Problem) {
			return declare.Group(env, c.m.Scope.Name, group)
		})
		for _, decl := range group {
			entity := c.m.Scope.Own(scope.Types, decl.TypeName().Text)
			if entity.Decl != decl {
				continue
			}
			entity.Meaning = meanings[entity.Binder]
			for _, member := range entity.Members {
				member.Meaning = meanings[member.Binder]
			}
		}
	}
}

// declareInstances adds the written instances first, since the derived ones may need them.
func (c *checker) declareInstances() {
	for i, decl := range c.m.Scope.Instances {
		instance := declareWith(c, declaring, c.m.Scope.Instances[i:i+1], func(env infer.Environment) (*overload.Instance, []report.Problem) {
			return declare.Instance(env, c.m.Scope.Name, decl)
		})
		if hasOverlapPragma(decl) {
			c.report(report.OverlapPragma.At(firstLine(decl.At())))
		}
		if instance != nil {
			c.addInstance(instance)
		}
	}
	for _, group := range c.m.Scope.TypeGroups {
		derived := declareWith(c, deriving, group, func(env infer.Environment) ([]*overload.Instance, []report.Problem) {
			return declare.Derive(env, group, c.m.options.LosesInstances)
		})
		for _, instance := range derived {
			c.addInstance(instance)
		}
	}
}

func (c *checker) addInstance(instance *overload.Instance) {
	rival := c.m.Instances.Add(instance)
	if rival == nil || slices.ContainsFunc(c.m.Scope.Instances, hasOverlapPragma) {
		return
	}
	var other syntax.Location
	if rival.Module == instance.Module {
		other = rival.At
	}
	c.report(report.InstanceTwice.Between(instance.At, other, c.m.InstanceHead(instance), c.m.InstanceHead(rival), rival.Module))
}

// InstanceHead returns text such as "Eq [a]".
func (m *Module) InstanceHead(instance *overload.Instance) string {
	return m.Printer().Predicate(types.Predicate{Class: instance.Class, Type: instance.Scheme.Body})
}

func (c *checker) declareSignatures() {
	signatures := c.m.Scope.Block.Signatures
	for i, decl := range signatures {
		written, ok := decl.Node.(*syntax.Signature)
		if !ok {
			continue
		}
		meaning := declareWith(c, declaring, signatures[i:i+1], func(env infer.Environment) (*scope.Meaning, []report.Problem) {
			scheme, problems := declare.Signature(env, decl.Source, written.Type)
			return &scope.Meaning{Scheme: scheme}, problems
		})
		for _, name := range written.Names {
			if entity := c.m.Scope.Own(scope.Values, name.Text); entity.Kind == scope.Variable && entity.Meaning == nil {
				entity.Meaning = meaning
			}
		}
	}
}

func (c *checker) declareDefaults() {
	decls := c.m.Scope.Defaults
	if c.m.defaults = overload.StandardDefaults; c.m.Outer != nil {
		c.m.defaults = c.m.Outer.defaults
	}
	if len(decls) == 0 {
		return
	}
	c.m.defaults = declareWith(c, declaring, decls[:1], func(env infer.Environment) ([]*types.Type, []report.Problem) {
		return declare.Defaults(env, env.Class("Num"), decls[0])
	})
	for _, extra := range decls[1:] {
		c.report(report.DefaultTwice.Between(extra.At(), decls[0].At()))
	}
}

// A candidate is a `coercion` declaration whose type has the right shape.
type candidate struct {
	decl *scope.Decl
	rule *coerce.Rule
}

func (c *checker) declareCoercions() (candidates []candidate) {
	decls := c.m.Scope.Coercions
	for i, decl := range decls {
		if c.m.File.Dialect != syntax.Sorrel {
			continue
		}
		rule := declareWith(c, declaring, decls[i:i+1], func(env infer.Environment) (*coerce.Rule, []report.Problem) {
			return declare.Coercion(env, decl)
		})
		candidates = append(candidates, candidate{decl, rule})
	}
	return candidates
}

// order returns the imported coercions together with the candidates that fit in with them.
func (c *checker) order(candidates []candidate) (*coerce.Order, []report.Problem) {
	var imported []*coerce.Order
	var places []syntax.Location
	for _, i := range c.m.providers() {
		if len(i.Module.Order.Rules()) > 0 && !slices.Contains(imported, i.Module.Order) {
			imported, places = append(imported, i.Module.Order), append(places, c.m.placeOfImport(i.Name))
		}
	}
	if len(imported) == 1 && len(candidates) == 0 {
		return imported[0], nil
	}
	order := &coerce.Order{}
	var problems []report.Problem
	for i, other := range imported {
		for _, rule := range other.Rules() {
			if problem := order.Add(rule, places[i]); problem != nil && problem.IsError() {
				problems = append(problems, *problem)
			}
		}
	}
	for _, candidate := range candidates {
		if candidate.rule == nil {
			continue
		}
		if problem := order.Add(candidate.rule, candidate.decl.At()); problem != nil {
			problems = append(problems, *problem)
		}
	}
	return order, problems
}

func (m *Module) placeOfImport(name string) syntax.Location {
	for _, imported := range m.Scope.Imports {
		if imported.Module == name && imported.Decl != nil {
			return imported.Decl.At()
		}
	}
	return syntax.Location{Piece: m.whole}
}
