package check

// This file runs jobs. That writes nothing, so those of one height run side by side.

import (
	"context"
	"slices"

	"sorrel/analysis/internal/declare"
	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/lang"
	"sorrel/analysis/internal/scope"
	"sorrel/internal/parallel"
	"sorrel/syntax"
)

// jobsPerCore is how many it takes to pay for another core.
const jobsPerCore = 24

// declare is drain for the stages that are too short to be worth cancelling.
func (c *checker) declare(stage stage) { _ = c.drain(context.Background(), stage) }

// drain brings all the jobs of a stage up to date. It fails only if ctx is done.
func (c *checker) drain(ctx context.Context, stage stage) error {
	for batch := c.agenda.next(stage, c.m); batch != nil; batch = c.agenda.next(stage, c.m) {
		units, work := make([]*unit, len(batch)), make([]Work, len(batch))
		parallel.Each(len(batch), jobsPerCore, func() func(int) {
			w := c.newWorker()
			return func(i int) {
				if ctx.Err() == nil {
					units[i], work[i] = w.do(batch[i])
				}
			}
		})
		for i, j := range batch {
			c.work.Inferred += work[i].Inferred
			c.work.InferredLocally += work[i].InferredLocally
			if units[i] == nil {
				c.agenda.add(j.key())
			} else if units[i] != j.unit {
				c.accept(j, units[i])
			}
		}
		if stage == deriving {
			c.fileInstances()
		}
		if err := ctx.Err(); err != nil {
			return err
		}
	}
	return nil
}

// A worker runs jobs, one at a time.
type worker struct {
	m        *Module
	env      *environment
	recorder *recorder
	draft    *details // of the unit that is being made
}

func (c *checker) newWorker() worker {
	env := &environment{m: c.m}
	return worker{c.m, env, newRecorder(env), &details{}}
}

// do returns a unit that holds for a job.
func (w worker) do(j *job) (*unit, Work) {
	w.env.job = j
	if u := j.recall(w.env); u != nil {
		return u, Work{}
	}
	*w.draft = details{pins: j.pins}
	u, work := &unit{decls: j.decls, details: w.draft}, Work{}
	switch j.stage {
	case declaringTypes:
		u.meanings, u.problems = declare.Group(w.recorder, w.m.Scope.Name, j.decls)
	case declaringInstances:
		w.declareInstance(u, j.decls[0])
	case deriving:
		w.derive(u)
	case declaringValues:
		w.declareValue(u, j.decls[0])
	default:
		work = w.infer(u, j)
	}
	u.reads, u.details = w.recorder.take(), w.draft.kept()
	return u, work
}

func (w worker) declareInstance(u *unit, decl *scope.Decl) {
	declared := declare.Instances(w.recorder, w.m.Scope.Name, decl)
	u.problems = append(scope.HiddenMethods(w.recorder, w.m.Scope.Name, decl), declared.Problems...)
	u.instances, u.meanings = declared.Instances, declared.Meanings
}

func (w worker) derive(u *unit) {
	u.instances, u.problems = declare.Derive(w.recorder, u.decls, false)
	if len(u.problems) > 0 && w.recorder.LosesInstances() {
		u.instances, u.problems = declare.Derive(w.recorder, u.decls, true)
	}
}

func (w worker) declareValue(u *unit, decl *scope.Decl) {
	switch node := decl.Node.(type) {
	case *syntax.Signature:
		u.meaning = &scope.Meaning{}
		u.meaning.Scheme, u.problems = declare.Signature(w.recorder, decl.Source, node.Type)
	case *syntax.PatternSignature:
		u.meaning = &scope.Meaning{}
		u.meaning.Scheme, u.problems = declare.PatternSignature(w.recorder, decl.Source, node.Type)
	case *syntax.Coercion:
		u.rule, u.problems = declare.Coercion(w.recorder, w.m.Scope.Name, decl)
	case *syntax.StandaloneDeriving:
		u.problems = declare.StandaloneNeeds(w.recorder, decl, w.recorder.LosesInstances)
	case *syntax.KindSignature:
		u.problems = declare.KindSignature(w.recorder, decl)
	case *syntax.RoleAnnotation:
		u.problems = declare.RoleAnnotation(w.recorder, decl)
	case *syntax.Default:
		u.defaults, u.problems = declare.Defaults(w.recorder, decl)
	}
}

func (w worker) infer(u *unit, j *job) Work {
	memo := &localMemo{env: w.recorder}
	if earlier := j.units(); len(earlier) > 0 {
		memo.previous = earlier[0].locals
	}
	task := w.m.task(j, w.recorder)
	task.Memo = memo
	u.result = infer.Infer(task)
	u.problems, u.locals = u.result.Problems, memo.next
	if schemes := u.result.Schemes; len(schemes) == 1 && bindsOneVariable(j.bindings) {
		u.meaning = &scope.Meaning{Scheme: schemes[0].Scheme}
	} else {
		u.meanings = meaningsOf(schemes, j.bindings)
	}
	u.result.Schemes = nil
	return Work{Inferred: 1, InferredLocally: memo.inferred}
}

func bindsOneVariable(group []*scope.Binding) bool {
	return len(group) == 1 && len(group[0].Names) == 1 && group[0].RuleSet() == nil
}

// meaningsOf takes the schemes of a rule set for its relations.
func meaningsOf(binders []infer.Binder, bindings []*scope.Binding) map[*syntax.Name]*scope.Meaning {
	if len(binders) == 0 {
		return nil
	}
	meanings := make(map[*syntax.Name]*scope.Meaning, len(binders))
	for _, binder := range binders {
		if meanings[binder.Name] == nil {
			meanings[binder.Name] = &scope.Meaning{}
		}
		isOwnSet := func(b *scope.Binding) bool { return b.RuleSet() != nil && b.Names[0] == binder.Name }
		if meaning := meanings[binder.Name]; binder.Name.IsConstructor() && slices.ContainsFunc(bindings, isOwnSet) {
			meaning.Relations = append(meaning.Relations, binder.Scheme)
		} else {
			meaning.Scheme = binder.Scheme
		}
	}
	return meanings
}

func (m *Module) task(j *job, env infer.Environment) infer.Task {
	task := infer.Task{Env: env, Options: m.options(), Pins: j.pins, Work: infer.Bindings(j.bindings)}
	if j.bindings == nil {
		task.Work = workOn(j.decls[0])
	}
	return task
}

func (m *Module) options() infer.Options {
	return infer.Options{
		NoMonomorphismRestriction: !m.Language.Has(lang.MonomorphismRestriction),
		FlexibleContexts:          m.Language.Has(lang.FlexibleContexts),
		MayBeHaskell2010:          m.Language.IsUnstated,
		Interactive:               m.Outer != nil || m.Language.Has(lang.ExtendedDefaultRules),
	}
}

// workOn returns that of a declaration that is no binding, or nil if it has no expressions.
func workOn(decl *scope.Decl) infer.Work {
	switch decl.Node.(type) {
	case *syntax.Class:
		return infer.ClassBody{Decl: decl}
	case *syntax.Instance:
		return infer.InstanceBody{Decl: decl}
	case *syntax.OverloadInstance:
		return infer.OverloadBody{Decl: decl}
	case *syntax.Law:
		return infer.TopLaw{Decl: decl}
	case *syntax.Coercion:
		return infer.DeclaredCoercion{Decl: decl}
	}
	return nil
}
