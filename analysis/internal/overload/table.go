package overload

import (
	"cmp"
	"iter"
	"slices"
	"sync"

	"sorrel/analysis/internal/persist"
	"sorrel/analysis/internal/types"
	"sorrel/syntax"
)

// An Instance puts the types of one shape in a class. It is immutable.
type Instance struct {
	Class *types.Class
	// Scheme has the instance's context, and its type as the body.
	Scheme  *types.Scheme
	Module  string
	At      syntax.Location // of the head, or of the class in a `deriving` clause
	Derived bool
	Overlap syntax.Overlap
	// Undecidable marks one whose context is no smaller than its head, so that using it might never end.
	Undecidable bool
	// Strategy says where the methods of a derived instance come from. It is for the instance's own module, and is not saved.
	Strategy Strategy
	// Lender, for the strategy Via, is the type of the predicate whose methods serve.
	// Its first quantifiers are the variables of the instance's head, from left to right.
	Lender *types.Scheme
}

// A Strategy is a way to derive methods.
type Strategy uint8

// The strategies.
const (
	Stock    Strategy = iota // from the constructors
	AnyClass                 // from the defaults of the class
	Via                      // from another type that is represented alike, such as the one within a newtype
	BuiltIn                  // from the shape of the type; the solver makes up the instance when it is asked
)

// Equal reports whether the two instances differ in nothing but their places.
func (i *Instance) Equal(other *Instance) bool {
	return i == other || i.Module == other.Module && i.Derived == other.Derived && i.Overlap == other.Overlap &&
		i.Undecidable == other.Undecidable && i.Class.Equal(other.Class) && i.Scheme.Equal(other.Scheme)
}

// Head returns the predicate that the instance gives, with the variables of its scheme.
func (i *Instance) Head() types.Predicate {
	return types.Predicate{Class: i.Class, Type: i.Scheme.Body}
}

// An Environment has the instances that one module can use.
type Environment interface {
	// Instances returns those of a class that may fit a type with this
	// constructor at its head. The head is nil when a variable is there, and AnyHead asks for all.
	Instances(class *types.Class, head *types.Con) []*Instance
}

// AnyHead stands for every constructor at once.
var AnyHead = types.NewCon(types.Name{Text: "_"}, nil)

// A Key is a class with the constructor at the head of some instances. Head is zero where that is a variable.
type Key struct{ Class, Head types.Name }

// KeyOf returns the key for a class and a constructor, which may be nil.
func KeyOf(class *types.Class, head *types.Con) Key {
	if head == nil {
		return Key{Class: class.Name}
	}
	return Key{class.Name, head.Name}
}

func (i *Instance) key() Key { return KeyOf(i.Class, i.Scheme.Body.Con()) }

// An index finds instances by class, and then by head.
type index struct {
	classes persist.Map[types.Name, persist.Map[types.Name, []*Instance]]
}

func (x index) get(key Key) []*Instance { return x.classes.Get(key.Class).Get(key.Head) }

func (x *index) set(edit *persist.Edit, key Key, instances []*Instance) {
	heads := x.classes.Get(key.Class)
	if len(instances) > 0 {
		heads.Set(edit, key.Head, instances)
	} else {
		heads.Delete(edit, key.Head)
	}
	if heads.Len() > 0 {
		x.classes.Set(edit, key.Class, heads)
	} else {
		x.classes.Delete(edit, key.Class)
	}
}

// differences returns the keys under which two indexes have different instances, some of them twice.
func (x index) differences(other index) (keys []Key) {
	for class := range persist.Unshared(x.classes, other.classes) {
		for head := range persist.Unshared(x.classes.Get(class), other.classes.Get(class)) {
			if key := (Key{class, head}); !sameInstances(x.get(key), other.get(key)) {
				keys = append(keys, key)
			}
		}
	}
	return keys
}

func (x index) all(yield func(Key, []*Instance) bool) {
	for class, heads := range x.classes.All() {
		for head, instances := range heads.All() {
			if !yield(Key{class, head}, instances) {
				return
			}
		}
	}
}

// A Table has a module's own instances, and those of all that it imports, directly or not. It is immutable.
type Table struct {
	own     index
	orphans int // how many of the keys of own have neither their class nor their head from the module
	imports []*Table
	// inherited is what the imports bring.
	inherited closure
	// order sorts the module's own instances by their places.
	order func([]*Instance) []*Instance
	// bequest is what the table brings to an importer. It is made when there first is one.
	bequest func() closure
}

// A closure is the instances of some tables, each counted once.
type closure struct {
	index
	tables   persist.Set[*Table]
	supplies []Environment
}

func (c *closure) add(edit *persist.Edit, table *Table) {
	if c.tables.Has(table) {
		return
	}
	for _, imported := range table.imports {
		c.add(edit, imported)
	}
	c.tables.Put(edit, table, true)
	c.supplies = JoinSupplies(c.supplies, table)
	for key, instances := range table.own.all {
		c.set(edit, key, join(c.get(key), instances))
	}
}

// inherit extends the largest of the imports' closures, so its cost is only what the others add.
func inherit(imports []*Table) (inherited closure) {
	for _, imported := range imports {
		if bequest := imported.bequest(); bequest.tables.Len() > inherited.tables.Len() {
			inherited = bequest
		}
	}
	edit := new(persist.Edit)
	for _, imported := range imports {
		inherited.add(edit, imported)
	}
	return inherited
}

func (t *Table) seal() *Table {
	t.bequest = sync.OnceValue(func() closure {
		bequest := t.inherited
		bequest.add(new(persist.Edit), t)
		return bequest
	})
	return t
}

// NewTable returns the table of a module whose instances are known to be consistent.
func NewTable(imports []*Table, own ...*Instance) *Table {
	t := &Table{}
	t.Restore(imports, own)
	return t
}

// Restore is NewTable for a table that others point to already.
func (t *Table) Restore(imports []*Table, own []*Instance) {
	t.imports, t.inherited, t.order = imports, inherit(imports), byName
	edit := new(persist.Edit)
	for _, instance := range own {
		for _, key := range instance.keys() {
			t.own.set(edit, key, join(t.own.get(key), []*Instance{instance}))
		}
	}
	t.seal()
}

// Equal reports whether no importer could tell two tables apart. For two versions, it looks only at what changed.
func (t *Table) Equal(other *Table) bool {
	return slices.Equal(t.imports, other.imports) && len(t.own.differences(other.own)) == 0
}

// Imports returns the tables that this one inherits from.
func (t *Table) Imports() []*Table { return t.imports }

// Instances implements Environment.
func (t *Table) Instances(class *types.Class, head *types.Con) (found []*Instance) {
	if head == AnyHead {
		return t.withSupplied(byName(slices.Collect(t.each(class))), class, head)
	}
	for _, x := range [...]index{t.own, t.inherited.index} {
		heads := x.classes.Get(class.Name)
		if head != nil {
			found = join(found, heads.Get(head.Name))
		}
		found = join(found, heads.Get(types.Name{}))
	}
	return t.withSupplied(found, class, head)
}

// heads counts the constructors that the instances of a class are for.
func (t *Table) heads(class *types.Class) int {
	return t.own.classes.Get(class.Name).Len() + t.inherited.classes.Get(class.Name).Len()
}

// each yields every instance of a class, in no fixed order.
func (t *Table) each(class *types.Class) iter.Seq[*Instance] {
	return func(yield func(*Instance) bool) {
		for _, x := range [...]index{t.own, t.inherited.index} {
			for _, instances := range x.classes.Get(class.Name).All() {
				if slices.ContainsFunc(instances, func(instance *Instance) bool { return !yield(instance) }) {
					return
				}
			}
		}
	}
}

// All returns every instance of a class: the module's own in source order, and then those of each import.
func (t *Table) All(class *types.Class) []*Instance {
	found, seen := t.order(t.ownOf(class)), map[*Table]bool{}
	var visit func(*Table)
	visit = func(table *Table) {
		for _, imported := range table.imports {
			if !seen[imported] {
				seen[imported] = true
				visit(imported)
				found = append(found, byName(imported.ownOf(class))...)
			}
		}
	}
	visit(t)
	return found
}

func (t *Table) ownOf(class *types.Class) (instances []*Instance) {
	for _, some := range t.own.classes.Get(class.Name).All() {
		instances = append(instances, some...)
	}
	return instances
}

// byName sorts instances in a way that no edit of their module can change unseen. The saved ones have their ranks for places.
func byName(instances []*Instance) []*Instance {
	rank := func(i *Instance) int {
		if i.At.Piece == nil {
			return i.At.Span.Start
		}
		return 0
	}
	slices.SortStableFunc(instances, func(a, b *Instance) int {
		left, right := a.key(), b.key()
		return cmp.Or(cmp.Compare(rank(a), rank(b)), cmp.Compare(left.Head.Text, right.Head.Text),
			cmp.Compare(left.Head.Module, right.Head.Module), cmp.Compare(left.Class.Text, right.Class.Text))
	})
	return instances
}

// Own returns the module's own instances, in source order.
func (t *Table) Own() (own []*Instance) {
	for key, instances := range t.own.all {
		for _, instance := range instances {
			if instance.Class.Name == key.Class { // that of a sort is under those above it too
				own = append(own, instance)
			}
		}
	}
	return t.order(own)
}

// Counterpart returns the module's own version of an instance that an importer has, or nil.
func (t *Table) Counterpart(instance *Instance) *Instance {
	own := t.own.get(instance.key())
	if i := slices.IndexFunc(own, func(other *Instance) bool { return other == instance || other.HasHeadOf(instance) }); i >= 0 {
		return own[i]
	}
	return nil
}

// HasHeadOf reports whether two instances fit the same types.
func (i *Instance) HasHeadOf(other *Instance) bool {
	return i.covers(other) && other.covers(i)
}

// covers reports whether an instance fits all that another does.
func (i *Instance) covers(other *Instance) bool {
	_, fits := i.Scheme.Match(other.Scheme.Body)
	return fits
}

// HasOrphans reports whether one of the module's own instances has neither its class nor its type from there.
func (t *Table) HasOrphans() bool { return t.orphans > 0 }

// join writes to neither list, and copies only if both have something.
func join(a, b []*Instance) []*Instance {
	if len(a) == 0 {
		return b
	}
	return append(a[:len(a):len(a)], b...)
}
