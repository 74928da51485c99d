package check

// This file keeps the instances that are in effect.

import (
	"cmp"
	"slices"

	"sorrel/analysis/internal/library"
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/syntax"
)

// fileInstances decides which of the instances that came or went take effect.
func (c *checker) fileInstances() {
	layout := c.m.Scope.Layout
	c.instancesChanged(c.m.instances.File(c.edit, func(instances []*overload.Instance) []*overload.Instance {
		return scope.InOrder(layout, instances, func(instance *overload.Instance) syntax.Location { return instance.At })
	}))
}

func (c *checker) instancesChanged(keys []overload.Key) {
	for _, key := range keys {
		c.stale.instances = true
		c.invalidate(factOf(key))
		c.invalidate(factOf(overload.Key{Class: key.Class, Head: overload.AnyHead.Name}))
		c.doubtOutsiders(key.Class, key.Head)
	}
}

// instanceProblems reports the instances that take no effect.
func (m *Module) instanceProblems() (problems []report.Problem) {
	conflicts := m.instances.Conflicts()
	slices.SortFunc(conflicts, func(a, b overload.Conflict) int {
		return cmp.Compare(m.InstanceHead(a.Instance), m.InstanceHead(b.Instance))
	})
	for _, conflict := range conflicts {
		instance, rival := conflict.Instance, conflict.Rival
		var other syntax.Location
		if rival.Module == instance.Module {
			other = rival.At
		}
		switch remedy := conflict.Remedy; {
		case remedy != nil:
			problems = append(problems, report.NotCoregular.Between(instance.At, other,
				m.InstanceHead(rival), remedy.Class.Name.Text, m.Printer().Instance(remedy.Scheme.Context, remedy.Head())))
		case conflict.Dependency != nil:
			problems = append(problems, report.InconsistentInstances.Between(instance.At, other,
				m.InstanceHead(instance), m.InstanceHead(rival), publicName(rival.Module), instance.Class.Name.Text))
		default:
			problems = append(problems, report.InstanceTwice.Between(instance.At, other, m.InstanceHead(instance), m.InstanceHead(rival), publicName(rival.Module)))
		}
	}
	return problems
}

// InstanceHead returns text such as "Eq [a]".
func (m *Module) InstanceHead(instance *overload.Instance) string {
	return m.Printer().Predicate(instance.Head())
}

// publicName names the library, and not one of its private modules.
func publicName(module string) string {
	if library.IsPrivate(module) {
		return "the library"
	}
	return "`" + module + "`"
}
