package check

import (
	"slices"

	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A job is one group, class or instance to infer.
type job struct {
	work  infer.Work
	decls []*scope.Decl // all whose text the outcome depends on
	pins  []infer.Pin

	unit *unit // once it has run
}

// An inference is the result of a job, with a meaning for each of its schemes.
type inference struct {
	*infer.Result
	meanings []*scope.Meaning
}

func newInference(result *infer.Result) *inference {
	done := &inference{Result: result, meanings: make([]*scope.Meaning, len(result.Schemes))}
	for i, binder := range result.Schemes {
		switch {
		case !binder.Name.IsConstructor():
			done.meanings[i] = &scope.Meaning{Scheme: binder.Scheme}
		case i > 0 && result.Schemes[i-1].Name == binder.Name:
			done.meanings[i] = done.meanings[i-1]
			done.meanings[i].Relations = append(done.meanings[i].Relations, binder.Scheme)
		default:
			done.meanings[i] = &scope.Meaning{Relations: []*types.Scheme{binder.Scheme}}
		}
	}
	return done
}

func (j *job) task(env infer.Environment, options infer.Options) infer.Task {
	return infer.Task{Env: env, Options: options, Pins: j.pins, Work: j.work}
}

func (j *job) inference() *inference { return j.unit.outcome.(*inference) }

// plan orders the jobs so that each comes after those whose schemes it needs. The coercions come last.
func (m *Module) plan(candidates []candidate) []*job {
	module := m.Scope
	jobs := make([]*job, 0, len(module.Block().Groups)+len(module.Instances))
	for _, group := range module.Block().Groups {
		var decls []*scope.Decl
		for _, binding := range group {
			decls = append(append(decls, binding.Decls...), binding.Signatures...)
		}
		jobs = append(jobs, &job{work: infer.Bindings(group), decls: decls})
	}
	add := func(work infer.Work, decl *scope.Decl) {
		jobs = append(jobs, &job{work: work, decls: []*scope.Decl{decl}})
	}
	for _, group := range module.TypeGroups {
		for _, decl := range group {
			if members := decl.Members(); len(members.Bindings)+len(members.Laws) > 0 {
				add(infer.ClassBody{Decl: decl}, decl)
			}
		}
	}
	for _, decl := range module.Instances {
		if _, ok := decl.Node.(*syntax.OverloadInstance); ok {
			add(infer.OverloadBody{Decl: decl}, decl)
		} else {
			add(infer.InstanceBody{Decl: decl}, decl)
		}
	}
	for _, decl := range module.Block().Laws {
		add(infer.TopLaw{Decl: decl}, decl)
	}
	for _, candidate := range candidates {
		add(infer.DeclaredCoercion{Decl: candidate.decl}, candidate.decl)
	}
	return jobs
}

// A worker runs jobs, one at a time.
type worker struct {
	env             environment
	recorder        *recorder
	inferredLocally int // by the last job
}

func newWorker(m *Module, pending func(*scope.Entity) bool) *worker {
	env := environment{m, pending}
	return &worker{env: env, recorder: newRecorder(env)}
}

// infer runs a job, given the local groups of an earlier version of it.
func (w *worker) infer(j *job, earlier localUnits) *unit {
	memo := &localMemo{env: w.recorder, previous: earlier}
	task := j.task(w.recorder, w.env.m.options)
	task.Memo = memo
	outcome := newInference(infer.Infer(task))
	w.inferredLocally = memo.inferred
	return &unit{decls: slices.Clip(j.decls), pins: j.pins, reads: w.recorder.take(), outcome: outcome, locals: memo.next}
}
