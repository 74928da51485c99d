package check

import (
	"slices"

	"sorrel/analysis/internal/coerce"
	"sorrel/analysis/internal/infer"
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/scope"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// reads are the answers that some work was given. While they hold, so does its outcome.
type reads struct {
	names          []nameRead
	instances      []instanceRead
	order          *coerce.Order     // or nil
	ordered        []coerce.Question // what it was asked
	defaults       *[]*types.Type    // or nil
	losesInstances *bool             // or nil
}

type nameRead struct {
	namespace scope.Namespace
	name      *syntax.Name
	entity    *scope.Entity
	meaning   *scope.Meaning
}

type instanceRead struct {
	class     *types.Class
	head      *types.Con
	instances []*overload.Instance
}

// hold reports whether the work on decls would be given equal answers now.
func (r *reads) hold(env infer.Environment, decls []*scope.Decl) bool {
	for i := range r.names {
		read := &r.names[i]
		entity, meaning := env.Lookup(read.namespace, read.name)
		if !interchangeable(read.entity, entity, decls) || !read.meaning.Equal(meaning) {
			return false
		}
	}
	for _, read := range r.instances {
		if !slices.EqualFunc(read.instances, env.Instances(read.class, read.head), (*overload.Instance).Equal) {
			return false
		}
	}
	return (r.order == nil || r.orderHolds(env)) &&
		(r.losesInstances == nil || *r.losesInstances == env.LosesInstances()) &&
		(r.defaults == nil || slices.EqualFunc(*r.defaults, env.Defaults(), types.Identical))
}

// interchangeable reports whether the work on decls cannot tell two entities
// apart. It knows the ones that it declares itself by their binders.
func interchangeable(a, b *scope.Entity, decls []*scope.Decl) bool {
	if a == b || a == nil || b == nil {
		return a == b
	}
	return a.Resembles(b) && (a.Binder == b.Binder || !slices.Contains(decls, a.Decl) && !slices.Contains(decls, b.Decl))
}

// A recorder is an environment that notes each distinct question and its answer.
type recorder struct {
	infer.Environment
	reads         reads
	nameIndex     map[scope.MentionKey]int
	instanceIndex map[instanceKey]int
}

type instanceKey struct {
	class *types.Class
	head  *types.Con
}

func newRecorder(env infer.Environment) *recorder {
	return &recorder{Environment: env, nameIndex: map[scope.MentionKey]int{}, instanceIndex: map[instanceKey]int{}}
}

// take returns the reads so far, and starts afresh.
func (r *recorder) take() reads {
	taken := r.reads
	taken.names, taken.instances = slices.Clone(taken.names), slices.Clone(taken.instances)
	r.reads = reads{names: r.reads.names[:0], instances: r.reads.instances[:0]}
	clear(r.nameIndex)
	clear(r.instanceIndex)
	return taken
}

func (r *recorder) Lookup(namespace scope.Namespace, name *syntax.Name) (*scope.Entity, *scope.Meaning) {
	key := scope.Mention{Namespace: namespace, Name: name}.Key()
	if i, ok := r.nameIndex[key]; ok {
		return r.reads.names[i].entity, r.reads.names[i].meaning
	}
	entity, meaning := r.Environment.Lookup(namespace, name)
	r.nameIndex[key] = len(r.reads.names)
	r.reads.names = append(r.reads.names, nameRead{namespace, name, entity, meaning})
	return entity, meaning
}

func (r *recorder) Instances(class *types.Class, head *types.Con) []*overload.Instance {
	key := instanceKey{class, head}
	if i, ok := r.instanceIndex[key]; ok {
		return r.reads.instances[i].instances
	}
	instances := r.Environment.Instances(class, head)
	r.instanceIndex[key] = len(r.reads.instances)
	r.reads.instances = append(r.reads.instances, instanceRead{class, head, instances})
	return instances
}

func (r *recorder) Coercions() *coerce.Order {
	r.reads.order = r.Environment.Coercions()
	return r.reads.order.Watched(func(question coerce.Question) {
		if !slices.Contains(r.reads.ordered, question) {
			r.reads.ordered = append(r.reads.ordered, question)
		}
	})
}

func (r *recorder) LosesInstances() bool {
	r.reads.losesInstances = new(r.Environment.LosesInstances())
	return *r.reads.losesInstances
}

func (r *recorder) Defaults() []*types.Type {
	defaults := r.Environment.Defaults()
	r.reads.defaults = &defaults
	return defaults
}
