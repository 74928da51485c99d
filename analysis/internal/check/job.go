package check

// This file has the jobs into which the work on a module is divided, and their table.

import (
	"math"
	"slices"

	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/persist"
	"sorrel/analysis/internal/scope"
)

// A stage is a kind of work that is done on declarations.
type stage uint8

const (
	declaringTypes     stage = iota // a group of types and classes
	declaringInstances              // the head of an instance
	deriving                        // the instances that a group of types derives
	declaringValues                 // a signature, a default or a coercion
	inferring                       // a group of bindings, or the expressions of any other declaration
	stageCount
)

// A jobKey names a job by its stage and its first declaration, which lasts as long as its text does.
type jobKey struct {
	stage stage
	decl  *scope.Decl
}

// A job is the work of one stage on a declaration, or on a group of them.
type job struct {
	stage    stage
	decls    []*scope.Decl    // all whose text the outcome depends on
	bindings []*scope.Binding // of a group that is inferred
	// height is above that of each job of the stage that this one needs. It is only for ordering, so it may be higher than it must.
	height int
	pins   []infer.Pin

	unit *unit // its outcome in the module's tables; nil until it has run
	// others are units that may serve again: from the version before, or from another round.
	others []*unit

	edit *persist.Edit // the one that may still change it
}

// unneeded is the height of a job that no other of its stage can need.
const unneeded = math.MaxInt

func (j *job) key() jobKey { return jobKey{j.stage, j.decls[0]} }

// recall returns a unit of a job that still holds in an environment, or nil.
func (j *job) recall(env infer.Environment) *unit {
	holds := func(u *unit) bool {
		return u != nil && slices.Equal(u.decls, j.decls) && slices.EqualFunc(u.pins, j.pins, samePin) && u.reads.hold(env, j.decls)
	}
	if holds(j.unit) {
		return j.unit
	}
	if i := slices.IndexFunc(j.others, holds); i >= 0 {
		return j.others[i]
	}
	return nil
}

func samePin(a, b infer.Pin) bool { return a.Key == b.Key && a.Type.Equal(b.Type) }

// units returns the job's own unit, if it has one, and then the others.
func (j *job) units() []*unit {
	if j.unit == nil {
		return j.others
	}
	return append([]*unit{j.unit}, j.others...)
}

// A member is a binding, or the declaration of a type or class, as a part of a group.
type member struct {
	decl    *scope.Decl    // its first
	binding *scope.Binding // or nil
}

func (m member) decls() []*scope.Decl {
	if m.binding == nil {
		return []*scope.Decl{m.decl}
	}
	return m.binding.Decls
}

// members returns those of a group. Any other job has one.
func (j *job) members() []member {
	if j.bindings == nil {
		members := make([]member, len(j.decls))
		for i, decl := range j.decls {
			members[i].decl = decl
		}
		return members
	}
	members := make([]member, len(j.bindings))
	for i, binding := range j.bindings {
		members[i] = member{binding.Decls[0], binding}
	}
	return members
}

// A jobTable has a module's jobs.
type jobTable struct {
	byKey persist.Map[jobKey, *job]
	// firsts leads from each later declaration of a job to its first. A signature may serve several jobs, and is left out.
	firsts persist.Map[jobKey, *scope.Decl]
}

// having returns the job of a stage that works on a declaration, or nil.
func (t jobTable) having(stage stage, decl *scope.Decl) *job {
	if j := t.byKey.Get(jobKey{stage, decl}); j != nil {
		return j
	}
	if first := t.firsts.Get(jobKey{stage, decl}); first != nil {
		return t.byKey.Get(jobKey{stage, first})
	}
	return nil
}

func (t *jobTable) put(edit *persist.Edit, j *job) {
	t.byKey.Set(edit, j.key(), j)
	for _, decl := range j.decls[1:] {
		if decl.Signs() == nil {
			t.firsts.Set(edit, jobKey{j.stage, decl}, j.decls[0])
		}
	}
}

func (t *jobTable) remove(edit *persist.Edit, j *job) {
	t.byKey.Delete(edit, j.key())
	for _, decl := range j.decls[1:] {
		t.firsts.Delete(edit, jobKey{j.stage, decl})
	}
}

// writable returns the version of a job in the table that this check may change.
func (c *checker) writable(j *job) *job {
	c.willChange(j.key(), j)
	if j.edit == c.edit {
		return j
	}
	copied := *j
	copied.edit = c.edit
	c.m.jobs.byKey.Set(c.edit, j.key(), &copied)
	return &copied
}
