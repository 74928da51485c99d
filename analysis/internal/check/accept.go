package check

// This file enters the outcome of a job in the module's tables, and tells the readers of what that changes.

import (
	"slices"

	"sorrel/analysis/internal/scope"
)

// accept makes a unit that of a job.
func (c *checker) accept(j *job, u *unit) {
	j = c.writable(j)
	c.account(j, false)
	others := j.units()
	j.unit, j.others = u, nil
	if c.m.tookRounds() { // then the next check will go through the same ones
		others = slices.DeleteFunc(slices.Clone(others), func(other *unit) bool { return other == u || !slices.Equal(other.decls, u.decls) })
		j.others = others[:min(len(others), maxRounds)]
	}
	c.account(j, true)

	switch j.stage {
	case declaringTypes:
		c.defineTypes(u)
	case declaringInstances:
		c.defineDataInstances(u)
	case declaringValues:
		c.defineSigned(u)
	case inferring:
		c.defineInferred(j)
	}
}

// define gives meanings to some entities, and has the readers of those that differ verified.
func (c *checker) define(entities []*scope.Entity, meaningOf func(*scope.Entity) *scope.Meaning) {
	for _, entity := range entities {
		if !c.agenda.hasAll && !entity.Meaning.Equal(meaningOf(entity)) {
			c.invalidate(c.m.spellings(entity.Key())...)
			c.stale.exports = true
		}
	}
	c.m.Scope.Define(entities, meaningOf)
}

func (c *checker) defineTypes(u *unit) {
	var entities []*scope.Entity
	for _, decl := range u.decls {
		if entity := c.m.Scope.Own(decl.TypeKey().Namespace, decl.TypeName().Text); entity.Decl == decl {
			entities = append(entities, entity)
			for _, member := range entity.Members {
				if member.Parent == entity {
					entities = append(entities, member)
				}
			}
		}
	}
	c.define(entities, func(entity *scope.Entity) *scope.Meaning { return u.meanings[entity.Binder] })
	c.stale.order = c.stale.order || slices.ContainsFunc(u.decls, isPhylum)
}

func (c *checker) defineDataInstances(u *unit) {
	decl := u.decls[0]
	for _, name := range decl.InstanceValues() {
		if entity := c.m.Scope.Own(scope.Values, name.Text); entity.Binder == name {
			c.define([]*scope.Entity{entity}, func(*scope.Entity) *scope.Meaning { return u.meanings[name] })
		}
	}
}

func (c *checker) defineSigned(u *unit) {
	decl := u.decls[0]
	for _, name := range decl.Signs() {
		if entity := c.m.Scope.Own(scope.Values, name.Text); entity.Signature == decl {
			c.define([]*scope.Entity{entity}, func(*scope.Entity) *scope.Meaning { return u.meaning })
		}
	}
}

func (c *checker) defineInferred(j *job) {
	for _, binding := range j.bindings {
		for _, name := range binding.Names {
			key := binding.Key(name)
			entity := c.m.Scope.Own(key.Namespace, key.Text)
			if entity == nil || entity.Binder != name || !entity.IsInferred() {
				continue
			}
			meaning := j.unit.meaningOf(name)
			if !c.defineOpen(entity, meaning) {
				c.define([]*scope.Entity{entity}, func(*scope.Entity) *scope.Meaning { return meaning })
			}
		}
	}
}
