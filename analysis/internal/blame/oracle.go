package blame

// This file infers a group again with some change, and then the groups that the change bears on.

import (
	"maps"
	"slices"

	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// An oracle says what a change would do to the errors of a module.
type oracle struct {
	Module
	// steps is what is left of the budget. One is about the inference of a node.
	steps int
	// excused has the causes that were found before, which every run leaves out.
	excused   []syntax.Location
	baselines map[*Group]errors
}

// The steps that a run takes beside those of its nodes, and that reading a piece again takes.
const (
	stepsPerRun   = 25
	stepsPerParse = 100
)

// These bound how far a change is followed.
const (
	mostUsers = 12
	mostRuns  = 24
)

// errors are those of one run. A part that is left out makes ambiguities of its own, so they are kept apart.
type errors struct {
	faults      []report.Problem
	ambiguities int
}

func (e errors) hasFaultAt(at syntax.Location) bool {
	return slices.ContainsFunc(e.faults, func(p report.Problem) bool { return p.At == at })
}

// A change is what to suppose.
type change struct {
	omitted []syntax.Location
	// revised has new versions of some declarations, and meanings has what those now declare.
	revised  map[*scope.Decl]*scope.Decl
	meanings map[scope.OwnKey]*scope.Meaning
}

// An outcome is what a change does.
type outcome struct {
	errors map[*Group]errors
	// cleared counts the faults that go, less those that come to the same groups. gain also takes off those that come to others.
	cleared, gain int
	ambiguities   int // that it adds
}

func (o *oracle) infer(task infer.Task, supposition infer.Supposition) infer.Finding {
	supposition.Omitted = slices.Concat(supposition.Omitted, o.excused)
	supposition.Coerces = o.File.Dialect == syntax.Sorrel
	found := infer.Suppose(task, supposition)
	o.steps -= stepsPerRun + found.Size
	return found
}

func errorsOf(found infer.Finding) (e errors) {
	for _, problem := range found.Problems {
		switch {
		case report.IsAmbiguity(problem):
			e.ambiguities++
		case problem.IsError():
			e.faults = append(e.faults, problem)
		}
	}
	return e
}

// baseline returns the errors of a group as it is written.
func (o *oracle) baseline(g *Group) errors {
	known, ok := o.baselines[g]
	if !ok && !g.IsSound {
		known = errorsOf(o.infer(g.Task, infer.Supposition{}))
		o.baselines[g] = known
	}
	return known
}

// suppose makes a change to some groups. It gives up early on one that does not even help the first of them.
func (o *oracle) suppose(c change, groups ...*Group) outcome {
	env := &overlay{Environment: o.Env, scope: o.Scope, meanings: map[scope.OwnKey]*scope.Meaning{}, binders: map[*syntax.Name]*syntax.Name{}}
	result := outcome{errors: map[*Group]errors{}}
	pending := slices.Clone(groups)
	maps.Copy(env.meanings, c.meanings)
	for runs := 0; len(pending) > 0 && runs < mostRuns; runs++ {
		g := pending[0]
		pending = pending[1:]
		task := g.Task
		task.Env, task.Work = env, o.revise(g, c.revised, env)
		found := o.infer(task, infer.Supposition{Omitted: c.omitted})
		result.errors[g] = errorsOf(found)
		if before := len(o.baseline(g).faults); runs == 0 && (len(result.errors[g].faults) > before || len(c.meanings) == 0 && len(result.errors[g].faults) == max(before, 1)) {
			break
		}
		for _, binder := range found.Schemes {
			if !binder.Name.IsConstructor() && env.define(binder.Name.Text, binder.Scheme) {
				pending = o.withUsers(pending, valueNamed(binder.Name.Text), g)
			}
		}
	}
	for g, after := range result.errors {
		before := o.baseline(g)
		result.gain += len(before.faults) - len(after.faults)
		result.cleared += max(len(before.faults)-len(after.faults), 0)
		result.ambiguities += max(after.ambiguities-before.ambiguities, 0)
	}
	return result
}

// withUsers adds the users of a name to some groups, those with errors first, but not its own.
func (o *oracle) withUsers(groups []*Group, name scope.OwnKey, own *Group) []*Group {
	users := o.Users(name)
	count := 0
	for _, isSound := range []bool{false, true} {
		for _, user := range users {
			if user.IsSound == isSound && user != own && count < mostUsers && !slices.Contains(groups, user) {
				groups = append(groups, user)
				count++
			}
		}
	}
	return groups
}

// revise returns the work of a group with new versions of its declarations.
func (o *oracle) revise(g *Group, revised map[*scope.Decl]*scope.Decl, env *overlay) infer.Work {
	if !slices.ContainsFunc(g.Decls, func(decl *scope.Decl) bool { return revised[decl] != nil }) {
		return g.Task.Work
	}
	if g.bindings() == nil {
		old := g.Decls[0]
		env.binders[old.TypeName()] = revised[old].TypeName()
		return o.WorkOn(revised[old])
	}
	latest := func(decls []*scope.Decl) []*scope.Decl {
		decls = slices.Clone(decls)
		for i, decl := range decls {
			if revised[decl] != nil {
				decls[i] = revised[decl]
			}
		}
		return decls
	}
	var work infer.Bindings
	for _, old := range g.bindings() {
		binding := &scope.Binding{Decls: latest(old.Decls), Names: old.Names, Signatures: latest(old.Signatures)}
		if names := scope.Alone(binding.Decls[0]).Names; binding.Decls[0] != old.Decls[0] && len(names) == len(old.Names) {
			binding.Names = names
			for i, name := range names {
				env.binders[old.Names[i]] = name
			}
		}
		work = append(work, binding)
	}
	return work
}

// An overlay is a module's environment with other meanings and binders for some of its own names.
type overlay struct {
	infer.Environment
	scope    *scope.Module
	meanings map[scope.OwnKey]*scope.Meaning
	binders  map[*syntax.Name]*syntax.Name
}

func (e *overlay) Lookup(namespace scope.Namespace, name *syntax.Name) (*scope.Entity, *scope.Meaning) {
	entity, meaning := e.Environment.Lookup(namespace, name)
	if entity == nil || entity.Home != e.scope.Path {
		return entity, meaning
	}
	if supposed := e.meanings[entity.Key()]; supposed != nil {
		meaning = supposed
	}
	if binder := e.binders[entity.Binder]; binder != nil {
		rebound := *entity
		rebound.Binder = binder
		entity = &rebound
	}
	return entity, meaning
}

// define reports whether a variable had another scheme before.
func (e *overlay) define(name string, scheme *types.Scheme) bool {
	if _, meaning := e.Lookup(scope.Values, scope.OwnName(&syntax.Name{Text: name})); meaning != nil && meaning.Scheme.Equal(scheme) {
		return false
	}
	e.meanings[valueNamed(name)] = &scope.Meaning{Scheme: scheme}
	return true
}
