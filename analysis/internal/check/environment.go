package check

import (
	"sorrel/analysis/internal/coerce"
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// An environment answers from a module, as far as that has been checked.
type environment struct {
	m *Module
	// pending, if not nil, tells the inferred entities that are not to be seen yet. It may wait for one that is.
	pending func(*scope.Entity) bool
}

// isInferred reports whether an entity gets its meaning from inference.
func isInferred(entity *scope.Entity) bool {
	return entity.Kind == scope.Variable && entity.Signature == nil || entity.Kind == scope.RuleSet
}

func (e environment) Lookup(namespace scope.Namespace, name *syntax.Name) (*scope.Entity, *scope.Meaning) {
	entity := e.m.Scope.Lookup(namespace, name)
	if entity == nil {
		return nil, nil
	}
	if isInferred(entity) {
		if e.pending != nil && e.pending(entity) {
			return entity, nil
		}
		if meaning, ok := e.m.unsettled[entity.Name]; ok && entity == e.m.Scope.Own(namespace, name.Text) {
			return entity, meaning
		}
	}
	return entity, entity.Meaning
}

func (e environment) Instances(class *types.Class, head *types.Con) []*overload.Instance {
	return e.m.Instances.Instances(class, head)
}

func (e environment) Class(text string) *types.Class {
	base := e.m.Base
	if base == nil {
		base = e.m
	}
	return base.Scope.Own(scope.Types, text).Meaning.Class
}

func (e environment) Coercions() *coerce.Order { return e.m.Order }

func (e environment) Defaults() []*types.Type { return e.m.defaults }

func (e environment) LosesInstances() bool { return e.m.lossy }
