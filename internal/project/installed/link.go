package installed

// This file makes the digest of a module whole, with all that its exports lead to in other modules.

import (
	"cmp"
	"slices"
	"sync"

	"sorrel/analysis"
	"sorrel/internal/digest"
	"sorrel/internal/parallel"
)

// A linker follows names side by side, since each module that it has not met before costs a run of GHC.
type linker struct {
	*Store
	catalog  catalog
	root     place
	bundled  []unit
	homes    parallel.Memo[digest.Key, string] // the answers of bundledIn
	closures parallel.Memo[string, []string]
	packages []string // the ids of those in which the module's names can be defined
	working  sync.WaitGroup

	mu      sync.Mutex // guards the fields below
	rows    digest.Builder
	visited map[any]bool
	err     error
}

func (s *Store) link(c catalog, at place) (digest.Table, error) {
	l := &linker{Store: s, catalog: c, root: at, bundled: c.bundledUnits(), packages: c.closure(at.unit.id), visited: map[any]bool{}}
	for _, u := range l.bundled {
		l.packages = append(l.packages, c.closure(u.id)...)
	}
	own := l.read(at)
	for export := range own.Exports() {
		l.working.Go(func() { l.export(export) })
	}
	l.instancesIn(at.module)
	for module := range own.Orphans() {
		l.instancesIn(module)
	}
	l.working.Wait()
	return l.rows.Table(), l.err
}

func (l *linker) locked(change func()) {
	l.mu.Lock()
	defer l.mu.Unlock()
	change()
}

// once starts some work, unless that was done for the same subject.
func (l *linker) once(subject any, work func()) {
	l.locked(func() {
		if !l.visited[subject] {
			l.visited[subject] = true
			l.working.Go(work)
		}
	})
}

// read returns an empty digest after a failure.
func (l *linker) read(at place) digest.Digest {
	read, err := l.summary(at)
	l.locked(func() { l.err = cmp.Or(l.err, err) })
	return read
}

// placeOf returns false for a module without an interface, as GHC.Prim is.
func (l *linker) placeOf(module string) (place, bool) {
	for _, id := range l.packages {
		if _, ok := l.catalog.Row("defines", id, module); ok {
			return place{l.catalog.unit(id), module}, module != "GHC.Prim"
		}
	}
	return place{}, false
}

func (l *linker) declaration(key digest.Key) (digest.Declaration, bool) {
	at, ok := l.placeOf(key.Origin.Module())
	if !ok {
		return digest.Declaration{}, false
	}
	return l.read(at).Declaration(key)
}

func (l *linker) export(export digest.Export) {
	for _, key := range l.meanings(export) {
		l.locked(func() { l.rows.AddExport(digest.Export{Key: key, Parent: export.Parent}) })
		l.follow(key, true)
	}
	if export.Parent != "" {
		l.follow(digest.TypeKey(export.Parent), true)
	}
}

// meanings returns the names that an export may stand for, since GHC does not print its namespace.
func (l *linker) meanings(export digest.Export) (keys []digest.Key) {
	if l.bundledIn(export.Key) != "" {
		return []digest.Key{export.Key}
	}
	value, isValue := l.declaration(digest.Key{Origin: export.Origin})
	typ, isType := l.declaration(digest.TypeKey(export.Origin))
	if isValue && (value.Kind == digest.Pattern || !export.IsType) {
		keys = append(keys, value.Key)
	}
	if isType && (export.IsType || export.Parent == typ.Parent && (typ.Parent != "" || !isValue)) {
		keys = append(keys, typ.Key)
	}
	if keys == nil {
		return []digest.Key{export.Key}
	}
	return keys
}

// follow adds a declaration, and those that it mentions. Of a type that is only mentioned, the head is enough.
func (l *linker) follow(key digest.Key, inFull bool) {
	type visit struct {
		digest.Key
		inFull bool
	}
	l.once(visit{key, inFull}, func() {
		if l.noteBundled(key) {
			return
		}
		d, ok := l.declaration(key)
		if !ok {
			return
		}
		l.locked(func() { l.rows.AddDeclaration(d) })
		mentions := digest.Mentions(d.Head)
		if key.IsType {
			l.instancesAbout(d)
		}
		if inFull {
			mentions = append(mentions, digest.Mentions(d.Text)...)
			for _, member := range d.Members {
				l.follow(member, true)
			}
		}
		if inFull && d.Parent != "" {
			l.follow(digest.TypeKey(d.Parent), true)
		}
		for _, origin := range mentions {
			l.follow(digest.TypeKey(origin), false)
		}
	})
}

// instancesIn adds those of a module. Whoever asks for one has its class and its head already, so they are not followed.
func (l *linker) instancesIn(module string) {
	l.once(module, func() {
		at, ok := l.placeOf(module)
		if !ok {
			return
		}
		for instance := range l.read(at).Instances() {
			if l.isLibrarys(instance, at) {
				continue
			}
			l.locked(func() { l.rows.AddInstance(instance) })
			for _, origin := range digest.Mentions(instance.Text) {
				if origin == instance.Class || origin == instance.Head {
					l.once(origin, func() { l.noteBundled(digest.TypeKey(origin)) })
				} else {
					l.follow(digest.TypeKey(origin), false)
				}
			}
		}
	})
}

func (l *linker) noteBundled(key digest.Key) bool {
	module := l.bundledIn(key)
	if module != "" {
		l.locked(func() { l.rows.AddBundled(key, module) })
	}
	return module != ""
}

// bundledIn returns a module of Sorrel's library that has a name, or "". That is so if the installed module of the same name exports it.
func (l *linker) bundledIn(key digest.Key) string {
	return l.homes.Get(key, func() string { return l.findBundled(key) })
}

func (l *linker) findBundled(key digest.Key) string {
	home, _ := l.placeOf(key.Origin.Module())
	for _, module := range analysis.LibraryExporters(key.Origin.Text(), key.IsType) {
		for _, o := range l.catalog.offers(module) {
			if !isBundled(o.by.name) || !l.dependsOn(o.unit.id, home.unit.id) {
				continue
			}
			for export := range l.read(o.place).Exports() {
				if export.Origin == key.Origin {
					return module
				}
			}
		}
	}
	return ""
}

func (l *linker) dependsOn(id, other string) bool {
	return slices.Contains(l.closures.Get(id, func() []string { return l.catalog.closure(id) }), other)
}

// instancesAbout adds those that may mention a type or a class: in its own module, and in the bundled packages that know of it.
func (l *linker) instancesAbout(d digest.Declaration) {
	l.instancesIn(d.Origin.Module())
	home, _ := l.placeOf(d.Origin.Module())
	isUser := func(u unit) bool { return l.dependsOn(u.id, home.unit.id) }
	if d.Kind == digest.Synonym || !slices.ContainsFunc(l.bundled, isUser) {
		return
	}
	for _, other := range l.instanceHomes() {
		if other.mayBeAbout(d) && isUser(other.unit) {
			l.instancesIn(other.module)
		}
	}
}

// isLibrarys reports whether an instance is wholly the business of Sorrel's library.
func (l *linker) isLibrarys(instance digest.Instance, at place) bool {
	isOther := func(origin digest.Origin) bool { return l.bundledIn(digest.TypeKey(origin)) == "" }
	return isBundled(at.unit.name) && at != l.root && !slices.ContainsFunc(digest.Mentions(instance.Text), isOther)
}
