package installed

// This file keeps an editor from ever waiting for GHC.

import (
	"slices"
	"strings"
	"sync"

	"sorrel/analysis"
	"sorrel/internal/digest"
)

// A Background is an analysis.Packages that answers at once, from the cache, and else says that the module is being read.
type Background struct {
	store *Store
	// reading is called on another goroutine, with work after which Find may answer differently.
	reading func(title string, work func())

	mu       sync.Mutex // guards the fields below
	started  map[any]bool
	finished map[any]bool
	exports  []analysis.PackageExport

	indexing sync.Mutex // lets one package be indexed at a time
}

// InBackground takes a function that is to do some work, and then to have all imports resolved again.
func (s *Store) InBackground(reading func(title string, work func())) *Background {
	return &Background{store: s, reading: reading, started: map[any]bool{}, finished: map[any]bool{}}
}

// isFirst reports whether this is the first call for a subject.
func (b *Background) isFirst(subject any) bool {
	b.mu.Lock()
	defer b.mu.Unlock()
	isFirst := !b.started[subject]
	b.started[subject] = true
	return isFirst
}

func (b *Background) isFinished(subject any) bool {
	b.mu.Lock()
	defer b.mu.Unlock()
	return b.finished[subject]
}

func (b *Background) finish(subject any) {
	b.mu.Lock()
	defer b.mu.Unlock()
	b.finished[subject] = true
}

// await reports whether the store can answer for a subject without GHC. If not, it has the work started.
func (b *Background) await(subject any, title string, isCached func() bool, work func()) bool {
	if b.isFinished(subject) {
		return true
	}
	if isCached() {
		work()
		b.finish(subject)
		return true
	}
	if b.isFirst(subject) {
		go b.reading(title, func() {
			work()
			b.finish(subject)
		})
	}
	return false
}

type theCatalog struct{}

func (b *Background) hasCatalog() bool {
	isCached := func() bool {
		_, err := b.store.ghc()
		_, ok := b.store.cachedCatalog()
		return ok || err != nil
	}
	return b.await(theCatalog{}, "Listing installed packages", isCached, func() { _, _ = b.store.catalog() }) // it complains by itself
}

// Find implements analysis.Packages.
func (b *Background) Find(module string, dependencies []string) analysis.PackageModule {
	if !b.hasCatalog() {
		return analysis.PackageModule{Status: analysis.ModulePending}
	}
	c, _ := b.store.catalog()
	if chosen, isInstalled := c.choose(module, dependencies); isInstalled {
		isCached := func() bool {
			table, ok := c.digestFile(chosen.place).read()
			if ok { // the file may be gone by the time that it is asked for
				b.store.digests.Get(chosen.place, func() result { return result{table: table} })
			}
			return ok
		}
		if !b.await(chosen.place, "Reading "+module, isCached, func() { b.store.Find(module, dependencies) }) {
			return analysis.PackageModule{Status: analysis.ModulePending}
		}
		if !isBundled(chosen.by.name) && b.isFirst(chosen.by) {
			go b.index(c, chosen.by)
		}
	}
	return b.store.Find(module, dependencies)
}

// index reads the other modules of a package that is in use, so that their names can be offered.
func (b *Background) index(c catalog, u unit) {
	const mostModules = 100
	b.indexing.Lock()
	defer b.indexing.Unlock()
	modules := slices.DeleteFunc(c.exposed(func(other unit) bool { return other == u }), func(module string) bool {
		return strings.Contains(module, ".Internal")
	})
	slices.SortStableFunc(modules, func(a, b string) int { return strings.Count(a, ".") - strings.Count(b, ".") })
	for _, module := range modules[:min(len(modules), mostModules)] {
		chosen, _ := c.choose(module, []string{u.name})
		read := b.store.linked(c, chosen.place)
		if read.err != nil {
			return // an import of it will say why
		}
		b.mu.Lock()
		for export := range (digest.Digest{Table: read.table}).Exports() {
			b.exports = append(b.exports, analysis.PackageExport{Module: module, Name: strings.Clone(export.Origin.Text()), IsType: export.IsType})
		}
		b.mu.Unlock()
	}
}

// Modules implements analysis.Packages.
func (b *Background) Modules(dependencies []string) []string {
	if !b.hasCatalog() {
		return nil
	}
	return b.store.Modules(dependencies)
}

// Exports implements analysis.Packages.
func (b *Background) Exports() []analysis.PackageExport {
	b.mu.Lock()
	defer b.mu.Unlock()
	return slices.Clip(b.exports)
}

// IsStale reports whether GHC or its packages have changed since they were listed.
func (b *Background) IsStale() bool {
	if !b.isFinished(theCatalog{}) {
		return false
	}
	before, _ := b.store.ghc()
	now, _ := locate(b.store.setting)
	c, err := b.store.catalog()
	return now != before || err == nil && !c.isCurrent()
}
