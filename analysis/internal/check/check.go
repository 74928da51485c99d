package check

import (
	"context"
	"sync"

	"sorrel/analysis/internal/coerce"
	"sorrel/analysis/internal/iface"
	"sorrel/analysis/internal/lang"
	"sorrel/analysis/internal/overload"
	"sorrel/analysis/internal/persist"
	"sorrel/analysis/internal/scope"
)

// A Cache is what a check leaves for the next. It is immutable, and any Cache is safe to offer to any check. The zero Cache is empty.
type Cache struct {
	module *Module
	// If its check was cancelled, the module is not finished, and these jobs are still to be done.
	cancelled bool
	backlog   []jobKey
}

// An Outcome is what Check leaves behind.
type Outcome struct {
	Module *Module // nil if the check was cancelled
	Cache  Cache   // for the next version, even then
	Work
}

// Work counts the groups that had to be inferred.
type Work struct {
	Inferred        int
	InferredLocally int // those of long blocks, by themselves
}

// A checker makes one version of a module out of the one before.
type checker struct {
	m, before *Module
	edit      *persist.Edit
	agenda    agenda
	// unindexed has the jobs that changed since the index of readers was last brought up to date, each as it is in there.
	unindexed  map[jobKey]*job
	stale      staleness
	statements statements
	work       Work
}

// staleness says which of the results for the module as a whole have to be worked out again.
type staleness struct {
	instances, order, settlement, exports bool
}

// Check checks a module. It goes through stages that each need only the ones before.
func Check(ctx context.Context, input Input, cache Cache) Outcome {
	c := newChecker(input, cache)
	change := c.m.Scope.Update(input.File)
	c.resolveImports(change)
	c.plan(c.m.Scope.ExpandWildcards(c.before.Scope, change))

	c.declare(declaringTypes)
	c.declare(declaringInstances)
	c.fileInstances()
	c.declare(deriving)
	c.declare(declaringValues)
	c.chooseDefaults()
	if err := c.inferAll(ctx); err != nil {
		c.seal()
		return Outcome{Cache: Cache{module: c.m, cancelled: true, backlog: c.agenda.rest()}, Work: c.work}
	}
	c.m.Scope.Export(c.stale.exports)
	c.seal()
	c.publish()
	return Outcome{Module: c.m, Cache: Cache{module: c.m}, Work: c.work}
}

func newChecker(input Input, cache Cache) *checker {
	language := lang.Of(input.File, input.Defaults)
	setting := scope.Setting{
		Name: ModuleName(input.File), Path: input.Path, Dialect: input.File.Dialect,
		Extensions: language.Set, Primitives: input.Mode != Program,
	}
	if input.Outer != nil {
		setting.Outer = input.Outer.Scope
	}
	before := cache.module
	isFirst := before == nil || before.Scope.Setting != setting || !before.hasSettingOf(&input)
	if isFirst {
		before, cache = &Module{Scope: scope.NewModule(setting), Order: &coerce.Order{}}, Cache{}
		before.instances = overload.NewRegistry(setting.Name)
	}
	c := &checker{before: before, edit: new(persist.Edit), agenda: agenda{hasAll: isFirst}}
	c.m = &Module{Input: input, Language: language, Scope: before.Scope.Next(c.edit), Order: before.Order, Interface: before.Interface, tables: before.tables}
	c.m.Instances = c.m.instances.Table()
	if isFirst || cache.cancelled {
		c.stale = staleness{instances: true, order: true, settlement: true, exports: true}
	}
	for _, key := range cache.backlog {
		c.agenda.add(key)
	}
	return c
}

// seal ends the changes.
func (c *checker) seal() {
	m := c.m
	m.Scope.Seal()
	m.Instances = m.instances.Seal()
	if c.stale.instances {
		c.judgeSorts()
	}
	c.reindex()
	if m.readers == nil {
		m.readers = sync.OnceValue(m.jobs.index)
	}
	m.openViews()
}

// publish gives the module its interface. What is as it was stays the same pointer, by which importers know that.
func (c *checker) publish() {
	m := c.m
	latest := &iface.Interface{Traits: m.traits(), Exports: m.Scope.Exports, Instances: m.Instances, Order: m.Order}
	offered, earlier := *latest, m.latest
	if earlier != nil && earlier.Instances.Equal(latest.Instances) {
		offered.Instances = m.Interface.Instances
	}
	if earlier != nil && earlier.Exports.Equal(latest.Exports) {
		offered.Exports = m.Interface.Exports
	}
	m.latest = latest
	if earlier == nil || offered != *m.Interface {
		m.Interface = &offered
	}
}

func (m *Module) traits() iface.Traits {
	traits := iface.Traits{
		Name: m.Scope.Name, Path: m.Path, IsLibrary: m.Mode != Program, LosesInstances: m.losesInstances,
		HasEffects: m.Mode == Program && (m.Scope.Has(scope.Coercions) || m.Instances.HasOrphans()),
		HidesName:  m.Unreadable != nil || m.Scope.Header == nil && m.File.PieceCount() > 0 && len(m.File.Piece(0).Errors) > 0,
	}
	if m.IsUnread() {
		traits.Unread = m.Unreadable
	}
	return traits
}
