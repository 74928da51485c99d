package check

// This file keeps the index from each fact to the jobs that have read it, failed lookups included.

import (
	"hash/maphash"
	"slices"

	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/persist"
	"sorrel/analysis/internal/scope"
)

// A fact is the hash of a question to the environment. If two share one, a job is only verified in vain.
type fact uint64

var factSeed = maphash.MakeSeed()

func factOf[Question comparable](question Question) fact {
	return fact(maphash.Comparable(factSeed, question))
}

// wholeModule is a question about the module as a whole. The others are a scope.MentionKey
// for a name, an overload.Key for some instances, and a coerce.Question.
type wholeModule string

var (
	defaultsFact = factOf(wholeModule("defaults"))
	lossFact     = factOf(wholeModule("loses instances"))
)

// spellings returns the facts of the names that may mean one of the module's own entities.
func (m *Module) spellings(name scope.OwnKey) []fact {
	as := func(qualifier string) fact {
		return factOf(scope.MentionKey{Namespace: name.Namespace, Qualifier: qualifier, Text: name.Text})
	}
	return []fact{as(""), as(m.Scope.Name), as(scope.Self)}
}

// facts returns, sorted, what a job, which may be nil, has read and what it mentions. The second decides its group.
func (j *job) facts() (facts []fact) {
	if j == nil {
		return nil
	}
	if j.stage == declaringTypes || j.bindings != nil {
		for _, decl := range j.decls {
			for _, mention := range decl.Mentions {
				facts = append(facts, factOf(mention.Key()))
			}
		}
	}
	if j.unit != nil {
		facts = j.unit.reads.appendFacts(facts)
	}
	slices.Sort(facts)
	return slices.Compact(facts)
}

func (r *reads) appendFacts(facts []fact) []fact {
	for _, read := range r.names {
		facts = append(facts, factOf(scope.Mention{Namespace: read.namespace, Name: read.name}.Key()))
	}
	for _, read := range r.instances { // one with a variable for its head fits any type
		facts = append(facts, factOf(overload.KeyOf(read.class, read.head)), factOf(overload.KeyOf(read.class, nil)))
	}
	for _, question := range r.ordered {
		facts = append(facts, factOf(question))
	}
	if r.defaults != nil {
		facts = append(facts, defaultsFact)
	}
	if r.losesInstances != nil {
		facts = append(facts, lossFact)
	}
	return facts
}

type readers struct {
	byFact persist.Map[fact, persist.Set[jobKey]]
}

// replace puts one version of a job in place of another. Either may be nil.
func (r *readers) replace(edit *persist.Edit, key jobKey, before, after *job) {
	old, now := before.facts(), after.facts()
	put := func(facts, except []fact, present bool) {
		for _, f := range facts {
			if _, stays := slices.BinarySearch(except, f); stays {
				continue
			}
			jobs := r.byFact.Get(f)
			jobs.Put(edit, key, present)
			if jobs.Len() > 0 {
				r.byFact.Set(edit, f, jobs)
			} else {
				r.byFact.Delete(edit, f)
			}
		}
	}
	put(old, now, false)
	put(now, old, true)
}

func (t jobTable) index() (r readers) {
	edit, byFact := new(persist.Edit), map[fact][]jobKey{}
	for key, j := range t.byKey.All() {
		for _, f := range j.facts() {
			byFact[f] = append(byFact[f], key)
		}
	}
	for f, keys := range byFact {
		var jobs persist.Set[jobKey]
		for _, key := range keys {
			jobs.Put(edit, key, true)
		}
		r.byFact.Set(edit, f, jobs)
	}
	return r
}

// PrepareForEdits does now what the first edit of the module would otherwise have to.
func (m *Module) PrepareForEdits() {
	m.readers()
	m.Scope.PrepareForEdits()
}

// willChange must come before a job is changed, added or taken out. It is given the job as it is, or nil.
func (c *checker) willChange(key jobKey, j *job) {
	if _, known := c.unindexed[key]; known || c.m.readers == nil {
		return
	}
	if c.unindexed == nil {
		c.unindexed = map[jobKey]*job{}
	}
	if j != nil {
		j = new(*j)
	}
	c.unindexed[key] = j
}

// reindex brings the index up to date, if there is one. Until then, the jobs that it is wrong about are those that this pass has run.
func (c *checker) reindex() {
	if len(c.unindexed) == 0 {
		return
	}
	index := c.m.readers()
	for key, before := range c.unindexed {
		index.replace(c.edit, key, before, c.m.jobs.byKey.Get(key))
	}
	c.m.readers, c.unindexed = func() readers { return index }, nil
}

// readersOf returns the jobs that may have read one of some facts. Some may be gone.
func (c *checker) readersOf(facts ...fact) (keys []jobKey) {
	if c.agenda.hasAll {
		return nil
	}
	if c.m.readers == nil {
		index := c.m.jobs.index()
		c.m.readers = func() readers { return index }
	}
	for _, f := range facts {
		for key := range c.m.readers().byFact.Get(f).All() {
			keys = append(keys, key)
		}
	}
	return keys
}

// invalidate has the readers of some facts verified, and run again if they would now get other answers.
func (c *checker) invalidate(facts ...fact) {
	for _, key := range c.readersOf(facts...) {
		c.agenda.add(key)
	}
}
