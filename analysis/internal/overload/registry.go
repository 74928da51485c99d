package overload

// This file decides which of a module's instances take effect, and keeps that up as they come and go.

import (
	"slices"

	"sorrel/analysis/internal/persist"
	"sorrel/analysis/internal/types"
)

// A Conflict is an instance that takes no effect, because of an earlier rival.
type Conflict struct {
	Instance, Rival *Instance
	// Remedy, for sorts, is an instance that would be more general than both.
	Remedy *Instance
	// Dependency, if not nil, is the one that the two instances would break together.
	Dependency *types.Dependency
}

// A Registry has all the instances that a module declares or derives. Copying it makes a version.
type Registry struct {
	module     string
	table      Table
	candidates index
	conflicts  persist.Map[Key, []Conflict]

	// The instances of sorts are judged all together.
	sorted    []*Instance
	sortsKeys []Key // under which they are filed

	touched []Key // since the last filing
}

// allSorts is the key under which the instances of sorts are touched, and have their conflicts.
var allSorts Key

// NewRegistry returns an empty one for a module.
func NewRegistry(module string) Registry { return Registry{module: module} }

// Table returns the instances that were in effect at the last filing, for the length of an edit.
func (r *Registry) Table() *Table { return &r.table }

// Seal returns the same for good.
func (r *Registry) Seal() *Table {
	table := r.table
	return table.seal()
}

// Conflicts returns them in no fixed order.
func (r *Registry) Conflicts() (conflicts []Conflict) {
	for _, some := range r.conflicts.All() {
		conflicts = append(conflicts, some...)
	}
	return conflicts
}

// Import takes in the tables of the module's imports. It returns whether they are new, and the keys whose instances that changes.
func (r *Registry) Import(imports []*Table) (isNew bool, changed []Key) {
	if slices.Equal(imports, r.table.imports) {
		return false, nil
	}
	before, isFirst := r.table.inherited, r.table.imports == nil
	r.table.imports, r.table.inherited = imports, inherit(imports)
	if isFirst {
		return true, nil
	}
	changed = before.differences(r.table.inherited.index)
	r.touched = append(append(r.touched, changed...), allSorts)
	return true, changed
}

func sameInstances(a, b []*Instance) bool { return slices.EqualFunc(a, b, (*Instance).Equal) }

// Put adds an instance, or takes it out. That takes effect at the next filing.
func (r *Registry) Put(edit *persist.Edit, instance *Instance, present bool) {
	with := func(instances []*Instance) []*Instance {
		if present {
			return join(instances, []*Instance{instance})
		}
		return slices.DeleteFunc(slices.Clone(instances), func(other *Instance) bool { return other == instance })
	}
	if instance.Class.Flavor == types.Sort {
		r.sorted, r.touched = with(r.sorted), append(r.touched, allSorts)
		return
	}
	key := instance.key()
	r.candidates.set(edit, key, with(r.candidates.get(key)))
	r.touched = append(r.touched, key)
}

// File judges the instances that a change may bear on, in the order that a function sorts them in.
// It returns the keys whose instances are now different.
func (r *Registry) File(edit *persist.Edit, order func([]*Instance) []*Instance) (changed []Key) {
	r.table.order = func(instances []*Instance) []*Instance {
		instances = order(byName(instances))
		slices.SortStableFunc(instances, func(a, b *Instance) int { return rank(a.Derived) - rank(b.Derived) })
		return instances
	}
	f := filing{Registry: r, edit: edit, before: make(map[Key][]*Instance, len(r.touched)), judged: map[Key]bool{}}
	var stale []Key
	for _, key := range r.touched {
		if _, done := f.before[key]; !done {
			f.clear(key)
			stale = append(stale, key)
		}
	}
	if _, touched := f.before[allSorts]; touched {
		for _, key := range r.sortsKeys {
			f.clear(key)
		}
	}
	for _, key := range stale {
		if key != allSorts && !f.judged[key] {
			f.refile(key)
		}
	}
	if _, touched := f.before[allSorts]; touched {
		f.fileSorts()
	}
	r.touched = nil
	for key, instances := range f.before {
		if !sameInstances(instances, r.table.own.get(key)) {
			changed = append(changed, key)
		}
	}
	return changed
}

func rank(isLate bool) int {
	if isLate {
		return 1
	}
	return 0
}

// A filing remembers what each key that it has cleared had before.
type filing struct {
	*Registry
	edit   *persist.Edit
	before map[Key][]*Instance
	judged map[Key]bool
}

// refile judges the instances of one key, or of its whole class if one of those could overlap any other.
func (f filing) refile(key Key) {
	heads, declared := map[types.Name]bool{key.Head: true}, f.candidates.classes.Get(key.Class)
	if variable := (types.Name{}); key.Head == variable || declared.Has(variable) {
		for _, head := range declared.Keys() {
			heads[head] = true
		}
	}
	var candidates []*Instance
	for head := range heads {
		f.clear(Key{key.Class, head})
		f.judged[Key{key.Class, head}] = true
		candidates = append(candidates, declared.Get(head)...)
	}
	for _, instance := range f.table.order(candidates) {
		if conflict, found := instance.conflictAmong(f.table.rivals(instance.Class, instance)); found {
			f.conflicts.Set(f.edit, instance.key(), append(f.conflicts.Get(instance.key()), conflict))
		} else {
			f.file(instance.key(), instance)
		}
	}
}

func (f filing) fileSorts() {
	f.sortsKeys = nil
	accepted, conflicts := f.table.coregular(f.table.order(slices.Clone(f.sorted)))
	if len(conflicts) > 0 {
		f.conflicts.Set(f.edit, allSorts, conflicts)
	}
	for _, instance := range accepted {
		for _, key := range instance.keys() {
			f.remember(key)
			f.file(key, instance)
			f.sortsKeys = append(f.sortsKeys, key)
		}
	}
}

func (f filing) remember(key Key) {
	if _, done := f.before[key]; !done {
		f.before[key] = f.table.own.get(key)
	}
}

func (f filing) clear(key Key) {
	f.remember(key)
	if f.isOrphan(key) {
		f.table.orphans -= len(f.table.own.get(key))
	}
	f.table.own.set(f.edit, key, nil)
	f.conflicts.Delete(f.edit, key)
}

func (f filing) file(key Key, instance *Instance) {
	if f.isOrphan(key) {
		f.table.orphans++
	}
	f.table.own.set(f.edit, key, join(f.table.own.get(key), []*Instance{instance}))
}

func (f filing) isOrphan(key Key) bool {
	return key.Class.Module != f.module && key.Head.Module != f.module
}

// rivals returns the instances of a class that may fit some of the types that one instance does.
func (t *Table) rivals(class *types.Class, instance *Instance) []*Instance {
	if head := instance.Scheme.Body.Con(); head != nil {
		return t.Instances(class, head)
	}
	return t.All(class)
}

// conflictAmong finds the first rival that rules an instance out. Those of a type class may overlap until a use must choose.
func (i *Instance) conflictAmong(rivals []*Instance) (Conflict, bool) {
	for _, rival := range rivals {
		if i.excludes(rival) {
			return Conflict{Instance: i, Rival: rival}, true
		}
		if dependency := i.brokenWith(rival); dependency != nil {
			return Conflict{Instance: i, Rival: rival, Dependency: dependency}, true
		}
	}
	return Conflict{}, false
}

func (i *Instance) excludes(rival *Instance) bool {
	if i.Class.Flavor == types.Equating {
		return i.contradicts(rival)
	}
	return i.overlaps(rival) && (i.Class.Flavor != types.TypeClass || i.HasHeadOf(rival))
}

// brokenWith returns a dependency by which two instances determine different types from the same ones, or nil.
func (i *Instance) brokenWith(other *Instance) *types.Dependency {
	for index, dependency := range i.Class.Dependencies {
		g := types.NewGraph()
		left, right := i.freshHead(g).Arguments(), other.freshHead(g).Arguments()
		if types.Doubtful(slices.Concat(left, right)...) {
			return nil
		}
		if g.Unifies(Pick(left, dependency.From), Pick(right, dependency.From)) && !g.Unifies(Pick(left, dependency.To), Pick(right, dependency.To)) {
			return &i.Class.Dependencies[index]
		}
	}
	return nil
}

func (i *Instance) freshHead(g *types.Graph) types.Predicate {
	_, head := g.Instantiate(i.Scheme)
	return types.Predicate{Class: i.Class, Type: head}
}

func (i *Instance) overlaps(other *Instance) bool {
	if clashes(i.Scheme.Body, other.Scheme.Body) {
		return false
	}
	g := types.NewGraph()
	_, left := g.Instantiate(i.Scheme)
	_, right := g.Instantiate(other.Scheme)
	return !types.Doubtful(left, right) && g.Unifies(left, right)
}
