package check

// This file keeps track of the few jobs that have found something of each kind, so that nobody has to look at the others.

import (
	"cmp"
	"slices"
	"strings"

	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/persist"
	"sorrel/analysis/internal/report"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// A findingKind is something that a job may have found.
type findingKind uint8

const (
	withProblems   findingKind = iota
	withUnresolved             // it has looked up a name that is not in scope, or that an error may hide
	withCoercions
	withDefaults
	withLaws
	withStatement // about shared variables
	findingKinds
)

func (u *unit) findings() (has [findingKinds]bool) {
	has[withProblems] = len(u.problems) > 0
	has[withUnresolved] = slices.ContainsFunc(u.reads.names, func(read nameRead) bool { return read.entity == nil || read.entity == scope.Hidden })
	has[withCoercions], has[withDefaults] = len(u.result.Coercions) > 0, len(u.result.Defaults) > 0
	has[withLaws], has[withStatement] = len(u.result.Laws) > 0, u.result.Open != nil
	return has
}

// account enters what the unit of a job has found, or takes it out.
func (c *checker) account(j *job, present bool) {
	u := j.unit
	if u == nil {
		return
	}
	for kind, has := range u.findings() {
		if has {
			c.m.findings[kind].Put(c.edit, j.key(), present)
		}
	}
	for _, instance := range u.instances {
		c.m.instances.Put(c.edit, instance, present)
	}
	if _, isCoercion := j.decls[0].Node.(*syntax.Coercion); isCoercion && j.stage == declaringValues {
		c.stale.order = true
	}
	for _, sort := range u.result.Sorts {
		c.accountSort(j.key(), sort.Classes, present)
	}
	if u.result.Open != nil {
		c.noteStatement(j, present)
	}
}

// having returns the jobs that have found something of a kind, by stage and then in source order.
func (m *Module) having(kind findingKind) []*job { return m.jobsInOrder(m.findings[kind].Keys()) }

func (m *Module) jobsInOrder(keys []jobKey) []*job {
	jobs := make([]*job, len(keys))
	for i, key := range scope.InOrder(m.Scope.Layout, keys, func(key jobKey) syntax.Location { return key.decl.At() }) {
		jobs[i] = m.jobs.byKey.Get(key)
	}
	slices.SortStableFunc(jobs, func(a, b *job) int { return cmp.Compare(a.stage, b.stage) })
	return jobs
}

func gather[T any](m *Module, kind findingKind, of func(*infer.Result) []T) (all []T) {
	for _, j := range m.having(kind) {
		all = append(all, of(j.unit.result)...)
	}
	return all
}

func (m *Module) jobProblems() (problems []report.Problem) {
	for _, j := range m.having(withProblems) {
		problems = append(problems, j.unit.problems...)
	}
	return problems
}

func (m *Module) closeLaws() []infer.Law {
	laws := gather(m, withLaws, func(r *infer.Result) []infer.Law { return r.Laws })
	for i := range laws {
		laws[i].Scheme = m.shared.Close(laws[i].Scheme)
	}
	ofClasses := slices.DeleteFunc(slices.Clone(laws), func(law infer.Law) bool { return law.Class == nil })
	return append(ofClasses, slices.DeleteFunc(laws, func(law infer.Law) bool { return law.Class != nil })...)
}

// A sortUse is the jobs in which a variable is in each of some classes. Whether
// any type is depends on all instances, which no job should, so it is judged here.
type sortUse struct {
	classes []*types.Class
	jobs    persist.Set[jobKey]
	isEmpty bool
}

func (c *checker) accountSort(key jobKey, classes []*types.Class, present bool) {
	name := keyOf(classes)
	use, known := c.m.sorts.Lookup(name)
	if !known && present {
		use = sortUse{classes: classes, isEmpty: c.m.Instances.Disjoint(classes)}
	}
	use.jobs.Put(c.edit, key, present)
	if use.jobs.Len() > 0 {
		c.m.sorts.Set(c.edit, name, use)
	} else {
		c.m.sorts.Delete(c.edit, name)
	}
}

// judgeSorts is for when the instances have changed.
func (c *checker) judgeSorts() {
	for _, name := range c.m.sorts.Keys() {
		use := c.m.sorts.Get(name)
		use.isEmpty = c.m.Instances.Disjoint(use.classes)
		c.m.sorts.Set(c.edit, name, use)
	}
}

func (m *Module) emptySorts() (warnings []report.Problem) {
	var users []jobKey
	for _, use := range m.sorts.All() {
		if use.isEmpty && !m.losesInstances {
			users = append(users, use.jobs.Keys()...)
		}
	}
	for _, j := range slices.Compact(m.jobsInOrder(users)) {
		for _, sort := range j.unit.result.Sorts {
			if !m.sorts.Get(keyOf(sort.Classes)).isEmpty {
				continue
			}
			var names report.Names
			for _, class := range sort.Classes {
				names = append(names, class.Name.Text)
			}
			warnings = append(warnings, report.EmptySort.At(sort.At, names, sort.At.Text()))
		}
	}
	return warnings
}

func firstLine(at syntax.Location) syntax.Location {
	if end := strings.IndexAny(at.Text(), "\r\n"); end >= 0 {
		at.Span.End = at.Span.Start + end
	}
	return at
}
