package check

// This file has the stages that need no inference.

import (
	"slices"

	"sorrel/analysis/internal/declare"
	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/library"
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/internal/parallel"
	"sorrel/syntax"
)

// declared is a value with the problems met in making it.
type declared[T any] struct {
	value    T
	problems []report.Problem
}

// declareWith returns the outcome of work on decls and reports its problems. It runs it only if no unit still holds.
func declareWith[T any](c *checker, stage stage, decls []*scope.Decl, work func(infer.Environment) (T, []report.Problem)) T {
	return take[T](c, stage, unitFor(c, c.recorder, stage, decls, work))
}

// declareEach is declareWith, on every core, for declarations that do not depend on each other.
func declareEach[T any](c *checker, decls []*scope.Decl, work func(infer.Environment, *scope.Decl) (T, []report.Problem)) []T {
	units := make([]*unit, len(decls))
	parallel.Each(len(decls), itemsPerCore, func() func(int) {
		recorder := newRecorder(c.env)
		return func(i int) {
			units[i] = unitFor(c, recorder, declaring, decls[i:i+1], func(env infer.Environment) (T, []report.Problem) { return work(env, decls[i]) })
		}
	})
	values := make([]T, len(units))
	for i, u := range units {
		values[i] = take[T](c, declaring, u)
	}
	return values
}

func unitFor[T any](c *checker, recorder *recorder, stage stage, decls []*scope.Decl, work func(infer.Environment) (T, []report.Problem)) *unit {
	if u := c.recall(c.env, stage, decls, nil); u != nil {
		return u
	}
	value, problems := work(recorder)
	return &unit{decls: slices.Clone(decls), reads: recorder.take(), outcome: declared[T]{value, problems}}
}

func take[T any](c *checker, stage stage, u *unit) T {
	c.keep(stage, u)
	outcome := u.outcome.(declared[T])
	c.report(outcome.problems...)
	return outcome.value
}

func (c *checker) declareTypes() {
	for _, group := range c.m.Scope.TypeGroups {
		meanings := declareWith(c, declaring, group, func(env infer.Environment) (declare.Meanings, []report.Problem) {
			return declare.Group(env, c.m.Scope.Name, group)
		})
		for _, decl := range group {
			entity := c.m.Scope.Declared(decl.TypeName())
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
	var sorted []*overload.Instance
	instances := declareEach(c, c.m.Scope.Instances, func(env infer.Environment, decl *scope.Decl) (*overload.Instance, []report.Problem) {
		return declare.Instance(env, c.m.Scope.Name, decl)
	})
	for i, instance := range instances {
		decl := c.m.Scope.Instances[i]
		if hasOverlapPragma(decl) {
			c.report(report.OverlapPragma.At(firstLine(decl.At())))
		}
		if instance != nil && instance.Class.Flavor == types.Sort {
			sorted = append(sorted, instance)
		} else if instance != nil {
			c.addInstance(instance)
		}
	}
	for _, conflict := range c.m.Instances.AddSorted(sorted) {
		remedy := conflict.Remedy
		c.report(report.NotCoregular.Between(conflict.Instance.At, conflict.Rival.At,
			c.m.InstanceHead(conflict.Rival), remedy.Class.Name.Text, c.m.Printer().Instance(remedy.Scheme.Context, remedy.Head())))
	}
	for _, group := range c.m.Scope.TypeGroups {
		derived := declareWith(c, deriving, group, func(env infer.Environment) ([]*overload.Instance, []report.Problem) {
			return declare.Derive(env, group, c.m.lossy)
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
	c.report(report.InstanceTwice.Between(instance.At, other, c.m.InstanceHead(instance), c.m.InstanceHead(rival), publicName(rival.Module)))
}

// InstanceHead returns text such as "Eq [a]".
func (m *Module) InstanceHead(instance *overload.Instance) string {
	return m.Printer().Predicate(instance.Head())
}

func (c *checker) declareSignatures() {
	signatures := c.m.Scope.Block().Signatures
	meanings := declareEach(c, signatures, func(env infer.Environment, decl *scope.Decl) (*scope.Meaning, []report.Problem) {
		written, ok := decl.Node.(*syntax.Signature)
		if !ok {
			return nil, nil
		}
		scheme, problems := declare.Signature(env, decl.Source, written.Type)
		return &scope.Meaning{Scheme: scheme}, problems
	})
	for i, meaning := range meanings {
		for _, name := range signatures[i].Signs() {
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
		return declare.Defaults(env, decls[0])
	})
	for _, extra := range decls[1:] {
		c.report(report.DefaultTwice.Between(extra.At(), decls[0].At()))
	}
}

// publicName names the library, and not one of its private modules.
func publicName(module string) string {
	if library.IsPrivate(module) {
		return "the library"
	}
	return "`" + module + "`"
}
