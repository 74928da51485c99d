package check

// Inference takes one round, unless that shows that a declared coercion is wrong, or that groups
// disagree on a shared variable. Each check starts from the first round, so its past cannot matter.

import (
	"context"
	"slices"

	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/persist"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// maxRounds bounds how often shared variables are settled anew.
const maxRounds = 4

// sharing is what became of the variables that the monomorphism restriction keeps open.
type sharing struct {
	infer.Settlement
	reads reads // of the settlement
	// unsettled has the meanings that the module's own groups see for the entities whose schemes are open.
	unsettled persist.Map[scope.OwnKey, *scope.Meaning]
	pinned    []jobKey
	contested bool // it took more than one round, or has a problem
}

// statements is how the jobs that speak of shared variables have changed since the last settlement.
type statements struct {
	withdrawn, made []*job
	opened          []scope.OwnKey // the entities that were given open schemes
}

func (m *Module) tookRounds() bool { return m.shared.contested || len(m.coercions.rejected) > 0 }

// inferAll fails only if ctx is done.
func (c *checker) inferAll(ctx context.Context) error {
	restarts := c.restart()
	c.reorder()
	if c.m.Mode == LibraryInterface {
		return nil
	}
	for round := 1; ; {
		if err := c.drain(ctx, inferring); err != nil {
			return err
		}
		c.agenda.hasAll = false
		c.reindex()
		if c.rejectWrongCoercions() {
			c.reorder()
			continue
		}
		c.settle()
		if len(c.m.shared.Rejected) == 0 || round == maxRounds {
			break
		}
		c.pin()
		round++
	}
	if restarts {
		c.m.shared.contested = len(c.m.shared.pinned)+len(c.m.shared.Rejected)+len(c.m.shared.Problems) > 0
	}
	return nil
}

// restart takes back what later rounds decided, and reports whether there were any.
func (c *checker) restart() bool {
	shared := &c.m.shared
	for _, key := range shared.pinned {
		if j := c.m.jobs.byKey.Get(key); j != nil {
			c.writable(j).pins = nil
			c.agenda.add(key)
		}
	}
	tookRounds := c.m.tookRounds()
	shared.pinned = nil
	shared.contested = tookRounds
	c.stale.settlement = c.stale.settlement || tookRounds
	c.stale.order = c.stale.order || len(c.m.coercions.rejected) > 0
	c.m.coercions.rejected = nil
	return tookRounds
}

// pin has the groups whose statements were rejected inferred again, with the shared variables fixed.
func (c *checker) pin() {
	for _, j := range c.m.having(withStatement) {
		if pins, rejected := c.m.shared.Rejected[j.unit.result.Open]; rejected {
			c.writable(j).pins = pins
			c.agenda.add(j.key())
			c.m.shared.pinned = append(slices.Clip(c.m.shared.pinned), j.key())
		}
	}
	c.stale.settlement = true
}

func (c *checker) noteStatement(j *job, present bool) {
	if present {
		c.statements.made = append(c.statements.made, new(*j))
	} else {
		c.statements.withdrawn = append(c.statements.withdrawn, new(*j))
	}
}

// areAsBefore reports whether nothing has happened but that a group has said the same again.
func (s statements) areAsBefore() bool {
	return len(s.made) <= 1 && slices.EqualFunc(s.withdrawn, s.made, func(a, b *job) bool {
		return a.title() == b.title() && a.unit.result.Open.Equal(b.unit.result.Open)
	})
}

// settle joins the statements of all groups, and closes the open schemes.
func (c *checker) settle() {
	m, env := c.m, newRecorder(environment{m: c.m})
	changes := c.statements
	c.statements = statements{}
	if c.stale.settlement || !changes.areAsBefore() || !m.shared.reads.hold(env.Environment, nil) {
		var opens []*infer.Open
		for _, j := range m.having(withStatement) {
			opens = append(opens, j.unit.result.Open)
		}
		m.shared.Settlement = infer.Settle(env, m.options(), opens, mainOf(m, env))
		m.shared.reads = env.take()
		m.shared.contested = m.shared.contested || len(m.shared.Rejected)+len(m.shared.Problems) > 0
		changes.opened, c.stale.settlement = m.shared.unsettled.Keys(), false
	}
	for _, name := range changes.opened {
		c.close(name)
	}
}

// mainOf returns the scheme of a program's `main`, or nil.
func mainOf(m *Module, env infer.Environment) *types.Scheme {
	if m.Scope.Name != "Main" {
		return nil
	}
	if _, main := env.Lookup(scope.Values, scope.OwnName(&syntax.Name{Text: "main"})); main != nil {
		return main.Scheme
	}
	return nil
}

// defineOpen notes a meaning with a shared variable, and reports whether it was one. The entity gets it once that is settled.
func (c *checker) defineOpen(entity *scope.Entity, meaning *scope.Meaning) bool {
	isOpen := meaning != nil && (meaning.Scheme != nil && meaning.Scheme.Open() || slices.ContainsFunc(meaning.Relations, (*types.Scheme).Open))
	name, unsettled := entity.Key(), &c.m.shared.unsettled
	before, wasOpen := unsettled.Lookup(name)
	if (isOpen || wasOpen) && !before.Equal(meaning) {
		c.invalidate(c.m.spellings(name)...)
	}
	if isOpen {
		unsettled.Set(c.edit, name, meaning)
		c.statements.opened = append(c.statements.opened, name)
	} else {
		unsettled.Delete(c.edit, name)
	}
	return isOpen
}

// close gives an entity its open meaning with what was decided. No job of the module reads that.
func (c *checker) close(name scope.OwnKey) {
	open, entity := c.m.shared.unsettled.Get(name), c.m.Scope.Own(name.Namespace, name.Text)
	if open == nil {
		return
	}
	closed := &scope.Meaning{}
	if open.Scheme != nil {
		closed.Scheme = c.m.shared.Close(open.Scheme)
	}
	for _, relation := range open.Relations {
		closed.Relations = append(closed.Relations, c.m.shared.Close(relation))
	}
	if !closed.Equal(entity.Meaning) {
		c.m.Scope.Define([]*scope.Entity{entity}, func(*scope.Entity) *scope.Meaning { return closed })
		c.stale.exports = true
	}
}

func (m *Module) settlementProblems() []report.Problem {
	problems := m.withoutUndecided(slices.Clip(m.shared.Problems))
	if len(m.shared.Rejected) == 0 {
		return problems
	}
	for _, j := range m.having(withStatement) {
		if _, rejected := m.shared.Rejected[j.unit.result.Open]; rejected {
			problems = append(problems, report.Unsettled.At(firstLine(j.decls[0].At())))
		}
	}
	return problems
}
