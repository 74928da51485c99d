package check

import (
	"context"
	"slices"
	"strings"

	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A job is one group, class or instance to infer.
type job struct {
	work  infer.Work
	decls []*scope.Decl // all whose text the outcome depends on
	pins  []infer.Pin

	inference *inference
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
	c.m.jobs = c.m.plan(candidates)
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
		if round++; len(settlement.Rejected) == 0 || round > maxRounds {
			c.report(conflicts...)
			c.collect(settlement)
			return nil
		}
		for _, job := range c.m.jobs {
			if pins, rejected := settlement.Rejected[job.inference.Open]; rejected {
				job.pins = pins
			}
		}
	}
}

// plan orders the jobs so that each comes after those whose schemes it needs. The coercions come last.
func (m *Module) plan(candidates []candidate) []*job {
	module := m.Scope
	jobs := make([]*job, 0, len(module.Block.Groups)+len(module.Instances))
	for _, group := range module.Block.Groups {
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
	for _, decl := range module.Block.Laws {
		add(infer.TopLaw{Decl: decl}, decl)
	}
	for _, candidate := range candidates {
		add(infer.DeclaredCoercion{Decl: candidate.decl}, candidate.decl)
	}
	return jobs
}

func (c *checker) round(ctx context.Context) error {
	for _, job := range c.m.jobs {
		if job.inference != nil {
			c.define(job.inference, false)
		}
	}
	for _, job := range c.m.jobs {
		job.inference = memoize(c, inferring, job.decls, job.pins, func(env infer.Environment) *inference {
			c.inferred++
			return newInference(infer.Infer(job.task(env, c.m.options)))
		})
		c.define(job.inference, true)
		if err := ctx.Err(); err != nil {
			return err
		}
	}
	return nil
}

// define gives the variables of a group their meanings, or takes those away again.
func (c *checker) define(done *inference, known bool) {
	for i, binder := range done.Schemes {
		if entity := c.m.Scope.Declared(binder.Name); entity.Binder == binder.Name {
			if entity.Meaning = nil; known {
				entity.Meaning = done.meanings[i]
			}
		}
	}
}

// rejectWrongCoercions drops the rules whose functions do not have the declared types, and reports whether there were any.
func (c *checker) rejectWrongCoercions(candidates []candidate) (rejected bool) {
	for i, job := range c.m.jobs[len(c.m.jobs)-len(candidates):] {
		if candidates[i].rule != nil && slices.ContainsFunc(job.inference.Problems, report.Problem.IsError) {
			candidates[i].rule, rejected = nil, true
		}
	}
	return rejected
}

func (c *checker) settle() infer.Settlement {
	var opens []*infer.Open
	for _, job := range c.m.jobs {
		if job.inference.Open != nil {
			opens = append(opens, job.inference.Open)
		}
	}
	if main := c.m.Scope.Own(scope.Values, "main"); main != nil && main.Meaning != nil && c.m.Scope.Name == "Main" {
		return infer.Settle(c.env, c.m.options, opens, main.Meaning.Scheme)
	}
	return infer.Settle(c.env, c.m.options, opens, nil)
}

// collect gathers the results of the last round into the module.
func (c *checker) collect(settlement infer.Settlement) {
	m := c.m
	c.report(settlement.Problems...)
	for _, job := range m.jobs {
		done := job.inference
		c.report(done.Problems...)
		m.Coercions, m.Defaulted = append(m.Coercions, done.Coercions...), append(m.Defaulted, done.Defaults...)
		for _, law := range done.Laws {
			law.Scheme = settlement.Close(law.Scheme)
			m.Laws = append(m.Laws, law)
		}
		if _, rejected := settlement.Rejected[done.Open]; rejected {
			c.report(report.Unsettled.At(firstLine(job.decls[0].At())))
		}
	}
	m.decisions, m.unsettled = settlement.Decisions, map[*scope.Entity]*scope.Meaning{}
	for _, entity := range m.Scope.Entities {
		switch meaning := entity.Meaning; {
		case meaning == nil:
		case entity.Kind == scope.Variable && meaning.Scheme.Open():
			m.unsettled[entity], entity.Meaning = meaning, &scope.Meaning{Scheme: settlement.Close(meaning.Scheme)}
		case slices.ContainsFunc(meaning.Relations, (*types.Scheme).Open):
			m.unsettled[entity], entity.Meaning = meaning, &scope.Meaning{}
			for _, relation := range meaning.Relations {
				entity.Meaning.Relations = append(entity.Meaning.Relations, settlement.Close(relation))
			}
		}
	}
}

func firstLine(at syntax.Location) syntax.Location {
	if end := strings.IndexAny(at.Text(), "\r\n"); end >= 0 {
		at.Span.End = at.Span.Start + end
	}
	return at
}
