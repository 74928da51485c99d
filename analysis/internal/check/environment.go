package check

import (
	"slices"

	"sorrel/analysis/internal/coerce"
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// An environment answers from a module, as far as that has been checked.
type environment struct {
	m *Module
	// job, if not nil, is the one that asks. It is not shown what an earlier run of its own has left in the tables.
	job *job
}

func (e environment) Lookup(namespace scope.Namespace, name *syntax.Name) (*scope.Entity, *scope.Meaning) {
	if name.Qualifier == scope.Base {
		entity := e.baseEntity(namespace, name.Text)
		return entity, entity.Meaning
	}
	entity := e.m.Scope.Lookup(namespace, name)
	switch {
	case entity == nil:
		return nil, nil
	case entity.Home != e.m.Path || entity.Decl == nil:
	case e.isAbout(declaringTypes, entity.Decl):
		return entity, nil
	case !entity.IsInferred():
	case e.isAbout(inferring, entity.Binding.Decls[0]):
		return entity, nil
	default:
		if meaning, ok := e.m.shared.unsettled.Lookup(entity.Key()); ok {
			return entity, meaning
		}
	}
	return entity, entity.Meaning
}

// isAbout reports whether the job that asks is the one of a stage that works on a declaration.
func (e environment) isAbout(stage stage, decl *scope.Decl) bool {
	const fewDecls = 8
	switch {
	case e.job == nil || e.job.stage != stage:
		return false
	case len(e.job.decls) <= fewDecls:
		return slices.Contains(e.job.decls, decl)
	}
	return e.m.jobs.having(stage, decl) == e.job
}

func (e environment) Instances(class *types.Class, head *types.Con) []*overload.Instance {
	instances := e.m.Instances.Instances(class, head)
	if e.job == nil || e.job.stage != deriving || e.job.unit == nil {
		return instances
	}
	return slices.DeleteFunc(slices.Clone(instances), func(i *overload.Instance) bool { return slices.Contains(e.job.unit.instances, i) })
}

func (e environment) Class(text string) *types.Class {
	return e.baseEntity(scope.Types, text).Meaning.Class
}

func (e environment) baseEntity(namespace scope.Namespace, text string) *scope.Entity {
	if e.m.Base == nil {
		return e.m.Scope.Own(namespace, text)
	}
	return e.m.Base.Exports.Lookup(namespace, text)
}

func (e environment) Coercions() *coerce.Order { return e.m.Order }

func (e environment) Defaults() []*types.Type { return e.m.defaults }

func (e environment) LosesInstances() bool { return e.m.losesInstances }
