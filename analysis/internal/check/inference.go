package check

import (
	"context"
	"slices"
	"sync"
	"sync/atomic"

	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/internal/parallel"
)

// maxRounds bounds how often shared variables are settled anew.
const maxRounds = 4

// inferAll infers every group. One round is enough unless it shows that a
// declared coercion is wrong, or that groups disagree on a shared variable.
func (c *checker) inferAll(ctx context.Context) error {
	candidates := c.declareCoercions()
	if c.m.Mode == LibraryInterface {
		c.m.Order, _ = c.order(candidates)
		return nil
	}
	c.m.jobs.shared = c.m.plan(candidates)
	for round := 1; ; {
		var conflicts []report.Problem
		c.m.Order, conflicts = c.order(candidates)
		if err := c.round(ctx); err != nil {
			return err
		}
		if c.rejectWrongCoercions(candidates) {
			continue
		}
		settlement := c.settle()
		c.m.contested = c.m.contested || len(settlement.Rejected)+len(settlement.Problems) > 0
		if round++; len(settlement.Rejected) == 0 || round > maxRounds {
			c.report(conflicts...)
			c.collect(settlement)
			return nil
		}
		for _, job := range c.m.jobs.all() {
			if pins, rejected := settlement.Rejected[job.inference().Open]; rejected {
				job.pins = pins
			}
		}
	}
}

// round runs the jobs on every core. Each sees what it would if they ran in turn:
// it waits for a variable that an earlier job defines, and does not see the others.
func (c *checker) round(ctx context.Context) error {
	jobs, definers := c.m.jobs.all(), c.m.definers()
	done := make([]sync.WaitGroup, len(jobs))
	for i := range done {
		done[i].Add(1)
	}
	var inferred, inferredLocally atomic.Int64
	parallel.Each(len(jobs), itemsPerCore, func() func(int) {
		current := 0
		w := newWorker(c.m, func(entity *scope.Entity) bool {
			definer, ok := definers[entity]
			if ok && definer < current {
				done[definer].Wait()
			}
			return ok && definer >= current
		})
		return func(i int) {
			defer done[i].Done()
			job := jobs[i]
			if current = i; ctx.Err() != nil {
				return
			}
			if job.unit = c.recall(w.env, inferring, job.decls, job.pins); job.unit == nil {
				job.unit = w.infer(job, nil)
				inferred.Add(1)
				inferredLocally.Add(int64(w.inferredLocally))
			}
			c.define(job.inference())
		}
	})
	c.inferred, c.inferredLocally = c.inferred+int(inferred.Load()), c.inferredLocally+int(inferredLocally.Load())
	for _, job := range jobs {
		if job.unit != nil {
			c.keep(inferring, job.unit)
		}
	}
	return ctx.Err()
}

// definers returns the index of the job for each variable and rule set whose type is inferred.
func (m *Module) definers() map[*scope.Entity]int {
	definers := map[*scope.Entity]int{}
	for i, group := range m.Scope.Block().Groups {
		for _, binding := range group {
			for j, name := range binding.Names {
				if binding.Signature(j) != nil {
					continue
				}
				if entity := m.Scope.Declared(name); entity.Binder == name {
					definers[entity] = i
				}
			}
		}
	}
	return definers
}

// define gives the variables of a group their meanings.
func (c *checker) define(done *inference) {
	for i, binder := range done.Schemes {
		if entity := c.m.Scope.Declared(binder.Name); entity.Binder == binder.Name {
			entity.Meaning = done.meanings[i]
		}
	}
}

// rejectWrongCoercions drops the rules whose functions do not have the declared types, and reports whether there were any.
func (c *checker) rejectWrongCoercions(candidates []candidate) (rejected bool) {
	jobs := c.m.jobs.all()
	for i, job := range jobs[len(jobs)-len(candidates):] {
		if candidates[i].rule != nil && slices.ContainsFunc(job.inference().Problems, report.Problem.IsError) {
			candidates[i].rule, rejected, c.m.contested = nil, true, true
		}
	}
	return rejected
}

func (c *checker) settle() infer.Settlement {
	var opens []*infer.Open
	for _, job := range c.m.jobs.all() {
		if open := job.inference().Open; open != nil {
			opens = append(opens, open)
		}
	}
	if main := c.m.Scope.Own(scope.Values, "main"); main != nil && main.Meaning != nil && c.m.Scope.Name == "Main" {
		return infer.Settle(c.env, c.m.options, opens, main.Meaning.Scheme)
	}
	return infer.Settle(c.env, c.m.options, opens, nil)
}
