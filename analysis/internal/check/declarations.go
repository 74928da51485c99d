package check

import (
	"slices"
	"strings"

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

// declareWith returns the outcome of work on decls and reports its problems. It runs it only if no unit still holds.
func declareWith[T any](c *checker, stage stage, decls []*scope.Decl, work func(infer.Environment) (T, []report.Problem)) T {
	u := c.recall(c.env, stage, decls, nil)
	if u == nil {
		value, problems := work(c.recorder)
		u = &unit{decls: slices.Clone(decls), reads: c.recorder.take(), outcome: declared[T]{value, problems}}
	}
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
	for i, decl := range c.m.Scope.Instances {
		instance := declareWith(c, declaring, c.m.Scope.Instances[i:i+1], func(env infer.Environment) (*overload.Instance, []report.Problem) {
			return declare.Instance(env, c.m.Scope.Name, decl)
		})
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
	c.report(report.InstanceTwice.Between(instance.At, other, c.m.InstanceHead(instance), c.m.InstanceHead(rival), publicName(rival.Module)))
}

// InstanceHead returns text such as "Eq [a]".
func (m *Module) InstanceHead(instance *overload.Instance) string {
	return m.Printer().Predicate(instance.Head())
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
		return declare.Defaults(env, decls[0])
	})
	for _, extra := range decls[1:] {
		c.report(report.DefaultTwice.Between(extra.At(), decls[0].At()))
	}
}

// publicName names the library, and not one of its private modules.
func publicName(module string) string {
	if strings.HasPrefix(module, "Sorrel.") {
		return "the library"
	}
	return "`" + module + "`"
}
